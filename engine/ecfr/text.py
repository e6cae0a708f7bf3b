"""The eCFR's XML as sections and numbered paragraphs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ..support import limits
from ..support.files import read_within
from .markup import ITALIC_END, ITALIC_START, parse_xml, plain, with_italics, without_italics, wrong_file
from .numbering import is_designation, paths_of
from .references import ParagraphPath, as_label

_MARK = rf"\({ITALIC_START}?(\w{{1,7}}){ITALIC_END}?\)"
_OPENING = re.compile(rf"[ —{ITALIC_START}]*{_MARK}(?: ?(?:[-–]|through) ?{_MARK})?")
_HEADING = re.compile(rf" ?{ITALIC_START}([^{ITALIC_END}]*){ITALIC_END}[.:—]?")
_PLAIN_HEADING = re.compile(r" ([^.:—(]{1,120}[.:—]) ?(?=\((?:1|i|A)\) )")
_TITLE = re.compile(r"title-(\d+)")
_WIDEST_SPAN = 100


class Grid(NamedTuple):
    """A table. A cell that spans columns or rows is repeated in each."""

    caption: str
    head: list[list[str]]
    rows: list[list[str]]
    notes: list[str]

    @property
    def characters(self) -> int:
        return sum(len(cell) for row in (*self.head, *self.rows) for cell in row)

    def lines(self) -> list[str]:
        rows = (" | ".join(row) for row in (*self.head, *self.rows))
        return [line for line in (self.caption, *rows, *self.notes) if line]


@dataclass
class Paragraph:
    """A paragraph's own words and what follows them, up to the next designation."""

    path: ParagraphPath = ()  # ("h", "5"), or () for what precedes the first designation
    heading: str = ""  # a run-in heading
    text: str = ""
    extracts: list[str] = field(default_factory=list)  # with notes, and paragraphs that have no designation
    footnotes: list[str] = field(default_factory=list)
    tables: list[Grid] = field(default_factory=list)
    images: list[str] = field(default_factory=list)

    @property
    def label(self) -> str:
        return as_label(self.path)

    def lines(self) -> list[str]:
        """All of it but the label, for reading or comparing."""
        tables = (line for table in self.tables for line in table.lines())
        images = (f"[image {source}]" for source in self.images)
        lines = (f"{self.heading} {self.text}".strip(), *self.extracts, *tables, *images, *self.footnotes)
        return [line for line in lines if line]


class Section(NamedTuple):
    title: str  # "47", or "" if the file does not say
    number: str  # "80.215"
    heading: str
    paragraphs: list[Paragraph]  # in order. A path repeats where the numbering starts again, as among definitions.
    notices: list[str]  # of amendments that are published but not yet in the text
    history: str

    def under(self, path: ParagraphPath) -> list[Paragraph]:
        """A paragraph and those below it. There are none if it does not exist."""
        return [each for each in self.paragraphs if each.path[: len(path)] == path]


def _span(cell: Element, name: str) -> int:
    written = cell.get(name, "")
    return min(max(int(written), 1), _WIDEST_SPAN) if re.fullmatch("[0-9]{1,6}", written) else 1


def _rows(elements: list[Element]) -> list[list[str]]:
    rows = []
    from_above: dict[int, tuple[str, int]] = {}  # by column: a cell's text, and how many more rows it spans
    for element in elements:
        cells, column = dict(from_above), 0
        for cell in element:
            while column in cells:
                column += 1
            spanned = range(column, min(column + _span(cell, "colspan"), _WIDEST_SPAN))
            cells |= dict.fromkeys(spanned, (plain(cell), _span(cell, "rowspan")))
        rows.append([cells.get(at, ("", 0))[0] for at in range(max(cells, default=-1) + 1)])
        from_above = {at: (text, left - 1) for at, (text, left) in cells.items() if left > 1}
    return rows


def _grid(table: Element) -> Grid:
    head, body = table.findall("THEAD/TR"), [*table.findall("TBODY/TR"), *table.findall("TR")]
    return Grid(plain(table.find("CAPTION")), _rows(head), _rows(body), [*map(plain, table.findall("TFOOT/TR"))])


def _attach(element: Element, paragraph: Paragraph) -> None:
    if element.tag == "TABLE":
        paragraph.tables.append(_grid(element))
    elif element.tag == "FTNT":
        paragraph.footnotes.append(plain(element))
    elif element.tag in ("DIV", "EXTRACT", "NOTE", "EXAMPLE"):
        for child in element:
            _attach(child, paragraph)
    elif text := plain(element):
        paragraph.extracts.append(text)


def _openings(text: str) -> Iterator[tuple[str, Paragraph]]:
    """Each designation that opens the text, as in `(a)(1)` or `(b) Heading. (1)`, with what belongs to it."""
    opening = _OPENING.match(text)
    while opening and is_designation(opening[1]):
        heading = _HEADING.match(text, opening.end()) or _PLAIN_HEADING.match(text, opening.end())
        end = (heading or opening).end()
        following = _OPENING.match(text, end)
        following = following if following and is_designation(following[1]) else None
        words = "" if following else without_italics(text[end:])
        for mark in filter(is_designation, opening.groups("")):  # both ends of `(c)-(e) [Reserved]`
            yield mark, Paragraph(heading=without_italics(heading[0]) if heading else "", text=words)
        opening = following


def _section(element: Element, title: str) -> Section:
    paragraphs, marks = [Paragraph()], []
    for child in element:
        if child.tag in ("HEAD", "CITA", "XREF", "EDNOTE", "SECAUTH", "APPRO"):
            continue
        openings = list(_openings(with_italics(child))) if child.tag in ("P", "FP") else []
        marks += [mark for mark, _ in openings]
        paragraphs += [paragraph for _, paragraph in openings]
        if not openings:
            _attach(child, paragraphs[-1])
        paragraphs[-1].images += [each.get("src") or plain(each) for each in child.iter() if each.tag in ("img", "GID")]
    for paragraph, path in zip(paragraphs[1:], paths_of(marks), strict=True):
        paragraph.path = path
    named = _TITLE.search(element.get("hierarchy_metadata", ""))
    return Section(
        named[1] if named else title,
        element.get("N", "").strip("§ \N{THIN SPACE}"),
        plain(element.find("HEAD")),
        paragraphs,
        [plain(each) for each in element.iter("XREF")],
        plain(element.find("CITA")),
    )


def parse_sections(data: bytes, file: str) -> list[Section]:
    """The sections of a title, a part or one section. `file` names the text in messages."""
    root = parse_xml(data, file)
    title = next((each.get("N", "") for each in root.iter("DIV1")), "")
    sections = [_section(each, title) for each in root.iter("DIV8")]
    if not sections:
        raise wrong_file("it holds no section of the CFR", file)
    tables = (table for section in sections for paragraph in section.paragraphs for table in paragraph.tables)
    if sum(table.characters for table in tables) > limits.REGULATION_SPAN_GROWTH * len(data):
        cause = (
            f"its merged cells repeat their text to over the limit of {limits.REGULATION_SPAN_GROWTH} times its size"
        )
        raise wrong_file(cause, file)
    return sections


def read_sections(path: Path) -> list[Section]:
    return parse_sections(read_within(path, limits.REGULATION_BYTES), str(path))
