"""Reads .ods. Calamine would make room for every repeated cell, and gives no merges, errors or formats."""

import zipfile
from collections.abc import Callable
from xml.etree.ElementTree import TreeBuilder

from ...support.safe_xml import xml_parser
from .ods_styles import Styles
from .ods_table import PARAGRAPH, Attributes, Table, count_of
from .sheet import Room, Sheet
from .xml_parts import feed, read_tree, refuse_doctype

_CELLS = ("table:table-cell", "table:covered-table-cell")
_NO_CELL_TEXT = (
    "office:annotation",
    "table:detective",
    "table:cell-range-source",
    "table:shapes",
    "table:dde-links",
    "draw:",
)
_SPACES = 20  # a longer run of them means no more


class _Content:
    """Follows content.xml. For speed, the end of an element is handled only where it matters."""

    def __init__(self, styles: Styles, wanted: Callable[[str], bool]) -> None:
        self.styles, self.wanted, self.room = styles, wanted, Room()
        self.sheets: list[Sheet] = []
        self.table: Table | None = None
        self.cell: Attributes | None = None
        self.text: list[str] = []
        self.parser = xml_parser(refuse_doctype)
        self._follow_cells()

    def _follow_cells(self) -> None:
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, None
        self.parser.CharacterDataHandler = self.text.append

    def _set_aside(self, tag: str, attributes: Attributes) -> None:
        """Takes an element whole, so that none of it is read as a cell's text, and keeps any styles in it."""
        builder, depth = TreeBuilder(), 0

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal depth
            depth += 1
            builder.start(tag, attributes)

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            builder.end(tag)
            if not depth:
                if tag == "office:automatic-styles":
                    self.styles.add(builder.close())
                self._follow_cells()

        self.parser.StartElementHandler, self.parser.EndElementHandler = start, end
        self.parser.CharacterDataHandler = builder.data
        start(tag, attributes)

    def _end_cell(self, following: Attributes | None = None) -> None:
        if self.table and self.cell is not None:
            self.table.add_cell(self.cell, "".join(self.text))
        self.cell = following
        self.text.clear()

    def end_table(self) -> None:
        self._end_cell()
        if self.table and self.table.runs:
            self.sheets.append(self.table.finished(self.room))

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag == "text:p":
            self.text.append(PARAGRAPH)
        elif tag in _CELLS:
            self._end_cell(attributes)
        elif tag == "table:table-row" and self.table:
            self._end_cell()
            self.table.add_row(attributes)
        elif tag == "table:table-column" and self.table:
            self.table.add_column(attributes)
        elif tag in ("text:s", "text:tab", "text:line-break"):
            self.text.append("\n" if tag == "text:line-break" else " " * min(count_of(attributes, "text:c"), _SPACES))
        elif tag == "table:table":
            self.end_table()
            name = attributes.get("table:name", "")
            hidden = self.styles.hides_sheet(attributes.get("table:style-name", ""))
            self.table = Table(Sheet(name, hidden), self.styles) if self.wanted(name) else None
        elif tag == "office:automatic-styles" or tag.startswith(_NO_CELL_TEXT):
            self._set_aside(tag, attributes)
        elif not tag.startswith("text:"):
            self._end_cell()


def read_ods(archive: zipfile.ZipFile, wanted: Callable[[str], bool]) -> list[Sheet]:
    styles = Styles()
    styles.add(read_tree(archive, "styles.xml"))
    content = _Content(styles, wanted)
    feed(content.parser, archive, "content.xml")
    content.end_table()
    return content.sheets
