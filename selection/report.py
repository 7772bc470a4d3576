"""Lays a result out for reading: headline figures, panels, drawings and comparisons."""

from dataclasses import replace
from itertools import groupby

from calculations.left_out import is_assumed
from calculations.limits import Verdict
from calculations.sheet import Note, Selection, Solution, Table, Weight, utilisation, worst_of
from calculations.units import unit_of
from catalogue.snapshot import Snapshot
from drivepick.common.formatting import capitalised, heading, in_unit
from drivepick.common.lazy import lazy_text
from selection.assumptions import questions_in_each_language
from selection.inputs import Choice, Input, Text, Values, is_blank
from selection.lines import lines
from selection.presenting import Data, present_parts, present_solution
from selection.registry import CALCULATORS, ELEMENTS, JOB, Calculator, Outcome
from selection.wording import local_designation, to_show, wording


def report(outcome: Outcome) -> Data:
    result, calculator, snapshot = outcome.result, outcome.calculator, outcome.snapshot
    chart = (
        outcome.request and calculator.chart and calculator.chart(snapshot, outcome.request, result)
    )
    data: Data = {
        "title": str(calculator.title),
        "revision": outcome.revision,
        "given": given_inputs(calculator, _as_designed(outcome), snapshot),
        "sheet": sheet(outcome, outcome.solution) if outcome.solution else None,
        "chart": chart,
    }
    if isinstance(result, Selection):
        data["verdict"] = result.verdict.value
        data["advice"] = [_advice(outcome, note) for note in result.advice]
        data["alternatives"] = [_row(outcome, each) for each in result.alternatives]
        # Where nothing fits, the nearest miss still has something to show, such as a speed series.
        misses = () if result.selected else result.near_misses[:1]
        data["miss_tables"] = [
            _table(outcome, miss, table) for miss in misses for table in miss.tables
        ]
        data["side_by_side"] = _side_by_side(outcome, result)
        data["near_misses"] = [_row(outcome, each) for each in result.near_misses]
    return data


def _advice(outcome: Outcome, note: Note) -> Data:
    line = wording().note(note)
    calculator = outcome.calculator
    offer = calculator.offers.get(note.code)
    if offer is None:
        return line
    target = CALCULATORS.get((offer.mode, offer.name), calculator)
    values = calculator.stated(outcome.values)
    if not offer.mode and calculator.mode == JOB and outcome.solution:
        # The check answers at once, where the search would have to be started again.
        target = outcome.check
        values = outcome.check_request(outcome.solution)
    link = lazy_text(lambda: target.link(values | offer.changes(note)))
    return line | {"title": offer.title, "link": link}


def _as_designed(outcome: Outcome) -> Values:
    """The inputs, but where the design settles a choice, as an article number does its mounting."""
    values, solution = dict(outcome.values), outcome.solution
    for sheet in (solution, *solution.stages) if solution else ():
        for name, each in outcome.calculator.inputs.items():
            options = each.choices(outcome.snapshot) if isinstance(each, Choice) else ()
            if values.get(name) and sheet.values.get(name) in options:
                values[name] = sheet.values[name]
    return values


def given_inputs(
    calculator: Calculator, values: Values, snapshot: Snapshot
) -> list[tuple[str, str]]:
    return [
        (capitalised(each.label), each.show(values[name], snapshot))
        for name, each in calculator.inputs.items()
        if _was_given(each, values.get(name))
    ]


def _was_given(each: Input, value: object) -> bool:
    is_an_empty_tick = value is False and each.default is False
    return not (is_blank(value) or is_assumed(value) or is_an_empty_tick)


def sheet(outcome: Outcome, solution: Solution) -> Data:
    element, words = ELEMENTS[solution.element], wording()
    data = present_solution(solution, outcome.snapshot)
    data["steps"] = [
        step | {"origins": [words.origins[origin] for origin in step["origins"]]}
        for step in data["steps"]
    ]
    for line in (*data["checks"], *data["steps"]):
        line["section"] = words.titles[line["element"]]
    panels = [(str(title), _facts(solution, names)) for title, names in element.panels.items()]
    panels = [(title, facts) for title, facts in panels if facts]
    brief, by_stage = list(panels), []
    for stage in solution.stages:
        inner = ELEMENTS[stage.element]
        panels.append((str(inner.title), _facts(stage, inner.headline)))
        brief.append(panels[-1])
        own = [("", panels[-1][1])]
        for title, names in inner.panels.items():
            if facts := _facts(stage, names):
                panels.append((f"{inner.title} · {title}", facts))
                own.append((str(title), facts))
        by_stage.append((f"{inner.title}: {local_designation(stage.designation)}", own))
    notices = [note for note in to_show(solution) if note.weight is not Weight.CALM]
    data["notices"] = [_advice(outcome, note) for note in notices]
    calm = words.calm_warnings(solution)
    data["calm"] = [each["message"] for each in calm]
    return data | {
        "headline": _facts(_named(solution, outcome.snapshot), element.headline),
        "unchecked": words.unchecked[solution.element],
        # For a sheet that ends with the line above, and so need not open with it.
        "opening": [
            each["message"] for each in (*data["notices"], *calm) if each["code"] != "not_checked"
        ],
        "questions": [each for each in data["assumptions"] if each["decisive"]],
        "questions_to_copy": lambda: questions_in_each_language(solution),
        "price": outcome.price(solution),
        "query": outcome.check.query(outcome.check_request(solution)),
        "tables": [_table(outcome, solution, table) for table in solution.tables],
        "panels": panels,
        "brief_panels": brief,
        "own_panels": brief[: len(brief) - len(by_stage)],
        "stage_panels": by_stage,
        "deciding": [c for c in data["checks"] if c["verdict"] == data["verdict"] != "pass"],
        "check_sections": _sections(data["checks"]),
        "figures": [(str(title), svg) for title, svg in element.draw(solution)],
    }


def _sections(checks: list[Data]) -> list[Data]:
    """Each run of one element's checks, with its worst verdict and its highest use."""
    sections = []
    for title, run in groupby(checks, lambda check: check["section"]):
        listed = list(run)
        verdict = worst_of([check["verdict"] for check in listed]).value
        tightest = max(listed, key=lambda check: check["utilisation"] or 0)
        sections.append(
            {"title": title, "checks": listed, "verdict": verdict, "tightest": tightest}
        )
    return sections


def _named(solution: Solution, snapshot: Snapshot) -> Solution:
    values = solution.values
    names = {
        name: str(options(snapshot).get(str(values[name]), values[name]))
        for name, options in ELEMENTS[solution.element].names.items()
        if name in values
    }
    return replace(solution, values={**values, **names}) if names else solution


def _table(outcome: Outcome, solution: Solution, table: Table) -> Data:
    words, element = wording(), ELEMENTS[solution.element]
    rows = [dict(zip(table.columns, row, strict=True)) for row in table.rows]
    shown = [name for name in table.columns if any(row[name] is not None for row in rows)]

    def cell(row: Values, name: str) -> tuple[str, Text]:
        value = row[name]
        if isinstance(value, int | float) and not isinstance(value, bool):
            return in_unit(value, unit_of(name)), ""
        if value not in element.links:
            return words.value(name, value), ""
        figures = {
            element.linked_as.get(key, key): float(f"{each:.6g}")
            if isinstance(each, float)
            else each
            for key, each in row.items()
        }
        link = CALCULATORS[element.links[value]].link
        carried = element.linked_with | element.carried(value, outcome.values, outcome.snapshot)
        return words.value(name, value), lazy_text(lambda: link(figures | carried).rstrip("?"))

    return {
        "title": words.label(solution.element, table.name),
        "headings": [heading(words.label(solution.element, name), name) for name in shown],
        "rows": [[cell(row, name) for name in shown] for row in rows],
    }


def _facts(solution: Solution, names: tuple[str, ...]) -> list[tuple[str, str]]:
    words = wording()
    return [
        (words.label(solution.element, name), words.value(name, solution.values[name]))
        for name in names
        if not is_blank(solution.values.get(name))
    ]


def _row(outcome: Outcome, solution: Solution) -> Data:
    words, verdict, element = wording(), solution.verdict, ELEMENTS[solution.element]
    deciding = [c for c in solution.checks if c.verdict is verdict and verdict is not Verdict.PASS]
    return {
        "designation": local_designation(solution.designation),
        "verdict": verdict.value,
        "facts": _facts(solution, (*element.headline, *element.listed_with)),
        "utilisation": utilisation(solution.checks) or None,
        "remarks": [words.note(note)["message"] for note in solution.remarks],
        "findings": [finding["message"] for finding in lines().findings(deciding)],
        "price": outcome.price(solution),
        # Lazy, so that the command line need not load the routes.
        "link": lazy_text(lambda: outcome.check.link(outcome.check_request(solution))),
    }


def _side_by_side(outcome: Outcome, result: Selection) -> Data | None:
    if not (result.selected and result.alternatives):
        return None
    element, words = ELEMENTS[result.selected.element], wording()
    if not element.compared_by:
        return None
    columns = []
    for solution in (result.selected, *result.alternatives):
        checks = [check for check in solution.checks if check.verdict is solution.verdict]
        weakest = max(checks, key=lambda check: (check.strength and check.utilisation) or 0)
        columns.append(
            _row(outcome, solution)
            | {
                "parts": present_parts(solution, outcome.snapshot),
                "cells": [
                    words.value(name, solution.values.get(name)) for name in element.compared_by
                ],
                "weakest": f"{words.titles[weakest.element]}: {words.check(weakest)}",
            }
        )
    labels = [words.label(element.name, name) for name in element.compared_by]
    rows = zip(labels, zip(*(column["cells"] for column in columns), strict=True), strict=True)
    return {"columns": columns, "rows": [row for row in rows if set(row[1]) != {"–"}]}
