"""Text for the HTML report: quoted names as code, and each caveat under one number."""

import re
from collections.abc import Collection

import numpy as np
from markupsafe import Markup, escape

from ..findings.finding import Finding, edition_named
from ..findings.results import BatchResult
from ..rulebook.fields import PROBLEM
from .terminal import printable

_TICK = "`"
_HELD_TICK = "\0"  # `printable` has removed any other
# A backtick within a word is part of the word.
_QUOTED = re.compile(r"(?<![\w`])`([^`]{0,500}(?:`[^`\s.,;:)]{1,60}){0,4}?`{0,2}?)`(?![\w`])")


def with_code(text: str, own: Collection[str] = ()) -> Markup:
    """What a message has between backticks is set as code. A backtick in one of `own`, a filing's texts, stays."""
    text = printable(text)
    if _TICK not in text:
        return escape(text)
    for each in sorted(map(printable, own), key=len, reverse=True):
        text = text.replace(each, each.replace(_TICK, _HELD_TICK)) if each.strip(_TICK) else text
    parts = (part.replace(_HELD_TICK, _TICK) for part in _QUOTED.split(text))
    return Markup().join(Markup("<code>{}</code>").format(part) if at % 2 else part for at, part in enumerate(parts))


def texts_with_backticks(result: BatchResult) -> dict[int, set[str]]:
    """Those that the filings themselves hold, by filing."""
    words, found = result.batch.glossary.words, dict[int, set[str]]()
    ticked = [code for code, word in enumerate(words) if _TICK in word]
    for entity, rows in result.batch.rows.items():
        if entity == PROBLEM:
            continue
        fields = result.context.pack.catalog[entity].fields
        texts = [each.data for name, each in rows.columns.items() if name in fields and fields[name].kind == "text"]
        for codes in (np.broadcast_to(each, rows.count) for each in (*texts, rows.subjects)):
            if (at := np.flatnonzero(np.isin(codes, ticked))).size:
                for filing, code in zip(rows.filings(at).tolist(), codes[at].tolist(), strict=True):
                    found.setdefault(filing, set()).add(words[code])
    return found


class Notes:
    """Numbers each caveat as it is first met. The page gives them all at its end, with the defaults in one note."""

    def __init__(self) -> None:
        self._numbers: dict[Markup | None, int] = {}  # None stands for the defaults
        self._defaults: dict[Markup, None] = {}

    def number(self, note: Markup | None) -> int:
        return self._numbers.setdefault(note, len(self._numbers) + 1)

    def of(self, finding: Finding, own: Collection[str]) -> list[int]:
        """Its edition is left to the table of rules used."""
        numbers = [self.number(with_code(note, own)) for note in finding.notes if not edition_named(note)]
        if finding.working and finding.working.defaults:
            self._defaults |= {with_code(default, own): None for default in finding.working.defaults}
            numbers.append(self.number(None))
        return sorted(numbers)

    def texts(self) -> list[Markup]:
        defaults = Markup("Taken by default where not stated: {}.").format(Markup("; ").join(self._defaults))
        return [defaults if note is None else note for note in self._numbers]
