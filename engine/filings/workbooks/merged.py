"""Merged cells. One applies to each of its rows, but a figure that is added up counts once."""

import numpy as np

from ...rulebook.fields import FILING, Field
from ...values.columns import BLANK, UNDEFINED, column, unknown
from ...values.scalar import NOTHING
from ..batch import Batch
from ..convert import refused
from ..tables.header import ROWS_SEARCHED, Header
from .sheet import Area, Sheet

_LINE, _AMOUNT, _TOTAL = "line", "amount", "payment.amount"
_LINE_FIELDS = ("payment.code", "payment.quantity", _TOTAL)


def _is_added_up(field: Field) -> bool:
    return field.kind == "money" or (field.unit == "count" and field.name.endswith("quantity"))


def clear_covered(sheet: Sheet) -> None:
    """A merged cell may hide old values, which nobody sees."""
    sheet.merged = sheet.within(sheet.merged)
    for area in sheet.merged:
        for cell in [(row, at) for row in area.rows for at in area.columns][1:]:
            sheet.rows[cell[0]][cell[1]] = ""
            sheet.displays.pop(cell, None)


def opening_rows(sheet: Sheet) -> list[list[str]]:
    """The rows where a header may be. A title merged down a column stands in each, as under a group's title."""
    rows = [list(row) for row in sheet.rows[:ROWS_SEARCHED]]
    for area in sheet.merged:
        for row in rows[area.top + 1 : area.bottom + 1]:
            row[area.left] = rows[area.top][area.left]
    return rows


class _Unmerger:
    def __init__(self, sheet: Sheet, header: Header) -> None:
        self.sheet, self.header = sheet, header
        self.fields = {at: role.field for at, role in enumerate(header.roles) if role and role.field}
        # A row with nothing of its own only makes the one above it taller.
        self.has_own = [any(map(str.strip, row)) for row in sheet.rows]
        paying = [at for at, field in self.fields.items() if field.name in _LINE_FIELDS]
        self.has_own_payment = [any(row[at].strip() for at in paying) for row in sheet.rows]
        self.totals: list[list[int]] = []

    def _id(self, row: int) -> str | int:
        """A row with no id is a filing of its own."""
        return row if self.header.named_by else self.sheet.rows[row][self.header.id_column].strip() or row

    def _refuse(self, rows: list[int], at: int, cause: str, remedy: str) -> None:
        for row in rows:
            self.sheet.rows[row][at] = refused(cause, remedy)

    def _first_of_each_filing(self, rows: list[int]) -> set[int]:
        return set({self._id(row): row for row in reversed(rows)}.values())

    def spread(self, area: Area) -> None:
        text, display = self.sheet.rows[area.top][area.left], self.sheet.displays.pop((area.top, area.left), None)
        rows = [row for row in area.rows if self.has_own[row]]
        if text.strip().lower() in NOTHING:
            return
        # The value belongs to the first of its columns that has a title.
        home = next((at for at in area.columns if at < len(self.header.titles) and self.header.titles[at]), area.left)
        field = self.fields.get(home)
        self.sheet.rows[area.top][area.left] = ""
        # Over the id or beside none, it is a label such as `Total`.
        if self.header.id_column not in area.columns and self.sheet.rows[area.top][self.header.id_column]:
            for at in (at for at in area.columns if at > home and at in self.fields and not self.fields[at].prose):
                cause = f"is covered by the cell {area.name}, which is merged across columns"
                self._refuse(rows, at, cause, "Unmerge it, and give each column its own value.")
        if field and _is_added_up(field):
            if len(self._first_of_each_filing(rows)) > 1:
                cause = f"is in the cell {area.name}, which is merged across several filings"
                self._refuse(rows, home, cause, "Unmerge it, and give each filing its own share.")
                return
            if field.name == _TOTAL and len(rows) > 1:
                self.totals.append([row + 1 for row in rows])
            rows = rows[:1]
        elif field and field.name in _LINE_FIELDS:  # a code alone makes no further line of the same payment
            firsts = self._first_of_each_filing(rows)
            rows = [row for row in rows if row in firsts or self.has_own_payment[row]]
        for row in rows:
            self.sheet.rows[row][home] = text
            if display:
                self.sheet.displays[row, home] = display


def unmerge(sheet: Sheet, header: Header) -> list[list[int]]:
    """Fills in the rows under the header. Gives the lines of each merged payment, which is left on the first."""
    areas = [area for area in sheet.merged if area.top > header.row]
    if not areas:
        return []
    unmerger = _Unmerger(sheet, header)
    for area in sorted(areas, key=lambda area: header.id_column not in area.columns):  # the others depend on the ids
        unmerger.spread(area)
    return unmerger.totals


def credit_totals(batch: Batch, totals: list[list[int]]) -> None:
    """An amount merged across lines of a payment is no one line's. It counts toward the filing's total."""
    lines, filings = batch.rows.get(_LINE), batch.rows[FILING]
    if not totals or not lines or _AMOUNT not in lines.columns:
        return
    # `is_shared` marks the payment line that holds a merged amount, and `is_covered` the others beside that amount.
    place = {line: at for at, line in enumerate(lines.lines.tolist())}
    is_shared, is_covered = np.zeros((2, lines.count), np.bool_)
    for first, *others in totals:
        if first in place and (covered := [place[line] for line in others if line in place]):
            is_shared[place[first]] = is_covered[covered] = True
    amounts, owners = lines.columns[_AMOUNT].spread(lines.count), lines.filings(np.arange(lines.count))
    stated = filings.columns.get(_TOTAL, unknown("money", BLANK)).spread(filings.count)
    sums, faults = np.zeros(filings.count, amounts.data.dtype), np.zeros(filings.count, np.int32)
    np.add.at(sums, owners, np.where(amounts.known, amounts.data, 0))
    np.maximum.at(faults, owners, np.where(is_covered, 0, amounts.reasons))
    remedy = "Unmerge the amount, and give each line its own."
    faults[faults == BLANK] = batch.glossary.reason(UNDEFINED, "a line beside a merged amount has no amount", remedy)
    disagreement = batch.glossary.reason(UNDEFINED, f"a merged amount differs from the filing's `{_TOTAL}`", remedy)
    faults[(stated.reasons != BLANK) & (stated.data != sums)] = disagreement
    has_total = np.isin(np.arange(filings.count), owners[is_shared])
    filings.columns[_TOTAL] = column(
        np.where(has_total, sums, stated.data), np.where(has_total, faults, stated.reasons)
    )
    lines.columns[_AMOUNT] = column(amounts.data, np.where(is_shared, BLANK, amounts.reasons))
