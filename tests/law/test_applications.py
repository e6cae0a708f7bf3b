"""Completeness, coordination and construction. The ULS application records are built from the FCC's layouts."""

import pytest

import cfrcheck
from helpers import REFERENCE, ROOT, cli, filing, finding, findings, linted, needs_reference, said, write
from pack_parts import part
from uls_records import download, record

SAMPLE = REFERENCE / "uls/samples/microwave_2015"
PROCEDURE = ["completeness", "coordination", "construction", "renewal_window"]
BASE = {"frequency_mhz": 461.5, "erp_w": 50, "emissions": "11K2F3E"}


def outline(source, **options):
    (checked,) = cfrcheck.check(source, only=[*PROCEDURE, "coverage"], **options).filings
    found = {each.check: each.verdict for each in checked.findings if each.check != "coverage"}
    return found, {gap.topic.lower() for gap in checked.not_checked}


def application(folder, purpose="NE", status="2", header=None, more=()):
    rows = [
        ("HD", {3: "0001", 7: "IG", 11: "90.35", 33: "Example"} | (header or {})),
        ("AD", {5: purpose, 6: status, 11: "03/04/2024"}),
        ("EN", {6: "L", 23: "0001234566", 24: "C"}),
        ("LO", {7: "M", 9: 1}),
        ("FR", {7: 1, 8: 1, 9: "MO", 11: 461.5, 16: 25, 27: 1}),
        ("EM", {6: 1, 7: 1, 10: "11K2F3E", 13: 1}),
        *more,
    ]
    return download(folder, [record(kind, fields) for kind, fields in rows])


@pytest.mark.parametrize("kind", ["land-mobile", "microwave", "coast"])
def test_the_examples_are_templates_and_pass_as_whole_applications(kind):
    example = ROOT / "examples/applications" / f"{kind}.yaml"
    assert cli("new", kind).stdout == example.read_text("utf-8")
    assert cfrcheck.check(example, complete=True).exit_code == 0


def test_each_row_names_what_it_lacks():
    source = filing(service="IG", purpose="new", applicant={"type": "business"}, sites=[{"lat": 40}])
    found = findings(source | {"transmitters": [BASE, {"frequency_mhz": 461.5}]}, "completeness", complete=True)
    assert {each.subject: each.message.partition(" lacks ")[2].replace("`", "") for each in found} == {
        "filing": "signed_by, applicant.name, applicant.frn, eligibility, payment",
        "site 1": "lon, ground_elevation_m, antenna_height_m, structure_height_m",
        "transmitter 2": "output_w, erp_w, emissions",
    }
    assert not findings(source, "completeness")


def test_coordination_that_is_needed_is_listed_until_the_filing_is_whole():
    source = filing(service="IG", purpose="new", transmitters=[BASE])
    found, left_out = outline(source)
    assert (found, "coordination" in left_out) == ({}, True)
    missing = finding(source, "coordination", complete=True)
    assert (missing.verdict, "90.175" in said(missing)) == ("fail", True)


def test_coordination_and_construction_as_columns(tmp_path):
    table = "id,filed_on,service,purpose,Coordinator,coordination_number,Coordination Date,granted_on,constructed_on\n"
    table += "A,2024-03-04,MG,NE,Example,X-1,2024-02-20,,\nB,2024-03-04,MG,NT,,,,2022-01-11,2023-09-01\n"
    found = findings(write(tmp_path / "a.csv", table), only=PROCEDURE)
    assert [(each.check, each.verdict) for each in found] == [("coordination", "pass"), ("construction", "fail")]


def test_a_uls_application_needs_no_payment_and_takes_its_latest_coordination(tmp_path):
    showings = [("FC", {5: "X-2", 6: "B", 8: "03/01/2024"}), ("FC", {5: "X-1", 6: "A", 8: "02/01/2024"})]
    source = application(tmp_path / "whole", more=showings)
    assert outline(source, complete=True)[0] == {"completeness": "pass", "coordination": "pass"}
    assert "X-2" in finding(source, "coordination").message
    bare = application(tmp_path / "bare", header={11: "", 33: ""})
    assert finding(bare, "completeness", complete=True).message.endswith("`signed_by`, `eligibility`")
    assert outline(bare, complete=True)[0]["coordination"] == "review"
    assert not [each for each in cfrcheck.check(bare).warnings if "FC" in each]


@pytest.mark.parametrize(
    ("status", "expires", "verdict"),
    [("2", "04/01/2024", "pass"), ("2", "04/01/2025", "fail"), ("G", "04/01/2034", "info")],
)
def test_a_renewal_is_held_to_its_expiration_date_only_while_pending(tmp_path, status, expires, verdict):
    found, _ = outline(application(tmp_path, "RO", status, {9: expires}), complete=True)
    assert found == {"completeness": "pass", "renewal_window": verdict}


def test_a_uls_notice_is_not_held_to_a_grant_date_that_may_be_a_renewals(tmp_path):
    source = application(tmp_path, "NT", header={8: "01/02/2015"}, more=[("CF", {14: "03/01/2024"})])
    found, left_out = outline(source, complete=True)
    assert (found, "construction" in left_out) == ({"completeness": "pass"}, True)


def test_a_location_that_was_never_built(tmp_path):
    lines = [record("HD", {6: "A", 7: "IG", 44: "03/04/2024"}), record("BL", {5: 1, 6: "01/02/2024"})]
    assert outline(download(tmp_path, lines), complete=True)[0] == {"construction": "review"}


def test_latest_must_name_a_date(tmp_path):
    write(tmp_path / "a.yaml", "format: 1\nrecords: {FC: {latest: coordination.number}}\n")
    assert [text for level, *_, text in linted(part(), tmp_path) if level == "error" and "`latest`" in text]


@needs_reference
def test_real_licenses_are_flagged_only_where_the_fcc_has_a_termination_pending():
    lines = (line.split("|") for line in (SAMPLE / "FR.dat").read_text("cp1252").splitlines())
    pending = {fields[4] for fields in lines if fields[27] == "X"}
    report = cfrcheck.check(SAMPLE, status="active", only=PROCEDURE, complete=True)
    flagged = {one.id for one in report.filings for each in one.findings if each.verdict not in ("pass", "info")}
    assert (flagged <= pending, len(flagged)) == (True, 4)


@pytest.mark.parametrize("slip", [{"antenna_gain_dbi": 404}, {"beamwidth_deg": 0}])
def test_an_impossible_antenna_meets_no_standard(slip):
    source = filing(service="MG", transmitters=[{"frequency_mhz": 11245} | slip])
    verdicts = {each.verdict for each in findings(source, "microwave_standards")}
    assert verdicts == {"undetermined"}
