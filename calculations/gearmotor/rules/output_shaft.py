"""What the output shaft must bear, and what may sit on it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calculations.columns import F, for_any, for_each, larger, lesser, or_else, unknown, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.catalogue import Frame, Unit
from calculations.gearmotor.figures import Figures
from calculations.gearmotor.request import DRUM, Request
from calculations.gearmotor.rule import DutyRule, UnitRule
from calculations.gearmotor.rules.output_speed import working_speed_rpm, working_torque_nm
from calculations.limits import Limit, Verdict, exceeds
from calculations.loads.load import Drum
from calculations.references import BROCHURE, MANUAL, cites
from calculations.sheet import Check, Note, Sheet, note

if TYPE_CHECKING:
    from calculations.gearmotor.demand import Demand


def element_pull_n(torque_nm: F, fz: F | float, pitch_diameter_mm: F | float) -> F:
    """F_z = 2000·M·fz / d, for a sprocket, pulley or pinion. M is the load's torque, without k.

    >>> element_pull_n(200, 1.25, 100)
    5000.0
    """
    return 2000 * torque_nm * fz / pitch_diameter_mm


def _drum_on_the_shaft(request: Request) -> Drum | None:
    return request.load.drum if request.shaft_element == DRUM else None


def _drum_pull_n(case: Case[F], drum: Drum) -> F:
    """The machine's pull at the unit's speed."""
    speed_rpm = working_speed_rpm(case)
    share = speed_rpm / case.load.speed_rpm
    return case.request.load.on_its_curve(for_each(speed_rpm, drum.pull_n), share)


def drum_load_n(case: Case[F], drum: Drum) -> F:
    """F_z = max(k_D·F, G), where G is the weight on the drum.

    k_D is 1 for a rope. A belt that is driven by friction must be tight on both sides, and has 2.5.
    """
    factor = case.rule_of_thumb("drum_load_factor") if drum.drives_a_belt else 1
    return larger(factor * _drum_pull_n(case, drum), drum.weight_n or 0)


def _write_drum_load(sheet: UnitSheet, case: UnitCase, drum: Drum) -> None:
    factor = sheet.rule_of_thumb(case, "drum_load_factor", "k_D") if drum.drives_a_belt else 1
    pull = "{k_D}·{F}" if drum.drives_a_belt else "{F}"
    sheet.step(
        "element_pull_n",
        "F_z",
        "max(" + pull + "; {G})" if drum.weight_n else pull,
        drum_load_n(case, drum),
        k_D=factor,
        F=_drum_pull_n(case, drum),
        G=drum.weight_n or 0,
    )


def shaft_load_n(radial_n: float, pull_n: F, axial_n: float) -> F:
    """F_s = max(Fr, F_z) + 2·Fa."""
    return larger(pull_n, radial_n) + 2 * axial_n


def shaft_limit(load_n: F, permitted_n: F, ceiling_n: F) -> Limit[F]:
    """Without a figure nothing proves a pass. But a slower or larger shaft's can prove a fail."""
    disproved = unknown(permitted_n) & exceeds(load_n, ceiling_n)
    return Limit(demand=load_n, capacity=where(disproved, ceiling_n, permitted_n))


def most_borne_n(unit: Figures[F]) -> F:
    """The load over which the shaft fails at any speed. Infinite where nothing shows one."""
    return or_else(unit.radial_ceiling_n, math.inf)


def why_not(frame: Frame, rating: Unit, check: Check) -> Note | None:
    if check.capacity is None:
        return note("no_radial_figure")
    if frame.radial_limit(rating):
        return None
    return note("over_top_speed_figure" if frame.radial_limits else "over_larger_frame")


@cites(
    BROCHURE.at("Tengelyvég terhelhetősége, and the table Kimenő tengelyvég terhelhetősége"),
    MANUAL.at("methods/gearmotor.md: 5. The shaft"),
)
class RadialLoad(UnitRule):
    """Fr + 2·Fa ≤ Fr max, as in the brochure. Its table is in `fixtures/radial_loads.csv`.

    The rest is our own rule:
    - A wheel on the shaft counts with its pull F_z, or with the given Fr if that is more.
    - The machine's own drum counts with `drum_load_n`.
    - Fr max is the rating's own figure, or else the frame's at the next tabulated speed up.
    - Above the rated speed, as at 60 Hz, the table's figure at that speed counts if it is less.
    - With no figure it is `refer`. But it fails where even a slower or larger shaft would.
    """

    code = "shaft_load"
    unit = "N"

    def applies(self, demand: Demand) -> bool:
        request = demand.request
        given_n = request.radial_load_n or request.axial_load_n
        return bool(given_n or request.pitch_diameter_mm or request.shaft_element == DRUM)

    def limit(self, case: Case[F]) -> Limit[F]:
        load_n = self._load_n(case)
        limit = shaft_limit(load_n, self._permitted_n(case), case.unit.radial_ceiling_n)
        drum = _drum_on_the_shaft(case.request)
        if drum is None or drum.drives_a_belt is not None:
            return limit
        # A given pull may be a belt's, so it passes only if the shaft would bear that too.
        as_a_belt_n = drum_load_n(case, drum._replace(drives_a_belt=True))
        at_worst_n = shaft_load_n(
            case.request.radial_load_n, as_a_belt_n, case.request.axial_load_n
        )
        return limit._replace(passes_up_to=load_n / at_worst_n)

    def _pull_n(self, case: Case[F]) -> F:
        if drum := _drum_on_the_shaft(case.request):
            return drum_load_n(case, drum)
        diameter_mm = case.request.pitch_diameter_mm
        if not diameter_mm:
            return for_each(case.unit.torque_nm, 0)
        return element_pull_n(working_torque_nm(case), case.demand.overhung_factor, diameter_mm)

    def _load_n(self, case: Case[F]) -> F:
        request = case.request
        return shaft_load_n(request.radial_load_n, self._pull_n(case), request.axial_load_n)

    def _permitted_n(self, case: Case[F]) -> F:
        """Above its rated speed a shaft bears less, and only the frame's table says how much."""
        rated_n = case.unit.radial_limit_n
        if not case.request.on_inverter and case.request.speed_over_rated == 1:
            return rated_n
        faster = exceeds(working_speed_rpm(case), case.unit.speed_rpm)
        if not for_any(faster):
            return rated_n
        speed_rpm = case.load.speed_rpm if case.request.on_inverter else working_speed_rpm(case)
        return where(faster, lesser(case.radial_table_n(speed_rpm), rated_n), rated_n)

    def most_n(self, case: UnitCase, verdict: Verdict) -> float:
        """The greatest load at which this check is no worse than that verdict. NaN if any."""
        unrated_n = 0 if verdict is Verdict.PASS else case.unit.radial_ceiling_n
        return or_else(self._permitted_n(case), unrated_n)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        request = case.request
        drum = _drum_on_the_shaft(request)
        if drum:
            _write_drum_load(sheet, case, drum)
        elif request.pitch_diameter_mm:
            sheet.step(
                "element_pull_n",
                "F_z",
                "2000·{M_2}·{fz} / {d}",
                self._pull_n(case),
                M_2=working_torque_nm(case),
                fz=case.demand.overhung_factor,
                d=request.pitch_diameter_mm,
            )
        sheet.step(
            "shaft_load_n",
            "F_s",
            "max({F_r}; {F_z}) + 2·{F_a}"
            if drum or request.pitch_diameter_mm
            else "{F_r} + 2·{F_a}",
            self._load_n(case),
            F_r=request.radial_load_n,
            F_z=self._pull_n(case),
            F_a=request.axial_load_n,
        )

        permitted_n = self._permitted_n(case)
        speed_rpm = max(working_speed_rpm(case), case.unit.speed_rpm)
        for figure in (
            case.frame.radial_limit(case.rating),
            case.frame.radial_limits.at(speed_rpm),
        ):
            if figure and figure.value == permitted_n:
                sheet.lookup("max_radial_load_n", "F_max", figure, "radial_table", n_2=speed_rpm)
                return

    def reason(self, case: UnitCase, check: Check) -> Note | None:
        if check.verdict is Verdict.REFER and check.capacity is not None:
            return note("drum_may_drive_a_belt", factor=case.rule_of_thumb("drum_load_factor"))
        return why_not(case.frame, case.rating, check)

    def advice(self, case: UnitCase, failed: Mapping[str, Check]) -> Iterator[Note]:
        if failed.keys() != {self.code}:
            return
        request = case.request
        most_n = failed[self.code].capacity or 0
        yield note("lower_the_shaft_load", article=case.article, load=most_n)
        room_n = most_n - 2 * request.axial_load_n
        if request.pitch_diameter_mm and request.radial_load_n < room_n:
            diameter_mm = math.ceil(request.pitch_diameter_mm * self._pull_n(case) / room_n)
            yield note("enlarge_the_wheel", article=case.article, diameter=diameter_mm)


@cites(MANUAL.at("methods/gearmotor.md: 5. The shaft"))
def weight_on_the_drum(sheet: Sheet, demand: Demand) -> None:
    """A wheel or an elevator's drum also carries a weight. If that is not known, it is `refer`."""
    drum = _drum_on_the_shaft(demand.request)
    if drum and drum.weight_n is None and not demand.request.radial_load_n:
        sheet.refer(RadialLoad.code, note("weight_on_the_drum"))


@cites(BROCHURE.at("A hajtómű elrendezése és elhelyezése"))
def vertical_shaft(sheet: Sheet, demand: Demand) -> None:
    """The maker asks to be consulted about any position but the horizontal one."""
    if demand.request.shaft_position == "vertical":
        sheet.values["output_shaft"] = "vertical"
        sheet.values["shaft_points"] = demand.request.load.shaft_points
        sheet.refer("mounting_position", note("vertical_shaft"))


@cites(BROCHURE.at("A hajtómű be- és kimenő tengelyének csatlakozása és terhelése"))
def rigid_coupling(sheet: Sheet, demand: Demand) -> None:
    """A coupling on the shaft may not be rigid."""
    if demand.request.shaft_element == "rigid_coupling":
        sheet.fail("coupling", note("rigid_coupling"))


RULES = (
    RadialLoad(),
    DutyRule(weight_on_the_drum),
    DutyRule(vertical_shaft),
    DutyRule(rigid_coupling),
)
