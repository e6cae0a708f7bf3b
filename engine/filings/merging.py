"""Makes one value of those that several rows or records give for the same thing."""

import numpy as np

from ..values.columns import BLANK, UNREADABLE, Array, Column, column
from .batch import BatchBuilder


def first_alike(keys: list[Array], last: Array | None = None) -> Array:
    """For each row, the first one with the same keys. Rows with more of `last` count as coming later."""
    columns = np.broadcast_arrays(*keys)
    order = np.lexsort([*([] if last is None else [np.broadcast_to(last, columns[0].shape)]), *columns])
    starts = np.ones(len(order), np.bool_)
    starts[1:] = np.any([each[order][1:] != each[order][:-1] for each in columns], axis=0)
    first = np.empty(len(order), np.intp)
    first[order] = order[starts][np.cumsum(starts) - 1]
    return first


def agreed(
    builder: BatchBuilder,
    name: str,
    values: Column,
    groups: Array,
    filings: Array,
    lines: Array,
    file: str = "",
    *,
    sharing: str = "the same id",
) -> Column:
    """One value for each group, from whichever of its rows state it. Groups are numbered from 0."""
    known = np.flatnonzero(np.broadcast_to(values.known, len(groups)))
    data = np.zeros(int(groups.max()) + 1, values.data.dtype)
    why = np.full(len(data), BLANK, np.int32)
    if values.why is not None:
        faulty = np.flatnonzero(values.why > BLANK)[::-1]
        why[groups[faulty]] = values.why[faulty]
    data[groups[known[::-1]]] = values.data[known[::-1]]
    why[groups[known]] = 0
    cause, remedy = f"rows with {sharing} disagree on `{name}`", "Make them agree, or give each an id of its own."
    for row in known[values.data[known] != data[groups[known]]].tolist():
        why[groups[row]] = builder.glossary.reason(UNREADABLE, cause, remedy)
        builder.problem(int(filings[row]), int(lines[row]), cause, remedy, file=file)
    return column(data, why)
