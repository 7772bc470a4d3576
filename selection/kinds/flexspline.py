"""Registers the check of a flexspline."""

from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _

from calculations.flexspline import Flexspline, check_flexspline
from calculations.sheet import Solution
from drivepick.common.formatting import heading
from selection.drawing.plot import Axis, Plot
from selection.drawing.svg import ACCENT, BLUE, INK, MUTED
from selection.inputs import Group, number_for
from selection.registry import CHECK, Calculator, Element, Figure, register
from selection.wording import wording

_INPUTS = (
    number_for(Flexspline, "radius_mm", _("mean radius"), required=True),
    number_for(Flexspline, "wall_mm", _("wall thickness"), help=_("Otherwise the best.")),
    number_for(Flexspline, "deflection_mm", _("radial deflection"), required=True),
    number_for(Flexspline, "torque_nm", _("torque"), required=True),
    number_for(Flexspline, "load_share", _("load share k"), required=True),
    number_for(
        Flexspline,
        "permitted_stress_mpa",
        _("permitted stress"),
        help=_("In fatigue, with the teeth's notch allowed for."),
    ),
    number_for(Flexspline, "elastic_modulus_gpa", _("elastic modulus")),
    number_for(Flexspline, "poisson_ratio", _("Poisson's ratio")),
)
_CURVES = {"bending_stress_mpa": MUTED, "shear_stress_mpa": ACCENT, "equivalent_stress_mpa": BLUE}


def _draw(solution: Solution) -> Iterator[Figure]:
    rows = solution.rows("walls")
    words = wording()
    wall_mm = solution.number("wall_mm")
    stress_mpa = solution.number("equivalent_stress_mpa")
    title = words.label("flexspline", "walls")
    plot = Plot(
        title,
        Axis.linear(
            heading(words.label("flexspline", "wall_mm"), "wall_mm"),
            (0, wall_mm, rows[-1]["wall_mm"]),
        ),
        Axis.linear("MPa", (0, stress_mpa, *(row["equivalent_stress_mpa"] for row in rows))),
    )
    for name, colour in _CURVES.items():
        plot.curve(
            [(row["wall_mm"], row[name]) for row in rows], colour, words.label("flexspline", name)
        )
    plot.ring((wall_mm, stress_mpa), INK)
    yield Figure(title, plot.render())


register(
    Element(
        name="flexspline",
        title=_("Flexspline"),
        headline=("equivalent_stress_mpa", "wall_mm", "best_wall_mm", "least_stress_mpa"),
        draw=_draw,
        unchecked=_(
            "Not checked: the cup's bottom, buckling, ratcheting, tooth wear and the generator's"
            " bearing."
        ),
        labels={
            "wall_mm": _("wall thickness"),
            "best_wall_mm": _("best wall"),
            "least_stress_mpa": _("stress with the best wall"),
            "bending_stress_mpa": _("bending stress"),
            "shear_stress_mpa": _("shear stress"),
            "equivalent_stress_mpa": _("equivalent stress"),
            "walls": _("stresses against the wall"),
        },
        checks={"stress": _("equivalent stress")},
        notes={
            "no_fatigue_strength": _("Give the stress that the material permits in fatigue."),
            "not_a_thin_shell": _(
                "The formulas are for a wall and a deflection of at most a twentieth of the radius."
            ),
        },
    ),
    Calculator(
        mode=CHECK,
        name="flexspline",
        title=_("Flexspline"),
        summary=_("The stresses in a harmonic gear's flexible wheel, and its best wall."),
        groups=(Group(_("Flexspline"), _INPUTS),),
        request=lambda snapshot, values: Flexspline(**values),
        solve=lambda snapshot, given: check_flexspline(given),
        example={"radius_mm": 100, "deflection_mm": 2, "torque_nm": 5520, "load_share": 0.2},
        quotable=False,
    ),
)
