"""The API over HTTP on loopback, with a key, on PostgreSQL and Redis: one server process."""

import json
import re
import statistics
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from http.client import HTTPConnection
from itertools import cycle
from pathlib import Path

from benchmarks.measure import report, seconds, verdict
from benchmarks.ratings import KINDS, duties, made_up_ratings
from benchmarks.site import installed
from tests.support.processes import ROOT, wait_for

SELECT, BATCH = "/api/v1/selections/gearmotor/", "/api/v1/selections/batch/"
EMPTY = "/api/v1/empty/"
CLIENTS, SECONDS, ROUNDS = 64, 30, 81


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


def seconds_each(clients, path, bodies):
    """With several connections, the server never waits for the client."""
    shares = [bodies[start :: len(clients)] for start in range(len(clients))]
    start = time.perf_counter()
    with ThreadPoolExecutor(len(clients)) as pool:
        list(pool.map(lambda client, share: client.times(path, share), clients, shares))
    return (time.perf_counter() - start) / len(bodies)


def in_turns(ours, yardstick, size):
    """The median ratio of two timings, and each one's median. No duty is asked of a side twice.

    The machine's speed drifts, so each round is short and is compared only within itself.
    """
    bodies = duties((ROUNDS + 1) * size, seed=size)
    rounds = [
        (ours(bodies[start : start + size]), yardstick(bodies[start : start + size]))
        for start in range(0, len(bodies), size)
    ][1:]
    ratio = statistics.median(mine / other for mine, other in rounds)
    return ratio, *map(statistics.median, zip(*rounds, strict=True))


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


def against_an_empty_view(site, key, what, query):
    clients = [Client(site, key) for _ in range(4)]
    ratio, ours, empty = in_turns(
        partial(seconds_each, clients, SELECT + query), partial(seconds_each, clients, EMPTY), 200
    )
    detail = f"{1 / ours:.0f}/s, {1 / empty:.0f}/s"
    return report(f"{what} against an empty view", 1 / ratio, detail)


def schema_against_health(site):
    def get(path):
        link.request("GET", path, headers={"Accept-Encoding": encoding})
        response = link.getresponse()
        assert response.read() and response.status == 200

    link, ratios = HTTPConnection("127.0.0.1", site.port, timeout=60), []
    for encoding in ("identity", "gzip"):  # noqa: B007
        schema, health = seconds(lambda: get("/api/v1/schema/"), lambda: get("/healthz"))
        ratios.append(schema / health)
    detail = f"plain {ratios[0]:.1f}, compressed {ratios[1]:.1f}"
    return verdict("the schema against /healthz", max(ratios), at_most=10, detail=detail)


def batch_against_single_calls(client):
    ratios = []
    for seed in range(3):
        bodies = duties(1000, seed)
        batch = {"selections": [{"kind": "gearmotor", "input": body} for body in bodies]}
        ratios.append(sum(client.times(SELECT, bodies)) / sum(client.times(BATCH, [batch])))
    return verdict("a batch against single calls", statistics.median(ratios), at_least=5)


def slowest_against_ordinary(large, small):
    def against_ordinary(kind):
        return in_turns(
            lambda bodies: statistics.mean(large.times(SELECT, list(map(kind, bodies)))),
            lambda bodies: statistics.mean(small.times(SELECT, bodies)),
            10,
        )

    kinds = {name: against_ordinary(kind) for name, kind in KINDS.items()}
    detail = ", ".join(f"{name} {ratio:.2f}" for name, (ratio, *_) in kinds.items())
    ratio, *each = max(kinds.values())
    detail += f"; {each[0] * 1e3:.1f} ms, {each[1] * 1e3:.1f} ms"
    what = "the slowest kind at 100,000 against an ordinary duty at 90"
    return verdict(what, ratio, at_most=2.5, detail=detail)


@contextmanager
def served():
    with installed() as site:
        site.env |= {"PYTHONPATH": str(ROOT), "DJANGO_SETTINGS_MODULE": "benchmarks.settings"}
        yield site, site.serve(), site.new_key()


def run():
    with served() as (site, server, key):
        yield against_an_empty_view(site, key, "brief selections", "?detail=brief")
        yield against_an_empty_view(site, key, "full selections", "")
        yield schema_against_health(site)
        yield batch_against_single_calls(Client(site, key))

        (file := site.folder / "ratings.csv").write_text(made_up_ratings(100_000))
        site.run("import_catalogue", file, "--table=gearmotors", "--apply")
        wait_for(
            lambda: (
                json.loads(Client(site, key).post(SELECT, *duties(1)))["catalogue_revision"] > 1
            ),
            "the new snapshot",
        )
        with served() as (small, _server, small_key):
            yield slowest_against_ordinary(Client(site, key), Client(small, small_key))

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
