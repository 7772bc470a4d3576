"""The OpenAPI description of calculators, from their declared inputs."""

from typing import Any

from django.utils.text import format_lazy
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, OpenApiResponse, extend_schema

from calculations.left_out import is_assumed
from calculations.limits import Verdict
from calculations.sheet import Origin
from catalogue.choices import Currency
from drivepick.api.schema import ERROR, NUMBER, TEXT, Schema, listed, nullable, record, ref
from drivepick.common.formatting import capitalised, heading
from drivepick.jobs.models import Job
from selection.batch import MOST_SELECTIONS
from selection.inputs import Input
from selection.registry import SELECT, Calculator, calculators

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
    "documents": listed(record(title=TEXT, url=TEXT)),
    "assumptions": listed(ref("Assumption")),
    "stages": listed(ref("Stage")),
    "tables": listed(
        record(name=TEXT, columns=listed(TEXT), rows=listed(listed({"nullable": True})))
    ),
}
_SOLUTION = _STAGE | {
    "check_request": {"type": "object", "description": "Gives this solution at the check's route."}
}
_REVISION = {"catalogue_revision": {"type": "integer"}}

_PRICE = record(currency=TEXT, net=nullable(TEXT), sample={"type": "boolean"}) | {
    "description": "Only for a caller who may see prices. `net` is null unless every part has one."
}
PRICE_PARAMETERS = [
    OpenApiParameter(
        "currency", enum=Currency.values, description="For staff. A customer has its own."
    ),
    OpenApiParameter("rank", enum=["price"], description="The cheapest listed solution first."),
]
DETAILS = ("brief", "full")
DETAIL = OpenApiParameter(
    "detail",
    enum=DETAILS,
    description="`brief` gives the steps of the selected solution alone.",
)


def _solution(**more: Schema) -> Schema:
    schema = record(**_SOLUTION, **more)
    return schema | {"properties": schema["properties"] | {"price": _PRICE}}


COMPONENTS = {
    "Verdict": _VERDICT,
    "Note": record(code=TEXT, message=TEXT),
    "Assumption": record(
        field=TEXT,
        value={"nullable": True, "description": "What was taken for the field that was left out."},
        holds_up_to={
            "nullable": True,
            "description": "The worst value at which the verdict stays the same, if there is one.",
        },
        decisive={"type": "boolean", "description": "The usual worse value worsens the verdict."},
        message=TEXT,
        question={"type": "string", "description": "What to ask the customer."},
    ),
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
        **dict.fromkeys(("kind", "label", "designation", "details", "article"), TEXT),
        quantity={"type": "integer"},
        length_m=nullable(NUMBER),
    ),
    "Stage": record(**_STAGE),
    "Solution": _solution(),
    "CheckedSolution": _solution(**_REVISION),
    "Selection": record(
        verdict=ref("Verdict"),
        selected=nullable(_solution()),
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
    parameters = [*PRICE_PARAMETERS] if calculator.quotable else []
    if calculator.mode == SELECT:
        parameters.append(DETAIL)
    return extend_schema(
        operation_id=f"{calculator.mode}_{calculator.name}",
        summary=calculator.title,
        description=calculator.summary,
        parameters=parameters,
        request={"application/json": request_schema(calculator)},
        responses={200: OpenApiResponse(ref(answer), "The result.")},
        examples=[OpenApiExample("Example", calculator.example, request_only=True)],
    )


def describe_pdf(calculator: Calculator) -> Any:
    return extend_schema(
        operation_id=f"print_{calculator.name}",
        summary=format_lazy("{}: PDF", calculator.title),
        request={"application/json": request_schema(calculator)},
        responses={(200, "application/pdf"): OpenApiTypes.BINARY},
        examples=[OpenApiExample("Example", calculator.example, request_only=True)],
    )


def describe_batch() -> Any:
    kinds = calculators(SELECT)
    items = listed(envelope_schema(kinds)) | {"maxItems": MOST_SELECTIONS}
    chosen = record(
        designation=TEXT,
        values=_STAGE["values"],
        assumptions=_STAGE["assumptions"],
        check_request=_SOLUTION["check_request"],
        price=nullable(_PRICE),
    )
    result = record(verdict=ref("Verdict"), selected=nullable(chosen), notes=listed(ref("Note")))
    answers = listed(record(result=nullable(result), error=nullable(ERROR)))
    example = {"selections": [{"kind": each.name, "input": each.example} for each in kinds]}
    return extend_schema(
        operation_id="select_batch",
        summary="Up to 1,000 selections",
        description="Each gets a result or an error. Its `check_request` gives the whole sheet.",
        parameters=PRICE_PARAMETERS[:1],
        request={"application/json": record(selections=items) | {"additionalProperties": False}},
        responses={200: OpenApiResponse(record(results=answers, **_REVISION), "The results.")},
        examples=[OpenApiExample("Example", example, request_only=True)],
    )


def envelope_schema(kinds: list[Calculator]) -> Schema:
    return {
        "oneOf": [
            record(kind={"type": "string", "enum": [each.name]}, input=request_schema(each))
            | {"additionalProperties": False, "title": each.name}
            for each in kinds
        ]
    }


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
    sentences = [f"{heading(each.label, each.name)}.", capitalised(each.help)]
    if each.only_when:
        switch, *values = each.only_when
        need = "Required" if each.required else "Allowed"
        cases = " or ".join(value for value in values if value not in each.optional_when)
        sentences.append(f"{need} when `{switch}` is {cases}.")
        if each.optional_when:
            sentences.append(f"Allowed when it is {' or '.join(each.optional_when)}.")
    schema = each.schema() | {"description": " ".join(filter(None, sentences))}
    if each.default is None:
        return schema
    if is_assumed(each.default):
        # A generated client would send a schema's default, and so state what nobody knows.
        assumed = f"If it is left out, {each.write(each.default)} is assumed."
        return schema | {"description": f"{schema['description']} {assumed}"}
    return schema | {"default": each.default}
