"""The whole import command, on PostgreSQL, at 10,000 and at 100,000 ratings."""

import os
import time

from benchmarks.measure import verdict
from benchmarks.ratings import made_up_ratings
from benchmarks.site import installed


def measure(count):
    """Seconds, and the peak of the process's memory in MB."""
    with installed() as site:
        site.run("audit_catalogue")
        (file := site.folder / "ratings.csv").write_text(made_up_ratings(count))
        start = time.perf_counter()
        process = site.start("import_catalogue", file, "--table=gearmotors", "--apply")
        _, status, usage = os.wait4(process.pid, 0)
        assert status == 0, site.log.read_text()[-2000:]
        return time.perf_counter() - start, usage.ru_maxrss / 1000


def run():
    (small, _), (large, memory) = measure(10_000), measure(100_000)
    yield verdict("seconds to import 100,000 ratings", large, at_most=60)
    yield verdict("MB to import 100,000 ratings", memory, at_most=500)
    yield verdict(
        "time for 100,000 against 10,000", large / small, at_most=12, detail=f"{small:.1f} s"
    )
