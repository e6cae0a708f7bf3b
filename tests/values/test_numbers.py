import pytest
from hypothesis import given
from hypothesis import strategies as st

from cfrcheck.values.numbers import decimal_marks, parse_money, parse_number
from cfrcheck.values.scalar import BadValueError


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("100 ft", "m", 30.48),
        ("100'", "m", 30.48),
        ("10 miles", "km", 16.09344),
        ("6.0045GHz", "MHz", 6004.5),
        ("6,004.5", "MHz", 6004.5),
        ("1.5 kW", "W", 1500),
        ("38 dBW", "dBm", 68),
        ("1 W", "dBm", 30),
        ("50 dBm", "W", 100),
        ("85,25", "km", 85.25),
        (".9", "m", 0.9),
    ],
)
def test_quantities(text, unit, expected):
    assert parse_number(text, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text", ["nan", "inf", "1e999", "1_000", "5 MW", "5 km", "1,505", "1.2.3", "0x10", "5-6", "9" * 300]
)
def test_no_guess_at_a_power(text):
    with pytest.raises(BadValueError):
        parse_number(text, "W")


def test_the_files_mark_settles_three_digits_after_a_comma():
    assert (parse_number("1,505", mark="."), parse_number("1,505", mark=",")) == (1505, 1.505)
    assert decimal_marks(["85,25", "1,505", "12"]) == {","}


@given(st.integers(0, 10**11), st.sampled_from(["{:,}.{:02}", "${:,}.{:02}", "{}.{:02} USD", "{},{:02}"]))
def test_money_is_exact(cents, form):
    assert parse_money(form.format(*divmod(cents, 100))) == cents


@pytest.mark.parametrize("text", ["174.999", "1e30", "€5", "five"])
def test_what_is_not_dollars_and_cents(text):
    with pytest.raises(BadValueError):
        parse_money(text)
