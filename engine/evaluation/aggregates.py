"""sum, mean, min, max, count, any, all and join, over a series or over a filing's list."""

from functools import reduce
from itertools import pairwise
from typing import Any, Protocol

import numpy as np

from ..formula.types import Node
from ..support.limits import CENTS
from ..values.columns import ABSENT, DTYPES, UNDEFINED, Array, Column, Glossary, column, unknown
from .frame import Context, Frame


class _Groups(Protocol):
    """Entries that each belong to one row."""

    def reduce(self, operation: np.ufunc, values: Array, empty: Any) -> Array: ...
    def reasons(self, why: Array) -> Array | None: ...
    def lists(self, values: Array) -> list[list[int]]: ...


class _Series:
    def __init__(self, length: int, glossary: Glossary) -> None:
        self.length = length
        self.glossary = glossary

    def entries(self, values: Array) -> Array:
        return np.broadcast_to(values, np.broadcast_shapes(values.shape, (self.length, 1)))

    def reduce(self, operation: np.ufunc, values: Array, empty: Any) -> Array:
        # One entry at a time, so that a sum's rounding does not depend on the size of the batch.
        return np.asarray(reduce(operation, self.entries(values)))

    def reasons(self, why: Array) -> Array | None:
        return self.glossary.merge(self.entries(why))

    def lists(self, values: Array) -> list[list[int]]:
        return self.entries(values).T.tolist()  # type: ignore[no-any-return]


class _Children:
    def __init__(self, sizes: Array) -> None:
        self.sizes = sizes
        self.total = int(sizes.sum())
        self.owners = np.repeat(np.arange(len(sizes)), sizes)

    def reduce(self, operation: np.ufunc, values: Array, empty: Any) -> Array:
        reduced = np.full(len(self.sizes), empty, values.dtype)
        operation.at(reduced, self.owners, np.broadcast_to(values, self.total))
        return reduced

    def reasons(self, why: Array) -> Array:
        first = self.reduce(np.minimum, np.where(why != 0, np.arange(self.total), self.total), self.total)
        return np.asarray(np.append(np.broadcast_to(why, self.total), 0)[first])

    def lists(self, values: Array) -> list[list[int]]:
        every = np.broadcast_to(values, self.total).tolist()
        return [every[start:stop] for start, stop in pairwise([0, *np.cumsum(self.sizes).tolist()])]


def _aggregate(
    glossary: Glossary, node: Node, groups: _Groups, body: Column, where: Column, none: tuple[str, str]
) -> Column:
    """`none` is the cause and remedy to give where there is no entry to take a value from."""
    name, kind, chosen = node.value[0], node.type.kind, where.is_true
    doubts = np.where(where.known, np.where(chosen, body.reasons, 0), where.reasons)
    if name in ("any", "all", "count"):
        hit, miss = (body.is_false, body.is_true) if name == "all" else (body.is_true, body.is_false)
        doubts = np.where(miss, 0, doubts)
        if name != "count":
            found = groups.reduce(np.maximum, np.asarray(chosen & hit, np.int8), 0) > 0
            open_why = groups.reasons(doubts) if doubts.any() else None
            return column(
                found if name == "any" else ~found, None if open_why is None else np.where(found, 0, open_why)
            )
        chosen = chosen & hit
    why = Column(np.zeros(()), groups.reasons(doubts) if doubts.any() else None).reasons
    count = groups.reduce(np.add, np.asarray(chosen, np.float64), 0)
    if name == "count":
        return column(count, why)
    if name == "join":
        texts = groups.lists(np.where(chosen & body.known, body.data, 0))
        items = ((item for code in codes if code for item in glossary.words[code].split(", ")) for codes in texts)
        joined = [", ".join(dict.fromkeys(each)) for each in items]
        return column(np.array([glossary.word(text) for text in joined], np.int32), why)
    # Floats hold cents and days exactly, within the limit checked below.
    operation, empty = {"min": (np.minimum, np.inf), "max": (np.maximum, -np.inf)}.get(name, (np.add, 0.0))
    data = groups.reduce(operation, np.where(chosen & body.known, body.data.astype(np.float64), empty), empty)
    if name != "sum":
        nothing = glossary.reason(ABSENT, *none)
        why = np.where((why == 0) & (count == 0), nothing, why)
    if name == "mean":
        data = data / np.maximum(count, 1)
        data = np.copysign(np.floor(np.abs(data) + 0.5), data) if kind == "money" else data
    in_range = np.abs(data) < (CENTS if kind == "money" else np.inf)
    why = np.where((why == 0) & ~in_range, glossary.reason(UNDEFINED, "a total is too large"), why)
    return column(np.where(in_range, data, 0).astype(DTYPES[kind]), why)


def _none_listed(name: str) -> tuple[str, str]:
    return f"the filing lists no {name.replace('_', ' ')} that counts here", "Add one."


def over_series(frame: Frame, node: Node) -> Column:
    glossary, axis = frame.context.glossary, node.value[1]
    where = frame.column(node.args[1])
    body = frame.where(node.args[0], ~where.is_false)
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
    order, starts, all_sizes = context.memo["children", entity, link]
    rows_of_owner = np.broadcast_to(owners.data, frame.count)
    sizes = np.where(owners.known, all_sizes[rows_of_owner], 0)
    offsets = np.repeat(starts[rows_of_owner] - (np.cumsum(sizes) - sizes), sizes)
    return order[offsets + np.arange(len(offsets))], sizes


def _follow(frame: Frame, links: tuple[str, ...]) -> Column:
    if not links:
        return Column(frame.row_numbers())
    return frame.through(links[0], "date", lambda target: _follow(target, links[1:]), costly=False)


def listed_entries(frame: Frame, node: Node) -> tuple[Frame, Array, Column]:
    """A frame of the entries that each row's list holds, how many each row has, and the row that owns the list."""
    links, entity, back_link = node.value[1]
    owners = _follow(frame, links)
    owner_entity = frame.context.pack.catalog[entity].links[back_link].target
    rows, sizes = _children(frame, owners, owner_entity, entity, back_link)
    entries = Frame(frame.context, entity, rows, frame.rule)
    entries.outer = frame, np.repeat(np.arange(frame.count), sizes)
    return entries, sizes, owners


def _over_nothing(context: Context, node: Node, none: tuple[str, str]) -> Column:
    """What an empty list gives, which is the same for every row. Most rules ask about lists that a filing lacks."""
    kind = node.args[0].type.kind
    if (key := ("no entries", node.value[0], kind, none)) not in context.memo:
        body, where = Column(np.zeros((), DTYPES[kind])), Column(np.asarray(False))
        context.memo[key] = _aggregate(context.glossary, node, _Children(np.zeros(1, np.intp)), body, where, none)
    return context.memo[key]  # type: ignore[no-any-return]


def over_entries(entries: Frame, sizes: Array, node: Node, none: tuple[str, str]) -> Column:
    if not entries.count:
        return _over_nothing(entries.context, node, none)
    where = entries.column(node.args[1])
    body = entries.where(node.args[0], ~where.is_false)
    return _aggregate(entries.context.glossary, node, _Children(sizes), body, where, none)


def over_rows(frame: Frame, node: Node) -> Column:
    if unread := frame.context.batch.unread_lists.get(node.value[1][1]):
        return unknown(node.type.kind, unread)
    entries, sizes, owners = listed_entries(frame, node)
    result = over_entries(entries, sizes, node, _none_listed(entries.entity))
    return result if owners.why is None else Column(result.data, np.where(owners.known, result.reasons, owners.why))
