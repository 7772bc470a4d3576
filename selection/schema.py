"""The OpenAPI description of calculators, from their declared inputs."""

from typing import Any

from django.utils.text import capfirst
from drf_spectacular.utils import OpenApiExample, OpenApiResponse, extend_schema

from calculations.sheet import Origin, Verdict
from drivepick.api.schema import NUMBER, TEXT, Schema, errors, listed, nullable, record, ref
from drivepick.formatting import heading
from drivepick.jobs.models import Job
from selection.inputs import Input
from selection.registry import SELECT, Calculator

_VERDICT = {
    "type": "string",
    "enum": [verdict.value for verdict in Verdict],
    "description": "`pass` is shown to hold, `fail` shown not to; `refer` the data cannot show.",
}
_STAGE = {
    "element": TEXT,
    "designation": TEXT,
    "verdict": ref("Verdict"),
    "values": {"type": "object", "description": "Flat. A name ends in its unit."},
    "checks": listed(ref("Check")),
    "steps": listed(ref("Step")),
    "warnings": listed(ref("Note")),
    "parts": listed(ref("Part")),
    "remarks": listed(ref("Note")),
    "stages": listed(ref("Stage")),
}
_SOLUTION = _STAGE | {
    "check_request": {"type": "object", "description": "Gives this solution at the check's route."}
}
_REVISION = {"catalogue_revision": {"type": "integer"}}

COMPONENTS = {
    "Verdict": _VERDICT,
    "Note": record(code=TEXT, message=TEXT),
    "Check": record(
        **dict.fromkeys(("element", "code", "label", "unit", "message"), TEXT),
        **dict.fromkeys(("demand", "capacity", "utilisation"), nullable(NUMBER)),
        verdict=ref("Verdict"),
    ),
    "Step": record(
        **dict.fromkeys(("element", "name", "label", "symbol", "formula", "substituted"), TEXT),
        value=NUMBER,
        unit=TEXT,
        source=TEXT,
        origins=listed({"type": "string", "enum": [origin.value for origin in Origin]}),
    ),
    "Part": record(
        **dict.fromkeys(("kind", "label", "designation", "article"), TEXT),
        quantity={"type": "integer"},
        length_m=nullable(NUMBER),
    ),
    "Stage": record(**_STAGE),
    "Solution": record(**_SOLUTION),
    "CheckedSolution": record(**_SOLUTION, **_REVISION),
    "Selection": record(
        verdict=ref("Verdict"),
        selected=nullable(record(**_SOLUTION)),
        alternatives=listed(ref("Solution")),
        near_misses=listed(ref("Solution")),
        advice=listed(ref("Note")),
        **_REVISION,
    ),
}
COMPONENTS["JobSummary"] = record(
    id={"type": "string", "format": "uuid"},
    kind=TEXT,
    status={"type": "string", "enum": Job.Status.values},
    progress={"type": "number", "minimum": 0, "maximum": 1},
    created_at={"type": "string", "format": "date-time"},
    catalogue_revision=nullable({"type": "integer"}),
    error=nullable(COMPONENTS["Note"]),
)
COMPONENTS["Job"] = record(
    **COMPONENTS["JobSummary"]["properties"],
    input={"type": "object"},
    result=nullable(COMPONENTS["Selection"]),
)


def add_components(result: Schema, **kwargs: Any) -> Schema:
    result["components"].setdefault("schemas", {}).update(COMPONENTS)
    return result


def describe(calculator: Calculator) -> Any:
    answer = "Selection" if calculator.mode == SELECT else "CheckedSolution"
    return extend_schema(
        operation_id=f"{calculator.mode}_{calculator.name}",
        summary=calculator.title,
        description=calculator.summary,
        request={"application/json": request_schema(calculator)},
        responses={200: OpenApiResponse(ref(answer), "The result."), **errors(400, 413, 415)},
        examples=[OpenApiExample("Example", calculator.example, request_only=True)],
    )


def request_schema(calculator: Calculator) -> Schema:
    inputs = calculator.inputs
    schema = {
        "type": "object",
        "properties": {name: _property(each) for name, each in inputs.items()},
        "additionalProperties": False,
    }
    required = [name for name, each in inputs.items() if each.required and not each.only_when]
    return schema | ({"required": required} if required else {})


def _property(each: Input) -> Schema:
    sentences = [f"{heading(each.label, each.name)}.", capfirst(str(each.help))]
    if each.only_when:
        switch, *values = each.only_when
        need = "Required" if each.required else "Allowed"
        sentences.append(f"{need} when `{switch}` is {' or '.join(values)}.")
    schema = each.schema() | {"description": " ".join(filter(None, sentences))}
    return schema if each.default is None else schema | {"default": each.default}
