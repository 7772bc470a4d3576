"""The admin's two forms: the upload, and the corrections to how it was read."""

from typing import Any

from django import forms
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _

from calculations.units import usual_spellings
from catalogue.importing.files import require_small_enough
from catalogue.importing.grid import FileError
from catalogue.importing.plan import Options
from catalogue.importing.records import targets_of
from catalogue.tables import Table

_DETECT = ("", _("as the file shows"))


class UploadForm(forms.Form):
    file = forms.FileField(
        label=_("File"), allow_empty_file=True, help_text=_("A workbook, or a CSV or TSV file.")
    )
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

    def clean_file(self) -> Any:
        try:
            require_small_enough(self.cleaned_data["file"].size)
        except FileError as error:
            raise forms.ValidationError(str(error)) from error
        return self.cleaned_data["file"]


class ReadingForm(forms.Form):
    decimal_mark = forms.ChoiceField(
        label=_("Decimal mark"),
        required=False,
        choices=[_DETECT, (",", _("comma: 1.250 is 1250")), (".", _("point: 1.250 is 1.25"))],
    )
    encoding = forms.ChoiceField(
        label=_("Encoding"),
        required=False,
        choices=[_DETECT, *((name, name) for name in ("utf-8", "windows-1250", "windows-1252"))],
    )
    fill_down = forms.BooleanField(
        label=_("An empty cell repeats the one above it"), required=False
    )
    retire_missing = forms.BooleanField(
        label=_("Retire the rows that the file lacks"), required=False
    )
    skip_invalid = forms.BooleanField(label=_("Leave out the rows with errors"), required=False)

    def __init__(
        self, table: Table, options: Options, preview: dict[str, Any], data: Any = None
    ) -> None:
        super().__init__(data, initial=vars(options))
        self.before, self.sources = (
            options,
            [s for s in preview.get("sources", ()) if s["heading"] or s["samples"]],
        )
        if len(sheets := preview.get("sheets", ())) > 1:
            choices = [_DETECT, *((name, name) for name in sheets)]
            self.fields["sheet"] = forms.ChoiceField(
                label=_("Sheet"), required=False, choices=choices
            )
        for name in table.parents:
            label = _("{column}, for all rows").format(column=capfirst(table.columns[name].label))
            self.fields[f"fixed_{name}"] = forms.CharField(
                label=label, required=False, initial=options.fixed.get(name)
            )
        self.general = list(self.fields)
        targets = targets_of(table)
        fields = [("", _("ignore")), *((t.name, capfirst(t.label)) for t in targets)]
        units = [
            unit
            for t in targets
            for unit in (("HUF", "EUR") if t.money else usual_spellings(t.unit))
        ]
        for source in self.sources:
            spellings = [
                (unit, unit or "–") for unit in dict.fromkeys(("", source["unit"], *units))
            ]
            for part, listed in (("field", fields), ("unit", spellings)):
                self.fields[f"{part}_{source['position']}"] = forms.ChoiceField(
                    choices=listed,
                    required=False,
                    initial=source[part],
                    widget=forms.Select({"aria-label": source["heading"] or source["position"]}),
                )

    def general_fields(self) -> list[Any]:
        return [self[name] for name in self.general]

    def columns(self) -> list[tuple[dict[str, Any], Any, Any]]:
        return [
            (s, self[f"field_{s['position']}"], self[f"unit_{s['position']}"]) for s in self.sources
        ]

    def options(self) -> Options:
        given = self.cleaned_data
        general = {name: given[name] for name in self.general if not name.startswith("fixed_")}
        fixed = {
            name.removeprefix("fixed_"): given[name] for name in given if name.startswith("fixed_")
        }
        mapping = dict(self.before.mapping)
        for source, field, unit in self.columns():
            if {field.name, unit.name} & set(self.changed_data):
                mapping[f"#{source['position']}"] = f"{given[field.name]}:{given[unit.name]}"
        # Positions mean nothing on another sheet.
        return Options(
            mapping={} if "sheet" in self.changed_data else mapping, fixed=fixed, **general
        )
