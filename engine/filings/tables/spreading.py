"""Gives each transmitter a row of its own, where a row of the table has several frequencies or a link's two ends."""

from typing import NamedTuple

import numpy as np

from ...rulebook.fields import Field
from ...values.columns import Array
from ...values.scalar import NOTHING
from .. import cells as text_cells
from .field_values import RoleCells
from .vocabulary import ENDS, Role


class Spread(NamedTuple):
    rows: Array  # of the table
    at_far_end: Array
    given: list[RoleCells]
    has_silent_end: bool  # one with equipment but no frequency


def spread_transmitters(given: list[RoleCells], count: int, frequency: Field) -> Spread:
    """A field with one column is shared by its end's frequencies, and one that names no end by both ends."""
    texts = {role: np.array(text_cells.as_list(cells), object) for role, cells in given}
    filled = {
        role: np.array([text.lower() not in NOTHING for text in cells], np.bool_) for role, cells in texts.items()
    }
    numbered = {role._replace(slot=0) for role in texts if role.slot}

    def any_filled(roles: list[Role]) -> Array:
        return np.asarray(np.any([np.zeros(count, np.bool_), *(filled[role] for role in roles)], axis=0))

    made: list[tuple[Array, bool, list[Role]]] = []  # the rows that have a transmitter, its end, and its columns
    frequencies = [role for role in texts if role.field == frequency]
    has_silent_end = False
    for end in ENDS:
        own = [role for role in texts if role.sender in (end, "")]
        shared = [role for role in own if role._replace(slot=0) not in numbered]
        slots = [
            [role for role in own if role not in shared and role.slot == slot]
            for slot in range(max((role.slot for role in own), default=0) + 1)
        ]
        is_far = end != next(iter(ENDS))
        if is_far and not any(role.sender == end for role in own):
            continue
        present = [any_filled(roles) for roles in slots]
        # Power with no frequency is still a transmitter, unless the link runs only the other way.
        is_described = any_filled([role for role in shared if role.sender or not is_far])
        is_silent = ~any_filled([role for role in own if role in frequencies]) & any_filled(frequencies)
        present[0] |= is_described & ~is_silent & ~np.any(present, axis=0)
        has_silent_end |= bool((is_described & is_silent).any())
        made += [(np.flatnonzero(each), is_far, shared + roles) for each, roles in zip(present, slots, strict=True)]

    rows = np.concatenate([each for each, _, _ in made])
    order = np.argsort(rows, kind="stable")
    columns: dict[tuple[Role, bool], Array] = {}
    start = 0
    for some, _, roles in made:
        for role in roles:
            key = role._replace(sender="", slot=0), bool(role.sender)
            columns.setdefault(key, np.full(len(rows), "", object))[start : start + len(some)] = texts[role][some]
        start += len(some)
    at_far_end = np.concatenate([np.full(len(some), is_far) for some, is_far, _ in made])
    return Spread(
        rows[order],
        at_far_end[order],
        [(role, cells[order].tolist()) for (role, _), cells in columns.items()],
        has_silent_end,
    )
