"""The Jinja environment of the project's pages."""

from datetime import datetime
from functools import lru_cache
from typing import Any

import jinja2
from django.templatetags.static import static
from django.urls import reverse
from django.utils import timezone

from . import __version__
from .accounts.roles import name_of


@lru_cache(maxsize=256)  # a live update asks for the same few each time
def url(name: str, *args: object) -> str:
    return reverse(name, args=args)


def day(moment: datetime) -> str:
    local = timezone.localtime(moment)
    return f"{local.day} {local:%b %Y}"


def environment(**options: Any) -> jinja2.Environment:
    options |= {"undefined": jinja2.StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    jinja = jinja2.Environment(**options)
    jinja.globals |= {"static": static, "url": url, "version": __version__}
    jinja.filters |= {"day": day, "name": name_of}
    return jinja
