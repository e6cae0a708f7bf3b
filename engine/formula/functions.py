"""Functions on dates and text. Each takes known values, and raises ValueError where it has no answer."""

import calendar
import datetime
import re
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from ..values.coordinates import format_coordinate
from ..values.dates import parse_date, to_date, to_days
from ..values.numbers import parse_number
from . import patterns

_LONGEST_COUNT_OF_DAYS = 5_000


class Function(NamedTuple):
    """`takes` and `gives` are units, or `pattern` for fixed text that is one, or `number` for a bare number."""

    usage: str
    takes: tuple[str, ...]
    gives: str
    compute: Callable[..., Any]
    words: str  # how an explanation says it, with a place for each value


def _add_months(days: int, months: float) -> int:
    date = to_date(days)
    year, month = divmod(date.year * 12 + date.month - 1 + _whole(months), 12)
    last_day = calendar.monthrange(year, month + 1)[1]
    at_month_end = date.day == calendar.monthrange(date.year, date.month)[1]
    return to_days(datetime.date(year, month + 1, last_day if at_month_end else min(date.day, last_day)))


def _whole(count: float) -> int:
    if count != int(count):
        raise ValueError(count)
    return int(count)


@cache
def _holidays(country: str, year: int) -> frozenset[datetime.date]:
    import holidays

    try:
        # The government category has the days that national offices close, not only public holidays.
        offered = holidays.country_holidays(country).supported_categories
        category = "government" if "government" in offered else "public"
        return frozenset(holidays.country_holidays(country, years=(year, year + 1), categories=category))
    except (NotImplementedError, TypeError) as error:
        raise ValueError(country) from error


def holiday_lookups() -> int:
    """How often this process has relied on the `holidays` package, whose calendars change between releases."""
    counts = _holidays.cache_info()
    return counts.hits + counts.misses


def _business_day_from(days: int, country: str) -> int:
    while (date := to_date(days)).weekday() >= calendar.SATURDAY or date in _holidays(country, date.year):
        days += 1
    return days


def _add_business_days(days: int, count: float, country: str) -> int:
    if not 0 <= count <= _LONGEST_COUNT_OF_DAYS:
        raise ValueError(count)
    for _ in range(_whole(count)):
        days = _business_day_from(days + 1, country)
    return days


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text.replace("-", "").casefold()))


def _passes_luhn(text: str) -> bool:
    if not (text.isascii() and text.isdigit()):
        return False
    doubled = (int(digit) * (1 + place % 2) for place, digit in enumerate(reversed(text)))
    return sum(value // 10 + value % 10 for value in doubled) % 10 == 0


FUNCTIONS = {
    "date": Function('date("2024-03-04"): a fixed date', ("text",), "date", parse_date, "{0}"),
    "add_days": Function(
        "add_days(date, days)",
        ("date", "day"),
        "date",
        lambda days, count: to_days(to_date(days + _whole(count))),
        "{0} plus {1}",
    ),
    "add_months": Function(
        "add_months(date, months): a month's last day leads to a last day",
        ("date", "month"),
        "date",
        _add_months,
        "{0} plus {1}",
    ),
    "days_between": Function(
        "days_between(earlier, later)", ("date", "date"), "day", lambda a, b: b - a, "from {0} to {1}"
    ),
    "business_day_from": Function(
        'business_day_from(date, "US"): that day, or the next that is no weekend or national holiday',
        ("date", "text"),
        "date",
        _business_day_from,
        "the first business day from {0}",
    ),
    "add_business_days": Function(
        'add_business_days(date, days, "US")',
        ("date", "day", "text"),
        "date",
        _add_business_days,
        "{1} after {0}, counting business days",
    ),
    "year": Function("year(date)", ("date",), "count", lambda days: to_date(days).year, "the year of {0}"),
    "month": Function("month(date): 1 to 12", ("date",), "count", lambda days: to_date(days).month, "the month of {0}"),
    "day": Function("day(date): of the month", ("date",), "count", lambda days: to_date(days).day, "the day of {0}"),
    "weekday": Function(
        "weekday(date): 1 is Monday", ("date",), "count", lambda days: to_date(days).isoweekday(), "the weekday of {0}"
    ),
    "matches": Function(
        'matches(text, "pattern"): whether the whole text fits',
        ("text", "pattern"),
        "yes/no",
        patterns.matches,
        "{0} is in the expected form",
    ),
    "extract": Function(
        'extract(text, "pattern"): the part in parentheses, where the pattern first fits',
        ("text", "pattern"),
        "text",
        patterns.extract,
        "part of {0}",
    ),
    "to_number": Function(
        "to_number(text): a bare number",
        ("text",),
        "number",
        lambda text: parse_number(text, mark="."),
        "{0} as a number",
    ),
    "starts_with": Function(
        "starts_with(text, start)", ("text", "text"), "yes/no", str.startswith, "{0} starts with {1}"
    ),
    "shares_word": Function(
        "shares_word(text, text): whether any word is in both",
        ("text", "text"),
        "yes/no",
        lambda first, second: bool(_words(first) & _words(second)),
        "{0} names {1}",
    ),
    "only_words": Function(
        "only_words(text, allowed): whether each word of the first is in the second",
        ("text", "text"),
        "yes/no",
        lambda text, allowed: bool(_words(text)) and _words(text) <= _words(allowed),
        "{0} is among {1}",
    ),
    "is_digits": Function(
        "is_digits(text, n): exactly n digits",
        ("text", "count"),
        "yes/no",
        lambda text, count: text.isascii() and text.isdigit() and len(text) == count,
        "{0} is {1} digits",
    ),
    "passes_luhn": Function(
        "passes_luhn(text): the mod-10 check digit holds",
        ("text",),
        "yes/no",
        _passes_luhn,
        "the check digit of {0} holds",
    ),
    "latitude_text": Function(
        "latitude_text(angle): as D-M-S", ("deg",), "text", lambda value: format_coordinate(value, "latitude"), "{0}"
    ),
    "longitude_text": Function(
        "longitude_text(angle): as D-M-S", ("deg",), "text", lambda value: format_coordinate(value, "longitude"), "{0}"
    ),
}
