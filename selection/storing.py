"""A search's result as JSON with codes and no text, so that it can be read in any language."""

from dataclasses import fields
from typing import Any

from calculations.designations import Designation, Term
from calculations.later import Later
from calculations.limits import Verdict
from calculations.sheet import (
    Assumption,
    CalmNote,
    Check,
    Misfit,
    Note,
    Part,
    Selection,
    Solution,
    Step,
    Table,
    Weight,
)
from selection import stored_before

_NOTES = {Weight.CALM: CalmNote, Weight.NOTICE: Note, Weight.MISFIT: Misfit}


def dump(item: Any) -> Any:
    if isinstance(item, Selection | Solution):
        return {field.name: dump(getattr(item, field.name)) for field in fields(item)}
    if isinstance(item, Note):
        return item._asdict() | {"weight": item.weight.value}
    if isinstance(item, Assumption | Check | Part | Step | Table | Term):
        return dump(item._asdict())
    if isinstance(item, Designation):
        return dump(item.pieces)
    if isinstance(item, dict):
        return {name: dump(value) for name, value in item.items()}
    if isinstance(item, tuple | Later):
        return [dump(each) for each in item]
    return sorted(item) if isinstance(item, frozenset) else item


def load_selection(data: dict[str, Any]) -> Selection:
    return Selection(
        data["selected"] and load_solution(data["selected"]),
        tuple(map(load_solution, data["alternatives"])),
        tuple(map(load_solution, data["near_misses"])),
        tuple(map(_note, data["advice"])),
    )


def load_solution(data: dict[str, Any]) -> Solution:
    details = data.get("details", {})
    loaded = {
        "designation": load_designation(data["designation"]),
        "checks": tuple(map(_check, data["checks"])),
        "steps": tuple(
            Step(**step | {"origins": frozenset(step["origins"])}) for step in data["steps"]
        ),
        "warnings": tuple(map(_note, data["warnings"])),
        "parts": tuple(map(_part, data["parts"])),
        "remarks": tuple(map(_note, data["remarks"])),
        "tables": tuple(Table(**table) for table in data.get("tables", ())),
        "stages": tuple(map(load_solution, data["stages"])),
        "details": {article: load_designation(text) for article, text in details.items()},
        "assumptions": tuple(Assumption(**each) for each in data.get("assumptions", ())),
    }
    return Solution(**data | loaded)


def load_designation(stored: str | list[Any]) -> str:
    if isinstance(stored, str):
        return stored_before.designation(stored)
    return Designation(*(each if isinstance(each, str) else Term(**each) for each in stored))


def _part(data: dict[str, Any]) -> Part:
    return Part(**data | {"designation": load_designation(data["designation"])})


def _check(data: dict[str, Any]) -> Check:
    reason = data["reason"] and _note(data["reason"])
    return Check(**data | {"verdict": Verdict(data["verdict"]), "reason": reason})


def _note(data: dict[str, Any]) -> Note:
    weight = Weight(data["weight"]) if "weight" in data else stored_before.weight(data["code"])
    return _NOTES[weight](code=data["code"], params=data["params"])
