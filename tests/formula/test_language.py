"""Formulas end to end, through a pack of one rule. Each trap of sympy, numpy and floats is here."""

import json
import math
import tempfile
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cfrcheck import CfrcheckError
from helpers import findings, values, write

FIELDS = dict.fromkeys("xyEINSQ", "count") | {
    "d": "km",
    "h": "m",
    "cash": "USD",
    "flag": "yes/no",
    "on": "date",
    "a": "deg",
}


def results(formula, unit, rows):
    """The finding for each row. It is `info` when the formula has a value."""
    step = {"cite": "(a)", "unit": unit, "formula": formula}
    outcomes = [{"when": "r == r", "verdict": "info", "message": "{r}"}, {"verdict": "fail", "message": "odd"}]
    rule = {"id": "t", "title": "T", "citation": "47 CFR § 0", "for_each": "filing"}
    rule["versions"] = [{"from": "2000-01-01", "source": "s", "steps": {"r": step}, "outcomes": outcomes}]
    fields = {"fields": {"filing": {name: {"unit": unit, "description": name} for name, unit in FIELDS.items()}}}
    with tempfile.TemporaryDirectory() as folder:
        write(Path(folder, "rule.yaml"), json.dumps(rule, ensure_ascii=False))
        write(Path(folder, "fields.yaml"), json.dumps(fields))
        return findings([{"id": "A"} | row for row in rows], "t", rules=folder)


def value(formula, unit="count", **row):
    return values(results(formula, unit, [row])[0]).get("r")


def test_a_formula_is_never_run(tmp_path):
    with pytest.raises(CfrcheckError, match=r"not allowed|no function"):
        value(f"open({str(tmp_path / 'made')!r}, 'w')")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("__import__('os')", "not allowed"),
        ("x.__class__", "not allowed"),
        ("(lambda: 1)()", "not allowed"),
        ("[a for a in x]", "not allowed"),
        ("x[0]", "not allowed"),
        ("x ^ 2", "not allowed"),
        ("9**9**9", "too large"),
        ("1e999999999", "too large"),
        ("1/0", "no value"),
        ("-" * 100 + "x", "deeper"),
        ("(" * 500 + "x" + ")" * 500, "cannot read"),
        ("x+" * 2000 + "x", "longer"),
        ("2 x", "cannot read"),
        ("cos('x')", "needs numbers"),
        ("sqr(x)", "Did you mean `sqrt`"),
        ("d + h", "cannot add km and m"),
        ("1 if d > h else 0", "cannot compare km and m"),
        ("cos(d)", "takes degrees"),
        ("d", "must be count"),
        ("sum(x)", "needs one series"),
    ],
    ids=lambda each: each[:20],
)
def test_refused_with_file_line_and_cause(formula, cause):
    with pytest.raises(CfrcheckError, match=cause) as caught:
        value(formula, x=1)
    assert caught.value.place.endswith("rule.yaml:1")
    assert caught.value.remedy


def test_towers_of_powers_neither_hang_nor_overflow_into_a_value():
    assert value("(" * 20 + "(2*x)" + "**8)" * 20, x=3) is None
    assert value("x**9**9", x=1) == 1


def test_names_that_sympy_claims_are_ordinary():
    assert value("E + I*I + N*S - Q", E=1, I=2, N=3, S=4, Q=5) == 12


def test_what_sympy_cancels_is_still_needed_and_still_undefined():
    missing, zero, two = results("x/x + y - y", "count", [{"x": 1}, {"x": 0, "y": 1}, {"x": 2, "y": 1}])
    assert (missing.verdict, zero.verdict, values(two)["r"]) == ("undetermined", "undetermined", 1)
    assert "`y`" in missing.message


def test_equality_is_decided_by_the_value():
    assert value("x == 1", "yes/no", x=1) is True


@pytest.mark.parametrize(
    ("formula", "x", "expected"),
    [
        ("ceil(0.07 * x)", 100, 7),
        ("ceil(0.07 * x)", 100.00001, 8),
        ("floor(x * 100)", 0.29, 29),
        ("round(x, 1)", 56.45, 56.5),
        ("round(x, 1)", 56.4499999, 56.4),
        ("round(x, 2)", 1.005, 1.01),
        ("round(x)", -2.5, -3),
        ("1 if x + 0.2 <= 0.3 else 0", 0.1, 1),
        ("1 if x + 0.2 < 0.3 else 0", 0.1, 0),
        ("1 if x <= 0.3 else 0", 0.3000000001, 0),
        ("wrap(x)", 359, -1),
    ],
)
def test_decimal_values(formula, x, expected):
    assert value(formula, x=x) == expected


@settings(max_examples=15)
@given(st.lists(st.tuples(st.integers(0, 10**11), st.integers(0, 9999)), min_size=1, max_size=30))
def test_money_agrees_with_decimal(pairs):
    rows = [{"cash": str(Decimal(cents) / 100), "x": str(Decimal(rate) / 1000)} for cents, rate in pairs]
    expected = [
        (Decimal(row["cash"]) * Decimal(row["x"]) / 4 + 5).quantize(Decimal("0.01"), ROUND_HALF_UP) for row in rows
    ]
    assert [values(each)["r"] for each in results("cash * x * 0.25 + 5", "USD", rows)] == list(map(str, expected))


def test_money_rounds_once_and_refuses_to_overflow():
    assert value("ceil(0.07 * cash)", "USD", cash="100.00") == "7.00"
    assert value("ceil(0.07 * cash)", "USD", cash="100.01") == "8.00"
    assert value("cash * x", "USD", cash="900000000000", x=10**9) is None


@settings(max_examples=10)
@given(st.lists(st.floats(-90, 90), min_size=1, max_size=30))
def test_multiple_angles_give_what_was_written(angles):
    found = results("3*cos(a) - 2*cos(3*a) + cos(5*a)", "count", [{"a": angle} for angle in angles])
    for angle, each in zip(angles, found, strict=True):
        turn = math.radians(angle)
        assert values(each)["r"] == pytest.approx(
            3 * math.cos(turn) - 2 * math.cos(3 * turn) + math.cos(5 * turn), abs=1e-9
        )


def test_an_unknown_condition_takes_no_branch_and_an_untaken_branch_asks_for_nothing():
    unknown, taken, agreed = results(
        "x if flag else y", "count", [{"x": 1, "y": 2}, {"flag": True, "x": 1}, {"x": 3, "y": 3}]
    )
    assert unknown.verdict == "undetermined"
    assert "`flag`" in unknown.message
    assert (values(taken)["r"], values(agreed)["r"]) == (1, 3)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("flag and x > 9", False), ("flag or x < 9", True), ("flag and x < 9", None), ("not flag", None)],
)
def test_logic_with_an_unknown(formula, expected):
    assert value(formula, "yes/no", x=1) is expected


def test_every_missing_input_is_named():
    assert "`x` and `y`" in results("x + y", "count", [{}])[0].message


def test_sums_over_child_rows():
    sent = [{"erp_w": 1, "frequency_mhz": 100}, {"erp_w": 2, "frequency_mhz": 200}, {"frequency_mhz": 900}]
    rows = [{"transmitters": sent, "x": 1}, {"x": 1}, {"transmitters": sent, "x": 9}]
    found = results("sum(transmitters.erp_w, where=transmitters.frequency_mhz < 500 or x > 5)", "W", rows)
    assert [values(each).get("r") for each in found] == [3, 0, None]


@pytest.mark.parametrize(
    ("formula", "on", "expected"),
    [
        ("add_months(on, 3)", "2023-11-30", "2024-02-29"),
        ("add_months(on, 3)", "2023-02-28", "2023-05-31"),
        ("add_months(on, 3)", "2023-01-15", "2023-04-15"),
        ("add_days(on, 1e9)", "2023-01-15", None),
    ],
)
def test_dates(formula, on, expected):
    assert value(formula, "date", on=on) == expected


def test_convert():
    assert value('convert(h, "km") + d', "km", h=500, d=1) == 1.5
