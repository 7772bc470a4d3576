"""The fixed vocabularies that catalogue rows and requests share."""

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _


class Origin(TextChoices):
    PRINTED = "printed", _("printed")
    PUBLISHED = "published", _("published")
    RESTORED = "restored", _("restored")
    DERIVED = "derived", _("derived")
    PROVISIONAL = "provisional", _("provisional")


class LoadClass(TextChoices):
    C1 = "I", _("I – uniform, small masses")
    C2 = "II", _("II – uniform, medium masses")
    C3 = "III", _("III – uneven, medium masses")
    C4 = "IV", _("IV – uneven, medium masses, shocks")
    C5 = "V", _("V – uneven, large masses, heavy shocks")
    C6 = "VI", _("VI – uneven, very large masses, severe shocks")


class Driver(TextChoices):
    ELECTRIC_MOTOR = "electric_motor", _("electric motor or turbine")
    MULTI_CYLINDER_ENGINE = "multi_cylinder_engine", _("multi-cylinder engine")
    SINGLE_CYLINDER_ENGINE = "single_cylinder_engine", _("single-cylinder engine")


class BeltDuty(TextChoices):
    LIGHT = "light", _("light")
    MEDIUM = "medium", _("medium")
    HEAVY = "heavy", _("heavy")
    VERY_HEAVY = "very_heavy", _("very heavy")


class TorqueCurve(TextChoices):
    CONSTANT = "constant", _("constant")
    QUADRATIC = "quadratic", _("rises with speed squared (fan, centrifugal pump)")
    EITHER = "either", _("constant or rising, whichever asks more")


class MountingKind(TextChoices):
    FOOT = "foot", _("foot-mounted")
    FLANGE = "flange", _("flange-mounted")


class BandedFactor(TextChoices):
    F2 = "f2", _("f2, by hours a day")
    F3 = "f3", _("f3, by starts an hour")
    F4 = "f4", _("f4, by duty cycle")
    F5 = "f5", _("f5, by ambient temperature")


class PullingElement(TextChoices):
    SPROCKET = "sprocket", _("sprocket")
    V_BELT_PULLEY = "v_belt_pulley", _("V-belt pulley")
    GEAR = "gear", _("pinion")


class StartingTorque(TextChoices):
    NORMAL = "normal", _("normal: under twice the rated torque")
    HIGH = "high", _("high: over twice the rated torque")


class ChainSeries(TextChoices):
    B = "B", _("B, European")
    A = "A", _("A, American")


class ChainFactorKind(TextChoices):
    F2 = "f2", _("f2, by ratio")
    F3 = "f3", _("f3, by shock factor")
    F4 = "f4", _("f4, by centre distance in pitches")
    LAMBDA_SHOCK = "lambda_shock", _("λ, by shock factor")
    STRAND_FACTOR = "strand_factor", _("strand factor, by strands")


class LubricationState(TextChoices):
    ADEQUATE = "adequate", _("adequate")
    INADEQUATE_CLEAN = "inadequate_clean", _("inadequate, clean")
    INADEQUATE_DIRTY = "inadequate_dirty", _("inadequate, dirty")
    NONE = "none", _("none")


class LubricationMethod(TextChoices):
    DRIP = "drip", _("drip feed")
    BATH = "bath", _("oil bath")
    PRESSURE = "pressure_circulation", _("pressure circulation")
    SPRAY = "spray", _("oil spray")


class DriveKind(TextChoices):
    CYLINDRICAL_GEAR = "cylindrical_gear", _("spur or helical gears")
    PLANETARY_GEAR = "planetary_gear", _("planetary gear")
    BEVEL_GEAR = "bevel_gear", _("bevel gears")
    HYPOID_GEAR = "hypoid_gear", _("hypoid gears")
    WORM_GEAR = "worm_gear", _("worm gear")
    CHAIN = "chain", _("chain drive")
    FLAT_BELT = "flat_belt", _("flat belt drive")
    V_BELT = "v_belt", _("V-belt drive")
    TOOTHED_BELT = "toothed_belt", _("toothed belt drive")
    FRICTION = "friction", _("friction drive")


class GearOil(TextChoices):
    MINERAL = "mineral", _("mineral, with EP additives")
    SYNTHETIC = "synthetic", _("synthetic")


class VariatorBelt(TextChoices):
    WIDE = "wide_belt", _("wide belt")
    ONE_SIDED = "v_belt_one_sided", _("V-belt, one flange moves")
    TWO_SIDED = "v_belt_two_sided", _("V-belt, both flanges move")


class ThumbRule(TextChoices):
    HUB_OVER_BORE = "hub_over_bore", _("hub diameter over its largest bore")
    SHAFT_SHEAR_STRESS = "shaft_shear_stress_mpa", _("shear stress for estimating a shaft, MPa")
    LEAST_BELT_SPEED = "least_belt_speed_m_s", _("least belt speed, m/s")
    COUNTERSHAFT_STRESS = "countershaft_stress_mpa", _("permitted stress in a countershaft, MPa")
    BEARING_LIFE = "bearing_life_h", _("least bearing life, h")
    STARTS_MARGIN = "starts_margin", _("margin on estimated starts")
    RAMP = "ramp_s", _("usual ramp, s")
    LOWEST_FREQUENCY = "lowest_frequency_hz", _("inverter's lowest frequency, Hz")
    HIGHEST_FREQUENCY = "highest_frequency_hz", _("inverter's highest frequency, Hz")
    SELF_COOLED_FROM = "self_cooled_from_hz", _("forced cooling under this frequency, Hz")
    INVERTER_OVERLOAD = "inverter_overload", _("overload on a ramp")
    BRAKE_SAFETY = "brake_safety", _("brake torque over static torque")
    ADHESION = "adhesion", _("adhesion of driven wheels")
    DRIVEN_SHARE = "driven_share_percent", _("weight on driven wheels, %")
    HOLDING_FRICTION = "holding_friction_percent", _("friction that helps to hold a load, %")
    BRAKE_STOPS = "brake_stops_per_hour", _("stops an hour that a brake is trusted with")
    ONE_MOTOR_SIZE_UP = "one_motor_size_up", _("power of the next motor size, as a multiple")
    REVERSING = "reversing_factor", _("factor for reversing under load")
    DRUM_LOAD = "drum_load_factor", _("load on a belt's drum over its pull")
    BELT_MASS = "belt_mass_kg_m2", _("conveyor belt's mass, kg/m²")
    ROLLER_MASS = "roller_mass_kg_m2", _("rollers' turning mass for each m² of belt, kg")
    BELT_RESISTANCE = "belt_resistance", _("resistance of a bulk conveyor")
    STEEPEST_SCREW = "steepest_screw_deg", _("steepest slope of a screw, °")
    SCREW_FILLING = "screw_filling_percent", _("greatest filling of a screw, %")
    BULK_DENSITY = "bulk_density_kg_m3", _("bulk density, kg/m³")
    WIND_PRESSURE = "wind_pressure_pa", _("pressure of the wind, N/m²")
    WIND_FORCE = "wind_force_factor", _("force coefficient in the wind")
    DRIVE_SHARE = "drive_share_factor", _("factor on each of several drives' shares")


class EfficiencyClass(TextChoices):
    IE2 = "IE2", "IE2"
    IE3 = "IE3", "IE3"
    IE4 = "IE4", "IE4"


class UsualQuantity(TextChoices):
    SLIDING_FRICTION = "sliding_friction", _("friction of a conveyor")
    BEARING_FRICTION = "bearing_friction", _("friction of a bearing")
    BELT_RESISTANCE = "belt_resistance", _("resistance of a bulk conveyor")
    ROLLING_FRICTION = "rolling_friction_mm", _("lever arm of rolling friction, mm")
    FLANGE_FRICTION = "flange_friction", _("flange friction")
    SCREW_RESISTANCE = "resistance_factor", _("resistance of a screw's material")
    POWER_NUMBER = "power_number", _("power number")
    DENSITY = "density_kg_m3", _("density, kg/m³")


class Currency(TextChoices):
    HUF = "HUF", "HUF"
    EUR = "EUR", "EUR"
