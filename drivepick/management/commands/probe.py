import socket
from argparse import ArgumentParser
from http.client import HTTPConnection
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from drivepick.health import services
from drivepick.jobs.models import Worker, gone_stale


class Command(BaseCommand):
    help = "A container's health check: exits with 1 unless the database and the broker answer."
    requires_system_checks: Any = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--worker", action="store_true", help="and a worker here is alive")
        parser.add_argument("--web", action="store_true", help="or: the server here answers")

    def handle(self, *args: Any, worker: bool, web: bool, **options: Any) -> None:
        if web:
            return _ask_the_server()
        state = services()
        if "down" in (state["database"], state["broker"]):
            raise CommandError(str(state))
        here = Worker.objects.filter(name__startswith=f"{socket.gethostname()}:")
        if worker and not here.filter(seen_at__gte=gone_stale()).exists():
            raise CommandError("No worker on this host has a recent heartbeat.")
        return None


def _ask_the_server() -> None:
    server = HTTPConnection("127.0.0.1", settings.PORT, timeout=5)
    try:
        server.request("GET", "/healthz")
        status = server.getresponse().status
    except OSError as error:
        raise CommandError(error) from error
    if status != 200:
        raise CommandError(f"The server answered {status}.")
