"""The download is built from the FCC's layouts, since no real land mobile one was at hand."""

import json

import pytest

import cfrcheck
from helpers import cli, linted, small_pack, write
from uls_records import download, record

CHANNEL, OWN_FRN = 856.0125, "0001234566"
PROPOSAL = {
    "id": "A",
    "filed_on": "2024-03-04",
    "service": "GB",
    "applicant": {"frn": OWN_FRN},
    "sites": [{"lat": 40, "lon": -100}],
    "transmitters": [{"frequency_mhz": CHANNEL, "erp_w": 60, "station_class": "FB2"}] * 2,
}


def station(usi, minutes_north, frequency=CHANNEL, status="A", kind="FB2", frn="0009999999"):
    """A minute of latitude is 1.85 km here. Each station has two antennas on its channel."""
    place = {7: "F", 8: "T", 9: 1, 19: 700, 23: "N", 24: 100, 25: 0, 26: 0, 27: "W"}
    place |= {} if minutes_north is None else {20: 40 + minutes_north // 60, 21: minutes_north % 60, 22: 0}
    rows = [
        ("HD", {5: f"WQAA{usi:03}", 6: status, 7: "GB", 44: "01/02/2020"}),
        ("EN", {6: "L", 23: frn}),
        ("LO", place),
    ]
    for antenna in (1, 2):
        rows += [
            ("AN", {7: antenna, 8: 1, 11: 30 * antenna}),
            ("FR", {7: 1, 8: antenna, 9: kind, 11: frequency, 17: 99}),
        ]
    return [record(kind, fields, usi) for kind, fields in rows]


def licenses(tmp_path, *stations):
    return download(tmp_path / "licenses", [line for each in stations for line in each])


def separations(report):
    found = (each for each in report.filings[0].findings if each.check == "cochannel_separation")
    return sorted((each.verdict, each.subject.split()[0]) for each in found)


def test_each_conflict_is_one_finding_and_other_stations_give_none(tmp_path):
    against = licenses(
        tmp_path,
        station(1, 27),
        station(2, 40),
        station(3, 70),
        station(4, 27, frequency=856.0375),
        station(5, 27, status="C"),
        station(6, 27, kind="MO"),
        station(7, 27, frn=OWN_FRN),
        station(8, None),
    )
    report = cfrcheck.check(PROPOSAL, against=against)
    assert separations(report) == [("fail", "WQAA001"), ("fail", "WQAA002")]
    distances = [each.values["separation"].value for each in report.filings[0].findings if each.verdict == "fail"]
    assert distances == pytest.approx([27 * 1.8506, 40 * 1.8506], abs=0.02)
    assert any("2 rows lack coordinates" in warning for warning in report.warnings)


def test_stations_come_in_the_order_of_their_licenses_whatever_that_of_their_records(tmp_path):
    first, second = station(1, 27), station(2, 40)
    against = licenses(tmp_path, first[:1], second, first[1:])
    found = cfrcheck.check(PROPOSAL, against=against).filings[0].findings
    assert [each.subject.split()[0] for each in found if each.verdict == "fail"] == ["WQAA001", "WQAA002"]


def test_a_clear_channel_passes_and_an_unsearched_one_is_not_checked(tmp_path):
    report = cfrcheck.check(PROPOSAL, against=licenses(tmp_path, station(1, 70), station(2, 200)))
    assert separations(report) == [("pass", "transmitter")] * 2
    assert "in licenses is too close, of 1 within 230 km" in json.dumps(report.to_dict())
    assert "--against" in str(cfrcheck.check(PROPOSAL).filings[0].not_checked)


def test_a_station_that_the_filing_lists_is_judged_as_listed(tmp_path):
    listed = {"cochannel_stations": [{"id": "theirs", "lat": 40.45, "lon": -100, "concurrence": True}]}
    report = cfrcheck.check(PROPOSAL | listed, against=licenses(tmp_path, station(1, 27)))
    assert [verdict for verdict, _ in separations(report)] == ["review"]


def test_a_site_without_coordinates_is_not_cleared(tmp_path):
    report = cfrcheck.check(PROPOSAL | {"sites": []}, against=licenses(tmp_path, station(1, 70)))
    assert {verdict for verdict, _ in separations(report)} == {"undetermined"}


def test_a_download_with_nothing_to_compare_is_refused(tmp_path):
    with pytest.raises(cfrcheck.CfrcheckError, match="holds nothing"):
        cfrcheck.check(PROPOSAL, against=licenses(tmp_path, station(1, 27, frequency=461.5)))


def test_a_trail_keeps_the_download_and_the_options(tmp_path):
    against, trail = licenses(tmp_path, station(1, 27)), tmp_path / "trail"
    filing = write(tmp_path / "filing.json", json.dumps(PROPOSAL))
    assert cli("check", filing, "--against", against, "--complete", "--audit", trail).returncode == 1
    for path in against.iterdir():
        path.unlink()
    assert [cli("audit", command, trail).returncode for command in ("verify", "replay")] == [0, 0]
    shown = cli("audit", "show", trail, 1).stdout
    assert "fr.dat" in shown
    assert "WQAA001" in shown


def test_a_rule_that_lacks_the_steps_of_a_search_is_a_fault(tmp_path):
    pack = small_pack(tmp_path, "r: {cite: (a), unit: W, formula: 1}", for_each="transmitter")
    path = next(pack.glob("*.yaml"))
    path.write_text(path.read_text().replace("versions:", "against: {fills: sites, fields: {}}\nversions:", 1))
    assert "`against` needs a step `low`" in linted(pack)[0][3]
    with pytest.raises(cfrcheck.CfrcheckError, match="no rule that uses --complete"):
        cfrcheck.check(
            PROPOSAL, rules=small_pack(tmp_path / "plain", "r: {cite: (a), unit: W, formula: 1}"), complete=True
        )
