"""The `drivepick` command: Django's management commands under the product's name."""

import io
import os
import sys

from django.core.management import execute_from_command_line


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "drivepick.settings")
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A console in a legacy code page lacks some of the formulas' signs; a file gets UTF-8.
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="replace")
    execute_from_command_line(sys.argv)
