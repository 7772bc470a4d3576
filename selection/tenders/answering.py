"""Reads a tender's file and selects a drive for each row, as plain data."""

from collections import Counter
from typing import Any

from django.utils.translation import gettext as _

from calculations.limits import Verdict
from calculations.sheet import Progress, Solution, worst_of
from catalogue.findings import ERROR
from catalogue.importing.grid import FileError
from catalogue.importing.layout import Reading, find_layout
from catalogue.importing.picture import picture
from catalogue.importing.questions import open_columns
from catalogue.importing.shapes import Plain, plain_rows
from catalogue.importing.shapes.piece import OPEN
from catalogue.importing.values import as_text, decimal_mark_of
from catalogue.snapshot import Snapshot
from drivepick.common.number_errors import shown
from drivepick.common.problems import InputError
from selection.assumptions import asked
from selection.batch import MOST_SELECTIONS, choose, in_brief
from selection.lines import lines
from selection.presenting import Data
from selection.prices import Pricing
from selection.registry import CALCULATORS, CHECK, Calculator
from selection.tenders.cells import Duty, read_duty
from selection.tenders.columns import subject_of
from selection.wording import wording


def answer_tender(
    calculator: Calculator,
    content: bytes,
    reading: Reading,
    snapshot: Snapshot,
    pricing: Pricing | None,
    progress: Progress = lambda share: None,
) -> Data:
    """With a `refusal`, it has no rows, but still the picture of as much as was read."""
    subject, plain = subject_of(calculator), None
    try:
        plain = plain_rows(find_layout(content, subject.targets, reading), subject, reading)
        _require_duties(plain)
    except FileError as error:
        return {"refusal": str(error), "rows": [], "picture": picture(plain)}
    numeric = [source for source in plain.sources if source.target and source.target.numeric]
    mark = reading.decimal_mark or decimal_mark_of(
        s.cell(cells) for _n, cells in plain.rows for s in numeric
    )
    tender, rows = _Tender(calculator, plain, mark, snapshot, pricing), []
    for done, (line, cells) in enumerate(plain.rows):
        progress(done / len(plain.rows))
        rows.append(tender.row(line, cells))
    return {
        "headings": [source.heading for source in plain.columns],
        "rows": rows,
        "notes": [
            f"{each.line}: {each.message}" if each.line else each.message
            for each in plain.remarks.findings[:50]
        ],
        "currency": pricing and pricing.tariff.currency,
        "picture": picture(plain, mark),
    }


def _require_duties(plain: Plain) -> None:
    uses = Counter(source.target for source in plain.columns if source.target)
    if len(uses) < 2 or not plain.rows:
        raise FileError(
            _("No table of duties was found. Head the columns as the form labels its fields.")
        )
    if twice := [target for target, count in uses.items() if count > 1]:
        message = _("More than one column could be {field}. Choose one, and ignore the others.")
        raise FileError(message.format(field=twice[0].label))
    if len(plain.rows) > MOST_SELECTIONS:
        raise FileError(
            _("The file has over {limit} rows. Split it.").format(limit=MOST_SELECTIONS)
        )


class _Tender:
    def __init__(
        self,
        calculator: Calculator,
        plain: Plain,
        mark: str | None,
        snapshot: Snapshot,
        pricing: Pricing | None,
    ) -> None:
        self.calculator, self.plain, self.mark = calculator, plain, mark
        self.snapshot, self.pricing, self.open = snapshot, pricing, open_columns(plain)
        self.open_lines = [line for line, role in plain.remarks.roles.items() if role == OPEN]
        self.faulty = {f.line: f.message for f in plain.remarks.findings if f.severity == ERROR}

    def row(self, line: int, cells: list[Any]) -> Data:
        duty = Duty(doubts=self._doubts(line, cells))
        row: Data = {"line": line, "cells": [_stored(s.cell(cells)) for s in self.plain.columns]}
        try:
            read_duty(duty, cells, self.plain.sources, self.mark, self.snapshot)
            row |= self._answer(duty)
        except InputError as error:
            remarks = [f"{self._heading(each.field)}: {each.message}" for each in error.problems]
            row |= {"verdict": "error", "remarks": remarks}
        return row | {"tag": shown(duty.tag, 99), "quantity": duty.quantity}

    def _doubts(self, line: int, cells: list[Any]) -> list[str]:
        message = _("“{heading}: {text}” was not understood, and could change the choice.")
        doubts = [
            message.format(heading=source.name, text=shown(text))
            for source in self.open
            if (text := as_text(source.cell(cells)))
        ]
        if above := [each for each in self.open_lines if each < line]:
            doubts.append(
                _("Line {line} was not understood, and could change the choice.").format(
                    line=max(above)
                )
            )
        return doubts + ([self.faulty[line]] if line in self.faulty else [])

    def _heading(self, name: str) -> str:
        """The file's own, or else the form's label."""
        own = (s.heading for s in self.plain.sources if s.target and s.target.name == name)
        return next(own, str(getattr(self.calculator.inputs.get(name), "label", name)))

    def _answer(self, duty: Duty) -> Data:
        values, wanted = self.calculator.read(duty.inputs, self.snapshot)
        outcome = choose(self.calculator, values, wanted, self.snapshot, self.pricing)
        answer = in_brief(outcome)
        verdicts, notes = [answer["verdict"], *(["refer"] if duty.doubts else [])], answer["notes"]
        found: Data = {}
        if chosen := answer["selected"]:
            name = chosen["values"].get("article") or chosen["designation"]
            found = {"name": name, "request": chosen["check_request"], "price": chosen["price"]}
        if chosen and duty.coldest_c is not None:
            request = chosen["check_request"] | {"ambient_c": duty.coldest_c}
            cold = CALCULATORS[CHECK, self.calculator.name].run(request, self.snapshot).result
            assert isinstance(cold, Solution)
            unproven = lines().findings(c for c in cold.checks if c.verdict is not Verdict.PASS)
            notes = [*(each for each in unproven if each not in notes), *notes]
            verdicts.append(cold.verdict.value)
        solution = outcome.solution
        words = wording()
        calm = words.calm_warnings(solution) if solution else []
        # Those that are calm, or that an assumption says too, are no remarks.
        quiet = (
            [n for n in words.warnings(solution) if n not in words.notices(solution)]
            if solution
            else []
        )
        assumptions = chosen["assumptions"] if chosen else []
        remarks = [
            *([] if chosen else [_("Nothing in the catalogue fits") + "."]),
            *duty.doubts,
            *duty.remarks,
            *(n["message"] for n in notes if n not in quiet),
        ]
        return found | {
            "verdict": worst_of(verdicts).value,
            "remarks": remarks,
            "calm": [note["message"] for note in calm],
            "questions": [asked(each) for each in assumptions if each["decisive"]],
            "assumed": [each["message"] for each in assumptions],
            "duty": self.calculator.stated(values),
        }


def _stored(cell: Any) -> Any:
    """As JSON can hold it, in any database."""
    is_a_number = type(cell) in (int, float) and abs(cell) < 1e15
    return cell if is_a_number else shown(as_text(cell), 2000)
