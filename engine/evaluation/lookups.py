"""Table lookups. With a key missing, every row it might pick is tried: they answer if they agree."""

from typing import Any, NamedTuple

import numpy as np

from ..formula import decimals
from ..formula.types import Node
from ..rulebook.model import Edition, Match, Row, Table, accepts, full_citation
from ..values.columns import ABSENT, UNDEFINED, Array, Column, column, distinct_rows, from_distinct
from ..values.dates import iso
from .frame import Frame

_MISSING = -1
_NO_ROW = object()
_ANY_OTHER = "\0"
_CASES_TRIED = 5_000

Candidates = list[tuple[Match, Row]]


class _Cases(NamedTuple):
    """The rows that fit, or else a missing key and the cases that its values lead to."""

    rows: tuple[Row, ...] = ()
    key: str = ""
    branches: tuple["_Cases", ...] = ()

    def every_row(self) -> list[Row]:
        return [*self.rows, *(row for branch in self.branches for row in branch.every_row())]

    def answers(self, name: str) -> tuple[frozenset[Any], frozenset[str]]:
        """Every value that the column may have, and the missing keys that decide between them."""
        if not self.key:
            return frozenset(row.cells.get(name, True) for row in self.rows) or frozenset({_NO_ROW}), frozenset()
        values, keys = zip(*(branch.answers(name) for branch in self.branches), strict=True)
        deciding = {self.key} if len(set(values)) > 1 else set()
        return frozenset().union(*values), frozenset(deciding.union(*keys))


def _sample(edges: tuple[float, ...], slot: int) -> float:
    """A number in the slot. Odd slots are the edges themselves, and even ones lie between."""
    if slot % 2:
        return edges[slot // 2]
    bounds = [edges[0] - 2, *edges, edges[-1] + 2] if edges else [0.0, 0.0]
    return (bounds[slot // 2] + bounds[slot // 2 + 1]) / 2


def _slots(edges: tuple[float, ...], values: Array) -> Array:
    if not edges:
        return np.zeros((), np.intp)
    marks = np.array(edges)
    noise = decimals.noise(marks)
    return np.asarray(np.searchsorted(np.stack([marks - noise, marks + noise], axis=1).ravel(), values))


def possible_values(table: Table, key: str, matches: list[Match]) -> list[Any]:
    if key in table.edges:
        return [_sample(table.edges[key], slot) for slot in range(2 * len(table.edges[key]) + 1)]
    if table.keys[key].type.kind == "yes/no":
        return [True, False]
    named = dict.fromkeys(value for match in matches for value in match.get(key, ()))
    return list(table.keys[key].values) or [*named, _ANY_OTHER]


def _fitting(candidates: Candidates, key: str, value: Any) -> Candidates:
    return [(match, row) for match, row in candidates if key not in match or accepts(match[key], value)]


def _explore(table: Table, candidates: Candidates, missing: list[str], budget: list[int]) -> _Cases:
    key = next((key for key in missing if any(key in match for match, _ in candidates)), "")
    rows = tuple({id(row): row for _, row in candidates}.values())
    if not key:
        return _Cases(rows)
    budget[0] -= 1
    if budget[0] < 0:  # too many cases to try, so the key counts as deciding
        return _Cases((), key, (_Cases(rows), _Cases()))
    narrowed = (_fitting(candidates, key, value) for value in possible_values(table, key, [m for m, _ in candidates]))
    different = {tuple(id(match) for match, _ in each): each for each in narrowed}
    rest = [other for other in missing if other != key]
    return _Cases((), key, tuple(_explore(table, each, rest, budget) for each in different.values()))


def _cases(table: Table, edition: Edition, keys: dict[str, Any]) -> _Cases:
    candidates = [(match, row) for row in edition.rows for match in row.matches]
    for key, value in keys.items():
        candidates = candidates if value is None else _fitting(candidates, key, value)
    return _explore(table, candidates, [key for key, value in keys.items() if value is None], [_CASES_TRIED])


class _Found(NamedTuple):
    edition: Edition | None
    cases: _Cases
    keys: dict[str, Any]
    note: str = ""
    carried: bool = False


def _carried(table: Table, begun: int, keys: dict[str, Any]) -> _Found | None:
    """The last value before a gap, if the first one after it is the same or there is none."""
    held = [(at, edition, _cases(table, edition, keys)) for at, edition in enumerate(table.editions)]
    before = [(edition, cases) for at, edition, cases in held if at < begun and cases.every_row()]
    after = [(edition, cases) for at, edition, cases in held if at >= begun and cases.every_row()]
    if not before:
        return None
    edition, cases = before[-1]
    lead = f"No edition of {table.citation} is held for this date."
    if not after:
        return _Found(edition, cases, keys, f"{lead} The last one held ({edition.source}) is carried forward.", True)
    if any(cases.answers(name) != after[0][1].answers(name) for name in table.columns):
        return None
    return _Found(edition, cases, keys, f"{lead} Those before and after it agree, so their value is carried across.")


def _find(table: Table, period: int, keys: dict[str, Any]) -> _Found:
    """`period` is twice the number of editions begun, plus one if the last of them has ended."""
    begun = period // 2
    edition = table.editions[begun - 1] if begun and not period % 2 else None
    cases = _cases(table, edition, keys) if edition else _Cases()
    carried = _carried(table, begun, keys) if table.carries and not cases.every_row() else None
    return carried or _Found(edition, cases, keys)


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
        self.table = table = frame.context.pack.tables[node.value]
        self.keys = dict(zip(table.keys, map(frame.column, node.args), strict=True))
        self.dates = frame.as_of() if table.dated else Column(np.zeros(()))
        codes = [_periods(table, self.dates.data) if table.dated else np.asarray(2)]
        for name, values in self.keys.items():
            code = _slots(table.edges[name], values.data) if name in table.edges else values.data.astype(np.intp)
            codes.append(code if values.why is None else np.where(values.known, code, _MISSING))
        combinations, self.position = distinct_rows(codes)
        memo = frame.context.memo.setdefault(("lookup", table.id), {})
        for combination in combinations:
            if combination not in memo:
                keys = {
                    name: self._key_value(name, code) for name, code in zip(table.keys, combination[1:], strict=True)
                }
                memo[combination] = _find(table, combination[0], keys)
        self.found: list[_Found] = [memo[combination] for combination in combinations]

    def _key_value(self, name: str, code: int) -> Any:
        if code == _MISSING:
            return None
        if name in self.table.edges:
            return _sample(self.table.edges[name], code)
        return self.glossary.words[code] if self.table.keys[name].type.kind == "text" else bool(code)

    def _fact(self, found: _Found, edition: Edition, name: str) -> Any:
        rows = found.cases.every_row()
        if name == "citation":
            first, *others = dict.fromkeys(row.cite for row in rows) or [""]
            return (
                " or ".join([full_citation(self.table.citation, first), *others])
                if len(others) < 3
                else self.table.citation
            )
        if name == "note":
            shared = {row.note for row in rows}
            return " ".join(filter(None, [edition.note, shared.pop() if len(shared) == 1 else "", found.note]))
        return {
            "carried": found.carried,
            "source": edition.source,
            "edition": iso(edition.start or 0) * self.table.dated,
        }[name]

    def _no_answer(self, found: _Found, answers: frozenset[Any], name: str) -> int:
        table = self.table
        title, by_hand = f"the table “{table.title}” ({table.citation})", "Check it against the rule by hand."
        if found.edition is None:
            remedy = f"The editions held cover {_dates_held(table) or 'no dates'}. Add one to a rule pack."
            return self.glossary.reason(UNDEFINED, f"no edition of {title} is held for this date", remedy)
        if answers == {None}:
            return self.glossary.reason(ABSENT, f"{title} leaves its `{name}` column blank for this case", by_hand)
        if _NO_ROW not in answers:
            return self.glossary.reason(UNDEFINED, f"rows of {title} that fit this case differ on `{name}`", by_hand)
        # The keys to blame are those without which some row would fit.
        blamed = [
            f"this {key.replace('_', ' ')}" if key in table.edges else f"the {key} {value}"
            for key, value in found.keys.items()
            if value is not None and _cases(table, found.edition, found.keys | {key: None}).every_row()
        ]
        return self.glossary.reason(
            UNDEFINED, f"{title} has no row for {' with '.join(blamed) or 'this case'}", by_hand
        )

    def _answer(self, found: _Found, node: Node) -> tuple[Any, int, frozenset[str]]:
        """A value, or a reason, or the missing keys to blame."""
        name, nothing = node.value, frozenset[str]()
        if found.edition is None:
            return 0, self._no_answer(found, frozenset(), name), nothing
        if name in found.edition.every_row:
            return found.edition.every_row[name], 0, nothing
        if name != "found" and name not in self.table.columns:
            return self._fact(found, found.edition, name), 0, nothing
        answers, keys = found.cases.answers(name)
        usable = not answers & {None, _NO_ROW}
        if name == "found" and len(answers) == 1:
            return usable, 0, nothing
        if usable and (len(answers) == 1 or node.op != "cell"):
            return (max if node.op == "highest" else min)(answers), 0, nothing
        return 0, 0 if keys else self._no_answer(found, answers, name), keys

    def read(self, node: Node) -> Column:
        answers = [self._answer(found, node) for found in self.found]
        results = [(self.glossary.word(value) if isinstance(value, str) else value, why) for value, why, _ in answers]
        values = from_distinct(node.type.kind, results, self.position)
        whys = [values.why]
        for name, key in self.keys.items():
            blamed = np.array([name in keys for _, _, keys in answers])
            if blamed.any():
                whys.append(np.where(blamed.take(self.position), key.reasons, 0))
        why = Column(values.data, self.glossary.merge(whys)).reasons
        return column(values.data, np.where(self.dates.known, why, self.dates.reasons))
