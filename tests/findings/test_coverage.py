"""Topics: what no rule answered is a finding, and what the filing left out is listed."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest

import cfrcheck
from helpers import changes, cli, edit, fee_filing, filing, linted, write

PACK = """
id: low_power
title: Low power
citation: House rules § 1
for_each: transmitter
answers: power
versions:
  - from: 2000-01-01
    source: a test
    applies: frequency_mhz < 300
    outcomes:
      - {when: not given(erp_w), verdict: info, message: 5 W is allowed}
      - {verdict: pass, message: fine}
---
id: power_topic
title: Power
citation: House rules § 2
for_each: transmitter
check: coverage
topic: power
needs: a transmitter
versions:
  - from: 2000-01-01
    source: a test
    outcomes:
      - {when: not given(erp_w), verdict: not_checked, message: an ERP, cite: (b)}
      - {verdict: undetermined, message: no limit is held}
"""
LOW, HIGH, UNSTATED = {"frequency_mhz": 150, "erp_w": 1}, {"frequency_mhz": 450, "erp_w": 1}, {"frequency_mhz": 150}


@pytest.fixture
def pack(tmp_path):
    return write(tmp_path / "pack" / "rules.yaml", PACK).parent


def outline(checked):
    found = [(each.check, each.subject, each.verdict) for each in checked.findings]
    return checked.verdict, found, [(gap.topic, gap.citation, gap.needs) for gap in checked.not_checked]


def test_each_row_is_answered_flagged_or_listed(pack):
    lists = ([LOW], [LOW, HIGH], [], [LOW, UNSTATED])
    filings = [filing(id=str(number), transmitters=each) for number, each in enumerate(lists)]
    passed = ("low_power", "transmitter 1", "pass")
    assert list(map(outline, cfrcheck.check(filings, rules=pack).filings)) == [
        ("pass", [passed], []),
        ("undetermined", [passed, ("coverage", "transmitter 2", "undetermined")], []),
        ("undetermined", [], [("power", "House rules § 2", "a transmitter")]),
        ("pass", [passed, ("low_power", "transmitter 2", "info")], [("power", "House rules § 2(b)", "an ERP")]),
    ]


def test_only_coverage_still_knows_what_other_rules_answer(pack):
    (checked,) = cfrcheck.check(filing(transmitters=[LOW, HIGH]), rules=pack, only="coverage").filings
    assert outline(checked)[1] == [("coverage", "transmitter 2", "undetermined")]


def test_lint_and_diff_see_a_changed_topic(pack, tmp_path):
    changed = write(tmp_path / "changed" / "rules.yaml", PACK).parent
    edit(changed, "rules.yaml", "answers: power", "answers: powr")
    assert linted(pack) == []
    assert "Did you mean `power`" in linted(changed)[0][3]
    assert "powr" in str(changes(pack, changed))


def test_every_format_says_what_a_pass_leaves_out(tmp_path):
    path = write(tmp_path / "fee.json", json.dumps(fee_filing(payment={"amount": 505})))

    def report(form):
        done = cli("check", path, "--format", form)
        assert done.returncode == 0
        return done.stdout

    power = {"topic": "power", "citation": "47 CFR § 1.923(a)", "needs": "a transmitter"}
    assert power in json.loads(report("json"))["filings"][0]["not_checked"]
    assert power in json.loads(report("jsonl").splitlines()[0])["not_checked"]
    assert power | {"filings": 1} in json.loads(report("sarif"))["runs"][0]["properties"]["not_checked"]
    assert "power" in next(csv.DictReader(io.StringIO(report("csv"))))["not_checked"].split("; ")
    assert ElementTree.fromstring(report("junit")).find(".//testcase[@name='power']/skipped") is not None
    for form in ("text", "html"):
        assert "power, emission (need a transmitter)" in " ".join(report(form).split())
