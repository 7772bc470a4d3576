"""The documents that the rules come from. Each rule names its place in one, with `cites`."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

Cited = TypeVar("Cited")


class Reference(NamedTuple):
    document: "Document"
    # A section's heading as the document spells it, or a page, table, equation or step.
    place: str


class Document(NamedTuple):
    title: str

    def at(self, place: str) -> Reference:
        return Reference(document=self, place=place)


def cites(*references: Reference) -> Callable[[Cited], Cited]:
    """Marks a rule with where it comes from. They become its attribute `references`."""

    def mark(rule: Cited) -> Cited:
        rule.references = references  # type: ignore[attr-defined]
        return rule

    return mark


# Our copies of the Hungarian documents have no page numbers, so they are cited by their headings.
BROCHURE = Document("Csaba Hajtómű Kft., brochure of the gearmotor series 32.41")
BELT_TEXTBOOK = Document("Ékszíjhajtások, section 6.4.2.2 of a Hungarian textbook, after DIN 7753")
WORKED_EXAMPLE = Document(
    "A Hungarian worked example: part 1 sizes a V-belt, and part 2 a roller chain by iwis's guide"
)
LECTURES = Document("Hajtások, Hungarian lecture notes on mechanical drives and their lubrication")
GEARBOX_NOTES = Document("Hungarian notes on the tooth counts of stepped gearboxes")
SHIGLEY = Document("Budynas and Nisbett, Shigley's Mechanical Engineering Design")
SEW = Document("SEW-Eurodrive, the project planning chapter of its gearmotor catalogues")
EU_MOTORS = Document("Commission Regulation (EU) 2019/1781, on electric motors")

# For what is plain mechanics or the project's own rule. The place is a page under `docs/`, a
# colon, and a heading on that page.
MANUAL = Document("drivepick's manual")
