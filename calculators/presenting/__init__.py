"""A finished worksheet as HTML and as JSON, for pages, reports, the API and saved revisions."""

from .html import Shown
from .json import sheet_json

__all__ = ["Shown", "sheet_json"]
