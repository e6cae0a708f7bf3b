"""Joins worded findings into lines of CSV with polars, which does a million far sooner than Python can.

Most of a line is the same for a whole group of findings. So a cell is kept as pieces, each a fixed text or a column,
and the line is made from them in one step.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from ..evaluation.interpreter import step_value
from ..evaluation.verdicts import Judged
from ..findings.results import BatchResult
from ..findings.wording import NOTE_SEPARATOR, Group, Phrase, groups, wording
from ..formula.writing import UNKNOWN, Shown, exported
from ..rulebook.model import VERDICTS
from ..values.columns import Array, Column, distinct_rows, take
from ..values.dates import iso
from .csv_cells import cell, cells, escaped, inert_column, needs_quotes, quoted_column

COLUMNS = (
    "filing,check,subject,verdict,citation,version,as_of,value,unit,message,remedy,notes,file,line,not_checked,accepted"
)
LINE_END = "\r\n"
_LINES_IN_ONE_WRITE = 8_000  # few enough to stay in the processor's cache
_VALUE_DECIMALS = 6
_MOST_PLAIN_DECIMALS, _SMALLEST_PLAIN, _LARGEST_PLAIN = 6, 1e-4, 1e9

Piece = str | pl.Expr


def _expression(pieces: Iterable[Piece]) -> pl.Expr:
    """Fixed texts that stand together are joined first."""
    parts, fixed = [], ""
    for piece in pieces:
        if isinstance(piece, str):
            fixed += piece
        else:
            parts += [pl.lit(fixed), piece] if fixed else [piece]
            fixed = ""
    return pl.concat_str([*parts, pl.lit(fixed)])


def _each_distinct(values: Array, write: Callable[[Any], str]) -> Piece:
    cases, position = distinct_rows([values])
    texts = [write(value) for (value,) in cases]
    return texts[0] if len(texts) == 1 else pl.lit(pl.Series(texts, dtype=pl.String).gather(position))


def _digits(shown: Shown) -> pl.Expr | None:
    """Rounded numbers as text, unless polars would write one with an exponent."""
    size = np.abs(shown.values.data)
    if shown.type.kind != "number" or size.size < 2 or shown.places > _MOST_PLAIN_DECIMALS:
        return None
    if size.max() >= _LARGEST_PLAIN or ((size < _SMALLEST_PLAIN) & (size > 0)).any():
        return None
    return pl.lit(pl.Series(shown.values.data)).cast(pl.String).str.strip_suffix(".0")


def _where_known(values: Column, pieces: list[Piece], otherwise: str = "") -> list[Piece]:
    if values.known.all():
        return pieces
    if not values.known.any():
        return [otherwise]
    return [pl.when(pl.lit(pl.Series(values.known))).then(_expression(pieces)).otherwise(pl.lit(otherwise))]


def _rounded(shown: Shown) -> Shown:
    """With zero where it is unknown, since any number may stand there."""
    data, why = shown.values
    data = data if why is None else np.where(why == 0, data, 0).astype(data.dtype)
    return shown._replace(values=Column(data, why)).rounded()


class _GroupCells:
    def __init__(self, group: Group) -> None:
        self.group = group
        self.frame = group.frame
        self.glossary = group.frame.context.glossary

    def value_in_text(self, shown: Shown) -> list[Piece]:
        shown = _rounded(shown)
        if shown.suffix is not None and (digits := _digits(shown)) is not None:
            return _where_known(shown.values, [digits, escaped(shown.suffix)], UNKNOWN)
        text = _each_distinct(shown.values.data, lambda value: escaped(shown.write(value, self.glossary)))
        return _where_known(shown.values, [text], UNKNOWN)

    def phrase(self, phrase: Phrase) -> list[Piece]:
        opening, closing, words = phrase[0], phrase[-1], self.glossary.words
        if isinstance(opening, Shown):  # a template starts with fixed text, so this is a column of whole texts
            return [_each_distinct(opening.values.data, lambda code: cell(words[code].replace(NOTE_SEPARATOR, " ")))]
        if len(phrase) == 1:
            return [cell(opening)]
        pieces: list[Piece] = []
        for part in phrase:
            pieces += [escaped(part)] if isinstance(part, str) else self.value_in_text(part)
        kinds = [part.type.kind for part in phrase if isinstance(part, Shown)]
        always_quoted = any(isinstance(piece, str) and needs_quotes(piece) for piece in pieces)
        if not opening.strip() or (not closing and kinds[-1] == "text"):
            pieces = [_expression(pieces).str.strip_chars()]
        if not opening[:1].isalnum():
            pieces = [inert_column(_expression(pieces))]
        if always_quoted:
            return ['"', *pieces, '"']
        return pieces if set(kinds) <= {"number", "date"} else [quoted_column(_expression(pieces))]

    def value_and_unit(self) -> tuple[list[Piece], list[Piece]]:
        version, name = self.frame.version, self.frame.rule.result
        if not version or name not in version.steps or version.steps[name].type.axis:
            return [], []
        step = version.steps[name]
        shown = _rounded(Shown(step_value(self.frame, name), step.type, _VALUE_DECIMALS, bare=True))

        def write(value: Any) -> str:
            if step.type.kind in ("money", "rate"):
                return str(exported(value, step.type.kind, self.glossary))
            text = shown.write(value, self.glossary)
            return cell(text) if step.type.kind == "text" else text

        digits = _digits(shown)
        text = _each_distinct(shown.values.data, write) if digits is None else digits
        return _where_known(shown.values, [text]), _where_known(shown.values, [cell(step.unit)])

    def by_column(self) -> dict[str, list[Piece]]:
        frame = self.frame
        table, dates = frame.context.batch.rows[frame.entity], frame.as_of()
        value, unit = self.value_and_unit()
        return {name: self.phrase(phrase) for name, phrase in wording(self.group).items()} | {
            "check": [cell(frame.rule.check)],
            "as_of": _where_known(dates, [_each_distinct(dates.data, iso)]),
            "value": value,
            "unit": unit,
            "file": [cell(table.file)],
            "line": [pl.lit(pl.Series(table.lines[frame.rows])).cast(pl.String)],
        }


class Lines(NamedTuple):
    """Findings whose words are chosen, but not yet joined. That needs only polars, so another thread may do it."""

    by_group: list[pl.Expr]
    order: Array  # of the groups' lines, laid end to end

    def encoded(self) -> Iterator[bytes]:
        lines = pl.concat([pl.select(line=each) for each in self.by_group])["line"].gather(self.order)
        for start in range(0, len(lines), _LINES_IN_ONE_WRITE):
            yield lines.slice(start, _LINES_IN_ONE_WRITE).str.join("").cast(pl.Binary).item()


class Tabulator:
    def __init__(self, result: BatchResult) -> None:
        self.result = result
        self.ids = cells(pl.Series(result.batch.ids, dtype=pl.String))
        topics = [gap.topic for gap in result.not_checked]
        cases, self.case_of_filing = distinct_rows([filings.astype(np.int8) for filings in result.not_checked.values()])
        self.not_checked = [cell("; ".join(dict.fromkeys(compress(topics, case)))) for case in cases]

    def _acceptances(self, judged: Judged, positions: Array) -> list[Piece]:
        if not (accepted := self.result.accepted.get(judged.rule.id)):
            return []
        rows = np.where(self.result.is_accepted(judged), judged.rows, -1)[positions]
        return [_each_distinct(rows, lambda row: cell(str(accepted[row])) if row in accepted else "")]

    def _line(self, judged: Judged, group: Group) -> Iterator[Piece]:
        filings = judged.filings[group.positions]
        by_column = _GroupCells(group).by_column()
        by_column |= {
            "filing": [pl.lit(self.ids.gather(filings))],
            "verdict": [VERDICTS[judged.verdicts[group.positions[0]]]],
            "not_checked": [_each_distinct(take(self.case_of_filing, filings), self.not_checked.__getitem__)],
            "accepted": self._acceptances(judged, group.positions),
        }
        for at, name in enumerate(COLUMNS.split(",")):
            yield from [",", *by_column[name]] if at else by_column[name]
        yield LINE_END

    def lines(self, chosen: list[Judged]) -> Lines:
        by_group, places, before = [], [], 0
        with np.errstate(all="ignore"):
            for judged in chosen:
                for group in groups(self.result.context, judged):
                    by_group.append(_expression(self._line(judged, group)))
                    places.append(before + group.positions)
                before += len(judged.rows)
        line_of_finding = np.empty(before, np.intp)
        line_of_finding[np.concatenate(places)] = np.arange(before)
        by_filing = np.argsort(np.concatenate([judged.filings for judged in chosen]), kind="stable")
        return Lines(by_group, line_of_finding[by_filing])
