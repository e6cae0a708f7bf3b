"""Parts 101 and 74 on real granted licenses, as they are and spoiled in one way at a time."""

import shutil

import pytest

import cfrcheck
from helpers import REFERENCE, filing, needs_reference

SAMPLE = REFERENCE / "uls/samples/microwave_2015"
CHECKS = [
    "frequency",
    "emission",
    "microwave_standards",
    "max_eirp",
    "short_path_eirp",
    "auxiliary_power",
    "auxiliary_short_path",
]
PART_101 = {"CF", "CT", "MG", "MW"}


def records(folder, kind):
    lines = (folder / f"{kind}.dat").read_text("cp1252").splitlines()
    return [line.split("|") for line in lines]


def flags(source, only=CHECKS):
    """The checks that each active license does not pass, for those that had something to check."""
    return {
        one.id: {each.check for each in one.findings if each.verdict != "pass"}
        for one in cfrcheck.check(source, status="active", only=only).filings
        if one.findings
    }


@pytest.fixture(scope="module")
def granted():
    return flags(SAMPLE)


@needs_reference
def test_granted_licenses_are_flagged_only_for_cause(granted):
    services = {row[4]: row[6] for row in records(SAMPLE, "HD") if row[0] == "HD"}
    flagged = {name for name, checks in granted.items() if checks and services[name] != "NN"}
    temporary_authority = {"WQWH283", "WQWH468", "WQWH472", "WQWH518"}  # on 1.4 and 2.3 GHz
    over_35_dbw_at_uhf = {"WPJB766", "WPJF407"}
    loose_remote, bad_designator = {"WNEX507"}, {"WLR548"}
    assert len(granted) > 240
    assert flagged == temporary_authority | over_35_dbw_at_uhf | loose_remote | bad_designator


@needs_reference
def test_without_path_records_only_fixed_links_are_undetermined(tmp_path):
    folder = shutil.copytree(SAMPLE, tmp_path / "pathless", ignore=shutil.ignore_patterns("PA.dat", "SG.dat"))
    with_paths, without = flags(SAMPLE, ["short_path_eirp"]), flags(folder, ["short_path_eirp"])
    assert len(with_paths) > 100
    assert without == {name: {"short_path_eirp"} for name in with_paths}


def scaled(factor):
    return lambda text: f"{float(text) * factor:.5f}"


# The record, the field's position from 1, the change, and the check that must object.
SPOILS = {
    "frequency out of its band": ("FR", 11, scaled(1.4), "frequency"),
    "frequency off its channel": ("FR", 11, lambda text: f"{float(text) + 0.003:.5f}", "frequency"),
    "emission too wide": ("EM", 10, lambda text: "250M" + text[4:], "emission"),
    "tolerance too loose": ("FR", 18, lambda _: "0.05", "microwave_standards"),
    "power too high": ("FR", 21, lambda _: "85.1", "max_eirp"),
}


@needs_reference
@pytest.mark.parametrize("name", SPOILS)
def test_a_spoiled_license_is_caught(name, granted, tmp_path):
    kind, position, change, check = SPOILS[name]
    folder = shutil.copytree(SAMPLE, tmp_path / "spoiled", copy_function=shutil.copyfile)
    rows = records(folder, kind)
    for row in rows:
        if row[0] == kind and row[position - 1]:
            row[position - 1] = change(row[position - 1])
    (folder / f"{kind}.dat").write_text("\n".join("|".join(row) for row in rows), "cp1252")

    part_101 = {row[4] for row in records(SAMPLE, "HD") if row[0] == "HD" and row[6] in PART_101}
    passing = [each for each, checks in granted.items() if not checks and each in part_101]
    spoiled = flags(folder, [check])
    caught = [each for each in passing if spoiled.get(each)]
    print(f"{name}: {len(caught)} of {len(passing)}")
    assert len(passing) > 180
    assert len(caught) >= 0.95 * len(passing)


NEAR = [{"id": 1, "lat": 40, "lon": -100}, {"id": 2, "lat": 40, "lon": -99.9}]
LINK = [{"id": 1, "from": 1, "to": 2}]
LOUD = {"frequency_mhz": 6004.5, "eirp_dbm": 84}


def test_no_way_of_writing_a_loud_short_link_passes():
    ways = {
        "on its path": (NEAR, LINK, {"path": 1}),
        "the return direction": (NEAR, LINK, {"site": 2}),
        "from a site that only receives": ([NEAR[0], NEAR[1] | {"receive_only": True}], LINK, {"site": 2}),
        "marked mobile": (NEAR, LINK, {"path": 1, "mobile": True}),
        "at a site marked mobile": ([NEAR[0] | {"mobile": True}, NEAR[1]], LINK, {"site": 1}),
        "naming nothing": (NEAR, LINK, {}),
        "with no path": (NEAR, [], {"site": 1}),
        "with no site": ([], [], {}),
        "in a range": (NEAR, LINK, {"path": 1, "frequency_mhz": 7000, "frequency_upper_mhz": 9000}),
    }
    filings = [
        filing(id=name, service="MG", sites=sites, paths=paths, transmitters=[LOUD | more])
        for name, (sites, paths, more) in ways.items()
    ]
    for one in cfrcheck.check(filings, only=["short_path_eirp"]).filings:
        assert [each.verdict for each in one.findings] in (["review"], ["undetermined"]), one.id


def test_a_waiver_request_turns_each_failure_into_review():
    breaches = [
        ("DV", {"frequency_mhz": 12450, "bandwidth_mhz": 24, "eirp_dbm": 60}),
        ("MM", {"frequency_mhz": 73500, "emissions": "250MD7W", "output_w": 2, "eirp_dbm": 80}),
        ("CE", {"frequency_mhz": 10566.25, "bandwidth_mhz": 2.5, "output_w": 50, "line_loss_db": 0, "eirp_dbm": 65}),
        ("CT", {"frequency_mhz": 14300, "eirp_dbm": 65}),
        ("MG", {"frequency_mhz": 31012.5, "bandwidth_mhz": 25, "output_w": 1, "eirp_dbm": 65}),
        ("MG", {"frequency_mhz": 952.00625, "erp_w": 600, "claimed_haat_m": 250}),
        ("MG", {"frequency_mhz": 18700, "output_w": 1, "line_loss_db": 0, "eirp_dbm": 60}),
        ("LD", {"frequency_mhz": 31150, "bandwidth_mhz": 9000, "eirp_dbw": 56}),
        ("CF", {"frequency_mhz": 18000, "frequency_upper_mhz": 19700, "eirp_dbm": 80}),
        ("TS", {"frequency_mhz": 6987.5, "eirp_dbm": 90}),
    ]
    for waiver, verdict in ((False, "fail"), (True, "review")):
        filings = [
            filing(id=str(number), service=service, purpose="new", waiver=waiver, transmitters=[fields])
            for number, (service, fields) in enumerate(breaches)
        ]
        report = cfrcheck.check(filings, only=["max_eirp", "auxiliary_power"])
        assert [one.verdict for one in report.filings] == [verdict] * len(breaches)
