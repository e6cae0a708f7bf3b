"""Numbers, quantities and money, with either decimal mark."""

import math
import re
from collections.abc import Iterable
from decimal import Decimal

from ..support import limits
from .measures import convert, spellings
from .scalar import BadValueError, tidy

_QUANTITY = re.compile(r"([+-]?) ?([\d.,](?:[\d.,]|[ '](?=\d{3}))*)([eE][+-]?\d{1,3})? ?([^\d\s.,].*)?", re.ASCII)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_FORMS = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?"),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?"),
}
_DIGITS_ALIKE = str.maketrans("23456789", "1" * 8)  # the forms tell only a zero from other digits
_USUAL = re.compile(r"-?\d{1,20}(\.\d{1,20})?", re.ASCII)
_DOLLARS = re.compile(r"(?i)US ?\$|USD|\$|dollars?")
_NOT_A_NUMBER = ("is not a number", "Write digits with a decimal point, such as 85.25.")


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells show beyond doubt."""
    text = "\n".join(cell[: limits.VALUE_CHARACTERS] for cell in cells)
    shapes = text.translate(_DIGITS_ALIKE).split("\n")
    figures = re.findall(r"\d[\d.,]*\d", "\n".join(set(shapes)))
    marks = set()
    for digits in set(figures):
        fitting = [mark for mark, form in _FORMS.items() if form.fullmatch(digits)]
        if len(fitting) == 1:
            marks.update(fitting)
    return marks


def plain_digits(digits: str, mark: str | None) -> str:
    """`mark` is the file's decimal mark, or None where it is in doubt."""
    if not any(character.isdigit() for character in digits):
        raise BadValueError(*_NOT_A_NUMBER)
    if either := _EITHER_WAY.fullmatch(digits):
        if mark is None and either[1] == ".":
            return digits
        if mark is None or (mark == "," and either[1] == "."):
            whole, fraction = re.sub("[.,]", "", digits), digits.replace(",", ".")
            raise BadValueError(
                f"is ambiguous: it may mean {whole} or {fraction}",
                "Write it without a thousands separator, with the file's own decimal mark.",
            )
    for candidate in (mark or ".", ".", ","):
        if _FORMS[candidate].fullmatch(digits):
            return re.sub(rf"[^\d{candidate}]", "", digits).replace(",", ".")
    raise BadValueError(*_NOT_A_NUMBER)


def _split(text: str, mark: str | None) -> tuple[Decimal, str]:
    match = _QUANTITY.fullmatch(text)
    if not match:
        raise BadValueError(*_NOT_A_NUMBER)
    sign, digits, exponent, suffix = match.groups("")
    return Decimal(sign + plain_digits(digits, mark) + exponent), suffix


def usual_number(text: str) -> float | None:
    """Bare digits with a decimal point, which need none of the care of `parse_number`."""
    return float(text) if _USUAL.fullmatch(text) else None


def parse_number(text: str, unit: str = "", written_in: str | None = "", mark: str | None = None) -> float:
    """A number in `unit`. A unit after the digits wins over `written_in`, the one in the field's name.

    `written_in` is "" for `unit` itself, and None when the name gives no unit.
    """
    number, suffix = _split(tidy(text), mark)
    source = unit if written_in == "" else written_in
    if suffix:
        source = spellings(unit).get(suffix.lower().rstrip(".")) if unit else None
        if source is None or suffix in ("MW", "Mw"):
            raise BadValueError(
                f"is not a number in {unit}" if unit else _NOT_A_NUMBER[0],
                f"Write it in {unit}, or in a unit that converts to it." if unit else _NOT_A_NUMBER[1],
            )
    if source is None:
        raise BadValueError("has no unit", f"Put the unit after it, such as `{number} {unit}`, or in the field's name.")
    value = float(convert(float(number), source, unit))
    if not math.isfinite(value):
        raise BadValueError("is out of range", "Check the figure and its unit.")
    return value + 0.0  # never -0.0


def _dollars(text: str, mark: str | None) -> Decimal:
    bare, signs = _DOLLARS.subn("", tidy(text))
    # Cents have two digits, so three after a comma can only be thousands.
    thousands = signs or re.search(r",\d{3}$", bare)
    amount, suffix = _split(bare.strip(), "." if thousands else mark)
    if suffix:
        raise BadValueError("is not an amount in dollars", "Write it like 505.00 or $1,505.00.")
    if abs(amount) * 100 >= limits.CENTS:
        raise BadValueError("is too large an amount", "Check the figure.")
    return amount


def parse_rate(text: str, mark: str | None = None) -> float:
    """Dollars, to any fraction of a cent."""
    return float(_dollars(text, mark))


def parse_money(text: str, mark: str | None = None) -> int:
    """Whole cents."""
    cents = _dollars(text, mark) * 100
    if cents != cents.to_integral_value():
        raise BadValueError("has a fraction of a cent", "Give dollars and whole cents, such as 505.00.")
    return int(cents)
