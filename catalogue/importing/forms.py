"""The forms of an import: its file, how that is read, and what to do with it."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculations.units import usual_spellings
from catalogue.importing.code_pages import CODE_PAGES
from catalogue.importing.files import require_small_enough
from catalogue.importing.grid import MAX_ROWS, FileError
from catalogue.importing.headings import Target
from catalogue.importing.layout import Reading
from catalogue.importing.plan import Options
from catalogue.importing.subjects import columns_of, subject_of
from catalogue.tables import Table
from drivepick.common.formatting import capitalised

_DETECT = ("", _("as the file shows"))
_UNSETTLED = "?"


class FileForm(forms.Form):
    file = forms.FileField(
        label=_("File"), allow_empty_file=True, help_text=_("A workbook, or a CSV or TSV file.")
    )

    def clean_file(self) -> Any:
        try:
            require_small_enough(self.cleaned_data["file"].size)
        except FileError as error:
            raise forms.ValidationError(str(error)) from error
        return self.cleaned_data["file"]


class UploadForm(FileForm):
    table = forms.ChoiceField(label=_("Table"), initial="gearmotors")
    name = forms.CharField(
        label=_("Series, belt range or price list"),
        max_length=60,
        required=False,
        help_text=_("A new name creates it. Leave it empty if the file has such a column."),
    )

    def __init__(self, tables: list[Table], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        choices = [(table.name, f"{table.group}: {table.title}") for table in tables]
        self.fields["table"].choices = choices  # type: ignore[attr-defined]


class ReadingForm(forms.Form):
    """Corrections to how a file was read, for the grid of its `picture`."""

    heading_line = forms.IntegerField(
        label=_("Headings on line"), required=False, min_value=1, max_value=MAX_ROWS
    )
    decimal_mark = forms.ChoiceField(
        label=_("Decimal mark"),
        required=False,
        choices=[_DETECT, (",", _("comma: 1.250 is 1250")), (".", _("point: 1.250 is 1.25"))],
    )
    encoding = forms.ChoiceField(
        label=_("Encoding"),
        required=False,
        choices=[_DETECT, *((name, name) for name in ("utf-8", *CODE_PAGES))],
    )

    def __init__(
        self, targets: Sequence[Target], before: Reading, picture: dict[str, Any], data: Any = None
    ) -> None:
        super().__init__(data, initial=vars(before))
        self.before, self.sources, self.lines = (
            before,
            picture.get("sources", []),
            picture.get("lines", []),
        )
        if len(sheets := picture.get("sheets", ())) > 1:
            choices = [_DETECT, *((name, name) for name in sheets)]
            self.fields["sheet"] = forms.ChoiceField(
                label=_("Sheet"), required=False, choices=choices
            )
        self.general = list(self.fields)
        fields = [("", _("ignore")), *((t.name, capitalised(t.label)) for t in targets)]
        self.units = [
            unit
            for t in targets
            for unit in (("HUF", "EUR") if t.money else usual_spellings(t.unit))
        ]
        for source in self.sources:
            spellings = [
                (unit, unit or "–") for unit in dict.fromkeys(("", source["unit"], *self.units))
            ]
            name = source["heading"] or source["position"]
            asked = [(_UNSETTLED, _("choose…"))] if source.get("open") else []
            self.fields[f"field_{source['position']}"] = forms.ChoiceField(
                choices=asked + fields,
                required=False,
                initial=_UNSETTLED if asked else source["field"],
                widget=forms.Select({"aria-label": name}),
            )
            self.fields[f"unit_{source['position']}"] = forms.ChoiceField(
                choices=spellings,
                required=False,
                initial=source["unit"],
                widget=forms.Select({"aria-label": f"{name}: " + _("Unit in the file")}),
            )
        for line in (each["line"] for each in self.lines):
            self.fields[f"ignore_{line}"] = forms.BooleanField(
                required=False,
                initial=line in before.ignored_lines,
                widget=forms.CheckboxInput(
                    {"aria-label": _("Ignore line {line}").format(line=line)}
                ),
            )

    def general_fields(self) -> list[Any]:
        return [self[name] for name in self.general]

    def columns(self) -> list[tuple[dict[str, Any], Any, Any]]:
        return [
            (s, self[f"field_{s['position']}"], self[f"unit_{s['position']}"]) for s in self.sources
        ]

    def rows(self) -> list[tuple[dict[str, Any], Any]]:
        return [(line, self[f"ignore_{line['line']}"]) for line in self.lines]

    def told(self) -> dict[str, Any]:
        """The fields of a `Reading`."""
        given = self.cleaned_data
        general = {name: given[name] for name in self.general if not name.startswith("fixed_")}
        general["fixed"] = {
            name.removeprefix("fixed_"): given[name] for name in given if name.startswith("fixed_")
        }
        if "sheet" in self.changed_data:
            # Positions and lines mean nothing on another sheet.
            return general | {"heading_line": None}
        mapping = dict(self.before.mapping)
        for source, field, unit in self.columns():
            if source.get("across") and given[field.name] == source["field"]:
                # It stays a column of the cross table, whose figures have one unit.
                general["unit"] = (
                    given[unit.name] if unit.name in self.changed_data else general.get("unit", "")
                )
            elif {field.name, unit.name} & set(self.changed_data) and given[
                field.name
            ] != _UNSETTLED:
                mapping[f"#{source['position']}"] = f"{given[field.name]}:{given[unit.name]}"
        ticked = {line["line"]: given[box.name] for line, box in self.rows()}
        ignored = [line for line in {*self.before.ignored_lines, *ticked} if ticked.get(line, True)]
        return general | {"mapping": mapping, "ignored_lines": sorted(ignored)}


class ImportForm(ReadingForm):
    fill_down = forms.BooleanField(
        label=_("An empty cell of a required column repeats the one above it"), required=False
    )
    retire_missing = forms.BooleanField(
        label=_("Retire the rows that the file lacks"), required=False
    )
    skip_invalid = forms.BooleanField(label=_("Leave out the rows with errors"), required=False)

    def __init__(
        self, table: Table, options: Options, preview: dict[str, Any], data: Any = None
    ) -> None:
        super().__init__(subject_of(table).targets, options, preview, data)
        columns, matched = columns_of(table), {source["field"] for source in self.sources}
        asked = [
            name
            for name, each in columns.items()
            if each.required and name in table.key and name not in matched
        ]
        if table.name == "prices":
            asked = ["currency", "vat_percent", "per", "section", "series"]
        added: dict[str, forms.Field] = {}
        if any(source.get("across") for source in self.sources):
            choices = [(unit, unit or "–") for unit in dict.fromkeys(("", *self.units))]
            added["unit"] = forms.ChoiceField(
                label=_("Unit of the figures"), required=False, choices=choices
            )
        for name in dict.fromkeys((*table.parents, *asked, *options.fixed.keys() & columns)):
            label = _("{column}, for all rows").format(column=columns[name].heading)
            added[f"fixed_{name}"] = forms.CharField(
                label=label, required=False, initial=options.fixed.get(name)
            )
        self.fields |= added
        self.general = [*added, *self.general]

    def options(self) -> Options:
        return Options(**self.told())
