"""Columns of values that know which rows are unknown, and why."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

DTYPES: dict[str, type] = {
    "number": np.float64,
    "money": np.int64,  # cents
    "rate": np.float64,  # dollars for each of something, which may be a fraction of a cent
    "date": np.int32,  # days since 1970
    "text": np.int32,  # a word of the glossary
    "yes/no": np.bool_,
}

# Kinds of reason. Only the first counts as "not given".
ABSENT, UNREADABLE, IMPOSSIBLE, UNDEFINED = "absent", "unreadable", "impossible", "undefined"
BLANK = 1  # the reason code of an empty cell, before a formula has named the field
_TOO_FEW_TO_COUNT, _NARROW_SPAN, _SPAN_PER_ENTRY = 64, 256, 4
# Read-only, since every column shares them.
TRUE, FALSE, NO_REASON = np.broadcast_to(True, ()), np.broadcast_to(False, ()), np.broadcast_to(np.int32(0), ())


class Reason(NamedTuple):
    kind: str
    text: str
    remedy: str = ""
    field: str = ""  # set for a missing field, so that several can be listed together


def take(array: Array, index: Array | slice) -> Array:
    """Rows are the last axis. An array with one entry there stands for every row."""
    if array.ndim == 0 or array.shape[-1] == 1:
        return array
    return array[..., index] if isinstance(index, slice) else array.take(index, axis=-1)


def broadcast(array: Array, *shape: int) -> Array:
    """As `np.broadcast_to`, which for a few rows takes longer than what is done with them."""
    if array.shape == shape:
        return array
    if array.size == 1 and (size := math.prod(shape)) <= _TOO_FEW_TO_COUNT:
        return array.repeat(size).reshape(shape)
    return np.broadcast_to(array, shape)


class Column(NamedTuple):
    """`why` is 0 where the value is known, else a reason code; there `data` means nothing."""

    data: Array
    why: Array | None = None

    def take(self, index: Array | slice) -> "Column":
        return Column(take(self.data, index), None if self.why is None else take(self.why, index))

    @property
    def is_constant(self) -> bool:
        """One known value stands for every row."""
        return self.why is None and self.data.size == 1

    @property
    def known(self) -> Array:
        return TRUE if self.why is None else np.asarray(self.why == 0)

    @property
    def is_true(self) -> Array:
        return self.data if self.why is None else np.asarray(self.data & (self.why == 0))

    @property
    def is_false(self) -> Array:
        return np.asarray(~self.data if self.why is None else ~self.data & (self.why == 0))

    @property
    def reasons(self) -> Array:
        return NO_REASON if self.why is None else self.why

    def spread(self, count: int) -> "Column":
        """The same column with a real entry for each of `count` rows."""
        shape = (*max(self.data.shape[:-1], self.reasons.shape[:-1]), count)  # a series has an axis before the rows
        return Column(broadcast(self.data, *shape), None if self.why is None else broadcast(self.why, *shape))


def column(data: Any, why: Any = None) -> Column:
    """A column that drops its reasons when every row is known."""
    reasons = None if why is None else np.asarray(why, np.int32)
    return Column(np.asarray(data), reasons if reasons is not None and np.count_nonzero(reasons) else None)


def unknown(kind: str, reason: int) -> Column:
    return Column(np.zeros((), DTYPES[kind]), np.asarray(reason, np.int32))


def assemble(count: int, kind: str, parts: Sequence[tuple[Array, Column]], rest: int = 0) -> Column:
    """One column from parts that each cover some rows. Other rows get the reason `rest`."""
    lead = max((array.shape[:-1] for _, part in parts for array in (part.data, part.reasons)), default=())
    data: Array = np.zeros((*lead, count), DTYPES[kind])
    why = np.full(data.shape, rest, np.int32)
    for index, part in parts:
        data[..., index] = part.data
        why[..., index] = part.reasons
    return column(data, why)


def concatenate(parts: Sequence[tuple[int, Column]]) -> Column:
    """Columns end to end; each comes with its row count."""
    data = np.concatenate([np.broadcast_to(part.data, (count,)) for count, part in parts])
    if all(part.why is None for _, part in parts):
        return Column(data)
    return Column(data, np.concatenate([np.broadcast_to(part.reasons, (count,)) for count, part in parts]))


def _counted(codes: Array, span: int) -> tuple[Array, Array]:
    """`distinct` for codes from 0 to below `span`. Counting is far quicker than sorting."""
    present = np.zeros(span, np.bool_)
    present[codes] = True
    values = np.flatnonzero(present)
    positions = np.empty(span, np.intp)
    positions[values] = np.arange(len(values))
    return values, positions.take(codes)


def distinct(codes: Array) -> tuple[Array, Array]:
    """The distinct integers in `codes`, and each entry's position among them."""
    if codes.size > _TOO_FEW_TO_COUNT:
        low = int(codes.min())
        span = int(codes.max()) - low + 1
        if span == 1:
            return np.array([low]), np.zeros(codes.shape, np.intp)
        if span <= _SPAN_PER_ENTRY * codes.size:
            values, position = _counted(np.subtract(codes, low, dtype=np.intp), span)
            return values + low, position
        values, position = np.unique(codes, return_inverse=True)
        return values, position.reshape(codes.shape)
    values = np.array(sorted(set(codes.ravel().tolist())), codes.dtype)
    return values, np.asarray(values.searchsorted(codes))


def _numbered(array: Array) -> tuple[Array, int]:
    """Integers from 0 in the order of the values, and a bound on them. There may be gaps."""
    low, high = array.min(), array.max()
    if low == high:
        return np.zeros((), np.intp), 1
    if array.dtype.kind == "f":
        values, codes = np.unique(array, return_inverse=True)
    elif (span := int(high) - int(low) + 1) <= _NARROW_SPAN:
        return np.subtract(array, int(low), dtype=np.intp), span
    else:
        values, codes = distinct(array)
    return codes.reshape(array.shape), len(values)


def distinct_rows(arrays: Sequence[Array]) -> tuple[list[tuple[Any, ...]], Array]:
    """The distinct combinations across `arrays`, and each entry's position among them."""
    shapes = {array.shape for array in arrays if array.ndim}
    shape = np.broadcast_shapes(*shapes) if len(shapes) > 1 else max(shapes, default=())
    size = math.prod(shape)
    if size == 1:
        return [tuple([array.item() for array in arrays])], np.zeros(shape, np.intp)
    if size <= _TOO_FEW_TO_COUNT:  # as for one filing, where numpy's overhead would be all the cost
        rows = list(zip(*(broadcast(array, *shape).ravel().tolist() for array in arrays), strict=True))
        numbers = {row: number for number, row in enumerate(sorted(set(rows)))}
        return list(numbers), np.array([numbers[row] for row in rows], np.intp).reshape(shape)
    varying = [array for array in arrays if array.size > 1]
    if len(varying) == 1 and varying[0].dtype.kind == "i":  # its distinct values tell the combinations
        values, position = distinct(varying[0])
        rows = [tuple([array.item() if array.size == 1 else value for array in arrays]) for value in values.tolist()]
        return rows, position.reshape(shape)
    codes, span = np.zeros((), np.intp), 1  # one number for each combination so far
    for digits, base in map(_numbered, varying):
        if span > 1 and span * base > _SPAN_PER_ENTRY * size:
            used, codes = distinct(codes)
            span = len(used)
        if base > 1:
            codes, span = codes * base + digits if span > 1 else digits, span * base
    if span == 1:
        return [tuple(array.item(0) for array in arrays)], np.zeros(shape, np.intp)
    used, position = distinct(np.broadcast_to(codes, shape))
    sample = np.zeros(len(used), np.intp)
    sample[position.ravel()] = np.arange(size)
    places = np.unravel_index(sample, shape)
    picked = [broadcast(array, *shape)[places].tolist() for array in arrays]
    return list(zip(*picked, strict=True)), position


def map_distinct(function: Callable[..., Any], dtype: type, *arrays: Array) -> Array:
    """Apply a plain function once for each distinct combination of arguments."""
    combinations, position = distinct_rows(arrays)
    return np.asarray(np.array([function(*combination) for combination in combinations], dtype).take(position))


def from_distinct(kind: str, results: Sequence[tuple[Any, int]], position: Array) -> Column:
    """A column from the value and reason of each distinct case."""
    values, reasons = zip(*results, strict=True)
    why = np.array(reasons, np.int32).take(position) if any(reasons) else None
    return column(np.array(values, DTYPES[kind]).take(position), why)


def one_if_alike(results: Sequence[tuple[Any, int]], position: Array) -> Array:
    """`position`, or a single one for all rows where every case gives the same."""
    return position if len(set(results)) > 1 else np.zeros((), np.intp)


class Glossary:
    """Numbers the texts and reasons of one batch, so that columns hold only integers."""

    def __init__(self) -> None:
        self.words: list[str] = [""]
        self._word_codes = {"": 0}
        self.reasons: list[tuple[Reason, ...]] = [(), (Reason(ABSENT, "a value is missing"),)]
        self._reason_codes = {reasons: code for code, reasons in enumerate(self.reasons)}

    def word(self, text: str) -> int:
        code = self._word_codes.setdefault(text, len(self.words))
        if code == len(self.words):
            self.words.append(text)
        return code

    def reason(self, kind: str, text: str, remedy: str = "", field: str = "") -> int:
        return self._code_of((Reason(kind, text, remedy, field),))

    def _code_of(self, reasons: tuple[Reason, ...]) -> int:
        code = self._reason_codes.setdefault(reasons, len(self.reasons))
        if code == len(self.reasons):
            self.reasons.append(reasons)
        return code

    def _union(self, first: int, second: int) -> int:
        if first == second or not first or not second:
            return first or second
        return self._code_of(tuple(dict.fromkeys(self.reasons[first] + self.reasons[second])))

    def merge(self, whys: Iterable[Array | None]) -> Array | None:
        """Every reason from several columns, row by row."""
        merged = None
        for why in whys:
            if why is not None and why is not merged:
                merged = why if merged is None else self._merged(merged, why)
        return merged

    def _merged(self, first: Array, second: Array) -> Array:
        if first.size == second.size == 1:
            return np.asarray(self._union(first.item(), second.item()), np.int32)
        merged, lesser = np.maximum(first, second), np.minimum(first, second)
        both = np.nonzero((lesser != 0) & (lesser != merged))
        if both[0].size:
            pairs = (broadcast(each, *merged.shape)[both] for each in (first, second))
            merged[both] = map_distinct(self._union, np.int32, *pairs)
        return merged

    def all_of_kind(self, why: Array, kind: str) -> Array:
        """Where a value is unknown for reasons of this kind alone."""
        return map_distinct(lambda code: {reason.kind for reason in self.reasons[code]} == {kind}, np.bool_, why)

    def cause(self, code: int) -> str:
        reasons = self.reasons[code]
        fields = list(dict.fromkeys(reason.field for reason in reasons if reason.field))
        causes = [reason.text for reason in reasons if not reason.field]
        if fields:
            listed = " and ".join(filter(None, [", ".join(fields[:-1]), fields[-1]]))
            causes.append(f"the filing needs {listed}")
        return "; ".join(dict.fromkeys(causes))

    def remedy(self, code: int) -> str:
        return " ".join(dict.fromkeys(reason.remedy for reason in self.reasons[code] if reason.remedy))
