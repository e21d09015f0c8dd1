"""The site's own settings, pointed at a data folder that is thrown away."""

import atexit
import os
import shutil
import tempfile

os.environ["DRIVESITE_DATA"] = tempfile.mkdtemp(prefix="drivesite-tests-")
atexit.register(shutil.rmtree, os.environ["DRIVESITE_DATA"], ignore_errors=True)

from drivesite.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

if DATABASES["default"]["ENGINE"].endswith("sqlite3"):  # noqa: F405
    # A file, as in use: in memory, the live server's threads would share one connection.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_FOLDER / "test.db")}  # noqa: F405
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"  # noqa: F405
