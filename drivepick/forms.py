"""Form fields for the admin and for filters."""

from typing import Any

from django import forms

from calculations.numbers import NumberError, read_number, write_number
from drivepick.formatting import decimal_mark
from drivepick.number_errors import explain


class QuantityField(forms.FloatField):
    """A number as people type it: `1,5`, `1 500` or `2 hp`."""

    widget = forms.TextInput(attrs={"inputmode": "decimal"})

    def __init__(self, *, unit: str = "", **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.unit = unit

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, float):
            return write_number(value).replace(".", decimal_mark())
        return value

    def to_python(self, value: Any) -> Any:
        if not isinstance(value, str):
            return super().to_python(value)
        try:
            return read_number(value, self.unit) if value.strip() else None
        except NumberError as error:
            raise forms.ValidationError(explain(error, self.unit), error.code) from error
