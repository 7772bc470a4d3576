"""A queue of train searches with one Celery worker, and with two."""

import signal
import time
from os import killpg

import psycopg

from benchmarks.measure import verdict
from benchmarks.site import installed
from benchmarks.trains import SEARCHES
from tests.support.portal import Portal


def drain(portal, workers):
    """Fills the queue while the workers are paused, and times them until it is empty."""
    for worker in workers:
        killpg(worker.pid, signal.SIGSTOP)
    for search in SEARCHES * 5:
        portal.submit(search)
    with psycopg.connect(portal.site.env["DATABASE_URL"], autocommit=True) as database:
        start = time.perf_counter()
        for worker in workers:
            killpg(worker.pid, signal.SIGCONT)
        while database.execute("SELECT 1 FROM jobs_job WHERE status <> 'done'").fetchone():
            assert time.perf_counter() - start < 120, "the queue did not drain"
            time.sleep(0.05)
        return time.perf_counter() - start


def run():
    with installed() as site:
        site.serve()
        portal, workers, times = Portal(site), [], []
        for _ in range(2):
            workers.append(site.start("worker"))
            # The first round warms the new worker up.
            times.append([drain(portal, workers) for _ in range(2)][-1])
    one, two = times
    yield verdict(
        "two workers against one", one / two, at_least=1.6, detail=f"{one:.1f} s, {two:.1f} s"
    )
