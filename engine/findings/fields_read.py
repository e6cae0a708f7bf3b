"""The fields that decided a finding, so that it can point at them."""

import heapq
from collections.abc import Iterator
from itertools import count
from typing import Any, NamedTuple

from ..evaluation.aggregates import AGGREGATE_OPS
from ..evaluation.lookups import CELL_READS
from ..evaluation.nearby import is_pairs
from ..formula.nodes import SPAN
from ..formula.types import Node
from .entries import deciding_entries, entries_of
from .spots import Spot, deciding_parts
from .wording import Group
from .workings import deciding_conditions

_ENTRIES_FOLLOWED = 4
_PARTS_FOLLOWED = 400
# How far a part lies from the value that it goes into.
_SAME, _OPERAND, _ASIDE = 0, 1, 4
AT_HAND = _ASIDE + _OPERAND  # a field that the message quotes, or that the deciding condition compares


class FieldRead(NamedTuple):
    entity: str
    row: int
    name: str


def _parts(spot: Spot, node: Node) -> Iterator[tuple[int, Spot, Node]]:
    asker = spot.owner if spot.owner and is_pairs(spot.frame) else spot
    if onward := spot.onward(node):
        yield _SAME, *onward
    elif node.op == "step":
        step = spot.step(node.value)
        yield _SAME, spot if step.type.is_ragged else asker, step.formula.node
    elif node.op in (*CELL_READS, "measured"):
        call = spot.origin(node.args[0])
        yield from ((_ASIDE, asker if call.op == "near" else spot, argument) for argument in call.args)
    elif node.op == "choice":
        if branch := spot.branch(node):
            yield _SAME, spot, branch
        yield _ASIDE, spot, node.args[0]
    elif node.op in AGGREGATE_OPS:
        entries = entries_of(spot, node)
        for at in deciding_entries(entries, node)[:_ENTRIES_FOLLOWED]:
            yield _SAME, entries.spot(at), node.args[0]
    elif node.op == SPAN:
        yield from ((_SAME, spot, end) for end in node.args)
    elif node.op == "probe":
        yield _ASIDE if node.value in ("given", "known") else _SAME, spot, node.args[0]
    elif node.op not in ("via", "outer", "output", "cited"):
        yield from ((_OPERAND, spot, part) for part in deciding_parts(spot, node))


def fields_read(group: Group, row: int) -> dict[FieldRead, int]:
    """Each with its distance from the verdict, nearest first. The figure that the message leads with is nearest."""
    spot, version = Spot(group.frame, row, {}), group.frame.version
    if version is None:
        return {}
    quoted = group.outcome.message.node.args if group.outcome else ()
    figures = [node for node in quoted if node.op != "constant"]
    starts = [(_SAME, node) for node in figures[:1]]
    starts += [(_ASIDE, node) for node in deciding_conditions(spot, version, group.outcome)]
    starts += [(AT_HAND, node) for node in figures[1:]]
    order, found = count(), dict[FieldRead, int]()
    waiting = [(distance, next(order), spot, node) for distance, node in starts]
    seen: dict[Any, Spot] = {}  # each is held, so that its frame's id is not used again
    while waiting and len(seen) < _PARTS_FOLLOWED:
        distance, _, spot, node = heapq.heappop(waiting)
        identity = id(spot.frame), spot.row, spot.entry, node.value if node.op == "step" else id(node)
        if identity in seen:
            continue
        seen[identity] = spot
        if node.op in ("field", "remark", "stated"):
            found.setdefault(FieldRead(spot.frame.entity, spot.row_number, node.value), distance)
        for further, part_spot, part in _parts(spot, node):
            heapq.heappush(waiting, (distance + further, next(order), part_spot, part))
    return found
