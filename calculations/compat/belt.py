"""Earlier names of `calculations.belt`."""

from calculations.belt import parts, request, selecting
from calculations.belt.catalogue import Section
from calculations.belt.rules import capacity, geometry, running, tension
from calculations.compat.forwarding import moved, retired
from calculations.units import rim_speed_m_s


def belt_speed_m_s(diameter: float, speed_rpm: float) -> float:
    return rim_speed_m_s(diameter, speed_rpm)


moved(
    "calculations.belt.geometry",
    belt_length=geometry.belt_length,
    centre_distance=geometry.centre_distance,
)
retired("calculations.belt.geometry", "Use units.rim_speed_m_s.", belt_speed_m_s=belt_speed_m_s)
moved(
    "calculations.belt.check",
    LEAST_WRAP_DEG=geometry.LEAST_WRAP_DEG,
    USUAL_DISTANCE=(geometry.SHORTEST_USUAL_DISTANCE, geometry.LONGEST_USUAL_DISTANCE),
    BALANCE_ABOVE_M_S=running.BALANCE_ABOVE_M_S,
    USUAL_MOST_BELTS=request.USUAL_MOST_BELTS,
    whole_belts=capacity.whole_belts,
    static_tension_n=tension.static_tension_n,
    shaft_load_n=tension.shaft_load_n,
    pulley_part=parts.pulley_part,
    bush_part=parts.bush_part,
)
moved(
    "calculations.belt.search",
    DISTANCE_TOLERANCE_PERCENT=request.DISTANCE_TOLERANCE_PERCENT,
    Pair=tuple[Section, float, float],
    ORDERS=selecting.ORDERS,
    design_belt=selecting.design_belt,
)
