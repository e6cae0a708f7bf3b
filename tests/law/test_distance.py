import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod

from helpers import (
    KWAO,
    REFERENCE,
    filing,
    finding,
    findings,
    needs_reference,
    path_filing,
    reference_rows,
    said,
    values,
)


@needs_reference
def test_the_31_distances_the_fcc_published():
    rows = [row for row in reference_rows("technical/published_distances.csv") if row["kind"] == "fcc_output"]
    ends = [[{"lat": row[f"lat{end}"], "lon": row[f"lon{end}"]} for end in "12"] for row in rows]
    found = findings([path_filing(None, *pair) for pair in ends], "distance")
    assert len(found) == 31
    assert [values(each)["DIST"] for each in found] == pytest.approx(
        [float(row["published_km"]) for row in rows], abs=0.005
    )


@needs_reference
def test_the_4023_lengths_the_fcc_stored():
    import cfrcheck

    report = cfrcheck.check(REFERENCE / "uls/samples/microwave_2015_paths.csv", only="distance")
    assert report.summary == {"pass": 4014, "review": 8, "fail": 1, "undetermined": 0, "info": 0}
    assert [each.id for each in report.filings if each.verdict == "fail"] == ["WPNN751"]


@given(st.floats(-65, 65), st.floats(-180, 180), st.floats(0, 360), st.floats(0, 100))
def test_close_to_the_geodesic_anywhere(lat, lon, azimuth, km):
    far_lon, far_lat, _ = Geod(ellps="GRS80").fwd(lon, lat, azimuth, km * 1000)
    ends = [{"lat": f"{y:.9f}", "lon": f"{x:.9f}"} for y, x in ((lat, lon), (far_lat, far_lon))]
    assert values(finding(path_filing(None, *ends), "distance", only="distance"))["DIST"] == pytest.approx(
        km, rel=2e-4, abs=1e-5
    )


@pytest.mark.parametrize(
    ("claimed", "service", "verdict"),
    [
        (85.3, "MG", "pass"),
        (85.301, "MG", "review"),
        (85.39, "MG", "review"),
        (85.4, "MG", "fail"),
        (85, "MG", "fail"),
        (85, "IG", "pass"),
        (86, "IG", "fail"),
        (85, None, "undetermined"),
        (85.2, None, "pass"),
        (None, "IG", "info"),
    ],
)
def test_tolerances(claimed, service, verdict):
    assert finding(path_filing(claimed, service=service), "distance").verdict == verdict


@pytest.mark.parametrize(
    ("day", "version", "misprint"),
    [("2005-05-13", "2005-05-13", True), ("2015-01-03", "2005-05-13", True), ("2015-01-04", "2015-01-04", False)],
)
def test_the_edition_in_force(day, version, misprint):
    found = finding(path_filing(filed_on=day), "distance")
    assert (found.verdict, found.version, "misprint" in said(found)) == ("pass", version, misprint)


def test_before_the_section_existed():
    assert finding(path_filing(filed_on="2005-05-12"), "distance").verdict == "undetermined"
    assert finding(path_filing(filed_on="2005-05-12"), "distance", as_of="2020-01-06").verdict == "pass"


@pytest.mark.parametrize("country", ["CA", "Mexico"])
def test_a_foreign_site_needs_review(country):
    assert finding(path_filing(end=KWAO | {"country": country}), "distance").verdict == "review"


def test_each_paragraph_is_cited():
    cited = {name: value.citation[-3:] for name, value in finding(path_filing(), "distance").values.items()}
    assert (
        cited.items()
        >= {"ML": "(b)", "KPD_lat": "(c)", "KPD_lon": "(d)", "NS": "(e)", "EW": "(f)", "DIST": "(g)"}.items()
    )


@pytest.mark.parametrize(
    ("lat", "lon", "verdict"),
    [
        (40, 100, "review"),
        ("14-16-14 S", "170-41-40 E", "review"),
        (52.9, 173.2, "pass"),
        (91, -100, "fail"),
        ("north", -100, "undetermined"),
    ],
)
def test_coordinates(lat, lon, verdict):
    assert finding(filing(sites=[{"lat": lat, "lon": lon}]), "coordinates").verdict == verdict
