# What a check says of a drive that no design may be.
MISFITS = {
    "shaft_too_large",
    "shaft_too_small",
    "motor_pulley_too_small",
    "belt_too_slow",
    "bush_too_weak",
    "chain_breaks_at_stall",
}


def fits(solution):
    notes = [*solution.warnings, *(check.reason for check in solution.checks if check.reason)]
    return MISFITS.isdisjoint(note.code for note in notes)


def made_to_order(solution):
    return sum(warning.code == "made_to_order" for warning in solution.warnings)
