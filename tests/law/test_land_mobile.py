"""Part 90 power and separation, and when they ask for terrain."""

from itertools import product

import pytest

from helpers import filing, finding, findings, said, write_raster

KANSAS = {"lat": 38.5, "lon": -98.5}
MIAMI = {"lat": 25.77, "lon": -80.19, "ground_elevation_m": 2, "antenna_height_m": 30}
FREQUENCIES = [1.7, 5, 33, 72.1, 155, 220.5, 461.5, 480, 760, 769.01, 770, 800, 811, 856, 915, 936, 2460, 3660]
ABSURD = [{"output_w": 5e6}, {"erp_w": 5e6}, {"eirp_w": 5e6}]
MIXED = [{"output_w": 5e6, "erp_w": 1}, {"output_w": 1, "erp_w": 5e6}, {"output_w": 1, "eirp_w": 5e6}]


def station(service="IG", site=None, **sent):
    return filing(service=service, sites=[KANSAS | (site or {})], transmitters=[sent])


def terrain_findings(source, **options):
    return [each.verdict for each in findings(source, **options) if each.check in ("average_terrain", "haat")]


@pytest.fixture
def plain(tmp_path):
    """Level ground at 500 m around the Kansas site."""
    return write_raster(tmp_path / "plain.tif", lambda *_: 500, -99, 39, 0.005, (200, 200))


def test_no_absurd_power_passes_or_goes_without_a_finding():
    sources = [
        station(site={"claimed_haat_m": 10}, frequency_mhz=frequency, station_class=kind, service_radius_km=16, **power)
        for frequency, kind, power in product(FREQUENCIES, ["FB2", "MO", "FX1", None], ABSURD + MIXED)
    ]
    verdicts = [each.verdict for each in findings(sources, "land_mobile_power")]
    assert len(verdicts) == len(sources)
    assert set(verdicts) <= {"fail", "review", "undetermined"}


@pytest.mark.parametrize(
    ("sent", "citation"),
    [
        ({"frequency_mhz": 770, "erp_w": 1001}, "90.541(a)"),
        ({"frequency_mhz": 800, "erp_w": 201, "station_class": "FX1"}, "90.541(b)"),
        ({"frequency_mhz": 800, "erp_w": 101, "station_class": "MO"}, "90.541(c)"),
        ({"frequency_mhz": 800, "erp_w": 3.1, "station_class": "MO", "portable": True}, "90.541(d)"),
        ({"frequency_mhz": 804.99375, "erp_w": 2.1, "station_class": "MO"}, "90.541(e)"),
        ({"frequency_mhz": 800, "erp_w": 1, "station_class": "FB"}, "90.531(a)"),
        ({"frequency_mhz": 799, "frequency_upper_mhz": 824, "erp_w": 150, "station_class": "MO"}, "90.541(c)"),
        ({"frequency_mhz": 799, "frequency_upper_mhz": 824, "output_w": 101, "station_class": "MO"}, "90.635(b)"),
    ],
)
def test_each_limit_at_700_mhz_has_its_own_citation(sent, citation):
    found = finding(station("SG", **sent), "land_mobile_power")
    assert (found.verdict, found.citation) == ("fail", f"47 CFR § {citation}")


@pytest.mark.parametrize(("erp", "verdict"), [(140, "pass"), (500, "review"), (501, "fail")])
def test_san_diego_peaks_are_allowed_500_watts(erp, verdict):
    palomar = {"lat": 33.36, "lon": -116.86, "claimed_haat_m": 900}
    assert finding(station("GB", palomar, frequency_mhz=856, erp_w=erp), "land_mobile_power").verdict == verdict


@pytest.mark.parametrize(
    ("ground", "height", "erp", "verdict"),
    [(400, 350, 700, "review"), (600, 250, 700, "review"), (400, 350, 600, "pass"), (500, 350, 700, "fail")],
)
def test_a_ground_elevation_is_reviewed_only_where_it_decides(plain, ground, height, erp, verdict):
    source = station("GB", {"ground_elevation_m": ground, "antenna_height_m": height}, frequency_mhz=856, erp_w=erp)
    assert finding(source, "land_mobile_power", terrain=plain).verdict == verdict


def test_a_claim_that_is_ruled_out_is_not_relied_on():
    site = {"ground_elevation_m": 900, "antenna_height_m": 30, "claimed_average_terrain_m": 500, "claimed_haat_m": 30}
    source = station("GB", site, frequency_mhz=856, erp_w=1000)
    assert finding(source, "haat").verdict == "fail"
    found = finding(source, "land_mobile_power")
    assert found.verdict == "undetermined"
    assert "does not fit" in said(found)


def test_terrain_is_asked_for_only_where_a_limit_needs_it(plain):
    site = {"ground_elevation_m": 500, "antenna_height_m": 30}
    registration = station("NN", site, frequency_mhz=3660, eirp_dbm=40)
    assert terrain_findings(registration) == []
    assert terrain_findings(registration, terrain=plain) == ["info", "info"]
    assert terrain_findings(station(site=site, frequency_mhz=461.5, erp_w=40)) == ["undetermined"] * 2


@pytest.mark.parametrize(
    ("site", "verdicts"),
    [
        (MIAMI | {"claimed_average_terrain_m": 3, "claimed_haat_m": 29}, ["pass", "pass"]),
        (MIAMI | {"claimed_haat_m": 29}, ["info", "pass"]),
        (MIAMI | {"claimed_average_terrain_m": 3, "claimed_haat_m": 60}, ["pass", "fail"]),
        (MIAMI | {"claimed_average_terrain_m": 4}, ["undetermined"]),
        (MIAMI | {"lat": 26.71, "lon": -80.1, "claimed_average_terrain_m": 3}, ["undetermined"]),
    ],
)
def test_three_meters_in_dade_needs_no_data(site, verdicts):
    assert terrain_findings(filing(service="IG", sites=[site])) == verdicts
