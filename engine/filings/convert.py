"""Gives text its type, by the field it stands in. Every reader converts through here."""

import math
import re
import sys
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..rulebook.fields import COORDINATE_UNITS, Field
from ..rulebook.model import Pack
from ..support.errors import quoted
from ..support.yaml_json import BareNumber
from ..values.columns import BLANK, IMPOSSIBLE, UNDEFINED, UNREADABLE, Array, Column, Glossary, column, from_distinct
from ..values.coordinates import parse_coordinate, usual_coordinate
from ..values.dates import DAY_FIRST, from_serial, iso, parse_date, usual_date
from ..values.measures import convert
from ..values.numbers import decimal_marks, parse_money, parse_number, parse_rate, usual_number
from ..values.scalar import NOTHING, BadValueError, parse_yes_no, tidy
from . import cells as text_cells
from .cells import Cells
from .codes import find_code, without_name
from .names import DMS

DAMAGED = "\ue000"  # stands for a cell of a row that could not be split with certainty
UNREAD = "\ue00f"  # stands for a cell of a column whose name is nearly that of the field
NO_RESULT = "\ue002"  # stands in a cell whose formula gave no value
REFUSED = "\ue001"  # encloses the cause and remedy that stand in a cell which a reader would not take

_LARGEST_TALLY_DIGITS = 4


class Entry(NamedTuple):
    data: Any
    why: int = 0
    remark: int = 0


NO_ENTRY = Entry(0, BLANK)


def refused(cause: str, remedy: str) -> str:
    return REFUSED.join(("", cause, remedy, ""))


def _check_bounds(field: Field, value: float) -> None:
    unit = "" if field.unit in ("count", "USD") else f" {field.unit}"
    if field.positive and value <= 0:
        raise BadValueError("must be above zero", "Correct it, or leave it blank.")
    if field.minimum is not None and value < field.minimum:
        raise BadValueError(f"cannot be below {field.minimum:g}{unit}", "Check the figure and its unit.")
    if field.maximum is not None and value > field.maximum:
        raise BadValueError(f"cannot be above {field.maximum:g}{unit}", "Check the figure and its unit.")
    if field.whole and value != int(value):
        raise BadValueError("must be a whole number", "Correct it.")


def _sound_range(field: Field) -> tuple[float, float]:
    """The least and the greatest number that `_check_bounds` lets through."""
    least = -sys.float_info.max if field.minimum is None else field.minimum
    greatest = sys.float_info.max if field.maximum is None else field.maximum
    return max(least, math.ulp(0)) if field.positive else least, greatest


def _is_measure(field: Field, written_in: str | None) -> bool:
    """Whether bare digits in this field are a number as they stand, or once their unit is converted."""
    if field.unit in COORDINATE_UNITS:
        return written_in == ""
    return field.kind == "number" and not (field.tally or field.whole) and written_in is not None


def _tally(text: str, entry_pattern: str) -> int:
    count = text.removesuffix(".0")
    if count.isascii() and count.isdigit() and len(count) <= _LARGEST_TALLY_DIGITS:
        if not int(count):
            raise BadValueError("must be above zero", "Leave it blank for one.")
        return int(count)
    entries = set(re.split(r"[\s,;/|&]+", text.upper())) - {"", "AND"}
    if not entries or not all(re.fullmatch(entry_pattern, entry) for entry in entries):
        raise BadValueError("is neither a count nor a list", "Give a number, or write each out with commas between.")
    return len(entries)


def _as_headed(text: str, notation: str | None) -> str:
    """A coordinate with what its column's name says of it: a hemisphere, or D-M-S."""
    if notation == DMS and re.fullmatch(r"[+-]?\d+[.,]\d+ ?[NSEW]?", text):
        raise BadValueError("is decimal, under a name that says D-M-S", "Write it like 47-36-36, or rename the column.")
    return f"{text} {notation}" if notation and notation != DMS and not re.search("[A-Za-z]", text) else text


class Converter:
    """`mark` is the file's decimal mark, where that is known. A table's reader gives `warn`, which says one
    thing once on each topic.
    """

    def __init__(
        self,
        pack: Pack,
        glossary: Glossary,
        mark: str | None = None,
        warn: Callable[[str, str], None] | None = None,
        *,
        is_mark_fixed: bool = False,
    ) -> None:
        self.warn = warn
        self.pack = pack
        self.glossary = glossary
        self.mark = mark
        self.is_mark_fixed = is_mark_fixed  # by the format, so that no cell puts it in doubt

    def _text(self, field: Field, text: str, zeros_lost: bool) -> tuple[str, str]:
        if field.prose or not (field.codes or field.choices or field.upper or field.digits):
            return text, ""
        text = tidy(text)
        if field.digits and re.fullmatch(r"[0-9][0-9 -]*(\.0)?", text):
            text = re.sub(r"\.0$|[ -]", "", text)
            if zeros_lost and len(text) < field.digits:
                return text.zfill(field.digits), f"was written as {text}, and its leading zeros were put back"
        if field.is_code:
            text = without_name(text)
        return find_code(self.pack, field, text.upper() if field.upper else text), ""

    def _date(self, field: Field, text: str, written_in: str | None) -> int:
        days = from_serial(text)
        if days is None or self.warn is None:
            return parse_date(text, day_first=written_in == DAY_FIRST)
        self.warn(f"`{field.name}` holds a spreadsheet's numbers for dates: {text} was read as {iso(days)}", field.name)
        return days

    def _parse(self, field: Field, text: str, written_in: str | None, zeros_lost: bool) -> tuple[Any, str]:
        if field.unit in COORDINATE_UNITS:
            return parse_coordinate(_as_headed(text, written_in), field.unit)
        if field.tally:
            return _tally(text, field.tally), ""
        match field.kind:
            case "text":
                word, remark = self._text(field, text, zeros_lost)
                return self.glossary.word(word), remark
            case "date":
                return self._date(field, text, written_in), ""
            case "yes/no":
                return parse_yes_no(text), ""
            case "money":
                cents = parse_money(text, self.mark)
                _check_bounds(field, cents / 100)
                return cents, ""
            case "rate":
                rate = parse_rate(text, self.mark)
                _check_bounds(field, rate)
                return rate, ""
        if field.unit == "dB" and (gain := field.name.rpartition("_")[2]) in ("dbi", "dbd"):
            text = re.sub(f"(?i){gain}$", "", text)
        number = parse_number(text, "" if field.unit == "count" else field.unit, written_in, self.mark)
        _check_bounds(field, number)
        return number, ""

    def refusal(self, field: Field, cause: str, remedy: str) -> Entry:
        return Entry(0, self.glossary.reason(UNREADABLE, f"`{field.name}` {cause}", remedy))

    def entry(self, field: Field, text: str, written_in: str | None = "", *, zeros_lost: bool = False) -> Entry:
        if not text.isascii():
            text = text.encode(errors="replace").decode()  # JSON can hold half a character
        text = text.strip()
        if DAMAGED in text:
            return Entry(0, self.glossary.reason(UNDEFINED, "its row is damaged", "Mend the row that is reported."))
        if UNREAD in text:
            cause, remedy = f"`{field.name}` may be in a column that is not known", "Mend the header that is reported."
            return Entry(0, self.glossary.reason(UNDEFINED, cause, remedy))
        if text.count(REFUSED) > 2:
            return self.refusal(field, *text.split(REFUSED)[1:3])
        if NO_RESULT in text and field.name != "notes":
            remedy = (
                "Mend the formula if it fails. Then recalculate the workbook in a spreadsheet program, and save it."
            )
            return self.refusal(field, "is a formula with no saved result", remedy)
        if not text or (not field.prose and text.lower() in NOTHING):
            return NO_ENTRY
        try:
            value, remark = self._parse(field, text, written_in, zeros_lost)
        except BadValueError as error:
            kind = IMPOSSIBLE if error.impossible else UNREADABLE
            return Entry(0, self.glossary.reason(kind, f"`{field.name}` {quoted(text)} {error.cause}", error.remedy))
        return Entry(value, 0, self.glossary.word(remark))

    def entry_reader(self, field: Field, written_in: str | None, *, zeros_lost: bool = False) -> Callable[[str], Entry]:
        """`entry` for the many texts of one field, and quicker for the usual spellings."""
        unit, (least, greatest) = field.unit, _sound_range(field)

        def read(text: str) -> Entry:
            return self.entry(field, text, written_in, zeros_lost=zeros_lost or isinstance(text, BareNumber))

        def read_coordinate(text: str) -> Entry:
            degrees = usual_coordinate(text, unit)
            return read(text) if degrees is None else Entry(degrees)

        def read_number(text: str) -> Entry:
            if (number := usual_number(text)) is None:
                return read(text)
            number = float(convert(number, written_in or unit, unit)) + 0.0
            return Entry(number) if least <= number <= greatest else read(text)

        def read_date(text: str) -> Entry:
            days = usual_date(text, written_in == DAY_FIRST)
            return read(text) if days is None else Entry(days)

        def read_identifier(text: str) -> Entry:
            is_whole = text.isdigit() and text.isascii() and len(text) >= (field.digits or 0)
            return Entry(self.glossary.word(text)) if is_whole else read(text)

        if field.kind == "date":
            return read_date
        if field.kind == "text" and not (field.codes or field.choices or field.tally):
            return read_identifier
        if not _is_measure(field, written_in):
            return read
        if unit in COORDINATE_UNITS:
            return read_coordinate
        return read if self.mark == "," else read_number

    def _usual_column(self, field: Field, cells: Cells, written_in: str | None) -> Array:
        """What polars can read at once, with NaN where a cell needs the full parser."""
        if field.unit in COORDINATE_UNITS:
            return text_cells.plain_coordinates(cells, field.unit)
        numbers = text_cells.plain_numbers(cells, decimal_comma=self.mark == ",")
        numbers = convert(numbers, written_in or field.unit, field.unit)
        least, greatest = _sound_range(field)
        return np.where((numbers >= least) & (numbers <= greatest), numbers, np.nan)

    def column(self, field: Field, cells: Cells, written_in: str | None = "") -> tuple[Column, Column | None]:
        """A table's column, and its remarks if it has any."""
        if isinstance(cells, list) or not _is_measure(field, written_in):
            return self._each_distinct(field, *text_cells.distinct_texts(cells), written_in)
        data = self._usual_column(field, cells, written_in)
        rest = np.flatnonzero(np.isnan(data))
        if not rest.size:
            return Column(data), None
        texts, position = text_cells.distinct_texts(text_cells.pick(cells, rest))
        if self.mark and not self.is_mark_fixed and decimal_marks(texts) - {self.mark}:
            # A large table's mark is taken from its first rows, and these later ones put it in doubt.
            return Converter(self.pack, self.glossary).column(field, cells, written_in)
        values, remarks = self._each_distinct(field, texts, position, written_in)
        data[rest] = values.data

        def in_place(codes: Array) -> Array:
            every = np.zeros(len(data), np.int32)
            every[rest] = codes
            return every

        return column(data, in_place(values.reasons)), remarks and Column(in_place(remarks.data))

    def _each_distinct(
        self, field: Field, texts: list[str], position: Array, written_in: str | None
    ) -> tuple[Column, Column | None]:
        entries = list(map(self.entry_reader(field, written_in, zeros_lost=True), texts)) or [Entry(0)]
        remarks = np.array([entry.remark for entry in entries], np.int32)
        values = from_distinct(field.kind, [entry[:2] for entry in entries], position)
        return values, Column(remarks.take(position)) if remarks.any() else None
