"""A change to the YAML changes the result, and test, diff and impact each see it."""

import csv
import json
import re

import pytest

from cfrcheck.authoring.diff import Side, differences
from cfrcheck.authoring.examples import run_examples
from cfrcheck.findings.run_options import today
from cfrcheck.rulebook.load import load_pack
from cfrcheck.rulebook.pack_files import read_source
from helpers import PATH_HEADER, PATH_ROW, cli, edit, fee_filing, finding, path_filing, values, write
from pack_parts import editable_part, part

DISTANCE = "1.958-distance.yaml"


@pytest.fixture
def distance(tmp_path):
    return editable_part(tmp_path / "rules", "distance")


def changes(pack, original=None):
    return differences(Side(load_pack(original), None), Side(load_pack(pack), None))


def test_a_changed_constant(distance, tmp_path):
    edit(distance, DISTANCE, "111.13209", "112.13209")
    assert values(finding(path_filing(), "distance", rules=distance))["KPD_lat"] == pytest.approx(112.17948, abs=1e-5)
    tested = cli("rules", "test", "distance", "--rules", distance)
    assert tested.returncode == 1
    assert "expected 110.698679 ± 0.000001, computed 111.698678" in tested.stdout
    assert "step KPD_lat: changed" in cli("rules", "diff", part("distance"), distance).stdout
    table = write(tmp_path / "a.csv", f"{PATH_HEADER}\n{PATH_ROW}\nB,2024-03-04,IG,,,,,\n")
    impact = cli("rules", "impact", part("distance"), distance, table).stdout
    assert "A  pass → review" in impact
    assert "1 of 2 filings affected" in impact


def test_a_changed_fee(pack, tmp_path):
    edit(pack, "2023-03-02.yaml", "fee: 105", "fee: 110.50")
    assert values(finding(fee_filing(), "fee_amount", rules=pack))["total_due"] == "510.50"
    assert [(each.old, each.new) for each in changes(pack)] == [("105", "110.50")]
    filings = [fee_filing(id="A", payment={"amount": 505}), fee_filing(id="=B"), fee_filing(id="C", purpose="sta")]
    file = write(tmp_path / "a.json", json.dumps(filings))
    report = json.loads(cli("rules", "impact", "built-in", pack, file, "--format", "json").stdout)
    assert report["summary"] == {
        "filings": 3,
        "changed": 2,
        "verdicts_changed": 1,
        "fees_unknown": 0,
        "fee_change": "11.00",
    }
    rows = list(csv.DictReader(cli("rules", "impact", "built-in", pack, file, "--format", "csv").stdout.splitlines()))
    assert [(row["filing"], row["change"]) for row in rows if row["value"] == "total_due"] == [
        ("A", "5.50"),
        ("'=B", "5.50"),
    ]


SETTINGS = """\
fields: {site: {width: {unit: m, description: W, aliases: [span]}}}
---
{id: t, title: T, citation: H, shared_edges: true, keys: {at: {unit: m}}, columns: {most: {unit: W}},
 rows: [{at: 1 to 2, most: 5}]}
---
sections: {Sites: [sites]}
usual: [{show: [sites.width]}]
"""


@pytest.mark.parametrize(
    ("old", "new", "part", "alters_meaning"),
    [
        ("shared_edges: true", "shared_edges: false", "shared edges", True),
        ("[span]", "[reach]", "site.width", True),
        ("sites.width", "sites.lat", "usual 1", False),
    ],
)
def test_a_changed_setting_is_listed(tmp_path, old, new, part, alters_meaning):
    packs = write(tmp_path / "a/t.yaml", SETTINGS), write(tmp_path / "b/t.yaml", SETTINGS.replace(old, new))
    [change] = differences(*(Side(load_pack(each.parent), None) for each in packs))
    assert (change.part, change.alters_meaning) == (part, alters_meaning)


def test_the_next_schedule_is_one_new_file(tmp_path):
    pack = editable_part(tmp_path, "fee_amount")
    text = (pack / "part-01/1.1102/2023-03-02.yaml").read_text("utf-8")
    write(pack / "next.yaml", text.replace("2023-03-02", "2027-01-04").replace("fee: 150", "fee: 165"))
    fees = [
        finding(fee_filing(purpose="sta", filed_on=day), "fee_amount", rules=pack)
        for day in ("2027-01-03", "2027-01-04")
    ]
    assert [values(each)["total_due"] for each in fees] == ["150.00", "165.00"]


def test_two_dates(tmp_path):
    diff = cli("rules", "diff", "2022-06-01", "2024-03-04").stdout
    assert "purpose sta: fee: 135 → 150" in diff
    file = write(tmp_path / "a.json", json.dumps([fee_filing(), fee_filing(id="B", purpose="renewal")]))
    impact = cli("rules", "impact", "2022-06-01", "2024-03-04", file).stdout
    assert "1 of 2 filings" in impact
    assert "+$10.00" in impact


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("(LAT1 + LAT2) / 2", "0.5*LAT2 + LAT1/2", "rewritten"),
        ("0.56605*cos(2*ML)", "0.56605*(2*cos(ML)**2 - 1)", "rewritten"),
        ("sqrt(NS**2 + EW**2)", "(EW*EW + NS*NS)**0.5", "rewritten"),
        ("when: DIST > range", "when: range < DIST", "rewritten"),
        ("when: DIST > range", "when: DIST >= range", "changed"),
        ("111.41513*cos(ML) -", "111.41513*cos(5*ML) -", "changed"),
        ("0.00012*cos(5*ML)}", "0.00012000000001*cos(5*ML)}", "changed"),
        ("round(DIST, 1)", "round(DIST, 2)", "changed"),
        ("is beyond the", "is past the", "reworded"),
    ],
)
def test_rewriting_is_told_from_changing(distance, old, new, kind):
    edit(distance, DISTANCE, old, new)
    assert {change.kind for change in changes(distance, part("distance"))} == {kind}


def test_an_export_is_the_same_pack_and_its_headers_find_their_schemas(pack):
    assert changes(pack) == []
    for path in pack.rglob("*.yaml"):
        header = re.match(r"# yaml-language-server: \$schema=(\S+)", path.read_text("utf-8"))
        assert (path.parent / header[1]).is_file()
    assert cli("rules", "export", pack).returncode == 2


def test_every_built_in_example_holds():
    pack = load_pack()
    assert [trial for trial in run_examples(read_source(), list(pack.rules), today()) if trial.mismatches] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("111.41513*cos(ML) -", "111.41513*cos(5*ML) -"),
        ("0.56605", "0.56606"),
        ("0.00120", "0.00121"),
        ("0.09455*cos(3*ML) + 0.00012*cos(5*ML)}", "0.09455*cos(3*ML) + 0.00013*cos(5*ML)}"),
    ],
)
def test_the_examples_of_each_version_catch_a_slip(distance, old, new):
    edit(distance, DISTANCE, old, new)
    failed = {
        trial.version.name for trial in run_examples(read_source(distance), ["distance"], today()) if trial.mismatches
    }
    assert failed == {"2005-05-13", "2015-01-04"}


def test_show_gives_errata_sources_and_policy():
    shown = cli("rules", "show", "§ 1.958", "--as-of", "2012-01-01").stdout
    assert all(text in shown for text in ("70 FR 19306", "Misprint in KPD_lon", "our policy, not law"))
    assert "79 FR 72150" not in shown
    assert "paging_power" in cli("rules", "list").stdout
