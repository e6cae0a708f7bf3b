import json
from xml.etree import ElementTree

from helpers import REFERENCE, cli, needs_reference, path_filing, write
from hostile_filings import write_accepted, write_hostile


def report(*arguments, **options):
    return ElementTree.fromstring(cli("check", *arguments, "--format", "junit", **options).stdout)


def as_gitlab_keys_them(root):
    """Its suite is the job, and so the same for all. Of two cases with one key, it keeps one."""
    cases = root.findall("*/testcase")
    keyed = {f"job_{case.get('classname')}_{case.get('name')}": case for case in cases}
    assert len(keyed) == len(cases) == int(root.get("tests"))
    return keyed


def test_it_is_valid_and_green_only_for_a_pass(tmp_path):
    root = report(write_hostile(tmp_path))
    assert (root.get("failures"), len(as_gitlab_keys_them(root)) > 4) == ("1", True)
    assert [suite.get("name") for suite in root if suite.get("failures") == suite.get("errors") == "0"] == ["ok"]


def test_a_pass_does_not_hide_a_namesake_and_names_outlast_moved_lines(tmp_path):
    def keys(indent):
        write(tmp_path / "a.json", json.dumps([path_filing(), path_filing(id="A (b.json)")], indent=indent))
        write(tmp_path / "b.json", json.dumps(path_filing(70, color="red", size=2), indent=indent))
        return as_gitlab_keys_them(report("a.json", "b.json", cwd=tmp_path))

    keyed = keys(None)
    assert keyed["job_A_distance: path 1"].find("failure") is None
    assert keyed["job_A (b.json) #2_distance: path 1"].find("failure") is not None
    assert "job_A (b.json) #2_input: filing #2" in keyed
    assert list(keys(2)) == list(keyed)


@needs_reference
def test_real_licenses_have_no_two_names_alike():
    root = report(REFERENCE / "uls/samples/microwave_2015", "--only", "frequency,emission")
    assert any("#2" in key for key in as_gitlab_keys_them(root))


def test_accepted_findings_and_idle_entries_are_skipped(tmp_path):
    root = report(*write_accepted(tmp_path))
    skipped = {
        key: case[0].get("message") for key, case in as_gitlab_keys_them(root).items() if case[0].tag == "skipped"
    }
    assert skipped["job_A_distance: path 1"].startswith("Accepted by Survey: Measured (fail: claimed 70")
    assert [suite.get("name") for suite in root if suite.get("failures") != "0"] == ["B", "C"]
    assert [case.get("name") for case in root[-1].findall("testcase[skipped]")] == [
        "expired entry: B, distance",
        "lapsed entry: C, distance",
        "unused entry: D, distance",
    ]


def test_an_unread_file_is_an_error(tmp_path):
    root = report(write_hostile(tmp_path), write(tmp_path / "bad.json", "{"))
    assert "bad.json:1" in root.find("*/testcase[@name='read']/error").text
