import csv
import io
import json
import re
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import cli, explained, filing, finding, small_pack, write

STEPS = """
r: {cite: (a), unit: W, decimals: 1, formula: output_w}
limit: {cite: (a), unit: W, formula: erp_w}
"""
OUTCOMES = (
    '[{when: r > limit, verdict: fail, message: "{r} is over {limit}"},'
    ' {verdict: pass, message: "{r} at {frequency_mhz} is within {limit}"}]'
)


def radio(output, limit):
    return filing(transmitters=[{"output_w": str(output), "erp_w": str(limit), "frequency_mhz": 470.31875}])


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return small_pack(tmp_path_factory.mktemp("figures"), STEPS, for_each="transmitter", outcomes=OUTCOMES)


@settings(max_examples=60)
@given(st.decimals("0.01", 5000, places=5), st.integers(1, 9), st.integers(-7, 1))
def test_a_figure_reads_as_over_the_limit_that_it_is_over(pack, limit, digit, power):
    found = finding(radio(limit + Decimal(digit).scaleb(power), limit), "t", rules=pack)
    for text in (found.message, f"{found.values['r'].text} {found.values['limit'].text}"):
        value, allowed = map(Decimal, re.findall(r"[\d.]+", text))
        assert value > allowed


def test_only_the_rows_that_need_it_get_more_decimals(pack, tmp_path):
    rows = [radio(*pair) | {"id": str(pair)} for pair in ((300.0001, 300), (412.3456, 300), (299.9999, 300))]
    report = cli("check", write(tmp_path / "f.json", json.dumps(rows)), "--rules", pack, "--format", "csv").stdout
    assert [row["message"] for row in csv.DictReader(io.StringIO(report))] == [
        "300.0001 W is over 300 W",
        "412.3 W is over 300 W",
        "300 W at 470.31875 MHz is within 300 W",
    ]


def test_explain_tells_them_apart_too(pack, tmp_path):
    assert "r (300.00001 W) is over limit (300 W)" in explained(radio(300.00001, 300), tmp_path, "--rules", pack)
