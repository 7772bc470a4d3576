"""Which motor a gearmotor has: its series' own, or a standard one that stands in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from calculations.columns import UNKNOWN, lesser
from calculations.gearmotor.figures import MotorFigures
from calculations.motors import (
    POLES,
    USUAL_POLES,
    Motor,
    OwnMotor,
    StandardMotor,
    next_motor_up,
    poles_of_a_rating,
)
from calculations.references import MANUAL, cites
from calculations.tables import Curve

if TYPE_CHECKING:
    from calculations.gearmotor.catalogue import Unit


class Kind(NamedTuple):
    """All that a rating says of its motor. Many ratings share one."""

    power_kw: float
    # The motor's number of poles, or 0 if neither the rating nor its ratio gives it.
    poles: int
    # These two are empty unless the series lists its own motors.
    series: str
    motor_type: str


@dataclass(frozen=True, slots=True, eq=False)
class Fitted:
    # None if no motor in the catalogue is large enough to stand in.
    motor: Motor | None
    poles_assumed: bool
    figures: MotorFigures[float]
    # True where the request states the poles, and the catalogue does not.
    poles_only_requested: bool = False

    @property
    def own(self) -> OwnMotor | None:
        return self.motor if isinstance(self.motor, OwnMotor) else None

    @property
    def breakdown_ratio(self) -> float:
        """The greatest torque over the rated one, with which the motor pulls in a jam."""
        return (self.motor and self.motor.breakdown_torque_ratio) or UNKNOWN

    @property
    def source(self) -> str:
        return "own_motor" if self.own else "stand_in_motor"


@dataclass(frozen=True, slots=True, eq=False)
class Motors:
    # In order of power.
    standard: Sequence[StandardMotor] = ()
    # By series.
    own: Mapping[str, Sequence[OwnMotor]] = field(default_factory=dict)
    # The least efficiency in per cent, by class and poles, along the power.
    efficiencies: Mapping[tuple[str, int], Curve] = field(default_factory=dict)
    _fitted: dict[tuple[Kind, int | None], Fitted] = field(default_factory=dict, init=False)

    def kind(self, unit: "Unit") -> Kind:
        implied_poles = poles_of_a_rating(unit.ratio * unit.speed_rpm) if unit.ratio else 0
        has_its_own = unit.series in self.own
        return Kind(
            power_kw=unit.motor_power_kw,
            poles=unit.poles or implied_poles,
            series=unit.series if has_its_own else "",
            motor_type=unit.motor_type if has_its_own else "",
        )

    def fitted(self, kind: Kind, wanted_poles: int | None) -> Fitted:
        key = (kind, wanted_poles)
        if key not in self._fitted:
            self._fitted[key] = self._fit(kind, wanted_poles)
        return self._fitted[key]

    @cites(MANUAL.at("methods/motor.md: 1. Which motor"))
    def _fit(self, kind: Kind, wanted_poles: int | None) -> Fitted:
        own = self._own(kind)
        # A rating's speed holds for one number of poles, so what the catalogue knows goes first.
        listed_poles = {motor.poles for motor in own}
        known_poles = kind.poles or (min(listed_poles) if len(listed_poles) == 1 else wanted_poles)
        poles = known_poles or USUAL_POLES
        # Of several motors that the rating cannot tell apart, none is known to be its own.
        matching = [motor for motor in own if motor.poles == poles]
        motor = matching[0] if len(matching) == 1 else self._standard(kind, poles)
        slowest = motor if known_poles else self._standard(kind, max(POLES))
        return Fitted(
            motor=motor,
            poles_assumed=not known_poles,
            figures=_figures(motor, slowest, poles),
            poles_only_requested=bool(known_poles) and not (kind.poles or poles in listed_poles),
        )

    def _standard(self, kind: Kind, poles: int) -> Motor | None:
        return next_motor_up(self.standard, kind.power_kw, poles)

    def _own(self, kind: Kind) -> list[OwnMotor]:
        """Those of the rating's power and motor type; failing that, those that name no type."""
        of_the_series = self.own.get(kind.series, ())
        motors = [motor for motor in of_the_series if motor.power_kw == kind.power_kw]
        if not kind.motor_type:
            return motors
        name = kind.motor_type.casefold()
        named = [motor for motor in motors if motor.motor_type.casefold() == name]
        return named or [motor for motor in motors if not motor.motor_type]


def _figures(motor: Motor | None, slowest: Motor | None, poles: int) -> MotorFigures[float]:
    def stated(of: Motor | None, name: str) -> float:
        """Unknown without a motor, and where the motor lacks the figure."""
        return getattr(of, name, None) or UNKNOWN

    breakdown_ratio = stated(motor, "breakdown_torque_ratio")
    return MotorFigures(
        poles=poles,
        speed_rpm=stated(motor, "speed_rpm"),
        least_speed_rpm=stated(slowest, "speed_rpm"),
        inertia_kgm2=stated(motor, "inertia_kgm2"),
        torque_ratio=lesser(stated(motor, "start_torque_ratio"), breakdown_ratio),
        current_ratio=stated(motor, "start_current_ratio"),
        no_load_starts_per_hour=stated(motor, "no_load_starts_per_hour"),
        brake_torque_nm=stated(motor, "brake_torque_nm"),
    )
