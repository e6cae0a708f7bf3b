"""Judges one claim of a pack against the text that it cites."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ..ecfr.matching import Finder, Sighting
from ..ecfr.passages import Passage, joined, passage_of
from ..ecfr.references import Reference, references_with_notes
from ..ecfr.text_sources import Texts
from .verify_claims import Claim, Stated
from .verify_declared import Declared

# Worst first. A figure that several claims hold gets the worst of its results.
STATUSES = ("missing", "image", "not_judged", "outside", "erratum", "policy", "derived", "verified")


class Result(NamedTuple):
    status: str
    stated: Stated
    citation: str
    reason: str = ""
    sighting: Sighting = Sighting(False)
    is_confirmation: bool = False  # of a derived figure


class Judge:
    def __init__(self, texts: Texts) -> None:
        self.texts = texts
        self.cited_in = cache(references_with_notes)
        self.passage = cache(self._passage)
        self.finder = cache(self._finder)

    def _passage(self, cited: Reference) -> Passage | None:
        section = self.texts.section(cited)
        return passage_of(section, cited.path, cited.notes) if section else None

    def _finder(self, citation: str) -> Finder:
        return Finder(joined(list(filter(None, map(self.passage, self.cited_in(citation))))))

    def days_of(self, citation: str) -> list[int | None]:
        return [self.texts.day_of(cited) for cited in self.cited_in(citation)]

    def _result(self, stated: Stated, citation: str, sighting: Sighting) -> Result:
        if sighting.found:
            return Result("verified", stated, citation, sighting=sighting)
        if None in self.days_of(citation):  # it may be in the part of the citation that is not at hand
            return Result("not_judged", stated, citation)
        status = "image" if self.finder(citation).passage.has_images else "missing"
        return Result(status, stated, citation, sighting=sighting)

    def _looked_for(self, figures: Sequence[Stated], citation: str, codes: Sequence[str] = ()) -> list[Result]:
        if not self.cited_in(citation) and "CFR" not in citation:
            return [Result("outside", each, citation) for each in figures]
        if not any(self.days_of(citation)):
            return [Result("not_judged", each, citation) for each in figures]
        sightings = self.finder(citation).find([each.wanted for each in figures], codes)
        return [self._result(each, citation, seen) for each, seen in zip(figures, sightings, strict=True)]

    def _set_apart(self, status: str, stated: Stated, citation: str, reason: str = "") -> Result:
        is_at_hand = not self.cited_in(citation) or any(self.days_of(citation))
        return Result(status if is_at_hand else "not_judged", stated, citation, reason)

    def _as_declared(self, stated: Stated, declared: Declared, citation: str) -> Result:
        citation = declared.citation or citation
        if declared.kind and not (declared.offset or declared.confirm):
            return self._set_apart(declared.kind, stated, citation, declared.reason)
        wanted = stated.wanted._replace(role="point") if declared.offset else stated.wanted
        [result] = self._looked_for([stated._replace(wanted=wanted)], citation)
        if result.status == "verified":
            return result._replace(stated=stated, reason=declared.reason, is_confirmation=declared.confirm)
        for offset in (-declared.offset, declared.offset) if declared.offset else ():
            [moved] = self._looked_for([stated._replace(wanted=wanted._replace(value=wanted.value + offset))], citation)
            if moved.status == "verified":
                return Result("derived", stated, citation, declared.reason, moved.sighting)
        return result._replace(stated=stated, reason=declared.reason)

    def results(self, claim: Claim, declarations: list[Declared]) -> Iterator[Result]:
        if claim.is_policy or (claim.amended_by and not re.search(r"\bC?FR\b", claim.amended_by)):
            status, citation = ("policy", claim.citation) if claim.is_policy else ("outside", claim.amended_by)
            yield from (self._set_apart(status, each, citation) for each in claim.figures)
            return
        together = []
        for stated in claim.figures:
            fitting = (each for each in declarations if each.value_naming(stated, claim.citation) is not None)
            if declared := next(fitting, None):
                yield self._as_declared(stated, declared, claim.citation)
            else:
                together.append(stated)
        for result in self._looked_for(together, claim.citation, claim.codes) if together else ():
            is_misprinted = claim.erratum and result.status == "missing"
            yield result._replace(status="erratum", reason=claim.erratum) if is_misprinted else result
