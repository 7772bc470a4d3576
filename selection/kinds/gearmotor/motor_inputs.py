"""What a gearmotor's selection asks about starting, stopping, the motor and the order."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from calculations.gearmotor.request import (
    ORDER_DETAILS,
    PROTECTION_CLASSES,
    SUPPLY_FREQUENCY_HZ,
    TEMPERATURE_CLASSES,
    VOLTAGE_V,
    Request,
)
from calculations.loads.load import with_inertia
from catalogue import choices
from selection.inputs import Choice, Flag, Group, Values, number_for, number_in, taken
from selection.kinds import load
from selection.kinds.applications.inputs import WHEELS

INERTIA = replace(
    number_for(with_inertia, "inertia_kgm2", _("load's inertia")),
    name="load_inertia_kgm2",
    help=_("At the driven shaft. It adds to a moving mass; for a turntable, give the whole."),
)
STARTING = (
    Choice(
        "supply",
        _("supply"),
        default="mains",
        options={"mains": _("mains"), "inverter": _("inverter")},
    ),
    number_for(Request, "ramp_s", _("ramp time")),
    load.speed_input("min_output_speed_rpm", _("lowest speed")),
    Flag("forced_cooling", _("forced cooling")),
    Flag("brake", _("brake"), default=None, blank=_("If the load needs one")),
    number_for(
        Request,
        "brake_torque_nm",
        _("brake torque at the motor"),
        help=_("Not at the output. Leave it empty to get the range that passes."),
    ),
    number_for(Request, "backstop_torque_nm", _("backstop's torque at the output")),
)
MOTOR = (
    number_for(Request, "motor_poles", _("poles")),
    number_for(Request, "days_per_year", _("days a year")),
    Choice(
        "efficiency_class",
        _("efficiency class"),
        options=dict(choices.EfficiencyClass.choices),
        blank=_("The least that the EU allows"),
    ),
    number_for(
        Request,
        "energy_price_per_kwh",
        _("price of a kWh"),
        help=_("The costs come out in its currency."),
    ),
)
ORDER = (
    number_in(VOLTAGE_V, "voltage_v", _("voltage")),
    number_in(SUPPLY_FREQUENCY_HZ, "supply_frequency_hz", _("mains frequency")),
    Choice(
        "protection_class",
        _("protection class"),
        options={name: name for name in PROTECTION_CLASSES},
    ),
    Flag("outdoors", _("outdoors")),
    Flag("dusty", _("in dust")),
    load.EX_ZONE,
    Choice(
        "temperature_class",
        _("temperature class"),
        options={name: name for name in TEMPERATURE_CLASSES},
    ),
)
GROUPS = (
    Group(_("Starting, inverter and brake"), (INERTIA, *STARTING, *WHEELS), folded=True),
    Group(_("Motor and energy"), MOTOR, folded=True),
    Group(_("Order details"), ORDER, folded=True),
)
_AS_GIVEN = [each.name for each in (*STARTING, *MOTOR)]


def read_motor(values: Values) -> Values:
    """The request's fields for all this."""
    order = {name: values[name] for name in ORDER_DETAILS if values.get(name)}
    return taken(values, *_AS_GIVEN) | {"order": order}
