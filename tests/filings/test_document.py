import datetime
import json

import pytest

import cfrcheck
from helpers import KWAO, SEATTLE, cli, filing, finding, findings, path_filing, values, write
from pack_parts import editable_part

YAML = """\
id: A
filed_on: 2024-03-04
service: IG
sites:
  - {id: 1, lat: 47:36:36, lon: -122:19:48}
  - {id: 2, lat: 47°18’45.6”N, lon: 123°22’19.5”W}
paths:
  - {from: 1, to: 2, Claimed Distance (mi): 52.97}
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_yaml_in_each_encoding(tmp_path, encoding):
    found = finding(write(tmp_path / "a.yaml", YAML.replace("\n", "\r\n"), encoding), "distance")
    assert (found.verdict, found.line) == ("pass", 8)


def test_json_and_python_values(tmp_path):
    file = write(tmp_path / "a.json", json.dumps([path_filing(), path_filing(70.82, id="B")], indent="\t"))
    assert [each.verdict for each in cfrcheck.check(file).filings] == ["pass", "fail"]
    assert cfrcheck.check(path_filing(filed_on=datetime.date(2012, 3, 15))).filings[0].as_of == "2012-03-15"


@pytest.mark.parametrize(
    ("source", "verdict", "words"),
    [
        (path_filing(None, path={"claimed_distanse_km": 70}), "undetermined", "`claimed_distance_km`"),
        (path_filing(engineer="X"), "review", "--ignore"),
        (path_filing("far"), "undetermined", "not a number"),
        (path_filing(-1), "undetermined", "below 0"),
        (path_filing([85.25]), "undetermined", "list"),
        (path_filing(path={"claimed_distance_mi": 1}), "undetermined", "twice"),
        (path_filing(path={"to": 3}), "undetermined", "no sites have that id"),
        (path_filing() | {"sites": [SEATTLE, KWAO, KWAO]}, "undetermined", "2 sites have that id"),
        (path_filing(payment=505), "undetermined", "a mapping"),
        (path_filing(filed_on="soon"), "undetermined", "not a date"),
        (path_filing(id=None), "review", "no `id`"),
        (filing(sites=[SEATTLE | {"antenna_height": 30}]), "undetermined", "has no unit"),
    ],
)
def test_nothing_is_dropped_in_silence(source, verdict, words):
    found = finding(source, "input", only="distance")
    assert found.verdict == verdict
    assert words in found.message + found.remedy


def test_an_ignored_field_and_notes_are_no_fault():
    assert cfrcheck.check(path_filing(engineer="X", notes="ok"), ignore="Engineer").exit_code == 0


def test_an_unreadable_claim_is_not_taken_for_none():
    assert finding(path_filing("far"), "distance").verdict == "undetermined"


def test_one_bad_filing_in_a_list_spares_the_rest(tmp_path):
    text = f"- {{id: B, filed_on: 2024-03-04, filed_on: 2012-01-01}}\n- 7\n- {json.dumps(path_filing())}"
    report = cfrcheck.check(write(tmp_path / "a.yaml", text))
    assert [each.verdict for each in report.filings] == ["undetermined", "undetermined", "pass"]


def test_a_broken_line_of_json_lines_spares_the_rest(tmp_path):
    file = write(tmp_path / "a.jsonl", f'{json.dumps(path_filing())}\n{{"id": "B"\n{json.dumps(path_filing())}')
    assert [(each.line, each.verdict) for each in cfrcheck.check(file).filings] == [
        (1, "pass"),
        (2, "undetermined"),
        (3, "pass"),
    ]


def test_a_json_number_gets_its_zeros_back(tmp_path):
    file = write(tmp_path / "a.json", '{"id": "A", "applicant": {"frn": 1234566}}')
    assert finding(file, "frn").message == "0001234566 has ten digits"


def test_a_later_format_is_refused():
    with pytest.raises(cfrcheck.CfrcheckError, match="format `2`"):
        findings(path_filing(format=2))


def test_a_packs_own_field_converts_its_units(tmp_path):
    pack = editable_part(tmp_path)
    write(pack / "fence.yaml", """
fields: {site: {fence_m: {unit: m, description: The fence's height}}}
---
{id: fence, title: Fence, citation: 47 CFR § 0, for_each: site, versions: [{from: 2000-01-01, source: s,
  steps: {height: {cite: (a), unit: m, formula: fence_m}}, outcomes: [{verdict: info, message: "{height}"}]}]}
""")  # fmt: skip
    assert values(finding(filing(sites=[{"fence_ft": 10}]), "fence", rules=pack)) == {"height": 3.048}


def test_notes_and_remarks_may_both_be_given(tmp_path):
    file = write(tmp_path / "a.yaml", f"format: 1.0\nnotes: one\nremarks: two\n{YAML}")
    assert cfrcheck.check(file).exit_code == 0


def test_a_no_break_space_is_named_as_the_cause(tmp_path):
    file = write(tmp_path / "a.yaml", YAML.replace("id: A", "id:\N{NO-BREAK SPACE}A"))
    assert "no-break spaces" in cli("check", file).stderr
