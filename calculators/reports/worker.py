"""What runs in a PDF worker process. It knows nothing of Django."""

import gc
import os
from contextlib import redirect_stdout, suppress
from functools import cache
from typing import Any


class PangoMissing(Exception):
    pass


def prepare() -> None:
    # A report's many objects all live until it ends, so they are collected once, then.
    gc.disable()
    # A report can wait a moment; a live update cannot.
    with suppress(AttributeError, OSError):  # Windows has no `nice`
        os.nice(5)


def print_pdf(html: str, stylesheets: tuple[str, ...]) -> bytes:
    weasyprint, fonts, styles = _ready(stylesheets)
    # A logo or a QR code comes inside the HTML. No file and no address can be reached.
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"})
    try:
        return bytes(
            weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
                stylesheets=styles, font_config=fonts
            )
        )
    finally:
        gc.collect(0)


@cache
def _ready(stylesheets: tuple[str, ...]) -> tuple[Any, Any, list[Any]]:
    try:
        with redirect_stdout(None):  # where it prints its own advice
            import weasyprint
            from weasyprint.text.fonts import FontConfiguration
    except OSError as error:
        raise PangoMissing from error
    return weasyprint, FontConfiguration(), [weasyprint.CSS(path) for path in stylesheets]
