"""The trade's own headers, unknown columns, and column maps."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cfrcheck
from cfrcheck.filings.tables.column_map import target_role
from cfrcheck.filings.tables.vocabulary import name_of, vocabulary_of
from cfrcheck.rulebook.load import load_pack
from helpers import PATH_HEADER, PATH_ROW, REFERENCE, cli, finding, findings, linted, needs_reference, values, write
from pack_parts import part

VOCABULARY = vocabulary_of(load_pack())
LINK = """\
Hop,When,Svc,N1,W1,N2,W2,Go 1,Go 2,Back 1,Back 2,Out,In,Mode
H1,2024-03-04,MG,47-36-36 N,122-19-48 W,47-18-45.6 N,123-22-19.5 W,5974.85,6004.5,6226.89,,70,90,30M0D7W
H2,2024-03-04,MG,47-36-36 N,122-19-48 W,47-18-45.6 N,123-22-19.5 W,5974.85,,,,70,,30M0D7W
"""
LINK_MAP = """\
format: 1
columns: {Hop: id, When: filed_on, N1: lat1, W1: lon1, N2: lat2, W2: lon2, Mode: emissions,
          Go *: frequency_mhz at 1, Out: eirp_dbm at 1, Back *: frequency_mhz at 2, In: eirp_dbm at 2}
"""


def read_as(title, layout):
    role = VOCABULARY.role(title, layout)
    return role and name_of(role, VOCABULARY.catalog)


@pytest.mark.parametrize(
    ("title", "layout", "name"),
    [
        ("Ground Elev (ft)", "site", "ground_elevation_ft"),
        ("Ant. Ht. AGL (m)", "site", "antenna_height_m"),
        ("AntHgt_ft", "site", "antenna_height_ft"),
        ("Stn Class", "site", "station_class"),
        ("Tx Pwr (dBm)", "site", "output_dbm"),
        ("Emission Desig.", "site", "emissions"),
        ("ASR No.", "site", "asr_number"),
        ("Licensee", "site", "applicant_name"),
        ("Site B Gnd Elev (ft)", "path", "ground_elevation_ft2"),
        ("Receive Centerline (m)", "path", "antenna_height_m2"),
        ("Tower Ht (ft AGL)", "site", "structure_height_ft"),
        ("EIRP (MW)", "site", None),
        ("Site A", "path", "name1"),
        ("Power (W)", "site", None),
        ("Height (ft)", "site", None),
        ("Rx Freq (MHz)", "site", None),
        ("Ant Ht AMSL (ft)", "site", None),
        ("Gain (dBd)", "site", None),
    ],
)
def test_the_trades_names(title, layout, name):
    assert read_as(title, layout) == name


def test_no_name_of_the_trades_is_taken_for_another_field():
    for field, titles in load_pack().headers[0]["headers"].items():
        for title in titles:
            roles = [VOCABULARY.role(f"{title} {end}".strip(), layout) for layout, end in (("site", ""), ("path", ""))]
            assert field in [role.field.name for role in roles if role and role.field] or title == "site", title


@settings(max_examples=300)
@given(st.data(), st.sampled_from(["path", "site"]), st.sampled_from(["", " ft", " ghz", " dbw", " min", " dms", " W"]))
def test_a_drafted_name_reads_as_the_header_did(data, layout, unit):
    title = data.draw(st.sampled_from(sorted(VOCABULARY.field_names(layout)))) + unit
    if role := VOCABULARY.role(title, layout):
        again = target_role(VOCABULARY, name_of(role, VOCABULARY.catalog), layout)
        assert (again.owner, again.field, again.part) == (role.owner, role.field, role.part)
        assert {again.written_in, role.written_in} <= {role.field.unit, ""} or again.written_in == role.written_in


def three_filings(tmp_path, title, cell):
    rows = [f"{name}{PATH_ROW[1:]},6004.5,{cell}" for name in "ABC"]
    text = "\n".join([f"{PATH_HEADER},frequency_mhz,{title}", *rows]).replace("IG", "MG")
    return write(tmp_path / "a.csv", text)


def test_an_unknown_column_is_reported_once_with_no_far_fetched_guess(tmp_path):
    found = finding(file := three_filings(tmp_path, "Crew", "Blue"), "input")
    assert "unknown column" in cfrcheck.check(file).filings[2].not_checked[0].needs
    assert (found.verdict, "Did you mean" in found.remedy, "--columns" in found.remedy) == ("review", False, True)


@pytest.mark.parametrize(
    ("title", "cell", "check"), [("eirp_dbmm", "95", "max_eirp"), ("Emision", "90M0D7W", "emission")]
)
def test_no_filing_passes_on_a_misspelled_column(tmp_path, title, cell, check):
    file = three_filings(tmp_path, title, cell)
    assert "Did you mean" in finding(file, "input").remedy
    assert [each.verdict for each in findings(file, check)] == ["undetermined"] * 3


def test_a_column_that_no_rule_reads_is_named_without_a_finding(tmp_path):
    report = cfrcheck.check(three_filings(tmp_path, "Azimuth 1 (deg)", "247"), only="distance")
    assert (report.exit_code, report.warnings[0].partition(": ")[2]) == (0, "no rule reads `Azimuth 1 (deg)`")


def test_a_file_number_is_the_id_where_call_signs_are_missing(tmp_path):
    text = "Call Sign,File No.,Lat,Lon\n,0011,40,-88\nWQZZ123,0012,41,-88"
    assert [each.id for each in cfrcheck.check(write(tmp_path / "a.csv", text)).filings] == ["0011", "0012"]


def test_a_two_way_link_with_several_frequencies(tmp_path):
    table, columns = write(tmp_path / "a.csv", LINK), write(tmp_path / "columns.yaml", LINK_MAP)
    write(columns, LINK_MAP.replace("Hop: id,", "Hop: id, Svc: service,"))
    both_ways, one_way = cfrcheck.check(tmp_path, columns=columns).filings

    def verdicts(filing, check):
        return [each.verdict for each in filing.findings if each.check == check]

    # § 101.113(a) allows 55 dBW, which is 85 dBm.
    assert (verdicts(both_ways, "max_eirp"), verdicts(one_way, "max_eirp")) == (["pass", "pass", "fail"], ["pass"])
    assert [len(verdicts(both_ways, check)) for check in ("coordinates", "distance", "emission")] == [2, 2, 3]
    assert len(verdicts(one_way, "distance")) == 1
    assert not findings(table, "input", columns=columns)


def test_several_frequencies_at_a_site_each_with_its_own_power(tmp_path):
    table = write(
        tmp_path / "a.csv", "id,service,lat,lon,F1,P1,F2,P2\nA,IG,40,-88,33.16,100,33.16,900\nB,IG,40,-88,,,,50"
    )
    text = "columns: {F1: frequency_mhz, P1: output_w, F2: frequency_mhz, P2: output_w}"
    first, second = cfrcheck.check(table, columns=write(tmp_path / "m.yaml", text), only="land_mobile_power").filings
    assert {each.subject: each.verdict == "pass" for each in first.findings} == {
        "transmitter 1": True,
        "transmitter 2": False,
    }
    assert [each.verdict for each in second.findings] == ["undetermined"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("columns:\n  Len: claimed_distanse_km", "m.yaml:2: there is no field.*\n.*claimed_distance_km"),
        ("columns: {Len: lat at 1}", "no field"),
        ("format: 2\ncolumns: {}", "newer"),
        ("colums: {}", "Did you mean `columns`"),
        ("columns: {Len: [a]}", "single value"),
        ("columns: {Len: ignore, LEN: id}", "mapped again"),
        ("", "empty"),
        ("columns: {Len (mi): claimed_distance_km}", "is in mi"),
        ("columns: {Len (mi): county}", "cannot hold"),
        ("columns: {Len (mi): id}", "same field"),
    ],
)
def test_a_bad_map_is_refused(tmp_path, text, cause):
    table = write(tmp_path / "a.csv", f"{PATH_HEADER.replace('claimed_distance_km', 'Len (mi)')}\n{PATH_ROW}")
    with pytest.raises(cfrcheck.CfrcheckError, match=cause):
        cfrcheck.check(table, columns=write(tmp_path / "m.yaml", text))


def test_a_draft_is_filled_in_used_and_replayed(tmp_path):
    write(
        tmp_path / "a.csv",
        'Job;When;Lat 1;Lon 1;Lat 2;Lon 2;"Len: #1 (mi)"\nJ;2024-03-04;47.61;-122.33;47.312667;-123.372083;52.97',
    )
    draft = cli("columns", "a.csv", cwd=tmp_path).stdout
    assert "  Lat 2: lat2\n" in draft
    for cell, target in (("J", "id"), ("2024-03-04", "filed_on"), ("52.97", "distance")):
        draft = draft.replace(f"# holds {cell}", target)
    write(tmp_path / "m.yaml", draft)
    done = cli("check", "a.csv", "--columns", "m.yaml", "--audit", "trail", "--format", "json", cwd=tmp_path)
    assert (done.returncode, json.loads(done.stdout)["filings"][0]["id"]) == (0, "J")
    (tmp_path / "m.yaml").unlink()
    assert cli("audit", "replay", "trail", cwd=tmp_path).returncode == 0


def test_lint_checks_a_packs_headers_and_maps(tmp_path):
    write(tmp_path / "a.yaml", "headers: {erp: [out]}\n---\nrecognized_by: [x]\ncolumns: {x: nonsense}")
    assert [(level, line) for level, file, line, _ in linted(part(), tmp_path) if file == "a.yaml"] == [
        ("error", 1),
        ("error", 4),
    ]


@needs_reference
def test_the_comsearch_export():
    report = cfrcheck.check(REFERENCE / "users" / "coordinator_links_2026.csv", as_of="2026-08-01")
    eirps = [values(each)["eirp"] for one in report.filings for each in one.findings if each.check == "max_eirp"]
    assert eirps == pytest.approx([dbm - 30 for dbm in (67.5, 69.8, 63.7, 67.5)])
    assert (report.summary["review"], report.summary["fail"], report.warnings) == (0, 0, [])


@pytest.mark.parametrize(
    ("title", "target"), [("EIRP dBW", "eirp_dbm"), ("P (dBW max)", "eirp_dbm"), ("G (dBd)", "antenna_gain_dbi")]
)
def test_a_map_never_overrides_the_unit_in_a_header(tmp_path, title, target):
    columns = write(tmp_path / "m.yaml", f"columns: {{{title}: {target}}}")
    with pytest.raises(cfrcheck.CfrcheckError, match="is in db"):
        cfrcheck.check(three_filings(tmp_path, title, "60"), columns=columns)


def test_a_suggestion_keeps_the_headers_unit(tmp_path):
    file = write(tmp_path / "a.csv", "id,lat,lon,Antena Height ft\nA,40,-88,100")
    assert "`antenna_height_ft`" in finding(file, "input").remedy


@pytest.mark.parametrize(
    "header",
    [
        "ID,Service,Lat A,Lon A,Freq A (MHz),EIRP A (dBm),Lat B,Lon B,Freq B (MHz),EIRP B (dBm)",
        ",,Site A,,,,Site B,,,\nID,Service,Lat,Lon,Freq (MHz),EIRP (dBm),Lat,Lon,Freq (MHz),EIRP (dBm)",
    ],
)
def test_a_links_ends_by_their_letters(tmp_path, header):
    rows = "\nL,MG,40.1,-100.1,6004.5,60,40.3,-100.1,6256.54,99\nM,MG,40.1,-100.1,6004.5,60,40.3,-100.1,,60"
    report = cfrcheck.check(write(tmp_path / "a.csv", header + rows), only="max_eirp")
    assert [[each.verdict for each in one.findings] for one in report.filings] == [["pass", "fail"], ["pass"]]
    assert "only to receive" in report.warnings[0]


def test_a_transmitters_field_in_a_table_of_paths(tmp_path):
    # § 101.113(a) allows 55 dBW of EIRP, which is about 193 kW of ERP.
    assert [each.verdict for each in findings(three_filings(tmp_path, "ERP (kW)", "250"), "max_eirp")] == ["fail"] * 3
