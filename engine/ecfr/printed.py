"""The figures that a line of regulation prints, each with its unit."""

import re
from contextlib import suppress
from datetime import date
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
_FRACTIONS = {"half": 0.5, "quarter": 0.25, "1/2": 0.5, "1/4": 0.25, "3/4": 0.75}
_MULTIPLIERS = {"hundred": 100, "thousand": 1000, "million": 10**6}
_UNDER_100 = rf"(?:(?:{_TENS})(?:[ -](?:one|two|three|four|five|six|seven|eight|nine))?|{_ONES})"
_IN_WORDS = (
    rf"(?i:one[ -](?:half|quarter)|{_UNDER_100}(?:[ -](?:{'|'.join(_MULTIPLIERS)})(?: {_UNDER_100}\b)?)?"
    r"(?: and one[ -]half)?)|(?<![./])(?:[0-9] )?(?:1/2|1/4|3/4)(?![./][0-9])"
)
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
    rf"|(?:\b(?P<words>{_IN_WORDS})\b"
    r"|(?P<minus>− ?|(?<![^ (])[-–])?(?P<dollars>\$ ?)?(?<![A-Za-z0-9])(?<![0-9A-Za-z]\.)"
    r"(?P<digits>[0-9]{1,3}(?:,[0-9]{3}){1,5}(?:\.[0-9]+)?|[0-9]{1,15}(?:\.[0-9]+)?|\.[0-9]+)(?![0-9]|\.[0-9]|[A-Z][0-9])"
    r"(?P<million> million)?)"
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


def _unit(word: str) -> str:
    """Case is ignored, but a megawatt is no milliwatt."""
    return word if word == "MW" else _UNITS.get(word.lower(), "")


def _value_of_words(words: str) -> float:
    """As in `one hundred fifty`, `two and one-half` and `2 1/2`."""
    total = 0.0
    for word in re.sub("one.(?=half|quarter)", "", words.casefold()).replace("-", " ").split():
        part = int(word) if word.isdigit() else _WORD_VALUES.get(word) or _FRACTIONS.get(word, 0)
        total = total * _MULTIPLIERS.get(word, 1) + part
    return total


def _value(found: re.Match[str]) -> tuple[float, str] | None:
    if found["month"]:
        with suppress(ValueError):
            day = date(int(found["year"]), _MONTHS.index(found["month"]) + 1, int(found["day"]))
            return (parse_date(day.isoformat()), "date") if day.year >= 1900 else None
        return None
    if found["degrees"]:
        return int(found["degrees"]) + float(found["minutes"]) / 60 + float(found["seconds"] or 0) / 3600, "deg"
    unit = "USD" if found["dollars"] else _unit(found["unit"] or "")
    if found["words"]:
        return _value_of_words(found["words"]), unit
    size = float(found["digits"].replace(",", "")) * (_MULTIPLIERS["million"] if found["million"] else 1)
    return -size if found["minus"] else size, unit


def _figures(text: str) -> list[Printed]:
    """Read from the end, since in `2514, 2550 and 2582 kHz` the last figure gives the others their unit."""
    figures: list[Printed] = []
    next_start, next_unit = None, ""  # of the figure that follows in the text
    for found in reversed(list(_FIGURE.finditer(text))):
        if not (read := _value(found)):
            continue
        (value, unit), shown = read, found[0]
        gap = text[found.end() : next_start] if figures else ""
        opens_range = bool(_RANGE_JOINT.fullmatch(gap)) and unit in ("", next_unit)
        if opens_range:
            figures[-1] = figures[-1]._replace(in_range=True)
        if not unit and next_unit != "date" and (opens_range or _LIST_JOINT.fullmatch(gap)):
            unit, shown = next_unit, f"{shown} {next_unit}".strip()
        in_formula = not unit and _OPERATOR.search(text, max(found.start() - 3, 0), found.end() + 5)
        figures.append(Printed(value, unit, shown, not in_formula, opens_range))
        next_start, next_unit = found.start(), unit
    return figures[::-1]


def figures_in(text: str) -> list[Printed]:
    """Footnote marks, cross-references and codes such as J3E are not figures."""
    return _figures(_REFERENCE.sub(" ", text))


def unit_named(heading: str) -> str:
    """The unit in parentheses, or else the last that is no figure's own, as in `Carrier frequency in MHz`."""
    found = re.findall(rf"\((?:in )?({_UNIT})", heading) or re.findall(rf"(?<![0-9] )(?<![\w'])({_UNIT})", heading)
    return _unit(found[-1]) if found else ""
