import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyproj import Geod

from cfrcheck.geography import place_index
from helpers import explained, filing, findings, linted, small_pack, values, write

GRS80 = Geod(ellps="GRS80")
POINTS = """
id: marks
title: Marks
citation: A survey
place: {point: [lat, lon]}
columns: {name: {unit: text}, lat: {unit: latitude}, lon: {unit: longitude}}
rows_from: marks.csv
"""
STEPS = """
near: {cite: (a), unit: record, formula: "marks(lat=lat, lon=lon, within=300)"}
r: {cite: (a), unit: count, formula: count(near)}
miles: {cite: (a), unit: mi, formula: 'convert(near.distance, "mi")'}
least: {cite: (a), unit: km, formula: min(near.distance)}
nearest: {cite: (a), unit: text, formula: "join(near.name, where=miles == min(miles))"}
within: {cite: (a), unit: yes/no, formula: any(near.inside)}
"""


def pack_of_points(folder, points):
    write(
        folder / "marks.csv", "name,lat,lon\n" + "".join(f"M{at},{lat},{lon}\n" for at, (lat, lon) in enumerate(points))
    )
    return small_pack(folder, STEPS, for_each="site", more=POINTS)


def pack_of_one(folder, place, shape):
    table = f"{{id: marks, title: Marks, citation: A survey, place: {place},\n"
    table += f" columns: {{name: {{unit: text}}, shape: {{unit: text}}}}, rows: [{{name: M, shape: '{shape}'}}]}}"
    return small_pack(folder, STEPS, for_each="site", more=table)


def measured(pack, *sites):
    source = filing(sites=[{"lat": lat, "lon": lon} for lat, lon in sites])
    return [values(each) for each in findings(source, "t", rules=pack)]


def kilometers(site, lats, lons):
    return GRS80.inv(*np.broadcast_arrays(site[1], site[0], lons, lats))[2] / 1000


@settings(max_examples=12)
@given(
    st.sampled_from([(40, -100), (52, 180), (88, 0), (-14, -170)]), st.integers(0, 999), st.sampled_from([20, 400_000])
)
def test_the_index_finds_what_measuring_to_every_point_does(tmp_path_factory, center, seed, at_once):
    chance = np.random.default_rng(seed)
    lats, lons = np.clip(center[0] + chance.uniform(-4, 4, 60), -90, 90), center[1] + chance.uniform(-9, 9, 60)
    everything = list(zip(lats.round(6).tolist(), ((lons + 180) % 360 - 180).round(6).tolist(), strict=True))
    marks, sites = everything[:40], everything[40:]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(place_index, "_PAIRS_AT_ONCE", at_once)
        found = measured(pack_of_points(tmp_path_factory.mktemp("marks"), marks), *sites)
    for site, each in zip(sites, found, strict=True):
        distances = kilometers(site, *np.array(marks).T)
        assert each["r"] == np.count_nonzero(distances <= 300)
        assert each.get("least") == (pytest.approx(distances.min(), abs=1e-6) if each["r"] else None)
        assert not each["r"] or f"M{distances.argmin()}" in each["nearest"].split(", ")


@pytest.mark.parametrize("edges", ["straight", "geodesic"])
def test_distance_to_a_line_against_walking_along_it(tmp_path, edges):
    pack = pack_of_one(tmp_path, f"{{line: shape, edges: {edges}}}", "48 N, 120 W; 48 N, 110 W")
    lons, lats = np.array(GRS80.npts(-120, 48, -110, 48, 200_000, initial_idx=0, terminus_idx=0)).T
    lats = lats if edges == "geodesic" else np.full(len(lons), 48.0)
    sites = [(47, -115.1), (48.5, -113.37), (48.01, -119.9), (49, -122), (46, -111.11)]
    for site, found in zip(sites, measured(pack, *sites), strict=True):
        assert found["least"] == pytest.approx(kilometers(site, lats, lons).min(), abs=0.01)


def test_inside_a_polygon_with_a_notch(tmp_path):
    pack = pack_of_one(tmp_path, "{polygon: shape}", "30 -100; 30 -80; 50 -80; 50 -89; 40 -89; 40 -91; 50 -91; 50 -100")
    deep, notch, edge, far = measured(pack, (35, -90), (45, -90), (30, -85), (10, -90))
    assert (deep["within"], deep["least"], edge["within"]) == (True, 0, True)
    assert (notch["within"], notch["least"]) == (False, pytest.approx(78.8, abs=0.1))  # a degree of longitude at 45°
    assert (far["within"], far["r"]) == (False, 0)


def test_a_polygon_across_the_180th_meridian(tmp_path):
    pack = pack_of_one(tmp_path, "{polygon: shape}", "50, 175; 50, -175; 55, -175; 55, 175")
    assert [each["within"] for each in measured(pack, (52, 179), (52, -179), (52, 0), (52, 174))] == [
        True,
        True,
        False,
        False,
    ]


def test_a_site_with_no_coordinates_is_undetermined_and_not_clear(tmp_path):
    found = findings(
        filing(sites=[{"lat": 40}, {"lat": 40, "lon": -100}]), "t", rules=pack_of_points(tmp_path, [(40, -100)])
    )
    assert [(each.verdict, "`lon`" in each.message) for each in found] == [("undetermined", True), ("info", False)]


def test_explain_names_the_row_nearby(tmp_path):
    outcomes = "[{when: any(miles < 10), verdict: fail, message: close}, {verdict: pass, message: clear}]"
    pack_of_points(tmp_path / "p", [(41, -100), (40.1, -100)])
    pack = small_pack(tmp_path / "p", STEPS, for_each="site", more=POINTS, outcomes=outcomes)
    source = filing(sites=[{"lat": 40, "lon": -100}, {"lat": 10, "lon": -100}])
    for options in ([], ["--all"]):
        text = explained(source, tmp_path, "--rules", pack, *options)
        assert "for M1, miles (6.8994 mi) is under 10 mi" in text
        assert "“Marks”, M1, on line 3 of marks.csv: it is 11.1036 km away" in text
        assert "there is no row of “Marks” nearby" in text


@pytest.mark.parametrize(
    ("place", "shape", "says"),
    [
        ("{polygon: shape}", "1, 2; 3, 4", "lacks some of the coordinates"),
        ("{line: shape}", "1, 2; 3", "lacks its latitude or longitude"),
        ("{line: shape}", "-122, 47; -121, 48", "beyond 90"),
        ("{polygon: shape}", "0, 0; 1, 1; 0, 1; 1, 0", "edges cross"),
        ("{line: shap}", "1, 2", "Did you mean `shape`"),
        ("{point: shape}", "1, 2", "do not make a point"),
        ("{line: shape, polygon: shape}", "1, 2", "one of `point`"),
    ],
)
def test_a_bad_place_is_refused(tmp_path, place, shape, says):
    assert any(says in text for *_, text in linted(pack_of_one(tmp_path, place, shape)))


def test_longitude_before_latitude_is_refused(tmp_path):
    pack_of_points(tmp_path, [(40, -80)])
    pack = small_pack(tmp_path, STEPS, for_each="site", more=POINTS.replace("[lat, lon]", "[lon, lat]"))
    assert "latitude first" in linted(pack)[0][3]
