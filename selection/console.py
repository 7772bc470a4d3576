"""Calculators on the command line: the flags are the API's fields."""

import json
from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from django.utils import translation
from django.utils.translation import gettext as _

from catalogue.snapshot import current_snapshot
from catalogue.starting import prepare_database
from drivepick.common.formatting import heading, quantity
from drivepick.common.problems import InputError
from selection.inputs import Choice, Input
from selection.presenting import Data, in_full, present
from selection.registry import calculators
from selection.report import report
from selection.verdicts import VERDICTS


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _help(each: Input) -> str:
    parts = [f"{heading(each.label, each.name)}.", str(each.help)]
    if isinstance(each, Choice) and not callable(each.options):
        parts.append(f"One of: {', '.join(each.options)}.")
    if each.default is not None:
        parts.append(f"Default: {each.write(each.default)}.")
    return " ".join(filter(None, parts)).replace("%", "%%")


class CalculatorCommand(BaseCommand):
    modes: tuple[str, ...]
    requires_system_checks: Any = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        kinds = parser.add_subparsers(dest="calculator", required=True)
        for calculator in calculators(*self.modes):
            kind = kinds.add_parser(calculator.name, help=str(calculator.title), allow_abbrev=False)
            kind.add_argument("--json", action="store_true", help="Print the API's answer.")
            kind.add_argument("--language", choices=dict(settings.LANGUAGES), default="en")
            for name, each in calculator.inputs.items():
                kind.add_argument(_flag(name), dest=f"input_{name}", metavar="X", help=_help(each))

    def handle(self, *args: Any, **options: Any) -> None:
        (calculator,) = (c for c in calculators(*self.modes) if c.name == options["calculator"])
        raw = {name: options[f"input_{name}"] for name in calculator.inputs}
        prepare_database()
        with translation.override(options["language"]):
            try:
                outcome = calculator.run(raw, current_snapshot(fresh=True))
            except InputError as error:
                lines = (f"{_flag(problem.field)}: {problem.message}" for problem in error.problems)
                raise CommandError("\n".join(lines), returncode=2) from error
            if options["json"]:
                self.stdout.write(json.dumps(present(outcome), indent=2))
            else:
                self.stdout.write("\n".join(_lines(report(outcome))))


def _lines(data: Data) -> Iterator[str]:
    if sheet := data["sheet"]:
        yield from _sheet_lines(sheet)
    else:
        yield _("Nothing in the catalogue fits")
    yield from (f"  ! {advice['message']}" for advice in data.get("advice", ()))
    for title, key in ((_("Alternatives"), "alternatives"), (_("Turned down"), "near_misses")):
        if data.get(key):
            yield f"\n{title}"
        for row in data.get(key, ()):
            facts = ", ".join(value for _label, value in row["facts"])
            yield f"  {row['designation']}  [{VERDICTS[row['verdict']]}]  {facts}"
            yield from (f"      {line}" for line in (*row["remarks"], *row["findings"]))


def _sheet_lines(sheet: Data) -> Iterator[str]:
    yield f"{sheet['designation']}  [{VERDICTS[sheet['verdict']]}]"
    facts = [*sheet["headline"], *(fact for _title, panel in sheet["panels"] for fact in panel)]
    yield from (f"  {label}: {value}" for label, value in facts)
    yield from (f"  ! {warning}" for warning in sheet["opening"])
    if sheet["questions"]:
        yield "\n" + _("Questions for the customer")
    yield from (f"  ? {each['question']}" for each in sheet["questions"])
    if sheet["assumptions"]:
        yield "\n" + _("What was assumed")
    yield from (f"  {each['message']}" for each in sheet["assumptions"])
    if sheet["parts"]:
        yield "\n" + _("Parts list")
    yield from (f"  {p['quantity']} × {in_full(p)} ({p['article']})" for p in sheet["parts"])
    yield "\n" + _("Checks")
    for check in sheet["checks"]:
        yield f"  [{VERDICTS[check['verdict']]}] {check['label']}: {check['message']}"
    yield "\n" + _("Calculation sheet")
    for step in sheet["steps"]:
        value = quantity(step["value"], step["unit"])
        terms = filter(None, (step["symbol"], step["formula"], step["substituted"], value))
        yield f"  {step['label']}: {' = '.join(terms)}"
    if sheet["unchecked"]:
        yield "\n" + sheet["unchecked"]
