import pytest
from hypothesis import given
from hypothesis import strategies as st

from calculations.numbers import NumberError, read_number, write_number


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1,5", "", 1.5),
        ("1.5", "", 1.5),
        (" 1 500 ", "", 1500),
        ("1\u00a0500,25", "", 1500.25),
        ("1.234.567", "", 1234567),
        ("1,234.5", "", 1234.5),
        ("1.234,5", "", 1234.5),
        ("0,750", "", 0.75),
        ("1234.567", "", 1234.567),
        (",5", "", 0.5),
        ("−5", "°C", -5),
        ("1e3", "", 1000),
        ("7,5 kW", "kW", 7.5),
        ("750W", "kW", 0.75),
        ("2 hp", "kW", 1.4914),
        ("2 LE", "kW", 1.4710),
        ("100 lb-ft", "Nm", 135.58),
        ("25 daN", "N", 250),
        ("100/min", "1/min", 100),
        ("1 450 1/min", "1/min", 1450),
        ("100 min⁻¹", "1/min", 100),
        ("0,4 m", "mm", 400),
        ("60 %", "%", 60),
    ],
)
def test_reads_what_people_type(text, unit, value):
    assert read_number(text, unit) == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize("text", ["1,500", "1.500", "12.345 kW"])
def test_refuses_what_can_be_read_two_ways_and_gives_both(text):
    with pytest.raises(NumberError) as error:
        read_number(text, "kW")
    small, large = error.value.readings
    assert (error.value.code, large) == ("ambiguous_number", small * 1000)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "nan",
        "inf",
        "1e999",
        "1 5",
        "1,2,3",
        "12 34",
        "1_000",
        "10 Nm",
        "5-10",
        "1/2",
        "9" * 999,
    ],
)
def test_never_makes_a_number_of_something_else(text):
    with pytest.raises(NumberError):
        read_number(text, "kW")


@given(st.floats(min_value=1e-6, max_value=1e9) | st.integers(1, 999_999).map(lambda n: n / 1000))
def test_reads_back_what_it_writes(value):
    assert read_number(write_number(value)) == value
