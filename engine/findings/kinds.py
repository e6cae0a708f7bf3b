"""Tells which findings are the same kind of problem, whatever their figures."""

import re

import numpy as np

from ..geography.terrain.surface import NO_DATA, PAST_THE_EDGE
from ..rulebook.fields import PROBLEM
from ..values.columns import Array, map_distinct
from .wording import Group, text_of, undecided

NO_TERRAIN = "no terrain"
_LACKS_TERRAIN = tuple(text.partition("\n")[0] for text in (NO_DATA, PAST_THE_EDGE))
_PLACE = re.compile(r"^.*?, line \d+: ")
_FIGURES = re.compile(r"(?<=` )`[^`]*`|(?<![\w`])\d[\d.,]*")  # a field's value follows its name


def _kind_of_reason(text: str) -> str:
    return NO_TERRAIN if any(each in text for each in _LACKS_TERRAIN) else _FIGURES.sub("#", _PLACE.sub("", text))


def kinds(group: Group) -> Array:
    """A word for each finding. Those that one outcome words are a kind, and so are those left open for one reason."""
    frame, outcome = group.frame, group.outcome
    glossary, verdict = frame.context.glossary, outcome.verdict if outcome else "undetermined"
    if outcome and frame.entity != PROBLEM and "{why(" not in outcome.message.text:
        return np.full(frame.count, glossary.word(f"{verdict}: {frame.rule.id}: {outcome.message.text}"))
    said = text_of(frame, outcome.message) if outcome else undecided(frame, group.why)[0]
    found = map_distinct(
        lambda code: glossary.word(f"{verdict}: {_kind_of_reason(glossary.words[code])}"), np.int32, said
    )
    return np.broadcast_to(found, frame.count)
