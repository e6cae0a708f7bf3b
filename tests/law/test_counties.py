"""The county against the coordinates, and Lines A and C."""

import random
import shutil

import numpy as np
import pytest
import shapely

import cfrcheck
from cfrcheck.geography import counties, county_names
from helpers import REFERENCE, filing, finding, findings, needs_reference

SAMPLE = REFERENCE / "uls" / "samples" / "microwave_2015"
COUNTY, STATE = 13, 14  # in an LO record

NAMES = [
    (36.89, -76.26, "NORFOLK CITY", "VA", "pass"),
    (36.89, -76.26, "City of Norfolk", "Virginia", "pass"),
    (39.3, -76.61, "Baltimore", "MD", "pass"),
    (39.3, -76.61, "BALTIMORE CITY", "MD", "pass"),
    (39.3, -76.61, "Baltimore County", "MD", "review"),
    (39.55, -76.65, "BALTIMORE CITY", "MD", "review"),
    (38.885, -77.175, "Falls Church", "VA", "pass"),
    (37.33, -79.52, "BEDFORD CITY", "VA", "pass"),
    (37.31, -76.78, "James City", "VA", "pass"),
    (30.4, -89.95, "Saint Tammany Parish", "la", "pass"),
    (37.89, -90.2, "SAINTE GENEVIEVE", "MO", "pass"),
    (41.9, -88.77, "De Kalb Co.", "IL", "pass"),
    (38.83, -76.85, "PRINCE GEORGES", "MD", "pass"),
    (47.1, -112.4, "Lewis & Clark", "MT", "pass"),
    (40.25, -103.8, "MORGAN", "CO", "pass"),
    (32.3, -106.8, "DONA ANA", "New Mexico", "pass"),
    (18.2, -67.1, "Municipio de Mayagüez", "Puerto Rico", "pass"),
    (17.73, -64.76, "ST CROIX", "U.S. Virgin Islands", "pass"),
    (13.47, 144.78, "Guam", "GU", "pass"),
    (15.19, 145.74, "Saipan", "Northern Mariana Islands", "pass"),
    (-14.27, -170.7, "Eastern District", "AS", "pass"),
    (52.9, 173.0, "Aleutians West Census Area", "AK", "pass"),
    (58.35, -134.5, "City and Borough of Juneau", "AK", "pass"),
    (62.06, -163.3, "WADE HAMPTON", "AK", "pass"),
    (38.9, -77.03, "Washington", "D.C.", "pass"),
    (40.4653, -88.3759, "17053", "IL", "pass"),
    (40.4653, -88.3759, "Ford", "XX", "review"),
    (40.4653, -88.3759, "?", "IL", "review"),
    (40.4653, -88.3759, "Dade", "IL", "review"),
    (41.76, -72.68, "Capitol Planning Region", "CT", "undetermined"),
    (42.36, -71.06, "Capitol Planning Region", "CT", "review"),
]


def test_names_however_they_are_written():
    sites = [{"lat": lat, "lon": lon, "county": county, "state": state} for lat, lon, county, state, _ in NAMES]
    verdicts = [each.verdict for each in findings(filing(sites=sites), "county")]
    assert [(*row[:4], verdict) for row, verdict in zip(NAMES, verdicts, strict=True)] == NAMES


def test_a_wrong_county_names_the_right_one():
    found = finding(filing(sites=[{"lat": 40.4653, "lon": -88.3759, "county": "Cook", "state": "IL"}]), "county")
    assert "in Ford County, IL" in found.message


def test_every_county_is_found_by_its_names():
    every = county_names.directory().counties
    lon, lat = shapely.get_coordinates(shapely.point_on_surface(counties._tree().geometries)).T
    assert counties.county_at(lat, lon)["name"].tolist() == [each.full_name for each in every]
    for name, state in (("name", "state"), ("full_name", "state_name")):
        texts = (np.array([getattr(each, field).upper() for each in every], object) for field in (name, state))
        assert (counties.county_named(lat, lon, *texts)["outside_by"] == 0).all()


def county_verdicts(folder):
    report = cfrcheck.check(folder, only="county")
    return {one.id: {each.verdict for each in one.findings if each.check == "county"} for one in report.filings}


@needs_reference
def test_real_licenses_pass_until_a_county_is_swapped(tmp_path):
    stated = {name: verdicts for name, verdicts in county_verdicts(SAMPLE).items() if verdicts}
    passing = [name for name, verdicts in stated.items() if verdicts == {"pass"}]
    assert len(passing) >= 0.99 * len(stated) > 100

    # Each site gets another county of its own state, which is the harder swap to catch.
    choice, every, lines = random.Random(1).choice, county_names.directory().counties, []
    for line in (SAMPLE / "LO.dat").read_text("latin-1").splitlines():
        cells = line.split("|")
        if len(cells) > STATE and cells[COUNTY]:
            others = [each.name for each in every if each.state == cells[STATE] and each.name.upper() != cells[COUNTY]]
            cells[COUNTY] = choice(others or ["Ford"])
        lines.append("|".join(cells))
    folder = shutil.copytree(SAMPLE, tmp_path / "swapped", ignore=shutil.ignore_patterns("LO.dat"))
    folder.chmod(0o700)
    (folder / "LO.dat").write_text("\n".join(lines), "latin-1", "replace")
    after = county_verdicts(folder)
    caught = [name for name in passing if "review" in after[name]]
    print(f"{len(passing)} of {len(stated)} pass, and {len(caught)} are caught")
    assert len(caught) >= 0.95 * len(passing)


TOWNS = {
    "north of Line A": {
        "Seattle": (47.61, -122.33),
        "Havre": (48.55, -109.68),
        "Duluth": (46.79, -92.1),
        "Marquette": (46.54, -87.4),
        "Lansing": (42.73, -84.56),
        "Toledo": (41.65, -83.54),
        "Cleveland": (41.5, -81.69),
        "Buffalo": (42.89, -78.88),
        "Burlington": (44.48, -73.21),
        "Bar Harbor": (44.39, -68.2),
        "Caribou": (46.86, -68.01),
    },
    "east of Line C": {"Eagle": (64.79, -141.2), "Sitka": (57.05, -135.33), "Hyder": (55.92, -130.02)},
    "": {
        "Olympia": (47.04, -122.9),
        "Spokane": (47.66, -117.43),
        "Grand Forks": (47.93, -97.03),
        "Traverse City": (44.76, -85.62),
        "Grand Rapids": (42.96, -85.67),
        "Akron": (41.08, -81.52),
        "Albany": (42.65, -73.75),
        "Augusta": (44.31, -69.78),
        "Fairbanks": (64.84, -147.72),
    },
}


@pytest.mark.parametrize("side", TOWNS)
def test_towns_on_each_side_of_the_lines(side):
    sources = [
        filing(id=name, sites=[{"lat": lat, "lon": lon}], transmitters=[{"frequency_mhz": 155.1}])
        for name, (lat, lon) in TOWNS[side].items()
    ]
    told = [
        one.id
        for one in cfrcheck.check(sources).filings
        if any(each.check == "border_zone" and side in each.message for each in one.findings)
    ]
    assert told == (list(TOWNS[side]) if side else [])
