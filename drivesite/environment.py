"""Reads settings from the environment. One that cannot be read stops the start, by name."""

import os
import zoneinfo
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

LOCK_WAIT = 10  # seconds that a request waits for a locked database


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def names(name: str) -> list[str]:
    return text(name).replace(",", " ").split()


def flag(name: str) -> bool:
    """A misspelt "true" must not leave the site open, so it is not taken for false."""
    value = text(name, "false").lower()
    if value not in ("true", "yes", "on", "1", "false", "no", "off", "0"):
        raise ImproperlyConfigured(f"{name} must be true or false, not {value!r}.")
    return value in ("true", "yes", "on", "1")


def count(name: str, default: int) -> int:
    value = text(name, str(default))
    if not (value.isdecimal() and int(value) > 0):
        raise ImproperlyConfigured(f"{name} must be a whole number above 0, not {value!r}.")
    return int(value)


def time_zone(name: str) -> str:
    zone = text(name, "UTC")
    try:
        zoneinfo.ZoneInfo(zone)
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
        message = f"{name} must be a time zone such as Europe/London, not {zone!r}."
        raise ImproperlyConfigured(message) from None
    return zone


def address(name: str) -> SplitResult:
    """Empty if it is not set."""
    value = text(name).rstrip("/").lower()
    try:
        parts = urlsplit(value)
        whole = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
        if not value or (whole and value == f"{parts.scheme}://{parts.netloc}"):
            return parts
    except ValueError:
        pass
    raise ImproperlyConfigured(
        f"{name} must be an address with no path, such as https://drives.example.com, "
        f"not {value!r}."
    )


def database(name: str, embedded: Path) -> dict[str, Any]:
    url = text(name)
    scheme = url.partition("://")[0]
    config: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": embedded}
    if url:
        try:
            known = scheme in ("postgres", "postgresql", "sqlite")
            config = environ.Env.db_url_config(url) if known else {}
        except ValueError:
            config = {}
        if not config.get("NAME"):
            # The value is not repeated: it holds a password.
            raise ImproperlyConfigured(
                f"{name} must look like postgres://USER:PASSWORD@HOST:5432/DATABASE, "
                "with any punctuation in the password percent-encoded."
            )
    options: dict[str, Any] = {
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        # A deferred transaction that reads and then writes fails at once if another has written.
        "transaction_mode": "IMMEDIATE",
        "timeout": LOCK_WAIT,
    }
    if scheme.startswith("postgres"):
        options = {"connect_timeout": LOCK_WAIT, "options": f"-c lock_timeout={LOCK_WAIT}s"}
    options |= config.get("OPTIONS", {})
    return config | {"OPTIONS": options, "CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
