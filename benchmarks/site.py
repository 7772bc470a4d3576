"""The product as real processes, on PostgreSQL and a Redis of its own."""

import os
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.support.processes import Installation

SERVER = os.environ.get("BENCHMARK_POSTGRES_URL", "postgres://postgres@127.0.0.1/postgres")


@contextmanager
def installed():
    with (
        tempfile.TemporaryDirectory() as folder,
        Installation(Path(folder), database_server=SERVER) as site,
    ):
        site.env["DRIVEPICK_THROTTLE"] = "off"
        site.use_redis()
        site.start_redis()
        yield site
