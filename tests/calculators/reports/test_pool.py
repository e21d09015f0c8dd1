import os
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from calculators.reports.pool import Pool, ReportUnavailable


@pytest.fixture
def start():
    pools = []

    def started(seconds=60):
        pools.append(Pool(workers=1, queue=1, seconds=seconds))
        return pools[-1]

    yield started
    for pool in pools:
        pool.stop()


def test_a_worker_that_dies_costs_one_report_and_is_replaced(start):
    pool = start()
    with pytest.raises(ReportUnavailable, match="stopped short"):
        pool.run(os._exit, 9)
    assert pool.run(bytes, 2) == b"\0\0"


def test_a_worker_that_hangs_is_stopped_and_replaced(start):
    pool = start(seconds=1)
    with pytest.raises(ReportUnavailable, match="stopped after 1 seconds"):
        pool.run(time.sleep, 600)
    assert pool.run(bytes, 2) == b"\0\0"


def wait_for(path):
    while not path.exists():
        time.sleep(0.02)
    return b"printed"


def test_past_the_queue_a_report_is_refused_while_the_others_go_on(start, tmp_path):
    pool, gate = start(), tmp_path / "gate"

    def print_one(_):
        try:
            return pool.run(wait_for, gate)
        except ReportUnavailable as error:
            gate.touch()
            return str(error)[:16].encode()

    with ThreadPoolExecutor(3) as threads:
        assert sorted(threads.map(print_one, range(3))) == [b"Too many reports", *[b"printed"] * 2]
