"""A document's `figures`: those that do not stand as written in the paragraph that they cite."""

from typing import NamedTuple

from ..rulebook.fields import COORDINATE_UNITS
from ..rulebook.layers import Layered
from ..rulebook.literals import flag, literal
from ..rulebook.model import Edition, full_citation
from ..support.errors import CfrcheckError
from ..support.yaml_json import Mapping
from .verify_claims import Stated, wanted_from

KINDS = ("policy", "erratum", "derived")


class Declared(NamedTuple):
    file: str
    line: int
    names: tuple[str, ...]
    values: tuple[str, ...]
    citing: tuple[str, ...]
    citation: str
    kind: str  # one of KINDS, or "" where it only gives another citation
    reason: str
    offset: float
    confirm: bool

    def value_naming(self, stated: Stated, citation: str) -> str | None:
        """Which of its values the figure is, "" if it takes them all, or None if it is not about this figure."""
        if stated.name not in self.names or (self.citing and citation not in self.citing):
            return None
        return next((each for each in self.values if _is_written_as(stated, each)), None) if self.values else ""


def _is_written_as(stated: Stated, text: str) -> bool:
    for unit in ("date", "count", *COORDINATE_UNITS):
        try:
            return wanted_from(literal(text, unit), unit).value == stated.wanted.value
        except CfrcheckError:
            continue
    return False


def _listed(value: str | list[str]) -> tuple[str, ...]:
    return (value,) if isinstance(value, str) else tuple(value)


def _declared(entry: Mapping, base: str) -> Declared:
    kind = next((kind for kind in KINDS if kind in entry), "")
    return Declared(
        entry.file,
        entry.line,
        _listed(entry["of"]),
        _listed(entry.get("values", [])),
        tuple(full_citation(base, cite) for cite in _listed(entry.get("citing", []))),
        full_citation(base, entry["cite"]) if "cite" in entry else "",
        kind,
        " ".join(entry.get(kind, "").split()),
        float(entry.get("offset", 0)),
        flag(entry, "confirm"),
    )


def declarations(layered: Layered, edition: Edition | None = None) -> list[Declared]:
    """The first that fits a figure holds. The narrowest come first, and then the latest documents'."""
    editions = [each for each in layered.editions if edition and each.place_of("from") == (edition.file, edition.line)]
    documents = (*reversed(layered.amendments), *editions, layered.document)
    found = [_declared(entry, layered.document["citation"]) for each in documents for entry in each.get("figures", ())]
    return sorted(found, key=lambda each: (not each.values, not each.citing))
