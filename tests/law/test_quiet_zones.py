"""§§ 1.923(c) and 1.924: no row escapes them, and each zone ends where the regulation says."""

import pytest
from pyproj import Geod

import cfrcheck
from cfrcheck.values.coordinates import parse_coordinate
from helpers import filing, finding, findings, needs_reference, path_filing, reference_rows, said

DENVER = {"lat": 39.72, "lon": -104.8}
GREEN_BANK = {"lat": 38.43, "lon": -79.84}
KANSAS = {"lat": 38.5, "lon": -98.5}
LINK = {"frequency_mhz": 19400, "eirp_dbm": 60}


def zones(source):
    return [(each.verdict, each.citation.removeprefix("47 CFR § 1.924")) for each in findings(source, "quiet_zone")]


def left_out(source):
    (only,) = cfrcheck.check(source).filings
    assert only.verdict == "pass"
    return [gap.citation for gap in only.not_checked]


@pytest.mark.parametrize(
    ("start", "end", "expected"), [(DENVER, KANSAS, ("fail", "(f)(1)")), (KANSAS, DENVER, ("pass", ""))]
)
def test_a_transmitter_stands_at_the_start_of_its_path(start, end, expected):
    source = path_filing(None, start, end, {"id": 1}, purpose="new", transmitters=[LINK | {"path": 1}])
    assert zones(source) == [expected]


def test_a_transmitter_among_several_sites_is_not_cleared():
    source = filing(sites=[KANSAS | {"id": 1}, DENVER | {"id": 2}], transmitters=[LINK])
    assert ("undetermined", "") in zones(source)
    assert [each.verdict for each in findings(source, "coordinates")].count("undetermined") == 1


def test_a_power_checked_by_itself_says_what_it_leaves_out():
    assert "47 CFR § 1.924" in left_out(filing(service="MG", transmitters=[{"frequency_mhz": 23025, "eirp_dbm": 50}]))


def test_a_bare_path():
    assert zones(path_filing(None, GREEN_BANK, KANSAS)) == [("review", "(a)(1)")]
    assert "47 CFR § 1.924(a)" in left_out(path_filing(None, GREEN_BANK | {"lat": 39.3}, GREEN_BANK))
    assert "47 CFR § 1.924(f)" in left_out(path_filing(None, DENVER, DENVER | {"lat": 39.8}, service="MG"))


@pytest.mark.parametrize("mark", [{"mobile": True}, {"receive_only": True}, {"country": "CA"}])
def test_a_mark_does_not_outweigh_the_evidence(mark):
    source = filing(sites=[GREEN_BANK | mark], transmitters=[{"frequency_mhz": 461.5, "station_class": "FB2"}])
    found = finding(source, "quiet_zone")
    assert found.verdict == "review"
    assert next(iter(mark)) in " ".join(found.notes)


def test_a_site_under_two_paragraphs_is_told_of_both():
    source = filing(sites=[{"lat": 38.5, "lon": -79.1}], transmitters=[LINK])
    assert zones(source) == [("review", "(a)(1)"), ("review", "(f)(2)")]


@pytest.mark.parametrize(("day", "again"), [("2024-03-03", True), ("2024-03-04", False)])
def test_an_early_notice_must_be_repeated(day, again):
    found = finding(filing(sites=[GREEN_BANK | {"quiet_zone_notified_on": day}]), "quiet_zone")
    assert (found.verdict, "again" in said(found)) == ("pass", again)


@pytest.mark.parametrize(("upper", "verdicts"), [(6000, ["undetermined"]), (6004.5, []), (6100, [])])
def test_a_reversed_range_is_a_fault_in_the_input(upper, verdicts):
    source = filing(transmitters=[{"frequency_mhz": 6004.5, "frequency_upper_mhz": upper}])
    assert [each.verdict for each in findings(source, "input")] == verdicts


@pytest.mark.parametrize(
    ("call_signs", "verdicts"),
    [(["WQAB123", "WQAB124"], []), (["WQAB123-WQAB129"], ["undetermined"]), ("WQAB123-WQAB129", ["undetermined"])],
)
def test_a_range_of_call_signs_is_not_counted_as_one(call_signs, verdicts):
    assert [each.verdict for each in findings(filing(call_signs=call_signs), "input")] == verdicts


@needs_reference
def test_each_circle_ends_at_its_radius():
    """§ 1.958 and the geodesic differ by well under 0.5 km due north or south."""
    for row in reference_rows("technical/1.924_circles.csv"):
        if row["band_mhz"] == "any":
            continue
        lat, lon = parse_coordinate(row["lat_nad83"], "latitude")[0], parse_coordinate(row["lon_nad83"], "longitude")[0]
        radio = {"frequency_mhz": row["band_mhz"].split("-")[1], "station_class": "LR"}
        sources = []
        for azimuth in (0, 180):
            for km in (-0.5, 0.5):
                to_lon, to_lat, _ = Geod(ellps="GRS80").fwd(lon, lat, azimuth, (float(row["radius_km"]) + km) * 1000)
                site = {"lat": round(to_lat, 6), "lon": round(to_lon, 6)}
                sources.append(filing(id=f"{azimuth} {km}", sites=[site], transmitters=[radio]))
        cited = row["paragraph"][: 3 if row["paragraph"].startswith("(e)") else 6]
        inside = [
            any(cited in found.citation for found in each.findings if found.check == "quiet_zone")
            for each in cfrcheck.check(sources).filings
        ]
        # A circle may run into a closed state or another circle on one side.
        assert inside[0], row
        assert inside[2], row
        assert not (inside[1] and inside[3]) or row["paragraph"] in ("(e)(4)(iii)",), row
