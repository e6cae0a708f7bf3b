"""In a large batch, rules that read the same rule share its values."""

import cfrcheck
from cfrcheck.evaluation import verdicts
from helpers import filing, values, write

RULES = """\
id: doubled
title: Doubled
citation: House rules § 1
for_each: transmitter
versions:
  - from: 2000-01-01
    source: a test
    steps: {power: {cite: (a), unit: W, formula: 2 * erp_w}}
    outcomes: [{when: power > 0, verdict: info, message: doubled}]
---
id: limit
title: Limit
citation: House rules § 2
for_each: transmitter
versions:
  - from: 2000-01-01
    source: a test
    steps: {over: {cite: (a), unit: W, formula: doubled.power - 500}}
    outcomes: [{when: over > 0, verdict: fail, message: over}, {verdict: pass, message: within}]
  - from: 2020-01-01
    source: a test
    steps: {over: {formula: doubled.power - 900}}
"""


def test_each_version_gets_the_values_of_its_own_rows(tmp_path, monkeypatch):
    monkeypatch.setattr(verdicts, "CHUNK_ROWS", 400)
    powers = [number * 37 % 600 + 1 for number in range(1_000)]
    is_old = [number % 5 == 0 for number in range(1_000)]
    filings = [
        filing(filed_on="2010-01-04" if old else "2024-03-04", transmitters=[{"erp_w": power}])
        for power, old in zip(powers, is_old, strict=True)
    ]
    report = cfrcheck.check(filings, rules=write(tmp_path / "a.yaml", RULES).parent)
    expected = [2 * power - (500 if old else 900) for power, old in zip(powers, is_old, strict=True)]
    found = [each.findings[-1] for each in report.filings]
    assert [each.verdict for each in found] == ["fail" if over > 0 else "pass" for over in expected]
    assert [values(each)["over"] for each in found] == expected
