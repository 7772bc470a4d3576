"""Keeps a quote's designs and their lines true to the catalogue."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.utils import timezone, translation
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from calculations.gearmotor.request import ORDER_DETAILS
from calculations.limits import Verdict
from calculations.sheet import Part, Solution, Value
from catalogue.pricing import Tariff, price_of
from catalogue.snapshot import Snapshot
from drivepick.common.problems import InputError
from quotes.arranging import next_position
from quotes.changes import Change, solution_changes
from quotes.models import Design, Line, Quote
from quotes.refusals import Refused
from selection.presenting import in_full, present_parts
from selection.prices import sold_quantity
from selection.registry import CALCULATORS, CHECK, Outcome
from selection.storing import dump, load_solution
from selection.wording import wording

MOST_DESIGNS = 60
# The verdict of a design whose parts the catalogue no longer sells.
GONE = "gone"
_LABELLED = ("motor_poles", "ex_zone")


def checked(kind: str, request: Any, snapshot: Snapshot) -> tuple[Outcome, Solution]:
    """Raises unless the design can be quoted at all."""
    outcome = CALCULATORS[CHECK, kind].run(request, snapshot)
    solution = outcome.solution
    if solution is None or solution.verdict is Verdict.FAIL:
        raise Refused("design_fails", _("A design that fails its check cannot be quoted."))
    if not _on_sale(solution):
        raise Refused(
            "not_on_sale", _("This design has no parts list, or a part of it is retired.")
        )
    return outcome, solution


def add_design(
    quote: Quote, kind: str, request: Any, snapshot: Snapshot, sets: int = 1, tag: str = ""
) -> Design:
    return add_checked(quote, *checked(kind, request, snapshot), sets, tag)


def add_checked(
    quote: Quote, outcome: Outcome, solution: Solution, sets: int = 1, tag: str = ""
) -> Design:
    """Takes what `checked` gave."""
    if quote.designs.count() >= MOST_DESIGNS:
        raise Refused(
            "too_long", _("A quote holds at most {count} designs.").format(count=MOST_DESIGNS)
        )
    request = outcome.calculator.stated(outcome.values)
    design = Design(quote=quote, kind=outcome.calculator.name, request=request, sets=sets)
    design.tag, design.position = tag, next_position(quote)
    _store(design, solution, outcome.snapshot)
    return design


def sign_note(design: Design, note: str, engineer: User) -> None:
    design.note, design.noted_for = note, design.referrals
    design.noted_by = (engineer.get_full_name() or engineer.username) if note else ""
    design.save()


def checked_again(design: Design, snapshot: Snapshot) -> Solution | None:
    """None if it is no longer sold."""
    try:
        solution = CALCULATORS[CHECK, design.kind].run(design.request, snapshot).solution
    except InputError:
        return None
    return solution if solution and _on_sale(solution) else None


def refresh(design: Design, snapshot: Snapshot) -> list[Change]:
    """Checks and prices the design again, and returns what came out differently."""
    if not (solution := checked_again(design, snapshot)):
        was, design.verdict = design.verdict, GONE
        design.save()
        return [] if was == GONE else [Change("gone", dump(design.designation))]
    changes = solution_changes(load_solution(design.solution), solution) if design.solution else []
    return changes + _store(design, solution, snapshot)


def _store(design: Design, solution: Solution, snapshot: Snapshot) -> list[Change]:
    design.solution, design.verdict = dump(solution), solution.verdict.value
    design.catalogue_revision = snapshot.revision
    design.save()
    return _write_lines(design, solution, snapshot)


def stored_outcome(design: Design, snapshot: Snapshot) -> Outcome:
    calculator = CALCULATORS[CHECK, design.kind]
    try:
        values, request = calculator.read(design.request, snapshot)
    except InputError:
        values, request = design.request, None
    return Outcome(
        calculator,
        snapshot,
        values,
        load_solution(design.solution),
        design.catalogue_revision,
        request,
    )


def _on_sale(solution: Solution) -> bool:
    return bool(solution.parts) and all(warning.code != "retired" for warning in solution.warnings)


def _write_lines(design: Design, solution: Solution, snapshot: Snapshot) -> list[Change]:
    quote, customer, changes = design.quote, design.quote.customer, []
    books = Tariff(quote.currency, customer.price_list_id).books(
        snapshot.price_books, timezone.localdate()
    )
    with translation.override(customer.language):
        descriptions = _descriptions(solution, snapshot)
    old = list(Line.objects.filter(design=design))
    lines = _matched(old, solution.parts)
    for part, description, line in zip(solution.parts, descriptions, lines, strict=True):
        if old and not line:
            changes.append(Change("part", dump(design.designation), "–", part.article))
        line = line or Line(quote=quote, design=design, discount_percent=customer.discount_percent)
        priced = price_of(part.article, books, design.sets * sold_quantity(part))
        price = priced.amount if priced else None
        if line.pk and line.article != part.article:
            changes.append(Change("part", dump(design.designation), line.article, part.article))
            line.typed_price = None
        elif line.pk and line.list_price != price:
            changes.append(Change("price", part.article, _text(line.list_price), _text(price)))
        line.article, line.description = part.article, description
        line.quantity = design.sets * sold_quantity(part)
        line.unit = Line.Unit.METRE if part.length_m else Line.Unit.PIECE
        line.list_price, line.list_is_sample = price, bool(priced and priced.book.sample)
        line.position, line.aside = design.position, design.instead_of_id is not None
        line.save()
    Line.objects.filter(pk__in=[line.pk for line in old if line not in lines]).delete()
    return changes


def _matched(old: list[Line], parts: Sequence[Part]) -> list[Line | None]:
    """Each part's line: the one with its article number, or else one whose article has gone."""
    left = list(old)

    def take(article: str | None) -> Line | None:
        line = next((each for each in left if article in (None, each.article)), None)
        if line:
            left.remove(line)
        return line

    same = [take(part.article) for part in parts]
    return [line or take(None) for line in same]


def _descriptions(solution: Solution, snapshot: Snapshot) -> list[str]:
    unit = (solution.stages or (solution,))[0].values
    texts = []
    for part in present_parts(solution, snapshot):
        facts = _facts(unit) if part["kind"] == "gearmotor" else []
        texts.append(", ".join([f"{capfirst(part['label'])}: {in_full(part)}", *facts]))
    return texts


def _facts(unit: Mapping[str, Value]) -> list[str]:
    """What an order for the gearmotor states."""
    words = wording()
    plain = (
        "mounting",
        "motor_power_kw",
        "output_speed_rpm",
        "output_torque_nm",
        "efficiency_class",
    )
    facts = [words.value(name, unit[name]) for name in plain if unit.get(name)]
    if "working_speed_rpm" in unit and "frequency_hz" not in unit:
        # On 60 Hz mains, the speed above is only the rating's.
        facts.append(_labelled(unit, "working_speed_rpm"))
    facts += [_labelled(unit, name) for name in ("output_shaft", "shaft_points") if unit.get(name)]
    # A brake passes on the strength of its poles, so the order must name any that are not assumed.
    settled = () if "assumed" in str(unit.get("motor_data")) else ("motor_poles",)
    for name in filter(unit.get, (*settled, *ORDER_DETAILS, "reversing")):
        if unit[name] is True:
            facts.append(words.label("gearmotor", name).lower())
        else:
            facts.append(
                _labelled(unit, name) if name in _LABELLED else words.value(name, unit[name])
            )
    return [*facts, _("for an inverter")] if "frequency_hz" in unit else facts


def _labelled(unit: Mapping[str, Value], name: str) -> str:
    words = wording()
    return f"{words.label('gearmotor', name).lower()}: {words.value(name, unit[name])}"


def _text(amount: Decimal | None) -> str:
    return "" if amount is None else str(amount)
