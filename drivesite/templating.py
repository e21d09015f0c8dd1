"""The Jinja environment of the project's pages."""

from typing import Any

import jinja2
from django.templatetags.static import static
from django.urls import reverse

from . import __version__


def url(name: str, *args: object) -> str:
    return reverse(name, args=args)


def environment(**options: Any) -> jinja2.Environment:
    options |= {"undefined": jinja2.StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    jinja = jinja2.Environment(**options)
    jinja.globals |= {"static": static, "url": url, "version": __version__}
    return jinja
