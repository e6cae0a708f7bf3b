"""`terrain fetch` against a server on loopback. The real host is never asked."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from helpers import cli, write, write_raster

TILE = "/n39w099/USGS_1_n39w099.tif"


@pytest.fixture
def server(tmp_path):
    tile = write_raster(tmp_path / "tile.tif", lambda *_: 200.0, -99, 39, 1 / 120, (120, 120)).read_bytes()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            served.asked.append(self.path)
            answer = served.answers.pop(0) if served.answers else "whole"
            body = b"<html>sign in</html>" if answer == "page" else tile
            self.send_response(404 if self.path != TILE else 503 if answer == "busy" else 200)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body[:1000] if answer == "cut" else body)

        def log_message(self, *_):
            pass

    served = HTTPServer(("127.0.0.1", 0), Handler)
    served.asked, served.answers = [], []
    url = f"http://127.0.0.1:{served.server_port}"
    served.env = {"CFRCHECK_TERRAIN_URL": url, "CFRCHECK_CACHE": str(tmp_path / "cache"), "no_proxy": "127.0.0.1"}
    served.stored = lambda: [path.name for path in (tmp_path / "cache/terrain").rglob("*")]
    threading.Thread(target=served.serve_forever, daemon=True).start()
    yield served
    served.shutdown()
    served.server_close()


def fetch(server, *places):
    return cli("terrain", "fetch", *(places or ("38.5", "-98.5")), env=server.env)


def test_a_filings_tile_is_fetched_once_and_then_used(server, tmp_path):
    filing = write(
        tmp_path / "a.yaml", "id: A\nsites: [{lat: 38.5, lon: -98.5, antenna_height_m: 30, claimed_haat_m: 30}]"
    )
    assert (cli("check", filing, env=server.env).returncode, server.asked) == (3, [])
    server.answers = ["busy", "cut"]
    assert fetch(server, filing).returncode == 0
    assert "Already have" in fetch(server).stdout
    assert (server.asked, server.stored()) == ([TILE] * 3, ["USGS_1_n39w099.tif"])
    assert cli("check", filing, "--only", "haat", env=server.env).returncode == 0


def test_nothing_is_kept_of_a_download_that_never_arrives_whole(server):
    server.answers = ["cut", "busy", "page"]
    done = fetch(server)
    assert (done.returncode, "after 3 tries" in done.stderr, server.stored()) == (2, True, [])


def test_a_missing_tile_is_named_and_the_rest_still_come(server):
    done = fetch(server, "38.5", "-98.95")
    assert (done.returncode, "no tile n39w100" in done.stderr, server.stored()) == (2, True, ["USGS_1_n39w099.tif"])
    assert len(server.asked) == 2


def test_no_server(server):
    server.shutdown()
    server.server_close()
    done = fetch(server)
    assert (done.returncode, "network is down" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("lat", "lon", "name"),
    [("39.5", "-105.5", "n40w106"), ("13.45", "144.75", "n14e144"), ("-14.3", "-170.7", "s14w171")],
)
def test_tiles_are_named_by_their_north_west_corner(server, lat, lon, name):
    assert (fetch(server, lat, lon, "--dry-run").stdout.split(), server.asked) == ([name], [])
