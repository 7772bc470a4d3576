"""The API over HTTP on loopback, with a key, on PostgreSQL and Redis: one server process."""

import json
import re
import statistics
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from itertools import cycle
from pathlib import Path

from benchmarks.measure import verdict
from benchmarks.ratings import duties, made_up_ratings
from benchmarks.site import installed
from tests.support.processes import ROOT, wait_for

SELECT, EMPTY = "/api/v1/selections/gearmotor/", "/api/v1/empty/"
CLIENTS, SECONDS = 64, 30


class Client:
    def __init__(self, site, key):
        self.link = HTTPConnection("127.0.0.1", site.port, timeout=60)
        self.headers = {"Authorization": f"Bearer {key}", "Content-Type": "application/json"}

    def post(self, path, body):
        # The server may hang up on a body that the view does not read.
        sent = b"" if path == EMPTY else json.dumps(body).encode()
        self.link.request("POST", path, sent, self.headers)
        response = self.link.getresponse()
        content = response.read()
        assert response.status == 200, content[:300]
        return content

    def times(self, path, bodies):
        laps = []
        for body in bodies:
            start = time.perf_counter()
            self.post(path, body)
            laps.append(time.perf_counter() - start)
        return laps


def throughput(clients, path, bodies):
    """Several connections, so that the server never waits for the client."""
    start = time.perf_counter()
    with ThreadPoolExecutor(len(clients)) as pool:
        list(pool.map(lambda client: client.times(path, bodies), clients))
    return len(clients) * len(bodies) / (time.perf_counter() - start)


def peak_megabytes(server):
    children = Path(f"/proc/{server.pid}/task").glob("*/children")
    statuses = (
        Path(f"/proc/{pid}/status").read_text()
        for each in children
        for pid in each.read_text().split()
    )
    return max(int(re.search(r"VmHWM:\s+(\d+)", status)[1]) for status in statuses) / 1000


def during_an_import(site, key):
    """The import gives 20,000 ratings a mass, so an answer shows which revision it is from."""
    first, *rows = made_up_ratings(100_000).splitlines()
    (file := site.folder / "masses.csv").write_text(
        "\n".join([f"{first},m [kg]", *(f"{row},7" for row in rows[:20_000])])
    )
    seen, end = defaultdict(set), time.monotonic() + SECONDS
    changed = {(row.split(",")[0], float(row.split(",")[6])) for row in rows[:20_000]}

    def ask(number):
        client, count = Client(site, key), 0
        for duty in cycle(duties(50, number)):
            if time.monotonic() > end and (len(seen) > 1 or time.monotonic() > end + 4 * SECONDS):
                return count
            answer, count = json.loads(client.post(SELECT, duty)), count + 1
            for each in (answer["selected"], *answer["alternatives"], *answer["near_misses"]):
                if (each["values"]["series"], each["values"]["ratio"]) in changed:
                    seen[answer["catalogue_revision"]].add(each["values"]["unit_mass_kg"])
        return count

    with ThreadPoolExecutor(CLIENTS) as pool:
        counts = pool.map(ask, range(CLIENTS))
        site.run("import_catalogue", file, "--table=gearmotors", "--apply")
        total = sum(counts)
    return total, [seen[revision] for revision in sorted(seen)] == [{None}, {7}]


def run():
    with installed() as site:
        site.env |= {"PYTHONPATH": str(ROOT), "DJANGO_SETTINGS_MODULE": "benchmarks.settings"}
        server, key, bodies = site.serve(), site.new_key(), duties(1000)
        client, *_ = clients = [Client(site, key) for _ in range(4)]
        client.times(SELECT, bodies[:200])
        rounds = [
            [throughput(clients, path, bodies[:200]) for path in (SELECT, EMPTY)] for _ in range(3)
        ]
        ours, empty = map(statistics.median, zip(*rounds, strict=True))
        yield verdict(
            "selections against an empty view",
            ours / empty,
            at_least=0.5,
            detail=f"{ours:.0f}/s, {empty:.0f}/s",
        )

        small = client.times(SELECT, bodies)
        batch = min(
            client.times(
                "/api/v1/selections/batch/",
                [{"selections": [{"kind": "gearmotor", "input": b} for b in bodies]}] * 3,
            )
        )
        yield verdict(
            "a batch against single calls", sum(small) / batch, at_least=5, detail=f"{batch:.2f} s"
        )

        (file := site.folder / "ratings.csv").write_text(made_up_ratings(100_000))
        site.run("import_catalogue", file, "--table=gearmotors", "--apply")
        client = Client(site, key)
        wait_for(
            lambda: json.loads(client.post(SELECT, bodies[0]))["catalogue_revision"] > 1,
            "the new snapshot",
        )
        before, after = statistics.median(small), statistics.median(client.times(SELECT, bodies))
        yield verdict(
            "latency at 100,000 against 90",
            after / before,
            at_most=2,
            detail=f"{before * 1e3:.1f} ms, {after * 1e3:.1f} ms",
        )

        search, sql = map(
            float, site.shell("from benchmarks.search_against_sql import main; main()").split()
        )
        yield verdict(
            "the search against SQL",
            sql / search,
            at_least=10,
            detail=f"{search * 1e6:.0f} µs, {sql * 1e6:.0f} µs",
        )

        answers, consistent = during_an_import(site, key)
        yield verdict(
            "mixed revisions during an import",
            int(not consistent),
            at_most=0,
            detail=f"{answers} answers, no error",
        )
        yield verdict(
            "peak MB of the server, rebuilds included", peak_megabytes(server), at_most=300
        )
