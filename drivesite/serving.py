"""Serves the site with waitress, which also runs on Windows."""

import signal
import sys

from django.core.management import call_command
from waitress.server import create_server

from .wsgi import application


def serve(host: str, port: int) -> None:
    try:
        server = create_server(application, host=host, port=port, threads=16)
    except (OSError, ValueError) as fault:
        sys.exit(f"Cannot listen on {host}, port {port}: {fault}. Try another --port or --host.")
    call_command("migrate", verbosity=0)
    call_command("load_handbook")
    print(f"Drivesite is at http://{host}:{port}/", flush=True)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    server.run()
