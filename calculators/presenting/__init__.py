"""A finished worksheet as HTML and as JSON, for pages, reports, the API and saved revisions."""

from .html import Shown, sheet_html
from .json import sheet_json

__all__ = ["Shown", "sheet_html", "sheet_json"]
