"""Single values written in rule files."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from ..formula.syntax import one_line
from ..formula.types import parse_type
from ..support import limits
from ..support.errors import CfrcheckError, quoted
from ..support.yaml_json import Mapping
from ..values.coordinates import LARGEST, parse_coordinate
from ..values.dates import parse_date
from ..values.numbers import parse_money, parse_number, parse_rate
from ..values.scalar import BadValueError, parse_yes_no
from .fields import COORDINATE_UNITS
from .model import Interval

_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{1,15})?")
_RANGE = re.compile(r"(?!up )(?:(over|from) )?(\S+)(?: to (under )?(\S+))?|(up to|under) (\S+)")


@contextmanager
def located(file: str, line: int) -> Iterator[None]:
    """Give any fault raised inside a file and line."""
    try:
        yield
    except CfrcheckError as error:
        raise error.at(file, line) from None


def table_fault(cause: str, remedy: str, code: str = "table") -> CfrcheckError:
    return CfrcheckError(cause, remedy, code=code)


def _plain_value(text: str, unit: str) -> float | None:
    """Most cells of a large table are plain figures, which need none of the parsers' care."""
    value = float(text) + 0.0  # never -0.0
    if unit in COORDINATE_UNITS:
        return value if abs(value) <= LARGEST[unit] else None
    return value if parse_type(unit).kind == "number" else None


def literal(text: Any, unit: str) -> Any:
    """The value as columns hold it: cents for money, days for a date."""
    if not isinstance(text, str):
        raise CfrcheckError("a single value is needed here", "Remove the list or mapping.", code="value")
    if _PLAIN_NUMBER.fullmatch(text) and (value := _plain_value(text, unit)) is not None:
        return value
    try:
        if unit in COORDINATE_UNITS:
            return parse_coordinate(text, unit)[0]
        match parse_type(unit).kind:
            case "money":
                return parse_money(text, ".")
            case "rate":
                return parse_rate(text, ".")
            case "number":
                return parse_number(text, unit, mark=".")
            case "date":
                return parse_date(text)
            case "yes/no":
                return parse_yes_no(text)
    except BadValueError as error:
        raise CfrcheckError(f"{quoted(text)} {error.cause}", error.remedy, code="value") from None
    return one_line(text)


def date_at(mapping: Mapping, key: str) -> int | None:
    with located(*mapping.place_of(key)):
        return literal(mapping[key], "date") if key in mapping else None


def flag(mapping: Mapping, key: str) -> bool:
    return mapping.get(key) == "true"


def _interval(text: str, unit: str) -> Interval:
    """`5`, `3 to 8`, `over 3 to 8`, `3 to under 8`, `over 3`, `from 3`, `up to 8` or `under 8`."""
    match = _RANGE.fullmatch(one_line(text))
    if not match:
        raise CfrcheckError(
            f"{quoted(text)} is not a number or range",
            "Write it like 5, `3 to 8`, `over 3 to 8`, `3 to under 8`, `over 3`, `up to 8` or `3 to 8 by 0.5`.",
            code="value",
        )
    start, low, under, high, only_end, end = match.groups()
    if only_end:
        return Interval(-math.inf, literal(end, unit), False, only_end == "up to")
    bottom = literal(low, unit)
    top_if_unstated = math.inf if start else bottom
    top = literal(high, unit) if high else top_if_unstated
    if top < bottom:
        raise CfrcheckError(f"the range {quoted(text)} runs backward", "Put the lower figure first.", code="value")
    return Interval(bottom, top, start != "over", not under)


def intervals(text: str, unit: str) -> list[Interval]:
    """One number or range, or each value of a run such as `3 to 8 by 0.5`."""
    span, by, step = one_line(text).partition(" by ")
    whole = _interval(span, unit)
    if not by:
        return [whole]
    # In decimals, so that each value is exactly what it would be if it were written out.
    first, last, spacing = (Decimal(repr(each)) for each in (whole.low, whole.high, literal(step, unit)))
    is_closed = whole.with_low and whole.with_high and last.is_finite()
    if not is_closed or spacing <= 0 or (steps := (last - first) / spacing) != steps.to_integral_value():
        remedy = "Write it like `3 to 8 by 0.5`, where whole steps lead from the first figure to the last."
        raise CfrcheckError(f"the run {quoted(text)} does not end on its last figure", remedy, code="value")
    if steps >= limits.RUN_VALUES:
        cause = f"the run {quoted(text)} has over the limit of {limits.RUN_VALUES:,} values"
        raise CfrcheckError(cause, "Check its step, or split it.", code="value")
    values = (float(first + at * spacing) for at in range(int(steps) + 1))
    return [Interval(value, value, True, True) for value in values]
