"""Designations that hold more than a code, such as `TB 3020, bore Ø60`.

A designation is made of pieces: codes and sizes, which are the same in every language, and terms,
which a page or a document puts into its reader's. As a string it has the one spelling that
programs have been given since version 0.1.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Self

SPELLINGS = {
    "links": "{count} links",
    "made_to_order": "made to order",
    "balanced": "dynamically balanced",
    "bore_open": "bore to be stated",
    "pilot_bore": "pilot bore Ø{diameter}",
    "bore": "bore Ø{diameter}",
    "keyway": "keyway {width}×{depth}",
    "at_the_motor": "{torque} Nm at the motor",
    "at_the_output": "{torque} Nm at the output",
}


class Term(NamedTuple):
    """One of `SPELLINGS`, with its figures as they are to stand on an order."""

    code: str
    figures: Mapping[str, str] = {}


class Designation(str):
    """
    >>> Designation("TB 3020", ", ", term("bore", diameter="60"))
    'TB 3020, bore Ø60'
    """

    pieces: tuple[str | Term, ...]

    def __new__(cls, *given: str | Term) -> Self:
        pieces = tuple(piece for each in given for piece in pieces_of(each))
        designation = super().__new__(cls, spelt(pieces, SPELLINGS))
        designation.pieces = pieces
        return designation


def term(code: str, **figures: str) -> Term:
    return Term(code=code, figures=figures)


def pieces_of(text: str | Term) -> tuple[str | Term, ...]:
    return text.pieces if isinstance(text, Designation) else (text,)


def spelt(pieces: Iterable[str | Term], spellings: Mapping[str, str]) -> str:
    return "".join(
        spellings[piece.code].format_map(piece.figures) if isinstance(piece, Term) else piece
        for piece in pieces
    )


def joined(separator: str, texts: Iterable[str | Term]) -> Designation:
    pieces: list[str | Term] = []
    for text in texts:
        pieces += [separator, text] if pieces else [text]
    return Designation(*pieces)
