import csv
import io
import json

import pytest

from cfrcheck.reports.citations import ecfr_url
from cfrcheck.rulebook.validate import validator
from helpers import PATH_HEADER, PATH_ROW, ROOT, cli, write
from hostile_filings import write_hostile


@pytest.fixture(scope="module")
def filings(tmp_path_factory):
    return write_hostile(tmp_path_factory.mktemp("filings"))


def report(filings, form, *more):
    done = cli("check", filings, "--format", form, *more)
    assert done.returncode == 1
    assert not set(done.stdout) & set("\x1b\x00\u202e")
    return done.stdout


def findings_of(filings):
    return [each for one in json.loads(report(filings, "json"))["filings"] for each in one["findings"]]


def test_json_fits_its_schema(filings):
    whole = json.loads(report(filings, "json"))
    validator("report").validate(whole)
    assert sum(whole["summary"].values()) == len(findings_of(filings))
    assert [each["verdict"] for each in whole["filings"]] == ["pass", "fail", "undetermined", "undetermined"]


def test_jsonl(filings):
    lines = [json.loads(line) for line in report(filings, "jsonl").splitlines()]
    assert all(each.items() <= line.items() for each, line in zip(findings_of(filings), lines, strict=True))


def test_csv_opens_in_excel_with_no_formula(filings, tmp_path):
    cli("check", filings, "--output", tmp_path / "out.csv")
    data = (tmp_path / "out.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbffiling,check,subject,verdict,citation,")
    rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))
    assert len(rows) == len(findings_of(filings)) + 1 == data.count(b"\r\n")
    assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert report(filings, "csv").startswith("filing,check")


def test_text_fits_80_columns_with_each_value_beside_its_citation(filings):
    text = (
        report(filings, "text")
        + cli("check", "examples/filings", cwd=ROOT).stdout
        + cli("explain", ROOT / "examples/filings").stdout
    )
    assert max(map(len, text.splitlines())) <= 80
    assert [
        line
        for line in text.splitlines()
        if "regulatory fee" in line and "10 years × $40.00" in line and line.endswith("47 CFR § 1.1152")
    ]


def test_a_large_batch_shows_problems_and_a_summary(tmp_path):
    rows = [
        PATH_ROW.replace("A,", f"P{number},").replace("85.25", "70" if number < 30 else "85.25")
        for number in range(500)
    ]
    table = write(tmp_path / "a.csv", "\n".join([PATH_HEADER, *rows]))
    text = report(table, "text")
    assert (text.count("FAIL  Distance"), "PASS" in text, "and 26 more" in text) == (1, False, True)
    assert "500 filings: 470 pass, 30 fail" in text
    assert report(table, "text", "--all").count("PASS  Distance") == 470


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("a.json", b'{"format"'),
        ("a.sarif", b'{"$schema'),
        ("a.xml", b"<?xml"),
        ("a.HTML", b"<!doctype"),
        ("a.txt", b"FAIL"),
    ],
)
def test_the_extension_picks_the_format(filings, tmp_path, name, start):
    assert cli("check", filings, "--output", tmp_path / name).stdout == ""
    assert [path.read_bytes()[: len(start)] for path in tmp_path.iterdir()] == [start]


def test_a_run_that_fails_leaves_the_old_report(filings, tmp_path):
    old = write(tmp_path / "out.json", "old")
    assert cli("check", tmp_path / "absent.yaml", "--output", old).returncode == 2
    assert (old.read_text(), list(tmp_path.iterdir())) == ("old", [old])
    assert cli("check", filings, "--output", filings).returncode == 2


def test_links():
    assert ecfr_url("47 CFR § 1.958(g)") == "https://www.ecfr.gov/current/title-47/section-1.958#p-1.958(g)"
