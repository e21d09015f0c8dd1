"""Oversized requests, sent to a real server that dies if it takes much memory or time over them."""

import json
import re
import sys
from pathlib import Path

import pytest

from .office import Visitor

PULLEY = {"x": 0, "y": 0, "diameter": 100}
# An address, a JSON body or none, and the status and words of the refusal.
OVERSIZED = [
    ("/calculators/v-belt/?power=" + "9" * 15_000, None, 200, "longer than 60 characters"),
    ("/calculators/v-belt/?title=" + "x" * 15_000, None, 200, "longer than 200 characters"),
    ("/calculators/v-belt/?power=" + "9" * 100_000, None, 414, "16,000 characters"),
    ("/calculators/v-belt/?" + "a=1&" * 3000, None, 400, ""),
    (
        "/calculators/belt-layout/?" + "&".join(f"pulleys.{n}.x=1" for n in range(1, 900)),
        *(None, 200, "to 20 rows"),
    ),
    ("/api/v1/calculators/belt-layout/", {"pulleys": [PULLEY] * 6000}, 400, "to 20 rows"),
    ("/api/v1/calculators/stepped-pulleys/", {"driven_speeds": [9] * 80_000}, 400, "values"),
    ("/api/v1/calculators/v-belt/", {f"power{n}": 1 for n in range(14_000)}, 400, "no input"),
    ("/api/v1/calculators/drive-finder/", {"families": ["v belt"] * 20_000 + ["x"]}, 400, "one of"),
    ("/api/v1/calculators/v-belt/", "[" * 200_000, 400, "nested too deeply"),
    ("/api/v1/calculators/v-belt/", '{"power": ' + "9" * 200_000 + "}", 400, "not JSON"),
    ("/api/v1/calculators/v-belt/", {"belt": "x" * 1_000_000}, 400, "256 KB"),
    ("/api/v1/calculators/v-belt/", {"belt": "x" * 50_000_000}, 413, "2 MB"),
]


def cap(pid, megabytes, seconds):
    """Allow the process this much beyond what it has taken so far."""
    import resource

    held = int(re.search(r"VmData:\s*([0-9]+)", Path(f"/proc/{pid}/status").read_text())[1]) * 1024
    ticks = sum(map(int, Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[11:13]))
    resource.prlimit(pid, resource.RLIMIT_DATA, (held + megabytes * 2**20,) * 2)
    resource.prlimit(pid, resource.RLIMIT_CPU, (ticks // 100 + seconds,) * 2)


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux can cap another process.")
def test_what_is_past_the_limits_is_refused_and_the_server_goes_on(new_office):
    server, visitor = new_office().serve(), Visitor()
    ordinary = "/calculators/v-belt/?power=10&driver_speed=720&driven_speed=200"
    visitor.open(server, ordinary)
    cap(server.process.pid, megabytes=100, seconds=10)
    for address, body, status, words in OVERSIZED:
        text = body if isinstance(body, str) else body and json.dumps(body)
        headers = {"Content-Type": "application/json"}
        reply = visitor.open(server, address, text and text.encode(), headers)
        assert (reply.status, words in reply.text) == (status, True), (address[:60], words)
    assert "Passes all" in visitor.open(server, ordinary).text
