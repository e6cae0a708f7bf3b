"""Turns nested mappings into filings, whether they were parsed from a file or handed over from Python."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

import numpy as np

from ...rulebook.fields import FILING, Entity, Field, declared_lists, lists_of, split_entries
from ...support import limits
from ...support.errors import CfrcheckError, quoted
from ...support.yaml_json import BareNumber, Mapping
from ...values.columns import BLANK, DTYPES, UNREADABLE, Column, column
from ...values.scalar import name_key
from ..batch import Batch, BatchBuilder, Reading, Rows
from ..convert import Converter, Entry
from ..names import spellings_of, unknown_field

FORMAT = "1"
_ENVELOPE = ("format", "schema")


@dataclass
class _Row:
    filing: int
    line: int
    label: str = ""
    has_id: bool = True
    entries: dict[str, Entry] = field(default_factory=dict)
    links: dict[str, str] = field(default_factory=dict)
    holder: tuple[str, int] | None = None  # the kind and number of the row whose list it is written in


def _as_text(value: Any) -> str:
    if isinstance(value, dict | list):
        items = value.values() if isinstance(value, dict) else value
        return " ".join(_as_text(item) for item in items if item is not None)
    return str(value).lower() if isinstance(value, bool) else str(value)


class _DocumentReader:
    def __init__(self, reading: Reading, file: str) -> None:
        self.reading = reading
        self.catalog = reading.pack.catalog
        self.builder = BatchBuilder(reading, file)
        self.converter = Converter(reading.pack, self.builder.glossary)
        self.rows: dict[str, list[_Row]] = {name: [] for name in self.catalog}
        self._names: dict[tuple[str, str], dict[str, tuple[str, Any]]] = {}

    def names(self, entity: Entity, prefix: str) -> dict[str, tuple[str, Any]]:
        """What each key may mean in one mapping: a field, group, list, link or the row's label."""
        if (entity.name, prefix) not in self._names:
            found: dict[str, tuple[str, Any]] = {}
            for each in (each for each in entity.fields.values() if each.name.startswith(prefix)):
                for spelling in spellings_of(each, prefix):
                    if not spelling.part:
                        found[spelling.stem + spelling.ending] = "field", (each, spelling.written_in)
                group, dot, _ = each.name.removeprefix(prefix).partition(".")
                if dot:
                    found[name_key(group)] = "group", f"{prefix}{group}."
            for name, (child, _) in lists_of(self.catalog, FILING).items():
                if entity.name == FILING and name.startswith(prefix):
                    found[name_key(name.removeprefix(prefix))] = "list", self.catalog[child]
            if not prefix:
                found |= {name_key(each.list_name): ("list", each) for each in declared_lists(self.catalog, entity)}
                found |= {name_key(link.key): ("link", name) for name, link in entity.links.items() if link.key}
                found["id"] = "label", None
            self._names[entity.name, prefix] = found
        return self._names[entity.name, prefix]

    def known_names(self, entity: Entity, prefix: str) -> list[str]:
        names = [*entity.fields, *(link.key for link in entity.links.values() if link.key), "id"]
        names += lists_of(self.catalog, FILING) if entity.name == FILING else ()
        names += (each.list_name for each in declared_lists(self.catalog, entity))
        inside = [name.removeprefix(prefix) for name in names if name.startswith(prefix)]
        return inside + [name.partition(".")[0] for name in inside]

    def misshapen(self, row: _Row, line: int, key: str, shape: str) -> None:
        self.builder.problem(row.filing, line, f"{quoted(key)} must be {shape}", "`cfrcheck new` prints the layout.")

    def read_mapping(self, entity: Entity, row: _Row, mapping: Mapping, prefix: str = "") -> None:
        for key, value in mapping.items():
            line = mapping.line_of(key)
            meaning, what = self.names(entity, prefix).get(name_key(key), ("", None))
            if key in mapping.repeated and meaning != "field":
                self.builder.problem(row.filing, mapping.repeated[key], f"{quoted(key)} is repeated", "Keep one.")
            if name_key(key) in self.reading.ignored or (mapping.get(key) is None and meaning):
                continue
            if meaning == "field":
                self.read_field(row, what[0], what[1], value, line, repeated=key in mapping.repeated)
            elif meaning == "list":
                self.read_list(what, entity, row, value, key, line)
            elif meaning == "group" and isinstance(value, Mapping):
                self.read_mapping(entity, row, value, what)
            elif meaning == "group" or (meaning and isinstance(value, dict | list)):
                self.misshapen(row, line, key, "a mapping of fields" if meaning == "group" else "a single value")
            elif meaning == "link":
                row.links[what] = _as_text(value).strip()
            elif meaning == "label":
                row.label = _as_text(value).encode(errors="replace").decode().strip()
            elif entity.name != FILING or name_key(key) not in _ENVELOPE:
                cause, remedy, misspelled = unknown_field(key, self.known_names(entity, prefix))
                self.builder.problem(row.filing, line, cause, remedy, data_lost=misspelled)

    def read_field(
        self, row: _Row, spec: Field, written_in: str | None, value: Any, line: int, *, repeated: bool
    ) -> None:
        is_flat_list = isinstance(value, list) and not any(isinstance(item, dict | list) for item in value)
        if isinstance(value, dict | list) and not (spec.prose or (spec.tally and is_flat_list)):
            entry = self.converter.refusal(spec, "holds a list or mapping", "Give it a single value.")
        else:
            text = "none" if value == [] else _as_text(value)
            entry = self.converter.entry(spec, text, written_in, zeros_lost=isinstance(value, BareNumber))
        if repeated or (not spec.prose and row.entries.get(spec.name, entry) != entry):
            entry = self.converter.refusal(spec, "is given twice", "Keep one of the two.")
        row.entries[spec.name] = entry
        if entry.why:
            self.builder.report_unreadable(np.asarray(entry.why), np.array([row.filing]), np.array([line]))

    def read_list(self, entity: Entity, holder: Entity, row: _Row, items: Any, key: str, line: int) -> None:
        place = None if holder.name == FILING else (holder.name, len(self.rows[holder.name]) - 1)
        if isinstance(items, Mapping) and entity.keyed:
            pairs = [(name, value, items.line_of(name)) for name, value in items.items()]
            for name, where in items.repeated.items():
                self.builder.problem(row.filing, where, f"{quoted(name)} is repeated", "Keep one.")
            items = [as_document(dict(zip(entity.keyed, pair, strict=False)), line=pair[2]) for pair in pairs]
        for item in items if isinstance(items, list) else [items]:
            if isinstance(item, Mapping):
                self.rows[entity.name].append(entry := _Row(row.filing, item.line, holder=place))
                self.read_mapping(entity, entry, item)
            elif entity.owner and item is not None and not isinstance(item, list):
                first = next(iter(entity.fields.values()))
                for text in split_entries(entity, _as_text(item)):
                    self.rows[entity.name].append(entry := _Row(row.filing, line, holder=place))
                    self.read_field(entry, first, "", text, line, repeated=False)
            else:
                self.misshapen(row, line, key, "a list of mappings of fields")

    def read_filing(self, value: Any) -> None:
        number = len(self.rows[FILING])
        row = _Row(number, getattr(value, "line", 1))
        self.rows[FILING].append(row)
        if isinstance(value, CfrcheckError):
            self.builder.problem(number, row.line, value.cause, value.remedy)
        elif not isinstance(value, Mapping):
            self.misshapen(row, row.line, f"entry {number + 1}", "a mapping of fields")
        elif _as_text(value.get("format") or FORMAT).removesuffix(".0") != FORMAT:
            raise CfrcheckError(
                f"the filing is in format {quoted(_as_text(value['format']))}, and this cfrcheck reads format {FORMAT}",
                "Correct `format`, or upgrade cfrcheck.",
                file=self.builder.file,
                line=value.line_of("format"),
            )
        else:
            self.read_mapping(self.catalog[FILING], row, value)
            if not row.label:
                self.builder.problem(number, row.line, "the filing has no `id`", "Add one.", data_lost=False)
        row.label = row.label or f"{PurePath(self.builder.file).name}#{number + 1}"

    def link_column(self, entity: Entity, name: str) -> Column:
        link, glossary = entity.links[name], self.builder.glossary
        by_filing: dict[int, list[int]] = {}
        by_label: dict[tuple[int, str], list[int]] = {}
        for index, target in enumerate(self.rows[link.target]):
            by_filing.setdefault(target.filing, []).append(index)
            by_label.setdefault((target.filing, target.label.casefold()), []).append(index)
        data, why = [], []
        for row in self.rows[entity.name]:
            label = row.links.get(name, "")
            if row.holder and not label:
                is_held = row.holder[0] == link.target
                data.append(row.holder[1] * is_held)
                why.append(0 if is_held else BLANK)
                continue
            unlabeled = by_filing.get(row.filing, []) if link.only else []
            found = by_label.get((row.filing, label.casefold()), []) if label else unlabeled
            data.append(found[0] if found else 0)
            why.append(0 if len(found) == 1 else BLANK)
            if label and len(found) != 1:
                cause = f"`{link.key}` is {quoted(label)}, and {len(found) or 'no'} {link.target}s have that id"
                remedy = f"Give each {link.target} an id of its own, and name one of them."
                why[-1] = glossary.reason(UNREADABLE, cause, remedy)
                self.builder.problem(row.filing, row.line, cause, remedy)
            elif name == entity.owner and len(found) != 1:
                cause = f"the {entity.name} does not say which {link.target} it belongs to"
                self.builder.problem(row.filing, row.line, cause, f"Write it inside its {link.target}.")
        return column(np.array(data, np.intp), why)

    def columns_of(self, entity: Entity) -> Rows:
        rows, word = self.rows[entity.name], self.builder.glossary.word
        noun = entity.name.replace("_", " ")
        subjects = [word(noun if entity.name == FILING else f"{noun} {row.label}") for row in rows]
        subjects = [word(row.label * row.has_id) for row in rows] if entity.owner else subjects
        built = Rows(len(rows), self.builder.file, np.array([row.line for row in rows]), np.array(subjects, np.int32))
        for name in dict.fromkeys(name for row in rows for name in row.entries):
            data, why, remarks = zip(*(row.entries.get(name, Entry(0, BLANK)) for row in rows), strict=True)
            built.columns[name] = column(np.array(data, DTYPES[entity.fields[name].kind]), why)
            built.remarks[name] = Column(np.array(remarks, np.int32))
        for name in entity.links:
            own = name == FILING
            built.links[name] = (
                Column(np.array([row.filing for row in rows])) if own else self.link_column(entity, name)
            )
        for holder in {row.holder[0] for row in rows if row.holder} - {entity.owner}:
            numbers = np.array([row.holder[1] if row.holder and row.holder[0] == holder else -1 for row in rows])
            built.links[holder] = column(np.maximum(numbers, 0), np.where(numbers < 0, BLANK, 0))
        return built

    def batch(self) -> Batch:
        for rows in self.rows.values():
            position, last = 0, -1
            for row in rows:
                position, last = position + 1 if row.filing == last else 1, row.filing
                row.label, row.has_id = row.label or str(position), bool(row.label)
        self.builder.rows = {name: self.columns_of(self.catalog[name]) for name, rows in self.rows.items() if rows}
        return self.builder.finish([row.label for row in self.rows[FILING]])


def as_document(value: Any, depth: int = 0, line: int = 1) -> Any:
    """Python values in the form that a parsed file has."""
    if depth > limits.NESTING:
        raise CfrcheckError(f"the filing nests deeper than the limit of {limits.NESTING} levels", "Flatten it.")
    if hasattr(value, "items"):
        mapping = Mapping(line)
        for key, item in value.items():
            mapping.put(str(key), as_document(item, depth + 1, line), line)
        return mapping
    if isinstance(value, list | tuple | set):
        return [as_document(item, depth + 1, line) for item in value]
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, datetime.date):
        return value.isoformat()
    return BareNumber(f"{value:.15g}" if isinstance(value, float) else value)


def key_meanings(reading: Reading) -> Callable[[Entity, str], dict[str, tuple[str, Any]]]:
    """Gives what each key may mean in a row, or in a group of its fields."""
    return _DocumentReader(reading, "").names


def read_filings(filings: list[Any], file: str, reading: Reading) -> Batch:
    reader = _DocumentReader(reading, file)
    for filing in filings:
        reader.read_filing(filing)
    return reader.batch()
