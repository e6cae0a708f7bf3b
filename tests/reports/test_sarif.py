import json
import re
import shutil
from pathlib import Path
from urllib.parse import unquote, urljoin

import openpyxl
from hypothesis import given, settings
from hypothesis import strategies as st
from typer.testing import CliRunner

from cfrcheck.commands import app
from cfrcheck.reports import sarif_report
from cfrcheck.reports.sarif_rules import message
from helpers import PATH_HEADER, PATH_ROW, cli, edit, filing, path_filing, small_pack, write
from hostile_filings import write_accepted, write_hostile
from uls_records import download, record


def shown(text):
    """As a viewer reads a message, which here has no arguments and is to have no links."""
    assert re.fullmatch(r"(?s)([^{}\[\]\\]|\{\{|\}\}|\\[\[\]\\])*", text)
    return re.sub(r"\\(.)|\{(\{)|\}(\})", lambda match: match[match.lastindex], text)


def fingerprints(run):
    return [each["partialFingerprints"]["primaryLocationLineHash"] for each in run["results"]]


def uploaded(*arguments, **options):
    """The run, once it has met what GitHub asks of one."""
    log = json.loads(cli("check", *arguments, "--format", "sarif", **options).stdout)
    (run,) = log["runs"]
    assert (log["version"], "sarif-2.1.0" in log["$schema"]) == ("2.1.0", True)
    rules = run["tool"]["driver"]["rules"]
    for rule in rules:
        assert all(0 < len(rule[name]["text"]) <= 1024 for name in ("shortDescription", "fullDescription"))
        assert all(shown(rule[name]["text"]) for name in ("shortDescription", "fullDescription", "help"))
    for result in run["results"]:
        assert [rule["id"] for rule in rules].count(result["ruleId"]) == 1
        assert shown(result["message"]["text"])
        assert result["kind"] == "fail" or result["level"] == "none"
        assert place(result)["region"]["startLine"] >= 1
        assert re.fullmatch(r"(file://)?[\w.~%/-]+", place(result)["artifactLocation"]["uri"], re.ASCII)
    assert len(set(fingerprints(run))) == len(run["results"])
    assert len({"suppressions" in each for each in run["results"]}) <= 1
    return run


def place(result):
    return result["locations"][0]["physicalLocation"]


def uris(run):
    found = {place(each)["artifactLocation"]["uri"] for each in run["results"]}
    root = run["originalUriBaseIds"]["%SRCROOT%"]["uri"]
    assert all(Path(unquote(urljoin(root, uri)).removeprefix("file://")).is_file() for uri in found)
    return found


def notices(run):
    return " ".join(each["message"]["text"] for each in run["invocations"][0]["toolExecutionNotifications"])


def test_each_problem_has_its_file_and_line(tmp_path):
    filings = write_hostile(tmp_path)
    run = uploaded(filings, "--all", cwd=tmp_path)
    (failure,) = [each for each in run["results"] if each["level"] == "error"]
    assert uris(run) == {"my%20filings.json"}
    assert '"claimed_distance_km": 70' in filings.read_text().split("\n")[place(failure)["region"]["startLine"] + 2]


def test_uris_name_real_files_from_the_root_of_the_repository(tmp_path):
    folder = tmp_path / "repository/filings"
    write(folder.parent / ".git/HEAD", "")
    download(folder / "uls", [record("HD", {6: "A", 7: "MG", 44: "soon"})])
    shutil.make_archive(folder / "uls", "zip", folder / "uls")
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("West")):
        sheet.append(PATH_HEADER.split(","))
        sheet.append(PATH_ROW.replace("85.25", "70").split(","))
    book.save(folder / "a[1].xlsx")
    outside = write(tmp_path / "outside.json", json.dumps(path_filing(70)))
    (folder / "link.json").symlink_to(write(folder.parent / "real.json", outside.read_text()))
    run = uploaded("uls", "a[1].xlsx", "link.json", "../../outside.json", cwd=folder)
    assert uris(run) == {"filings/uls/hd.dat", "filings/a%5B1%5D.xlsx", "real.json", outside.as_uri()}
    assert any(each["message"]["text"].endswith("In sheet West, row 2.") for each in run["results"])
    zipped = uploaded("uls.zip", cwd=folder)
    assert uris(zipped) == {"filings/uls.zip"}
    assert "hd.dat, line 1" in zipped["results"][0]["message"]["text"]


def test_standard_input_is_said_to_be_no_file():
    run = uploaded("-", input=json.dumps(path_filing(70)))
    assert place(run["results"][0])["artifactLocation"] == {"uri": "stdin"}
    assert "<stdin> is no file" in notices(run)


def test_a_fingerprint_outlasts_other_edits_and_another_checkout(tmp_path):
    before = write(tmp_path / "one/a.json", json.dumps([path_filing(70, color="red", size=2)]))
    after = write(tmp_path / "two/a.json", json.dumps([path_filing(60, id="new"), path_filing(71, size=2)], indent=1))
    old, new = (set(fingerprints(uploaded(path))) for path in (before, after))
    assert (len(old), len(old & new), len(new)) == (3, 2, 3)


def test_a_pack_with_long_descriptions_and_no_input_rule(tmp_path):
    pack = small_pack(tmp_path / "pack", "r: {cite: (a), formula: 1, unit: number}")
    edit(pack, "rule.yaml", "title: T", f"title: T\nabout: 'x{'{0} ' * 400}end'")
    run = uploaded(write(tmp_path / "a.json", json.dumps(filing())), "--rules", pack, "--only", "t", "--all")
    rule = run["tool"]["driver"]["rules"][-1]
    assert (rule["fullDescription"]["text"][-1], "{0} end" in shown(rule["help"]["text"])) == ("…", True)
    assert "input" in {each["ruleId"] for each in run["results"]}


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.text("{}[]\\()0a "))
def test_a_message_reads_as_it_was_written(text):
    assert shown(message(text)["text"]) == text


def test_an_accepted_finding_is_a_suppressed_note_and_idle_entries_are_told(tmp_path):
    run = uploaded(*write_accepted(tmp_path))
    assert [(each["level"], each["suppressions"]) for each in run["results"]] == [
        ("note", [{"kind": "external", "status": "accepted", "justification": "Accepted by Survey: Measured"}]),
        ("error", []),
        ("error", []),
    ]
    assert re.search("B, distance expired.*C, distance has lapsed.*D, distance is unused", notices(run))
    assert run["invocations"][0]["executionSuccessful"]


def test_more_results_than_github_takes_are_all_written_with_a_warning(tmp_path, monkeypatch):
    assert sarif_report.MOST_RESULTS == 25_000
    filings = write(tmp_path / "a.json", json.dumps([path_filing(70, id=name) for name in "ABC"]))
    for limit in (3, 2):
        monkeypatch.setattr(sarif_report, "MOST_RESULTS", limit)
        done = CliRunner().invoke(app, ["check", str(filings), "--format", "sarif"])
        assert len(json.loads(done.stdout)["runs"][0]["results"]) == 3
        assert ("3 results, and GitHub code scanning refuses more than" in done.stderr) == (limit == 2)
