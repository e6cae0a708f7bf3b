"""Slips that a new rule author makes, each of which must be named for what it is."""

import re

import pytest

from cfrcheck.rulebook.load import load_pack
from helpers import ROOT, linted, write

RULE = """\
format: 1
id: mast
title: Mast
citation: 47 CFR § 17.7
for_each: transmitter
versions:
  - from: 2020-01-01
    source: a test
    applies: service == "IG"
    steps:
      loss: {cite: (a), unit: dB, formula: line_loss_db + 1}
      kind:
        cite: (a)
        unit: text
        formula: '"fixed"'
    outcomes:
      - when: loss < 3
        verdict: pass
        message: a {kind} station
      - {verdict: fail, message: lossy}
"""
TABLE = "id: more\ntitle: More\ncitation: X\nrows: []\n"
SLIPS = {
    "new version first": (
        "versions:\n",
        "versions:\n  - {from: 2024-01-01, source: s, steps: {loss: {formula: 2}}}\n",
        7,
        "Move this one below",
    ),
    "whole step first": (
        "versions:\n",
        "versions:\n  - {from: 2024-01-01, source: s, steps: {loss: {cite: (a), unit: dB, formula: 2}}}\n",
        7,
        "Move this one below",
    ),
    "no separator": ("lossy}\n", f"lossy}}\n{TABLE}", 21, "`---`"),
    "no separator, with a format": ("lossy}\n", f"lossy}}\nformat: 1\n{TABLE}", 21, "`---`"),
    "no separator after fields": ("format: 1\n", "fields: {site: {x: {unit: m, description: X}}}\n", 2, "`---`"),
    "bare word": ('== "IG"', "== IG", 9, 'put it in quotes: "IG"'),
    "bare word in a list": ('== "IG"', 'in ["IG", YG]', 9, 'put it in quotes: "YG"'),
    "quotes that YAML took": ("""'"fixed"'""", '"fixed"', 15, "`text: fixed`"),
    "several bare words": ("""'"fixed"'""", "a fixed one", 15, "`text: a fixed one`"),
    "message that starts with a value": ("a {kind} station", "{kind} station", 19, 'message: "{kind} station"'),
    "message with a colon": ("a {kind} station", "kind: {kind}", 19, 'message: "kind: {kind}"'),
    "comma missing in a list": ('== "IG"', 'in ["IG" "YG"]', 7, "no comma between them"),
    "thousands in a call": ("line_loss_db + 1}", '"min(line_loss_db, 1,000)"}', 11, "read as two numbers"),
    "no space after a key": ("unit: dB", "unit:dB", 11, "space after `unit:`"),
    "reserved word": ('service == "IG"', 'class == "IG"', 9, "reserved word"),
    "curly quotes in a formula": ('"IG"', "“IG”", 9, "curly quotes"),
    "curly quotes around a value": ("unit: text", "unit: “text”", 14, "curly quotes"),
    "unit in lower case": ("unit: dB", "unit: db", 11, "as `dB`"),
    "comment mark in a message": ("a {kind} station", "a {kind} station, see item #3", 19, "stops at ` #`"),
    "comment mark and a space": ("a {kind} station", "a {kind} station on form # 601", 19, "stops at ` #`"),
    "comment mark in braces": ("message: lossy", "message: item #3", 21, "starts a comment"),
}


def test_the_rule_is_sound_with_a_real_comment(tmp_path):
    assert linted(write(tmp_path / "a.yaml", RULE.replace("} station", "} station  # why")).parent) == []


@pytest.mark.parametrize("name", SLIPS)
def test_slip(tmp_path, name):
    old, new, line, says = SLIPS[name]
    assert old in RULE
    level, _, at, text = linted(write(tmp_path / "a.yaml", RULE.replace(old, new, 1)).parent)[0]
    assert (level != "info", at, says in text) == (True, line, True), text


def test_no_built_in_formula_chains_conditionals():
    for rule in load_pack().rules.values():
        for version in rule.versions:
            steps = version.steps.values()
            in_cases = [each for step in steps for case in step.cases for each in (case.when, case.then) if each]
            whole = [step.formula for step in steps if step.cases]
            for formula in [*in_cases, *(each for each in version.formulas() if each not in whole)]:
                assert len(re.findall(r"\belse\b", formula.text)) < 2, (rule.id, formula.text)


def test_no_two_modules_share_a_name():
    names = [path.name for path in (ROOT / "engine").rglob("*.py") if path.name != "__init__.py"]
    assert len(names) == len(set(names))
