"""The figures of a cited paragraph, by the line of a table or list that each stands in."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..values.measures import converts
from .markup import RAISED_DIGITS
from .printed import Printed, figures_in, unit_named
from .references import ParagraphPath
from .text import Grid, Paragraph, Section

_MARK = re.compile(f"[{RAISED_DIGITS}]+")
_MARK_DIGITS = str.maketrans(RAISED_DIGITS, "0123456789")
_DITTO = re.compile(r"\.* ?(?:do|ditto)\.?", re.IGNORECASE)
_SERIAL_HEADING = re.compile(r"(?:channel|item|line)(?: no\.| number| designator)?|no\.", re.IGNORECASE)


class Line(NamedTuple):
    text: str
    figures: list[Printed]
    code: str = ""  # a table row's first cell, such as a channel's number


class Passage(NamedTuple):
    prose: list[Line]  # what holds for every row
    rows: list[Line]  # of tables and lists, each with the footnotes that it marks
    headings: list[Line]  # which may bound a range or a condition, but give no value
    has_images: bool


def _marks(text: str) -> list[str]:
    return [mark.translate(_MARK_DIGITS) for mark in _MARK.findall(text)]


def _marked(notes: Iterable[str]) -> list[tuple[str, Line]]:
    """Each note with its number, or with its own text if it has none."""
    return [(_marks(note)[0] if _MARK.match(note) else note, _line(note)) for note in notes]


def _line(text: str) -> Line:
    return Line(text, figures_in(text))


def _bands(heading: str) -> Line:
    """A heading such as `150-174 MHz.` is often the only place that gives a paragraph's band."""
    return Line(heading, [each for each in figures_in(heading) if converts(each.unit, "Hz")])


def _cell(text: str, named: str, hinted: str = "") -> list[Printed]:
    def with_unit(figure: Printed) -> Printed:
        unit = named or hinted
        return figure._replace(unit=unit, text=f"{figure.text} {unit}".strip(), is_unit_sure=bool(named))

    return [each if each.unit else with_unit(each) for each in figures_in(text)]


def _list_lines(texts: list[str]) -> Iterator[Line]:
    """A line such as `Frequency Bands (kHz)` gives its unit to the figures below it."""
    unit = ""
    for text in texts:
        line = Line(text, _cell(text, unit)) if unit else _line(text)
        unit = unit if line.figures else unit_named(text)
        yield line


def _without_dittos(rows: list[list[str]]) -> Iterator[list[str]]:
    above: list[str] = []
    for row in filter(any, rows):
        above = [above[at] if _DITTO.fullmatch(cell) and at < len(above) else cell for at, cell in enumerate(row)]
        if any(above):
            yield above


class _Head:
    """What a table's caption and heading rows say of its columns."""

    def __init__(self, table: Grid) -> None:
        self.texts: dict[int, list[str]] = defaultdict(list)  # by column, from the lowest heading up
        for row in reversed(table.head):
            for at, text in enumerate(row):
                self.texts[at].append(text)
        self.units = {at: next(filter(None, map(unit_named, texts)), "") for at, texts in self.texts.items()}
        title = _bands(f"{table.caption} {' '.join(table.head[0]) if table.head else ''}")
        self.likely_unit = unit_named(table.caption) or next((each.unit for each in title.figures), "")
        # A column of channel or item numbers holds no figures.
        self.serial_columns = {
            at for at, texts in self.texts.items() if _SERIAL_HEADING.fullmatch(_MARK.sub("", texts[0]).strip())
        }

    def figures(self, at: int) -> list[Printed]:
        return _cell(" | ".join(self.texts[at]), self.units[at] or self.units[0]) if at in self.texts else []

    def cells(self, row: list[str], row_unit: str) -> dict[int, list[Printed]]:
        """The figures of a row below it, by column."""
        return {
            at: _cell(text, row_unit or self.units.get(at, ""), self.likely_unit)
            for at, text in enumerate(row)
            if at not in self.serial_columns
        }


def _table_lines(table: Grid) -> tuple[list[Line], list[Line]]:
    """Its rows, and its headings. A table that names a unit on each row has a record in each column too."""
    head, rows = _Head(table), list[Line]()
    group: list[Printed] = []  # those of a row that spans the table, which hold for the rows below it
    columns: dict[int, list[Printed]] = defaultdict(list)
    for row in _without_dittos(table.rows):
        row_unit = "" if figures_in(row[0]) else unit_named(row[0])
        cells = head.cells(row, row_unit)
        if len(row) > 1 and set(row[1:]) <= {"", row[0]}:
            group = cells.get(0, [])
        figures = [each for cell in cells.values() for each in cell]
        rows.append(Line(" | ".join(row), [*figures, *group], _MARK.sub("", row[0]).strip()))
        if row_unit:
            for at, cell in cells.items():
                columns[at] += cell
    for at, column in columns.items():
        figures = [*head.figures(at), *column]
        rows.append(Line(" | ".join(each.text for each in figures), figures))
    headings = [] if columns else [Line(texts[0], head.figures(at)) for at, texts in head.texts.items()]
    return rows, [_bands(table.caption), *headings]


def _with_notes(line: Line, notes: dict[str, Line]) -> Line:
    marked = (notes[mark].figures for mark in _marks(line.text) if mark in notes)
    return line._replace(figures=[*line.figures, *(each for figures in marked for each in figures)])


def _tables(section: Section, cited: list[Paragraph]) -> Iterator[Grid]:
    """A table may be printed further on than the paragraph that its caption names."""
    paths = {each.path for each in cited}
    captioned = re.compile(rf"to (?i:paragraph|§ ?{re.escape(section.number)}) ?{re.escape(cited[0].label)}")
    for paragraph in section.paragraphs:
        yield from (each for each in paragraph.tables if paragraph.path in paths or captioned.search(each.caption))


def passage_of(section: Section, path: ParagraphPath, notes_cited: tuple[str, ...] = ()) -> Passage | None:
    """None if the paragraph, or one of its numbered notes that is cited, does not exist."""
    cited = section.under(path)
    if not cited:
        return None
    own_notes = _marked(note for each in cited for note in each.footnotes)
    # Footnotes may be numbered afresh in each paragraph, so the passage's own come before the section's others.
    footnotes = dict(_marked(note for each in section.paragraphs for note in each.footnotes) + own_notes)
    above = [each for each in section.paragraphs if each.path != path and each.path == path[: len(each.path)]]
    prose = [_with_notes(_line(each.text), footnotes) for each in cited]
    rows = [_with_notes(line, footnotes) for each in cited for line in _list_lines(each.extracts)]
    headings = [_bands(each.heading) for each in (*above, *cited)]
    for table in _tables(section, cited):
        notes = dict(_marked(table.notes))
        lines, table_headings = _table_lines(table)
        rows += [_with_notes(line, footnotes | notes) for line in lines]
        headings += table_headings
        own_notes += notes.items()
        on_headings = _marks(" ".join([table.caption, *(cell for row in table.head for cell in row)]))
        prose += [note for mark, note in notes.items() if mark in on_headings or not mark.isdigit()]
    has_images = any(each.images for each in cited)
    numbered = {mark for mark, _ in own_notes if mark.isdigit()}
    if not notes_cited or not numbered:
        return Passage(prose, rows + [note for _, note in own_notes], headings, has_images)
    if not numbered.issuperset(notes_cited):
        return None
    # A note speaks of the rows that mark it, or of them all if a heading does.
    marking = [line for line in rows if set(notes_cited) & set(_marks(line.text))]
    return Passage([note for mark, note in own_notes if mark in notes_cited], marking or rows, headings, has_images)


def joined(passages: list[Passage]) -> Passage:
    return Passage(
        [line for each in passages for line in each.prose],
        [line for each in passages for line in each.rows],
        [line for each in passages for line in each.headings],
        any(each.has_images for each in passages),
    )
