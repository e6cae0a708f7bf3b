import gzip
import hashlib
import zipfile

import numpy as np
import pytest
import rasterio
import rasterio.shutil
from hypothesis import given
from hypothesis import strategies as st
from pyproj import Geod, Transformer

from cfrcheck.geography.geodesics import points_along
from cfrcheck.geography.terrain import mosaic
from helpers import cli, filing, finding, findings, said, values, write, write_raster

GRS80 = Geod(ellps="GRS80")
CELL = 1 / 1200
KIHEI = {"lat": 20.73, "lon": -156.45}


def slope(lat, lon):
    """Whole meters at every 3″ node, so that a 16-bit tile holds it exactly."""
    return np.rint((1500 + 1200 * (lat - 39) + 1200 * (lon + 99) / 1) * 1e6) / 1e6 + 1500


def expected_radials(lat, lon, height=slope):
    found = {}
    for azimuth in range(0, 360, 45):
        lons, lats, _ = GRS80.fwd(*np.broadcast_arrays(lon, lat, azimuth, np.linspace(3000, 16000, 51)))
        found[f"radial_{azimuth}"] = height(lats, lons).mean()
    return found


def average(terrain, lat=38.5, lon=-98.5, **site):
    return finding(
        filing(sites=[{"lat": lat, "lon": lon, "antenna_height_m": 30} | site]), "average_terrain", terrain=terrain
    )


def assert_exact(found, lat=38.5, lon=-98.5):
    expected = expected_radials(lat, lon)
    assert {name: values(found)[name] for name in expected} == pytest.approx(expected, abs=1e-4)


def write_hgt(folder, south, west):
    lat, lon = np.meshgrid(south + 1 - np.arange(1201) * CELL, west + np.arange(1201) * CELL, indexing="ij")
    folder.mkdir(exist_ok=True)
    np.rint(slope(lat, lon)).astype(">i2").tofile(path := folder / f"N{south}W{-west:03}.hgt")
    return path


def patch(path, height=slope, lat=38.5, lon=-98.5, cell=CELL, **options):
    size = round(0.5 / cell)
    return write_raster(path, height, lon - 0.25, lat + 0.25, cell, (size, size), **{"dtype": "float64"} | options)


@given(st.floats(-79, 79), st.floats(-180, 180), st.floats(0, 360))
def test_points_lie_on_the_geodesic(lat, lon, azimuth):
    kilometers = np.linspace(3, 16, 51)
    lats, lons = points_along(np.array([lat]), np.array([lon]), np.array([azimuth]), kilometers)
    exact_lons, exact_lats, _ = GRS80.fwd(*np.broadcast_arrays(lon, lat, azimuth, kilometers * 1000))
    assert GRS80.inv(lons[0], lats[0], exact_lons, exact_lats)[2].max() < 1e-5


@pytest.mark.parametrize("kind", ["hgt", "zip", "gz", "dt1", "tif", "flt"])
def test_a_slope_in_each_format(tmp_path, kind):
    tile = write_hgt(tmp_path / "plain", 38, -99)
    path = tmp_path / {"zip": "n38w099.hgt.zip", "gz": "N38W099.hgt.gz"}.get(kind, f"tile.{kind}")
    if kind == "hgt":
        path = tile
    elif kind == "zip":
        with zipfile.ZipFile(path, "w") as archive:
            archive.write(tile, tile.name)
    elif kind == "gz":
        path.write_bytes(gzip.compress(tile.read_bytes(), 1))
    elif kind == "dt1":
        rasterio.shutil.copy(tile, path, driver="DTED")
    else:
        patch(path, **({"driver": "EHdr", "crs": None, "dtype": "float32"} if kind == "flt" else {}))
    found = average(path)
    assert_exact(found)
    named = values(found)["terrain_files"].split(" with ")[0]
    assert named == f"{path.name} (SHA-256 {hashlib.sha256(path.read_bytes()).hexdigest()})"


def test_across_the_corner_of_four_srtm_tiles_with_room_for_one(tmp_path, monkeypatch):
    monkeypatch.setattr(mosaic, "MEMORY_BYTES", 1)
    for south, west in ((38, -99), (39, -99), (38, -100), (39, -100)):
        write_hgt(tmp_path, south, west)
    found = average(tmp_path, 39.01, -99.02)
    assert_exact(found, 39.01, -99.02)
    assert values(found)["terrain_files"].count("SHA-256") == 4


def test_across_the_seam_of_tiles_that_share_no_cell(tmp_path):
    for number, (lat, lon) in enumerate((lat, lon) for lat in (38.25, 38.75) for lon in (-98.75, -98.25)):
        patch(tmp_path / f"{number}.tif", lat=lat, lon=lon)
    assert_exact(average(tmp_path, 38.5, -98.5001), 38.5, -98.5001)


def test_across_the_180th_meridian(tmp_path):
    for lon in (179.75, -179.75):
        patch(tmp_path / f"{lon}.tif", lambda lat, _: 40.0, lat=51.95, lon=lon)
    site = {"lat": 51.95, "lon": 179.9, "antenna_height_m": 30}
    found = finding(filing(service="CW", sites=[site]), "average_terrain", terrain=tmp_path)
    assert (values(found)["average_terrain"], found.citation) == (40, "47 CFR § 24.53(d)")


def test_a_projected_grid_with_heights_in_feet(tmp_path):
    x, y = Transformer.from_crs("EPSG:4269", "EPSG:26914", always_xy=True).transform(-98.5, 38.5)
    back = Transformer.from_crs("EPSG:26914", "EPSG:4269", always_xy=True)
    path = write_raster(
        tmp_path / "utm.tif",
        lambda y, x: slope(*back.transform(x, y)[::-1]) / 0.3048,
        x - 20000,
        y + 20000,
        100,
        (400, 400),
        "EPSG:26914",
    )
    with rasterio.open(path, "r+") as file:
        file.units = ("ft",)
    assert values(average(path))["radial_45"] == pytest.approx(expected_radials(38.5, -98.5)["radial_45"], abs=0.01)


def test_thirty_seconds_will_do_and_sixty_will_not(tmp_path):
    assert_exact(average(patch(tmp_path / "a.tif", cell=1 / 120)))
    found = average(patch(tmp_path / "b.tif", cell=1 / 60))
    assert found.verdict == "undetermined"
    assert "too coarse" in found.message


@pytest.mark.parametrize("mark", [-32768, -9999, 32767, -5000, np.nan])
@pytest.mark.parametrize(("width", "verdict"), [(0.008, "info"), (0.02, "undetermined")])
def test_voids_and_impossible_heights(tmp_path, mark, width, verdict):
    def holed(lat, lon):
        return np.where((lat > 38.56) & (lat < 38.56 + width) & (np.abs(lon + 98.5) < 0.01), mark, 200.0)

    found = average(patch(tmp_path / "a.tif", holed))
    assert found.verdict == verdict
    assert values(found).get("average_terrain") == (200 if verdict == "info" else None)


def test_the_sea_counts_at_its_surface(tmp_path):
    def island(depth):
        return lambda lat, lon: np.where((lon < -156.47) & (lat < 20.72), depth, 100.0)

    deep, level = (
        values(average(patch(tmp_path / f"{depth}.tif", island(depth), **KIHEI), **KIHEI)) for depth in (-800, 0)
    )
    assert deep["radial_225"] == pytest.approx(0, abs=0.2)
    assert deep["average_terrain"] == level["average_terrain"]
    assert (deep["points_excluded_270"], deep["treatment_225"]) == (51, "kept, as US land recurs")


def test_land_below_sea_level_is_kept(tmp_path):
    valley = {"lat": 36.25, "lon": -116.82}
    assert values(average(patch(tmp_path / "a.tif", lambda *_: -80.0, **valley), **valley))["average_terrain"] == -80


def test_far_out_at_sea(tmp_path):
    gulf = {"lat": 26.0, "lon": -90.0}
    found = average(patch(tmp_path / "a.tif", lambda *_: 0.0, **gulf), **gulf)
    assert (found.verdict, "no radial passes over US land" in found.message) == ("undetermined", True)


def test_a_damaged_file_spares_other_sites(tmp_path):
    patch(tmp_path / "good.tif")
    write(tmp_path / "N40W100.hgt", "not terrain")
    sites = [{"lat": 38.5, "lon": -98.5, "antenna_height_m": 9}, {"lat": 40.5, "lon": -99.5, "antenna_height_m": 9}]
    good, bad = findings(filing(sites=sites), "haat", terrain=tmp_path)
    assert (good.verdict, bad.verdict) == ("info", "undetermined")
    assert "N40W100.hgt is damaged" in bad.message


@pytest.mark.parametrize(("claimed", "verdict"), [(33, "pass"), (33.1, "review"), (15, "review"), (14.9, "fail")])
def test_a_claimed_haat(tmp_path, claimed, verdict):
    site = {"lat": 38.5, "lon": -98.5, "antenna_height_m": 30, "claimed_haat_m": claimed}
    found = finding(filing(sites=[site]), "haat", terrain=patch(tmp_path / "a.tif", lambda *_: 200.0))
    assert found.verdict == verdict
    assert ("manual determination" in found.remedy) == (verdict != "pass")


def test_a_ground_elevation_far_from_the_data_gets_only_a_note(tmp_path):
    site = {"lat": 38.5, "lon": -98.5, "ground_elevation_m": 656, "antenna_height_m": 30, "claimed_haat_m": 486}
    found = finding(filing(sites=[site]), "haat", terrain=patch(tmp_path / "a.tif", lambda *_: 200.0))
    assert (found.verdict, "far from the 200 m" in said(found)) == ("pass", True)


@pytest.mark.parametrize(
    ("lat", "lon", "verdict"),
    [(26.12, -80.14, "info"), (25.77, -80.12, "review"), (26.35, -80.1, "fail"), (24.555, -81.78, "fail")],
)
def test_three_meters_only_in_two_counties(lat, lon, verdict):
    assert average(None, lat, lon, terrain_method="assumed").verdict == verdict


def test_the_calculator_with_and_without_data(tmp_path):
    patch(tmp_path / "a.tif", lambda *_: 200.0)
    done = cli("haat", "38.5", "-98.5", "--height", "100ft", env={"CFRCHECK_TERRAIN": str(tmp_path)})
    assert (done.returncode, done.stdout.count("200 m    51"), "computed 30.48 m" in done.stdout) == (0, 8, True)
    done = cli("haat", "38.5", "-98.5", "--height", "30")
    assert (done.returncode, "cfrcheck terrain fetch 38.5 -98.5" in done.stdout) == (3, True)
