"""The folder that holds the embedded database and the secret key."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent
IN_CHECKOUT = (_PACKAGE.parent / "manage.py").exists()
# A wheel carries the templates and static files inside the package.
ASSETS = _PACKAGE.parent if IN_CHECKOUT else _PACKAGE


def data_folder() -> Path:
    default = ASSETS / "data" if IN_CHECKOUT else platformdirs.user_data_path("drivesite", False)
    folder = Path(os.environ.get("DRIVESITE_DATA") or default).expanduser().resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def secret_key(folder: Path) -> str:
    """The key is made on first use. Of processes that start together, the first one's stands."""
    path = folder / "secret-key"
    if not path.exists():
        handle, draft = tempfile.mkstemp(dir=folder)
        with os.fdopen(handle, "w") as file:
            file.write(secrets.token_urlsafe(50))
        with suppress(FileExistsError):
            os.link(draft, path)
        Path(draft).unlink()
    return path.read_text().strip()
