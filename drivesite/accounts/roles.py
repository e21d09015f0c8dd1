"""Every active user is a designer. Keepers also edit the handbook; administrators do everything."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import AnonymousUser, Group, User
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase

KEEPERS = "Handbook keepers"
ROLES = {"designer": "Designer", "keeper": "Handbook keeper", "administrator": "Administrator"}

Visitor = User | AnonymousUser
View = TypeVar("View", bound=Callable[..., HttpResponseBase])


def name_of(user: Visitor) -> str:
    """As pages and reports print it."""
    return (user.get_full_name() if isinstance(user, User) else "") or user.username


def is_administrator(user: Visitor) -> bool:
    return user.is_active and user.is_superuser


def is_keeper(user: Visitor) -> bool:
    return user.is_active and role_of(user) != "designer"


def role_of(user: Visitor) -> str:
    if user.is_superuser:
        return "administrator"
    return "keeper" if any(group.name == KEEPERS for group in user.groups.all()) else "designer"


def give_role(user: User, role: str) -> None:
    user.is_superuser = role == "administrator"
    user.is_staff = role != "designer"  # the key to /admin/, where the handbook can be edited too
    user.save()
    keepers, _ = Group.objects.get_or_create(name=KEEPERS)
    if role == "keeper":
        user.groups.add(keepers)
    else:
        user.groups.remove(keepers)


def _required(allowed: Callable[[Visitor], bool], refusal: str) -> Callable[[View], View]:
    """A stranger is sent to log in; someone logged in without the role is told why not."""

    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
            if not allowed(request.user):
                raise PermissionDenied(refusal)
            return view(request, *args, **kwargs)

        return cast("View", login_required(guarded))

    return guard


def keeper_required(view: View) -> View:
    return _required(is_keeper, "Only a handbook keeper may do this.")(view)


def administrator_required(view: View) -> View:
    return _required(is_administrator, "Only an administrator may do this.")(view)
