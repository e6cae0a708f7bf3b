from hypothesis import given
from hypothesis import strategies as st

from cfrcheck.ecfr.changes import changes_between, word_diff
from cfrcheck.ecfr.client import section_in
from ecfr_server import section_xml
from helpers import REFERENCE, needs_reference


def between(old, new):
    return changes_between(*(section_in(section_xml("17.7", *each).encode(), "17.7") for each in (old, new)))


def test_an_insertion_only_renumbers_what_follows():
    old = ["(a) Masts are lit.", "(b) Fees are due in 10 days.", "(c) Logs are kept."]
    new = ["(a) Masts are lit.", "(b) Paint is red.", "(c) Fees are due in 20 days.", "(d) Logs are kept."]
    assert [tuple(each) for each in between(old, new)] == [
        ("added", None, ("b",), [[("added", "Paint is red.")]]),
        (
            "changed",
            ("b",),
            ("c",),
            [[("same", "Fees are due in"), ("removed", "10"), ("added", "20"), ("same", "days.")]],
        ),
        ("renumbered", ("c",), ("d",), []),
    ]
    assert [each.kind for each in between(new, old)] == ["removed", "changed", "renumbered"]


def test_only_the_changed_row_of_a_table_is_given():
    table = "<TABLE><TR><TD>VHF</TD><TD>50</TD></TR><TR><TD>UHF</TD><TD>{}</TD></TR></TABLE>"
    (change,) = between(["(a) Limits:", table.format(5)], ["(a) Limits:", table.format(6)])
    assert change.lines == [[("same", "UHF |"), ("removed", "5"), ("added", "6")]]


@given(*[st.lists(st.sampled_from("abcd"), max_size=12)] * 2)
def test_a_word_diff_holds_both_texts(old, new):
    spans = word_diff(old, new)
    for text, other in ((old, "added"), (new, "removed")):
        assert " ".join(words for kind, words in spans if kind != other).split() == text


@given(*[st.lists(st.sampled_from(["Lit.", "Red paint.", "Red mast.", "Due."]), max_size=6)] * 2)
def test_there_is_a_change_just_when_the_texts_differ(old, new):
    numbered = ([f"({mark}) {text}" for mark, text in zip("abcdef", each, strict=False)] for each in (old, new))
    assert bool(between(*numbered)) == (old != new)


@needs_reference
def test_a_recorded_notice_of_amendment_is_no_change():
    old, new = (section_in(each.read_bytes(), "1194.1") for each in sorted(REFERENCE.glob("ecfr/full_title-36_*")))
    assert new.notices
    assert changes_between(old, new) == []
