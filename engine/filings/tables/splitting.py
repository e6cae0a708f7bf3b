"""Splits delimited text into rows. A broken row never swallows or shifts another."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ...rulebook.fields import COORDINATE_UNITS
from ...support.errors import CfrcheckError
from ...values.scalar import name_key
from ..convert import DAMAGED, NO_RESULT
from ..names import unit_within
from .grid import DAMAGED_ROW, SHORT, SOUND, TOTAL, Grid
from .header import Header

LINES_IN_ONE_ROW = 50
AS_TEXT = r'^="([^"]*)"$'  # the formula that keeps a spreadsheet from taking an id for a number
_FIGURE = re.compile(rf"[-$(\d.,) ]+(?:[A-Za-z]{{1,3}})?|{NO_RESULT}")

Record = tuple[int, list[str], bool]  # its line, its cells, and whether its quotes are closed


def _quoted_row(lines: Sequence[str], start: int, delimiter: str, width: int | None) -> tuple[list[str], int] | None:
    """The cells of the row at `start`, and how many lines it takes."""
    window = (line + "\n" for line in lines[start : start + LINES_IN_ONE_ROW])
    reader = csv.reader(window, delimiter=delimiter, strict=True, skipinitialspace=delimiter != "\t")
    try:
        cells = next(reader)
    except (csv.Error, StopIteration):
        return None
    if reader.line_num > 1 and width:
        # Two stray quotes can enclose whole rows, and those must not vanish into one cell.
        taken = [line for line in lines[start : start + reader.line_num] if line]
        if len(cells) != width or all(line.count(delimiter) >= width - 1 > 0 for line in taken):
            return None
    return cells, reader.line_num


def _loosely_quoted_row(line: str, delimiter: str) -> tuple[list[str], int] | None:
    """A row whose only fault is space around its quotes."""
    cells = [cell.strip() for cell in line.split(delimiter)]
    if not all(len(cell) > 1 and cell.endswith('"') for cell in cells if cell.startswith('"')):
        return None
    return [cell[1:-1].replace('""', '"') if cell.startswith('"') else cell for cell in cells], 1


def split_lines(
    lines: Sequence[str], delimiter: str, first_line: int = 1, width: int | None = None
) -> Iterator[Record]:
    at = 0
    while at < len(lines):
        line = lines[at]
        has_quote = '"' in line
        found = has_quote and (_quoted_row(lines, at, delimiter, width) or _loosely_quoted_row(line, delimiter))
        cells, taken = found or (line.split(delimiter), 1)
        yield first_line + at, cells, bool(found) or not has_quote
        at += taken


def _repeats_header(cells: list[str], header: Header, line: int) -> bool:
    at = header.id_column
    if len(cells) <= at or cells[at].lstrip("\ufeff").lower() != header.titles[at].lower():
        return False
    keys, titles = ([key for key in map(name_key, each) if key] for each in (cells, header.titles))
    if keys != titles and len(set(keys) & set(titles)) > 1:
        raise CfrcheckError(
            "a second header with other columns starts here",
            "Keep each table in a file or sheet of its own.",
            line=line,
        )
    return keys == titles


def _repeats_units(cells: list[str], header: Header, line: int) -> bool:
    """A later row of units must be the header's own, or the figures under it would be misread."""
    if any(cells[header.id_column :][:1]) or any(cell[:1].isdigit() for cell in cells):
        return False
    pairs = zip(cells, header.roles, strict=False)
    if not any(role and role.field and unit_within(f"({cell})", role.field) for cell, role in pairs):
        return False
    if [*filter(None, cells)] != [*filter(None, header.units)]:
        raise CfrcheckError("other units start here", "Keep each table in a file or sheet of its own.", line=line)
    return True


def _is_total(cells: list[str], header: Header) -> bool:
    """One cell says so, and the rest are figures, or the id of the filing that it sums."""
    pattern, at_id = header.vocabulary.total_pattern, header.id_column
    labels = [at for at, cell in enumerate(cells) if cell[:1].isalpha() and re.match(pattern, cell)] if pattern else []
    if not labels:
        return False
    is_bare = cells[labels[0]].casefold().rstrip(" :") in header.vocabulary.totals
    fields = {at: role.field for at, role in enumerate(header.roles) if role and role.field}
    not_summed = {at for at, field in fields.items() if field.kind in ("date", "text")}
    if not is_bare or labels[0] != at_id:  # `Total Wireless` may be a filing at a place
        not_summed |= {at for at, field in fields.items() if field.unit in COORDINATE_UNITS}
    spared = {labels[0], at_id} if is_bare else {labels[0]}
    others = [at for at, cell in enumerate(cells) if cell and at not in spared]
    return all(at != at_id and at not in not_summed and _FIGURE.fullmatch(cells[at]) for at in others)


def grid_of(records: Iterable[Record], header: Header, widest: int) -> Grid:
    """`widest` allows for a file whose every row ends in a spare separator."""
    width, rows, lines, flaws = len(header.titles), [], [], []
    needed = max(at for at, title in enumerate(header.titles) if title) + 1
    for line, cells, closed in records:
        cells = [re.sub(AS_TEXT, r"\1", cell).strip() if cell[:1] == "=" else cell for cell in map(str.strip, cells)]
        if not any(cells) or _repeats_header(cells, header, line) or _repeats_units(cells, header, line):
            continue
        flaw = SHORT if len(cells) < needed else SOUND
        if _is_total(cells, header):
            flaw = TOTAL
        elif not closed or len(cells) > widest or any(cells[width:]):
            # Only a first cell is certain to be in its place.
            certain_id = "" if header.id_column else cells[0]
            flaw, cells = DAMAGED_ROW, [DAMAGED] * width
            cells[header.id_column] = certain_id
        rows.append(cells[:width] + [""] * (width - len(cells)))
        lines.append(line)
        flaws.append(flaw)
    columns = [list(cells) for cells in zip(*rows, strict=True)] or [[] for _ in range(width)]
    return Grid(columns, np.array(lines, np.int64), np.array(flaws, np.int8))
