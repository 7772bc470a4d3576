"""What the results that versions 0.1 and 0.2 stored lack, and what their answers had."""

import re

from calculations.designations import Designation, Term
from calculations.sheet import Weight

_CALM = (
    "preliminary",
    "helical_section",
    "v_belt_stands_in",
    "stand_in_motor",
    "stand_in_motor_poles_assumed",
    "start_not_checked",
    "stop_without_delay",
    "not_for_people",
    "ramp_assumed",
    "pull_is_not_held",
)
# Those versions gave these as warnings. They are now the reasons of checks, and the API still
# lists them among the warnings, for a program that looks for them there.
ONCE_WARNINGS = frozenset(
    [
        "belt_cannot_hold",
        "brake_skids",
        "brake_strains_gears",
        "bush_too_weak",
        "chain_breaks_at_stall",
        "heat_not_checked",
        "motor_pulley_too_small",
        "mountings_not_listed",
        "second_speed_not_rated",
        "shaft_too_small",
        "stall_not_checked",
        "tip_interference",
        "under_least_diameter",
        "wheel_meets_bearing",
    ]
)
# Those versions wrote a designation's terms in English, between commas.
_TERMS = {
    "links": r"(?P<count>\d+) links",
    "made_to_order": "made to order",
    "bore_open": "bore to be stated",
    "pilot_bore": r"pilot bore Ø(?P<diameter>[\d.]+)",
    "bore": r"bore Ø(?P<diameter>[\d.]+)",
    "keyway": r"keyway (?P<width>[\d.]+)×(?P<depth>[\d.]+)",
    "at_the_motor": r"(?P<torque>[\d.]+) Nm at the motor",
    "at_the_output": r"(?P<torque>[\d.]+) Nm at the output",
}
_BETWEEN_TERMS = re.compile(r"( H7, |, | \+ |≥ | H7$)")


def weight(code: str) -> Weight:
    return Weight.CALM if code in _CALM else Weight.NOTICE


def designation(text: str) -> str:
    pieces = [_piece(each) for each in _BETWEEN_TERMS.split(text) if each]
    return Designation(*pieces) if any(isinstance(each, Term) for each in pieces) else text


def _piece(text: str) -> str | Term:
    for code, pattern in _TERMS.items():
        if found := re.fullmatch(pattern, text):
            return Term(code=code, figures=found.groupdict())
    return text
