"""The words for the inputs that a request may leave out."""

from django.utils.translation import gettext_lazy as _

from catalogue import choices
from selection.registry import Assumable, Element, register

_UP_TO = _("up to {value}")
_DOWN_TO = _("down to {value}")
# Downhill, a smaller figure can be the worse one.
_AS_FAR_AS = _("with {value} too")
_NO_MORE = _("there is no reserve for more")
_NO_WORSE = _("there is no reserve for a worse figure")
_NO_LESS = _("there is no reserve for less")

_OF_THE_DUTY = {
    "load_class": Assumable(
        taken=_("load class {value}"),
        question=_("What machine is driven, and does it run evenly or with shocks?"),
        reach=_("up to class {value}"),
        no_further=_("there is no reserve for a heavier one"),
    ),
    "hours_per_day": Assumable(
        taken=_("{value} a day"),
        question=_("How many hours a day does it run?"),
        reach=_UP_TO,
        no_further=_NO_MORE,
    ),
    "starts_per_hour": Assumable(
        taken=_("{value} starts an hour"),
        question=_("How many times an hour does it start?"),
        reach=_("up to {value} starts"),
        no_further=_NO_MORE,
    ),
    "ambient_c": Assumable(
        taken=_("an ambient of {value}"),
        question=_("How hot does it get where the drive stands?"),
        reach=_UP_TO,
        no_further=_NO_MORE,
    ),
    "starting_torque": Assumable(
        taken=_("a normal starting torque"),
        question=_("Does the motor start with over twice its rated torque?"),
        reach=_("with a high one too"),
        no_further=_("there is no reserve for a high one"),
    ),
    "lubrication": Assumable(
        taken=_("adequate lubrication"),
        question=_("How is the chain lubricated?"),
        reach=_("with this too: {value}"),
        no_further=_("there is no reserve for a poorer one"),
    ),
    "ramp_s": Assumable(
        taken=_("a ramp of {value}"),
        question=_("How quickly must it reach its speed?"),
        reach=_DOWN_TO,
        no_further=_NO_LESS,
    ),
    "reversing": Assumable(
        taken=_("no reversing under load"), question=_("Does it change direction under load?")
    ),
}
_OF_THE_UNIT = {
    "radial_load_n": Assumable(
        taken=_("no load on the output shaft"),
        question=_(
            "Does the machine have its own bearings, or does it sit on the gearmotor's shaft?"
        ),
        reach=_("up to a radial load of {value}"),
        no_further=_("the maker gives no permitted load for it"),
    ),
    "speed_tolerance_percent": Assumable(
        taken=_("a speed tolerance of {value}"),
        question=_("How far may the speed differ from the one that you named?"),
        reach=_("with one of {value} too"),
        no_further=_NO_LESS,
    ),
    "output_shaft": Assumable(
        taken="{value}", question=_("In what position is the gearmotor mounted?")
    ),
    "load_inertia_kgm2": Assumable(
        taken=_("masses that suit the load class (the start is not checked)"),
        question=_("What is the inertia, or the mass, of what is moved?"),
    ),
}
_OF_THE_MACHINE = {
    "machine_efficiency": Assumable(
        taken=_("a machine efficiency of {value}"),
        question=_("What is the machine's own efficiency?"),
        reach=_DOWN_TO,
        no_further=_NO_LESS,
    ),
    "incline_deg": Assumable(
        taken=_("a level run"),
        question=_("Does it run level, or on a slope?"),
        reach=_("up to a slope of {value}"),
        no_further=_("there is no reserve for a slope"),
    ),
    "lift_m": Assumable(
        taken=_("no lift"),
        question=_("How high does it lift the material?"),
        reach=_("up to a lift of {value}"),
        no_further=_("there is no reserve for any"),
    ),
    "falls": Assumable(
        taken=_("one fall of rope"), question=_("On how many falls of rope does the load hang?")
    ),
    "rope_ends": Assumable(
        taken=_("one rope on the drum"),
        question=_("Does the drum wind one end of the rope, or both?"),
        reach=_("with two as well"),
        no_further=_("with two it needs another unit"),
    ),
    "wind_area_m2": Assumable(taken=_("no wind"), question=_("Does it travel outdoors?")),
    "adhesion": Assumable(
        taken=_("a wheel adhesion of {value}"),
        question=_("Can the rails or the floor be wet, oily or icy?"),
        reach=_DOWN_TO,
        no_further=_NO_LESS,
    ),
    "driven_share_percent": Assumable(
        taken=_("{value} of the weight on driven wheels"),
        question=_("How much of the weight rests on the driven wheels?"),
        reach=_DOWN_TO,
        no_further=_NO_LESS,
    ),
    "special_resistance_n": Assumable(
        taken=_("no drag of skirts or cleaners"),
        question=_(
            "Does the conveyor have skirts, belt cleaners or ploughs, and what is their drag?"
        ),
        reach=_("up to a drag of {value}"),
        no_further=_("there is no reserve for any"),
    ),
    "friction": Assumable(
        taken=_("a friction coefficient of {value}"),
        question=_("Is the conveyor clean and well aligned, or does it run in dust or cold?"),
        reach=_AS_FAR_AS,
        no_further=_NO_WORSE,
    ),
    "belt_mass_kg_m": Assumable(
        taken=_("a belt of {value}"),
        question=_("What does a metre of the conveyor's belt weigh?"),
        reach=_AS_FAR_AS,
        no_further=_NO_WORSE,
    ),
    "roller_mass_kg_m": Assumable(
        taken=_("rollers of {value}"),
        question=_("What do the turning parts of the rollers weigh, for each metre of conveyor?"),
        reach=_AS_FAR_AS,
        no_further=_NO_WORSE,
    ),
    "bulk_density_kg_m3": Assumable(
        taken=_("a bulk density of {value}"),
        question=_("What material is conveyed, and what is its bulk density?"),
        reach=_DOWN_TO,
        no_further=_NO_LESS,
    ),
}

register(
    Element(
        name="assumptions",
        title=_("Assumptions"),
        assumable=_OF_THE_DUTY | _OF_THE_UNIT | _OF_THE_MACHINE,
        words={
            "output_shaft_horizontal": _("a horizontal output shaft (position M1)"),
            "output_shaft_vertical": _("a vertical output shaft"),
            **{f"lubrication_{code}": text for code, text in choices.LubricationState.choices},
        },
    )
)
