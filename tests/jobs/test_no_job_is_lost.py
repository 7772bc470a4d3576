"""Real Redis, PostgreSQL and worker processes, and what can go wrong with them."""

import os
import signal
from contextlib import contextmanager

import psycopg
import pytest
from redis import Redis

from tests.support.portal import Portal
from tests.support.processes import Installation, kill, wait_for

pytestmark = pytest.mark.postgres
QUICK = {"DRIVEPICK_JOB_STALE_SECONDS": "2", "DRIVEPICK_THROTTLE": "off"}

# Counts each result as the database receives it, so that a second one could not hide the first.
COUNT_RESULTS = """
CREATE TABLE results (job uuid);
CREATE FUNCTION count_result() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN INSERT INTO results VALUES (NEW.id); RETURN NEW; END';
CREATE TRIGGER counted AFTER UPDATE OF result ON jobs_job
    FOR EACH ROW EXECUTE FUNCTION count_result();
"""


def connect(site, **options):
    return psycopg.connect(site.env["DATABASE_URL"], **options)


def open_portal(site):
    site.env |= QUICK
    portal = Portal(site)
    with connect(site) as database:
        database.execute(COUNT_RESULTS)
    return portal


def assert_one_result(portal, job_id, attempts=1):
    assert portal.wait(job_id)["result"]["verdict"] == "pass"
    with connect(portal.site) as database:
        query = "SELECT attempts FROM jobs_job JOIN results ON job = id WHERE id = %s"
        assert database.execute(query, [job_id]).fetchall() == [(attempts,)]


@contextmanager
def jobs_held_midway(site):
    """A new worker reads the catalogue during its first job. This lock keeps it there."""
    site.http("/api/v1/selections/gearmotor/", {})
    with connect(site) as database:
        database.execute("LOCK TABLE catalogue_beltrating")
        yield


@pytest.fixture(scope="module")
def portal(tmp_path_factory):
    with Installation(tmp_path_factory.mktemp("jobs")) as site:
        site.use_redis()
        opened = open_portal(site)
        site.serve()
        yield opened


@pytest.fixture
def start(portal):
    """Starts `redis`, `worker` or `sweeper` for this test alone."""
    site, started = portal.site, []

    def start_one(name):
        started.append(site.start_redis() if name == "redis" else site.start(name))
        return started[-1]

    yield start_one
    for process in started:
        kill(process)


def readiness(portal):
    status, state = portal.site.http("/readyz")
    return status, state["broker"], state["workers"]


def test_a_worker_is_killed_in_the_middle_of_a_job(portal, start):
    start("redis")
    with jobs_held_midway(portal.site):
        worker, job_id = start("worker"), portal.submit()
        portal.wait(job_id, "running")
        assert readiness(portal) == (200, "ok", "ok")
        kill(worker)
    wait_for(lambda: readiness(portal) == (503, "ok", "down"), "the heartbeat to be missed")
    start("worker")
    assert_one_result(portal, job_id, attempts=2)


def test_a_job_is_submitted_while_redis_is_down_or_silent(portal, start):
    redis = start("redis")
    start("worker")
    assert_one_result(portal, portal.submit())

    os.kill(redis.pid, signal.SIGSTOP)
    while_silent = portal.submit(timeout=2)
    kill(redis)
    while_down = portal.submit(timeout=2)
    assert readiness(portal)[:2] == (503, "down")
    start("redis")
    assert_one_result(portal, while_silent)
    assert_one_result(portal, while_down)


def test_redis_is_emptied(portal, start):
    start("redis")
    job_id, redis = portal.submit(), Redis(port=portal.site.redis_port)
    assert redis.llen("drivepick") == 1
    redis.flushall()
    start("sweeper")
    wait_for(lambda: redis.llen("drivepick"), "the sweeper to send it again")
    start("worker")
    assert_one_result(portal, job_id)


def test_a_message_is_delivered_twice(portal, start):
    start("redis")
    job_id, redis = portal.submit(), Redis(port=portal.site.redis_port)
    redis.lpush("drivepick", redis.lindex("drivepick", 0))
    start("worker"), start("worker")
    portal.wait(portal.submit())
    wait_for(lambda: not redis.exists("drivepick", "unacked"), "every message to be handled")
    assert_one_result(portal, job_id)


def test_a_running_job_is_cancelled(portal, start):
    start("redis")
    with jobs_held_midway(portal.site):
        start("worker")
        portal.wait(job_id := portal.submit(), "running")
        portal.site.http(f"/api/v1/jobs/{job_id}/cancel/", {}, portal.key)
    assert_one_result(portal, portal.submit())
    assert [portal.read(job_id)[key] for key in ("status", "result")] == ["cancelled", None]


def test_the_server_with_its_embedded_worker_is_restarted(installation):
    portal, server = open_portal(installation), installation.serve()
    with jobs_held_midway(installation):
        running, queued = portal.submit(), portal.submit()
        portal.wait(running, "running")
        kill(server)
    installation.serve()
    assert_one_result(portal, running, attempts=2)
    assert_one_result(portal, queued)
