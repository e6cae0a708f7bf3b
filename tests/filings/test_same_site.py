"""Rows of a table that are one site with several transmitters."""

import pytest

from helpers import filing, finding, findings, write

HEADER = (
    "id,filed_on,service,site,lat,lon,mobile,ground_elevation_m,antenna_height_m,claimed_haat_m,frequency_mhz,erp_w"
)


def table(tmp_path, *rows):
    return write(tmp_path / "a.csv", "\n".join([HEADER, *(f"A,2024-03-04,IG,{row}" for row in rows)]))


def results(source):
    return [(each.check, each.subject, each.verdict, each.message) for each in findings(source)]


def test_rows_at_one_place_are_the_filing_that_one_would_write_in_yaml(tmp_path):
    rows = [
        ",40.51,-88.5,,230,20,25,461.5,400",
        ",41,-88,,200,9,9,461.5,10",
        ",40-30-36 N,88-30-00 W,,,70,75,461.6,400",
    ]
    sites = [
        {"lat": 40.51, "lon": -88.5, "ground_elevation_m": 230, "antenna_height_m": 70, "claimed_haat_m": 75},
        {"lat": 41, "lon": -88, "ground_elevation_m": 200, "antenna_height_m": 9, "claimed_haat_m": 9},
    ]
    transmitters = [
        {"site": 1, "antenna_height_m": 20, "claimed_haat_m": 25, "frequency_mhz": 461.5, "erp_w": 400},
        {"site": 2, "frequency_mhz": 461.5, "erp_w": 10},
        {"site": 1, "frequency_mhz": 461.6, "erp_w": 400},
    ]
    assert results(table(tmp_path, *rows)) == results(filing(service="IG", sites=sites, transmitters=transmitters))


@pytest.mark.parametrize(
    ("first", "second", "sites"),
    [
        (",40,-88,", ",40,-88,no", 1),
        ("1,40,-88,", "1,,,", 1),
        (",40,-88,", ",40,-88,yes", 2),
        ("1,40,-88,", "2,40,-88,", 2),
        (",40,-88,", ",40,-88.0001,", 2),
        (",north,-88,", ",north,-88,", 2),
    ],
)
def test_which_rows_are_one_site(tmp_path, first, second, sites):
    file = table(tmp_path, f"{first},230,20,,461.5,10", f"{second},230,20,,461.6,10")
    assert len(findings(file, "coordinates")) == sites


def test_rows_of_one_site_that_disagree(tmp_path):
    file = table(tmp_path, ",40,-88,,230,20,,461.5,10", ",40,-88,,750,20,,461.6,10")
    assert "line 3: rows with the same coordinates disagree on `ground_elevation_m`" in finding(file, "input").message
