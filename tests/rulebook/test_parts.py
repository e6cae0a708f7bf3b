"""An edit redoes only the parts of a pack that rest on it, and the result is what an empty cache would give."""

import pytest

from cfrcheck.authoring.export import export
from cfrcheck.rulebook import stored
from cfrcheck.rulebook.build import build_pack
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.rulebook.resolve import Resolver
from helpers import edit, write

RULE = """\
# yaml-language-server: $schema=../schemas/rule.json
id: {}
title: T
citation: House rules § 4
for_each: {}
versions:
  - from: 2000-01-01
    source: a test
    outcomes: [{{verdict: info, message: "{{r}}"}}]
    steps:
      r: {{cite: (a), unit: m, formula: '{}'}}
"""
TABLE = "id: {}\ntitle: T\ncitation: House rules § 5\n"
FILES = {
    "fields.yaml": "fields:\n  filing:\n    height_m: {unit: m, description: Its height}\n",
    "inner.yaml": RULE.format("inner", "filing", "height_m + max(sizes.size)")
    + "      s: {cite: (b), unit: m, formula: 2}",
    "middle.yaml": RULE.format("middle", "filing", 'inner.r + widths(color="red").width'),
    "outer.yaml": RULE.format("outer", "filing", "middle.r + inner.s"),
    "apart.yaml": RULE.format("apart", "site", "inner.s"),
    "sizes.yaml": TABLE.format("sizes") + "columns: {size: {unit: m}}\nrows_from: sizes.csv",
    "sizes.csv": "size\n7\n",
    "colors.yaml": TABLE.format("colors")
    + "names: [name]\nkeys: {code: {unit: text}}\ncolumns: {name: {unit: text}}\nrows: [{code: red, name: Red}]",
    "widths.yaml": TABLE.format("widths")
    + "keys: {color: {unit: text, codes: colors}}\ncolumns: {width: {unit: m}}\nrows: [{color: red, width: 1}]",
}


@pytest.fixture
def house(tmp_path, monkeypatch):
    monkeypatch.setenv("CFRCHECK_CACHE", str(tmp_path / "cache"))
    for name, text in FILES.items():
        write(tmp_path / "house" / name, text)
    assert not build_pack(read_source(tmp_path / "house"))[1]
    return tmp_path / "house"


def built(*packs):
    pack, faults = build_pack(read_source(packs))
    return pack, [str(fault) for fault in faults]


def assert_as_from_nothing(monkeypatch, *packs):
    from_parts = built(*packs)
    monkeypatch.setattr(stored.disk, "recall", lambda *_: None)
    assert from_parts == built(*packs)


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("sizes.csv", "7", "8"),
        ("sizes.yaml", "unit: m", "unit: km"),
        ("inner.yaml", "unit: m, formula: 2", "unit: km, formula: 2"),
        ("inner.yaml", "formula: 2", "formula: outer.r"),
        ("inner.yaml", "id: inner", "id: other"),
        ("outer.yaml", " + inner.s", ""),
        ("colors.yaml", "code: red", "code: blue"),
        ("fields.yaml", "unit: m", "unit: km"),
    ],
)
def test_an_edit_reaches_all_that_rests_on_it(house, monkeypatch, file, old, new):
    before = built(house)
    edit(house, file, old, new)
    assert built(house)[0]._replace(digest="") != before[0]._replace(digest="")
    assert_as_from_nothing(monkeypatch, house)


@pytest.mark.parametrize(
    "overlay",
    [
        "amends: inner\nsource: Policy 1\nsteps: {s: {formula: 3}}",
        "amends: widths\nsource: Policy 2\nrows: [{color: red, width: 2}]",
        RULE.format("inner", "filing", "1"),
        RULE.format("inner", "site", "1"),
        TABLE.format("height_m") + "columns: {size: {unit: m}}\nrows: [{size: 1}]",
    ],
)
def test_an_overlay_reaches_all_that_rests_on_it(house, tmp_path, monkeypatch, overlay):
    assert_as_from_nothing(monkeypatch, house, write(tmp_path / "over/a.yaml", overlay).parent)


@pytest.fixture
def checked(house, monkeypatch):
    """The ids of the rules that are checked once the house pack is in the cache."""
    ids, check = [], Resolver.rule
    monkeypatch.setattr(Resolver, "rule", lambda self, rule: ids.append(rule["id"]) or check(self, rule))
    return ids


def test_an_overlay_checks_only_the_rules_that_rest_on_what_it_changes(house, tmp_path, checked):
    overlay = write(tmp_path / "over/a.yaml", "amends: widths\nsource: Policy 2\nrows: [{color: red, width: 2}]")
    assert not built(house, overlay.parent)[1]
    assert checked == ["middle", "outer"]


def test_an_exported_copy_is_not_checked_again(house, tmp_path, checked):
    export(read_source(house), tmp_path / "copy")
    assert (tmp_path / "copy/outer.yaml").read_text() != FILES["outer.yaml"]
    assert not built(tmp_path / "copy")[1]
    assert not checked


def test_a_long_chain_is_no_fault_because_its_lower_rules_came_from_the_cache(tmp_path):
    def rule(number, formula):
        write(tmp_path / f"{number}.yaml", RULE.format(f"rule_{number}", "filing", formula))

    rule(0, "1")
    for number in range(1, 46):
        rule(number, f"rule_{number - 1}.r")
    assert not built(tmp_path)[1]
    rule(45, "rule_44.r + 1")
    assert not built(tmp_path)[1]
