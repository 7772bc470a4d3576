from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalogue.findings import ERROR
from catalogue.reports import all_flaws
from catalogue.starting import prepare_database


class Command(BaseCommand):
    help = "Lists what is implausible in the catalogue. Exits with 1 if any of it is an error."

    def handle(self, *args: Any, **options: Any) -> None:
        prepare_database()
        flaws = list(all_flaws())
        for flaw in flaws:
            self.stdout.write("{severity}, {table}, {row}: {message}".format(**flaw))
        if any(flaw["severity"] == ERROR for flaw in flaws):
            raise CommandError("The catalogue has errors.")
