"""The terminal report, read as a person would."""

import json
import re
import shlex

import cfrcheck
from helpers import PATH_HEADER, PATH_ROW, REFERENCE, cli, fee_filing, needs_reference, write


def test_one_filing_leads_with_what_to_fix(tmp_path):
    source = fee_filing(payment={"amount": 105, "paid_on": "2024-03-05"})
    text = cli("check", write(tmp_path / "a.json", json.dumps(source))).stdout
    places = [
        text.index(each) for each in ("Pay the remaining $400.00", "total due", "PASS  Payment date", "Not checked")
    ]
    assert places == sorted(places)
    assert "fee_amount" not in text


def test_a_batch_gives_each_cause_once_and_worst_first(tmp_path):
    claims = ["85.35"] * 9 + ["70", "71"] + ["far", "near", "85.25"]
    rows = [
        PATH_ROW.replace("A,", f"F{at},").replace("IG", "MG").replace("85.25", each) for at, each in enumerate(claims)
    ]
    text = cli("check", write(tmp_path / "a.csv", "\n".join([PATH_HEADER, *rows, rows[9]]))).stdout
    assert re.findall(r"(?m)^([A-Z]+)  (.+?)(?:  |$)", text) == [
        ("FAIL", "Distance, 3 paths in 2 filings"),
        ("UNDETERMINED", "Input, 2 filings"),
        ("UNDETERMINED", "Distance, 2 filings"),
        ("REVIEW", "Distance, 9 filings"),
    ]
    assert "Likewise F1, F2, F3 and 5 more." in " ".join(text.split())


def test_a_note_appears_once_in_a_report(tmp_path):
    filings = [fee_filing(id=name, payment={"amount": 505}) for name in "ABC"]
    assert cli("check", write(tmp_path / "a.json", json.dumps(filings))).stdout.count("site-based service") == 1


def test_missing_terrain_is_one_line_whose_command_covers_the_input(tmp_path):
    rows = [f"F{at},{30 + at}.5,-98.5,30,35" for at in range(8)]
    write(tmp_path / "my sites.csv", "\n".join(["id,lat,lon,antenna_height_m,claimed_haat_m", *rows]))
    (line,) = [
        each for each in cli("check", "my sites.csv", cwd=tmp_path).stdout.splitlines() if "terrain fetch" in each
    ]
    tiles = cli(*shlex.split(line.partition("Run: cfrcheck ")[2]), "--dry-run", cwd=tmp_path).stdout
    assert all(f"n{31 + at}w099" in tiles for at in range(8))


def test_a_filing_with_nothing_to_compare_is_a_cause(tmp_path):
    text = cli("check", write(tmp_path / "a.json", json.dumps([fee_filing(id=f"F{at}") for at in range(30)]))).stdout
    assert "Nothing to compare, 30 filings" in text


def test_a_calculators_remedy_names_its_option():
    text = cli("fee", "--service", "IG", "--purpose", "new", "--on", "2024-03-04").stdout
    assert ("Add --band" in text, "`band`" in text) == (True, False)


@needs_reference
def test_three_hundred_licenses_fit_two_screens_and_leave_out_no_kind_of_problem():
    sample = REFERENCE / "uls" / "samples" / "microwave_2015"
    text = cli("check", sample).stdout
    assert len(text.splitlines()) <= 120
    problems = [
        each for one in cfrcheck.check(sample).filings for each in one.findings if each.verdict not in ("pass", "info")
    ]
    causes = [" ".join(block.split()) for block in text.split("\n\n")]
    for verdict, title, citation in {(each.verdict.upper(), each.title, each.citation) for each in problems}:
        assert any(
            each.startswith(verdict) and title in each and (citation in each or "could not be checked" in each)
            for each in causes
        ), (verdict, title, citation)
    counts = re.findall(r"(?m)^[A-Z]+  [^\d]+, (\d+) ", text)
    assert sum(map(int, counts)) == len(problems)
