"""§ 17.7 against real licenses, and what it says when a fact is missing."""

import pytest

import cfrcheck
from helpers import REFERENCE, filing, finding, needs_reference, reference_rows, said, values, write_raster
from uls_records import download, record

FREE_STANDING = ("TOWER", "LTOWER", "MTOWER", "GTOWER")
# ULS license KYP38, which the FAA's own runway data puts 2,209 m from Bedford's airport and 19.4 m above its slope.
BEDFORD = {"lat": 38.828389, "lon": -86.418056, "ground_elevation_m": 210.3, "structure_height_m": 48.1}


def without(*names):
    return {name: value for name, value in BEDFORD.items() if name not in names}


def outline(site):
    (checked,) = cfrcheck.check(filing(sites=[site]), only=["faa_notice", "coverage"]).filings
    gaps = {(gap.topic, gap.needs) for gap in checked.not_checked if "17.7" in gap.citation}
    return [each.verdict for each in checked.findings if each.check == "faa_notice"], gaps


def test_a_finding_names_the_airport_the_distance_the_margin_and_the_date():
    found = finding(filing(sites=[BEDFORD]), "faa_notice")
    assert (found.verdict, found.citation) == ("review", "47 CFR § 17.7(b)")
    assert values(found)["runway_distance"] == pytest.approx(2209, abs=20)
    assert values(found)["above_surface"] == pytest.approx(19.4, abs=1)
    for part in ("(BFR)", " m away", " m above the 100:1 slope", "2022-10-11"):
        assert part in found.message


@pytest.mark.parametrize(
    ("site", "expected"),
    [
        (without("lat", "lon"), (["pass"], {("airport slopes", "coordinates")})),
        (BEDFORD | {"mobile": True}, (["pass"], {("airport slopes", "a fixed site")})),
        (without("structure_height_m") | {"antenna_height_m": 48}, ([], {("structure height", "the overall height")})),
        (without("ground_elevation_m"), (["undetermined"], set())),
        (without("lon"), (["undetermined"], set())),
        (BEDFORD | {"lat": "north"}, (["undetermined"], set())),
        (BEDFORD | {"ground_elevation_m": "high"}, (["undetermined"], set())),
        (BEDFORD | {"structure_height_m": "tall"}, (["undetermined"], set())),
        (BEDFORD | {"asr_number": "9999999"}, (["review"], set())),
        (BEDFORD | {"country": "CA"}, (["review"], set())),
        (without("ground_elevation_m") | {"lat": 38.5, "lon": -98.5}, (["pass"], set())),
    ],
)
def test_a_missing_fact_is_never_a_silent_pass(site, expected):
    assert outline(site) == expected


@pytest.mark.parametrize(("ground", "verdict"), [(210, "review"), (180, "pass")])
def test_terrain_data_gives_the_ground(tmp_path, ground, verdict):
    tile = write_raster(tmp_path / "flat.tif", lambda y, x: ground, -86.43, 38.84, 1 / 3600, (90, 90))
    found = finding(filing(sites=[without("ground_elevation_m")]), "faa_notice", terrain=tile)
    assert (found.verdict, f"terrain data's {ground} m" in said(found)) == (verdict, True)


def test_uls_gives_the_structure_its_support_and_who_only_receives(tmp_path):
    def location(number, role, kind, support, registration=""):
        where = {20: 38, 21: 49, 22: 42.2, 23: "N", 24: 86, 25: 25, 26: 5.0, 27: "W"}
        return "LO", {7: "F", 8: role, 9: number, 19: 210.3, 38: registration, 39: support, 40: 48.1, 41: kind} | where

    rows = [
        ("HD", {6: "A", 7: "MG", 8: "03/04/2014", 44: "03/04/2024"}),
        location(1, "T", "BANT", 45),
        location(2, "T", "BANT", 0),
        location(3, "T", "LTOWER", 45),
        location(4, "T", "LTOWER", 45, "1032304"),
        location(5, "T", "LTOWER", 45, "9999999"),
        location(6, "R", "LTOWER", 45),
    ]
    (checked,) = cfrcheck.check(download(tmp_path, [record(*row) for row in rows]), only="faa_notice").filings
    assert [each.verdict for each in checked.findings] == ["pass", "review", "review", "pass", "review", "info"]
    assert checked.findings[0].citation.endswith("(e)(3)")
    assert "older than the runway" in said(checked.findings[2])


@pytest.mark.parametrize(("purpose", "is_charged"), [("NE", True), ("WD", False)])
def test_withdrawing_an_sta_is_not_asking_for_one(tmp_path, purpose, is_charged):
    rows = [("HD", {7: "MG", 29: "S"}), ("AD", {5: purpose, 6: "2", 11: "03/04/2024"}), ("EN", {6: "L", 24: "C"})]
    (checked,) = cfrcheck.check(download(tmp_path, [record(*row) for row in rows])).filings
    assert ("temporary" in checked.description.lower()) == is_charged


@needs_reference
def test_the_slopes_agree_with_what_licensees_did():
    rows = reference_rows("airports/uls_sites_near_airports.csv")
    towers = [row for row in rows if row["structure_type"] in FREE_STANDING]
    sites = [
        {
            "lat": row["lat"],
            "lon": row["lon"],
            "ground_elevation_m": row["ground_m"],
            "structure_height_m": row["structure_m"],
        }
        for row in towers
    ]
    (checked,) = cfrcheck.check(filing(sites=sites), only="faa_notice").filings
    agree = [
        (found.verdict == "review") == bool(row["asr_number"])
        for found, row in zip(checked.findings, towers, strict=True)
    ]
    assert len(agree) == 161
    assert sum(agree) >= 150


@needs_reference
def test_the_slopes_flag_few_granted_licenses():
    licenses = cfrcheck.check(REFERENCE / "uls/samples/microwave_2015", only="faa_notice", status="active").filings
    flags = [
        {each.citation for each in one.findings if each.check == "faa_notice" and each.verdict not in ("pass", "info")}
        for one in licenses
    ]
    assert 0 < sum("47 CFR § 17.7(b)" in each for each in flags) <= 0.02 * len(licenses)
    assert sum(map(bool, flags)) <= 0.07 * len(licenses)
