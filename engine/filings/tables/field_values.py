"""Converts a table's columns to fields. A field may be spread over several columns, or be given more than once."""

import re
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...rulebook.fields import Field
from ...support.errors import CfrcheckError
from ...values.columns import BLANK, UNREADABLE, Array, Column, column
from .. import cells as text_cells
from ..batch import BatchBuilder
from ..cells import Cells
from ..convert import Converter
from ..names import HEMISPHERE_WORDS
from .vocabulary import Role

_HEMISPHERE_PART = 3
_LAST_NUMBER = re.compile(r"(\d[\d.,]*)(\D*)$")
_FLOAT_SLACK = 1e-9

RoleCells = tuple[Role, Cells]


class Values(NamedTuple):
    """The fields of one kind of row, with an entry for each row of the table."""

    columns: dict[str, Column]
    remarks: dict[str, Column]

    def take(self, index: Array | slice) -> "Values":
        return Values(*({name: each.take(index) for name, each in side.items()} for side in self))

    def stated(self, count: int) -> Array:
        found = np.zeros(count, np.bool_)
        for values in self.columns.values():
            found |= values.reasons != BLANK
        return found


class _Figure(NamedTuple):
    values: Column
    rounding: Array  # half a unit in the last place written
    remarks: Array


def _half_a_step_up(text: str, mark: str | None) -> str:
    """`11.5` becomes `11.550000`. The zeros keep it from looking like a group of thousands."""

    def lengthened(match: re.Match[str]) -> str:
        has_decimals = (mark or ".") in match[1] or (mark is None and "," in match[1])
        return f"{match[1]}{'' if has_decimals else mark or '.'}50000{match[2]}"

    return _LAST_NUMBER.sub(lengthened, text[:200])


class ColumnReader:
    def __init__(self, builder: BatchBuilder, converter: Converter, filings: Array, lines: Array) -> None:
        self.builder = builder
        self.converter = converter
        self.filings = filings
        self.lines = lines

    def _joined(self, field: Field, parts: dict[int, Cells]) -> Cells:
        figures = [parts[part] for part in sorted(parts) if part != _HEMISPHERE_PART]
        if not figures or sorted(parts.keys() - {_HEMISPHERE_PART}) != list(range(len(figures))):
            raise CfrcheckError(
                f"the columns of `{field.name}` lack its degrees or minutes",
                f"Give columns that end in deg, min, sec and {HEMISPHERE_WORDS[0]}.",
                file=self.builder.file,
            )
        if len(parts) == 1:
            return figures[0]
        blank = text_cells.replaced(figures[0], "")
        return text_cells.joined_coordinate([*figures, parts.get(_HEMISPHERE_PART, blank)])

    def _whole(self, field: Field, given: list[RoleCells]) -> list[tuple[Cells, str | None]]:
        """Each statement of the field, with its unit. The parts of a coordinate make one."""
        whole = [(cells, role.written_in) for role, cells in given if role.part is None]
        parts = {role.part: cells for role, cells in given if role.part is not None}
        if parts and 0 not in parts and whole and not whole[0][1]:
            parts[0] = whole.pop(0)[0]
        return [*whole, (self._joined(field, parts), "")] if parts else whole

    def _tallied(self, cells: Cells) -> Cells:
        """A filing's rows may each name one of its call signs."""
        texts: dict[int, dict[str, None]] = {}
        for filing, text in zip(self.filings.tolist(), text_cells.as_list(cells), strict=True):
            texts.setdefault(filing, {})[text] = None
        joined = {filing: " ".join(each) for filing, each in texts.items()}
        return [joined[filing] for filing in self.filings.tolist()]

    def _converted(self, field: Field, cells: Cells, written_in: str | None) -> tuple[Column, Column | None]:
        has_shared_rows = self.filings.max(initial=0) + 1 < len(self.filings)
        values, remarks = self.converter.column(
            field, self._tallied(cells) if field.tally and has_shared_rows else cells, written_in
        )
        self.builder.report_unreadable(values.why, self.filings, self.lines)
        return values, remarks

    def _figure(self, field: Field, cells: Cells, written_in: str | None) -> _Figure:
        values, remarks = self._converted(field, cells, written_in)
        rounding = np.zeros(len(self.lines))
        if field.kind == "number" and not (field.whole or field.tally):
            texts, position = text_cells.distinct_texts(cells)
            raised = text_cells.like(cells, [_half_a_step_up(text, self.converter.mark) for text in texts])
            above = self.converter.column(field, raised, written_in)[0].take(position)
            rounding = np.where(above.known & values.known, np.abs(above.data - values.data), 0)
        return _Figure(values, rounding, remarks.data if remarks else np.zeros((), np.int32))

    def _reconciled(self, field: Field, first: _Figure, second: _Figure) -> _Figure:
        """Two figures agree when both are roundings of one value. The finer is taken."""
        both = first.values.known & second.values.known
        slack = first.rounding + second.rounding + _FLOAT_SLACK
        apart = np.abs(first.values.data.astype(np.float64) - second.values.data) > slack
        differ = np.broadcast_to(both & apart & (not field.prose), self.lines.shape)
        cause, remedy = f"the row's columns for `{field.name}` disagree", "Correct one, or pass it to --ignore."
        disagreement = self.builder.glossary.reason(UNREADABLE, cause, remedy)
        self.builder.report_unreadable(np.where(differ, disagreement, 0), self.filings, self.lines)
        use_second = (first.values.reasons == BLANK) | (second.values.reasons > BLANK)
        use_second |= both & (second.rounding < first.rounding)
        why = np.where(differ, disagreement, np.where(use_second, second.values.reasons, first.values.reasons))
        return _Figure(
            column(np.where(use_second, second.values.data, first.values.data), why),
            np.where(use_second, second.rounding, first.rounding),
            np.where(use_second, second.remarks, first.remarks),
        )

    def _field(self, field: Field, given: list[RoleCells]) -> tuple[Column, Column | None]:
        statements = self._whole(field, given)
        if len(statements) == 1:
            return self._converted(field, *statements[0])
        figures = (self._figure(field, *each) for each in statements)
        found = reduce(lambda first, second: self._reconciled(field, first, second), figures)
        return found.values, Column(found.remarks) if found.remarks.any() else None

    def read(self, given: list[RoleCells]) -> dict[str, Values]:
        by_field: dict[tuple[str, Field], list[RoleCells]] = {}
        for role, cells in given:
            if role.field:
                by_field.setdefault((role.owner, role.field), []).append((role, cells))
        found: dict[str, Values] = {}
        for (owner, field), own in by_field.items():
            values, remarks = self._field(field, own)
            found.setdefault(owner, Values({}, {})).columns[field.name] = values
            if remarks:
                found[owner].remarks[field.name] = remarks
        return found
