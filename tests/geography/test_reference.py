"""Real SRTM tiles against a separate program and against SPLAT!."""

import pytest

from helpers import REFERENCE, edit, filing, findings, needs_reference, reference_rows, values
from pack_parts import editable_part

pytestmark = needs_reference
TILES = REFERENCE / "terrain/tiles"
AZIMUTHS = range(0, 360, 45)


def averages(rows, **options):
    sites = [filing(sites=[{"lat": row["lat"], "lon": row["lon"], "antenna_height_m": 30}]) for row in rows]
    return [values(each) for each in findings(sites, "average_terrain", terrain=TILES, **options)]


def test_all_19_sites_radial_by_radial():
    rows = reference_rows("terrain/rule_haat.csv")
    assert len(rows) == 19
    for row, found in zip(rows, averages(rows), strict=True):
        assert found["average_terrain"] == pytest.approx(float(row["average_terrain_m"]), abs=0.01), row["site"]
        for azimuth in AZIMUTHS:
            assert found[f"points_used_{azimuth}"] == int(row[f"points_{azimuth}"]), (row["site"], azimuth)
            expected = pytest.approx(float(row[f"avg_{azimuth}_m"]), abs=0.01) if row[f"avg_{azimuth}_m"] else None
            assert found.get(f"radial_{azimuth}") == expected


def test_inland_sites_agree_with_splat_under_its_settings(tmp_path):
    pack = editable_part(tmp_path, "average_terrain")
    theirs = "start: 2 mi, end: 10 mi, points: 600, interpolate: no,"
    edit(pack, "1.959-methods.yaml", "cite: (a), start: 3, end: 16, points: 51,", theirs)
    rows = [row for row in reference_rows("terrain/splat_haat.csv") if row["kind"] in ("flat", "mountain")]
    assert len(rows) == 12
    for row, found in zip(rows, averages(rows, rules=pack), strict=True):
        radial, mean = (0.5, 0.1) if row["kind"] == "flat" else (5, 2)
        assert found["average_terrain"] == pytest.approx(float(row["antenna_amsl_m"]) - float(row["haat_m"]), abs=mean)
        for azimuth in AZIMUTHS:
            assert found[f"radial_{azimuth}"] == pytest.approx(float(row[f"avg_{azimuth}_m"]), abs=radial)


@pytest.mark.parametrize(("claimed", "verdict"), [(-233, "pass"), (-41.7, "review"), (8, "fail")])
def test_an_island_claim_near_the_figure_with_the_sea_left_in(claimed, verdict):
    """The eastern radials run off the tile, over the sea."""
    hana = {"lat": "20-45-03.5 N", "lon": "156-00-17.1 W", "ground_elevation_m": 220.9, "antenna_height_m": 8}
    (found,) = findings(filing(sites=[hana | {"claimed_haat_m": claimed}]), "haat", terrain=TILES)
    assert found.verdict == verdict
