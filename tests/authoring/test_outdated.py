import json
import subprocess
import sys
import zipfile

import pytest

import cfrcheck
from cfrcheck.authoring.outdated import survey
from cfrcheck.ecfr.client import Ecfr
from cfrcheck.ecfr.references import references
from cfrcheck.reports.outdated_report import outdated_lines
from cfrcheck.reports.renderer import FORMATS
from cfrcheck.rulebook.pack_files import read_source
from ecfr_server import RECORD_STARTS, TOO_LATE, section_xml
from helpers import cli, edit, filing, finding, write

RULE = """\
id: mast
title: Mast
citation: 47 CFR § 17.7
for_each: filing
versions:
  - from: 2010-01-01
    source: a test
    confirmed_through: 2024-01-01
    steps:
      most: {cite: (a), unit: m, formula: 61}
      least:
        unit: m
        cases:
          - {when: most > 70, then: 1, cite: (b)(1)}
          - {then: heights(size=1).height, cite: (b)(2)}
    outcomes:
      - {when: least < most, verdict: pass, message: low}
      - {verdict: fail, message: high}
---
id: heights
title: Heights
citation: 47 CFR § 17.9
confirmed_through: 2024-02-02
keys: {size: {unit: count}}
columns: {height: {unit: m}}
rows: [{size: 1, height: 5, cite: (a)}]
"""
PARAGRAPHS = ("(a) A mast may be 61 meters.", "(b) It must be:", "(1) Lit.", "(2) Painted.", "(c) Logs are kept.")
FIRST = section_xml("17.7", *PARAGRAPHS)
LOWERED = FIRST.replace("61", "45")
HEIGHTS = section_xml("17.9", "(a) Five meters.", "(b) Other words.")
NOTICE = "Link to an amendment published at 91 FR 1."


@pytest.fixture
def rules(tmp_path, ecfr):
    ecfr.add("17.7", RECORD_STARTS, FIRST)
    ecfr.add("17.9", RECORD_STARTS, HEIGHTS)
    return write(tmp_path / "rules/mast.yaml", RULE).parent


def outdated(ecfr, rules):
    found = survey(read_source(rules), Ecfr(ecfr.url), lambda *_: None)
    return found.exit_code, " ".join(" ".join(outdated_lines(found, read_source(rules))).split())


def notes(rules):
    return finding(filing(), "mast", rules=rules).notes


@pytest.mark.parametrize(
    ("citation", "expected"),
    [
        ("47 CFR § 1.924(b)(2)(i) and (c)(4)(i)", ["1.924(b)(2)(i)", "1.924(c)(4)(i)"]),
        ("47 CFR § 101.147(b)(1) to (3)", ["101.147(b)(1)", "101.147(b)(2)", "101.147(b)(3)"]),
        ("47 CFR § 1.1162(e)-(g)", ["1.1162(e)", "1.1162(f)", "1.1162(g)"]),
        ("47 CFR § 80.371(c), § 80.373(f), notes 5 and 6", ["80.371(c)", "80.373(f)"]),
        ("47 CFR §§ 80.369, 80.371 and 80.373", ["80.369", "80.371", "80.373"]),
        ("47 CFR 1.1102, item 1.5(a)", ["1.1102"]),
        ("47 CFR Part 22, subpart E", []),
        ("5 U.S.C. § 6103(a)", []),
        ("House policy § 4.1", []),
    ],
)
def test_references(citation, expected):
    assert [*map(str, references(citation))] == [f"47 CFR § {each}" for each in expected]


def test_a_paragraph_that_only_a_declared_figure_cites_is_followed(ecfr, rules):
    edit(rules, "mast.yaml", "for_each: filing", "for_each: filing\nfigures: [{of: most, cite: § 17.8(a)}]")
    ecfr.add("17.8", RECORD_STARTS, section_xml("17.8", "(a) It is 61 meters."))
    ecfr.add("17.8", "2025-01-01", section_xml("17.8", "(a) It is 45 meters."))
    code, said = outdated(ecfr, rules)
    assert (code, "mast.yaml:5 mast, figures of most" in said) == (1, True)
    assert "§ 17.8 was amended in (a)" in notes(rules)[0]


def test_what_is_no_amendment(ecfr, rules):
    ecfr.add("17.7", "2020-01-01", LOWERED, issued="2025-01-01")
    ecfr.add("17.7", "2025-02-02", LOWERED, substantive=False)
    ecfr.add("17.9", "2025-03-03", HEIGHTS.replace("</HEAD>", f"</HEAD><XREF>{NOTICE}</XREF>"))
    code, said = outdated(ecfr, rules)
    assert code == 0
    assert f"WARNING 47 CFR § 17.9. Pending: {NOTICE}" in said
    assert said.endswith("2 sections: 2 current")
    assert len(ecfr.asked) == 5  # the titles, the part, both texts now, and one text before
    assert notes(rules) == []


def test_a_change_is_shown_with_what_cites_it(ecfr, rules):
    ecfr.add("17.7", "2025-01-01", newer := LOWERED.replace("Painted", "Red").replace("kept", "lost"))
    ecfr.add("17.7", "2026-01-01", newer.replace("</HEAD>", f"</HEAD><XREF>{NOTICE}</XREF>"))
    code, said = outdated(ecfr, rules)
    file = rules / "mast.yaml"
    assert code == 1
    assert "AMENDED 47 CFR § 17.7, last on 2025-01-01" in said
    assert f"(a) changed. Cited by: {file}:10 mast, step most | A mast may be [-61-] {{+45+}} meters." in said
    assert f"(b)(2) changed. Cited by: {file}:15 mast, step least, case 2 |" in said
    assert "(c) changed. Nothing cites it." in said


def test_the_command_gives_json(ecfr, rules):
    ecfr.add("17.9", "2025-01-01", HEIGHTS.replace("Five", "Six"))
    done = cli("rules", "outdated", "--url", ecfr.url, "--rules", rules, "--format", "json")
    report = json.loads(done.stdout)
    assert (done.returncode, report["format"], report["summary"]["amended"]) == (1, 1, 1)
    (paragraph,) = report["sections"][1]["comparisons"][0]["paragraphs"]
    assert paragraph["diff"] == ["[-Five-] {+Six+} meters."]
    assert [(each["id"], each["line"]) for each in paragraph["cited_by"]] == [("heights", 26)]


def test_what_cites_the_whole_section_is_listed_once(ecfr, rules):
    edit(rules, "mast.yaml", "most: {cite: (a)", "most: {cite: § 17.7")
    ecfr.add("17.7", "2025-01-01", LOWERED.replace("kept", "lost"))
    _, said = outdated(ecfr, rules)
    assert said.count("Cited only with the whole section.") == 2
    assert said.count("step most") == 1


def test_policy_is_counted_and_not_compared(ecfr, rules):
    edit(rules, "mast.yaml", "confirmed_through: 2024-02-02", "policy: true")
    code, said = outdated(ecfr, rules)
    assert code == 0
    assert "policy and not law: 2 of" in said  # with the rule on input, which every pack is given


def test_a_removal(ecfr, rules):
    ecfr.add("17.9", "2025-01-01", None)
    code, said = outdated(ecfr, rules)
    assert code == 1
    assert "REMOVED 47 CFR § 17.9, on 2025-01-01" in said
    assert "§ 17.9 was removed on 2025-01-01" in notes(rules)[0]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("§ 17.9", "§ 17.99", "no record of the section"),
        ("2024-01-01", "2015-01-01", f"record starts on {RECORD_STARTS}"),
        ("confirmed_through: 2024-02-02", "", "no `confirmed_through`"),
    ],
)
def test_what_cannot_be_told_is_not_current(ecfr, rules, old, new, reason):
    edit(rules, "mast.yaml", old, new)
    code, said = outdated(ecfr, rules)
    assert code == 2
    assert reason in said
    assert said.endswith("1 current, 1 unknown")


def test_a_change_within_the_record_is_found_for_a_rule_older_than_it(ecfr, rules):
    edit(rules, "mast.yaml", "2024-01-01", "2015-01-01")
    ecfr.add("17.7", "2020-01-01", LOWERED)
    code, said = outdated(ecfr, rules)
    assert code == 1
    assert "earlier changes are not shown" in said


def test_a_run_that_asks_in_part_says_so_and_forgets_nothing(ecfr, rules):
    ecfr.add("17.7", "2025-01-01", LOWERED)
    outdated(ecfr, rules)
    ecfr.as_of, ecfr.scripted["section=17.7"] = "2026-09-01", [TOO_LATE]
    code, said = outdated(ecfr, rules)
    assert code == 2
    assert said.endswith("1 current, 1 not asked")
    assert notes(rules)


def test_the_note_lasts_until_the_rule_is_confirmed_again(ecfr, rules):
    ecfr.add("17.7", "2025-01-01", LOWERED)
    ecfr.add("17.9", "2025-06-06", HEIGHTS.replace("Other", "New"))
    assert notes(rules) == []
    outdated(ecfr, rules)
    (note,) = notes(rules)
    assert "47 CFR § 17.7 was amended in (a), last on 2025-01-01" in note
    assert cfrcheck.check(filing(), rules=rules).exit_code == 0
    edit(rules, "mast.yaml", "2024-01-01", "2025-01-01")
    assert notes(rules) == []


def test_the_note_on_a_table_reaches_every_format_and_no_replay(ecfr, rules, tmp_path):
    source, trail = write(tmp_path / "a.json", json.dumps(filing())), tmp_path / "trail"
    before = cli("check", source, "--rules", rules, "--audit", trail).stdout
    assert "Oldest rule confirmation: 2024-01-01, " in before
    ecfr.add("17.9", "2025-06-06", HEIGHTS.replace("Five", "Six"))
    outdated(ecfr, rules)
    for name, (ending, *_) in FORMATS.items():
        output = tmp_path / f"report{ending}"
        recorded = ["--audit", trail] * (name == "text")
        assert cli("check", source, "--rules", rules, "--all", "--output", output, *recorded).returncode == 0
        parts = [*map((book := zipfile.ZipFile(output)).read, book.namelist())] if name == "xlsx" else []
        said = " ".join((b"".join(parts) if parts else output.read_bytes()).decode().split())
        assert "was amended in (a), last on 2025-06-06" in said, name
        assert ("Oldest rule confirmation" in said) == (name in ("text", "html", "xlsx"))
    confirmation = json.loads((tmp_path / "report.json").read_text("utf-8"))["confirmation"]
    assert confirmation == {"oldest": "2024-01-01", "rule": "mast", "unconfirmed": [], "amended": ["47 CFR § 17.9"]}
    for cache in ("cache", "empty"):
        done = cli("audit", "replay", trail, env={"CFRCHECK_CACHE": str(tmp_path / cache)})
        assert done.returncode == 0
        assert "wording" not in done.stdout + done.stderr


def test_a_check_loads_no_client_or_parser():
    code = "import sys, cfrcheck.findings.run; sys.exit(bool({'requests', 'pyexpat'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_show_quotes_the_cached_text_beside_each_step(ecfr, rules):
    def shown(name):
        return " ".join(cli("rules", "show", name, "--text", "--url", ecfr.url, "--rules", rules).stdout.split())

    assert "No text is cached for 47 CFR § 17.7" in shown("mast")
    assert not ecfr.asked
    outdated(ecfr, rules)
    ecfr.asked.clear()
    said = shown("mast")
    assert "= 61 | 47 CFR § 17.7(a) | (a) A mast may be 61 meters. least [m]" in said
    assert "(b) It must be: | (b)(1) Lit." in said
    assert "Logs" not in said
    assert "(a) Five meters." in shown("heights")
    assert not ecfr.asked


def test_a_section_that_the_list_of_versions_lacks_is_compared_by_its_text(ecfr, rules):
    ecfr.rows.clear()
    assert outdated(ecfr, rules)[0] == 0
    ecfr.add("17.7", "2025-01-01", LOWERED)
    ecfr.as_of = "2026-08-28"
    code, said = outdated(ecfr, rules)
    assert (code, "[-61-] {+45+}" in said, "2025-01-01" in said) == (1, True, True)
