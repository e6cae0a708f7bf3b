"""A column map says what the columns of someone's table hold. It comes from --columns, or with the pack."""

import re
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase

from ...rulebook.model import Pack
from ...rulebook.validate import sound_document
from ...support.errors import CfrcheckError, quoted, suggest
from ...support.files import HeldFile
from ...support.yaml_json import Mapping
from ...values.scalar import name_key
from .vocabulary import ENDS, ID, TRANSMITTER, Role, Vocabulary, vocabulary_of

IGNORE, UNCHECKED = "ignore", "unchecked"
_SENDERS = {marks[0]: end for end, marks in ENDS.items()}
_AT_AN_END = re.compile(r"(.+?)\s+at\s+([12])")


def title_key(title: str) -> str:
    """A title such as `#` has no letters to go by."""
    return name_key(title) or title.strip()


def target_role(vocabulary: Vocabulary, target: str, layout: str) -> Role | None:
    if match := _AT_AN_END.fullmatch(target):
        role = vocabulary.role(match[1], TRANSMITTER) if layout == "path" else None
        return role and role._replace(sender=_SENDERS[match[2]])
    return vocabulary.role(target, layout)


def with_unit(target: str, unit: str) -> str:
    match = _AT_AN_END.fullmatch(target)
    return f"{match[1]} ({unit}) at {match[2]}" if match else f"{target} ({unit})"


class ColumnMap:
    def __init__(self, document: Mapping) -> None:
        self.document = document
        self.named_by: list[str] = document.get("named_by", [])
        self._columns: Mapping = document["columns"]
        targets = {title: target.strip() for title, target in self._columns.items() if target}
        self._exact = {title_key(title): target for title, target in targets.items() if "*" not in title}
        self._patterns = {
            "*".join(map(name_key, title.split("*"))): target for title, target in targets.items() if "*" in title
        }

    def target(self, title: str) -> str | None:
        """A title that is written out wins over a pattern, and an earlier pattern over a later."""
        key = title_key(title[:200])
        matching = (target for pattern, target in self._patterns.items() if key and fnmatchcase(key, pattern))
        return self._exact.get(key) or next(matching, None)

    def recognizes(self, titles: Sequence[str]) -> bool:
        marks = set(map(title_key, self.document.get("recognized_by", ())))
        return bool(marks) and marks <= set(map(title_key, titles))

    def faults(self, vocabulary: Vocabulary) -> Iterator[CfrcheckError]:
        for title, target in self._columns.items():
            place = self._columns.place_of(title)
            if not target or (target := target.strip()) in (IGNORE, UNCHECKED):
                continue
            if not any(target_role(vocabulary, target, layout) for layout in ("path", "site")):
                known = {ID, IGNORE, *vocabulary.field_names("path").values(), *vocabulary.field_names("site").values()}
                if match := _AT_AN_END.fullmatch(target):
                    known = {f"{name} at {match[2]}" for name in vocabulary.field_names(TRANSMITTER).values()}
                yield CfrcheckError(f"there is no field {quoted(target)}", suggest(target, known)).at(*place)
        for title, target in self._columns.items():
            if target and "*" not in title and self._exact[title_key(title)] != target.strip():
                cause = f"{quoted(title)} is mapped again below, in another case or spacing"
                yield CfrcheckError(cause, "Keep one of the two.").at(*self._columns.place_of(title))


def checked_column_map(file: HeldFile, pack: Pack) -> Mapping:
    document = sound_document(file, "column-map")
    for fault in ColumnMap(document).faults(vocabulary_of(pack)):
        raise fault
    return document
