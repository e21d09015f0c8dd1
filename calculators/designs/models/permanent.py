"""Records that are written once."""

from typing import Any, NoReturn, TypeVar

from django.db import models

P = TypeVar("P", bound="Permanent")


class Immutable(TypeError):
    def __init__(self) -> None:
        super().__init__("Revisions, their reviews and their reports are never changed or deleted.")


class PermanentQuerySet(models.QuerySet[P]):
    def update(self, **values: Any) -> NoReturn:
        raise Immutable

    def delete(self) -> NoReturn:
        raise Immutable


class Permanent(models.Model):
    objects = PermanentQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:
        if not self._state.adding:
            raise Immutable
        options["force_insert"] = True
        super().save(**options)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise Immutable
