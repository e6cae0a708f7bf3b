import datetime
import json
import subprocess
import sys

import pytest

import cfrcheck
from cfrcheck.rulebook.validate import validator
from cfrcheck.support.yaml_json import parse_yaml
from helpers import ROOT, cli, fee_filing, filing, path_filing, small_pack, write
from pack_parts import part


@pytest.mark.parametrize(
    ("filings", "code"),
    [
        ([path_filing()], 0),
        ([path_filing(70), path_filing(85.35)], 1),
        ([path_filing(), path_filing(85.35)], 3),
        ([filing()], 3),
        ([fee_filing()], 3),
    ],
)
def test_exit_codes(tmp_path, filings, code):
    assert cli("check", write(tmp_path / "a.json", json.dumps(filings))).returncode == code


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["check", "absent.yaml"], "absent.yaml: cannot read it"),
        (["check", "a.json", "--only", "distanse"], "Did you mean `distance`?"),
        (["check", "a.json", "--as-of", "soon"], "is not a date"),
        (["check", "a.json", "--format", "jsn"], "Did you mean `json`?"),
        (["check", "a.json", "--rules", "absent"], "no such folder"),
        (["check", "a.json", "--terrain", "absent"], "no such terrain"),
        (["check", "a.json", "--output", "absent/out.json"], "cannot write the report"),
        (["check", "a.json", "--audit", "a.json"], "cannot write the audit record"),
        (["explain", "a.json", "--id", "B"], "no filing has the id"),
        (["distance", "91", "0", "0", "0"], "beyond 90"),
        (["fee", "--service", "MC", "--purpose", "renwal"], "renewal"),
        (["fee", "--service", "coastal", "--purpose", "new"], "MC (Coastal Group)"),
        (["new", "fees"], "Did you mean `fee`?"),
        (["new", "fee", "--output", "a.json"], "already there"),
        (["rules", "diff", "yesterday", "built-in"], "neither a folder nor a date"),
        (["audit", "verify", "absent"], "no such folder"),
    ],
)
def test_a_bad_command_exits_2_with_its_cause(tmp_path, arguments, words):
    write(tmp_path / "a.json", json.dumps(path_filing()))
    done = cli(*arguments, cwd=tmp_path)
    assert (done.returncode, words in " ".join(done.stderr.split())) == (2, True)


def test_a_folder_with_one_unreadable_file(tmp_path):
    write(tmp_path / "a.yaml", "id: [")
    write(tmp_path / "deep/b.json", json.dumps(path_filing()))
    write(tmp_path / "c.pdf", "")
    done = cli("check", tmp_path, "--format", "json")
    report = json.loads(done.stdout)
    assert (done.returncode, len(report["filings"]), len(report["errors"])) == (2, 1, 1)
    assert "c.pdf" in report["warnings"][0]


def test_an_undated_filing_is_judged_today_and_the_report_says_so(tmp_path):
    file = write(tmp_path / "a.json", json.dumps(path_filing(filed_on=None)))
    assert "as of today" in cli("check", file).stdout
    assert cfrcheck.check(file).filings[0].as_of == datetime.date.today().isoformat()


@pytest.mark.parametrize("kind", ["fee", "path", "report", "site"])
def test_templates_fit_the_schema_and_are_read_whole(tmp_path, kind):
    text = cli("new", kind).stdout
    validator("filing").validate(parse_yaml(text, kind)[0])
    report = cfrcheck.check(write(tmp_path / "a.yaml", text))
    assert report.summary["pass"]
    assert not [each for each in report.filings[0].findings if each.check == "input" or each.verdict == "fail"]


def test_the_python_report_is_the_json_report(tmp_path):
    file = write(tmp_path / "a.json", json.dumps([path_filing(), fee_filing()]))
    assert cfrcheck.check(file).to_dict() == json.loads(cli("check", file, "--format", "json").stdout)


def test_the_launcher_in_a_checkout():
    done = subprocess.run(
        [sys.executable, ROOT / "cli.py", "distance", "40", "-100", "40", "-99.9", "--rules", part("distance")],
        capture_output=True,
        encoding="utf-8",
    )
    assert (done.returncode, "computed 8.54 km" in done.stdout) == (0, True)


def test_a_terminal_that_has_only_ascii():
    assert "47 CFR ? 1.958" in cli("distance", "40", "-100", "40", "-99.9", env={"PYTHONIOENCODING": "ascii"}).stdout


def test_checking_opens_no_socket(monkeypatch):
    monkeypatch.setattr("socket.socket", None)
    assert cfrcheck.check(ROOT / "examples/filings").exit_code == 1


def test_haat_is_computed_for_any_service_and_asks_nothing_new_of_an_older_pack(tmp_path):
    site = ("haat", 38.5, -98.5, "--height", 40, "--ground", 500, "--service", "MG")
    assert "there is no elevation data" in " ".join(cli(*site).stdout.split())
    older = small_pack(tmp_path, "r: {cite: (a), unit: m, formula: antenna_height_m}", for_each="site") / "rule.yaml"
    rule = older.read_text()
    older.write_text("---\n".join(rule.replace("id: t", f"id: {name}") for name in ("haat", "average_terrain")))
    done = cli(*site, "--rules", tmp_path)
    assert (done.returncode, "compute_haat" in done.stdout) == (0, False)
