"""Rows as a document gives them, one at a time, and how they become columns."""

from collections import defaultdict
from functools import cached_property
from itertools import chain

import numpy as np

from ...rulebook.fields import FILING, Entity
from ...support.errors import quoted
from ...values.columns import BLANK, DTYPES, UNREADABLE, Array, Column, column
from ..batch import BatchBuilder, Rows, positions_within
from ..convert import Entry


class WrittenRows:
    """The rows of one kind, numbered from 0. Each dictionary holds only the rows that gave something."""

    def __init__(self, entity: Entity) -> None:
        self.entity = entity
        self.filings: list[int] = []
        self.lines: list[int] = []
        self.ids: dict[int, str] = {}
        self.entries: dict[str, dict[int, Entry]] = defaultdict(dict)  # by field
        self.links: dict[str, dict[int, str]] = defaultdict(dict)  # by link, the ids that they name
        self.holders: dict[str, dict[int, int]] = defaultdict(dict)  # by kind, the rows whose lists they stand in

    def add(self, filing: int, line: int) -> int:
        self.filings.append(filing)
        self.lines.append(line)
        return len(self.lines) - 1

    @cached_property
    def labels(self) -> list[str]:
        """A row with no id goes by its place among its filing's."""
        places = positions_within(np.array(self.filings, np.intp)).tolist()
        return [self.ids.get(row) or str(place) for row, place in enumerate(places)]

    @cached_property
    def by_label(self) -> dict[tuple[int, str], list[int]]:
        """The rows that have each filing and label."""
        found = defaultdict(list)
        for row, key in enumerate(zip(self.filings, map(str.casefold, self.labels), strict=True)):
            found[key].append(row)
        return found

    def only_rows(self, filings: list[int]) -> Array:
        """The one row that each of these filings has, or -1."""
        own, asked = np.array(self.filings, np.intp), np.array(filings, np.intp)
        first, after = np.searchsorted(own, asked), np.searchsorted(own, asked, "right")
        return np.where(after - first == 1, first, -1)


def _link_to(numbers: Array) -> Column:
    return column(np.maximum(numbers, 0), np.where(numbers < 0, BLANK, 0))


def _link(builder: BatchBuilder, own: WrittenRows, name: str, targets: WrittenRows) -> Column:
    """A row links to the one that it names, or else the one that it stands in, or else its filing's only one."""
    link = own.entity.links[name]
    numbers = targets.only_rows(own.filings) if link.only else np.full(len(own.lines), -1)
    for kind, held in own.holders.items():
        numbers[list(held)] = list(held.values()) if kind == link.target else -1
    faults = np.zeros(len(numbers), np.int32)
    named = {row: label for row, label in own.links[name].items() if label}
    if name == own.entity.owner:
        cause = f"the {own.entity.name} does not say which {link.target} it belongs to"
        for row in set(np.flatnonzero(numbers < 0).tolist()).difference(named, *own.holders.values()):
            builder.problem(own.filings[row], own.lines[row], cause, f"Write it inside its {link.target}.")
    keys = zip(map(own.filings.__getitem__, named), map(str.casefold, named.values()), strict=True)
    matches = [targets.by_label.get(key, ()) for key in keys]
    numbers[list(named)] = [found[0] if found else -1 for found in matches]
    for row, found in zip(named, matches, strict=True):
        if len(found) != 1:
            cause = f"`{link.key}` is {quoted(named[row])}, and {len(found) or 'no'} {link.target}s have that id"
            remedy = f"Give each {link.target} an id of its own, and name one of them."
            faults[row] = builder.glossary.reason(UNREADABLE, cause, remedy)
            builder.problem(own.filings[row], own.lines[row], cause, remedy)
    linked = _link_to(numbers)
    return column(linked.data, np.where(faults != 0, faults, linked.reasons))


def _subjects(builder: BatchBuilder, own: WrittenRows) -> Array:
    entity, count, word = own.entity, len(own.lines), builder.glossary.word
    if entity.name == FILING:
        return np.full(count, word(FILING), np.int32)
    if entity.owner:
        return _scattered(count, list(own.ids), list(map(word, own.ids.values())), np.int32)
    noun = entity.name.replace("_", " ")
    words = {label: word(f"{noun} {label}") for label in dict.fromkeys(own.labels)}
    return np.array([words[label] for label in own.labels], np.int32)


def _scattered(count: int, rows: Array | list[int], values: Array | list[int], dtype: type, rest: int = 0) -> Array:
    every: Array = np.full(count, rest, dtype)
    every[rows] = values
    return every


def _column(entries: dict[int, Entry], count: int, dtype: type) -> tuple[Column, Array]:
    """The values of one field, and their remarks."""
    rows = np.fromiter(entries, np.intp)
    # A float holds any amount in cents exactly, as it does a code or a date.
    data, why, remarks = np.fromiter(chain.from_iterable(entries.values()), np.float64).reshape(-1, 3).T
    values = column(_scattered(count, rows, data, dtype), _scattered(count, rows, why, np.int32, BLANK))
    return values, _scattered(count, rows, remarks, np.int32)


def _columns(builder: BatchBuilder, own: WrittenRows, kinds: dict[str, WrittenRows]) -> Rows:
    entity, count = own.entity, len(own.lines)
    built = Rows(count, builder.file, np.array(own.lines), _subjects(builder, own))
    for name, entries in own.entries.items():
        if entries:
            built.columns[name], remarks = _column(entries, count, DTYPES[entity.fields[name].kind])
            if remarks.any():
                built.remarks[name] = Column(remarks)
    for name, link in entity.links.items():
        is_own = name == FILING
        built.links[name] = Column(np.array(own.filings)) if is_own else _link(builder, own, name, kinds[link.target])
    for kind, held in own.holders.items():
        if kind != entity.owner:
            built.links[kind] = _link_to(_scattered(count, list(held), list(held.values()), np.intp, -1))
    return built


def as_columns(builder: BatchBuilder, kinds: dict[str, WrittenRows]) -> dict[str, Rows]:
    return {name: _columns(builder, own, kinds) for name, own in kinds.items() if own.lines}
