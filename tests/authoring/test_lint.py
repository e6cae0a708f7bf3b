import os

import pytest

from cfrcheck.authoring.lint import lint
from cfrcheck.commands.console import error_lines
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.values.dates import parse_date
from helpers import ROOT, changes, cli, write

RULE = """\
id: mast
title: Mast
citation: 47 CFR § 17.7
for_each: site
versions:
  - from: 2020-01-01
    source: a test
    confirmed_through: 2025-01-01
    steps:
      top: {cite: (a), unit: m, formula: ground_elevation_m + antenna_height_m}
      limit: {cite: (a), unit: m, formula: heights(lat=lat).most}
    outcomes:
      - {when: top <= limit, verdict: pass, message: low}
      - {verdict: fail, message: high}
    examples: [{given: {sites: [{lat: 1}]}, expect: {limit: 5}}]
---
id: heights
title: Heights
citation: 47 CFR § 17.7
keys: {lat: {unit: deg}}
columns: {most: {unit: m}}
---
edition_of: heights
from: 2020-01-01
source: a test
rows:
  - {lat: up to 10, most: 5}
  - {lat: over 10, most: 6}
---
edition_of: heights
from: 2022-01-01
source: a test
rows: [{most: 7}]
"""
FAULTS = {
    "invalid-yaml": ("title: Mast", "title: [Mast"),
    "repeated-key": ("title: Mast", "title: Mast\ntitle: Pole"),
    "unknown-key": ("formula: ground", "formla: ground"),
    "no-citation": ("top: {cite: (a), ", "top: {"),
    "no-unit": ("top: {cite: (a), unit: m,", "top: {cite: (a),"),
    "bad-verdict": ("verdict: pass", "verdict: passed"),
    "newer-format": ("id: mast", "format: 2\nid: mast"),
    "unknown-name": ("+ antenna_height_m", "+ antena_height_m"),
    "unknown-column": (").most", ").mots"),
    "cycle": ("+ antenna_height_m", "+ top"),
    "unit-mismatch": ("+ antenna_height_m", "+ lat"),
    "unused-step": ("      limit:", "      spare: {cite: (b), unit: m, formula: 1}\n      limit:"),
    "overlapping-versions": ("---\nid: heights", "  - {from: 2020-01-01, source: again}\n---\nid: heights"),
    "overlapping-editions": ("from: 2020-01-01\nsource", "from: 2020-01-01\nuntil: 2022-06-01\nsource"),
    "missing-dates": ("from: 2020-01-01\nsource", "from: 2020-01-01\nuntil: 2020-12-31\nsource"),
    "overlapping-rows": ("over 10", "from 10"),
    "bad-cell": ("most: 6", "most: six"),
    "hidden-field": ("      limit:", "      antenna_height_m: {cite: (b), unit: m, formula: 1}\n      limit:"),
    "bare-date": ("top <= limit", "filed_on > 2025-11-12"),
    "no-verdict": ("{verdict: fail", "{when: top > 2 * limit, verdict: fail"),
    "unreachable-outcome": (
        "{when: top <= limit, verdict: pass, message: low}",
        "{verdict: pass, message: '{top}{limit}'}",
    ),
    "no-example": ("    examples: [{given: {sites: [{lat: 1}]}, expect: {limit: 5}}]\n", ""),
    "stale": ("2025-01-01", "2020-01-01"),
}
TODAY = parse_date("2026-01-01")


def report(folder):
    lines = [
        line
        for level, fault in lint(read_source(folder), TODAY)
        for line in error_lines(fault, f"{level}[{fault.code}]")
    ]
    return "".join(line.replace(f"{folder}{os.sep}", "") + "\n" for line in lines)


def test_a_sound_pack_is_clean(tmp_path):
    assert report(write(tmp_path / "mast.yaml", RULE).parent) == ""


@pytest.mark.parametrize("name", FAULTS)
def test_golden(name, tmp_path):
    old, new = FAULTS[name]
    assert old in RULE
    write(tmp_path / "mast.yaml", RULE.replace(old, new, 1))
    sections = (ROOT / "tests/authoring/lint.golden").read_text("utf-8").split("== ")
    assert f"{name}\n{report(tmp_path)}" in sections


def test_exit_codes(tmp_path):
    assert cli("rules", "lint").returncode == 0
    write(tmp_path / "rules/mast.yaml", RULE.replace(*FAULTS["unknown-name"]))
    assert cli("rules", "lint", "--rules", tmp_path / "rules").returncode == 1
    done = cli("check", write(tmp_path / "a.yaml", "id: A"), "--rules", tmp_path / "rules")
    assert done.returncode == 2
    assert "mast.yaml:10" in done.stderr
    assert "Did you mean `antenna_height_m`?" in done.stderr


@pytest.mark.parametrize("after", ["title: Heights\n", "from: 2022-01-01\n"])
def test_a_table_or_its_newest_edition_is_confirmed(after, tmp_path):
    write(tmp_path / "old/mast.yaml", RULE)
    write(tmp_path / "new/mast.yaml", RULE.replace(after, f"{after}confirmed_through: 2023-02-03\n"))
    assert "`heights` was last confirmed on 2023-02-03" in report(tmp_path / "new")
    assert changes(tmp_path / "old", tmp_path / "new") == [("confirmed through", "reworded", "", "2023-02-03")]
    shown = cli("rules", "show", "heights", "--rules", tmp_path / "new").stdout
    assert "From 2022-01-01. Source: a test. Confirmed through 2023-02-03." in shown
    assert shown.count("Confirmed") == 1
