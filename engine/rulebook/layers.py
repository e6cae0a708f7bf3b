"""Lays packs over one another. A later one adds, amends or replaces, and nothing that it hides goes unsaid."""

import posixpath
from dataclasses import dataclass, field

from ..formula.syntax import one_line
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from .model import Notice
from .pack_files import BUILT_IN, split_layer


def layer_of(document: Mapping) -> int:
    return split_layer(document.file)[0]


def precedence(amendment: Mapping) -> tuple[int, str]:
    """A later pack wins, and within one pack a later date, whatever the files are called."""
    return layer_of(amendment), amendment.get("from", "")


def has_rows(document: Mapping) -> bool:
    return "rows" in document or "rows_from" in document


def rows_file(document: Mapping) -> str:
    """The file that `rows_from` names, or "" if there is none."""
    written = document.get("rows_from", "").replace("\\", "/")
    return str(written and posixpath.normpath(posixpath.join(posixpath.dirname(document.file), written)))


def _named_in_findings(document: Mapping) -> str:
    layer, name = split_layer(document.file)
    return one_line(document["source"]) if "edition_of" in document else f"{name} of pack {layer + 1}"


@dataclass
class Layered:
    """A rule or table, with what the same and later packs add to it."""

    document: Mapping
    replaced: Mapping | None = None  # an earlier pack's document with the same id, where it differs
    editions: list[Mapping] = field(default_factory=list)
    amendments: list[Mapping] = field(default_factory=list)
    changes: list[Mapping] = field(default_factory=list)  # those of its documents that differ from an earlier pack's

    @property
    def is_rule(self) -> bool:
        return "versions" in self.document

    def changed_by(self, document: Mapping) -> str:
        """How findings name this document or edition, if it changes an earlier pack."""
        return _named_in_findings(document) if any(each is document for each in self.changes) else ""


class Layers:
    """Takes documents pack by pack, and in each pack the rules and tables first."""

    def __init__(self, files: dict[str, bytes], reserved: set[str]) -> None:
        self.files = files
        self.reserved = reserved
        self.by_id: dict[str, Layered] = {}
        self.notices: list[Notice] = []

    def _same(self, earlier: Mapping, later: Mapping) -> bool:
        return earlier == later and self.files.get(rows_file(earlier)) == self.files.get(rows_file(later))

    def _notice(self, document: Mapping, key: str, cause: str, remedy: str) -> None:
        self.notices.append(Notice(cause, remedy, *document.place_of(key), deliberate=True, code="layers"))

    def declare(self, document: Mapping) -> None:
        name, earlier = document["id"], self.by_id.get(document["id"])
        layered = Layered(document)
        clashes = earlier and (layer_of(earlier.document) == layer_of(document) or earlier.is_rule != layered.is_rule)
        if clashes or name in self.reserved:
            owner = split_layer(earlier.document.file)[1] if earlier else "a function of the language"
            fault = CfrcheckError(f"the id `{name}` already belongs to {owner}", "Choose another.", code="name")
            raise fault.at(*document.place_of("id"))
        if earlier:
            if not has_rows(document):
                layered.editions, layered.changes = earlier.editions, earlier.changes
            if earlier.amendments or earlier.replaced or not self._same(earlier.document, document):
                layered.replaced = earlier.document
                layered.changes.append(document)
                also = ", and of its amendments" if earlier.amendments else ""
                cause = f"this takes the place of `{name}` in an earlier pack{also}"
                self._notice(document, "id", cause, "To keep both, give it another id. To change a part, use `amends`.")
        self.by_id[name] = layered

    def _target(self, document: Mapping, key: str, known: list[str], noun: str) -> Layered:
        name = document[key]
        if name not in known:
            remedy = suggest(name, known)
            if not layer_of(document) and not remedy.startswith("Did you mean"):
                remedy = f"If it is in another pack, name that one first, as in --rules {BUILT_IN} --rules DIR."
            raise CfrcheckError(f"there is no {noun} {quoted(name)}", remedy, code="base").at(*document.place_of(key))
        return self.by_id[name]

    def add_edition(self, document: Mapping) -> None:
        tables = [name for name, each in self.by_id.items() if not each.is_rule]
        table = self._target(document, "edition_of", tables, "table")
        same_day = (each for each in table.editions if each["from"] == document["from"])
        earlier = next((each for each in same_day if layer_of(each) < layer_of(document)), None)
        if earlier is not None and self._same(earlier, document):
            return
        if earlier is not None:
            table.editions = [each for each in table.editions if each is not earlier]
            cause = f"this takes the place of an earlier pack's edition of {document['from']}"
            self._notice(document, "from", cause, "To change only some rows, use `amends`.")
        adds_to_earlier_pack = any(layer_of(each) < layer_of(document) for each in (table.document, *table.editions))
        if earlier is not None or adds_to_earlier_pack:
            table.changes.append(document)
        table.editions.append(document)

    def add_amendment(self, document: Mapping) -> None:
        target = self._target(document, "amends", list(self.by_id), "rule or table")
        for key in document.keys() - {"format", "amends", "source", "from", "about"}:
            if target.is_rule == (key in ("rows", "rows_from")):
                cause = f"`{document['amends']}` is a {'rule' if target.is_rule else 'table'}, and has no `{key}`"
                raise CfrcheckError(cause, "Remove it, or correct `amends`.", code="schema").at(*document.place_of(key))
        for other in target.amendments:
            if layer_of(other) == layer_of(document) and other.get("from") == document.get("from"):
                for name in other.get("steps", {}).keys() & document.get("steps", {}).keys():
                    cause = f"{split_layer(other.file)[1]} amends `{name}` too, from the same date"
                    place = document["steps"].place_of(name)
                    raise CfrcheckError(cause, "Keep one of the two.", code="overlap").at(*place)
        silences = any(outcome["verdict"] == "none" for outcome in document.get("outcomes", ()))
        for key in [key for key in document if key in ("applies", "repealed") or (key == "outcomes" and silences)]:
            cause = f"this changes which filings `{document['amends']}` checks"
            self._notice(document, key, cause, "Those that it leaves out get no finding from it.")
        target.amendments.append(document)
        target.amendments.sort(key=precedence)
