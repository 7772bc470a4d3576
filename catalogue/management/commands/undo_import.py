from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from catalogue.importing.apply import NotApplied, undo_import
from catalogue.models import Revision


class Command(BaseCommand):
    help = "Undoes an import, as a new revision."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("revision", type=int)

    def handle(self, *args: Any, revision: int, **options: Any) -> None:
        try:
            self.stdout.write(
                f"Undone as revision {undo_import(Revision.objects.get(pk=revision))}."
            )
        except (Revision.DoesNotExist, NotApplied) as error:
            raise CommandError(error) from error
