"""Finds the rows of an edition that fit some key values, without reading each row.

Every value of a key has an integer code. For a number it is a slot: odd slots are the edges where the table's ranges
begin and end, and even ones lie between. So each value, list or range in a row is a span of codes.
"""

from functools import lru_cache
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from ..formula import decimals
from ..values.columns import Array
from .model import Edition, Interval, Row, Table

_INDEXES_KEPT = 256
_indexes: dict[tuple[int, int], "RowIndex"] = {}  # the one used last is last


@lru_cache(maxsize=_INDEXES_KEPT)
def _slot_bounds(edges: tuple[float, ...]) -> Array:
    """Just below and just above each edge."""
    marks = np.array(edges)
    noise = decimals.noise(marks)
    return np.stack([marks - noise, marks + noise], axis=1).ravel()


def slots(edges: tuple[float, ...], values: Array) -> Array:
    return np.asarray(_slot_bounds(edges).searchsorted(values)) if edges else np.zeros((), np.intp)


def slots_between(edges: tuple[float, ...], one_end: Array, other_end: Array) -> tuple[Array, Array]:
    """The first and last slot of a span. It does not enter an edge that it only ends on."""
    first, last = slots(edges, np.minimum(one_end, other_end)), slots(edges, np.maximum(one_end, other_end))
    is_wide = first < last
    return first + is_wide * (first % 2), last - is_wide * (last % 2)


def _slot_spans(edges: tuple[float, ...], ranges: list[Interval]) -> tuple[Array, Array]:
    """The first and last slot of each range. Every finite end is one of the edges."""
    low, high, with_low, with_high = np.fromiter(chain.from_iterable(ranges), np.float64).reshape(-1, 4).T
    first = np.where(low == -np.inf, 0, 2 * np.searchsorted(edges, low) + 2 - with_low)
    last = np.where(high == np.inf, 2 * len(edges), 2 * np.searchsorted(edges, high) + with_high)
    return first.astype(np.int32), last.astype(np.int32)


class _Spans(NamedTuple):
    """One key's spans, and which match each belongs to. `unstated` marks the matches that accept anything."""

    match: Array
    low: Array
    high: Array
    unstated: Array


class RowIndex:
    """A row has a match, and one more for each `or`. Sets of matches are masks over them all."""

    def __init__(self, table: Table, edition: Edition) -> None:
        self.table = table
        self.edition = edition
        self.matches = [match for row in edition.rows for match in row.matches]
        self.row_of = [row for row in edition.rows for _ in row.matches]
        self.codes: dict[str, dict[Any, int]] = {}
        self.spans = {key: self._spans(key) for key in table.keys}

    def _spans(self, key: str) -> _Spans:
        column = self.table.keys[key]
        listed = (True, False) if column.type.kind == "yes/no" else column.values
        codes = self.codes[key] = {value: code for code, value in enumerate(dict.fromkeys(listed))}
        counts = np.array([len(match.get(key, ())) for match in self.matches], np.intp)
        owners = np.repeat(np.arange(len(counts), dtype=np.int32), counts)
        options = [option for match in self.matches for option in match.get(key, ())]
        if key in self.table.edges:
            lows, highs = _slot_spans(self.table.edges[key], options)
        else:
            lows = highs = np.array([codes.setdefault(option, len(codes)) for option in options], np.int32)
        return _Spans(owners, lows, highs, np.array([key not in match for match in self.matches], np.bool_))

    def code(self, key: str, value: Any) -> int:
        """A number comes as its slot. Text that no row names has a code past the others."""
        return int(value) if key in self.table.edges else self.codes[key].get(value, len(self.codes[key]))

    def meeting(self, key: str, low: int, high: int) -> Array:
        spans = self.spans[key]
        found = spans.unstated.copy()
        found[spans.match[(spans.low <= high) & (spans.high >= low)]] = True
        return found

    def fitting(self, keys: dict[str, Any]) -> Array:
        """A key whose value is None fits every match, and a range of slots fits those that it touches."""
        found = np.ones(len(self.matches), np.bool_)
        for key, value in keys.items():
            if isinstance(value, range):
                found &= self.meeting(key, value[0], value[-1])
            elif value is not None:
                found &= self.meeting(key, code := self.code(key, value), code)
        return found

    def telling_codes(self, key: str, among: Array, within: range | None = None) -> list[int]:
        """A code for each stretch of a key's values over which the same matches fit."""
        spans, column = self.spans[key], self.table.keys[key]
        chosen = among[spans.match]
        starts = np.flatnonzero(np.bincount(np.concatenate([[0], spans.low[chosen], spans.high[chosen] + 1])))
        if within:
            return [within[0], *starts[(starts > within[0]) & (starts <= within[-1])].tolist()]
        is_closed = column.type.kind == "yes/no" or bool(column.values)
        last = 2 * len(self.table.edges[key]) if key in self.table.edges else len(self.codes[key]) - is_closed
        return starts[starts <= last].tolist()  # type: ignore[no-any-return]

    def neighbor(self, key: str, side: str, keys: dict[str, Any]) -> float | None:
        """The nearest value or end of a range beyond the one asked for, among the rows that the other keys fit."""
        spans, edges, asked = self.spans[key], self.table.edges[key], keys[key]
        first, last = (asked[0], asked[-1]) if isinstance(asked, range) else (asked, asked)
        chosen = self.fitting(keys | {key: None})[spans.match]
        # An open end lies in the slot beside its edge, and an endless one has no edge.
        ends = np.concatenate([(spans.low[chosen] - 1) // 2, spans.high[chosen] // 2])
        ends = ends[(ends >= 0) & (ends < len(edges))]
        beyond = ends[2 * ends + 1 < first] if side == "below" else ends[2 * ends + 1 > last]
        return edges[beyond.max() if side == "below" else beyond.min()] if beyond.size else None

    def rows(self, among: Array) -> tuple[Row, ...]:
        return tuple({id(self.row_of[at]): self.row_of[at] for at in np.flatnonzero(among).tolist()}.values())

    def overlapping(self, at: int) -> Array:
        """The matches that some case would pick along with this one."""
        found = np.ones(len(self.matches), np.bool_)
        for key, spans in self.spans.items():
            if spans.unstated[at]:
                continue
            shares = spans.unstated.copy()
            own = slice(*np.searchsorted(spans.match, np.array([at, at + 1], np.int32)))
            for low, high in zip(spans.low[own], spans.high[own], strict=True):
                start, end = np.maximum(spans.low, low), np.minimum(spans.high, high)
                meets = start <= end
                if self.table.shared_edges and key in self.table.edges:
                    meets &= (start < end) | (start % 2 == 0)
                shares[spans.match[meets]] = True
            found &= shares
        return found


def index_of(table: Table, edition: Edition) -> RowIndex:
    """Kept from one batch to the next. An index holds its table and edition, so no others can take their ids."""
    key = id(table), id(edition)
    index = _indexes.pop(key, None) or RowIndex(table, edition)
    if len(_indexes) >= _INDEXES_KEPT:
        del _indexes[next(iter(_indexes))]
    _indexes[key] = index
    return index
