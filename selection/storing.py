"""A search's result as JSON with codes and no text, so that it can be read in any language."""

from dataclasses import fields
from typing import Any

from calculations.sheet import Check, Note, Part, Selection, Solution, Step, Table, Verdict


def dump(item: Any) -> Any:
    if isinstance(item, Selection | Solution):
        return {field.name: dump(getattr(item, field.name)) for field in fields(item)}
    if isinstance(item, Check | Note | Part | Step | Table):
        return {name: dump(value) for name, value in item._asdict().items()}
    if isinstance(item, tuple):
        return [dump(each) for each in item]
    return sorted(item) if isinstance(item, frozenset) else item


def load_selection(data: dict[str, Any]) -> Selection:
    return Selection(
        data["selected"] and load_solution(data["selected"]),
        tuple(map(load_solution, data["alternatives"])),
        tuple(map(load_solution, data["near_misses"])),
        _notes(data["advice"]),
    )


def load_solution(data: dict[str, Any]) -> Solution:
    loaded = {
        "checks": tuple(map(_check, data["checks"])),
        "steps": tuple(
            Step(**step | {"origins": frozenset(step["origins"])}) for step in data["steps"]
        ),
        "warnings": _notes(data["warnings"]),
        "parts": tuple(Part(**part) for part in data["parts"]),
        "remarks": _notes(data["remarks"]),
        "tables": tuple(Table(**table) for table in data.get("tables", ())),
        "stages": tuple(map(load_solution, data["stages"])),
    }
    return Solution(**data | loaded)


def _check(data: dict[str, Any]) -> Check:
    reason = data["reason"] and Note(**data["reason"])
    return Check(**data | {"verdict": Verdict(data["verdict"]), "reason": reason})


def _notes(notes: list[dict[str, Any]]) -> tuple[Note, ...]:
    return tuple(Note(**note) for note in notes)
