import pytest
from hypothesis import given
from hypothesis import strategies as st

from cfrcheck.ecfr.printed import figures_in


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("156-162 MHz-50W ¹ ² ¹³", [(156, "MHz"), (162, "MHz"), (50, "W")]),
        ("5,000 gross tons—6.6kW.", [(5000, ""), (6.6, "kW")]),
        ("2514, 2550 and 2582 kHz", [(2514, "kHz"), (2550, "kHz"), (2582, "kHz")]),
        ("at least 8 but not more than 25 watts", [(8, "W"), (25, "W")]),
        ("Ten years, or twenty-five percent, or a 90-day period", [(10, "year"), (25, "percent"), (90, "day")]),
        ("−13 dBm or + 17 dBu", [(-13, "dBm"), (17, "dBu")]),
        ("$3,730.00", [(3730, "USD")]),
        ("74 degrees 30 minutes, 39°15′ N and 38-30-36 N", [(74.5, "deg"), (39.25, "deg"), (38.51, "deg")]),
        ("See §§ 80.371(c), 80.373(f) and 80.385, paragraph (h)(2), part 73, Table 1 and 60 FR 13114.", []),
        ("Under § 80.375, 2.5 kHz", [(2.5, "kHz")]),
        ("two five-year terms", [(2, ""), (5, "year")]),
        ("one hundred fifty watts for two and one-half years", [(150, "W"), (2.5, "year")]),
        ("one-quarter mile, 1/2 mile or 2 1/2 miles", [(0.25, "mi"), (0.5, "mi"), (2.5, "mi")]),
        ("$1.5 million", [(1_500_000, "USD")]),
        ("5 MW or 5 mW", [(5, "MW"), (5, "mW")]),
        ("at –13 dBm in 156–162 MHz", [(-13, "dBm"), (156, "MHz"), (162, "MHz")]),
        ("J3E and 16K0F3E", []),
    ],
)
def test_figures_are_read_with_their_units(text, expected):
    assert [(round(each.value, 6), each.unit) for each in figures_in(text)] == expected


@given(st.integers(1, 10**9), st.sampled_from(["{} kHz", "{:,}kHz", "{:,}.0 kilohertz ¹"]))
def test_a_figure_is_the_same_however_it_is_spelled(value, form):
    assert [each[:2] for each in figures_in(f"up to {form.format(value)}.")] == [(value, "kHz")]
