"""Single values written in rule files."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ..formula.types import parse_type
from ..support.errors import CfrcheckError, quoted
from ..support.yaml_json import Mapping
from ..values.coordinates import parse_coordinate
from ..values.dates import parse_date
from ..values.numbers import parse_money, parse_number, parse_rate
from ..values.scalar import BadValueError, parse_yes_no
from .fields import COORDINATE_UNITS
from .model import Interval

_RANGE = re.compile(r"(?!up )(?:(over|from) )?(\S+)(?: to (under )?(\S+))?|(up to|under) (\S+)")


@contextmanager
def located(file: str, line: int) -> Iterator[None]:
    """Give any fault raised inside a file and line."""
    try:
        yield
    except CfrcheckError as error:
        raise error.at(file, line) from None


def literal(text: Any, unit: str) -> Any:
    """The value as columns hold it: cents for money, days for a date."""
    if not isinstance(text, str):
        raise CfrcheckError("a single value is needed here", "Remove the list or mapping.", code="value")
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
    return " ".join(text.split())


def date_at(mapping: Mapping, key: str) -> int | None:
    with located(*mapping.place_of(key)):
        return literal(mapping[key], "date") if key in mapping else None


def flag(mapping: Mapping, key: str) -> bool:
    return mapping.get(key) == "true"


def interval(text: str, unit: str) -> Interval:
    """`5`, `3 to 8`, `over 3 to 8`, `3 to under 8`, `over 3`, `from 3`, `up to 8` or `under 8`."""
    match = _RANGE.fullmatch(" ".join(text.split()))
    if not match:
        raise CfrcheckError(
            f"{quoted(text)} is not a number or range",
            "Write it like 5, `3 to 8`, `over 3 to 8`, `3 to under 8`, `over 3` or `up to 8`.",
            code="value",
        )
    start, low, under, high, only_end, end = match.groups()
    if only_end:
        return Interval(-math.inf, literal(end, unit), False, only_end == "up to")
    bottom = literal(low, unit)
    top = literal(high, unit) if high else math.inf if start else bottom
    if top < bottom:
        raise CfrcheckError(f"the range {quoted(text)} runs backward", "Put the lower figure first.", code="value")
    return Interval(bottom, top, start != "over", not under)
