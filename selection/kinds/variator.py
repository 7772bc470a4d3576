"""Registers the belt variator and the flat-disc variator."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from calculations.flat_disc import FlatDisc, check_flat_disc
from calculations.sheet import Solution
from calculations.special_tables import TractionPair
from calculations.variator import BeltLimits, BeltVariator, variator_curves
from catalogue.choices import VariatorBelt
from catalogue.snapshot import Snapshot
from selection.drawing.curves import table_plot
from selection.inputs import Choice, Group, Values, number_for, taken
from selection.kinds.special import names_of
from selection.registry import CHECK, Calculator, Element, Figure, register

_ADJUSTED = {"driver": _("driving pulley"), "driven": _("driven pulley"), "both": _("both")}
_BELT = (
    Choice("adjusted", _("adjustable"), default="driver", options=_ADJUSTED, widget="switch"),
    number_for(BeltVariator, "speed_rpm", _("driving speed"), required=True),
    number_for(BeltVariator, "power_kw", _("power at top speed"), required=True),
    number_for(BeltVariator, "min_diameter_mm", _("smallest diameter"), required=True),
    number_for(BeltVariator, "max_diameter_mm", _("largest diameter"), required=True),
    number_for(
        BeltVariator,
        "fixed_diameter_mm",
        _("fixed pulley"),
        required=True,
        only_when=("adjusted", "driver", "driven"),
    ),
    Choice("belt", _("type"), default=VariatorBelt.WIDE.value, options=dict(VariatorBelt.choices)),
    number_for(
        BeltLimits, "permitted_pull_n", _("permitted belt pull"), help=_("From the belt's maker.")
    ),
)


def _rollers(snapshot: Snapshot) -> dict[str, str]:
    return names_of(snapshot.special.traction)


_DISC = (
    number_for(FlatDisc, "disc_radius_mm", _("running radius on the disc"), required=True),
    number_for(FlatDisc, "roller_radius_mm", _("roller's radius"), required=True),
    number_for(FlatDisc, "roller_width_mm", _("roller's width"), required=True),
    number_for(FlatDisc, "normal_force_n", _("pressing force"), required=True),
    number_for(FlatDisc, "friction", _("friction μ"), required=True),
    number_for(FlatDisc, "torque_nm", _("torque on the disc"), required=True),
    number_for(FlatDisc, "speed_rpm", _("driving speed"), required=True),
    Choice("roller_material", _("roller's material"), options=_rollers, blank=_("Any that holds")),
)


def _read_belt(snapshot: Snapshot, values: Values) -> tuple[BeltVariator, BeltLimits]:
    variator = BeltVariator(**taken(values, *BeltVariator._fields))
    variator.check()
    adjustable_pulleys = 2 if variator.adjusted == "both" else 1
    limits = BeltLimits(
        kind=snapshot.special.variators.get((values["belt"], adjustable_pulleys)),
        permitted_pull_n=values["permitted_pull_n"],
        belts=snapshot.belts,
    )
    return variator, limits


def _read_disc(snapshot: Snapshot, values: Values) -> tuple[FlatDisc, list[TractionPair]]:
    pairs = snapshot.special.traction.values()
    wanted = [each for each in pairs if values["roller_material"] in (None, each.code)]
    return FlatDisc(**taken(values, *FlatDisc._fields)), wanted


def _curves(solution: Solution) -> Iterator[Figure]:
    yield table_plot(solution, "curves", "setting_percent", "output_speed_rpm")
    yield table_plot(solution, "curves", "output_speed_rpm", "torque_nm")
    yield table_plot(solution, "curves", "output_speed_rpm", "power_kw")


register(
    Element(
        name="variator",
        title=_("Belt variator"),
        headline=("min_speed_rpm", "max_speed_rpm", "speed_range", "characteristic"),
        draw=_curves,
        labels={
            "belt_pull_n": _("belt pull"),
            "min_speed_rpm": _("lowest speed"),
            "max_speed_rpm": _("highest speed"),
            "characteristic": _("characteristic"),
            "curves": _("curves"),
            "setting_percent": _("setting"),
            "driver_diameter_mm": _("driving pulley"),
            "driven_diameter_mm": _("driven pulley"),
            "permitted_pull_n": _("permitted belt pull"),
        },
        checks={"speed_range": _("speed range"), "power": _("power"), "belt_pull": _("belt pull")},
        notes={
            "diameters_reversed": _("Must be above the smallest."),
            "no_variator_type": _("The catalogue has no figures for this type of variator."),
            "v_belt_stands_in": _(
                "The permitted pull is that of one narrow V-belt on these pulleys."
            ),
            "no_belt_for_the_pull": _(
                "No single V-belt of the catalogue takes this pull on these pulleys. Give the"
                " maker's permitted pull."
            ),
        },
        unchecked=_(
            "Not checked: service factors, wrap, the belt's length and life, the springs and the"
            " shafts."
        ),
        words={
            "constant_torque": _("constant torque"),
            "constant_power": _("constant power"),
            "mixed": _("in between"),
        },
    ),
    Calculator(
        mode=CHECK,
        name="variator",
        title=_("Belt variator"),
        summary=_("Range, speed, torque and power, with either pulley or both adjustable."),
        groups=(Group(_("Drive"), _BELT),),
        request=_read_belt,
        solve=lambda snapshot, given: variator_curves(*given),
        example={
            "adjusted": "both",
            "speed_rpm": 960,
            "power_kw": 2.2,
            "min_diameter_mm": 90,
            "max_diameter_mm": 225,
        },
        quotable=False,
    ),
)
register(
    Element(
        name="flat_disc",
        title=_("Flat-disc variator"),
        headline=(
            "offset_mm",
            "output_speed_rpm",
            "power_kw",
            "loss_w",
            "efficiency",
            "roller_material",
        ),
        names={"roller_material": _rollers},
        unchecked=_("Not checked: a reserve against slipping, heat, wear and the bearings."),
        labels={
            "slip_torque_nm": _("torque at slipping"),
            "offset_mm": _("rolling point's offset"),
            "loss_w": _("loss"),
            "roller_material": _("roller's material"),
            "contact_stress_mpa": _("contact stress"),
            "permitted_stress_mpa": _("permitted contact stress"),
        },
        checks={
            "slip": _("torque at slipping"),
            "contact_stress": _("contact stress"),
            "friction": _("friction μ"),
        },
        notes={
            "roller_over_centre": _("The roller reaches over the disc's centre."),
            "roller_flattened": _("The roller flattens too far for Hertz's formula."),
        },
    ),
    Calculator(
        mode=CHECK,
        name="flat_disc",
        title=_("Flat-disc variator"),
        summary=_("The rolling point, and the loss from geometric slip."),
        groups=(Group(_("Drive"), _DISC),),
        request=_read_disc,
        solve=lambda snapshot, given: check_flat_disc(*given),
        example={
            "disc_radius_mm": 120,
            "roller_radius_mm": 30,
            "roller_width_mm": 30,
            "normal_force_n": 2000,
            "friction": 0.3,
            "torque_nm": 60,
            "speed_rpm": 1440,
        },
        quotable=False,
    ),
)
