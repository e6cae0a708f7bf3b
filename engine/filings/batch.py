"""Filings as columns: what every reader gives and the evaluator takes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import PurePath
from typing import Any

import numpy as np

from ..formula.decimals import compare
from ..rulebook.fields import FILING, PROBLEM, Entity
from ..rulebook.model import Pack
from ..support.yaml_json import Mapping
from ..values.columns import (
    BLANK,
    UNREADABLE,
    Array,
    Column,
    Glossary,
    broadcast,
    column,
    concatenate,
    map_distinct,
    take,
    unknown,
)

NO_LINK = Column(np.zeros((), np.intp), np.asarray(BLANK, np.int32))


@lru_cache(maxsize=16)
def _short_name(file: str) -> str:
    return PurePath(file).name


def _ignore(*_: object) -> None:
    """The default for a callback."""


@dataclass
class Reading:
    """The options of a run that bear on reading."""

    pack: Pack
    ignored: frozenset[str] = frozenset()  # field names, as `name_key` gives them
    active_only: bool = False
    warn: Callable[[str], None] = _ignore
    progress: Callable[[str, float], None] = _ignore
    column_map: Mapping | None = None  # the user's, already checked


@dataclass
class Rows:
    """One kind of row. A link column holds row numbers of the kind it points to."""

    count: int
    file: str
    lines: Array
    subjects: Array  # how findings name each row, as glossary words. A reader gives a list's entry only its own id
    columns: dict[str, Column] = field(default_factory=dict)
    links: dict[str, Column] = field(default_factory=dict)
    remarks: dict[str, Column] = field(default_factory=dict)

    def filings(self, index: Array) -> Array:
        link = self.links.get(FILING)
        return index if link is None else broadcast(take(link.data, index), *index.shape)


@dataclass
class Batch:
    ids: Any  # a list of text, or a polars Series for a large table
    rows: dict[str, Rows]
    glossary: Glossary
    unread_lists: dict[str, int] = field(default_factory=dict)  # kinds of entry that the input lacks, with a reason


def joined_rows(first: Rows, second: Rows, entity: Entity) -> Rows:
    def stacked(kind: str, blank: Callable[[str], Column]) -> dict[str, Column]:
        sides = [(rows.count, getattr(rows, kind)) for rows in (first, second)]
        names = dict.fromkeys(name for _, columns in sides for name in columns)
        return {name: concatenate([(count, each.get(name, blank(name))) for count, each in sides]) for name in names}

    return Rows(
        first.count + second.count,
        first.file,
        np.concatenate([first.lines, second.lines]),
        concatenate([(rows.count, Column(rows.subjects)) for rows in (first, second)]).data,
        stacked("columns", lambda name: unknown(entity.fields[name].kind, BLANK)),
        stacked("links", lambda _: NO_LINK),
        stacked("remarks", lambda _: Column(np.zeros((), np.int32))),
    )


class BatchBuilder:
    """Gathers a reader's rows, and the faults it found, into a batch."""

    def __init__(self, reading: Reading, file: str) -> None:
        self.catalog = reading.pack.catalog
        self.file = file
        self.glossary = Glossary()
        self.rows: dict[str, Rows] = {}
        self.unread_lists: dict[str, int] = {}
        # A problem is six numbers: its filing, line, cause and remedy, whether data was lost, and whether it repeats.
        self._problems: list[tuple[int, ...]] = []
        self._earlier_problems: list[Array] = []

    def problem(
        self, filing: int, line: int, cause: str, remedy: str, *, data_lost: bool = True, file: str = ""
    ) -> None:
        """`data_lost` is false when the input may be harmless, such as a field we do not know."""
        word = self.glossary.word
        cause = f"{_short_name(file or self.file)}, line {line}: {cause}"
        self._problems.append((filing, line, word(cause), word(remedy), data_lost, False))

    def repeated_problems(self, filings: Array, lines: Array, cause: str, remedy: str, *, data_lost: bool) -> None:
        """A fault of the whole file, in the filings after the first that has it."""
        word = self.glossary.word
        parts = np.broadcast_arrays(filings, lines, word(cause), word(remedy), data_lost, True)
        self._earlier_problems += [self._take_problems(), np.stack(parts, axis=1)]

    def _take_problems(self) -> Array:
        taken, self._problems = dict.fromkeys(self._problems), []
        return np.array(list(taken), np.intp).reshape(-1, 6)

    def _add_problems(self) -> None:
        problems = np.concatenate([*self._earlier_problems, self._take_problems()])
        if len(problems):
            filings, lines, causes, remedies, lost, repeated = problems.T
            order = np.lexsort([lines, filings])
            columns = {"cause": causes, "remedy": remedies, "data_lost": lost != 0, "repeated": repeated != 0}
            self.rows[PROBLEM] = Rows(
                len(order),
                self.file,
                lines[order],
                np.asarray(self.glossary.word(FILING)),
                {name: Column(values[order]) for name, values in columns.items()},
                {FILING: Column(filings[order])},
            )

    def report_unreadable(self, why: Array | None, filings: Array, lines: Array, file: str = "") -> None:
        if why is not None:
            why = np.broadcast_to(why, lines.shape)
            for row in np.flatnonzero(self.glossary.all_of_kind(why, UNREADABLE)).tolist():
                cause, remedy = self.glossary.cause(why[row]), self.glossary.remedy(why[row])
                self.problem(int(filings[row]), int(lines[row]), cause, remedy, file=file)

    def subjects(self, noun: str, numbers: Array) -> Array:
        return map_distinct(lambda number: self.glossary.word(f"{noun} {number}"), np.int32, numbers)

    def _follow_links(self, entity: Entity) -> None:
        """Fills a blank link by way of another, as a transmitter's site from the start of its path."""
        rows = self.rows[entity.name]
        for name, (first, second) in ((name, link.via) for name, link in entity.links.items() if link.via):
            own, step = rows.links.get(name, NO_LINK), rows.links.get(first, NO_LINK)
            follows = (own.reasons == BLANK) & step.known
            if follows.any():
                reached = self.rows[entity.links[first].target].links.get(second, NO_LINK).take(step.data)
                rows.links[name] = column(
                    np.where(follows, reached.data, own.data), np.where(follows, reached.reasons, own.reasons)
                )

    def _refuse_reversed(self, entity: Entity) -> None:
        """A value below the one that it is declared `not_below` is unreadable."""
        rows = self.rows[entity.name]
        for name, floor_name in ((each.name, each.not_below) for each in entity.fields.values() if each.not_below):
            if name not in rows.columns or floor_name not in rows.columns:
                continue
            values, floor = rows.columns[name].spread(rows.count), rows.columns[floor_name]
            is_below = compare("<", values.data, floor.data) & values.known & floor.known
            if is_below.any():
                cause, remedy = f"`{name}` is below `{floor_name}`", "Check both, and that they are not swapped."
                reason, index = self.glossary.reason(UNREADABLE, cause, remedy), np.flatnonzero(is_below)
                rows.columns[name] = column(values.data, np.where(is_below, reason, values.reasons))
                self.report_unreadable(np.asarray(reason), rows.filings(index), rows.lines[index], rows.file)

    def _add_implied(self, entity: Entity, implies: dict[str, Any]) -> None:
        rows, target = self.rows[entity.name], self.catalog[implies["entity"]]
        shared = {
            name: values
            for name, values in rows.columns.items()
            if name in target.fields and not target.fields[name].prose
        }
        stated = np.zeros(rows.count, np.bool_)
        for values in shared.values():
            stated |= values.reasons != BLANK
        # The implied row's lists may be written in this one. Until now, their entries link to it.
        entries = [each for name, each in self.rows.items() if self.catalog[name].owner == target.name]
        held = [(each, each.links.pop(entity.name)) for each in entries if entity.name in each.links]
        for _, link in held:
            stated[link.data[np.broadcast_to(link.known, link.data.shape)]] = True
        index = np.flatnonzero(stated)
        before = self.rows[target.name].count if target.name in self.rows else 0
        for each, link in held:
            other, implied_row = each.links.get(target.name, NO_LINK), before + np.searchsorted(index, link.data)
            each.links[target.name] = column(
                np.where(link.known, implied_row, other.data), np.where(link.known, 0, other.reasons)
            )
        if index.size:
            sources = implies["links"] | {FILING: FILING}
            links = {name: rows.links.get(source, NO_LINK).take(index) for name, source in sources.items()}
            columns = {name: values.take(index) for name, values in shared.items()}
            links[entity.name] = Column(index)
            implied = Rows(index.size, rows.file, rows.lines[index], take(rows.subjects, index), columns, links)
            self.append(target.name, implied)

    def append(self, entity: str, rows: Rows) -> None:
        listed = self.rows.get(entity)
        self.rows[entity] = joined_rows(listed, rows, self.catalog[entity]) if listed else rows

    def _name_entries(self, entity: Entity) -> None:
        """An entry of a list is named with the row that holds it, as `transmitter 1 emission 2`."""
        rows, words = self.rows[entity.name], self.glossary.words
        holders, link = self.rows.get(entity.owner), rows.links.get(entity.owner, NO_LINK).spread(rows.count)
        is_held = entity.owner != FILING and holders is not None
        above = np.where(link.known, take(holders.subjects, link.data), 0) if holders and is_held else np.asarray(0)
        # Entries with no holder are counted within their filing, in groups that no holder's number can be.
        numbers = positions_within(np.where(link.known, link.data, -1 - rows.filings(np.arange(rows.count))))

        def name(holder: int, label: int, number: int) -> int:
            return self.glossary.word(
                f"{words[holder]} {entity.name.replace('_', ' ')} {words[label] or number}".lstrip()
            )

        rows.subjects = map_distinct(name, np.int32, above, rows.subjects, numbers)

    def finish(self, ids: Any) -> Batch:
        self.rows = {name: rows for name, rows in self.rows.items() if rows.count}
        for name in self.rows:
            self._follow_links(self.catalog[name])
            self._refuse_reversed(self.catalog[name])
        for name in list(self.rows):
            if implies := self.catalog[name].implies:
                self._add_implied(self.catalog[name], implies)
        for entity in (each for each in self.catalog.values() if each.owner and each.name in self.rows):
            self._name_entries(entity)
        self._add_problems()
        return Batch(ids, self.rows, self.glossary, self.unread_lists)


def faults_alone(reading: Reading, file: str, faults: list[tuple[int, str, str]], *, data_lost: bool = True) -> Batch:
    """Faults that belong to no filing, as one named after their file. Each has a line, a cause and a remedy."""
    builder = BatchBuilder(reading, file)
    for fault in faults:
        builder.problem(0, *fault, data_lost=data_lost)
    builder.rows[FILING] = Rows(1, file, np.array([faults[0][0]]), np.asarray(builder.glossary.word(FILING)))
    return builder.finish([PurePath(file).name])


def positions_within(groups: Array) -> Array:
    """Each row's place in its group, from 1."""
    order = np.argsort(groups, kind="stable")
    counter = np.arange(len(groups))
    starts = np.maximum.accumulate(np.where(np.diff(groups[order], prepend=0) != 0, counter, 0))
    positions = np.empty(len(groups), np.intp)
    positions[order] = counter - starts + 1
    return positions
