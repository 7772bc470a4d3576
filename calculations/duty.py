"""How hard a drive works: the driven machine, what drives it, and for how long."""

from dataclasses import dataclass
from typing import Annotated

from calculations.left_out import assumed
from calculations.references import BROCHURE, cites
from calculations.refusals import Between, OneOf, check_fields
from calculations.sheet import Origin, Sheet

# From the lightest to the heaviest.
LOAD_CLASSES = ("I", "II", "III", "IV", "V", "VI")
LIGHTEST_CLASS = "I"
DRIVERS = ("electric_motor", "multi_cylinder_engine", "single_cylinder_engine")
MOST_HOURS = 24
EX_ZONES = ("1", "2", "21", "22")


@dataclass(frozen=True, slots=True)
class Machine:
    code: str
    name_en: str
    name_hu: str
    load_class: str
    belt_duty: str
    # Above this power the belt duty is one step heavier.
    heavier_belt_duty_above_kw: float | None = None
    torque_curve: str = "constant"
    lifts_load: bool = False
    # More names for it, separated by semicolons.
    synonyms: str = ""
    origin: str = Origin.PRINTED

    @property
    def names(self) -> list[str]:
        """The English name, the Hungarian one, and then the synonyms."""
        synonyms = [name.strip() for name in self.synonyms.split(";")]
        return [self.name_en, self.name_hu, *filter(None, synonyms)]


@dataclass(frozen=True, slots=True)
class Duty:
    machine: Machine | None = None
    # It goes before the machine's own class.
    load_class: Annotated[str | None, OneOf(LOAD_CLASSES)] = None
    driver: Annotated[str, OneOf(DRIVERS)] = "electric_motor"
    hours_per_day: Annotated[float, Between(0.01, MOST_HOURS)] = assumed(8)
    # Large masses that start on the mains raise the class to this one, whatever the machine.
    least_load_class: Annotated[str, OneOf(LOAD_CLASSES)] = LIGHTEST_CLASS
    # The explosion zone that the drive stands in.
    ex_zone: Annotated[str | None, OneOf(EX_ZONES)] = None

    def __post_init__(self) -> None:
        check_fields(self)

    @property
    def torque_curve(self) -> str:
        return self.machine.torque_curve if self.machine else "constant"

    @property
    def stated_load_class(self) -> str:
        """The request's, or the machine's, or else the lightest."""
        return self.load_class or (self.machine.load_class if self.machine else LIGHTEST_CLASS)

    @cites(BROCHURE.at("Munkagép üzemmódok"))
    def settle_load_class(self, sheet: Sheet) -> str:
        """The class to size for. The sheet says when it is assumed, or is not the machine's."""
        usual = self.machine.load_class if self.machine else None
        load_class = self.load_class or usual
        if is_heavier(self.least_load_class, load_class or LIGHTEST_CLASS):
            load_class = self.least_load_class
            sheet.warn("class_raised_by_inertia", raised=load_class)
        elif load_class is None:
            load_class = LIGHTEST_CLASS
            sheet.warn("load_class_assumed")
        elif usual and load_class != usual:
            sheet.warn("load_class_overridden", given=load_class, usual=usual)
        elif self.machine and self.machine.origin == Origin.PROVISIONAL and not self.load_class:
            sheet.warn("machine_model_labelled", usual=usual)
        sheet.values["load_class"] = load_class
        return load_class


def is_heavier(load_class: str, other: str) -> bool:
    return LOAD_CLASSES.index(load_class) > LOAD_CLASSES.index(other)
