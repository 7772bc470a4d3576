"""Gearmotor products and their service factors."""

from django.core.validators import MaxValueValidator, RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from calculations.numbers import plain
from catalogue.choices import BandedFactor, Driver, LoadClass, MountingKind, PullingElement
from catalogue.models.base import BY_CLASS_AND_DRIVER, SOURCED, Retirable, Row, SourcedRow
from catalogue.models.fields import OPEN_BAND_HELP, Count, Positive, Quantity, identified_by, one_of
from catalogue.naming import local_name


def _efficiency() -> "Positive[float | None, float | None]":
    return Positive(_("efficiency"), null=True, blank=True, validators=[MaxValueValidator(100)])


def _thermal_power() -> "Positive[float | None, float | None]":
    explained = _("The most that the gear unit takes in without overheating.")
    return Positive(_("thermal power"), null=True, blank=True, help_text=explained)


class Maker(Row):
    name = models.CharField(_("name"), max_length=100, unique=True)

    class Meta:
        verbose_name = _("maker")
        verbose_name_plural = _("makers")

    def __str__(self) -> str:
        return self.name


class Series(SourcedRow, Retirable):
    # Those that have a default where the maker gives none.
    LIMITS = ("min_ambient_c", "max_ambient_c", "max_starting_torque_ratio")

    name = models.CharField(_("name"), max_length=60, unique=True)
    maker = models.ForeignKey(Maker, models.PROTECT, null=True, blank=True, verbose_name=_("maker"))
    best_efficiency_percent = Positive(
        _("best efficiency"),
        null=True,
        blank=True,
        validators=[MaxValueValidator(100)],
        help_text=_("If empty, the highest that another series states stands in for it."),
    )
    min_ambient_c = Quantity(_("lowest ambient"), default=0)
    max_ambient_c = Quantity(_("highest ambient"), default=40)
    max_starting_torque_ratio = Positive(_("starting torque over rated torque"), default=1.8)
    lowest_speed_on_request_rpm = Positive(_("lowest speed on request"), null=True, blank=True)

    class Meta:
        verbose_name = _("gearmotor series")
        verbose_name_plural = _("gearmotor series")
        constraints = [
            *SOURCED,
            models.CheckConstraint(
                condition=models.Q(best_efficiency_percent__lte=100), name="series_efficiency"
            ),
            models.CheckConstraint(
                condition=models.Q(min_ambient_c__lt=models.F("max_ambient_c")),
                name="series_ambient_range",
                violation_error_message=_("The lowest ambient must be under the highest."),
            ),
        ]

    def __str__(self) -> str:
        return self.name


class Frame(Row):
    series = models.ForeignKey(Series, models.PROTECT, verbose_name=_("series"))
    size = models.CharField(_("size"), max_length=40)
    output_shaft_mm = Positive(
        _("output shaft diameter"),
        null=True,
        blank=True,
        help_text=_("If empty, it is estimated from the torque, and results ask to confirm it."),
    )

    class Meta:
        verbose_name = _("frame size")
        verbose_name_plural = _("frame sizes")
        constraints = [identified_by("series", "size")]

    def __str__(self) -> str:
        return f"{self.series} {self.size}"


class Rating(SourcedRow, Retirable):
    frame = models.ForeignKey(Frame, models.PROTECT, verbose_name=_("frame size"))
    output_speed_rpm = Positive(_("output speed"))
    output_torque_nm = Positive(_("rated torque"))
    motor_power_kw = Positive(_("motor power"))
    gear_reserve = Positive(_("gear reserve fB"), null=True, blank=True)
    ratio = Positive(_("ratio"), null=True, blank=True)
    motor_type = models.CharField(_("motor type"), max_length=40, blank=True)
    max_radial_load_n = Positive(_("permitted radial load"), null=True, blank=True)
    mass_kg = Positive(_("mass"), null=True, blank=True)
    efficiency_percent = _efficiency()
    thermal_power_kw = _thermal_power()
    poles = Count(_("poles"), null=True, blank=True)

    class Meta:
        verbose_name = _("gearmotor")
        verbose_name_plural = _("gearmotors")
        indexes = [models.Index(fields=["output_speed_rpm", "output_torque_nm"])]
        constraints = [
            *SOURCED,
            identified_by(
                "frame", "output_speed_rpm", "motor_power_kw", "motor_type", optional=("ratio",)
            ),
        ]

    def __str__(self) -> str:
        return f"{self.frame}, {plain(self.output_speed_rpm)}/min, {plain(self.motor_power_kw)} kW"


class GearUnit(SourcedRow, Retirable):
    """One without a motor, at one input speed. The snapshot pairs it with motors."""

    frame = models.ForeignKey(Frame, models.PROTECT, verbose_name=_("frame size"))
    ratio = Positive(_("ratio"))
    input_speed_rpm = Positive(_("input speed"))
    output_speed_rpm = Positive(_("output speed"), null=True, blank=True)
    output_torque_nm = Positive(_("rated torque"))
    max_input_power_kw = Positive(_("permitted input power"), null=True, blank=True)
    efficiency_percent = _efficiency()
    thermal_power_kw = _thermal_power()
    max_radial_load_n = Positive(_("permitted radial load"), null=True, blank=True)

    class Meta:
        verbose_name = _("gear unit without a motor")
        verbose_name_plural = _("gear units without motors")
        constraints = [*SOURCED, identified_by("frame", "ratio", "input_speed_rpm")]

    def __str__(self) -> str:
        return f"{self.frame}, i {plain(self.ratio)}, {plain(self.input_speed_rpm)}/min"


class RadialLoad(SourcedRow):
    frame = models.ForeignKey(Frame, models.PROTECT, verbose_name=_("frame size"))
    output_speed_rpm = Positive(_("output speed"))
    max_radial_load_n = Positive(_("permitted radial load"))

    class Meta:
        verbose_name = _("radial load limit")
        verbose_name_plural = _("radial load limits")
        constraints = [*SOURCED, identified_by("frame", "output_speed_rpm")]

    def __str__(self) -> str:
        return f"{self.frame}, {plain(self.output_speed_rpm)}/min"


class Mounting(Row):
    series = models.ForeignKey(Series, models.PROTECT, verbose_name=_("series"))
    kind = models.CharField(_("mounting"), max_length=10, choices=MountingKind)
    designation_pattern = models.CharField(
        _("designation pattern"),
        max_length=80,
        help_text=_("{series}, {size} and {speed} stand for the unit's own."),
        validators=[
            RegexValidator(
                r"^(?=.*\{size\})(?=.*\{speed\})", _("The pattern needs {size} and {speed}.")
            )
        ],
    )

    class Meta:
        verbose_name = _("mounting")
        verbose_name_plural = _("mountings")
        constraints = [identified_by("series", "kind"), one_of("kind", MountingKind)]

    def __str__(self) -> str:
        return f"{self.series}, {self.get_kind_display()}"


class Option(Row, Retirable):
    series = models.ForeignKey(Series, models.PROTECT, verbose_name=_("series"))
    code = models.SlugField(
        _("code"),
        max_length=40,
        help_text=_(
            "A selection looks for brake, backstop, forced_cooling, 60_hz, and codes such as "
            "500_v, ip66, ie4 and ex_1_t4."
        ),
    )
    name_en = models.CharField(_("English name"), max_length=80)
    name_hu = models.CharField(_("Hungarian name"), max_length=80)

    class Meta:
        verbose_name = _("option")
        verbose_name_plural = _("options")
        constraints = [identified_by("series", "code")]

    def __str__(self) -> str:
        return f"{self.series}, {local_name(self.name_en, self.name_hu)}"


class LoadFactor(SourcedRow):
    load_class = models.CharField(_("load class"), max_length=3, choices=LoadClass)
    driver = models.CharField(_("driver"), max_length=24, choices=Driver)
    f1 = Positive("f1")

    class Meta:
        verbose_name = _("gearmotor factor f1")
        verbose_name_plural = _("gearmotor factor f1")
        constraints = BY_CLASS_AND_DRIVER

    def __str__(self) -> str:
        return f"f1: {self.load_class}, {self.get_driver_display()}"


class FactorBand(SourcedRow):
    """A band starts where the one below it ends, so bands can neither overlap nor leave a gap."""

    factor = models.CharField(_("factor"), max_length=2, choices=BandedFactor)
    up_to_and_including = Quantity(
        _("up to and including"), null=True, blank=True, help_text=OPEN_BAND_HELP
    )
    value = Positive(_("value"))

    class Meta:
        verbose_name = _("gearmotor factor f2–f5")
        verbose_name_plural = _("gearmotor factors f2–f5")
        constraints = [
            *SOURCED,
            identified_by("factor", optional=("up_to_and_including",)),
            one_of("factor", BandedFactor),
        ]

    def __str__(self) -> str:
        bound = self.up_to_and_including
        return f"{self.factor} ≤ {'∞' if bound is None else plain(bound)}"


class OverhungFactor(SourcedRow):
    element = models.CharField(_("on the shaft"), max_length=16, choices=PullingElement)
    teeth_up_to_and_including = Positive(
        _("teeth, up to and including"), null=True, blank=True, help_text=OPEN_BAND_HELP
    )
    fz = Positive("fz")

    class Meta:
        verbose_name = _("gearmotor factor fz")
        verbose_name_plural = _("gearmotor factor fz")
        constraints = [
            *SOURCED,
            identified_by("element", optional=("teeth_up_to_and_including",)),
            one_of("element", PullingElement),
        ]

    def __str__(self) -> str:
        return f"fz: {self.get_element_display()}"
