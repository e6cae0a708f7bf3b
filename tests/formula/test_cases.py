import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import changes, explained, filing, finding, findings, linted, small_pack, values

MOST = """
r:
  unit: W
  cases:
    - {when: frequency_mhz < 300, then: 10, cite: (c), because: it is a VHF channel}
    - {when: output_w > 99, then: 10, because: it is a strong one}
    - {then: 40, cite: (d), because: it is a UHF channel}
"""


def radio(**fields):
    return filing(transmitters=[{"erp_w": 1} | fields])


@pytest.fixture
def most(tmp_path):
    return small_pack(tmp_path / "most", MOST, for_each="transmitter")


@pytest.mark.parametrize(
    ("fields", "value", "paragraph", "reason"),
    [
        ({"frequency_mhz": 150}, 10, "(c)", "it is a VHF channel"),
        ({"frequency_mhz": 450, "output_w": 5}, 40, "(d)", "it is a UHF channel"),
        ({"output_w": 100}, 10, "", "it is a strong one"),
    ],
)
def test_the_case_gives_the_value_citation_and_reason(most, tmp_path, fields, value, paragraph, reason):
    found = finding(radio(**fields), "t", rules=most).values["r"]
    assert (found.value, found.citation) == (value, f"House rules § 4{paragraph}")
    text = explained(radio(**fields), tmp_path, "--rules", most)
    assert (reason in text, text.count("it is a")) == (True, 1)


def test_every_fact_that_could_settle_it_is_asked_for(most):
    found = finding(radio(), "t", rules=most)
    assert found.verdict == "undetermined"
    assert "`frequency_mhz`" in found.message
    assert "`output_w`" in found.message


def test_the_last_case_does_not_speak_for_one_that_may_hold(tmp_path):
    pack = small_pack(tmp_path / "p", MOST.replace("then: 40", "then: 10"), for_each="transmitter")
    found = finding(radio(), "t", rules=pack).values["r"]
    assert (found.value, found.citation) == (10, "House rules § 4")
    text = explained(radio(), tmp_path, "--rules", pack)
    assert ("each case that could hold gives this" in text, "UHF" in text) == (True, False)


@settings(max_examples=15)
@given(st.lists(st.integers(0, 1), min_size=4, max_size=4))
def test_it_answers_exactly_when_every_way_of_filling_the_gaps_agrees(tmp_path_factory, results):
    flags = ("major", "electronic", "auctioned")
    cases = [f"{{when: {flag}, then: {result}}}" for flag, result in zip(flags, results, strict=False)]
    steps = f"r: {{unit: count, cases: [{', '.join(cases)}, {{then: {results[-1]}}}]}}"
    rows = list(itertools.product((True, False, None), repeat=3))
    pack = small_pack(tmp_path_factory.mktemp("cases"), steps)
    found = findings([filing(**dict(zip(flags, row, strict=True))) for row in rows], "t", rules=pack)
    for row, each in zip(rows, found, strict=True):
        fillings = itertools.product(*((True, False) if flag is None else (flag,) for flag in row))
        possible = {results[[*filled, True].index(True)] for filled in fillings}
        assert values(each).get("r") == (possible.pop() if len(possible) == 1 else None)


def test_other_steps_read_the_citation_and_reason(tmp_path):
    steps = MOST.replace("r:", "most:", 1) + 'r: {cite: "{most.citation}", unit: text, text: "{most.because}"}'
    pack = small_pack(tmp_path, steps, for_each="transmitter")
    found = finding(radio(frequency_mhz=150), "t", rules=pack).values["r"]
    assert (found.value, found.citation) == ("it is a VHF channel", "House rules § 4(c)")


def test_with_no_case_that_holds_it_is_undetermined_and_lint_warns(tmp_path):
    pack = small_pack(tmp_path, "r: {unit: count, cases: [{when: waiver, then: 1}]}")
    assert "no case of House rules § 4" in finding(filing(), "t", rules=pack).message
    assert [level for level, *_ in linted(pack)] == ["warning"]


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("{when: output_w > 99, then", "{then", 16, "never reached"),
        ("output_w > 99", "frequency_mhz < 300", 15, "never reached"),
        ("then: 40", "then: frequency_mhz", 16, "must be W"),
        ("then: 40, ", "", 16, "`then` or `text`"),
        ("when: output_w > 99", "when: output_w", 15, "must be yes/no"),
        ("cite: (d)", 'cite: "{r.citation}"', 16, "circle"),
        ("a UHF channel", "a UHF channel, mostly", 16, "holds a comma"),
    ],
)
def test_lint_places_a_bad_case(tmp_path, old, new, line, says):
    ((level, _, at, text),) = linted(small_pack(tmp_path, MOST.replace(old, new), for_each="transmitter"))
    assert (level, at, says in text) == ("error", line, True)


def test_diff_names_the_case_and_sees_through_a_rewriting(most, tmp_path):
    def changed(steps):
        return changes(most, small_pack(tmp_path / "new", steps, for_each="transmitter"))

    assert changed(MOST.replace("then: 40", "then: 45")) == [("step r, case 3", "changed", "40", "45")]
    assert changed(MOST.replace("(d)", "(e)")) == [("step r, case 3, citation", "changed", "(d)", "(e)")]
    assert [kind for _, kind, *_ in changed(MOST.replace("UHF", "high"))] == ["reworded"]
    plain = "r: {cite: (c), unit: W, formula: 10 if frequency_mhz < 300 else 10 if output_w > 99 else 40}"
    assert changed(plain)[0][:2] == ("step r", "rewritten")
