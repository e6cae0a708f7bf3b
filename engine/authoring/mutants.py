"""A figure written in a pack, and the slip of one in its last digit that `--mutate` tries."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

from ..evaluation.row_finder import Found
from ..formula.types import Node
from ..rulebook.fields import COORDINATE_UNITS
from ..rulebook.model import Table, TableColumn
from ..values.coordinates import format_coordinate
from ..values.dates import iso

DIRECTIONS = (-1, 1)
_ARC_MINUTE = 1 / 60
DIGITS = re.compile(r"-?\d*\.?\d+(?:[eE][+-]?\d+)?")


class Figure(NamedTuple):
    """One figure as a file has it, however many versions and layers inherit it."""

    file: str
    line: int
    position: int  # tells apart the figures of one formula
    owner: str  # a rule or table
    part: str
    written: str
    policy: bool


class Change(NamedTuple):
    """Nodes to evaluate in place of others, and tables to read in place of others. The keys are `id`s."""

    nodes: dict[int, Node]
    tables: dict[int, Table]
    bears_on: Callable[[Found], bool] = lambda _: False  # whether a lookup in those tables may now answer otherwise


class Slip(NamedTuple):
    figure: Figure
    changed_to: str
    change: Callable[[], Change]  # raises if the pack would not load


def last_digit_moved(number: Decimal, direction: int) -> Decimal:
    return number + Decimal(direction).scaleb(int(number.as_tuple().exponent))


def _decimal(value: float, column: TableColumn, written: str) -> Decimal:
    """With the digits that `written` gives it, such as a final zero."""
    plain = Decimal(f"{value / 100 if column.type.kind == 'money' else value:.12g}")
    return next((each for each in map(Decimal, DIGITS.findall(written)) if each == plain), plain)


def slipped(value: Any, column: TableColumn, written: str, direction: int) -> tuple[Any, str]:
    """The value after a slip, as it is held and as it is shown."""
    if column.unit in COORDINATE_UNITS:
        moved = value + direction * _ARC_MINUTE
        return moved, format_coordinate(moved, column.unit)
    if column.type.kind == "date":
        return value + direction, iso(value + direction)
    number = last_digit_moved(_decimal(value, column, written), direction)
    return int(number * 100) if column.type.kind == "money" else float(number), f"{number:f}"


def is_figure(column: TableColumn) -> bool:
    return column.type.is_numeric or column.type.kind == "date"
