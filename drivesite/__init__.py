"""The site: settings, routes, accounts and the `drivesite` command."""

__version__ = "1.0.0"
