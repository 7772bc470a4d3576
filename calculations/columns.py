"""Arithmetic that serves one unit's number and a NumPy column of them alike.

A sheet applies a rule to one unit, and a search applies the same rule to thousands at once.
In both, NaN stands for a figure that is not known, and whatever is worked out from it is NaN too.
"""

import math
from typing import TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

Column: TypeAlias = NDArray[np.float64]
# A yes or no for each unit, and a whole number for each, such as its row in the catalogue.
Mask: TypeAlias = NDArray[np.bool_]
Rows: TypeAlias = NDArray[np.intp]

# A function that takes F gives numbers for numbers, and columns for columns.
F = TypeVar("F", float, Column)

UNKNOWN = math.nan


def larger(figure: F, other: F | float) -> F:
    if isinstance(figure, np.ndarray):
        return np.maximum(figure, other)
    return other if other > figure or math.isnan(other) else figure


def lesser(figure: F, other: F | float) -> F:
    if isinstance(figure, np.ndarray):
        return np.minimum(figure, other)
    return other if other < figure or math.isnan(other) else figure


def where(condition: bool | Mask, then: F | float, otherwise: F) -> F:
    if isinstance(otherwise, np.ndarray):
        return np.where(condition, then, otherwise)
    return then if condition else otherwise


def for_all(condition: bool | Mask) -> bool:
    return bool(condition.all()) if isinstance(condition, np.ndarray) else condition


def for_any(condition: bool | Mask) -> bool:
    return bool(condition.any()) if isinstance(condition, np.ndarray) else condition


def for_each(units: F, figure: F | float) -> F:
    """One figure for as many units as `units` has."""
    if isinstance(units, np.ndarray):
        return np.full(units.shape, figure, float)
    return figure


@overload
def unknown(figure: float) -> bool: ...
@overload
def unknown(figure: Column) -> Mask: ...
def unknown(figure: float | Column) -> bool | Mask:
    return np.isnan(figure) if isinstance(figure, np.ndarray) else math.isnan(figure)


def or_else(figure: F, otherwise: F | float) -> F:
    """The figure where it is known."""
    return where(unknown(figure), otherwise, figure)


def known(figure: float) -> float | None:
    return None if math.isnan(figure) else figure
