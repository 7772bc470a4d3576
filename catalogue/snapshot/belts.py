from typing import Any

from calculations.belt.catalogue import BeltCatalogue, Range, Section
from calculations.shafts import FitTables, Seat
from calculations.tables import Curve, Ends
from catalogue import models
from catalogue.snapshot.rows import bands, curve, grouped, sourced


def read_belts(fit: FitTables) -> BeltCatalogue:
    c2 = ("duty", "starting_torque", "hours_up_to_and_including", "c2")
    return BeltCatalogue(
        sections=_sections(),
        ranges=_ranges(),
        c1=curve(models.WrapFactor, ("wrap_angle_deg", "c1"), Ends.NOTHING),
        c2=bands(models.BeltDutyFactor, *c2),
        fit=fit,
    )


def _sections() -> dict[str, Section]:
    c3 = grouped(models.BeltLength, "section", "datum_length_mm", "c3")
    sections = {}
    row: Any
    for row in models.BeltSection.objects.order_by("datum_width_mm", "name").values():
        pk = row.pop("id")
        standard = _sizes(models.Pulley, pk, "datum_diameter_mm")
        withdrawn, stock = _sizes(models.Pulley, pk, "datum_diameter_mm", True), _stock(pk)
        sections[row["name"]] = Section(
            **row,
            diameters_mm=tuple(sorted({*standard, *(d for d, _ in stock)}.difference(withdrawn))),
            lengths_mm=_sizes(models.BeltLength, pk, "datum_length_mm"),
            stock=stock,
            c3=Curve(c3.get(pk, ()), Ends.NOTHING),
        )
    return sections


def _stock(section: int) -> dict[tuple[float, int], Seat]:
    rows = models.StockPulley.objects.filter(section=section, retired=False, bush__retired=False)
    return {
        (row.datum_diameter_mm, row.grooves): Seat(
            row.bush.min_bore_mm,
            sourced(min(row.max_bore_mm, row.bush.max_bore_mm), row.origin),
            from_stock=True,
            bush=row.bush.size,
            torque_nm=row.bush.torque_nm,
        )
        for row in rows.select_related("bush")
    }


def _sizes(model: Any, section: int, size: str, retired: bool = False) -> tuple[float, ...]:
    rows = model.objects.filter(section=section, retired=retired)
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
