import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

from calculations.gearmotor.catalogue import Factors, GearmotorCatalogue, Series, Unit
from calculations.gearmotor.motors import Motors
from calculations.gearmotor.pairing import GearUnit, pair
from calculations.motors import OwnMotor
from calculations.shafts import FitTables
from calculations.sheet import Origin
from calculations.tables import Curve, Ends
from catalogue import models
from catalogue.snapshot.rows import bands, figures, grouped, records, sourced


def read_gearmotors(fit: FitTables) -> GearmotorCatalogue:
    factors = Factors(
        f1=figures(models.LoadFactor, "load_class", "driver", "f1"),
        bands=bands(models.FactorBand, "factor", "up_to_and_including", "value"),
        overhung=bands(models.OverhungFactor, "element", "teeth_up_to_and_including", "fz"),
        motors=Motors(fit.motors, _own_motors(), _efficiencies()),
        rules=fit.rules,
    )
    frame = ("frame__series__name", "frame__size")
    radial = bands(models.RadialLoad, *frame, "output_speed_rpm", "max_radial_load_n")
    # Ratings first: a series that is added meanwhile is then sure to be read too.
    units, gear_units = list(_units()), _gear_units()
    series = {each.name: each for each in _series()}
    units += _paired(gear_units, units, series, factors.motors)
    stated: Any = models.Frame.objects.exclude(output_shaft_mm=None)
    shafts = {
        row[:2]: row[2] for row in stated.values_list("series__name", "size", "output_shaft_mm")
    }
    return GearmotorCatalogue(series.values(), units, radial, factors, shafts)


def _gear_units() -> list[list[GearUnit]]:
    """Those of each size and ratio together."""
    groups = defaultdict(list)
    names = [each.name for each in fields(GearUnit)][2:]
    rows = models.GearUnit.objects.order_by("pk")
    for series, size, gone, *rest in rows.values_list(
        "frame__series__name", "frame__size", "frame__series__retired", *names
    ):
        gear = GearUnit(series, size, *rest)
        groups[series, size, gear.ratio].append(replace(gear, retired=gear.retired or gone))
    return list(groups.values())


def _paired(
    gear_units: list[list[GearUnit]], listed: list[Unit], series: dict[str, Series], motors: Motors
) -> list[Unit]:
    """With the series' own motors if it has any. A gearmotor that the maker lists goes first."""
    names = {group[0].series for group in gear_units}
    taken = {(*u[:2], u.ratio, motors.kind(u)[:2]) for u in listed if u.series in names}
    paired = []
    for group in gear_units:
        best = series[name := group[0].series].best_efficiency
        for unit in pair(group, motors.own.get(name, motors.standard), best.value if best else 100):
            if (*unit[:2], unit.ratio, motors.kind(unit)[:2]) not in taken:
                paired.append(unit)
    return paired


def _limits_assumed(row: models.Series) -> bool:
    """Version 0.1 marked the defaults of a series that an import created as published."""
    defaults = all(getattr(row, name) == getattr(Series, name) for name in row.LIMITS)
    untouched = defaults and row.origin == Origin.PUBLISHED and not row.best_efficiency_percent
    return untouched or row.origin == Origin.PROVISIONAL


def _own_motors() -> dict[str, list[OwnMotor]]:
    rows = models.SeriesMotor.objects.order_by("pk")
    names = rows.values_list("series__name", flat=True).order_by().distinct()
    return {name: records(rows.filter(series__name=name), OwnMotor) for name in names}


def _efficiencies() -> dict[tuple[str, int], Curve]:
    columns = ("efficiency_class", "poles", "power_kw", "efficiency_percent")
    # The regulation's figures stay level above 200 kW.
    return {
        key: Curve(rows, Ends.HOLD_HIGH)
        for key, rows in grouped(models.MotorEfficiency, *columns).items()
    }


def _series() -> Iterator[Series]:
    rows = models.Series.objects.select_related("maker").order_by("name")
    rows = rows.prefetch_related("mounting_set", "option_set")
    stated = [row.best_efficiency_percent for row in rows if row.best_efficiency_percent]
    stand_in = sourced(max(stated), Origin.PROVISIONAL) if stated else None
    for row in rows:
        efficiency = row.best_efficiency_percent
        yield Series(
            name=row.name,
            maker=row.maker.name if row.maker else "",
            best_efficiency=sourced(efficiency, row.origin) if efficiency else stand_in,
            min_ambient_c=row.min_ambient_c,
            max_ambient_c=row.max_ambient_c,
            max_starting_torque_ratio=row.max_starting_torque_ratio,
            lowest_speed_on_request_rpm=row.lowest_speed_on_request_rpm,
            mountings={each.kind: each.designation_pattern for each in row.mounting_set.all()},
            options=frozenset(each.code for each in row.option_set.all() if not each.retired),
            limits_assumed=_limits_assumed(row),
        )


def _units() -> Iterator[Unit]:
    rows = models.Rating.objects.order_by("pk").values(
        "frame__series__name",
        "frame__size",
        "output_speed_rpm",
        "output_torque_nm",
        "motor_power_kw",
        "gear_reserve",
        "ratio",
        "motor_type",
        "max_radial_load_n",
        "mass_kg",
        "origin",
        "efficiency_percent",
        "thermal_power_kw",
        "poles",
        "retired",
        "frame__series__retired",
    )
    for row in rows.iterator(5000):
        # Names are interned, so that a large catalogue holds each of them once.
        yield Unit(
            series=sys.intern(row["frame__series__name"]),
            size=sys.intern(row["frame__size"]),
            speed_rpm=row["output_speed_rpm"],
            torque_nm=row["output_torque_nm"],
            motor_power_kw=row["motor_power_kw"],
            gear_reserve=row["gear_reserve"] or 1.0,
            ratio=row["ratio"],
            motor_type=sys.intern(row["motor_type"]),
            max_radial_load_n=row["max_radial_load_n"],
            mass_kg=row["mass_kg"],
            origin=sys.intern(row["origin"]),
            retired=row["retired"] or row["frame__series__retired"],
            efficiency_percent=row["efficiency_percent"],
            thermal_power_kw=row["thermal_power_kw"],
            reserve_assumed=not row["gear_reserve"],
            poles=row["poles"],
        )
