"""An edit redoes only the parts of a pack that rest on it, and the result is what an empty cache would give."""

import pytest

from cfrcheck.rulebook import stored
from cfrcheck.rulebook.build import build_pack
from cfrcheck.rulebook.load import load_pack
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.rulebook.resolve import Resolver
from helpers import edit, write

RULE = """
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
def house(tmp_path):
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


def test_an_overlay_on_the_built_in_pack_checks_only_the_rules_that_it_touches(tmp_path, monkeypatch):
    load_pack()
    checked, check = [], Resolver.rule
    monkeypatch.setattr(Resolver, "rule", lambda self, rule: checked.append(rule["id"]) or check(self, rule))
    write(tmp_path / "a.yaml", f"amends: distance\nsource: {tmp_path.name}\nsteps: {{tolerance: {{formula: 0.01}}}}")
    assert not built("built-in", tmp_path)[1]
    assert "distance" in checked
    assert "fee" not in checked


def test_a_long_chain_is_no_fault_because_its_lower_rules_came_from_the_cache(tmp_path):
    def rule(number, formula):
        write(tmp_path / f"{number}.yaml", RULE.format(f"rule_{number}", "filing", formula))

    rule(0, "1")
    for number in range(1, 46):
        rule(number, f"rule_{number - 1}.r")
    assert not built(tmp_path)[1]
    rule(45, "rule_44.r + 1")
    assert not built(tmp_path)[1]
