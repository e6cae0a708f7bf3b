import datetime
import io
import json
import os
import subprocess
import tempfile

import openpyxl
import pytest
from typer.testing import CliRunner

from cfrcheck.commands import app
from cfrcheck.reports import xlsx_sheet
from cfrcheck.support.errors import CfrcheckError
from helpers import COMMAND, cli, fee_filing, filing, path_filing, write
from hostile_filings import HOSTILE, write_accepted

IDS = ["007", "1e5", "=1+1", "{=A1}", "https://example.com", "<r><t>x</t></r>", "<r>&</r>", "2024-03-04", "TRUE"]


def check(*arguments):
    return CliRunner().invoke(app, ["check", *map(str, arguments)])


def workbook(folder, *arguments):
    assert "Wrote" in check(*arguments, "--output", folder / "report.xlsx").stderr
    return openpyxl.load_workbook(folder / "report.xlsx")


def listed(folder, *filings):
    return write(folder / "filings.json", json.dumps(filings))


def rows(book):
    header, *body = book["Findings"].iter_rows()
    return [{name.value: cell for name, cell in zip(header, row, strict=True)} for row in body]


def summary(book):
    return [[value for value in row if value is not None] for row in book["Summary"].iter_rows(values_only=True)]


def test_a_row_for_each_finding_with_typed_cells(tmp_path):
    filings = listed(tmp_path, path_filing(70), fee_filing(id="B", payment={"amount": 505}))
    book = workbook(tmp_path, filings)
    whole = json.loads(check(filings, "--format", "json").stdout)["filings"]
    expected = [(one["id"], each["verdict"], each["message"]) for one in whole for each in one["findings"]]
    assert [(row["Filing"].value, row["Verdict"].value, row["Message"].value) for row in rows(book)] == expected
    distance, fee = (
        next(row for row in rows(book) if row["Check"].value == name) for name in ("distance", "fee_amount")
    )
    assert (distance["Value"].value, distance["Unit"].value) == (pytest.approx(85.25, abs=0.01), "km")
    assert (fee["Value"].value, fee["Value"].number_format) == (505, "$#,##0.00")
    assert fee["As of"].value == datetime.datetime(2024, 3, 4)
    assert distance["Citation"].hyperlink.target == "https://www.ecfr.gov/current/title-47/section-1.958"
    assert distance["Verdict"].fill.fgColor.rgb != fee["Verdict"].fill.fgColor.rgb
    assert (book["Findings"].freeze_panes, book["Findings"].auto_filter.ref) == ("B2", f"A1:R{len(expected) + 1}")


def test_text_stays_text(tmp_path):
    book = workbook(tmp_path, listed(tmp_path, *(path_filing(70, id=name) for name in [*IDS, HOSTILE])))
    *plain, hostile = dict.fromkeys(row["Filing"].value for row in rows(book))
    assert (plain, "\\x1b[31m\\x00\\u202e" in hostile) == (IDS, True)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert "f" not in {cell.data_type for cell in cells}
    assert all(cell.hyperlink.target.startswith("https://www.ecfr.gov/") for cell in cells if cell.hyperlink)


def test_the_summary_leaves_nothing_out(tmp_path):
    filings = listed(tmp_path, filing(id="bare"), path_filing(id="odd", color="red"), path_filing(70))
    book = workbook(tmp_path, filings, write(tmp_path / "bad.json", "{"))
    lines = summary(book)
    start = lines.index(["Problems, worst first"]) + 2
    assert [line[:3] for line in lines[start : start + 3]] == [
        ["Distance", "fail", 1],
        ["Input", "review", 1],
        ["Nothing to compare", "undetermined", 1],
    ]
    assert ["fail", 1, 1] in lines
    assert "bad.json" in lines[lines.index(["Files that could not be read"]) + 1][0]
    assert ["power", 3, "47 CFR § 1.923(a)", "a transmitter"] in lines
    assert ["Distance", "47 CFR § 1.958", "2015-01-04"] in lines
    assert [rows(book)[0][name].value for name in ("Filing", "Verdict")] == ["bare", "undetermined"]


def test_accepted_findings_and_idle_entries(tmp_path):
    book = workbook(tmp_path, *write_accepted(tmp_path))
    accepted, expired, _ = (row for row in rows(book) if row["Verdict"].value == "fail")
    assert (accepted["Accepted"].value, accepted["Filing verdict"].value) == ("Accepted by Survey: Measured", "pass")
    assert accepted["Verdict"].fill.fgColor.rgb != expired["Verdict"].fill.fgColor.rgb
    assert all(words in str(summary(book)) for words in ("Accepted by Survey", "expired on", "has lapsed", "is unused"))


def test_text_too_long_for_a_cell_is_marked(tmp_path):
    filings, _, accepted = write_accepted(tmp_path)
    write(accepted, accepted.read_text().replace("Measured", "📡" * 20_000, 1))
    book = workbook(tmp_path, filings, "--accept", accepted)
    text = next(row["Accepted"].value for row in rows(book) if row["Accepted"].value)
    assert (len(text.encode("utf-16-le")) // 2 <= 32_767, text.endswith("📡 … [cut to fit the cell]")) == (True, True)
    assert "cut to Excel's 32,767 characters" in str(summary(book))


def test_citations_past_the_limit_on_links_are_kept_as_text(tmp_path, monkeypatch):
    monkeypatch.setattr(xlsx_sheet, "MOST_LINKS", 2)
    book = workbook(tmp_path, listed(tmp_path, *(path_filing(id=name) for name in "ABC")), "--only", "distance")
    assert [(bool(row["Citation"].hyperlink), row["Citation"].value) for row in rows(book)] == [
        (is_link, "47 CFR § 1.958(g)") for is_link in (True, True, False)
    ]
    assert "later citations are plain text" in str(summary(book))


def test_a_batch_too_long_for_a_sheet_is_refused_and_leaves_nothing(tmp_path, monkeypatch):
    arguments = listed(tmp_path, path_filing(), path_filing(id="B"), filing(id="C")), "--only", "distance"
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(xlsx_sheet, "MOST_ROWS", 4)
    assert len(rows(workbook(tmp_path, *arguments))) == 3
    monkeypatch.setattr(xlsx_sheet, "MOST_ROWS", 3)
    error = check(*arguments, "--output", tmp_path / "second.xlsx").exception
    assert isinstance(error, CfrcheckError)
    assert ("3 rows of an Excel sheet" in error.cause, "report.csv" in error.remedy) == (True, True)
    assert sorted(os.listdir(tmp_path)) == ["filings.json", "report.xlsx"]


def test_it_goes_to_a_pipe_but_not_to_a_terminal(tmp_path):
    command = [*COMMAND, "check", listed(tmp_path, path_filing()), "--format", "xlsx"]
    piped = subprocess.run(command, capture_output=True, timeout=120)
    assert openpyxl.load_workbook(io.BytesIO(piped.stdout)).sheetnames == ["Summary", "Findings"]
    screen, terminal = pytest.importorskip("pty").openpty()
    with open(screen, "rb"), open(terminal, "wb") as stream:
        done = subprocess.run(command, stdout=stream, stderr=subprocess.PIPE, timeout=120)
    assert (done.returncode, b"--output report.xlsx" in done.stderr) == (2, True)


def test_reports_left_among_filings_are_not_read_as_filings(tmp_path):
    listed(tmp_path, path_filing())
    for name in ("report.xlsx", "report.sarif.json"):
        check(tmp_path, "--output", tmp_path / name)
    write(tmp_path / "damaged.xlsx", "PK")
    whole = json.loads(cli("check", tmp_path, "--format", "json").stdout)
    assert ([each["id"] for each in whole["filings"]], len(whole["errors"])) == (["A"], 1)
    assert all(name in whole["warnings"][0] for name in ("report.xlsx", "report.sarif.json"))
