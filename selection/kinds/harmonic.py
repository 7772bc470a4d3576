"""Registers cycloidal and harmonic gears."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from calculations.harmonic import INNER_TEETH, RING_TEETH, check_harmonic, teeth_for
from catalogue.snapshot import Snapshot
from drivepick.common.problems import invalid
from selection.inputs import Choice, Group, Values, number_for, number_in
from selection.registry import CHECK, Calculator, Element, register

_DOUBLE = ("gear", "double_harmonic")
_KINDS = {
    "harmonic": _("harmonic"),
    "double_harmonic": _("double harmonic"),
    "cycloidal": _("cycloidal"),
}
_TEETH = (
    number_in(INNER_TEETH, "inner_teeth", _("inner wheel's teeth")),
    number_in(RING_TEETH, "outer_teeth", _("ring's teeth")),
    number_in(INNER_TEETH, "second_inner_teeth", _("second inner wheel"), only_when=_DOUBLE),
    number_in(RING_TEETH, "second_outer_teeth", _("second ring"), only_when=_DOUBLE),
)
_ALL_TEETH_OR_RATIO = _("Give all the teeth, or only the ratio.")


def _read(snapshot: Snapshot, values: Values) -> tuple[Any, ...]:
    teeth = {each.name: values[each.name] for each in _TEETH if each.applies(values)}
    if values["ratio"] and not any(teeth.values()):
        return values["gear"], teeth_for(values["gear"], values["ratio"]), values["ratio"]
    if missing := [name for name, count in teeth.items() if not count]:
        raise invalid(missing[0], "required", str(_ALL_TEETH_OR_RATIO))
    return values["gear"], tuple(teeth.values()), values["ratio"]


register(
    Element(
        name="harmonic",
        title=_("Cycloidal and harmonic gears"),
        headline=("ratio", "ratio_error_percent"),
        unchecked=_(
            "Not checked: strength, efficiency and the teeth's form. A flexspline has its own"
            " check."
        ),
        checks={"usual_range": _("usual range")},
        notes={
            "all_teeth_or_ratio": _ALL_TEETH_OR_RATIO,
            "unusual_ratio": _("Such gears are built for ratios from {low} to {high}."),
            "odd_difference": _(
                "The usual generator makes two waves, and needs an even difference in teeth."
            ),
        },
    ),
    Calculator(
        mode=CHECK,
        name="harmonic",
        title=_("Cycloidal and harmonic gears"),
        summary=_("The ratio from the teeth, or the teeth for a ratio."),
        groups=(
            Group(
                _("Drive"),
                (
                    Choice("gear", _("kind"), default="harmonic", options=_KINDS, widget="switch"),
                    *_TEETH,
                    number_for(teeth_for, "ratio", _("wanted ratio")),
                ),
            ),
        ),
        request=_read,
        solve=lambda snapshot, given: check_harmonic(*given),
        example={"gear": "double_harmonic", "ratio": 4949},
        quotable=False,
    ),
)
