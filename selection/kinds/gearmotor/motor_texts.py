from django.utils.translation import gettext_lazy as _

LABELS = {
    "motor_data": _("motor data"),
    "motor_frame": _("motor frame"),
    "motor_poles": _("poles"),
    "motor_speed_rpm": _("motor speed"),
    "motor_current_a": _("rated current"),
    "efficiency_class": _("efficiency class"),
    "motor_efficiency_percent": _("motor's efficiency"),
    "motor_loss_kw": _("motor's loss, estimated"),
    "energy_kwh_year": _("energy a year"),
    "energy_cost_year": _("energy cost a year"),
    "ie4_saving_kwh_year": _("IE4 saves over IE3 a year"),
    "ie4_saving_cost_year": _("cost that IE4 saves a year"),
    "rotor_inertia_kgm2": _("rotor's inertia"),
    "load_energy_nm": _("J·ω² of the load"),
    "rotor_energy_nm": _("J·ω² of the rotor"),
    "mass_acceleration_factor": _("mass acceleration factor"),
    "motor_load": _("motor's load over its rating"),
    "run_up_torque_ratio": _("run-up torque over rated torque"),
    "start_time_s": _("starting time"),
    "start_distance_mm": _("starting distance"),
    "start_angle_deg": _("angle that the gearmotor turns in a start"),
    "start_rate_m_s2": _("acceleration"),
    "no_load_starts_per_hour": _("starts an hour without load"),
    "start_current_ratio": _("starting current over rated current"),
    "starts_margin": _("margin on estimated starts"),
    "permitted_starts_per_hour": _("permitted starts"),
    "working_speed_rpm": _("working speed"),
    "frequency_hz": _("frequency"),
    "min_frequency_hz": _("frequency at the lowest speed"),
    "available_torque_nm": _("available torque"),
    "lowest_frequency_hz": _("inverter's lowest frequency"),
    "highest_frequency_hz": _("inverter's highest frequency"),
    "inverter_overload": _("overload on a ramp"),
    "self_cooled_from_hz": _("lowest frequency without forced cooling"),
    "forced_cooling": _("forced cooling"),
    "ramp_s": _("ramp time"),
    "inertia_torque_nm": _("torque for the masses"),
    "ramp_torque_nm": _("torque on the ramp"),
    "running_s": _("running time in a cycle"),
    "pause_s": _("pause in a cycle"),
    "rms_torque_nm": _("RMS torque"),
    "rms_demand_nm": _("RMS torque at this ambient"),
    "feedback_power_kw": _("power fed back, at most"),
    "brake_safety": _("brake torque over static torque"),
    "holding_torque_nm": _("torque to hold at the output"),
    "gear_ratio": _("ratio"),
    "least_ratio": _("ratio as for eight poles"),
    "brake_torque_nm": _("brake torque at the motor"),
    "output_brake_torque_nm": _("brake torque at the output"),
    "required_brake_torque_nm": _("least brake torque at the motor"),
    "min_brake_torque_nm": _("least brake torque at the motor"),
    "max_brake_torque_nm": _("greatest brake torque at the motor"),
    "overhauling_torque_nm": _("torque that holds the load back"),
    "stop_torque_nm": _("torque on the gears in a stop"),
    "stop_time_s": _("stopping time"),
    "stop_distance_mm": _("stopping distance"),
    "stop_angle_deg": _("angle that the gearmotor turns in a stop"),
    "stop_rate_m_s2": _("deceleration"),
    "stop_heat_kj": _("heat of a stop"),
    "voltage_v": _("voltage"),
    "supply_frequency_hz": _("mains frequency"),
    "protection_class": _("protection class"),
    "outdoors": _("outdoors"),
    "dusty": _("in dust"),
    "ex_zone": _("explosion zone"),
    "temperature_class": _("temperature class"),
}
CHECKS = {
    "mass_acceleration": _("mass acceleration factor"),
    "starts": _("starts an hour"),
    "wheel_slip": _("wheel slip"),
    "frequency": _("frequency"),
    "min_frequency": _("lowest frequency"),
    "ramp_torque": _("torque on the ramp"),
    "ramp_on_gears": _("gears on the ramp"),
    "rms_torque": _("RMS torque"),
    "breakaway": _("starting torque on the inverter"),
    "cycle": _("two ramps in a cycle"),
    "backstop": _("backstop"),
    "motor_poles": _("poles"),
    "supply_frequency": _("mains frequency"),
    "voltage": _("voltage"),
    "protection": _("protection class"),
    "efficiency_class": _("efficiency class"),
    "driver": _("driver"),
    "second_speed": _("second speed"),
    "overhauling": _("holding back downhill"),
    "brake_size": _("brake for this motor"),
    "brake_for_the_load": _("brake for this load"),
    "stop_on_gears": _("gears in a stop"),
    "brake_skid": _("wheels in a stop"),
    "brake_work": _("brake's work"),
}
NOTES = {
    "stand_in_motor": _(
        "The maker's motor data are not in the catalogue, so a standard motor stands in."
    ),
    "stand_in_motor_poles_assumed": _(
        "A standard motor stands in for the maker's, and four poles are assumed."
    ),
    "start_not_checked": _("Starting was not checked, because the load's inertia is not given."),
    "inertia_needed": _(
        "Above {starts} starts an hour, starting must be checked. Give the load's inertia."
    ),
    "no_motor_data": _("The catalogue lacks the motor data for this check."),
    "large_masses": _(
        "Ask the maker. A larger motor only starts more violently; an inverter starts gently."
    ),
    "wheels_slip": _(
        "The wheels may slip in a start on the mains. An inverter's ramp prevents it."
    ),
    "lengthen_the_ramp": _("The wheels may slip. Lengthen the ramp."),
    "starts_estimated": _(
        "The limit is an estimate, which decides only under {low} % and over {high} %. Ask the "
        "maker."
    ),
    "rated_for_starts": _("The ratings hold for {starts} starts an hour."),
    "has_poles": _("The motor has {poles} poles."),
    "brake_not_known": _(
        "The load can run away, and the brake's torque is not known. Give it, at the motor."
    ),
    "brake_or_backstop": _(
        "The load can run back. Give the torque of a brake at the motor, or of a backstop."
    ),
    "brake_as_for_eight_poles": _(
        "The motor's poles are not known, so the brake is checked as for eight. Give the poles."
    ),
    "backstop_one_way": _("With a backstop, the machine must never be driven backwards."),
    "stop_without_delay": _("The stop does not include the time that the brake takes to close."),
    "brake_skids": _(
        "The brake stops harder than the wheels can grip, so they skid and the stop is longer. "
        "Choose a weaker brake."
    ),
    "brake_too_strong": _(
        "A brake of {torque} Nm is over {times} times the motor's rated torque. Was that figure "
        "meant at the output? This field is for the brake itself, at the motor."
    ),
    "brake_range": _("A brake of {least} to {most} Nm at the motor passes, such as {torque} Nm."),
    "brake_range_for_poles": _(
        "With a motor of {poles} poles, a brake of {least} to {most} Nm at the motor passes, such "
        "as {torque} Nm."
    ),
    "brake_within_range": _("Any brake of {least} to {most} Nm at the motor passes."),
    "no_brake_fits": _(
        "No brake passes on this unit: it takes {least} Nm at the motor to hold the load, and that "
        "stops too hard."
    ),
    "no_brake_is_gentle_enough": _("The machine stops too hard even without a brake."),
    "brake_work_not_known": _(
        "Over {stops} stops an hour, the brake's heat and wear must be checked, and the catalogue "
        "does not give its permitted work. Ask the maker, or stop with an inverter."
    ),
    "brake_and_no_brake": _("The request also asks for a brake."),
    "must_be_held": _("The load can run away, so it needs a brake or a backstop."),
    "backstop_cannot_reverse": _("A drive with a backstop cannot reverse."),
    "friction_may_be_less": _(
        "With less friction than was given, the load would drive the unit too hard."
    ),
    "has_its_own_motor": _(
        "A gearmotor has its own electric motor. An engine needs a gear unit with an input shaft: "
        "ask the maker."
    ),
    "poles_not_listed": _(
        "The catalogue does not list this unit with {poles} poles. Ask the maker."
    ),
    "voltage_not_listed": _("The series lists no motor for {voltage} V. Ask the maker."),
    "protection_not_listed": _("The series does not list {wanted}. Ask the maker."),
    "efficiency_not_listed": _("The series does not list this motor as {wanted}. Ask the maker."),
    "ex_gearmotor_not_listed": _(
        "The series lists no whole gearmotor for this zone and temperature class. An "
        "explosion-proof motor does not cover the gears: ask the maker."
    ),
    "brake_far_over_the_load": _(
        "A brake of {torque} Nm at the motor is over {times} times what this load needs. Was that "
        "figure meant at the output?"
    ),
    "brake_may_strain_gears": _(
        "With the masses that this load class allows, a stop puts {torque} Nm on gears that are "
        "rated for {limit} Nm at a start. Give the load's inertia, or choose a weaker brake."
    ),
    "brake_strains_gears": _(
        "A stop puts {torque} Nm on the gears, which are rated for {limit} Nm at a start. Choose "
        "a weaker brake, or ask the maker."
    ),
    "needs_forced_cooling": _(
        "Under {frequency} Hz the motor's own fan is not enough, so forced cooling is in the "
        "parts list."
    ),
    # Solutions that version 0.2 stored have it.
    "accessory_not_listed": _(
        "The catalogue does not list this for the series: {accessory}. Confirm it when ordering."
    ),
    "ramp_assumed": _("No ramp time was given, so {seconds} s is assumed."),
    "lowering_feeds_back": _(
        "Lowering feeds power back all the way down. The inverter needs a braking resistor or a "
        "feedback unit for it."
    ),
    "class_not_listed": _("The series lists this motor as {listed}. Ask the maker for {wanted}."),
    "class_under_eu_minimum": _(
        "The EU asks at least {least} of a motor of this power, not {chosen}."
    ),
    "rated_for_50_hz": _(
        "The series does not list 60 Hz, at which the unit runs a fifth faster. Ask the maker."
    ),
    "zone_needed": _("An explosion-proof motor needs the zone and the temperature class."),
    "ex_on_an_inverter": _(
        "An explosion-proof motor must be certified for its inverter. Ask the maker."
    ),
    "fewer_starts": _("{article} stands up to {starts} starts an hour."),
    "stronger_brake": _("{article} needs a brake of {torque} Nm."),
    "longer_ramp": _("{article} needs a ramp of at least {seconds} s."),
    "on_an_inverter": _(
        "On an inverter, {article} passes at exactly this speed: {frequency} Hz, with ramps of "
        "{ramp} s."
    ),
    "on_an_inverter_if_confirmed": _(
        "On an inverter, {article} gives exactly this speed at {frequency} Hz, with ramps of "
        "{ramp} s. Some of its checks need confirming."
    ),
    "inverter_starts_gently": _("On an inverter, this drive would start gently."),
    "try_whole_drive": _(
        "A belt or chain stage may give the speed more closely, or allow a smaller gearmotor."
    ),
}
SOURCES = {
    "motor_method": _("Motor sizing"),
    "own_motor": _("The series' motor table"),
    "stand_in_motor": _("Standard motor, standing in"),
    "eu_classes": _("Regulation (EU) 2019/1781"),
}
WORDS = {
    "own_motor": _("the series' own"),
    "own_motor_poles_assumed": _("the series' own, poles assumed"),
    "stand_in_motor": _("a stand-in"),
    "stand_in_motor_poles_assumed": _("a stand-in, poles assumed"),
    "no_motor_listed": _("none in the catalogue"),
    "option_brake": _("brake"),
    "option_backstop": _("backstop"),
    "option_forced_cooling": _("forced cooling"),
}
