"""Joins worded findings into a polars table, which writes a million rows far sooner than Python can."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from ..evaluation.interpreter import step_value
from ..evaluation.verdicts import Judged
from ..findings.results import BatchResult
from ..findings.wording import NOTE_SEPARATOR, Group, Phrase, groups, wording
from ..formula.writing import UNKNOWN, Shown, exported
from ..rulebook.model import VERDICTS
from ..values.columns import Array, Column, distinct, map_distinct
from ..values.dates import iso

_VALUE_DECIMALS = 6
_MOST_PLAIN_DECIMALS, _LARGEST_PLAIN = 6, 1e9
_ORDER = "order"
_EMPTY = pl.lit(None, pl.String)


class Cleaning(NamedTuple):
    """How a format makes text safe: a part of a cell, a whole cell, and a column of cells made of clean parts."""

    part: Callable[[str], str]
    cell: Callable[[str], str]
    cells: Callable[[pl.Expr], pl.Expr]


def _by_distinct(codes: Array, write: Callable[[Any], str | None]) -> pl.Expr:
    values, position = distinct(codes)
    texts = [write(value) for value in values.tolist()]
    return (
        pl.lit(texts[0], pl.String) if len(texts) == 1 else pl.lit(pl.Series(texts, dtype=pl.String).gather(position))
    )


def _digits(shown: Shown) -> pl.Expr | None:
    """Rounded numbers as text, unless polars would write one with an exponent."""
    size = np.abs(shown.values.data)
    if shown.type.kind != "number" or size.size < 2 or shown.places > _MOST_PLAIN_DECIMALS:
        return None
    if size.max() >= _LARGEST_PLAIN or ((size < 1e-4) & (size > 0)).any():
        return None
    return pl.lit(pl.Series(shown.values.data)).cast(pl.String).str.strip_suffix(".0")


def _where_known(values: Column, text: pl.Expr, otherwise: str | None) -> pl.Expr:
    if values.known.all():
        return text
    known = pl.lit(bool(values.known.flat[0])) if values.known.size == 1 else pl.lit(pl.Series(values.known))
    return pl.when(known).then(text).otherwise(pl.lit(otherwise, pl.String))


def _zeroed(shown: Shown) -> Shown:
    values = shown.values
    return shown._replace(
        values=Column(np.where(values.known, values.data, 0).astype(values.data.dtype), values.why)
    ).rounded()


def _each_distinct(shown: Shown, write: Callable[[Any], str]) -> pl.Expr:
    texts: dict[str, int] = {}
    codes = map_distinct(lambda value: texts.setdefault(write(value), len(texts)), np.intp, shown.values.data)
    return _by_distinct(codes, list(texts).__getitem__)


class _GroupTable:
    def __init__(self, group: Group, clean: Cleaning) -> None:
        self.group = group
        self.frame = group.frame
        self.glossary = group.frame.context.glossary
        self.clean = clean

    def words(self, codes: Array) -> pl.Expr:
        words = self.glossary.words
        return _by_distinct(codes, lambda code: self.clean.cell(words[code].replace(NOTE_SEPARATOR, " ")) or None)

    def joined(self, phrase: Phrase) -> pl.Expr:
        opening, closing = phrase[0], phrase[-1]
        if isinstance(opening, Shown):  # a template starts with fixed text, so this is a column of whole texts
            return self.words(opening.values.data)
        parts: list[pl.Expr] = []
        for piece in phrase:
            if isinstance(piece, str):
                parts += [pl.lit(self.clean.part(piece))] if piece else []
                continue
            shown = _zeroed(piece)
            digits = _digits(shown) if shown.suffix is not None else None
            text = self.written(shown, self.clean.part) if digits is None else digits + pl.lit(shown.suffix)
            parts.append(_where_known(shown.values, text, UNKNOWN))
        if not parts:
            return _EMPTY
        text = pl.concat_str(parts)
        text = text if opening and closing else text.str.strip_chars()
        return text if opening[:1].isalnum() else self.clean.cells(text)

    def written(self, shown: Shown, clean: Callable[[str], str]) -> pl.Expr:
        return _each_distinct(shown, lambda value: clean(shown.write(value, self.glossary)))

    def headline(self) -> tuple[pl.Expr, pl.Expr]:
        version, name = self.frame.version, self.frame.rule.result
        if not version or name not in version.steps or version.steps[name].type.axis:
            return _EMPTY, _EMPTY
        step = version.steps[name]
        shown = _zeroed(Shown(step_value(self.frame, name), step.type, _VALUE_DECIMALS, bare=True))
        text = _digits(shown)
        if text is None and step.type.kind in ("money", "rate"):
            text = _each_distinct(shown, lambda amount: exported(amount, step.type.kind, self.glossary))
        elif text is None:
            text = self.written(shown, self.clean.cell if step.type.kind == "text" else self.clean.part)
        return _where_known(shown.values, text, None), _where_known(shown.values, pl.lit(step.unit), None)

    def columns(self, verdict: int) -> dict[str, pl.Expr]:
        frame = self.frame
        table, dates = frame.context.batch.rows[frame.entity], frame.as_of()
        value, unit = self.headline()
        return {name: self.joined(phrase) for name, phrase in wording(self.group).items()} | {
            "check": pl.lit(frame.rule.check),
            "verdict": pl.lit(VERDICTS[verdict]),
            "as_of": _where_known(dates, _by_distinct(dates.data, iso), None),
            "value": value,
            "unit": unit,
            "file": pl.lit(self.clean.cell(table.file)),
            "line": pl.lit(pl.Series(table.lines[frame.rows], dtype=pl.Int64)),
        }


def _acceptances(result: BatchResult, judged: Judged, clean: Cleaning) -> pl.Expr:
    if not (accepted := result.accepted.get(judged.rule.id)):
        return _EMPTY
    rows = np.where(result.is_accepted(judged), judged.rows, -1)
    return _by_distinct(rows, lambda row: clean.cell(str(accepted[row])) if row in accepted else None)


def findings_table(result: BatchResult, chosen: list[Judged], clean: Cleaning) -> pl.LazyFrame:
    """`filing` holds each filing's number."""
    parts, before = [], 0
    with np.errstate(all="ignore"):
        for judged in chosen:
            for group in groups(result.context, judged):
                start = {
                    "filing": pl.Series(judged.filings[group.positions], dtype=pl.Int64),
                    _ORDER: group.positions + before,
                }
                columns = _GroupTable(group, clean).columns(int(judged.verdicts[group.positions[0]]))
                columns["accepted"] = _acceptances(result, judged.pick(group.positions), clean)
                parts.append(pl.LazyFrame(start).with_columns(**columns))
            before += len(judged.rows)
    return pl.concat(parts).sort(pl.col("filing") * before + pl.col(_ORDER)).drop(_ORDER)
