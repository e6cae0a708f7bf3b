import csv
import json
from collections import Counter
from pathlib import Path

import openpyxl
import pytest

import cfrcheck
from cfrcheck.filings.tables import delimited
from helpers import (
    REFERENCE,
    changes,
    cli,
    explained,
    filing,
    findings,
    linted,
    linted_over,
    needs_reference,
    path_filing,
    write,
)
from pack_parts import part

CODE = Path(__file__).with_name("building_code")
ROOMS = [
    {"id": "den", "length_m": 4, "width_m": 5, "windows": [1.5, {"glazing": 0.5}]},
    {"id": "hall", "length_ft": 10, "width_m": 2, "windows": "0.25; 0.25"},
]
LOT = filing(buildings=[{"id": "house", "use": "dwelling", "rooms": ROOMS}, {"id": "shed", "use": "office"}])
LOT_TABLE = """\
ID,Filed on,Building ID,Use,Room ID,Room length (m),Room width (m),Windows
A,2024-03-04,house,dwelling,den,4,5,1.5
A,,house,,den,,,0.5
A,,house,dwelling,hall,10 ft,2,0.25; 0.25
A,,shed,office,,,,
"""
LOT_FINDINGS = [
    ("daylight", "building house room den", "pass", "2 m^2 of glass"),
    ("daylight", "building house room hall", "fail", "0.5 m^2 of glass, where 0.61 m^2 is needed"),
    ("floor_area", "building house", "pass", "26.096 m^2"),
    ("floor_area", "building shed", "pass", "0 m^2"),
]
TONES = """\
lists:
  tones: {each: tone, of: transmitter, description: Its tones, fields: {pitch: {unit: text, description: A pitch}}}
"""
EMITTED = """\
id: emitted
title: Emitted
citation: House rules
for_each: emission
versions:
  - {from: 2000-01-01, source: s, outcomes: [{verdict: info, message: "{designator} {transmitter.frequency_mhz}"}]}
"""
TN = "records: {TN: {list: tones, widths: [16], sound_to: 9, fields: {pitch: 10},\n"
TN += "  keys: {usi: 2, location: 6, antenna: 7, frequency: 13}}}"
SAMPLE = REFERENCE / "uls/samples/microwave_2015"


def summary(source, rules=CODE):
    return [(each.check, each.subject, each.verdict, each.message) for each in findings(source, rules=rules)]


def house(tmp_path, *documents, over=()):
    return [part(*over), write(tmp_path / "house/a.yaml", "\n---\n".join(documents)).parent]


def emitted(source, packs):
    found = findings(source, rules=packs, only="emitted")
    return [each.message if each.check == "emitted" else each.check for each in found]


def test_a_pack_from_another_field_lints_and_passes_its_examples():
    assert cli("rules", "lint", "--rules", CODE).stdout == "0 errors, 0 warnings.\n"
    assert cli("rules", "test", "--rules", CODE).returncode == 0


def test_its_lists_are_read_alike_from_every_format(tmp_path, monkeypatch):
    workbook = openpyxl.Workbook()
    for row in csv.reader(LOT_TABLE.splitlines()):
        workbook.active.append(row)
    workbook.save(tmp_path / "a.xlsx")
    texts = [write(tmp_path / f"a.{kind}", json.dumps(LOT)) for kind in ("json", "jsonl", "yaml")]
    for source in (LOT, *texts, write(tmp_path / "a.csv", LOT_TABLE), tmp_path / "a.xlsx"):
        assert summary(source) == LOT_FINDINGS, source
    monkeypatch.setattr(delimited, "SMALL_CHARACTERS", 130)  # as a large table is read
    assert summary(tmp_path / "a.csv") == LOT_FINDINGS


def test_a_sum_is_explained_with_each_entrys_numbers(tmp_path):
    text = explained(LOT, tmp_path, "--rules", CODE)
    assert "4 m × 5 m + 3.048 m × 2 m" in text
    assert "because people live in it" in text
    assert "Sample Building Code § 3(a)" in text


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("A,,house,,den,,,0.5", "A,,house,,den,9,,0.5", "disagree on `length_m`"),
        ("A,,house,,den,,,0.5", "A,,house,,,,,0.5", "no one room"),
        ("1.5", "big", "`big` is not a number"),
    ],
)
def test_nothing_in_a_table_is_dropped(tmp_path, old, new, says):
    found = summary(write(tmp_path / "a.csv", LOT_TABLE.replace(old, new)))
    assert [says in message for check, *_, message in found if check == "input"] == [True]


def test_a_transmitters_list_in_a_document(tmp_path):
    packs = house(tmp_path, EMITTED)
    radios = [{"frequency_mhz": 1, "emissions": ["11k2f3e", "20K0F3E"]}, {"frequency_mhz": 2, "emissions": "A\xa0B,C"}]
    link = path_filing(transmitters=radios, path={"frequency_mhz": 3, "emissions": "D"})
    assert sorted(emitted(link, packs)) == [
        "11K2F3E 1 MHz",
        "20K0F3E 1 MHz",
        "A 2 MHz",
        "B 2 MHz",
        "C 2 MHz",
        "D 3 MHz",
    ]
    assert emitted(filing(transmitters=[{"frequency_mhz": 1}], emissions="A"), packs) == ["A 1 MHz"]
    assert emitted(filing(transmitters=[{"erp_w": 1}] * 2, emissions="A"), packs)[0] == "input"
    assert emitted(filing(transmitters=[{"emissions": [["A"]]}]), packs) == ["input"]


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("id,frequency_mhz,Emission\nA,1,a b\nA,2,c\nA,3,n/a\nB,4,\n", ["A 1 MHz", "B 1 MHz", "C 2 MHz"]),
        ("id,frequency_mhz,emissions\nA,1,\n", []),
        ("id,frequency_mhz,designator\nA,1,a\nA,,b\n", ["A 1 MHz", "B 1 MHz"]),
        ("id,lat1,lat2,frequency_mhz,emissions\nA,1,2,5,\nA,1,2,6,a;b\n", ["A 6 MHz", "B 6 MHz"]),
    ],
)
def test_a_transmitters_list_in_a_table(tmp_path, table, expected):
    assert emitted(write(tmp_path / "a.csv", table), house(tmp_path, EMITTED)) == expected


@needs_reference
def test_every_real_emission_finds_its_frequency(tmp_path):
    records = [line.split("|") for line in (SAMPLE / "EM.dat").read_text("latin-1").splitlines()]
    # EM repeats its frequency in field 8, which the join does not use.
    expected = {(each[4], each[9].upper(), round(float(each[7]), 6)) for each in records}
    report = cfrcheck.check(SAMPLE, rules=house(tmp_path, EMITTED), only="emitted")
    found = {
        (one.id.split()[0], each.message.split()[0], float(each.message.split()[1]))
        for one in report.filings
        for each in one.findings
        if each.check == "emitted"
    }
    assert (found == expected, len(found) > 500) == (True, True)


def download(folder, **records):
    def record(kind, width, fields):
        return "|".join(str(({1: kind, 2: 7} | fields).get(at, "")) for at in range(1, width + 1)) + "\n"

    widths = {"HD": 50, "FR": 29, "EM": 16, "TN": 16}
    radios = [{7: 1, 8: 1, 9: "FB", 11: number, 27: number} for number in (1, 2)]
    for kind, rows in ({"HD": [{5: "WAA1", 6: "A", 7: "IG"}], "FR": radios} | records).items():
        write(folder / f"{kind}.dat", "".join(record(kind, widths[kind], each) for each in rows))
    return folder


def test_further_records_that_join_nothing_or_are_absent_get_a_warning(tmp_path):
    packs, rows = house(tmp_path, EMITTED), [{6: 1, 7: 1, 13: number, 10: "A"} for number in (2, 9)]
    source = download(tmp_path / "uls", EM=rows)
    assert emitted(source, packs) == ["A 2 MHz"]
    assert "1 EM records belong to no row" in cfrcheck.check(source, rules=packs).warnings[0]
    assert "there are no EM records" in cfrcheck.check(download(tmp_path / "bare"), rules=packs).warnings[0]


def test_a_list_that_no_record_reached_is_not_taken_for_empty(tmp_path):
    rule = "{id: none_wide, title: T, citation: H, for_each: transmitter, versions: [{from: 2000-01-01, source: s,\n"
    rule += " outcomes: [{when: count(emissions) < 9, verdict: pass, message: few}, {verdict: fail, message: many}]}]}"
    packs = house(tmp_path, rule)
    assert {each.verdict for each in findings(download(tmp_path / "uls"), "none_wide", rules=packs)} == {"undetermined"}


def test_further_records_can_fill_in_a_field(tmp_path):
    mapping = TN.replace("list: tones", "adds_to: transmitter").replace("pitch: 10", "output_w: 11")
    rows = [{6: 1, 7: 1, 13: number, 11: watts} for number, watts in ((1, 2000), (2, 5), (2, 6))]
    found = findings(
        download(tmp_path / "uls", TN=rows),
        rules=house(tmp_path, mapping, over=["land_mobile_power"]),
        only="land_mobile_power",
    )
    assert Counter((each.check, each.verdict) for each in found) == {
        ("land_mobile_power", "review"): 1,  # § 90.205(a) allows 1,000 W with J3E
        ("land_mobile_power", "undetermined"): 1,
        ("input", "undetermined"): 1,
    }


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("list: tones, ", "", "mapped but not read"),
        ("list: tones", "list: tonnes", "Did you mean `tones`"),
        ("pitch: 10", "pich: 10", "Did you mean `pitch`"),
        ("frequency: 13", "channel: 13", "which FR lacks"),
        ("antenna: 7, ", "", "need the key `antenna`"),
        ("widths: [16], ", "", "lacks `widths`"),
    ],
)
def test_lint_refuses_a_mapping_that_would_be_ignored(tmp_path, old, new, says):
    ((level, file, _, text),) = linted_over(*house(tmp_path, TONES, TN.replace(old, new)))
    assert (level, file, says in text) == ("error", "a.yaml", True)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("of: transmitter", "of: transmiter", "Did you mean `transmitter`"),
        ("each: tone", "each: site", "already a kind of row"),
        ("  tones:", "  sites:", "already has `sites`"),
    ],
)
def test_a_list_needs_a_holder_and_names_of_its_own(tmp_path, old, new, says):
    assert says in linted(write(tmp_path / "a.yaml", TONES.replace(old, new)).parent)[0][3]


def test_diff_shows_a_new_list(tmp_path):
    found = changes(part(), house(tmp_path, TONES))
    assert {"list tones", "tone.pitch"} <= {part for part, kind, *_ in found if kind == "added"}
