"""Recognizes a field by its name in any case or spacing, with or without a unit."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..rulebook.fields import COORDINATE_UNITS, Field
from ..support.errors import nearest, quoted
from ..values.dates import DAY_FIRST
from ..values.measures import EASILY_CONFUSED, GAINS, spellings
from ..values.scalar import name_key

_FORMAT_WORDS = {
    **dict.fromkeys(COORDINATE_UNITS, ("dd", "decimal", "decimaldegrees", "nad83")),
    "USD": ("usd", "dollars"),
    "date": ("date", "yyyymmdd", "mmddyyyy"),
}
DMS = "dms"
# No S, which after a latitude means seconds.
_NOTATIONS = {"latitude": {DMS: DMS, "n": "N", "north": "N"}, "longitude": {DMS: DMS, "w": "W", "west": "W", "e": "E"}}
COORDINATE_PARTS = (("deg", "degrees", "d"), ("min", "minutes", "m"), ("sec", "seconds", "s"))
HEMISPHERE_WORDS = ("dir", "direction", "hem", "hemi", "hemisphere", "ns", "ew")
_CLOSE, _CLOSE_WITHOUT_SPACING = 0.8, 0.85


class Spelling(NamedTuple):
    """One way to name a field: a stem, then an ending that may give its unit or its part of a coordinate."""

    stem: str
    ending: str
    written_in: str | None = ""
    part: int | None = None


@cache
def spellings_of(field: Field, prefix: str = "") -> tuple[Spelling, ...]:
    return tuple(_spellings(field, prefix))


def _units(field: Field) -> dict[str, str]:
    return spellings(field.unit) if field.kind == "number" and field.unit not in COORDINATE_UNITS else {}


def unit_within(title: str, field: Field) -> str:
    """The last word of a title that is a unit for the field. A lone letter counts only in brackets or at the end."""
    units = _units(field).keys() - {"in"} | (set(map(str.lower, GAINS[1:])) if field.unit == GAINS[0] else set())
    words = re.findall(r"[a-z]{2,}|(?<=[(\[])[a-z]\b|(?<![a-z])[a-z](?=[)\]]?$)", title[:200].lower())
    return next((word for word in reversed(words) if word in units), "")


def stem_of(name: str, field: Field) -> str:
    """A field's name without the unit that ends it."""
    stem, _, last = name.rpartition("_")
    return stem if stem and last.lower() in _units(field) else name


def _spellings(field: Field, prefix: str) -> Iterator[Spelling]:
    name = field.name.removeprefix(prefix)
    units, stem = _units(field), stem_of(name, field)
    for each in map(name_key, (stem, *field.aliases)):
        yield Spelling(each, "", None if stem != name and field.unit in EASILY_CONFUSED else "")
        if field.kind == "date":
            yield from (Spelling(each, word, DAY_FIRST) for word in ("ddmmyyyy", "ddmmyy", name_key(DAY_FIRST)))
        yield from (Spelling(each, name_key(word), unit) for word, unit in units.items() if name_key(word))
        yield from (Spelling(each, word) for word in _FORMAT_WORDS.get(field.unit, ()))
        if field.unit in COORDINATE_UNITS:
            yield from (Spelling(each, word, notation) for word, notation in _NOTATIONS[field.unit].items())
            for part, words in enumerate((*COORDINATE_PARTS, HEMISPHERE_WORDS)):
                yield from (Spelling(each, word, part=part) for word in words)


class UnknownName(NamedTuple):
    nearest: str  # the known name that it is close to, if any
    misspelled: bool  # it is so close that data surely went unread

    @property
    def hint(self) -> str:
        return f"Did you mean `{self.nearest}`? " if self.nearest else ""


def unknown_name(name: str, known: dict[str, str]) -> UnknownName:
    """`known` gives each name that may be meant, and the one to suggest for it."""
    compact = re.sub(r"[ _]", "", name[:200].lower())
    extended = [each for each in known if len(each) > 2 and re.match(rf"{name_key(each)}\W*[(\[]", compact)]
    by_key = {name_key(each): each for each in known}
    close = extended or nearest(name, known, cutoff=_CLOSE)
    hits = close or [by_key[key] for key in nearest(name_key(name), by_key, cutoff=_CLOSE_WITHOUT_SPACING)]
    return UnknownName(known[hits[0]] if hits else "", bool(close))


def unknown_field(name: str, known: list[str]) -> tuple[str, str, bool]:
    """Cause, remedy, and whether it looks like a misspelling."""
    found = unknown_name(name, dict(zip(known, known, strict=True)))
    cause = f"the field {quoted(name)} is not known, so it was not read"
    return cause, f"{found.hint}Rename it, or pass it to --ignore.", found.misspelled
