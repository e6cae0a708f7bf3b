"""`terrain fetch` against a server on loopback. The real host is never asked."""

import shutil
import ssl
import subprocess
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from cfrcheck.geography.terrain import download
from cfrcheck.support.errors import CfrcheckError
from helpers import cli, write, write_raster

TILE = "/n39w099/USGS_1_n39w099.tif"


@pytest.fixture
def server(tmp_path, empty_cache, monkeypatch):
    tile = write_raster(tmp_path / "tile.tif", lambda *_: 200.0, -99, 39, 1 / 120, (120, 120)).read_bytes()

    misplaced = write_raster(tmp_path / "north.tif", lambda *_: 200.0, -99, 40, 1 / 120, (120, 120)).read_bytes()

    class Handler(BaseHTTPRequestHandler):
        timeout = 1  # a TLS greeting may hold no line end

        def do_GET(self):
            served.asked.append(self.path)
            answer = served.answers.pop(0) if served.answers else "whole"
            body = {"page": b"<html>sign in</html>", "misplaced": misplaced}.get(answer, tile)
            self.send_response(404 if self.path != TILE else {"busy": 503, "forbidden": 403}.get(answer, 200))
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body[:1000] if answer == "cut" else body)

        def log_message(self, *_):
            pass

    served = HTTPServer(("127.0.0.1", 0), Handler)
    served.asked, served.answers = [], []
    monkeypatch.setenv("CFRCHECK_TERRAIN_URL", f"http://127.0.0.1:{served.server_port}")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(download, "FIRST_PAUSE_SECONDS", 0)
    served.stored = lambda: [path.name for path in (tmp_path / "cache/terrain").rglob("*")]
    threading.Thread(target=served.serve_forever, args=(0.01,), daemon=True).start()
    yield served
    served.shutdown()
    served.server_close()


def fetch(*places):
    return cli("terrain", "fetch", *(places or ("38.5", "-98.5")))


def said(done):
    return " ".join(done.stderr.split())


def test_a_filings_tile_is_fetched_once_and_then_used(server, tmp_path):
    filing = write(
        tmp_path / "a.yaml", "id: A\nsites: [{lat: 38.5, lon: -98.5, antenna_height_m: 30, claimed_haat_m: 30}]"
    )
    assert (cli("check", filing).returncode, server.asked) == (3, [])
    server.answers = ["busy", "cut"]
    assert fetch(filing).returncode == 0
    assert "Already have" in fetch().stdout
    assert (server.asked, server.stored()) == ([TILE] * 3, ["USGS_1_n39w099.tif"])
    assert cli("check", filing, "--only", "haat").returncode == 0


def test_nothing_is_kept_of_a_download_that_never_arrives_whole(server):
    server.answers = ["cut", "busy", "page"]
    done = fetch()
    assert (done.returncode, "after 3 tries" in said(done), server.stored()) == (2, True, [])


def test_a_missing_tile_is_named_and_the_rest_still_come(server):
    done = fetch("38.5", "-98.95")
    assert (done.returncode, "no tile n39w100" in said(done), server.stored()) == (2, True, ["USGS_1_n39w099.tif"])
    assert (len(server.asked), "parts of Alaska" in said(done)) == (2, True)


@pytest.mark.parametrize(
    ("answer", "words"),
    [("misplaced", "covers latitude 39.00 to 40.00"), ("forbidden", "access was refused (HTTP 403)")],
)
def test_a_fault_that_will_not_pass_is_named_and_not_tried_again(server, answer, words):
    server.answers = [answer]
    done = fetch()
    assert (done.returncode, words in said(done), server.asked, server.stored()) == (2, True, [TILE], [])


def test_a_stored_tile_of_another_place_is_replaced(server, tmp_path):
    (folder := tmp_path / "cache/terrain").mkdir(parents=True)
    stored = shutil.copy(tmp_path / "north.tif", folder / "USGS_1_n39w099.tif")
    assert "Downloaded" in fetch().stdout
    assert stored.read_bytes() == (tmp_path / "tile.tif").read_bytes()


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("127.0.0.1:{}", "not a valid http or https URL"),
        ("ftp://127.0.0.1:{}", "not a valid http or https URL"),
        ("http://127.0.0.1:{}x", "not a valid http or https URL"),
        ("https://127.0.0.1:{}", "the TLS connection failed"),
    ],
)
def test_a_wrong_url_is_not_a_dead_network(server, tmp_path, url, words):
    with pytest.raises(CfrcheckError, match=words):
        download.fetch_tile((38, -99), tmp_path, url.format(server.server_port), lambda *_: None)


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the certificate")
def test_an_untrusted_certificate_and_its_remedy(server, tmp_path, monkeypatch):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*request.split(), "-keyout", key, "-out", certificate], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    server.socket = context.wrap_socket(server.socket, server_side=True)
    monkeypatch.setenv("CFRCHECK_TERRAIN_URL", f"https://127.0.0.1:{server.server_port}")
    assert "TLS certificate is not trusted" in said(fetch())
    monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(tmp_path / "absent.pem"))
    assert "certificates is missing" in said(fetch())
    monkeypatch.setenv("REQUESTS_CA_BUNDLE", str(certificate))
    assert fetch().returncode == 0


def test_no_server(server):
    server.shutdown()
    server.server_close()
    done = fetch()
    assert (done.returncode, "network is down" in said(done)) == (2, True)


@pytest.mark.parametrize(
    ("lat", "lon", "name"),
    [("39.5", "-105.5", "n40w106"), ("13.45", "144.75", "n14e144"), ("-14.3", "-170.7", "s14w171")],
)
def test_tiles_are_named_by_their_north_west_corner(server, lat, lon, name):
    assert (fetch(lat, lon, "--dry-run").stdout.split(), server.asked) == ([name], [])
