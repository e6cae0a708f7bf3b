"""Finds the rows of a table that fit one set of keys, trying each value of a key that is missing or a span."""

from collections.abc import Sequence
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..rulebook.model import Edition, Row, Table, neighbor_names
from ..rulebook.row_index import RowIndex, index_of
from ..values.columns import Array

NO_ROW = object()  # among a column's possible values, for a case that no row fits
_CASES_TRIED = 5_000
_VALUES_PER_CASE = 100  # trying this many of a key's values counts as one more case
_KEYS_KEPT = 20_000  # sets of them, for each edition
_cases_found: "WeakKeyDictionary[RowIndex, dict[tuple[Any, ...], Cases]]" = WeakKeyDictionary()


def _governing(rows: tuple[Row, ...], name: str) -> list[Row]:
    """Of the rows that fit a case, those that give a column: the last amendment to state it, or else the first rows."""
    stating = [row.rank for row in rows if row.rank and (name in row.written or name not in row.cells)]
    rank = max(stating) if stating else min((row.rank for row in rows), default=0)
    return [row for row in rows if row.rank == rank]


class Cases(NamedTuple):
    """The rows that fit, or else a missing key and the cases that its values lead to."""

    rows: tuple[Row, ...] = ()
    key: str = ""
    branches: tuple["Cases", ...] = ()

    def every_row(self, name: str = "") -> list[Row]:
        """With a column's name, only those that give it."""
        own = _governing(self.rows, name) if name else self.rows
        return [*own, *(row for branch in self.branches for row in branch.every_row(name))]

    def answers(self, name: str) -> tuple[frozenset[Any], frozenset[str]]:
        """Every value that the column may have, and the missing keys that decide between them."""
        if not self.key:
            values = frozenset(row.cells.get(name, True) for row in _governing(self.rows, name))
            return values or frozenset({NO_ROW}), frozenset()
        answers, keys = zip(*(branch.answers(name) for branch in self.branches), strict=True)
        deciding = {self.key} if len(set(answers)) > 1 else set()
        return frozenset().union(*answers), frozenset(deciding.union(*keys))


class _Explorer:
    """Tries the values of missing keys, up to a limit."""

    def __init__(self, index: RowIndex) -> None:
        self.index = index
        self.cases_left = _CASES_TRIED

    def cases(self, among: Array, missing: dict[str, range | None]) -> Cases:
        index = self.index
        key = next((key for key in missing if (among & ~index.spans[key].unstated).any()), "")
        if not key:
            return Cases(index.rows(among))
        codes = index.telling_codes(key, among, missing[key])
        self.cases_left -= 1 + len(codes) // _VALUES_PER_CASE
        if self.cases_left < 0:  # too many cases to try, so the key counts as deciding
            return Cases((), key, (Cases(index.rows(among)), Cases()))
        rest = {other: span for other, span in missing.items() if other != key}
        branches: dict[bytes, Cases] = {}
        for narrowed in (among & index.meeting(key, code, code) for code in codes):
            if (identity := np.flatnonzero(narrowed).tobytes()) not in branches:
                branches[identity] = self.cases(narrowed, rest)
        return Cases((), key, tuple(branches.values()))


class Found(NamedTuple):
    """`keys` holds None for a missing key, a number as its slot, and a span as a range of slots."""

    edition: Edition | None
    cases: Cases
    keys: dict[str, Any]
    note: str = ""
    carried: bool = False

    @property
    def spans(self) -> frozenset[str]:
        return frozenset(key for key, value in self.keys.items() if isinstance(value, range))


class RowFinder:
    """One table's indexes, and what has been found in it for this batch."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.neighbors = neighbor_names(table)
        self.found: dict[tuple[int, ...], Found] = {}  # by period and the keys' codes
        self._indexes: dict[int | None, RowIndex] = {}

    def index(self, edition: Edition) -> RowIndex:
        if edition.start not in self._indexes:
            self._indexes[edition.start] = index_of(self.table, edition)
        return self._indexes[edition.start]

    def _cases(self, edition: Edition, keys: dict[str, Any]) -> Cases:
        """Kept for as long as the index is, since the next batch will mostly ask the same."""
        index, asked = self.index(edition), tuple(keys.values())
        kept = _cases_found.setdefault(index, {})
        if asked not in kept:
            if len(kept) >= _KEYS_KEPT:
                kept.clear()
            missing = {key: value for key, value in keys.items() if value is None or isinstance(value, range)}
            kept[asked] = _Explorer(index).cases(index.fitting(keys), missing)
        return kept[asked]

    def _first_with_rows(self, editions: Sequence[Edition], keys: dict[str, Any]) -> Found | None:
        held = (Found(edition, self._cases(edition, keys), keys) for edition in editions)
        return next((found for found in held if found.cases.every_row()), None)

    def _carried(self, begun: int, keys: dict[str, Any]) -> Found | None:
        """The last value before a gap, if the first one after it is the same or there is none."""
        table = self.table
        before = self._first_with_rows(table.editions[:begun][::-1], keys)
        if not (before and before.edition):
            return None
        after = self._first_with_rows(table.editions[begun:], keys)
        lead = f"No edition of {table.citation} is held for this date."
        if not after:
            note = f"{lead} The last one held ({before.edition.source}) is carried forward."
            return before._replace(note=note, carried=True)
        if any(before.cases.answers(name) != after.cases.answers(name) for name in table.columns):
            return None
        return before._replace(note=f"{lead} Those before and after it agree, so their value is carried across.")

    def find(self, period: int, keys: dict[str, Any]) -> Found:
        begun, has_ended = divmod(period, 2)
        edition = self.table.editions[begun - 1] if begun and not has_ended else None
        cases = self._cases(edition, keys) if edition else Cases()
        carried = self._carried(begun, keys) if self.table.carries and not cases.every_row() else None
        return carried or Found(edition, cases, keys)


def periods_of(table: Table, dates: Array) -> Array:
    """A period is twice the number of editions begun, plus one if the last of them has ended."""
    if not table.dated:
        return np.asarray(2)  # its one edition has begun, and never ends
    begun = np.searchsorted([edition.start or 0 for edition in table.editions], dates, "right")
    ends = np.array([np.inf, *(np.inf if edition.until is None else edition.until for edition in table.editions)])
    return np.asarray(2 * begun + (dates > ends[begun]))
