"""What the output shaft must bear, and what may sit on it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calculations.columns import F, for_any, for_each, larger, lesser, or_else, unknown, where
from calculations.gearmotor.case import Case, UnitCase, UnitSheet
from calculations.gearmotor.catalogue import Frame, Unit
from calculations.gearmotor.figures import Figures
from calculations.gearmotor.rule import DutyRule, UnitRule
from calculations.gearmotor.rules.output_speed import working_speed_rpm, working_torque_nm
from calculations.limits import Limit, exceeds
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
    - Fr max is the rating's own figure, or else the frame's at the next tabulated speed up.
    - On an inverter above the rated speed, the table's figure at that speed counts if it is less.
    - With no figure it is `refer`. But it fails where even a slower or larger shaft would.
    """

    code = "shaft_load"
    unit = "N"

    def applies(self, demand: Demand) -> bool:
        request = demand.request
        return bool(request.radial_load_n or request.axial_load_n or request.pitch_diameter_mm)

    def limit(self, case: Case[F]) -> Limit[F]:
        return shaft_limit(self._load_n(case), self._permitted_n(case), case.unit.radial_ceiling_n)

    def _pull_n(self, case: Case[F]) -> F:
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
        if not case.request.on_inverter:
            return rated_n
        faster = exceeds(working_speed_rpm(case), case.unit.speed_rpm)
        if not for_any(faster):
            return rated_n
        return where(faster, lesser(case.radial_table_n(case.load.speed_rpm), rated_n), rated_n)

    def write(self, sheet: UnitSheet, case: UnitCase) -> None:
        request = case.request
        if request.pitch_diameter_mm:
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
            "max({F_r}; {F_z}) + 2·{F_a}" if request.pitch_diameter_mm else "{F_r} + 2·{F_a}",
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


@cites(BROCHURE.at("A hajtómű elrendezése és elhelyezése"))
def vertical_shaft(sheet: Sheet, demand: Demand) -> None:
    """The maker asks to be consulted about any position but the horizontal one."""
    if demand.request.output_shaft == "vertical":
        sheet.refer("mounting_position", note("vertical_shaft"))


@cites(BROCHURE.at("A hajtómű be- és kimenő tengelyének csatlakozása és terhelése"))
def rigid_coupling(sheet: Sheet, demand: Demand) -> None:
    """A coupling on the shaft may not be rigid."""
    if demand.request.shaft_element == "rigid_coupling":
        sheet.fail("coupling", note("rigid_coupling"))


RULES = (RadialLoad(), DutyRule(vertical_shaft), DutyRule(rigid_coupling))
