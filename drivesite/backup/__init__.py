"""Backups, restores and upgrades. A backup is a SQLite file, whichever database it came from."""
