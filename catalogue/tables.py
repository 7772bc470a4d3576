"""Each model as a flat table. Files, the admin, the browser and the API all come from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from django.db.models import F, Field, Q, QuerySet
from django.utils.translation import gettext_lazy as _

from catalogue import models
from catalogue.choices import Origin
from catalogue.models.base import Retirable
from catalogue.models.fields import Quantity
from drivepick.formatting import heading


@dataclass(frozen=True)
class Column:
    name: str
    # The way to it from the table's model, as the ORM spells it.
    path: str
    model_field: Field
    label: Any

    @property
    def heading(self) -> str:
        return heading(self.label, self.name)

    @property
    def numeric(self) -> bool:
        return isinstance(self.model_field, Quantity) or self.whole

    @property
    def whole(self) -> bool:
        return self.model_field.get_internal_type().endswith("IntegerField")


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    model: Any
    # The columns that tell one row from another, in the order that rows are listed.
    key: tuple[str, ...]
    group: Any
    # Columns that name a parent row, with the way to them.
    parents: Mapping[str, str] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return self.model._meta.verbose_name_plural

    @property
    def retirable(self) -> bool:
        return issubclass(self.model, Retirable)

    @cached_property
    def columns(self) -> dict[str, Column]:
        own = [f.name for f in self.model._meta.fields if not (f.is_relation or f.primary_key)]
        own.sort(key=lambda name: name.endswith(("origin", "retired")))
        paths = {**self.parents, **{name: name for name in own}}
        return {name: self._column(name, path) for name, path in paths.items()}

    def rows(self) -> QuerySet:
        """The model's rows in order, each with its parents' columns as `<column>_name`."""
        names = {f"{name}_name": F(path) for name, path in self.parents.items()}
        # By the parent's id rather than its name, so that size 100 does not come before size 50.
        order = [self.columns[name].path.split("__")[0] for name in self.key]
        return self.model.objects.annotate(**names).order_by(*dict.fromkeys(order), "pk")

    def provisional(self) -> QuerySet:
        """The rows with a figure that has not been checked against a published table."""
        origins = [name for name in self.columns if name.endswith("origin")]
        if not origins:
            return self.rows().none()
        return self.rows().filter(
            Q(*((name, Origin.PROVISIONAL) for name in origins), _connector="OR")
        )

    def attribute(self, column: str) -> str:
        return f"{column}_name" if column in self.parents else column

    def _column(self, name: str, path: str) -> Column:
        model, fields = self.model, []
        for step in path.split("__"):
            fields.append(model._meta.get_field(step))
            model = fields[-1].related_model
        # A parent's name is labelled by what the parent is: "series", not "name".
        labelled = fields[-2] if len(fields) > 1 and fields[-1].name == "name" else fields[-1]
        return Column(name, path, fields[-1], labelled.verbose_name)


GEARMOTORS, BELTS, CHAINS, GENERAL = _("Gearmotors"), _("V-belts"), _("Chains"), _("General")
_SECTION = {"section": "section__name"}
_SERIES = {"series": "series__name"}
_FRAME = {"series": "frame__series__name", "size": "frame__size"}
_RATING_KEY = ("series", "size", "output_speed_rpm", "motor_power_kw", "ratio", "motor_type")

# Parents stand before the tables that name them.
_ALL = (
    Table("makers", models.Maker, ("name",), GEARMOTORS),
    Table("series", models.Series, ("name",), GEARMOTORS, {"maker": "maker__name"}),
    Table("frames", models.Frame, ("series", "size"), GEARMOTORS, _SERIES),
    Table("gearmotors", models.Rating, _RATING_KEY, GEARMOTORS, _FRAME),
    Table("radial_loads", models.RadialLoad, _RATING_KEY[:3], GEARMOTORS, _FRAME),
    Table("mountings", models.Mounting, ("series", "kind"), GEARMOTORS, _SERIES),
    Table("options", models.Option, ("series", "code"), GEARMOTORS, _SERIES),
    Table("gearmotor_f1", models.LoadFactor, ("load_class", "driver"), GEARMOTORS),
    Table("gearmotor_f2_f5", models.FactorBand, ("factor", "up_to_and_including"), GEARMOTORS),
    Table(
        "gearmotor_fz", models.OverhungFactor, ("element", "teeth_up_to_and_including"), GEARMOTORS
    ),
    Table("belt_sections", models.BeltSection, ("name",), BELTS),
    Table("belt_lengths", models.BeltLength, ("section", "datum_length_mm"), BELTS, _SECTION),
    Table("belt_pulleys", models.Pulley, ("section", "datum_diameter_mm"), BELTS, _SECTION),
    Table("belt_ranges", models.BeltRange, ("name",), BELTS),
    Table(
        "belt_ratings",
        models.BeltRating,
        ("range", "section", "datum_diameter_mm", "ratio", "speed_rpm"),
        BELTS,
        {"range": "range__name", **_SECTION},
    ),
    Table("belt_c1", models.WrapFactor, ("wrap_angle_deg",), BELTS),
    Table(
        "belt_c2",
        models.BeltDutyFactor,
        ("duty", "starting_torque", "hours_up_to_and_including"),
        BELTS,
    ),
    Table("chains", models.Chain, ("designation",), CHAINS),
    Table("chain_shock_factor", models.ShockFactor, ("load_class", "driver"), CHAINS),
    Table("chain_factors", models.ChainFactor, ("factor", "at"), CHAINS),
    Table(
        "chain_f5",
        models.LubricationFactor,
        ("lubrication", "speed_up_to_and_including_m_s"),
        CHAINS,
    ),
    Table("chain_lambda", models.FrictionPathFactor, ("centre_distance_pitches", "ratio"), CHAINS),
    Table("chain_bearing_pressure", models.BearingPressure, ("chain_speed_m_s", "teeth"), CHAINS),
    Table(
        "chain_lubrication", models.LubricationAdvice, ("speed_up_to_and_including_m_s",), CHAINS
    ),
    Table("machines", models.Machine, ("code",), GENERAL),
    Table("drive_types", models.DriveType, ("drive_type",), GENERAL),
)
TABLES = {table.name: table for table in _ALL}
