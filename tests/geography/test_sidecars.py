"""What a file or its sidecars state is honored, or the file is refused.

The true ground is a plain at 300 m with a knoll of 504 m under the site, so a 30 m antenna has a HAAT of 234 m.
"""

import hashlib
import json
import shutil
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import numpy as np
import pytest
import rasterio
from pyproj import CRS
from rasterio.enums import ColorInterp

import cfrcheck
from cfrcheck.audit.recorded_terrain import TerrainMissingError
from cfrcheck.audit.replay import replay
from cfrcheck.audit.trail import Trail
from cfrcheck.audit.verify import verify
from helpers import cli, filing, finding, values, write, write_raster

LAT, LON, CELL, SIZE = 38.5, -98.5, 1 / 400, 200
HAAT = 504 + 30 - 300
FOOT = 0.3048
GRID_FLOAT = {"name": "a.flt", "driver": "EHdr", "crs": None}
ARC_INFO = "Projection GEOGRAPHIC\r\nDatum {}\r\nZunits {}\r\nUnits DD\r\nXshift 0.0\r\nYshift 0.0\r\nParameters\r\n"
WORLD = f"{CELL}\n0\n0\n{-CELL}\n{LON - 0.25 + CELL / 2}\n{LAT + 0.25 - CELL / 2}\n"

pytestmark = pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")


def ground(lat, lon):
    return np.where(np.hypot(lat - LAT, lon - LON) < 0.01, 504.0, 300.0)


def in_feet(lat, lon):
    return ground(lat, lon) / FOOT


def in_hole(lat, lon):
    """Takes a few points of the north radial."""
    return (np.abs(lat - 38.58) < 0.003) & (np.abs(lon - LON) < 0.01)


def holed(lat, lon):
    return np.where(in_hole(lat, lon), 7777, ground(lat, lon))


def tile(folder, height=ground, name="a.tif", **options):
    path = write_raster(folder / name, height, LON - 0.25, LAT + 0.25, CELL, (SIZE, SIZE), **options)
    path.with_name(f"{name}.aux.xml").unlink(missing_ok=True)
    return path


def aux(path, band="", whole=""):
    text = f'<PAMDataset>{whole}<PAMRasterBand band="1">{band}</PAMRasterBand></PAMDataset>'
    return write(path.with_name(f"{path.name}.aux.xml"), text)


def site(lat=LAT, lon=LON):
    return filing(sites=[{"lat": lat, "lon": lon, "antenna_height_m": 30, "compute_haat": True}])


def assert_true_haat(path):
    assert values(finding(site(), "haat", terrain=path)).get("haat") == pytest.approx(HAAT, abs=0.01)


def refusal(path):
    report = cfrcheck.check(site(), terrain=path, only=["haat"])
    (found,) = report.filings[0].findings
    assert found.verdict == "undetermined"
    return " ".join([found.message, *report.warnings])


@pytest.mark.parametrize("options", [{}, GRID_FLOAT])
@pytest.mark.parametrize(
    ("stored", "band"),
    [
        (in_feet, "<UnitType>ft</UnitType>"),
        (in_feet, '<Metadata><MDI key="units">US survey foot</MDI></Metadata>'),
        (lambda *at: ground(*at) * 10, "<UnitType>decimetres</UnitType>"),
        (lambda *at: (ground(*at) - 100) * 10, "<Offset>100</Offset><Scale>0.1</Scale>"),
        (holed, "<NoDataValue>7.77700000000000E+03</NoDataValue>"),
    ],
)
def test_aux_xml(tmp_path, stored, band, options):
    aux(tile(tmp_path, stored, **options), band)
    assert_true_haat(tmp_path)


@pytest.mark.parametrize("options", [{}, GRID_FLOAT])
@pytest.mark.parametrize(
    "text",
    [
        ARC_INFO.format("NAD83", "FEET"),
        CRS("EPSG:4269+6360").to_wkt("WKT1_GDAL"),
        CRS("EPSG:4269+6360").to_wkt("WKT1_ESRI"),
    ],
    ids=["keywords", "wkt", "esri"],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_feet_in_a_prj(tmp_path, text, options, encoding):
    tile(tmp_path, in_feet, **options)
    write(tmp_path / "A.PRJ", text, encoding)
    assert_true_haat(tmp_path)


def test_feet_and_voids_in_a_header(tmp_path):
    tile(tmp_path, lambda *at: np.where(in_hole(*at), 7777, in_feet(*at)), **GRID_FLOAT)
    write(tmp_path / "a.hdr", (tmp_path / "a.hdr").read_text() + "ZUNITS FEET\nNODATA 7777\n")
    assert_true_haat(tmp_path)


def test_feet_in_a_compound_system(tmp_path):
    assert_true_haat(tile(tmp_path, in_feet, crs="EPSG:4269+6360"))


@pytest.mark.parametrize("kind", ["world", "aux"])
def test_a_place_given_only_beside_the_file(tmp_path, kind):
    with rasterio.open(tile(tmp_path / "placed")) as placed:
        heights, grid = placed.read(1), placed.transform
    with rasterio.open(path := tmp_path / "a.tif", "w", "GTiff", SIZE, SIZE, 1, dtype="float32") as file:
        file.write(heights, 1)
    if kind == "world":
        write(tmp_path / "a.tfw", WORLD)
    else:
        aux(path, whole=f"<GeoTransform>{', '.join(map(str, grid.to_gdal()))}</GeoTransform>")
    assert_true_haat(path)


@pytest.mark.parametrize("kind", ["internal", "msk", "alpha"])
def test_voids_in_a_mask(tmp_path, kind):
    with rasterio.open(path := tile(tmp_path, holed)) as file:
        heights, profile = file.read(1), file.profile
    mask = np.where(heights == 7777, 0, 255).astype("uint8")
    settings = rasterio.Env(GDAL_TIFF_INTERNAL_MASK=kind == "internal")
    with settings, rasterio.open(path, "w", **profile | {"count": 1 + (kind == "alpha")}) as file:
        if kind == "alpha":
            file.colorinterp = ColorInterp.gray, ColorInterp.alpha
            file.write(mask.astype("float32"), 2)
        else:
            file.write_mask(mask)
        file.write(heights, 1)
    assert (tmp_path / "a.tif.msk").exists() == (kind == "msk")
    assert_true_haat(path)


def on_old_datum(lat, lon, radius, flattening, shift):
    """The abridged Molodensky formulas, from WGS 84. `shift` is the old datum's published one, in meters."""
    phi, lam, (dx, dy, dz) = np.radians(lat), np.radians(lon), -np.array(shift)
    a, f = 6378137, 1 / 298.257223563
    w = np.sqrt(1 - f * (2 - f) * np.sin(phi) ** 2)
    north = -np.sin(phi) * (dx * np.cos(lam) + dy * np.sin(lam)) + dz * np.cos(phi)
    north += (a * (flattening - f) + f * (radius - a)) * np.sin(2 * phi)
    east = -dx * np.sin(lam) + dy * np.cos(lam)
    return lat + np.degrees(north * w**3 / (a * (1 - f) ** 2)), lon + np.degrees(east * w / (a * np.cos(phi)))


CLARKE, BESSEL = (6378206.4, 1 / 294.9786982), (6377397.155, 1 / 299.1528128)


@pytest.mark.parametrize(
    ("system", "lat", "lon", "ellipsoid", "shift"),
    [
        ("EPSG:4267", 39.5, -119.5, CLARKE, (-8, 159, 175)),
        (ARC_INFO.format("NAD27", "METERS"), 39.5, -119.5, CLARKE, (-8, 159, 175)),
        ("EPSG:4135", 21.45, -158.0, CLARKE, (58, -283, -182)),
        ("EPSG:4139", 18.22, -66.4, CLARKE, (11, 72, -101)),
        ("EPSG:4301", 36.0, 138.5, BESSEL, (-147, 506, 687)),
    ],
    ids=["NAD27", "NAD27 in a prj", "Old Hawaiian", "Puerto Rico", "Tokyo"],
)
def test_degrees_on_another_datum(tmp_path, system, lat, lon, ellipsoid, shift):
    """A pyramid, whose top is 80 m or more from the same numbers on NAD83. Its sides fall 1 m in about 3."""
    top_lat, top_lon = on_old_datum(lat, lon, *ellipsoid, shift)

    def pyramid(y, x):
        return np.maximum(300, 504 - 30_000 * np.maximum(np.abs(y - top_lat), np.abs(x - top_lon)))

    corner, is_coded = 200.5 / 1000, system.startswith("EPSG")
    crs = system if is_coded else None
    write_raster(tmp_path / "a.tif", pyramid, top_lon - corner, top_lat + corner, 1 / 1000, (401, 401), crs)
    if not is_coded:
        write(tmp_path / "a.prj", system)
    found = finding(site(lat, lon) | {"service": "CW"}, "haat", terrain=tmp_path)
    assert values(found)["haat"] == pytest.approx(HAAT, abs=2)


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.prj", ARC_INFO.format("NAD83", "CUBITS"), "unknown unit, `CUBITS`"),
        ("a.prj", ARC_INFO.format("OLDHAWAIIAN", "METERS"), "a.prj, that is damaged or not understood"),
        ("a.prj", CRS("EPSG:4135").to_wkt(), "in another by a.prj"),
        ("a.prj", CRS("EPSG:4008").to_wkt(), "no known shift"),
        ("a.prj", CRS("EPSG:4979").to_wkt(), "not heights above sea level"),
        ("a.prj", "http://127.0.0.1/a.prj", "not understood"),
        ("a.tfw", WORLD.replace("-98.", "-97."), "in another by a.tfw"),
        ("a.prj", "", "not understood"),
        ("a.tfw", "1 2 3", "not understood"),
        ("a.tif.aux.xml", "<PAMDataset><PAMRasterBand>", "not understood"),
        ("a.tif.aux.xml", '<!DOCTYPE a [<!ENTITY b "c">]><PAMDataset/>', "not understood"),
        ("a.tif.aux.xml", " " * (5 << 20), "over 4 MiB"),
        ("a.aux", "EHFA_HEADER_TAG", "not read"),
    ],
    ids=range(13),
)
def test_refusals(tmp_path, name, text, words):
    tile(tmp_path)
    write(tmp_path / name, text)
    assert words in refusal(tmp_path)


def test_a_unit_that_is_unknown_or_contradicted(tmp_path):
    with rasterio.open(path := tile(tmp_path), "r+") as file:
        file.units = ("fathoms",)
    assert "unknown unit, `fathoms`" in finding(site(), "haat", terrain=path).message
    with rasterio.open(path, "r+") as file:
        file.units = ("m",)
    aux(path, "<UnitType>ft</UnitType>")
    assert "two units" in refusal(path)


def test_a_sidecar_inside_an_archive(tmp_path):
    with zipfile.ZipFile(tmp_path / "N38W099.hgt.zip", "w") as archive:
        archive.writestr("N38W099.hgt", bytes(2 * 1201**2))
        archive.writestr("N38W099.hgt.aux.xml", "<PAMDataset/>")
    assert "holds the sidecar" in refusal(tmp_path)


def test_links(tmp_path):
    path = tile(tmp_path / "store", in_feet)
    sidecar = aux(path, "<UnitType>ft</UnitType>")
    (tmp_path / "linked.tif").symlink_to(path)
    assert_true_haat(tmp_path / "linked.tif")
    sidecar.symlink_to(sidecar.rename(tmp_path / "elsewhere.xml"))
    assert "a link to another folder" in refusal(path)


@pytest.fixture
def listener(monkeypatch):
    class Handler(BaseHTTPRequestHandler):
        def handle(self):
            served.calls += 1

    served = HTTPServer(("127.0.0.1", 0), Handler)
    served.calls, served.url = 0, f"http://127.0.0.1:{served.server_port}"
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    threading.Thread(target=served.serve_forever, args=(0.01,), daemon=True).start()
    yield served
    served.shutdown()
    served.server_close()


@pytest.mark.parametrize("options", [{}, GRID_FLOAT])
def test_nothing_that_a_sidecar_names_is_followed(tmp_path, listener, options):
    path, remote = tile(tmp_path, **options), f"/vsicurl/{listener.url}/b.tif"
    disguised = (
        f'<VRTDataset rasterXSize="{SIZE}" rasterYSize="{SIZE}"><Metadata><MDI key="INTERNAL_MASK_FLAGS_1">2</MDI>'
        f'</Metadata><VRTRasterBand dataType="Byte" band="1"><SimpleSource><SourceFilename>{remote}</SourceFilename>'
        "</SimpleSource></VRTRasterBand></VRTDataset>"
    )
    aux(path, whole=f'<Metadata domain="OVERVIEWS"><MDI key="OVERVIEW_FILE">{remote}</MDI></Metadata>')
    write(tmp_path / f"{path.name}.ovr", disguised)
    assert_true_haat(path)
    write(tmp_path / f"{path.name}.msk", disguised)
    assert "not a TIFF" in refusal(path)
    assert "damaged" in refusal(write(tmp_path / "b.tif", disguised))
    aux(path, whole=f"<SRS>{listener.url}/system</SRS>")
    assert "not understood" in refusal(path)
    assert listener.calls == 0


def test_overviews_named_inside_a_tiff_are_not_followed(tmp_path, listener):
    with rasterio.open(path := tile(tmp_path), "r+") as file:
        file.update_tags(ns="OVERVIEWS", OVERVIEW_FILE=f"/vsicurl/{listener.url}/b.tif")
    assert ("names another file" in refusal(path), listener.calls) == (True, 0)


def test_proj_downloads_no_grid_even_when_it_is_told_that_it_may(tmp_path, listener):
    told = {"PROJ_NETWORK": "ON", "PROJ_NETWORK_ENDPOINT": listener.url, "PROJ_USER_WRITABLE_DIRECTORY": str(tmp_path)}
    done = cli("haat", LAT, LON, "--height", "30", "--terrain", tile(tmp_path, crs="EPSG:4267"), env=told)
    assert ("computed 234" in done.stdout, listener.calls) == (True, 0)


def test_sidecars_in_findings_and_the_trail(tmp_path):
    tile(tmp_path / "tiles", in_feet, **GRID_FLOAT)
    prj = write(tmp_path / "tiles/a.prj", ARC_INFO.format("NAD83", "FEET"))
    digest, trail = hashlib.sha256(prj.read_bytes()).hexdigest(), Trail(tmp_path / "trail")
    source = write(tmp_path / "a.json", json.dumps(site()))
    done = cli("check", source, "--terrain", prj.parent, "--audit", trail.folder, "--format", "json")
    assert f"with a.prj (SHA-256 {digest})" in done.stdout
    assert [each["name"] for each in json.loads(done.stdout)["terrain"]] == ["a.flt", "a.prj", "a.hdr"]
    (record,) = verify(trail)
    assert {"name": "a.prj", "sha256": digest} in record["terrain"][0]["sidecars"]

    copy = shutil.copytree(prj.parent, tmp_path / "copy")
    aux(prj.with_suffix(".flt"), "<Scale>2</Scale>")
    assert not list(replay(trail, record, []))
    write(prj, ARC_INFO.format("NAD83", "METERS"))
    with pytest.raises(TerrainMissingError, match=r"a\.prj .* has changed"):
        list(replay(trail, record, []))
    assert not list(replay(trail, record, [copy / "a.flt"]))


def test_a_record_from_before_sidecars_were_recorded(tmp_path):
    path, trail = tile(tmp_path, **GRID_FLOAT), Trail(tmp_path / "trail")
    cli("check", write(tmp_path / "a.json", json.dumps(site())), "--terrain", path, "--audit", trail.folder)
    (record,) = verify(trail)
    (header,) = record["terrain"][0].pop("sidecars")
    findings = trail.object(record["findings"]).read_text("utf-8")
    earlier = findings.replace(f" with a.hdr (SHA-256 {header['sha256']})", "")
    assert earlier != findings
    record["findings"] = hashlib.sha256(earlier.encode()).hexdigest()
    write(trail.objects / record["findings"], earlier)
    assert not list(replay(trail, record, []))
