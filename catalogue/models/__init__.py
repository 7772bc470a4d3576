from catalogue.models.gearmotors import (
    FactorBand,
    Frame,
    LoadFactor,
    Maker,
    Mounting,
    Option,
    OverhungFactor,
    RadialLoad,
    Rating,
    Series,
)
from catalogue.models.machines import Machine
from catalogue.models.revision import Revision

__all__ = [
    "FactorBand",
    "Frame",
    "LoadFactor",
    "Machine",
    "Maker",
    "Mounting",
    "Option",
    "OverhungFactor",
    "RadialLoad",
    "Rating",
    "Revision",
    "Series",
]
