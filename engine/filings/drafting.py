"""Drafts a column map from a table's own headers."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ..support.errors import CfrcheckError, from_os_error, quoted
from .batch import Reading
from .sources import DELIMITED, WORKBOOKS
from .tables.column_map import IGNORE, UNCHECKED, title_key
from .tables.delimited import opening_lines
from .tables.header import Header, HeaderFinder
from .tables.layout import DELIMITERS, opening_rows
from .tables.vocabulary import ID, name_of

_SAMPLES = 3
_OPENING = """\
# For `cfrcheck check TABLE --columns THIS_FILE`. After each header, put its field (docs/fields.md), `id` or `ignore`.
# A header with nothing after it is still reported as unknown.
format: 1"""

Rows = list[list[str]]


class ColumnDraft(NamedTuple):
    title: str
    target: str  # "" while it is unknown
    nearest: str
    samples: list[str]


class Draft(NamedTuple):
    columns: list[ColumnDraft]
    named_by: list[str]
    has_id: bool


def _words(row: list[str]) -> int:
    return sum(bool(re.match(r"\s*[^\W\d]", cell)) for cell in row)


def _header_row(rows: Rows, finder: HeaderFinder) -> int:
    """Where few names are known, the header is the first row with the most words."""
    count, position = finder.score(rows)
    return -position if count > 1 else max(range(len(rows)), key=lambda at: (_words(rows[at]), -at))


def _tables(path: Path, finder: HeaderFinder, reading: Reading) -> Iterator[Rows]:
    if path.suffix.lower() in WORKBOOKS:
        from .workbooks import merged, opening

        for sheet in opening.read_sheets(path, str(path), reading):
            merged.clear_covered(sheet)
            yield merged.opening_rows(sheet)
    elif path.suffix.lower() in DELIMITED:
        lines, _ = opening_lines(path, str(path))
        splits = (opening_rows(lines, delimiter) for delimiter in DELIMITERS)
        yield max(splits, key=lambda rows: (finder.score(rows)[0], _words(rows[_header_row(rows, finder)])))
    else:
        raise CfrcheckError("this is not a table", f"Tables end in {', '.join(DELIMITED + WORKBOOKS)}.", file=str(path))


def _columns(header: Header, rows: Rows) -> Iterator[ColumnDraft]:
    for at, role in enumerate(header.roles):
        cells = dict.fromkeys(row[at].strip() for row in rows[header.row + 1 :] if at < len(row) and row[at].strip())
        target = UNCHECKED if at in header.unchecked else "" if at in header.unknown else IGNORE
        target = name_of(role, header.vocabulary.catalog) if role else target
        nearest = header.unknown[at].nearest if at in header.unknown else ""
        if header.titles[at] or (cells and not role):
            yield ColumnDraft(header.shown(at), target, nearest, [*cells][:_SAMPLES])


def draft_of(path: Path, reading: Reading) -> Draft:
    """A workbook's sheets share one map."""
    finder, columns, headers = HeaderFinder(reading), dict[str, ColumnDraft](), []
    try:
        tables = [rows for rows in _tables(path, finder, reading) if max(map(_words, rows), default=0) > 1]
    except OSError as error:
        raise from_os_error(error, "read it", path) from None
    if not tables:
        raise CfrcheckError("no row looks like a header", "Put the columns' names above the data.", file=str(path))
    for rows in tables:
        try:
            headers.append(header := finder.header_at(rows, _header_row(rows, finder)))
        except CfrcheckError as error:
            raise error.at(str(path)) from None
        for each in _columns(header, rows):
            columns.setdefault(title_key(each.title), each)
    named_by = [headers[0].titles[at] for at in headers[0].named_by]
    return Draft([*columns.values()], named_by, any(header.id_column >= 0 for header in headers))


def _scalar(text: str) -> str:
    is_plain = re.fullmatch(r"[A-Za-z][\w ()./-]*", text, re.ASCII) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())


def map_lines(targets: dict[str, str], named_by: list[str]) -> Iterator[str]:
    """A column map that is filled in already."""
    yield from _OPENING.splitlines()
    if named_by:
        yield f"named_by: [{', '.join(map(_scalar, named_by))}]"
    yield "columns:" if targets else "columns: {}"
    yield from (f"  {_scalar(title[:200])}: {_scalar(target)}" for title, target in targets.items())


def draft_lines(draft: Draft) -> Iterator[str]:
    yield from _OPENING.splitlines()
    if draft.named_by:
        yield f"named_by: [{', '.join(map(_scalar, draft.named_by))}]"
    elif not draft.has_id:
        yield f"# One column must be the `{ID}`: rows that share it are one filing."
    yield "columns:"
    for each in draft.columns:
        samples = ", ".join(quoted("".join(filter(str.isprintable, text)), 24)[1:-1] for text in each.samples)
        hints = [f"perhaps {each.nearest};"] * bool(each.nearest) + [f"holds {samples}" if samples else "is blank"]
        yield f"  {_scalar(each.title[:200])}: {each.target or '# ' + ' '.join(hints)}"
