"""What a planetary set's link to one of its gear pairs takes along."""

from calculations.gears.strength import REVERSED_BENDING_FACTOR
from catalogue.snapshot import Snapshot
from selection.inputs import Values, taken


def to_a_gear_pair(word: str, values: Values, snapshot: Snapshot) -> Values:
    """The factors, and the steel that has the set's figures. If none has, its root stress."""
    carried = taken(values, "application_factor", "root_safety")
    root_mpa = values["root_strength_mpa"]
    for code, steel in snapshot.special.steels.items():
        flanks_agree = (
            steel.low_flank_load_mpa <= values["flank_load_mpa"] <= steel.high_flank_load_mpa
        )
        if flanks_agree and steel.root_strength_mpa == root_mpa:
            return carried | {"pinion_material": code}
    permitted_mpa = REVERSED_BENDING_FACTOR * root_mpa / values["root_safety"]
    return carried | {"permitted_root_stress_mpa": round(permitted_mpa, 1)}
