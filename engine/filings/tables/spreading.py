"""Gives each transmitter a row of its own, where a row of the table has several frequencies or a link's two ends."""

from collections.abc import Iterable
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...rulebook.fields import Field
from ...values.columns import Array
from ...values.scalar import NOTHING
from .. import cells as text_cells
from ..cells import Cells
from .field_values import RoleCells
from .vocabulary import ENDS, Role


class Spread(NamedTuple):
    rows: Array  # of the table
    at_far_end: Array
    given: list[RoleCells]
    has_silent_end: bool  # one with equipment but no frequency


class _Slot(NamedTuple):
    """One of the transmitters that a row may have."""

    rows: Array  # those that have it
    is_far: bool
    roles: list[Role]


class _Filled:
    """Which rows state something in each column."""

    def __init__(self, columns: dict[Role, Cells], count: int) -> None:
        self.count = count
        self.by_role = {}
        for role, cells in columns.items():
            texts, position = text_cells.distinct_texts(cells)
            self.by_role[role] = np.array([text.lower() not in NOTHING for text in texts], np.bool_)[position]

    def any_of(self, roles: Iterable[Role]) -> Array:
        return reduce(np.logical_or, (self.by_role[role] for role in roles), np.zeros(self.count, np.bool_))


def _slots_at(end: str, filled: _Filled, frequency: Field) -> tuple[list[_Slot], bool]:
    """The transmitters at one end, and whether any row gives it equipment but no frequency."""
    roles, is_far = list(filled.by_role), end != next(iter(ENDS))
    own = [role for role in roles if role.sender in (end, "")]
    if is_far and not any(role.sender for role in own):
        return [], False
    numbered = {role._replace(slot=0) for role in roles if role.slot}
    shared = [role for role in own if role._replace(slot=0) not in numbered]
    slot_count = max((role.slot for role in own), default=0) + 1
    by_slot = [[role for role in own if role not in shared and role.slot == slot] for slot in range(slot_count)]
    present = [filled.any_of(each) for each in by_slot]
    # Power with no frequency is still a transmitter, unless the link runs only the other way.
    is_described = filled.any_of(role for role in shared if role.sender or not is_far)
    frequencies = [role for role in roles if role.field == frequency]
    is_silent = filled.any_of(frequencies) & ~filled.any_of(role for role in frequencies if role in own)
    present[0] |= is_described & ~is_silent & ~np.any(present, axis=0)
    slots = [_Slot(np.flatnonzero(rows), is_far, shared + each) for rows, each in zip(present, by_slot, strict=True)]
    return slots, bool((is_described & is_silent).any())


def spread_transmitters(given: list[RoleCells], count: int, frequency: Field) -> Spread:
    """A field with one column is shared by its end's frequencies, and one that names no end by both ends."""
    columns = dict(given)
    filled = _Filled(columns, count)
    by_end, silent_ends = zip(*(_slots_at(end, filled, frequency) for end in ENDS), strict=True)
    slots = [slot for each in by_end for slot in each]
    # A field's columns become one. One that names an end is kept apart from one that does not, to be compared.
    sources: dict[tuple[Role, bool], dict[int, Cells]] = {}
    for at, slot in enumerate(slots):
        for role in slot.roles:
            sources.setdefault((role._replace(sender="", slot=0), bool(role.sender)), {})[at] = columns[role]
    rows = np.concatenate([slot.rows for slot in slots])
    order = np.argsort(rows, kind="stable")

    def one_column(by_slot: dict[int, Cells]) -> Cells:
        blank = text_cells.replaced(next(iter(by_slot.values())), "") if len(by_slot) < len(slots) else None
        parts = [text_cells.pick(by_slot.get(at, blank), slot.rows) for at, slot in enumerate(slots)]
        return text_cells.pick(text_cells.end_to_end(parts), order)

    at_far_end = np.concatenate([np.full(len(slot.rows), slot.is_far) for slot in slots])
    spread = [(role, one_column(by_slot)) for (role, _), by_slot in sources.items()]
    return Spread(rows[order], at_far_end[order], spread, any(silent_ends))
