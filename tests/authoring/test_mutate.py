"""`rules test --mutate` says what really editing the files and running the examples would."""

import re

import pytest

from cfrcheck.authoring import mutate, table_mutants
from cfrcheck.authoring.examples import run_examples
from cfrcheck.authoring.mutate import run_mutants
from cfrcheck.authoring.written_pack import WrittenPack
from cfrcheck.findings.run_options import today
from cfrcheck.rulebook.load import pack_from
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.support.errors import CfrcheckError
from helpers import cli, edit, small_pack, write
from pack_parts import part

# No figure is written twice in a file, except an edge that rows share. Each kind has one caught and one not.
RULES = """\
id: cap
title: Cap
citation: House rules § 1
for_each: transmitter
versions:
  - from: 2000-01-01
    source: a test
    applies: frequency_mhz > 27
    steps:
      band: {cite: (a), unit: record, formula: "bands(frequency=frequency_mhz)"}
      span: {cite: (a), unit: record, formula: "bands(frequency=between(frequency_mhz, frequency_upper_mhz))"}
      next_band: {cite: (a), unit: MHz, formula: band.frequency_above}
      margin: {cite: (a), unit: W, policy: true, formula: 0.5}
      most:
        unit: W
        cases:
          - {when: 'as_of < date("2010-06-15")', then: 0, cite: (b)}
          - {when: frequency_mhz > 900, then: 77}
          - {then: "min(band.most * 1.50, 640) + margin"}
      bearing: {cite: (c), unit: deg, each_of: [45, 135]}
      reach: {cite: (c), unit: km, formula: max(masts.radius)}
      near: {cite: (c), unit: record, formula: "masts(lat=site.lat, lon=site.lon)"}
      nearest: {cite: (c), unit: km, formula: min(near.distance)}
    outcomes:
      - {when: erp_w > most, verdict: fail, message: over}
      - {verdict: pass, message: within}
    notes:
      - {when: erp_w > 250, text: It is strong.}
    examples:
      - given: {filed_on: 2010-06-14, transmitters: [{frequency_mhz: 40}]}
        expect: {most: 0, most.citation: House rules § 1(b)}
  - from: 2020-01-01
    source: a test
    steps:
      margin: {formula: 3}
    examples:
      - given: {transmitters: [{frequency_mhz: 27, erp_w: 1}]}
        expect: {verdict: none, next_band: 30}
      - given: {transmitters: [{frequency_mhz: 27.5, erp_w: 1}]}
        expect: {verdict: undetermined, bearing_45: 45}
      - given: {transmitters: [{frequency_mhz: 49.5, erp_w: 250}]}
        expect: {most: 18, no_note: strong}
      - given: {transmitters: [{frequency_mhz: 50.5, erp_w: 251}]}
        expect: {band.most: 20, note: strong}
      - given: {transmitters: [{frequency_mhz: 60, frequency_upper_mhz: 88}]}
        expect: {span.found: yes}
      - given: {sites: [{lat: 40, lon: -100}], transmitters: [{frequency_mhz: 40}]}
        expect: {nearest: 0 ± 0.01, reach: 12}
---
id: charge
title: Charge
citation: House rules § 2
for_each: filing
versions:
  - from: 2000-01-01
    source: a test
    steps:
      row: {cite: (a), unit: record, formula: rates(service=service)}
      due: {cite: (a), unit: USD, formula: row.rate / 8 + row.extra}
    examples:
      - given: {filed_on: 2012-01-01, service: A}
        expect: {due: 9}
"""
TABLES = """\
id: bands
title: Bands
citation: House rules § 3
keys: {frequency: {unit: MHz}}
columns: {most: {unit: W}}
rows_from: bands.csv
---
id: masts
title: Masts
citation: House rules § A
place: {point: [lat, lon]}
columns: {lat: {unit: latitude}, lon: {unit: longitude}, radius: {unit: km}}
rows:
  - {lat: 40-00-00.0 N, lon: 100-00-00.0 W, radius: 12}
  - {lat: 45-00-00.0 N, lon: 105-00-00.0 W, radius: 6}
---
id: rates
title: Rates
citation: House rules § B
gaps: carry
keys: {service: {unit: text}}
columns: {rate: {unit: USD}, extra: {unit: USD, default: 4}}
"""
FILES = {
    "base/rules.yaml": RULES,
    "base/tables.yaml": TABLES,
    "base/bands.csv": "Frequency,Most\n30 to 50,10\nover 50 to 88,20\n150.80 to 174,500\n",
    "base/old.yaml": "edition_of: rates\nfrom: 2005-01-01\nuntil: 2005-12-31\ngap: none held\nsource: a test\n"
    "rows: [{service: A, rate: 40}, {service: B, rate: 64}]\n",
    "base/new.yaml": "edition_of: rates\nfrom: 2015-01-01\nsource: a test\nrows: [{service: A, rate: 40}]\n",
    "house/cap.yaml": "amends: cap\nsource: House policy\nsteps: {margin: {formula: 7}}\n"
    "examples: [{given: {transmitters: [{frequency_mhz: 901}]}, expect: {most: 77, margin: 7}}]\n",
    "house/bands.yaml": "amends: bands\nsource: House policy\nrows: [{frequency: 160, most: 33}]\n",
}


def mutated(*packs, names=None):
    source = read_source(packs)
    pack = pack_from(source)
    trials, results = run_mutants(source, names or [*pack.rules, *pack.tables], today())
    assert [trial.mismatches for trial in trials if trial.mismatches] == []
    return results


def goes_unnoticed(packs, path, written, changed, names):
    """Make the slip in the file itself."""
    text = path.read_text("utf-8")
    figure = re.compile(rf"(?<![\w.-])(?<!§ ){re.escape(written)}(?![\w-]|\.\d)")
    lines = (line if re.search("given:|expect:", line) else figure.sub(changed, line) for line in text.splitlines(True))
    slipped = "".join(lines)
    assert slipped != text
    write(path, slipped)
    try:
        return not any(trial.mismatches for trial in run_examples(read_source(packs), names, today()))
    except CfrcheckError:
        return False
    finally:
        write(path, text)


@pytest.fixture
def layers(tmp_path):
    for name, text in FILES.items():
        write(tmp_path / name, text)
    return tmp_path / "base", tmp_path / "house"


def test_each_verdict_is_that_of_a_real_edit(layers, tmp_path, monkeypatch):
    monkeypatch.setattr(table_mutants, "SAMPLE", 100)
    source, slips = read_source(layers), {}
    for slip in mutate.slips_in(WrittenPack(source, pack_from(source)), ["cap", "charge", "bands", "masts", "rates"]):
        slips.setdefault(slip.figure, set()).add(slip.changed_to)
    results = {result.figure: set(result.missed) for result in mutated(*layers)}
    assert {figure.written for figure in results} == {
        *("27", "0.5", "2010-06-15", "0", "900", "77", "1.50", "640", "45", "135", "250", "3", "8", "7"),
        *("30", "50", "88", "150.80", "174", "10", "20", "500", "160", "33", "12", "6", "40", "64", "4"),
        *("40-00-00.0 N", "100-00-00.0 W", "45-00-00.0 N", "105-00-00.0 W"),
    }
    base = read_source(layers[:1])
    for slip in mutate.slips_in(WrittenPack(base, pack_from(base)), ["cap"]):  # the house pack replaces some figures
        slips.setdefault(slip.figure, set()).add(slip.changed_to)
    for figure, missed in results.items():
        path = tmp_path / source.shown(figure.file)
        really = {to for to in slips[figure] if goes_unnoticed(layers, path, figure.written, to, ["cap", "charge"])}
        assert missed == really, figure
    assert {len(missed) for missed in results.values()} == {0, 1, 2}


def test_the_sample_is_five_figures_for_each_pack(layers):
    files = [result.figure.file for result in mutated(*layers, names=["bands"])]
    assert (sum(file.endswith(".csv") for file in files), len(files)) == (5, 7)


def test_only_the_ends_of_a_run_are_figures(tmp_path):
    table = "id: channels\ntitle: C\ncitation: H\nkeys: {f: {unit: MHz}}\ncolumns: {name: {unit: text}}\n"
    table += "rows: [{f: 150.8 to 151.4 by 0.015, name: a}]\n"
    steps = "r: {cite: (a), unit: yes/no, formula: channels(f=frequency_mhz).found}"
    small_pack(tmp_path, steps, for_each="transmitter", more=table)
    example = "{given: {transmitters: [{frequency_mhz: 150.8}]}, expect: {r: yes}}"
    edit(tmp_path, "rule.yaml", "    steps:", f"    examples: [{example}]\n    steps:")
    missed = {result.figure.written: result.missed for result in mutated(tmp_path)}
    assert missed == {"150.8": [], "151.4": ["151.3", "151.5"]}


def test_the_command_fails_only_for_a_figure_of_law(tmp_path):
    small_pack(tmp_path, "r: {cite: (a), unit: W, policy: true, formula: 25}")
    done = cli("rules", "test", "--mutate", "--rules", tmp_path)
    assert done.returncode == 0
    assert "t, step r: 25 changed to 24 or 26; no example reaches it" in done.stdout
    edit(tmp_path, "rule.yaml", "policy: true, ", "")
    done = cli("rules", "test", "--mutate", "--rules", tmp_path)
    assert done.returncode == 1
    assert "figures of law: 0 caught, 1 uncaught" in done.stdout


@pytest.mark.parametrize(
    ("old", "new", "mismatch"),
    [
        ("band.most: 20", "band.most: 21", "band.most: expected 21, computed 20"),
        ("band.most: 20", "band.mots: 20", "the step `band` has no"),
        ("band.most: 20", "reach.most: 20", "Name a step that looks up one row"),
        ("§ 1(b)", "§ 1(a)", "computed House rules § 1(b)"),
        (" note: strong", " note: weak", "note: no note says"),
        ("no_note: strong", "note: strong", "note: no note says"),
        (" note: strong", " no_note: strong", "no_note: a note says"),
    ],
)
def test_an_example_may_expect_a_column_a_citation_or_a_note(layers, old, new, mismatch):
    edit(layers[0], "rules.yaml", old, new)
    (found,) = (text for trial in run_examples(read_source(layers), ["cap"], today()) for text in trial.mismatches)
    assert mismatch in found


def test_a_failing_example_catches_nothing(layers):
    edit(layers[0], "rules.yaml", "due: 9", "due: 1")
    _, results = run_mutants(read_source(layers), ["charge"], today())
    assert [result.missed for result in results] == [["7", "9"]]


def test_the_built_in_distance_formula_is_pinned():
    assert [
        each for each in mutated(part("distance"), names=["distance"]) if each.missed and not each.figure.policy
    ] == []
