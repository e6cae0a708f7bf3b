"""Latitudes and longitudes in every usual spelling, as signed decimal degrees."""

import re

from .scalar import BadValueError, tidy

HEMISPHERES = {"latitude": "NS", "longitude": "EW"}
LARGEST = {"latitude": 90, "longitude": 180}
BLANK_PART = "_"  # stands for an empty cell when separate columns are joined

_WORDS = re.compile(r"\b(?:(N)ORTH|(S)OUTH|(E)AST|(W)EST)\b")
_UNIT_WORDS = re.compile(r"(?<=[\d ])(?:DEG(?:REES?)?|MIN(?:UTES?)?|SEC(?:ONDS?)?)(?![A-Z])\.?")
_LETTERED = re.compile(r"(\d) ?D ?(\d+) ?M ?([\d.,]+) ?S")
_SHAPE = re.compile(r"([NSEW]?)\.? ?([+-]?) ?([\d._][\d.,_ :°'\"*-]*?)[ -]?([NSEW]?)\.?", re.ASCII)
_PART = re.compile(r"\d+[.,]?\d*|[.,]\d+|_", re.ASCII)
_PACKED = re.compile(r"(\d{2,3})(\d\d)(\d\d(?:[.,]\d+)?)", re.ASCII)
_SCIENTIFIC = re.compile(r"-?\d(\.\d+)?[eE][+-]\d\d?", re.ASCII)
_USUAL = re.compile(r"(\d{1,3})-([0-5]?\d)-([0-5]?\d(?:\.\d{1,20})?) ([NSEW])|-?\d{1,3}(?:\.\d{1,20})?", re.ASCII)
_SIXTY_SECONDS = "gives 60 seconds, which was carried into the minutes"


def _unreadable(axis: str) -> BadValueError:
    example = "47-36-36.0 N or 47.61" if axis == "latitude" else "122-19-48.0 W or -122.33"
    return BadValueError(f"is not a {axis}", f"Write it like {example}.")


def _impossible(cause: str) -> BadValueError:
    return BadValueError(cause, "Check it against the survey or the license.", impossible=True)


def _parts(body: str, axis: str, lettered: bool) -> list[str]:
    if lettered and (packed := _PACKED.fullmatch(body)):
        return list(packed.groups())
    parts = [part for part in re.split(r", |[ :°'\"*-]+", body) if part]
    if not 1 <= len(parts) <= 3 or not all(_PART.fullmatch(part) for part in parts):
        raise _unreadable(axis)
    if any(re.search(r"[.,]\d*[1-9]", part) for part in parts[:-1]):
        raise _unreadable(axis)
    if re.match(r"\d{4}", parts[0]):  # packed figures in a form that we do not read
        raise _unreadable(axis)
    if len(parts) < 3 and re.search(r"\"|''", body):  # seconds with no minutes before them
        raise _unreadable(axis)
    return parts


def usual_coordinate(text: str, axis: str) -> float | None:
    """What `parse_coordinate` gives for a sound one like `47.61` or `47-36-36.0 N`, in a tenth of the time."""
    if not (match := _USUAL.fullmatch(text)):
        return None
    degrees, minutes, seconds, letter = match.groups()
    if not letter:
        value = float(text)
    elif letter in HEMISPHERES[axis]:
        value = float(degrees) + float(minutes) / 60 + float(seconds) / 3600
        value = -value if letter in "SW" else value
    else:
        return None
    return value + 0.0 if abs(value) <= LARGEST[axis] else None


def parse_coordinate(text: str, axis: str) -> tuple[float, str]:
    """Degrees north or east, and a remark on anything odd that was accepted."""
    text = f"{float(text):.12f}" if _SCIENTIFIC.fullmatch(text) else text
    text = _WORDS.sub(lambda word: word[0][0], tidy(text).upper())
    text = _LETTERED.sub(r"\1 \2 \3 ", _UNIT_WORDS.sub(" ", text))
    text = " ".join(re.sub(r"(?<=\d) ?D(?![A-Z])", " ", text).split())
    match = _SHAPE.fullmatch(text)
    if not match or (match[1] and match[4]):
        raise _unreadable(axis)
    if text.endswith("-"):  # a minus sign as accountants write it, or a lost letter
        raise _unreadable(axis)
    letter, sign = match[1] or match[4], match[2]
    if letter not in HEMISPHERES[axis]:
        raise BadValueError(f"has {letter}, which is no {axis}'s hemisphere", "Check whether the two are swapped.")
    if sign and letter and (sign == "-") != (letter in "SW"):
        raise BadValueError(f"has both {sign} and {letter}, which disagree", "Keep the sign or the letter.")
    parts = _parts(match[3], axis, bool(letter))
    for part, name in zip(parts, ("degrees", "minutes", "seconds"), strict=False):
        if part == BLANK_PART:
            raise _impossible(f"has blank {name}")
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in [*parts, "0", "0"][:3])
    if minutes >= 60:
        raise _impossible(f"has {minutes:g} minutes, and a degree has only 60")
    if seconds > 60:
        raise _impossible(f"has {seconds:g} seconds, and a minute has only 60")
    value = degrees + minutes / 60 + seconds / 3600
    if value > LARGEST[axis]:
        raise _impossible(f"is beyond {LARGEST[axis]}°")
    negative = sign == "-" or letter in ("S", "W")
    return (0.0 - value if negative else value), _SIXTY_SECONDS if seconds == 60 else ""


def format_coordinate(value: float, axis: str) -> str:
    """Degrees, minutes and seconds to a tenth."""
    minutes, tenths = divmod(round(abs(value) * 36000), 600)
    return f"{minutes // 60}-{minutes % 60:02}-{tenths / 10:04.1f} {HEMISPHERES[axis][value < 0]}"
