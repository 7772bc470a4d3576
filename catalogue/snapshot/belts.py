from typing import Any

from calculations.belt.catalogue import BeltCatalogue, Range, Section
from calculations.tables import Curve, Ends
from catalogue import models
from catalogue.snapshot.rows import bands, curve, grouped


def read_belts() -> BeltCatalogue:
    c2 = ("duty", "starting_torque", "hours_up_to_and_including", "c2")
    return BeltCatalogue(
        sections=_sections(),
        ranges=_ranges(),
        c1=curve(models.WrapFactor, ("wrap_angle_deg", "c1"), Ends.NOTHING),
        c2=bands(models.BeltDutyFactor, *c2),
    )


def _sections() -> dict[str, Section]:
    c3 = grouped(models.BeltLength, "section", "datum_length_mm", "c3")
    sections = {}
    row: Any
    for row in models.BeltSection.objects.order_by("datum_width_mm", "name").values():
        pk = row.pop("id")
        sections[row["name"]] = Section(
            **row,
            diameters_mm=_on_sale(models.Pulley, pk, "datum_diameter_mm"),
            lengths_mm=_on_sale(models.BeltLength, pk, "datum_length_mm"),
            c3=Curve(c3.get(pk, ()), Ends.NOTHING),
        )
    return sections


def _on_sale(model: Any, section: int, size: str) -> tuple[float, ...]:
    rows = model.objects.filter(section=section, retired=False)
    return tuple(rows.order_by(size).values_list(size, flat=True))


def _ranges() -> dict[str, Range]:
    point = ("datum_diameter_mm", "ratio", "speed_rpm")
    cells = grouped(models.BeltRating, "range", "section__name", *point, "power_kw", axes=3)
    ranges = {}
    for row in models.BeltRange.objects.filter(retired=False).order_by("-standard", "pk"):
        ratings = {
            section: Curve(rows, Ends.NOTHING, Ends.HOLD_HIGH, Ends.TO_ZERO)
            for (pk, section), rows in cells.items()
            if pk == row.pk
        }
        ranges[row.name] = Range(row.name, row.standard, ratings)
    return ranges
