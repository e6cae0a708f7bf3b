"""The figures that a line of regulation prints, each with its unit."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from ..values.dates import parse_date
from ..values.measures import MEASURES, spellings

_ONES = (
    "zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|"
    "thirteen|fourteen|fifteen|sixteen|seventeen|eighteen|nineteen"
)
_TENS = "twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety"
_WORD_VALUES = {word: value for value, word in enumerate(_ONES.split("|"))}
_WORD_VALUES |= {word: 10 * value for value, word in enumerate(_TENS.split("|"), 2)}
_MULTIPLIERS = {"hundred": 100, "thousand": 1000, "half": 0.5}
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")

_UNITS = {word: named for unit in (*MEASURES, "year") for word, named in spellings(unit).items()}
_UNITS |= {unit.lower(): unit for unit in ("dB", "dBi", "dBd", "dBu", "month")}
_UNITS |= {"months": "month", "dollars": "USD", "$": "USD", "hertz": "Hz", "volts": "V", "parts per million": "ppm"}
_UNITS |= {"milliwatt": "mW", "milliwatts": "mW", "microwatts": "uW", "nautical mile": "nmi", "nautical miles": "nmi"}
_UNITS = {word: unit for word, unit in _UNITS.items() if word not in ("in", "g", "v", "'")}  # too often something else
_UNIT = rf"(?i:{'|'.join(map(re.escape, sorted(_UNITS, key=len, reverse=True)))})(?![A-Za-z0-9])"

_REFERENCE = re.compile(
    r"(?:§+|\b(?:[Ss]ections?|\d+ CFR)) ?\d[\d.]*(?:(?:\(\w+\))*(?:,? (?:and|or|through|to) |, |-)\d+\.\d+(?![\d.]*"
    rf" ?{_UNIT}))*"
    r"|\b\d+ (?:FR|U\.S\.C\.|Stat\.) \d+"
    r"|\b(?i:parts?|tables?|(?:foot)?notes?|figures?|forms?|appendix|chapter|title|docket|bulletin|No\.) \d[\d.-]*"
    rf"(?:(?:,? (?:and|or|through) |, )\d+\b(?![.,]\d| C?FR| ?{_UNIT}))*"
    r"|\(\d{1,2}\)"
)
_DECIMAL = r"[0-9]{1,3}(?:\.[0-9]{1,9})?"
_FIGURE = re.compile(
    rf"\b(?P<month>{'|'.join(_MONTHS)})[a-z]*\.? (?P<day>[0-9]{{1,2}}), (?P<year>[0-9]{{4}})"
    rf"|(?<![A-Za-z0-9.])(?P<degrees>[0-9]{{1,3}})"
    rf"(?: ?(?:°|degrees?|deg\.?),? ?|-(?=[0-9]{{2}}-[0-9.]{{2,6}} ?[NSEW]\b))"
    rf"(?P<minutes>{_DECIMAL})(?: ?(?:[′'’]|minutes?|min\.?)|(?=-))(?:[ ,-]{{0,2}}(?P<seconds>{_DECIMAL})"
    r" ?(?:[″\"”]|′′|seconds?|sec\.?|(?=[NSEW]\b)))?"
    r"|(?:(?P<minus>− ?|(?<![^ (])-)?(?P<dollars>\$ ?)?(?<![A-Za-z0-9])(?<![0-9A-Za-z]\.)"
    r"(?P<digits>[0-9]{1,3}(?:,[0-9]{3}){1,5}(?:\.[0-9]+)?|[0-9]{1,15}(?:\.[0-9]+)?|\.[0-9]+)(?![0-9]|\.[0-9]|[A-Z][0-9])"
    rf"|\b(?P<words>(?i:(?:{_TENS}|{_ONES})(?:[ -](?:{_ONES}|{'|'.join(_MULTIPLIERS)}))?))\b)"
    rf"(?:[ -]{{0,3}}(?:(?:calendar|business|working|consecutive|statute) )?(?P<unit>{_UNIT}))?"
)
_RANGE_JOINT = re.compile(r" ?(?:[-–]|to|through) ?")
_LIST_JOINT = re.compile(r"[ ⁰¹²³⁴-⁹]*(?:,? ?(?:and|or|and/or)|[,;/]|but (?:not? )?(?:more|less) than) ?")
_OPERATOR = re.compile(r"[+−=×*/]|log|cos|sin")


class Printed(NamedTuple):
    value: float  # a date is its day's number
    unit: str  # "" for a bare number
    text: str
    is_unit_sure: bool = True  # not so in a formula, or in a column that names no unit
    in_range: bool = False


def _value(found: re.Match[str]) -> tuple[float, str] | None:
    if found["month"]:
        with suppress(ValueError):
            day = date(int(found["year"]), _MONTHS.index(found["month"]) + 1, int(found["day"]))
            return (parse_date(day.isoformat()), "date") if day.year >= 1900 else None
        return None
    if found["degrees"]:
        return int(found["degrees"]) + float(found["minutes"]) / 60 + float(found["seconds"] or 0) / 3600, "deg"
    unit = "USD" if found["dollars"] else _UNITS.get((found["unit"] or "").lower(), "")
    if found["digits"]:
        return float(found["digits"].replace(",", "")) * (-1 if found["minus"] else 1), unit
    first, _, second = found["words"].casefold().replace("-", " ").partition(" ")
    return _WORD_VALUES.get(first, 0) * _MULTIPLIERS.get(second, 1) + _WORD_VALUES.get(second, 0), unit


def _from_the_end(text: str) -> Iterator[Printed]:
    """Backward, since in `2514, 2550 and 2582 kHz` the last figure gives the others their unit."""
    matches = [(found, read) for found in _FIGURE.finditer(text) if (read := _value(found))]
    gaps = [text[each.end() : following.start()] for (each, _), (following, _) in pairwise(matches)]
    later_unit, later = "", None
    for (found, (value, unit)), gap in reversed(list(zip(matches, [*gaps, "."], strict=False))):
        opens_range = bool(_RANGE_JOINT.fullmatch(gap)) and unit in ("", later_unit)
        shown = found[0]
        if not unit and later_unit != "date" and (opens_range or _LIST_JOINT.fullmatch(gap)):
            unit, shown = later_unit, f"{shown} {later_unit}".strip()
        if later:
            yield later._replace(in_range=later.in_range or opens_range)
        in_formula = not unit and _OPERATOR.search(text, max(found.start() - 3, 0), found.end() + 5)
        later_unit, later = unit, Printed(value, unit, shown, not in_formula, opens_range)
    if later:
        yield later


def figures_in(text: str) -> list[Printed]:
    """Footnote marks, cross-references and codes such as J3E are not figures."""
    return list(_from_the_end(_REFERENCE.sub(" ", text)))[::-1]


def unit_named(heading: str) -> str:
    """The unit in parentheses, or else the last that is no figure's own, as in `Carrier frequency in MHz`."""
    found = re.findall(rf"\((?:in )?({_UNIT})", heading) or re.findall(rf"(?<![0-9] )(?<![\w'])({_UNIT})", heading)
    return _UNITS.get(found[-1].lower(), "") if found else ""
