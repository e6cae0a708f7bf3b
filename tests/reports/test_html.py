"""The HTML report in headless Chromium."""

import json
import os
import re
import shutil
import subprocess

import pytest

from helpers import PATH_HEADER, PATH_ROW, cli, filing, path_filing, write, write_raster

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run "
    "--disable-background-networking --disable-component-update --disable-sync"
)
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
MARKUP = '<img src=x onerror="document.title=1"><script>document.title=1</script>'
# Drives the page from a frame around it, since the page's own policy admits no other script.
DRIVER = """<iframe src="report.html" onload="
  const page = this.contentDocument, shown = () => page.querySelectorAll('.filing:not([hidden])').length;
  const seen = {all: shown(), title: page.title, images: page.images.length};
  page.querySelector('input[value=pass]').click();
  seen.problems = shown();
  page.getElementById('search').value = 'P1';
  page.getElementById('search').dispatchEvent(new Event('input'));
  seen.found = shown();
  this.contentWindow.dispatchEvent(new Event('beforeprint'));
  seen.closed = page.querySelectorAll('.filing:not([open])').length;
  document.body.textContent = JSON.stringify(seen);
"></iframe>"""


def chromium(folder, *arguments):
    unsandboxed = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [CHROMIUM, *QUIET.split(), *unsandboxed, f"--user-data-dir={folder / 'profile'}", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout


@pytest.fixture
def coastal(tmp_path):
    write_raster(tmp_path / "tiles/flat.tif", lambda *_: 50.0, -156.7, 21, 1 / 240, (120, 120))
    site = filing(id=MARKUP, sites=[{"lat": 20.73, "lon": -156.45, "antenna_height_m": 30}])
    file = write(tmp_path / "a.json", json.dumps([site, path_filing()]))
    cli("check", file, "--terrain", tmp_path / "tiles", "--output", tmp_path / "report.html")
    return tmp_path / "report.html"


def test_the_page_stands_alone_with_its_figure_working_and_digests(coastal):
    page = coastal.read_text("utf-8")
    assert set(re.findall(r'(?:href|src)="(\w+://[^/]+)', page)) == {"https://www.ecfr.gov"}
    assert MARKUP not in page
    assert (page.count('aria-label="Profile"'), '<polyline class="excluded"' in page) == (8, True)
    assert "111.13209 − 0.56605 × cos(2 × 47.461333°)" in page
    assert len(re.findall(r"<code>[0-9a-f]{64}</code>", page)) == 3
    assert page.index("Summary") < page.index('class="filing"')


@needs_chromium
def test_it_prints(coastal, tmp_path):
    chromium(tmp_path, f"--print-to-pdf={tmp_path / 'a.pdf'}", coastal.as_uri())
    assert 2 <= len(re.findall(rb"/Type /Page\b", (tmp_path / "a.pdf").read_bytes())) <= 5


@needs_chromium
def test_filters_work_on_thousands_of_filings(tmp_path):
    rows = [
        PATH_ROW.replace("A,", f"P{number},").replace("85.25", "70" if number < 12 else "85.25")
        for number in range(2000)
    ]
    table = write(tmp_path / "a.csv", "\n".join([PATH_HEADER, *rows, PATH_ROW.replace("A,", f"{MARKUP},")]))
    cli("check", table, "--output", tmp_path / "report.html")
    dom = chromium(
        tmp_path, "--allow-file-access-from-files", "--dump-dom", write(tmp_path / "driver.html", DRIVER).as_uri()
    )
    seen = json.loads(re.search(r"<body>(.*)</body>", dom, re.DOTALL)[1])
    assert seen.pop("title").startswith("47 CFR check")
    assert seen == {"all": 2001, "images": 0, "problems": 12, "found": 3, "closed": 0}
