import json

import pytest

import cfrcheck
from helpers import (
    changes,
    cli,
    edit,
    explained,
    fee_filing,
    finding,
    linted,
    linted_over,
    path_filing,
    said,
    values,
    write,
)
from pack_parts import editable_part, part

TIGHTER = "format: 1\namends: distance\nsource: House policy 4\nsteps:\n  tolerance: {formula: 0.01}\n"
DEARER = "amends: application_fees\nsource: Notice 7\nrows: [{category: site_based, purpose: sta, fee: 155}]\n"
OWN_RULE = """\
id: named
title: Named
citation: House manual, chapter 2
for_each: filing
versions:
  - from: 2000-01-01
    source: the manual
    outcomes: [{when: given(applicant.name), verdict: pass, message: named}, {verdict: fail, message: unnamed}]
"""
FEES = "fee_amount", "fee_code"
NEARLY = path_filing(85.22)  # 25 m short


def house(tmp_path, text, name="house"):
    return write(tmp_path / name / "a.yaml", text).parent


def test_an_amended_step_changes_the_verdict_and_says_so(tmp_path):
    packs = ["built-in", house(tmp_path, TIGHTER)]
    assert finding(NEARLY, "distance").verdict == "pass"
    for filed_on in ("2010-01-01", "2024-03-04"):
        found = finding(NEARLY | {"filed_on": filed_on}, "distance", rules=packs)
        assert (found.verdict, found.values["tolerance"].to_dict()["amended_by"]) == ("review", "House policy 4")
        assert ("House policy 4 amends" in said(found), found.values["DIST"].amended_by) == (True, "")
    assert "amended by House policy 4" in explained(NEARLY, tmp_path, "--rules", packs[0], "--rules", packs[1])


def test_from_a_date(tmp_path):
    packs = [part("distance"), house(tmp_path, TIGHTER + "from: 2020-06-01\n")]
    before, after = (finding(NEARLY, "distance", rules=packs, as_of=day) for day in ("2020-05-31", "2020-06-01"))
    assert (before.verdict, after.verdict) == ("pass", "review")
    assert ("House" in said(before), "House" in said(after)) == (False, True)
    assert changes(part("distance"), packs) == [("step tolerance", "changed", "0.055", "0.01")]


def test_a_rule_that_only_uses_the_changed_step_has_a_note(tmp_path):
    longer = TIGHTER.replace("tolerance: {formula: 0.01}", "DIST: {formula: 1}")
    link = path_filing(service="MG", path={"frequency_mhz": 6004.5, "eirp_dbm": 70})
    found = finding(link, "short_path_eirp", rules=[part("short_path_eirp"), house(tmp_path, longer)])
    assert (found.verdict, "House policy 4 amends" in said(found)) == ("review", True)


def test_the_last_pack_wins(tmp_path):
    first, second = house(tmp_path, TIGHTER), house(tmp_path, TIGHTER.replace("0.01", "0.04"), "other")
    assert values(finding(NEARLY, "distance", rules=[part("distance"), first, second]))["tolerance"] == 0.04
    assert values(finding(NEARLY, "distance", rules=[part("distance"), second, first]))["tolerance"] == 0.01


def test_an_amendments_outcomes_come_first_and_the_rules_own_remain(tmp_path):
    text = "amends: distance\nsource: H\noutcomes: [{when: DIST > 80 and waiver, verdict: fail, message: too far}]"
    packs = [part("distance"), house(tmp_path, text)]
    assert [finding(path_filing(waiver=each), "distance", rules=packs).verdict for each in (True, False)] == [
        "fail",
        "pass",
    ]


def test_amended_rows_win_only_where_and_when_they_fit(tmp_path):
    packs = [base := part(*FEES), house(tmp_path, DEARER + "from: 2024-01-01\n")]

    def fee(**fields):
        return finding(fee_filing(**fields), "fee_amount", rules=packs).values["application_fee"]

    assert (fee(purpose="sta").value, "as amended by Notice 7" in fee(purpose="sta").citation) == ("155.00", True)
    assert (fee().value, "Notice" in fee().citation) == ("105.00", False)
    assert fee(purpose="sta", filed_on="2023-12-31").value == "150.00"
    assert linted_over(*packs) == []
    assert values(finding(fee_filing(), "fee_amount", rules=packs))["schedule"] == "2023-03-02"
    assert {each[1:] for each in changes(packs, base)} == {("changed", "155", "150")}
    assert {each[1:] for each in changes(base, packs)} == {("changed", "150", "155")}


def test_an_amended_row_keeps_the_cells_that_it_does_not_give(tmp_path):
    packs = [part(*FEES), house(tmp_path, DEARER.replace("category: site_based", "item: marine_coast"))]
    sta = fee_filing(purpose="sta", filed_on="2012-03-15", payment={"amount": 155, "code": "PCMM"})
    assert [finding(sta, check, rules=packs).verdict for check in ("fee_amount", "fee_code")] == ["pass", "pass"]


def test_a_later_packs_edition_wins_over_an_earlier_packs_amendment(tmp_path):
    edition = "edition_of: application_fees\nfrom: 2024-02-01\nsource: Notice 9\nrows: [{purpose: sta, fee: 10}]"
    packs = [part(*FEES), house(tmp_path, DEARER), house(tmp_path, edition, "later")]
    fee = finding(fee_filing(purpose="sta"), "fee_amount", rules=packs).values["application_fee"]
    assert (fee.value, "Notice 9" in fee.citation) == ("10.00", True)


def test_amendments_of_one_pack_that_clash_settle_nothing(tmp_path):
    packs = [part(*FEES), house(tmp_path, f"{DEARER}---\n{DEARER.replace('155', '150')}")]
    assert finding(fee_filing(purpose="sta"), "fee_amount", rules=packs).verdict == "undetermined"
    assert "overlaps the one on line 3" in linted_over(*packs)[0][3]


def test_a_second_pack_adds_to_the_first_on_the_command_line(tmp_path):
    source = write(tmp_path / "a.json", json.dumps(path_filing(80)))
    options = ["--rules", part("distance"), "--rules", house(tmp_path, OWN_RULE)]
    report = json.loads(cli("check", source, *options, "--format", "json").stdout)
    failed = {each["check"]: each["citation"] for each in report["filings"][0]["findings"] if each["verdict"] == "fail"}
    assert failed == {"distance": "47 CFR § 1.958(g)", "named": "House manual, chapter 2"}
    assert '<span class="cite">House manual' in cli("check", source, *options, "--format", "html").stdout


def test_a_replaced_rule_is_announced_and_an_unchanged_copy_is_not(tmp_path):
    same = editable_part(tmp_path / "same", "distance", *FEES)
    assert cfrcheck.check(NEARLY, rules=[part("distance", *FEES), same]).warnings == []
    copy = editable_part(tmp_path / "copy", "distance")
    edit(copy, "1.958-distance.yaml", "formula: 0.055", "formula: 0.01")
    report = cfrcheck.check(NEARLY, rules=[part("distance"), copy], only="distance")
    (found,) = report.filings[0].findings
    assert ["takes the place of `distance`" in each for each in report.warnings] == [True]
    assert (found.verdict, "of pack 2" in found.values["tolerance"].amended_by) == ("review", True)


def test_a_fault_that_an_amendment_causes_elsewhere_names_it(tmp_path):
    assert "a.yaml:1" in linted(part("distance"), house(tmp_path, TIGHTER.replace("{formula: 0.01}", "null")))[0][3]


def test_an_outcome_that_is_never_reached_is_announced(tmp_path):
    slip = house(tmp_path, OWN_RULE.replace("when: given(applicant.name), ", ""))
    assert "never reached" in cfrcheck.check(NEARLY, rules=slip).warnings[0]


@pytest.mark.parametrize("change", ["applies: 'false'", "repealed: true", "outcomes: [{when: waiver, verdict: none}]"])
def test_switching_a_check_off_is_announced(tmp_path, change):
    off = house(tmp_path, f"amends: distance\nsource: H\n{change}")
    assert (
        "changes which filings `distance` checks" in cfrcheck.check(NEARLY, rules=[part("distance"), off]).warnings[0]
    )


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        (TIGHTER.replace("tolerance", "tolerence"), 5, "Did you mean `tolerance`"),
        (TIGHTER.replace("distance", "distanse"), 2, "Did you mean `distance`"),
        (TIGHTER.replace("0.01", "DSIT"), 5, "Did you mean `DIST`"),
        (TIGHTER.replace("source: House policy 4\n", ""), 1, "lacks `source`"),
        (TIGHTER.replace("distance", "services"), 4, "is a table"),
        (f"{TIGHTER}---\n{TIGHTER}", 11, "amends `tolerance` too"),
        ("amends: distance\nsource: H\n", 1, "something to change"),
        (DEARER.replace("fee: 155", "fe: 155"), 3, "Did you mean `fee`"),
    ],
)
def test_a_bad_amendment_is_placed_in_its_own_file(tmp_path, text, line, says):
    ((level, file, at, message),) = linted(part("distance", "application_fees"), house(tmp_path, text))
    assert (level, file, at, says in message) == ("error", "a.yaml", line, True)


def test_an_amendment_with_nothing_under_it_says_what_to_name(tmp_path):
    with pytest.raises(cfrcheck.CfrcheckError, match="--rules built-in --rules DIR"):
        cfrcheck.check(NEARLY, rules=house(tmp_path, TIGHTER))


def test_a_trail_keeps_the_layers_in_order(tmp_path):
    source, folder = write(tmp_path / "a.json", json.dumps(NEARLY)), house(tmp_path, TIGHTER)
    assert cli("check", source, "--rules", "built-in", "--rules", folder, "--audit", tmp_path / "trail").returncode == 3
    (folder / "a.yaml").unlink()
    assert cli("audit", "replay", tmp_path / "trail").stdout == "Record 1: the same findings\n"
    assert "amended by House policy 4" in " ".join(cli("audit", "show", tmp_path / "trail", 1).stdout.split())


def test_the_tools_take_layers(tmp_path):
    example = f"examples: [{{given: {json.dumps(NEARLY)}, expect: {{verdict: pass}}}}]\n"
    options = ["--rules", part("distance"), "--rules", house(tmp_path, TIGHTER + example)]
    tested = cli("rules", "test", "distance", *options).stdout
    assert ("a.yaml:6" in tested, tested.endswith(" 1 failed\n")) == (True, True)
    assert "amended by House policy 4" in cli("rules", "show", "distance", *options).stdout
    assert "0.055 → 0.01" in cli("rules", "diff", part("distance"), options[-1]).stdout
    cli("rules", "export", tmp_path / "out", *options)
    assert finding(NEARLY, "distance", rules=sorted((tmp_path / "out").iterdir())).verdict == "review"


def test_impact_of_a_check_that_only_one_side_has(tmp_path):
    source, both = (
        write(tmp_path / "a.json", json.dumps(path_filing())),
        f"{part('distance')}+{house(tmp_path, OWN_RULE)}",
    )
    assert "named: none → fail" in cli("rules", "impact", part("distance"), both, source, "--only", "named").stdout
    assert "named: fail → none" in cli("rules", "impact", both, part("distance"), source, "--only", "named").stdout
    assert "Did you mean `named`" in cli("rules", "impact", part("distance"), both, source, "--only", "nameed").stderr


def test_linked_folders_are_read_and_a_loop_of_them_ends(tmp_path):
    folder = house(tmp_path, TIGHTER)
    (folder / "linked").symlink_to(house(tmp_path, OWN_RULE, "elsewhere"))
    (folder / "loop").symlink_to(folder)
    assert finding(NEARLY, "named", rules=[part("distance"), folder]).verdict == "fail"
    (folder / "gone").symlink_to(tmp_path / "nowhere")
    with pytest.raises(cfrcheck.CfrcheckError, match="leads nowhere"):
        cfrcheck.check(NEARLY, rules=[part("distance"), folder])


@pytest.mark.parametrize(
    ("name", "level"),
    [
        ("b.yaml.txt", "warning"),
        ("b.yam", "warning"),
        ("b.json", "warning"),
        ("b.csv", "warning"),
        ("b.xlsx", "warning"),
        ("b.yaml.bak", "info"),
        (".b.yaml", "info"),
        (".hidden/b.yaml", "info"),
        ("README.md", None),
    ],
)
def test_a_file_that_is_not_read_is_named(tmp_path, name, level):
    folder = house(tmp_path, OWN_RULE)
    write(folder / name, OWN_RULE)
    assert [each[:2] for each in linted(folder)] == [(level, name.partition("/")[0])] * bool(level)
    assert len(cfrcheck.check(NEARLY, rules=folder).warnings) == (level == "warning")
