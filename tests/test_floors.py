"""The examples give the same results with every dependency at its floor. `.ci/run` installs those."""

import csv
import gzip
import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

from helpers import COMMAND, PATH_HEADER, PATH_ROW, ROOT, filing, write, write_raster
from uls_records import download, record

LOWEST = os.environ.get("CFRCHECK_LOWEST_BIN", "")
pytestmark = pytest.mark.skipif(not LOWEST, reason="CFRCHECK_LOWEST_BIN names no installation at the floors")

LOWEST_COMMAND = [Path(LOWEST, "cfrcheck")]
CHECK = "check filings --terrain terrain --format "


def write_workbooks(folder, rows):
    new, old, open_document, table = openpyxl.Workbook(), xlwt.Workbook(), OpenDocumentSpreadsheet(), Table(name="A")
    sheet = old.add_sheet("A")
    for number, row in enumerate(rows):
        new.active.append(row)
        table.addElement(line := TableRow())
        for column, text in enumerate(row):
            sheet.write(number, column, text)
            line.addElement(cell := TableCell(valuetype="string"))
            cell.addElement(P(text=text))
    open_document.spreadsheet.addElement(table)
    for book, name in ((new, "a.xlsx"), (old, "a.xls"), (open_document, "a.ods")):
        book.save(str(folder / name))


def write_uls(folder):
    def location(number, minutes, role):
        return {7: "F", 8: role, 9: number, 20: 40, 21: 0, 22: 0, 23: "N", 24: 99, 25: minutes, 26: 0, 27: "W"}

    rows = [
        ("HD", {6: "A", 7: "MG", 44: "03/04/2024"}),
        ("LO", location(1, 0, "T")),
        ("LO", location(2, 6, "R")),
        ("AN", {7: 1, 8: 1, 12: 20}),
        ("FR", {7: 1, 8: 1, 11: 6004.5, 21: 73.1}),
        ("PA", {7: 1, 8: 1, 9: 1, 10: 2}),
    ]
    return download(folder, [record(kind, fields) for kind, fields in rows])


def write_terrain(folder):
    """Gives a site on each file but the demo's hill."""
    subprocess.run([sys.executable, ROOT / "examples/make_hill.py", folder], check=True, capture_output=True)
    write_raster(folder / "a.flt", lambda *_: 1000, -101, 39, 1 / 120, (120, 120), None, "EHdr")
    write(folder / "a.prj", "Projection GEOGRAPHIC\nDatum NAD27\nZunits FEET\nUnits DD\nParameters\n")
    write_raster(folder / "b.tif", lambda *_: 1000, 480_000, 4_500_000, 200, (200, 200), "EPSG:26914+6360")
    (folder / "N38W102.hgt.gz").write_bytes(gzip.compress(np.full(1201**2, 900, ">i2").tobytes(), 1))
    places = ((38.5, -100.5), (40.47, -99.0), (38.5, -101.5))
    return [{"lat": lat, "lon": lon, "antenna_height_m": 30, "claimed_haat_m": 30} for lat, lon in places]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("floors")
    filings = shutil.copytree(ROOT / "examples/filings", folder / "filings")
    shutil.copytree(ROOT / "examples/applications", filings / "applications")
    write_workbooks(filings, list(csv.reader((filings / "microwave-paths.csv").read_text("utf-8").splitlines())))
    shutil.make_archive(filings / "licenses", "zip", write_uls(folder / "uls"))
    write(filings / "sites.jsonl", json.dumps(filing(sites=write_terrain(folder / "terrain"))))
    # Over 1 MiB, so that it is streamed.
    write(folder / "large.csv", "\n".join([PATH_HEADER, *(f"{number}{PATH_ROW}" for number in range(15_000))]))
    return folder


def run(command, arguments, folder):
    """The lowest installation has a cache of its own, so that it compiles the rules itself."""
    own = {"CFRCHECK_CACHE": str(folder / "cache"), "PYTHONPATH": "", "PYTHONDONTWRITEBYTECODE": ""}
    done = subprocess.run(
        [*command, *arguments.split()],
        cwd=folder,
        env=os.environ | (own if command == LOWEST_COMMAND else {}),
        capture_output=True,
        encoding="utf-8",
        timeout=120,
    )
    # The last digits of a float follow the build of numpy and PROJ.
    printed = re.sub(r"\d+\.\d{7,}", lambda number: f"{float(number[0]):.4f}", done.stdout)
    return done.returncode, done.stderr, re.sub(r"(\.\d*?)0+\b", r"\1", printed).splitlines()


@pytest.mark.parametrize(
    ("arguments", "exit_code"),
    [
        (f"{CHECK}json", 1),
        (f"{CHECK}csv", 1),
        ("check large.csv --only distance --format csv", 0),
        ("check filings/sites.jsonl --terrain terrain --only haat", 0),
    ],
)
def test_the_same_results(folder, arguments, exit_code):
    with ThreadPoolExecutor() as pool:
        lowest, newest = pool.map(lambda each: run(each, arguments, folder), (LOWEST_COMMAND, COMMAND))
    assert lowest == newest
    assert lowest[0] == exit_code


@pytest.mark.parametrize(
    ("arguments", "exit_code", "words"),
    [
        (f"{CHECK}text", 1, " fail"),
        (f"{CHECK}jsonl", 1, '"verdict": "fail"'),
        (f"{CHECK}html", 1, "</html>"),
        (f"{CHECK}sarif", 1, '"ruleId"'),
        (f"{CHECK}junit", 1, "<failure"),
        ("check filings --terrain terrain --output report.xlsx", 1, ""),
        ("check uls --only short_path_eirp", 3, "KAA1"),
        ("explain filings/coast-fee-short.yaml", 0, "§ 1.1102"),
        ("terrain fetch 38.5 -98.5 --dry-run", 0, "n39w099"),
        ("check --help", 0, "--terrain"),
    ],
)
def test_the_other_formats_and_commands(folder, arguments, exit_code, words):
    code, errors, lines = run(LOWEST_COMMAND, arguments, folder)
    assert (code, words in "".join(lines), "went wrong" in errors) == (exit_code, True, False)


def test_a_trail(folder):
    assert run(LOWEST_COMMAND, "check filings/sites.jsonl --terrain terrain --only haat --audit trail", folder)[0] == 0
    assert run(LOWEST_COMMAND, "audit replay trail", folder)[0] == 0
