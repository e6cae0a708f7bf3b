"""What a number format, such as `0.0" ft"`, adds to the value that a cell stores."""

import datetime
import operator
import re
from functools import lru_cache
from typing import Any, NamedTuple

from ...rulebook.fields import COORDINATE_UNITS, Field
from ..convert import refused

_LONGEST_CODE = 1_000  # Excel allows 255
_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].|general|am/pm|e[+-]|.', re.IGNORECASE | re.DOTALL)
_FIGURE = re.compile(r"[0#?@]|general|e[+-]", re.IGNORECASE)
_CLOCK = re.compile(r"[hms]|\[(h+|m+|s+)\]", re.IGNORECASE)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?\d+\.?\d*)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_ORNAMENT = re.compile(r"US ?\$|USD|(?<![A-Z])\$|[()+±~≈−\u200e\u200f-]")
_HEMISPHERE = re.compile(r"\b(?:S|(?i:[new]|north|south|east|west))\b")  # a small s is for seconds
_MULTIPLES = {"k": -3, "m": -6}


class Display(NamedTuple):
    """How a value is shown, where that may change its meaning."""

    label: str = ""  # the words and signs around the figure
    power: int = 0  # of ten, that the figure is multiplied by
    sign: str | None = None  # what is shown in place of the stored sign
    broken_up: bool = False  # there is text among the digits


class _Section(NamedTuple):
    display: Display | None
    condition: tuple[str, float] | None
    for_text: bool


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency, then perhaps a locale
        return token[2:].rstrip("]").partition("-")[0]
    if token[0] in "[_*":  # a color, a condition or padding
        return ""
    return token.strip('"') if token[0] == '"' else token[-1]


def _display(tokens: list[str], *, for_negatives: bool, for_zero: bool) -> Display | None:
    is_clock = any(token[0] == "[" and _CLOCK.fullmatch(token) for token in tokens) or ":" in tokens
    figures = [at for at, token in enumerate(tokens) if _FIGURE.fullmatch(token) or (is_clock and _CLOCK.match(token))]
    if not figures:
        return None
    before, among, after = tokens[: figures[0]], tokens[figures[0] : figures[-1]], tokens[figures[-1] + 1 :]
    # Each comma that ends the whole part or the fraction divides by a thousand.
    bare = "".join(token if len(token) == 1 else " " for token in tokens)
    thousands = sum(map(len, re.findall(r"(?<=[0#?.]),+(?![0#?,])", bare)))
    prefix, suffix = ("".join(_literal(each) for each in side if each not in (",", ".")) for side in (before, after))
    inner = "".join(_literal(token) for token in among if not _FIGURE.fullmatch(token))
    label = " ".join(_ORNAMENT.sub("", f"{prefix} {suffix}").split())
    has_minus = bool(re.search("[−-]", prefix)) and not for_zero  # accountants show zero as a dash
    sign = None
    if has_minus and not for_negatives:
        sign = "-"
    elif for_negatives and label and not has_minus:  # the label may stand for the sign, as W does
        sign = ""
    broken_up = not is_clock and bool(re.search(r"[^\s,./]", inner))
    display = Display(label, 2 * tokens.count("%") - 3 * thousands, sign, broken_up)
    return None if display == Display() else display


class NumberFormat:
    """A format has sections for positive numbers, negative ones, zero and text, unless it states other conditions."""

    def __init__(self, code: str) -> None:
        parts: list[list[str]] = [[]]
        for token in _TOKEN.findall(code[:_LONGEST_CODE]):
            if token == ";":
                parts.append([])
            else:
                parts[-1].append(token)
        count = sum("@" not in tokens for tokens in parts)
        usual = {1: [], 2: [(">=", 0.0)]}.get(count, [(">", 0.0), ("<", 0.0)])  # the conditions of the first sections
        self.sections: list[_Section] = []
        for at, tokens in enumerate(parts):
            stated = [(match[1], float(match[2])) for match in map(_CONDITION.fullmatch, tokens) if match]
            condition = next(iter(stated + usual[at : at + 1]), None)
            follows_positives = at == 1 and self.sections[0].condition in ((">=", 0), (">", 0))
            for_negatives = condition in (("<", 0), ("<=", 0)) or (follows_positives and not stated)
            display = _display(tokens, for_negatives=for_negatives, for_zero=at == 2 and condition in (None, ("=", 0)))
            self.sections.append(_Section(display, condition, "@" in tokens))
        self.adds_meaning = any(section.display for section in self.sections)

    def display(self, value: Any) -> Display | None:
        if isinstance(value, str):
            return next((each.display for each in self.sections if each.for_text), None) if value else None
        if isinstance(value, datetime.time):  # degrees below 24, kept as a time of day
            value = datetime.timedelta(hours=value.hour, minutes=value.minute)
        number = value.total_seconds() if isinstance(value, datetime.timedelta) else value
        if isinstance(number, bool) or not isinstance(number, int | float):
            return None
        for display, condition, _ in self.sections:
            if not condition or _COMPARISONS[condition[0]](number, condition[1]):
                return display
        return None


@lru_cache(maxsize=1_000)
def meaningful_format(code: str) -> NumberFormat | None:
    """None for a format that only rounds, groups or colors a figure, or puts it in dollars."""
    number_format = NumberFormat(code)
    return number_format if number_format.adds_meaning else None


def _misleading(how: str) -> str:
    return refused(f"has a number format that {how}", "Give the cell a plain number format, and check its figure.")


def _coordinate(text: str, display: Display) -> str:
    letters = _HEMISPHERE.findall(display.label.replace("º", "°"))
    if display.power or (display.broken_up and not re.match(r"-?\d{6}", text)):
        return _misleading("shows another figure than it holds")
    if display.sign == "-" or (letters and display.sign == ""):
        text = display.sign + text.removeprefix("-")
    return " ".join([text, *letters])


def as_shown(text: str, display: Display, field: Field) -> str:
    """A cell's text with the unit, scale or hemisphere that its format shows. It is never rounded."""
    label, power, sign, broken_up = display
    if field.unit in COORDINATE_UNITS:
        return _coordinate(text, display)
    if field.kind not in ("number", "money", "rate") or field.tally or not re.fullmatch(r"[\d.,e+-]+", text):
        return text
    if broken_up:
        return _misleading("puts text among its digits")
    if power and _MULTIPLES.get(label.lower()) == power:  # 1500 shown as 1.5K
        label, power = "", 0
    if power and not label:
        return _misleading("shows it in thousands or millions, with no unit")
    if power:
        try:
            text = f"{float(text) * 10.0**power:.15g}"
        except (ValueError, OverflowError):
            return _misleading("shows another figure than it holds")
    elif field.unit == "count":  # such as `2 sites`
        label = ""
    return f"{'-' + text.removeprefix('-') if sign == '-' else text} {label}".strip()
