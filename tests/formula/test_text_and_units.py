import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cfrcheck import CfrcheckError
from helpers import filing, finding, findings, linted, small_pack, values

FIELDS = """
fields:
  filing:
    code: {unit: text, description: A code}
    f: {unit: MHz, description: A frequency}
    d: {unit: mi, description: A length}
    users: {unit: count, description: A count}
    price: {unit: USD/count, description: A rate}
"""
BANDWIDTH = r"""
whole: {cite: (a), unit: text, formula: 'extract(code, "^(\d*)[HKMG]\d*[A-Z]\w[A-Z]$")'}
decimals: {cite: (a), unit: text, formula: 'extract(code, "[HKMG](\d*)")'}
figure: {cite: (a), unit: text, text: "{whole}.{decimals}"}
scale:
  unit: Hz
  cases:
    - {when: 'matches(code, "\d*H.*")', then: 1}
    - {when: 'matches(code, "\d*K.*")', then: 1000}
    - {when: 'matches(code, "\d*M.*")', then: 1000000}
    - {then: 1000000000}
r: {cite: (a), unit: kHz, formula: 'convert(to_number(figure) * scale, "kHz")'}
"""


def result(tmp_path, formula, unit, **fields):
    pack = small_pack(tmp_path, f"r: {{cite: (a), unit: {unit}, formula: '{formula}'}}", more=FIELDS)
    return finding(filing(**fields), "t", rules=pack).values["r"]


@pytest.fixture(scope="module")
def bandwidth(tmp_path_factory):
    return small_pack(tmp_path_factory.mktemp("bandwidth"), BANDWIDTH, more=FIELDS)


def test_designators_give_their_bandwidths(bandwidth):
    # The forms are those of § 2.202(b)(2).
    expected = {
        "11K2F3E": 11.2,
        "H002A1A": 0.000002,
        "400HA1A": 0.4,
        "180KF3E": 180,
        "1M25G7W": 1250,
        "5G65F9W": 5650000,
    }
    found = findings([filing(code=code) for code in expected], "t", rules=bandwidth)
    assert [values(each)["r"] for each in found] == list(expected.values())


@given(st.text(max_size=12))
def test_any_text_is_read_or_quoted(bandwidth, text):
    found = finding(filing(code=f"x{text}"), "t", rules=bandwidth)
    assert (found.verdict, "r" in found.values) == ("undetermined", False)


def test_text_that_does_not_fit_is_quoted(bandwidth):
    assert "`11.2F3E` is not in the form" in finding(filing(code="11.2F3E"), "t", rules=bandwidth).message


def test_a_pattern_that_would_stall_a_backtracking_engine_ends(tmp_path):
    assert result(tmp_path, 'matches(code, "(a+)+(a|aa)*b")', "yes/no", code="a" * 50_000).value is False


@pytest.mark.parametrize(
    ("formula", "says"),
    [
        ('matches(code, "(")', "cannot use the pattern"),
        ('matches(code, "(?=a)")', "look-around"),
        ('matches(code, "((a{1000}){1000}){1000}")', "cannot use the pattern"),
        (f'matches(code, "{"a" * 501}")', "longer than the limit"),
        ("matches(code, code)", "must be written in the rule"),
        ('extract(code, "a") == ""', "one part in parentheses"),
        ('matches(code, "\\bK")', "Put an r before"),
        ('number(f, "km") > 1', "cannot convert MHz"),
        ('convert(f, "Ghz") > 1', "as `GHz`"),
    ],
)
def test_refusals(tmp_path, formula, says):
    with pytest.raises(CfrcheckError, match=says):
        result(tmp_path, formula, "yes/no")


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        # Free-space loss from first principles, against the fitted form.
        (
            '92.45 + 20 * log10(number(f, "GHz")) + 20 * log10(number(d, "km"))',
            "dB",
            pytest.approx(20 * math.log10(4 * math.pi * 16093.44 * 6e9 / 299_792_458), abs=0.003),
        ),
        ('number(f, "GHz") + number(d, "mi")', "count", 16),
        ('convert(pi * d**2, "acre")', "acre", pytest.approx(640 * 100 * math.pi)),
        ('convert(d / f, "km/GHz")', "km/GHz", pytest.approx(16.09344 / 6)),
        ('convert(d, "in")', "in", 633_600),
        ('convert(d / d, "ppm")', "ppm", 1_000_000),
        ('convert(atan2(d, d), "rad")', "rad", pytest.approx(math.pi / 4)),
    ],
)
def test_units(tmp_path, formula, unit, expected):
    assert result(tmp_path, formula, unit, f=6000, d=10).value == expected


def test_a_rate_keeps_its_fraction_of_a_cent_and_the_amount_is_rounded_once(tmp_path):
    steps = """
    fixed: {cite: (a), unit: USD/count, formula: 0.0026}
    listed: {cite: (a), unit: USD/count, formula: rates(kind="a").each * 1.5}
    r: {cite: (a), unit: USD, formula: (fixed + listed + price) * users}
    """
    table = "---\n{id: rates, title: R, citation: X, keys: {kind: {unit: text}}, columns: {each: {unit: USD/count}},"
    pack = small_pack(tmp_path, steps, more=f"{FIELDS}{table} rows: [{{kind: a, each: $0.0001}}]}}")
    found = finding(filing(users=1500, price="0.00008"), "t", rules=pack)
    assert values(found) == {"fixed": "0.0026", "listed": "0.00015", "r": "4.25"}  # 4.245 exactly
    assert found.values["fixed"].text == "$0.0026"


def test_lint_warns_when_an_amount_would_lose_its_fraction(tmp_path):
    ((level, *_, text),) = linted(small_pack(tmp_path, "r: {cite: (a), unit: USD, formula: 0.0026}"))
    assert (level, "USD/count" in text) == ("warning", True)


def test_lint_warns_when_decibels_are_divided(tmp_path):
    step = "r: {cite: (a), unit: dBm/MHz, formula: eirp_dbm / bandwidth_mhz}"
    assert "a level in decibels" in linted(small_pack(tmp_path, step, for_each="path"))[0][3]


def test_a_pack_may_name_a_table_or_step_after_something_newer_in_the_language(tmp_path):
    steps = 'pi: {cite: (a), unit: count, formula: 3}\nr: {cite: (a), unit: count, formula: matches(k="a").n * pi}'
    table = "{id: matches, title: M, citation: X, keys: {k: {unit: text}}, columns: {n: {unit: count}}, rows: [{n: 2}]}"
    assert values(finding(filing(), "t", rules=small_pack(tmp_path, steps, more=table)))["r"] == 6
