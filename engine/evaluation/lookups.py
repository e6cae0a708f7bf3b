"""Table lookups. With a key missing or given as a span, every row it might pick is tried: they answer if they agree."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..formula.nodes import SPAN
from ..formula.types import Node
from ..rulebook.model import Edition, Row, Table, full_citation, neighbor_names
from ..rulebook.row_index import RowIndex, index_of, slots, slots_between
from ..values.columns import ABSENT, UNDEFINED, Array, Column, column, distinct_rows, from_distinct, one_if_alike
from ..values.dates import iso
from .frame import Frame

AMENDED_BY = "amended by"  # read like a column, for marking values
_MISSING = -1
_NO_ROW = object()
_CASES_TRIED = 5_000
_VALUES_PER_CASE = 100  # trying this many of a key's values counts as one more case


def governing(rows: tuple[Row, ...], name: str) -> list[Row]:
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
        own = governing(self.rows, name) if name else self.rows
        return [*own, *(row for branch in self.branches for row in branch.every_row(name))]

    def answers(self, name: str) -> tuple[frozenset[Any], frozenset[str]]:
        """Every value that the column may have, and the missing keys that decide between them."""
        if not self.key:
            values = frozenset(row.cells.get(name, True) for row in governing(self.rows, name))
            return values or frozenset({_NO_ROW}), frozenset()
        answers, keys = zip(*(branch.answers(name) for branch in self.branches), strict=True)
        deciding = {self.key} if len(set(answers)) > 1 else set()
        return frozenset().union(*answers), frozenset(deciding.union(*keys))


def _explore(index: RowIndex, among: Array, missing: dict[str, range | None], budget: list[int]) -> Cases:
    key = next((key for key in missing if (among & ~index.spans[key].unstated).any()), "")
    if not key:
        return Cases(index.rows(among))
    codes = index.telling_codes(key, among, missing[key])
    budget[0] -= 1 + len(codes) // _VALUES_PER_CASE
    if budget[0] < 0:  # too many cases to try, so the key counts as deciding
        return Cases((), key, (Cases(index.rows(among)), Cases()))
    rest = {other: span for other, span in missing.items() if other != key}
    branches: dict[bytes, Cases] = {}
    for narrowed in (among & index.meeting(key, code, code) for code in codes):
        if (identity := np.flatnonzero(narrowed).tobytes()) not in branches:
            branches[identity] = _explore(index, narrowed, rest, budget)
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


class Answer(NamedTuple):
    """A value, or a reason, or the missing keys to blame."""

    value: Any = 0
    why: int = 0
    blamed: frozenset[str] = frozenset()


class _Finder:
    """One table's indexes, and what has been found in it for this batch."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.neighbors = neighbor_names(table)
        self.found: dict[tuple[int, ...], Found] = {}
        self.answers: dict[tuple[str, str], dict[tuple[int, ...], Answer]] = defaultdict(dict)  # by what is read
        self._indexes: dict[int | None, RowIndex] = {}

    def index(self, edition: Edition) -> RowIndex:
        if edition.start not in self._indexes:
            self._indexes[edition.start] = index_of(self.table, edition)
        return self._indexes[edition.start]

    def _cases(self, edition: Edition, keys: dict[str, Any]) -> Cases:
        index = self.index(edition)
        missing = {key: value for key, value in keys.items() if value is None or isinstance(value, range)}
        return _explore(index, index.fitting(keys), missing, [_CASES_TRIED])

    def _carried(self, begun: int, keys: dict[str, Any]) -> Found | None:
        """The last value before a gap, if the first one after it is the same or there is none."""

        def first_with_rows(editions: Sequence[Edition]) -> tuple[Edition, Cases] | None:
            held = ((edition, self._cases(edition, keys)) for edition in editions)
            return next((each for each in held if each[1].every_row()), None)

        table = self.table
        before, after = first_with_rows(table.editions[:begun][::-1]), first_with_rows(table.editions[begun:])
        if not before:
            return None
        edition, cases = before
        lead = f"No edition of {table.citation} is held for this date."
        if not after:
            return Found(edition, cases, keys, f"{lead} The last one held ({edition.source}) is carried forward.", True)
        if any(cases.answers(name) != after[1].answers(name) for name in table.columns):
            return None
        return Found(edition, cases, keys, f"{lead} Those before and after it agree, so their value is carried across.")

    def find(self, period: int, keys: dict[str, Any]) -> Found:
        """`period` is twice the number of editions begun, plus one if the last of them has ended."""
        begun = period // 2
        edition = self.table.editions[begun - 1] if begun and not period % 2 else None
        cases = self._cases(edition, keys) if edition else Cases()
        carried = self._carried(begun, keys) if self.table.carries and not cases.every_row() else None
        return carried or Found(edition, cases, keys)


def _finder(memo: dict[Any, Any], table: Table) -> _Finder:
    if ("lookup", table.id) not in memo:
        memo["lookup", table.id] = _Finder(table)
    return memo["lookup", table.id]  # type: ignore[no-any-return]


def _described(key: str, value: Any, is_number: bool) -> str:
    name = key.replace("_", " ")
    if isinstance(value, bool):
        return f"{name}: {'yes' if value else 'no'}"
    return f"this {name}" if is_number else f"the {name} {value}"


def _periods(table: Table, dates: Array) -> Array:
    begun = np.searchsorted([edition.start or 0 for edition in table.editions], dates, "right")
    ends = np.array([np.inf, *(np.inf if edition.until is None else edition.until for edition in table.editions)])
    return np.asarray(2 * begun + (dates > ends[begun]))


def _dates_held(table: Table) -> str:
    spans: list[list[int | None]] = []
    for edition in table.editions:
        until = None if table.carries else edition.until
        if spans and spans[-1][1] is None:
            spans[-1][1] = until
        else:
            spans.append([edition.start, until])
    return ", ".join(f"{iso(start or 0)} {'onward' if end is None else 'to ' + iso(end)}" for start, end in spans)


class Lookup:
    """The rows that each filing row picks. Work is done once for each distinct set of keys."""

    def __init__(self, frame: Frame, node: Node) -> None:
        self.glossary = frame.context.glossary
        self.sources = frame.context.pack.sources
        self.table = table = frame.context.pack.tables[node.value]
        self.keys: dict[str, Column] = {}
        self.dates = frame.as_of() if table.dated else Column(np.zeros(()))
        codes = [_periods(table, self.dates.data) if table.dated else np.asarray(2)]
        for name, argument in zip(table.keys, node.args, strict=True):
            self.keys[name] = key = self._coded(frame, name, argument)
            codes.append(key.data if key.why is None else np.where(key.known, key.data, _MISSING))
        self.combinations, self.position = distinct_rows(codes)
        self.finder: _Finder = _finder(frame.context.memo, table)
        memo = self.finder.found
        for combination in self.combinations:
            if combination not in memo:
                keys = {
                    name: self._key_value(name, code) for name, code in zip(table.keys, combination[1:], strict=True)
                }
                memo[combination] = self.finder.find(combination[0], keys)
        self.found: list[Found] = [memo[combination] for combination in self.combinations]

    def _slot_count(self, name: str) -> int:
        return 2 * len(self.table.edges[name]) + 1

    def _coded(self, frame: Frame, name: str, argument: Node) -> Column:
        """A key's values as integers. A span's holds both its first slot and how many more it has."""
        if argument.op == SPAN:
            low, high = map(frame.column, argument.args)
            first, last = slots_between(self.table.edges[name], low.data, high.data)
            code = np.asarray(first + (last - first) * self._slot_count(name))
            return Column(code, self.glossary.merge([low.why, high.why]))
        values, edges = frame.column(argument), self.table.edges.get(name)
        return Column(values.data.astype(np.intp) if edges is None else slots(edges, values.data), values.why)

    def _key_value(self, name: str, code: int) -> Any:
        if code == _MISSING:
            return None
        if name in self.table.edges:
            more, first = divmod(code, self._slot_count(name))
            return range(first, first + more + 1) if more else first
        return self.glossary.words[code] if self.table.keys[name].type.kind == "text" else bool(code)

    def _fact(self, found: Found, edition: Edition, name: str) -> Any:
        rows = found.cases.every_row()
        amended_by = " and ".join(dict.fromkeys(row.amended_by for row in rows if row.amended_by))
        if name == "citation":
            first, *others = dict.fromkeys(row.cite for row in rows if row.cite or not row.rank) or [""]
            cited = full_citation(self.table.citation, first, self.sources)
            cited = " or ".join([cited, *others]) if len(others) < 3 else self.table.citation
            return f"{cited}, as amended by {amended_by}" if amended_by else cited
        if name == "note":
            shared = {row.note for row in rows if row.note or not row.rank}
            return " ".join(filter(None, [edition.note, shared.pop() if len(shared) == 1 else "", found.note]))
        return {
            AMENDED_BY: amended_by,
            "carried": found.carried,
            "source": edition.source,
            "edition": iso(edition.named_for or 0) * self.table.dated,
        }[name]

    def _no_answer(self, found: Found, answers: frozenset[Any], name: str) -> int:
        table = self.table
        title, by_hand = f"the table “{table.title}” ({table.citation})", "Check it against the rule by hand."
        if found.edition is None:
            remedy = f"The editions held cover {_dates_held(table) or 'no dates'}. Add one to a rule pack."
            return self.glossary.reason(UNDEFINED, f"no edition of {title} is held for this date", remedy)
        if answers == {None}:
            return self.glossary.reason(ABSENT, f"{title} leaves its `{name}` column blank for this case", by_hand)
        if found.spans and len(answers) > 1:
            span = f"this range of {' and '.join(sorted(found.spans)).replace('_', ' ')}"
            gap = "has no row for part of" if _NO_ROW in answers else f"gives more than one `{name}` across"
            return self.glossary.reason(UNDEFINED, f"{title} {gap} {span}", "Give each band of the range by itself.")
        if _NO_ROW not in answers:
            return self.glossary.reason(UNDEFINED, f"rows of {title} that fit this case differ on `{name}`", by_hand)
        # The keys to blame are those without which some row would fit.
        blamed = [
            _described(key, value, key in table.edges)
            for key, value in found.keys.items()
            if value is not None and self.finder.index(found.edition).fitting(found.keys | {key: None}).any()
        ]
        return self.glossary.reason(
            UNDEFINED, f"{title} has no row for {' with '.join(blamed) or 'this case'}", by_hand
        )

    def _neighbor(self, found: Found, edition: Edition, key: str, side: str) -> Answer:
        if found.keys[key] is None:
            return Answer(blamed=frozenset({key}))
        value = self.finder.index(edition).neighbor(key, side, found.keys)
        if value is None:
            cause = f"the table “{self.table.title}” lists no {key.replace('_', ' ')} {side} this one"
            return Answer(why=self.glossary.reason(ABSENT, cause, "Check it against the rule by hand."))
        return Answer(value)

    def _answer(self, found: Found, node: Node) -> Answer:
        name = node.value
        if found.edition is None:
            return Answer(why=self._no_answer(found, frozenset(), name))
        if name in found.edition.every_row:
            return Answer(found.edition.every_row[name])
        if meaning := self.finder.neighbors.get(name):
            return self._neighbor(found, found.edition, *meaning)
        if name != "found" and name not in self.table.columns:
            return Answer(self._fact(found, found.edition, name))
        answers, keys = found.cases.answers(name)
        spans = found.spans
        keys -= spans
        if spans and not keys and node.op != "cell":
            answers = answers - {None, _NO_ROW} or answers
        usable = not answers & {None, _NO_ROW}
        if name == "found" and not keys:
            return Answer(usable)
        if usable and (len(answers) == 1 or node.op != "cell"):
            return Answer((max if node.op == "highest" else min)(answers))
        return Answer(blamed=keys) if keys else Answer(why=self._no_answer(found, answers, name))

    def _answers(self, node: Node) -> list[Answer]:
        """One for each distinct set of keys, with text as words. Other chunks of the batch will ask the same."""
        known = self.finder.answers[node.op, node.value]
        for combination, found in zip(self.combinations, self.found, strict=True):
            if combination not in known:
                value, why, blamed = self._answer(found, node)
                known[combination] = Answer(self.glossary.word(value) if isinstance(value, str) else value, why, blamed)
        return list(map(known.__getitem__, self.combinations))

    def read(self, node: Node) -> Column:
        data, reasons, blamed = zip(*self._answers(node), strict=True)
        results = list(zip(data, reasons, strict=True))
        values = from_distinct(node.type.kind, results, one_if_alike(results, self.position))
        whys, any_blamed = [values.why], frozenset[str]().union(*blamed)
        for name in (name for name in self.keys if name in any_blamed):
            is_blamed = np.array([name in keys for keys in blamed]).take(self.position)
            whys.append(np.where(is_blamed, self.keys[name].reasons, 0))
        why = Column(values.data, self.glossary.merge(whys)).reasons
        return column(values.data, why if self.dates.why is None else np.where(self.dates.known, why, self.dates.why))
