from django.utils.translation import gettext_lazy as _

from calculations.gearmotor.request import ORDER_DETAILS
from catalogue import choices
from selection.kinds.gearmotor import motor_texts
from selection.kinds.gearmotor.inverter_plots import draw_inverter_duty
from selection.registry import Element

ELEMENT = Element(
    name="gearmotor",
    title=_("Gearmotor"),
    headline=(
        "drives",
        "motor_power_kw",
        "output_speed_rpm",
        "working_speed_rpm",
        "frequency_hz",
        "output_torque_nm",
        "unit_service_factor",
        "service_factor",
    ),
    listed_with=("energy_kwh_year", "energy_cost_year"),
    draw=draw_inverter_duty,
    panels={
        _("Unit"): (
            "maker",
            "series",
            "size",
            "mounting",
            "output_shaft",
            "shaft_points",
            "ratio",
            "motor_type",
            "output_shaft_mm",
            "unit_mass_kg",
        ),
        _("Motor"): (
            "motor_data",
            "motor_frame",
            "motor_poles",
            "motor_speed_rpm",
            "motor_current_a",
            "efficiency_class",
        ),
        _("Duty"): (
            "load_class",
            "reversing",
            "load_torque_nm",
            "load_power_kw",
            "required_torque_nm",
            "required_power_kw",
        ),
        _("Starting"): (
            "load_inertia_kgm2",
            "mass_acceleration_factor",
            "start_time_s",
            "start_distance_mm",
            "start_angle_deg",
            "permitted_starts_per_hour",
        ),
        _("Inverter"): (
            "min_frequency_hz",
            "available_torque_nm",
            "ramp_torque_nm",
            "rms_torque_nm",
            "forced_cooling",
            "feedback_power_kw",
        ),
        _("Holding and stopping"): (
            "holding_torque_nm",
            "min_brake_torque_nm",
            "max_brake_torque_nm",
            "brake_torque_nm",
            "stop_torque_nm",
            "stop_time_s",
            "stop_distance_mm",
            "stop_angle_deg",
            "stop_heat_kj",
        ),
        _("Energy"): (
            "energy_kwh_year",
            "energy_cost_year",
            "ie4_saving_kwh_year",
            "ie4_saving_cost_year",
        ),
        _("Order details"): ORDER_DETAILS,
    },
    labels={
        **motor_texts.LABELS,
        "maker": _("maker"),
        "output_speed_rpm": _("rated speed"),
        "series": _("series"),
        "size": _("size"),
        "mounting": _("mounting"),
        "motor_type": _("motor type"),
        "unit_mass_kg": _("mass"),
        "output_shaft_mm": _("output shaft diameter"),
        "unit_service_factor": _("unit's service factor"),
        "service_factor": _("required service factor"),
        "least_service_factor": _("least service factor"),
        "output_shaft": _("output shaft"),
        "shaft_points": _("shaft points"),
        "reversing": _("reverses under load"),
        "reversing_factor": _("factor for reversing under load"),
        "drum_load_factor": _("load on a belt's drum over its pull"),
        "f1": _("load factor"),
        "f2": _("running time factor"),
        "f3": _("starting factor"),
        "f4": _("duty cycle factor"),
        "f5": _("ambient factor"),
        "fz": _("transmission element factor"),
        "mechanical_factor": _("mechanical factor"),
        "thermal_factor": _("thermal factor"),
        "output_torque_nm": _("rated torque"),
        "motor_power_kw": _("motor power"),
        "gear_reserve": _("gear reserve"),
        "working_torque_nm": _("load torque at the unit's speed"),
        "working_power_kw": _("load power at the unit's speed"),
        "mechanical_power_kw": _("power for strength"),
        "thermal_power_kw": _("power for heat"),
        "sizing_factor": _("sizing factor"),
        "required_torque_nm": _("required torque"),
        "required_power_kw": _("required motor power"),
        "best_efficiency_percent": _("best efficiency"),
        "best_output_kw": _("most that the motor can deliver"),
        "heating_power_kw": _("power taken in, for heat"),
        "thermal_limit_kw": _("thermal power"),
        "element_pull_n": _("pull of what is on the shaft"),
        "max_radial_load_n": _("permitted radial load"),
    },
    checks={
        **motor_texts.CHECKS,
        "torque": _("torque"),
        "motor_power": _("motor power"),
        "losses": _("power after losses"),
        "shaft_load": _("shaft load"),
        "starting_torque": _("starting torque"),
        "ambient": _("ambient temperature"),
        "mounting": _("mounting"),
        "mounting_position": _("mounting position"),
        "option": _("option"),
        "holding_brake": _("holding brake"),
        "heat": _("heat"),
        "coupling": _("coupling"),
    },
    notes={
        **motor_texts.NOTES,
        "machine_has_no_drum": _(
            "Only a load that is given by a machine with a drum or wheel has a known pull. Give "
            "the radial load instead."
        ),
        "drum_may_drive_a_belt": _(
            "A drum that drives a belt by friction bears {factor} times the pull, which is too "
            "much. Give the radial load instead of the drum."
        ),
        "weight_on_the_drum": _(
            "The shaft also carries the weight that rests or hangs on this wheel. Give the radial "
            "load."
        ),
        "too_slow_to_deliver": _(
            "Over {percent} % slow, this machine may not deliver what it should. If the customer "
            "accepts this speed, give the speed tolerance."
        ),
        "smaller_but_off_speed": _("Smaller, but further from the wanted speed."),
        "pull_needed": _("Give its pitch diameter, or the radial load."),
        "element_needed": _("Say whether this is a sprocket, a pulley or a pinion."),
        "order_detail_not_checked": _("The order detail {field} is passed on, but not checked."),
        "only_for_a_sprocket": _("Applies only to a sprocket."),
        "only_on_an_inverter": _("Applies only on an inverter."),
        "only_for_running_back": _(
            "A backstop serves only for a load that runs back, and is never lowered."
        ),
        "over_the_output_speed": _("Must not exceed the output speed."),
        "odd_poles": _("A motor has 2, 4, 6 or 8 poles."),
        "mains_frequencies": _("Give 50 or 60 Hz."),
        # Solutions that version 0.1 stored have it.
        "load_can_run_away": _(
            "The load can run away, so the unit needs a brake. The catalogue gives no brake "
            "torque: have the maker confirm it."
        ),
        "paired_with_a_motor": _(
            "The maker does not list this gearmotor: it is derived from a gear unit and a motor. "
            "Confirm that the motor fits the unit's input."
        ),
        "series_limits_assumed": _(
            "The series' limits are provisional, not the maker's: {low} to {high} °C, and {ratio}"
            " times the rated torque at a start."
        ),
        "heat_not_checked": _(
            "Heat was not checked. At an efficiency of {percent} %, the gears run hot, and the"
            " catalogue has no thermal power for them."
        ),
        "efficiency_implied": _(
            "The catalogue states no efficiency, and this rating implies at least {percent} %. If "
            "it is a worm gear, ask the maker for its thermal power."
        ),
        "vertical_shaft": _("The maker asks to be consulted about a vertical output shaft."),
        "rigid_coupling": _("The shaft may not carry a rigid coupling. Use a flexible one."),
        "pauses_not_credited": _(
            "The pauses are not credited: f4 needs a cycle of at most {minutes} minutes."
        ),
        "high_starting_torque": _(
            "The ratings allow for {ratio} times the rated torque at starting. Ask the maker."
        ),
        "ambient_range": _("The ratings hold from {low} to {high} °C. Ask the maker."),
        "mounting_not_built": _("The series is not built with this mounting."),
        "mountings_not_listed": _(
            "The catalogue lists no mountings for this series. Confirm the mounting when ordering."
        ),
        "option_not_listed": _(
            "The catalogue does not list the option “{option}” for this series."
        ),
        "second_speed_not_rated": _(
            "The rating is for one speed. Have the maker confirm the Dahlander motor's other one."
        ),
        "over_top_speed_figure": _("That is more than the shaft bears even at a lower speed."),
        "over_larger_frame": _("That is more than even the next larger frame bears."),
        "no_radial_figure": _("The maker gives no permitted load for this shaft at this speed."),
        "no_efficiency": _("The catalogue states no efficiency, so the losses are unknown."),
        "no_room_for_losses": _(
            "Even at an efficiency of {percent} %, the motor would be overloaded."
        ),
        "marginal": _("Marginal: the reserve is under {percent} %. A stronger unit is advisable."),
        "oversized_motor": _(
            "The {motor} kW motor is over three times the {needed} kW that is needed. It runs "
            "inefficiently, and in a jam it can break the machine."
        ),
        "next_stronger": _("The next stronger unit."),
        "nothing_stronger": _("The catalogue has no stronger unit near this speed."),
        "nearest_speed": _("Nearest to the wanted speed."),
        "smaller_if_confirmed": _("Smaller, if its open points are confirmed."),
        "lower_the_load": _("{article} would carry a load of up to {torque} Nm in this duty."),
        "accept_speed": _(
            "{article} is strong enough, at {speed}/min. It needs a speed tolerance of {percent} %."
        ),
        "slower_does_less": _(
            "At that speed a fan, pump or impeller does only {percent} % of its work."
        ),
        "lower_the_shaft_load": _(
            "{article} needs Fr + 2·Fa of at most {load} N. An outboard bearing would relieve it."
        ),
        "enlarge_the_wheel": _("{article} needs a pitch diameter of at least {diameter} mm."),
        "slower_on_request": _("The maker builds series {series} down to {speed}/min on request."),
    },
    sources={
        **motor_texts.SOURCES,
        "gearmotor_method": _("Maker's selection guide"),
        "continuous_duty": _("Taken as continuous duty"),
        "no_reserve": _("The rating has no reserve"),
        "series_data": _("Series data"),
        "radial_table": _("Radial load table"),
    },
    words={
        **motor_texts.WORDS,
        "gearmotor": _("gearmotor"),
        "option": _("option"),
        "vertical": _("vertical"),
        "up": _("up"),
        "down": _("down"),
        **dict(choices.MountingKind.choices),
    },
)
