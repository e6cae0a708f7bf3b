import pytest

from cfrcheck.ecfr.text import parse_sections, read_sections
from cfrcheck.support.errors import CfrcheckError
from helpers import REFERENCE, needs_reference


def section(body):
    return parse_sections(f'<DIV8 N="9.1" TYPE="SECTION"><HEAD>§ 9.1 Power.</HEAD>{body}</DIV8>'.encode(), "t.xml")[0]


def labels(*openings):
    return " ".join(
        each.label for each in section("".join(f"<P>{each} Words.</P>" for each in openings)).paragraphs[1:]
    )


@pytest.mark.parametrize(
    ("openings", "expected"),
    [
        (["(h)", "(1)", "(2)", "(i)", "(ii)", "(i)"], "(h) (h)(1) (h)(2) (h)(2)(i) (h)(2)(ii) (i)"),
        (["(h)", "(1)", "(2)", "(i)", "(1)", "(2)"], "(h) (h)(1) (h)(2) (i) (i)(1) (i)(2)"),
        (["(h)", "(1)", "(2)", "(i)"], "(h) (h)(1) (h)(2) (i)"),
        (["(a)(1)", "(2)", "(b)"], "(a) (a)(1) (a)(2) (b)"),
        (["(a) <I>Ships</I>—(1) <I>At sea.</I> (i)", "(ii)"], "(a) (a)(1) (a)(1)(i) (a)(1)(ii)"),
        (["(a)(1)(i)(A)", "(<I>1</I>)", "(B)"], "(a) (a)(1) (a)(1)(i) (a)(1)(i)(A) (a)(1)(i)(A)(1) (a)(1)(i)(B)"),
        (["(a)-(b)", "(c)", "(Ships)"], "(a) (b) (c)"),
    ],
)
def test_designations_are_placed_by_their_neighbors(openings, expected):
    assert labels(*openings) == expected


def test_a_paragraph_keeps_what_follows_it():
    found = section(
        "<XREF>Link to an amendment.</XREF><P>(a) <I>Below 30 MHz.</I> At most 50W<SU>1 2</SU></P>"
        "<EXTRACT><FP-1>Day—8W</FP-1><FTNT><P><SU>1</SU> Or 4 W.</P></FTNT></EXTRACT><img src='a.gif'/>"
        "<DIV><TABLE><THEAD><TR><TH colspan='2'>kHz</TH></TR></THEAD><TBODY><TR><TD rowspan='2'>1</TD><TD>2</TD></TR>"
        "<TR><TD>3</TD></TR></TBODY></TABLE></DIV><CITA>[51 FR 31213]</CITA>"
    )
    [paragraph] = found.under(("a",))
    assert (paragraph.heading, paragraph.text) == ("Below 30 MHz.", "At most 50W¹ ²")
    assert paragraph.lines()[1:] == ["Day—8W", "kHz | kHz", "1 | 2", "1 | 3", "[image a.gif]", "¹ Or 4 W."]
    assert (found.notices, found.history) == (["Link to an amendment."], "[51 FR 31213]")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'<!DOCTYPE a [<!ENTITY b "c">]><DIV8>&b;</DIV8>', "DOCTYPE"),
        (b"<!DOCTYPE html><html></html>", "web page"),
        (b'{"error": "No matching content found."}', "not XML"),
        (b'<DIV8 N="9.1"><P>(a) Cut sho', "damaged"),
        (b'<?xml version="1.0" encoding="nonesuch"?><a/>', "encoding"),
        (b"<a>" * 40, "deeper than the limit"),
        (
            b'<DIV8><TABLE><TR><TD colspan="99" rowspan="99">1 2 3</TD></TR>' + b"<TR/>" * 99 + b"</TABLE></DIV8>",
            "merged",
        ),
        (b"<a/>", "no section"),
    ],
)
def test_a_wrong_file_is_named(data, cause):
    with pytest.raises(CfrcheckError, match=f"t.xml.*{cause}"):
        parse_sections(data, "t.xml")


@needs_reference
def test_part_80():
    sections = {each.number: each for each in read_sections(REFERENCE / "ecfr/full_title-47_part-80_2024-11-14.xml")}
    power = sections["80.215"]
    assert (len(sections), power.title) == (369, "47")
    assert [each.label for each in power.under(("i",))] == ["(i)", "(i)(1)", "(i)(2)"]
    assert power.under(("c", "1"))[0].extracts[0] == "156-162 MHz-50W ¹ ² ¹³"
