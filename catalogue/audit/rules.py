"""The rules for ratings and factors, by table."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise, product
from statistics import median
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from calculations.limits import holds
from calculations.motors import RATED_HZ
from calculations.units import power_kw, rim_speed_m_s, torque_nm
from catalogue import choices
from catalogue.findings import ERROR, WARNING
from catalogue.tables import Cells, Table
from drivepick.common.formatting import quantity

EFFICIENCY_WARNING, EFFICIENCY_ERROR = (20, 100), 125
# Of the synchronous speed, and over the motor's rated torque.
SLOWEST_SHARE, STRONGEST_BRAKE = 0.75, 8
# Over the pull of a rating's neighbours, and over the median of its belt section.
OUTLIER_TIMES, SECTION_OUTLIER_TIMES = 3, 6
RISES, FALLS = 1, -1


class Flaw(NamedTuple):
    severity: str
    message: str
    # The rows concerned, the likeliest culprit first. Empty if a row is lacking.
    rows: Sequence[Cells] = ()
    column: str = ""


Rule = Callable[[Table, list[Cells]], Iterator[Flaw]]


def _efficiency(table: Table, rows: list[Cells]) -> Iterator[Flaw]:
    low, high = EFFICIENCY_WARNING
    for row in rows:
        percent = (
            100 * power_kw(row["output_torque_nm"], row["output_speed_rpm"]) / row["motor_power_kw"]
        )
        if not (holds(low, percent) and holds(percent, high)):
            message = _(
                "Torque, speed and motor power imply an efficiency of {percent}. Expected {low} "
                "to {high}."
            )
            text = message.format(percent=quantity(percent, "%"), low=low, high=quantity(high, "%"))
            yield Flaw(
                WARNING if holds(percent, EFFICIENCY_ERROR) else ERROR,
                text,
                [row],
                "output_torque_nm",
            )


def _speed_suits_the_poles(table: Table, rows: list[Cells]) -> Iterator[Flaw]:
    for row in rows:
        synchronous = 120 * RATED_HZ / row["poles"]
        if row["poles"] % 2 or not SLOWEST_SHARE * synchronous <= row["speed_rpm"] <= synchronous:
            message = _("At 50 Hz, a motor with {poles} poles does not run at {speed}.")
            text = message.format(poles=row["poles"], speed=quantity(row["speed_rpm"], "1/min"))
            yield Flaw(ERROR, text, [row], "speed_rpm")


def _brake_suits_the_motor(table: Table, rows: list[Cells]) -> Iterator[Flaw]:
    for row in rows:
        ratio = (row["brake_torque_nm"] or 0) / torque_nm(row["power_kw"], row["speed_rpm"])
        if ratio > STRONGEST_BRAKE:
            message = _("The brake has {ratio} times the motor's torque. Is its unit right?")
            yield Flaw(WARNING, message.format(ratio=round(ratio)), [row], "brake_torque_nm")


def _gear_unit_adds_up(table: Table, rows: list[Cells]) -> Iterator[Flaw]:
    for row in rows:
        speed = row["input_speed_rpm"] / row["ratio"]
        if row["output_speed_rpm"] and abs(row["output_speed_rpm"] - speed) > 0.1 * speed + 0.5:
            message = _("The input speed over the ratio gives another output speed.")
            yield Flaw(ERROR, message, [row], "output_speed_rpm")
        elif row["max_input_power_kw"]:
            rating = row | {"output_speed_rpm": speed, "motor_power_kw": row["max_input_power_kw"]}
            yield from (flaw._replace(rows=[row]) for flaw in _efficiency(table, [rating]))


def _no_lost_point(curve: Sequence[str], radius: Sequence[str]) -> Rule:
    """The pull that a rating implies changes slowly, so one of many times the others' is a slip.

    It is held against its neighbours in speed, and a belt's also against its whole section.
    """

    def pull(row: Cells) -> float:
        return row["power_kw"] / math.prod(row[name] for name in ("speed_rpm", *radius))

    def rule(table: Table, rows: list[Cells]) -> Iterator[Flaw]:
        sections = _groups(rows, ["section"]) if radius else {}
        usual = {key[0]: median(map(pull, group)) for key, group in sections.items()}
        for group in _groups(rows, curve).values():
            group.sort(key=lambda row: row["speed_rpm"])
            for at, row in enumerate(group):
                near = [*group[max(at - 1, 0) : at], *group[at + 1 : at + 2]]
                if (near and pull(row) > OUTLIER_TIMES * max(map(pull, near))) or (
                    radius and pull(row) > SECTION_OUTLIER_TIMES * usual[row["section"]]
                ):
                    message = _(
                        "It is many times the ratings around it. Has it lost its decimal mark?"
                    )
                    yield Flaw(ERROR, message, [row], "power_kw")

    return rule


def _below(smaller: str, larger: str) -> Rule:
    def rule(table: Table, rows: list[Cells]) -> Iterator[Flaw]:
        labels = {"smaller": table.columns[smaller].label, "larger": table.columns[larger].label}
        for row in rows:
            if row[smaller] >= row[larger]:
                yield Flaw(
                    ERROR,
                    _("Expected the {smaller} to be under the {larger}.").format(**labels),
                    [row],
                    smaller,
                )

    return rule


def _trend(value: str, direction: int | Mapping[str, int], along: str, *within: str) -> Rule:
    """`value` rises or falls along a column, among rows that agree in the columns `within`."""

    def rule(table: Table, rows: list[Cells]) -> Iterator[Flaw]:
        axis = table.columns[along]
        order = {code: index for index, (code, _label) in enumerate(axis.model_field.flatchoices)}

        def position(row: Cells) -> Any:
            return order.get(row[along], math.inf if row[along] is None else row[along])

        for key, group in _groups(rows, within).items():
            sign = direction if isinstance(direction, int) else direction[key[0]]
            for before, row in pairwise(sorted(group, key=position)):
                if None in (row[value], before[value]):
                    continue
                if position(before) != position(row) and sign * (row[value] - before[value]) < 0:
                    if sign == RISES:
                        message = _("Expected it to rise with “{axis}”, but here it falls.")
                    else:
                        message = _("Expected it to fall with “{axis}”, but here it rises.")
                    text = message.format(axis=axis.label)
                    yield Flaw(WARNING, text, [row, before], value)

    return rule


def _while_slow(rule: Rule) -> Rule:
    """Past 25 m/s a belt's rating peaks, and then falls as the belt is flung off the pulleys."""

    def slow(row: Cells) -> bool:
        return rim_speed_m_s(row["datum_diameter_mm"], row["speed_rpm"]) <= 25

    return lambda table, rows: rule(table, list(filter(slow, rows)))


def _covers(bound: str, tops: Mapping[Any, float], *within: str) -> Rule:
    """A band starts where the one below ends, so a gap can only be above the last."""

    def rule(table: Table, rows: list[Cells]) -> Iterator[Flaw]:
        groups = _groups(rows, within)
        for key, top in tops.items():
            bounds = (row.get(bound) for row in groups.get(key, ()))
            if (
                max((math.inf if each is None else each for each in bounds), default=-math.inf)
                < top
            ):
                message = _("There is a gap: no row covers {case}.")
                end = "" if not bound else " ≤ ∞" if top == math.inf else f" ≤ {top}"
                yield Flaw(ERROR, message.format(case=", ".join(key) + end))

    return rule


def _groups(rows: list[Cells], columns: Sequence[str]) -> dict[tuple[Any, ...], list[Cells]]:
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(row[name] for name in columns)].append(row)
    return groups


def _by_class_and_driver(value: str) -> tuple[Rule, ...]:
    cases = dict.fromkeys(product(choices.LoadClass.values, choices.Driver.values), 0)
    return (
        _covers("", cases, "load_class", "driver"),
        _trend(value, RISES, "load_class", "driver"),
        _trend(value, RISES, "driver", "load_class"),
    )


_FRAME, _BAND, _HOURS = ("series", "size"), "up_to_and_including", "hours_up_to_and_including"
_BELT_CASES = dict.fromkeys(product(choices.BeltDuty.values, choices.StartingTorque.values), 24)
_CHAIN_TRENDS = {
    "f2": FALLS,
    "f3": RISES,
    "f4": FALLS,
    "lambda_shock": FALLS,
    "strand_factor": RISES,
}

RULES: dict[str, tuple[Rule, ...]] = {
    "series": (_below("min_ambient_c", "max_ambient_c"),),
    "gearmotors": (
        _efficiency,
        _trend(
            "output_torque_nm", FALLS, "output_speed_rpm", *_FRAME, "motor_power_kw", "motor_type"
        ),
    ),
    "gear_units": (_gear_unit_adds_up,),
    "chain_ratings": (_no_lost_point(("chain", "teeth"), ()),),
    "radial_loads": (_trend("max_radial_load_n", FALLS, "output_speed_rpm", *_FRAME),),
    "gearmotor_f1": _by_class_and_driver("f1"),
    "gearmotor_f2_f5": (
        _covers(_BAND, {("f2",): 24, ("f3",): math.inf, ("f4",): 100, ("f5",): 40}, "factor"),
        _trend("value", RISES, _BAND, "factor"),
    ),
    "gearmotor_fz": (_trend("fz", FALLS, "teeth_up_to_and_including", "element"),),
    "belt_sections": (_below("datum_width_mm", "top_width_mm"),),
    "belt_lengths": (_trend("c3", RISES, "datum_length_mm", "section"),),
    "belt_ratings": (
        _no_lost_point(("range", "section", "datum_diameter_mm", "ratio"), ("datum_diameter_mm",)),
        _trend("power_kw", RISES, "ratio", "range", "section", "datum_diameter_mm", "speed_rpm"),
        _while_slow(
            _trend("power_kw", RISES, "datum_diameter_mm", "range", "section", "ratio", "speed_rpm")
        ),
        _while_slow(
            _trend("power_kw", RISES, "speed_rpm", "range", "section", "ratio", "datum_diameter_mm")
        ),
    ),
    "belt_c1": (_trend("c1", RISES, "wrap_angle_deg"),),
    "belt_c2": (
        _covers(_HOURS, _BELT_CASES, "duty", "starting_torque"),
        _trend("c2", RISES, _HOURS, "duty", "starting_torque"),
        _trend("c2", RISES, "duty", _HOURS, "starting_torque"),
    ),
    "chains": (
        _below("roller_diameter_mm", "pitch_mm"),
        _trend("breaking_load_kn", RISES, "pitch_mm", "series", "strands"),
        _trend("breaking_load_kn", RISES, "strands", "series", "pitch_mm"),
        _trend("k_plate", RISES, "pitch_mm", "series", "strands"),
    ),
    "taper_bushes": (_below("min_bore_mm", "max_bore_mm"),),
    "stock_pulleys": (_below("max_bore_mm", "datum_diameter_mm"),),
    "stock_sprockets": (_below("pilot_bore_mm", "hub_diameter_mm"),),
    "motors": (_trend("shaft_diameter_mm", RISES, "power_kw", "poles"),),
    "series_motors": (_speed_suits_the_poles, _brake_suits_the_motor),
    "motor_efficiency": (
        _trend("efficiency_percent", RISES, "power_kw", "efficiency_class", "poles"),
    ),
    "conveyor_length_factor": (_trend("factor", FALLS, "length_m"),),
    "motor_least_pulley": (_trend("outside_diameter_mm", FALLS, "speed_rpm", "power_kw"),),
    "keys": (
        _below("shaft_over_mm", "shaft_up_to_mm"),
        _trend("width_mm", RISES, "shaft_up_to_mm"),
    ),
    "rules_of_thumb": (_covers("", {(rule,): 0 for rule in choices.ThumbRule.values}, "rule"),),
    "chain_application_factor": _by_class_and_driver("factor"),
    "chain_shock_factor": _by_class_and_driver("shock_factor"),
    "chain_factors": (_trend("value", _CHAIN_TRENDS, "at", "factor"),),
    "chain_f5": (_trend("f5", RISES, "speed_up_to_and_including_m_s", "lubrication"),),
    "chain_lambda": (
        _trend("value", RISES, "ratio", "centre_distance_pitches"),
        _trend("value", RISES, "centre_distance_pitches", "ratio"),
    ),
    "chain_bearing_pressure": (
        _trend("pressure_mpa", FALLS, "chain_speed_m_s", "teeth"),
        _trend("pressure_mpa", RISES, "teeth", "chain_speed_m_s"),
    ),
}
