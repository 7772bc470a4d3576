"""Finds the unit that a customer has, from its article number or its nameplate."""

import math
from dataclasses import replace

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calculations.gearmotor.catalogue import GearmotorCatalogue, Unit
from calculations.gearmotor.request import Request
from calculations.motors import RATED_HZ
from catalogue.snapshot import Snapshot
from drivepick.common.problems import invalid
from selection.inputs import Input, Number, Values
from selection.kinds import load
from selection.kinds.gearmotor.inputs import read_request

# Lets a nameplate's 2 hp find the catalogue's 1.5 kW.
NAMEPLATE_TOLERANCE = 0.01
MOST_SUGGESTIONS = 6

INPUTS = (
    Input("article", _("article number or designation"), _("Or the nameplate's data below.")),
    Input("size", _("size")),
    load.speed_input("rated_speed_rpm", _("rated speed")),
    replace(load.POWER, name="motor_power_kw", label=_("motor power")),
    Number("ratio", _("ratio"), low=0.01, high=1_000_000),
    Input("motor_type", _("motor type")),
)


def read_check(snapshot: Snapshot, values: Values) -> tuple[Request, Unit]:
    unit, mounting = find_unit(snapshot.gearmotors, values)
    values = values | {"mounting": mounting or values["mounting"]}
    if values["output_speed_rpm"] or not load.OUTPUT_SPEED.applies(values):
        return read_request(snapshot, values), unit
    on_the_mains = values["supply"] == "mains" and values["supply_frequency_hz"]
    own_rpm = unit.speed_rpm * (values["supply_frequency_hz"] / RATED_HZ if on_the_mains else 1)
    return read_request(
        snapshot, values | {"output_speed_rpm": own_rpm}, speed_is_wanted=False
    ), unit


def find_unit(catalogue: GearmotorCatalogue, values: Values) -> tuple[Unit, str | None]:
    """The one unit that agrees with all that is given, and the mounting that its name implies."""
    wanted = {
        "series": values["series"],
        "size": values.get("size"),
        "speed_rpm": values.get("rated_speed_rpm"),
        "motor_power_kw": values.get("motor_power_kw"),
        "ratio": values.get("ratio"),
        "motor_type": values.get("motor_type"),
    }
    if values["article"]:
        field, known = "article", catalogue.named(values["article"])
    elif wanted["size"]:
        sized = (unit for unit in catalogue.all_units if _same(unit.size, wanted["size"], 0))
        field, known = "size", [(unit, None) for unit in sized]
        wanted["speed_rpm"] = wanted["speed_rpm"] or values["output_speed_rpm"]
    else:
        raise invalid("article", "required", gettext("Give the article number, or the size."))
    if not known:
        raise invalid(field, "unknown_unit", gettext("The catalogue has no such unit."))

    def matching(tolerance: float) -> list[tuple[Unit, str | None]]:
        given = {name: value for name, value in wanted.items() if value}.items()
        return [e for e in known if all(_same(getattr(e[0], k), v, tolerance) for k, v in given)]

    found = matching(0) or matching(NAMEPLATE_TOLERANCE)
    if len({unit for unit, _mounting in found}) == 1:
        # Two mountings that share a designation leave the choice to the request.
        return found[0] if len(found) == 1 else (found[0][0], None)
    near = sorted(found or known, key=lambda e: abs(e[0].speed_rpm - (wanted["speed_rpm"] or 0)))
    articles = [catalogue.article(u, m or values["mounting"]) for u, m in near[:MOST_SUGGESTIONS]]
    if found:
        code, message = "ambiguous_unit", gettext("Several units match: {articles}. Which is it?")
    else:
        code, message = "unknown_unit", gettext("No unit has these data. Nearest: {articles}.")
    raise invalid(field, code, message.format(articles=", ".join(articles)))


def _same(rated: str | float | None, given: str | float, tolerance: float) -> bool:
    if isinstance(given, str):
        return str(rated).casefold() == given.casefold()
    return isinstance(rated, int | float) and math.isclose(rated, given, rel_tol=tolerance)
