"""Land mobile and application records here are built from the FCC's layouts; no real ones were at hand."""

import re
import shutil
import zipfile
from collections import Counter

import pytest

import cfrcheck
from cfrcheck.filings.uls import dat_lines
from cfrcheck.rulebook.load import load_pack
from helpers import REFERENCE, finding, findings, needs_reference, reference_rows, values
from uls_records import download, record

SAMPLES = REFERENCE / "uls/samples"


def place(number, minutes, role="T", more=None):
    return {
        7: "F",
        8: role,
        9: number,
        12: 'A "Road',
        20: 40,
        21: 0,
        22: ".0",
        23: "N",
        24: 99,
        25: minutes,
        26: 0,
        27: "W",
    } | (more or {})


def records_of(usi=7, layout=1, status="A"):
    """One path of 8.54 km, by way of a passive repeater 14.2 km off."""
    rows = [
        ("HD", {6: status, 7: "MG", 35: "Title", 44: "03/04/2024"}),
        ("EN", {6: "L", 8: "Café", 23: "0001234566"}),
        ("LO", place(2, 6, "R")),
        ("LO", place(1, 0)),
        ("LO", place(3, 10, "P")),
        ("AN", {7: 1, 8: 1, 12: 20}),
        ("FR", {7: 1, 8: 1, 11: 6004.5, 21: 73.1}),
        ("PA", {7: 1, 8: 1, 9: 1, 10: 2, 13: "Fixed Point-to-Point"}),
        ("SG", {7: 1, 8: 1, 10: 3, 12: 1, 13: 14.233}),
        ("SG", {7: 1, 8: 3, 10: 2, 12: 2, 13: 0}),
    ]
    return [record(kind, fields, usi, layout) for kind, fields in rows]


def verdicts(source, **options):
    report = cfrcheck.check(source, **options)
    return {one.id: {(each.check, each.subject): each.verdict for each in one.findings} for one in report.filings}


@pytest.mark.parametrize("layout", [0, 1])
def test_segments_are_checked_apart_and_the_short_path_from_end_to_end(tmp_path, layout):
    found = verdicts(download(tmp_path, records_of(layout=layout)), only=["distance", "short_path_eirp"])
    assert found["KAA1"] == {
        ("distance", "path 1"): "info",
        ("distance", "path 1 segment 1"): "pass",
        ("distance", "path 1 segment 2"): "info",
        ("short_path_eirp", "path 1"): "review",
    }
    assert values(finding(tmp_path, "short_path_eirp"))["B"] == 8.5
    assert cfrcheck.check(tmp_path).filings[0].as_of == "2024-03-04"


def test_licenses_are_told_apart_by_usi_and_dead_ones_are_counted(tmp_path):
    download(tmp_path, [*records_of(8, status="C"), *reversed(records_of())])
    assert list(verdicts(tmp_path)) == ["KAA1 (USI 8)", "KAA1 (USI 7)"]
    report = cfrcheck.check(tmp_path, status="active")
    assert ([each.id for each in report.filings], "left out 1 of 2" in report.warnings[0]) == (["KAA1"], True)


def test_line_breaks_in_fields_and_damage_in_unused_records_change_nothing(tmp_path, monkeypatch):
    expected = verdicts(download(tmp_path / "clean", records_of()))
    broken = download(
        tmp_path / "broken", [line.replace('"Road', '"Ro\r\r\n\r\nad') for line in records_of()] + ["CO|||\0"]
    )
    assert verdicts(broken) == expected
    monkeypatch.setattr(dat_lines, "BLOCK_CHARACTERS", 50)
    assert verdicts(broken) == expected


@pytest.mark.parametrize(
    ("old", "new", "lost"),
    [
        ("Title", "Ti|tle", set()),
        ("Café", "A|B", {"frn"}),
        ("|6004.5|", "||6004.5|", {"max_eirp", "short_path_eirp", "frequency", "microwave_standards"}),
        ('R|2|||A "Road', 'R|2|||A|"Road', {"coordinates", "county", "distance", "short_path_eirp", "faa_notice"}),
        ("|14.233||", "|14", {"distance"}),
    ],
)
def test_a_damaged_record_affects_only_the_checks_that_need_it(tmp_path, old, new, lost):
    clean = verdicts(download(tmp_path / "clean", records_of() + records_of(8)))
    damaged = verdicts(
        download(tmp_path / "damaged", [line.replace(old, new) for line in records_of()] + records_of(8))
    )
    assert damaged["KAA1 (USI 8)"] == clean["KAA1 (USI 8)"]
    changed = {
        key: verdict for key, verdict in damaged["KAA1 (USI 7)"].items() if clean["KAA1 (USI 7)"].get(key) != verdict
    }
    assert {check for check, _ in changed} == lost | {"input"}
    assert set(changed.values()) == {"undetermined"}
    assert re.match(
        r"\w\w\.dat, line 1: the \w\w record has \d+ fields", finding(tmp_path / "damaged", "input").message
    )


def test_lines_of_no_license_are_reported(tmp_path):
    download(tmp_path, [*records_of(), "LOst", record("LO", place(1, 0), usi=99)])
    assert [each.message[:14] for each in findings(tmp_path, "input")] == ["lo.dat, line 4", "lo.dat, line 5"]


def test_a_land_mobile_application(tmp_path):
    rows = [
        ("HD", {3: "0009876543", 7: "IG"}),
        ("AD", {5: "NE", 6: 2, 11: "03/04/2024"}),
        ("EN", {6: "CL", 24: "G"}),
        ("EN", {6: "L", 24: "C"}),
        ("LO", place(1, 0)),
        ("LO", {7: "M", 9: 2, 11: 1, 16: 32}),
        ("AN", {7: 1, 8: 1, 11: 135, 20: 250}),
        ("AN", {7: 2, 8: 1, 11: 10, 20: 125}),
        ("FR", {7: 1, 8: 1, 9: "FB2", 11: 461.5, 17: 200}),
        ("FR", {7: 1, 8: 2, 9: "FB2", 11: 461.6, 17: 200}),
        ("AN", {7: 3, 8: 1}),
        ("FR", {7: 1, 8: 3, 9: "FB2", 11: 461.7, 17: 1}),
        ("FR", {6: "D", 7: 1, 8: 1, 9: "FB2", 11: 33, 16: 9000}),
        ("FR", {7: 2, 8: 1, 9: "MO", 11: 466.5, 17: 40}),
    ]
    download(tmp_path, [record(kind, fields) for kind, fields in rows])
    assert list(verdicts(tmp_path, status="active")) == ["0009876543"]
    assert values(finding(tmp_path, "fee_amount"))["total_due"] == "205.00"
    assert [(each.verdict, values(each).get("allowed_erp")) for each in findings(tmp_path, "land_mobile_power")] == [
        ("review", 125),
        ("pass", 500),
        ("undetermined", None),
        ("pass", 500),
    ]
    assert len(findings(tmp_path, "coordinates")) == 1


def test_a_coast_license(tmp_path):
    rows = [
        ("HD", {7: "MC"}),
        ("LO", place(1, 0)),
        ("AN", {7: 1, 8: 1, 34: 0.5}),
        ("FR", {7: 1, 8: 1, 9: "FCL", 11: 156.8, 16: 60}),
    ]
    assert finding(download(tmp_path, [record(kind, fields) for kind, fields in rows]), "coast_power").verdict == "fail"


@pytest.mark.parametrize(
    ("members", "cause"), [(["counts"], "empty"), (["inner.zip"], "no HD"), (["a/HD.dat", "b/hd.dat"], "more than one")]
)
def test_zips_that_are_no_download(tmp_path, members, cause):
    with zipfile.ZipFile(tmp_path / "l.zip", "w") as archive:
        for name in members:
            archive.writestr(name, "")
    with pytest.raises(cfrcheck.CfrcheckError, match=cause):
        cfrcheck.check(tmp_path / "l.zip")


@needs_reference
def test_the_mapping_has_the_fccs_positions():
    names = {(row["record"], row["position"]): row["field"] for row in reference_rows("uls/layout.csv")}
    records = load_pack().uls_mapping["records"]
    expected = {
        "HD": {"service": "radio_service_code", "filed_on": "last_action_date"},
        "AD": {
            "purpose": "application_purpose",
            "filed_on": "receipt_date",
            "major": "change_type",
            "waiver": "requesting_a_waiver",
        },
        "LO": {
            "ground_elevation_m": "ground_elevation",
            "asr_number": "tower_registration_number",
            "structure_height_m": "overall_height_of_structure",
        },
        "AN": {
            "antenna_height_m": "height_to_center_raat",
            "claimed_haat_m": "height_above_avg_terrain",
            "line_loss_db": "line_loss",
        },
        "FR": {
            "output_w": "power_output",
            "erp_w": "power_erp",
            "eirp_dbm": "eirp",
            "station_class": "class_station_code",
        },
    }
    for kind, fields in expected.items():
        sources = {name: records[kind]["fields"][name] for name in fields}
        assert {name: names[kind, at["at"] if isinstance(at, dict) else at] for name, at in sources.items()} == fields


def alarms(source):
    return Counter(
        each.check
        for each in findings(source, only=["max_eirp", "short_path_eirp"])
        if each.verdict in ("fail", "review")
    )


@needs_reference
def test_real_microwave_licenses(tmp_path):
    assert not alarms(SAMPLES / "microwave_2015")
    assert not alarms(SAMPLES / "microwave_2015_daily_zip/l_mw_sun.zip")
    report = cfrcheck.check(SAMPLES / "microwave_2015")
    assert len(report.filings) == 300
    assert [
        (one.id, each.check)
        for one in report.filings
        for each in one.findings
        if each.verdict == "fail" or each.check == "input"
    ] == [("WPNN751", "distance")]
    louder = shutil.copytree(SAMPLES / "microwave_2015", tmp_path / "louder", copy_function=shutil.copyfile)
    rows = [line.split("|") for line in (louder / "FR.dat").read_text("cp1252").splitlines()]
    raised = ("|".join([*row[:20], row[20] and f"{float(row[20]) + 40:.1f}", *row[21:]]) for row in rows)
    (louder / "FR.dat").write_text("\n".join(raised), "cp1252")
    assert min(alarms(louder)["max_eirp"], alarms(louder)["short_path_eirp"]) > 50


@needs_reference
def test_few_granted_licenses_are_flagged_and_no_ordinary_one():
    active = cfrcheck.check(SAMPLES / "microwave_2015", status="active").filings
    flagged = {one.id.split()[0] for one in active if one.verdict != "pass"}
    assert len(flagged) <= 0.12 * len(active)
    assert flagged <= {row["call_sign"] for row in reference_rows("uls/samples/microwave_2015_cases.csv")}


@needs_reference
def test_real_cellular_errors():
    report = cfrcheck.check(SAMPLES / "cellular_2026", only="coordinates")
    found = {
        (one.id, each.subject): each
        for one in report.filings
        for each in one.findings
        if each.check == "coordinates" and each.verdict != "pass"
    }
    assert {key: each.verdict for key, each in found.items()} == {
        ("KNKN792", "location 33"): "fail",
        ("KNKA411", "location 56"): "fail",
        ("KNKA454", "location 55"): "review",
    }
    assert "73 minutes" in found["KNKN792", "location 33"].message
    assert "blank seconds" in found["KNKA411", "location 56"].message


def test_a_download_without_its_paths_says_so(tmp_path):
    download(tmp_path, [line for line in records_of() if line[:2] not in ("PA", "SG")])
    assert any("no paths were checked" in warning for warning in cfrcheck.check(tmp_path).warnings)


@pytest.mark.parametrize("letter", [{23: ""}, {27: ""}, {27: "."}])
def test_a_blank_hemisphere_is_not_guessed(tmp_path, letter):
    download(tmp_path, [record("HD", {7: "IG"}), record("LO", place(1, 0, more=letter))])
    found = finding(tmp_path, "coordinates")
    assert (found.verdict, "has no hemisphere" in found.message) == ("undetermined", True)


@pytest.mark.parametrize(
    ("country", "lat", "lon", "verdict"),
    [("VG", 18, 64, "review"), ("NA", 25, 90, "review"), ("CA", 50, 99, "pass"), ("NF", 40, 99, "pass")],
)
def test_the_country_of_a_far_end(tmp_path, country, lat, lon, verdict):
    rows = [
        ("HD", {7: "MG"}),
        ("LO", place(1, 0)),
        ("LO", place(2, 37, "R", {20: lat, 21: 26, 24: lon})),
        ("PA", {7: 1, 8: 1, 9: 1, 10: 2, 15: country}),
    ]
    download(tmp_path, [record(kind, fields) for kind, fields in rows])
    assert not findings(tmp_path, "input")
    far_end = findings(tmp_path, "coordinates")[1]
    assert (far_end.verdict, f"given as {country}" in far_end.message) == (verdict, verdict == "review")
