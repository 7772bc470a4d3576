from typing import Any

from django.core.management.base import BaseCommand

from drivepick.jobs.upkeep import repeat, sweep


class Command(BaseCommand):
    help = "Keeps sending again the jobs that lost their worker or their message."
    requires_system_checks: Any = []

    def handle(self, *args: Any, **options: Any) -> None:
        repeat(sweep)
