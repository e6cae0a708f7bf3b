"""sum, mean, min, max, count, any, all and join, over a series or over a filing's list."""

from functools import reduce
from itertools import pairwise
from typing import Any, Protocol

import numpy as np

from ..formula.types import Node
from ..support.limits import CENTS
from ..values.columns import ABSENT, DTYPES, NO_REASON, UNDEFINED, Array, Column, Glossary, broadcast, column, unknown
from .frame import Context, Frame, as_slice_if_consecutive

# Such a node's `args` are its body and its `where`. Its `value` is its name, such as "sum", and what it runs over.
AGGREGATE_OPS = ("over_rows", "over_series", "over_nearby")
_REDUCTIONS = {  # each with the value that it starts from
    "min": (np.minimum, np.inf),
    "max": (np.maximum, -np.inf),
    "sum": (np.add, 0.0),
    "mean": (np.add, 0.0),
}


class _Groups(Protocol):
    """Entries that each belong to one row."""

    def reduce(self, operation: np.ufunc, values: Array, empty: Any) -> Array: ...
    def any(self, marks: Array) -> Array: ...
    def reasons(self, why: Array) -> Array | None: ...
    def lists(self, values: Array) -> list[list[int]]: ...


class _Series:
    def __init__(self, length: int, glossary: Glossary) -> None:
        self.length = length
        self.glossary = glossary

    def entries(self, values: Array) -> Array:
        return broadcast(values, self.length, values.shape[-1] if values.ndim else 1)

    def reduce(self, operation: np.ufunc, values: Array, empty: Any) -> Array:
        # One entry at a time, so that a sum's rounding does not depend on the size of the batch.
        return np.asarray(reduce(operation, self.entries(values)))

    def any(self, marks: Array) -> Array:
        return np.asarray(self.entries(marks).any(axis=0))

    def reasons(self, why: Array) -> Array | None:
        return self.glossary.merge(self.entries(why))

    def lists(self, values: Array) -> list[list[int]]:
        return self.entries(values).T.tolist()  # type: ignore[no-any-return]


class _Children:
    def __init__(self, sizes: Array, owners: Array) -> None:
        self.sizes = sizes
        self.owners = owners
        self.total = len(owners)

    def reduce(self, operation: np.ufunc, values: Array, empty: Any) -> Array:
        reduced = np.full(len(self.sizes), empty, values.dtype)
        operation.at(reduced, self.owners, broadcast(values, self.total))
        return reduced

    def any(self, marks: Array) -> Array:
        found = np.zeros(len(self.sizes), np.bool_)
        found[self.owners[broadcast(marks, self.total)]] = True
        return found

    def reasons(self, why: Array) -> Array:
        """That of each row's first entry to have one."""
        why = broadcast(why, self.total)
        doubtful = np.flatnonzero(why)
        firsts = doubtful[np.diff(self.owners[doubtful], prepend=-1) != 0]
        found = np.zeros(len(self.sizes), np.int32)
        found[self.owners[firsts]] = why[firsts]
        return found

    def lists(self, values: Array) -> list[list[int]]:
        every = broadcast(values, self.total).tolist()
        return [every[start:stop] for start, stop in pairwise([0, *np.cumsum(self.sizes).tolist()])]


def _reasons(groups: _Groups, doubts: Array) -> Array:
    why = groups.reasons(doubts) if doubts.any() else None
    return NO_REASON if why is None else why


def _count(groups: _Groups, marks: Array) -> Array:
    return groups.reduce(np.add, np.asarray(marks, np.float64), 0)


def _over_truths(name: str, groups: _Groups, body: Column, chosen: Array, doubts: Array) -> Column:
    """`any` and `count` look for true entries, and `all` for false ones. One of the other kind never matters."""
    sought, other = (body.is_false, body.is_true) if name == "all" else (body.is_true, body.is_false)
    why = _reasons(groups, doubts * ~other) if np.count_nonzero(doubts) else NO_REASON
    if name == "count":
        return column(_count(groups, chosen & sought), why)
    found = groups.any(chosen & sought)
    return column(found if name == "any" else ~found, np.where(found, 0, why) if why.any() else None)


def _joined(glossary: Glossary, groups: _Groups, words: Array) -> Array:
    """Each item once, even where an entry is itself a list."""
    joined = []
    for codes in groups.lists(words):
        items = (item for code in codes if code for item in glossary.words[code].split(", "))
        joined.append(glossary.word(", ".join(dict.fromkeys(items))))
    return np.array(joined, np.int32)


def _aggregate(
    glossary: Glossary, node: Node, groups: _Groups, body: Column, where: Column, none: tuple[str, str]
) -> Column:
    """`none` is the cause and remedy to give where there is no entry to take a value from."""
    name, _ = node.value
    kind, chosen = node.type.kind, where.is_true
    doubts = NO_REASON if body.why is None else np.asarray(body.why * chosen)  # for each entry
    if where.why is not None:
        doubts = np.where(where.known, doubts, where.why)
    if name in ("any", "all", "count"):
        return _over_truths(name, groups, body, chosen, doubts)
    why = _reasons(groups, doubts)
    if name == "join":
        return column(_joined(glossary, groups, np.where(chosen & body.known, body.data, 0)), why)
    # Floats hold cents and days exactly, within the limit checked below.
    operation, empty = _REDUCTIONS[name]
    data = groups.reduce(operation, np.where(chosen & body.known, body.data.astype(np.float64), empty), empty)
    count = _count(groups, chosen)
    if name != "sum":
        why = np.where((why == 0) & (count == 0), glossary.reason(ABSENT, *none), why)
    if name == "mean":
        data = data / np.maximum(count, 1)
        data = np.copysign(np.floor(np.abs(data) + 0.5), data) if kind == "money" else data
    in_range = np.abs(data) < (CENTS if kind == "money" else np.inf)
    why = np.where((why == 0) & ~in_range, glossary.reason(UNDEFINED, "a total is too large"), why)
    return column(np.where(in_range, data, 0).astype(DTYPES[kind]), why)


def _body_and_where(entries: Frame, node: Node) -> tuple[Column, Column]:
    body, condition = node.args
    where = entries.column(condition)
    return entries.where(body, ~where.is_false), where


def _none_listed(name: str) -> tuple[str, str]:
    return f"the filing lists no {name.replace('_', ' ')} that counts here", "Add one."


def over_series(frame: Frame, node: Node) -> Column:
    glossary = frame.context.glossary
    _, axis = node.value
    body, where = _body_and_where(frame, node)
    return _aggregate(glossary, node, _Series(len(axis.labels), glossary), body, where, _none_listed(axis.name))


def _children(frame: Frame, owners: Column, owner_entity: str, entity: str, link: str) -> tuple[Array, Array]:
    """The rows that belong to each owner in turn, and how many each has."""
    context = frame.context
    if entity not in context.batch.rows or owner_entity not in context.batch.rows:
        return np.zeros(0, np.intp), np.zeros(frame.count, np.intp)
    if ("children", entity, link) not in context.memo:
        rows, owner_count = context.batch.rows[entity], context.batch.rows[owner_entity].count
        back = rows.links[link].spread(rows.count) if link in rows.links else Column(np.zeros(0, np.intp))
        keys = np.where(back.known, back.data, owner_count)
        sizes = np.bincount(keys, minlength=owner_count + 1)
        context.memo["children", entity, link] = (np.argsort(keys, kind="stable"), np.cumsum(sizes) - sizes, sizes)
    # `order` lists the entries by owner, and each owner's are the `all_sizes` from its place in `starts`.
    order, starts, all_sizes = context.memo["children", entity, link]
    rows_of_owner = broadcast(owners.data, frame.count)
    sizes = all_sizes[rows_of_owner] * owners.known
    offsets = (starts[rows_of_owner] - (sizes.cumsum() - sizes)).repeat(sizes)
    return order[offsets + np.arange(len(offsets))], sizes


def _follow(frame: Frame, links: tuple[str, ...]) -> Column:
    if not links:
        return Column(frame.row_numbers())
    return frame.through(links[0], "date", lambda target: _follow(target, links[1:]), costly=False)


def listed_entries(frame: Frame, node: Node) -> tuple[Frame, Array, Column]:
    """A frame of the entries that each row's list holds, how many each row has, and the row that owns the list."""
    _, (links, entity, back_link) = node.value
    if (key := ("entries", links, entity, back_link)) not in frame.memo:
        owners = _follow(frame, links)
        owner_entity = frame.context.pack.catalog[entity].links[back_link].target
        rows, sizes = _children(frame, owners, owner_entity, entity, back_link)
        entries = Frame(frame.context, entity, as_slice_if_consecutive(rows), frame.rule)
        entries.outer = frame, np.arange(frame.count).repeat(sizes)
        frame.memo[key] = entries, sizes, owners
    return frame.memo[key]  # type: ignore[no-any-return]


def _over_nothing(context: Context, node: Node, none: tuple[str, str]) -> Column:
    """What an empty list gives, which is the same for every row. Most rules ask about lists that a filing lacks."""
    name, _ = node.value
    kind = node.args[0].type.kind
    if (key := ("no entries", name, kind, none)) not in context.memo:
        body, where = Column(np.zeros((), DTYPES[kind])), Column(np.asarray(False))
        one_empty_list = _Children(sizes=np.zeros(1, np.intp), owners=np.zeros(0, np.intp))
        context.memo[key] = _aggregate(context.glossary, node, one_empty_list, body, where, none)
    return context.memo[key]  # type: ignore[no-any-return]


def over_entries(entries: Frame, sizes: Array, node: Node, none: tuple[str, str]) -> Column:
    if not entries.count:
        return _over_nothing(entries.context, node, none)
    body, where = _body_and_where(entries, node)
    assert entries.outer
    outer, owners = entries.outer
    if outer.count != len(sizes):  # the entries are those of only some of its rows
        owners = np.arange(len(sizes)).repeat(sizes)
    return _aggregate(entries.context.glossary, node, _Children(sizes, owners), body, where, none)


def over_rows(frame: Frame, node: Node) -> Column:
    _, (_, entity, _) = node.value
    if unread := frame.context.batch.unread_lists.get(entity):
        return unknown(node.type.kind, unread)
    entries, sizes, owners = listed_entries(frame, node)
    result = over_entries(entries, sizes, node, _none_listed(entries.entity))
    return result if owners.why is None else Column(result.data, np.where(owners.known, result.reasons, owners.why))
