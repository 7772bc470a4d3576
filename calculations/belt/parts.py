"""A belt drive's parts, with their article numbers."""

from calculations.belt.case import Case
from calculations.belt.catalogue import Range, Section
from calculations.belt.rules.running import needs_balancing
from calculations.designations import term
from calculations.numbers import plain
from calculations.shafts import BORE_OPEN, DRIVER, MADE_TO_ORDER, described
from calculations.sheet import Part


def belt_part(section: Section, length_mm: float, belt_range: Range, count: int) -> Part:
    # A maker's higher ratings hold for that maker's belts alone.
    brand = "" if belt_range.standard else f" {belt_range.name}"
    designation = f"{section.name} {plain(length_mm)}{brand}"
    article = designation.replace(" ", "-")
    return Part(kind="v_belt", designation=designation, article=article, quantity=count)


def pulley_part(kind: str, section: Section, diameter_mm: float, grooves: int) -> Part:
    designation = f"{section.name} {plain(diameter_mm)}/{grooves}"
    return Part(kind=kind, designation=designation, article=designation.replace(" ", "-"))


def bush_part(kind: str, size: str) -> Part:
    return Part(kind=kind, designation=f"TB {size}", article=f"TB-{size}")


def pulleys_and_bushes(case: Case, grooves: int) -> list[Part]:
    """A stock pulley's bore is its bush's. One that is made to order is bored itself."""
    pulleys = []
    bushes = []
    for wheel in case.seats:
        side = wheel.side.name
        diameter_mm = case.pulleys.driver_mm if wheel.side is DRIVER else case.pulleys.driven_mm
        pulley = pulley_part(f"{side}_pulley", case.section, diameter_mm, grooves)
        if needs_balancing(case):
            pulley = described(pulley, term("balanced"))
        if wheel.seat.from_stock:
            pulleys.append(pulley)
            bush = bush_part(f"{side}_bush", wheel.seat.bush)
            bushes.append(described(bush, wheel.bore or BORE_OPEN))
        else:
            bore = wheel.machined_bore(case.catalogue.fit)
            pulleys.append(described(pulley, MADE_TO_ORDER, bore or BORE_OPEN))
    return pulleys + bushes
