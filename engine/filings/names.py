"""Recognizes a field by its name in any case or spacing, with or without a unit."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ..rulebook.fields import COORDINATE_UNITS, Field
from ..support.errors import nearest, quoted
from ..values.measures import EASILY_CONFUSED, spellings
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
_CLOSE = 0.8


class Spelling(NamedTuple):
    """One way to name a field: a stem, then an ending that may give its unit or its part of a coordinate."""

    stem: str
    ending: str
    written_in: str | None = ""
    part: int | None = None


@cache
def spellings_of(field: Field, prefix: str = "") -> tuple[Spelling, ...]:
    return tuple(_spellings(field, prefix))


def _spellings(field: Field, prefix: str) -> Iterator[Spelling]:
    name = field.name.removeprefix(prefix)
    units = spellings(field.unit) if field.kind == "number" and field.unit not in COORDINATE_UNITS else {}
    stem, _, last = name.rpartition("_")
    unit_in_name = bool(stem) and last.lower() in units
    for each in map(name_key, (stem if unit_in_name else name, *field.aliases)):
        yield Spelling(each, "", None if unit_in_name and field.unit in EASILY_CONFUSED else "")
        yield from (Spelling(each, name_key(word), unit) for word, unit in units.items() if name_key(word))
        yield from (Spelling(each, word) for word in _FORMAT_WORDS.get(field.unit, ()))
        if field.unit in COORDINATE_UNITS:
            yield from (Spelling(each, word, notation) for word, notation in _NOTATIONS[field.unit].items())
            for part, words in enumerate((*COORDINATE_PARTS, HEMISPHERE_WORDS)):
                yield from (Spelling(each, word, part=part) for word in words)


def unknown_field(name: str, known: list[str], noun: str = "field") -> tuple[str, str, bool]:
    """Cause, remedy, and whether it looks like a misspelling, which means that data went unread."""
    extended = [
        each
        for each in known
        if len(each) > 2 and re.match(rf"{name_key(each)}\W*[(\[]", re.sub(r"[ _]", "", name.lower()))
    ]
    hits = extended or nearest(name, known, cutoff=0.55)
    cause = f"the {noun} {quoted(name)} is not known, so it was not read"
    guess = f"The nearest known name is `{hits[0]}`. " if hits else ""
    return cause, f"{guess}Rename it, or pass it to --ignore.", bool(extended or nearest(name, known, cutoff=_CLOSE))
