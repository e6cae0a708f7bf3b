"""The maps of the HTML report, and the `map` of a rule."""

import math
import re

import pytest
import shapely
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pages import having, page_of, text_of

from cfrcheck.findings.shapes import Shape
from cfrcheck.findings.site_plans import Link, Scene, Site, SitePlan
from cfrcheck.reports.map_shapes import geometry_of
from cfrcheck.reports.maps import maps_of
from cfrcheck.rulebook.load import load_pack
from helpers import changes, filing, linted, path_filing, small_pack, write
from pack_parts import part

UHF = [{"frequency_mhz": 461.5, "erp_w": 2000}]
TOWERS = """
id: towers
title: Towers
citation: House rules § 5
place: {point: [lat, lon]}
columns: {name: {unit: text}, lat: {unit: latitude}, lon: {unit: longitude}}
rows: [{name: Near, lat: 40.1, lon: -100}, {name: Far, lat: 40.5, lon: -100}]
"""


def at(lat, lon, **fields):
    return filing(service="IG", purpose="new", sites=[{"lat": lat, "lon": lon} | fields], transmitters=UHF)


def geometry(path):
    """The lines of an SVG path, as polygons if they are closed."""
    parts = []
    for piece in path.get("d").split("M")[1:]:
        numbers = [float(each) for each in re.findall(r"-?[\d.]+", piece)]
        points = [(sum(numbers[0:end:2]), sum(numbers[1:end:2])) for end in range(2, len(numbers) + 1, 2)]
        parts.append(shapely.make_valid(shapely.Polygon(points)) if piece.endswith("z") else shapely.LineString(points))
    return shapely.union_all(parts)


def sites(figure):
    return [shapely.Point(float(each.get("cx")), float(each.get("cy"))) for each in figure.iter("circle")]


def km_per_unit(figure):
    (scale,) = having(figure, "scale")
    return float(re.sub("[^0-9.]", "", text_of(scale))) / float(re.search(r"h([\d.]+)", scale[0].get("d"))[1])


def map_with(page, label):
    (figure,) = (each for each in having(page, "map") if label in text_of(each.find("figcaption")))
    return figure


def house(folder, entry):
    steps = """
        r: {cite: (a), unit: count, formula: count(nearby)}
        nearby: {cite: (a), unit: record, formula: "towers(lat=lat, lon=lon, within=100)"}
    """
    outcomes = f"[{{verdict: review, message: near}}]\n    map: [{entry}]"
    return small_pack(folder, steps, for_each="site", outcomes=outcomes, more=TOWERS)


def test_a_path_is_to_scale_with_north_up():
    (figure,) = having(page_of(path_filing()), "map")
    seattle, kwao = sites(figure)
    assert seattle.distance(kwao) * km_per_unit(figure) == pytest.approx(85.25, rel=0.005)  # the FCC's figure
    assert (kwao.x < seattle.x, kwao.y > seattle.y) == (True, True)  # to the west and south
    assert geometry(having(figure, "paths")[0]).length == pytest.approx(seattle.distance(kwao), abs=0.5)
    assert {"site 1", "site 2", "path 1", "N"} <= {each.text for each in figure.iter("text")}


@pytest.mark.parametrize(
    ("source", "label", "is_inside"),
    [
        (at(38.6, -79.9), "National Radio Quiet Zone", True),
        (at(18.2, -66.4), "Puerto Rico", True),
        (at(40.05, -105.2), "Consult within 16 km", True),
        (at(39.0, -100.0, county="Ness", state="KS"), "Ness, KS", False),
        (at(39.0, -100.0, state="NE"), "NE.", False),
        (at(13.45, 144.75) | {"service": "MG", "transmitters": [{"frequency_mhz": 18000}]}, "area, Guam", True),
    ],
)
def test_the_area_behind_a_finding_is_drawn_around_or_beside_its_site(source, label, is_inside):
    figure = map_with(page_of(source), label)
    (site,) = sites(figure)
    assert any(geometry(area).contains(site) for area in having(figure, "area")) == is_inside
    assert geometry(having(figure, "land")[0]).contains(site)


def test_line_a_is_drawn_where_the_rule_puts_it():
    figure = map_with(page_of(at(48.5, -110.5)), "Line A")
    line, (site,) = geometry(having(figure, "course")[0]), sites(figure)
    assert line.distance(site) * km_per_unit(figure) == pytest.approx(55.6, rel=0.02)  # half a degree from 48° N
    assert line.centroid.y > site.y


def test_the_lines_that_are_drawn_are_the_edges_of_the_areas_that_are_tested():
    def geometries(name):
        places = load_pack(None).tables[name].places
        return [geometry_of(Shape("", each, places.closed, places.geodesic)) for each in places.shapes]

    edges = shapely.union_all([each.boundary for each in geometries("border_arcs") + geometries("border_parallels")])
    assert all(edges.buffer(0.003).contains(line) for line in geometries("border_lines"))


def test_the_runway_behind_a_finding_is_as_far_away_as_the_finding_says():
    page = page_of(at(39.93, -105.14, structure_height_m=55, ground_elevation_m=1730), only=["faa_notice"])
    figure, meters = map_with(page, "(BJC)"), int(re.search(r"(\d+) m away", text_of(page))[1])
    away = geometry(having(figure, "course")[0]).distance(sites(figure)[0]) * km_per_unit(figure)
    assert away == pytest.approx(meters / 1000, rel=0.02)


def test_a_path_across_the_antimeridian_takes_the_short_way():
    amchitka, adak = {"lat": 51.54, "lon": 179.0}, {"lat": 51.75, "lon": -176.65}
    (figure,) = having(page_of(path_filing(start=amchitka, end=adak), only=["distance"]), "map")
    west, east = sites(figure)
    assert (east.x - west.x) * km_per_unit(figure) == pytest.approx(4.35 * 111.3 * math.cos(math.radians(51.6)), 0.02)
    land = geometry(having(figure, "land")[0])
    assert max(land.distance(west), land.distance(east)) < 3


def test_sites_that_cannot_be_placed_are_owned_up_to():
    assert not having(page_of(filing(service="MC", purpose="new")), "map")
    assert not having(page_of(filing(sites=[{"lat": "north"}])), "map")
    page = page_of(filing(sites=[{"lat": 40, "lon": 105}, {"lat": 95, "lon": -100}, {"name": "somewhere"}]))
    assert "No US land is in view" in text_of(page)
    assert "Not drawn: 2 sites with no usable coordinates" in text_of(page)


def test_a_batch_maps_only_its_first_filings():
    batch = [path_filing(id=f"P{number}") for number in range(8)]
    page = page_of(*batch, only=["distance"])
    assert (len(having(page, "map")), "3 filings are without a map" in text_of(page)) == (5, True)
    assert len(having(page_of(*batch, only=["distance"], everything=True), "map")) == 8


POINTS = st.tuples(st.floats(-90, 90), st.floats(-180, 180))


@settings(max_examples=25, deadline=None, derandomize=True)
@example([(52, 180), (52, -180)], (52, 180), 0)
@example([(0, 81)], (0.75, 0), 9983)
@example([(90, 0), (90, 100)], (90, -100), 50)
@given(st.lists(POINTS, min_size=1, max_size=3), POINTS, st.floats(0, 30_000))
def test_every_site_is_on_the_map_wherever_it_is(points, center, radius):
    placed = [Site(f"site {number}", "", point) for number, point in enumerate(points)]
    shapes = (Shape("circle", (center,), radius_km=radius), Shape("area", (center, *points), closed=True))
    plan = SitePlan(placed, [Link("path", placed[0], placed[-1])], [Scene(0, tuple(placed), shapes)], 0, 0, False)
    for each in maps_of(plan):
        assert len(each.sites) == len(points)
        assert not re.search("nan|inf", each.land + each.paths + "".join(each.areas))


def test_a_house_rule_draws_the_rows_that_it_picks(tmp_path):
    entry = '{point: [nearby.lat, nearby.lon], radius: 20, when: nearby.distance < 30, label: "{nearby.name} <b>"}'
    (figure,) = having(page_of(filing(sites=[{"lat": 40, "lon": -100}]), rules=[house(tmp_path, entry)]), "map")
    (area,) = having(figure, "area")
    assert geometry(area).area * km_per_unit(figure) ** 2 == pytest.approx(math.pi * 20**2, rel=0.02)
    assert [each.text for each in having(figure, "shape")] == ["Near <b>"]


def test_an_amendment_adds_a_shape_and_a_pack_with_no_map_still_gives_the_sites(tmp_path):
    write(tmp_path / "a.yaml", "amends: distance\nsource: House\nmap: [{box: [47, -123, 48, -122], label: Ours}]")
    assert having(map_with(page_of(path_filing(), rules=[part("distance"), tmp_path]), "Ours"), "area")
    plain = small_pack(tmp_path / "plain", "r: {cite: (a), unit: deg, formula: lat}", for_each="site")
    assert len(sites(having(page_of(path_filing(), rules=[plain]), "map")[0])) == 2


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("{place: nerby, label: x}", "Did you mean `nearby`?"),
        ("{place: r, label: x}", "the step `r` has no shape to draw"),
        ("{place: nearby, radius: 3, label: x}", "only a `point` has a `radius`"),
        ("{point: [lat, lon], radius: lat, label: x}", "`radius` must be km"),
        ("{point: [lat, nearby.distance], label: x}", "each part of `point` must be deg"),
        ("{point: [lat, lon]}", "with a `label`"),
        ("{map_of: other}", "`other` is no rule in reach"),
    ],
)
def test_lint_explains_a_bad_entry(tmp_path, entry, said):
    ((level, file, line, text),) = linted(house(tmp_path, entry))
    assert (level, file, line, said in text) == ("error", "rule.yaml", 10, True)


def test_lint_warns_of_a_map_that_draws_nothing(tmp_path):
    other = "id: u\ntitle: U\ncitation: U\nfor_each: site\nversions: [{from: 2000-01-01, source: s}]"
    write(house(tmp_path, "{map_of: u}") / "u.yaml", other)
    assert [text for *_, text in linted(tmp_path)] == [
        "`u` has no `map`, so this draws nothing Give it one, or remove this."
    ]


def test_diff_shows_a_changed_map(tmp_path):
    old, new = (house(tmp_path / name, f"{{place: nearby, label: {name}}}") for name in ("old", "new"))
    (change,) = changes(old, new)
    assert {"place nearby, old", "place nearby, new"} <= set(change)


def test_a_county_and_a_city_of_one_name_are_both_drawn():
    """The city of Fairfax lies wholly inside Fairfax County, so its edge is drawn once for each."""
    (drawn,) = maps_of(SitePlan([Site("site 1", "", (38.853, -77.3))], [], [], 0, 0, False))
    rings = [geometry({"d": f"M{piece}"}) for piece in drawn.counties.split("M")[1:]]
    around_the_site = sorted(ring.area for ring in rings if ring.contains(shapely.Point(drawn.sites[0])))
    assert len(around_the_site) == 3
    assert around_the_site[0] == pytest.approx(around_the_site[1], rel=0.1)
