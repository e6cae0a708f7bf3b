"""Turns nested mappings into filings, whether they were parsed from a file or handed over from Python."""

import datetime
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from pathlib import PurePath
from typing import Any, NamedTuple

from ...rulebook.fields import FILING, Entity, Field, split_entries
from ...support import limits
from ...support.errors import CfrcheckError, quoted
from ...support.yaml_json import BareNumber, Mapping
from ...values.columns import UNREADABLE
from ...values.scalar import name_key
from ..batch import Batch, BatchBuilder, Reading
from ..convert import Converter, Entry
from ..names import unknown_field
from .key_meanings import key_meanings, keys_to_suggest
from .written_rows import WrittenRows, as_columns

FORMAT = "1"
_ENVELOPE = ("format", "schema")
_NESTED = (dict, list)


def _as_text(value: Any) -> str:
    if isinstance(value, str):
        return str(value)
    if isinstance(value, _NESTED):
        items = value.values() if isinstance(value, dict) else value
        return " ".join(_as_text(item) for item in items if item is not None)
    return str(value).lower()


def _put_id(ids: dict[int, str], row: int, value: Any) -> None:
    text = _as_text(value).strip()
    if not text:
        ids.pop(row, None)
    else:
        ids[row] = text if text.isascii() else text.encode(errors="replace").decode()  # JSON can hold half a character


def refuse_other_format(filing: Mapping, file: str) -> None:
    stated = _as_text(filing.get("format") or FORMAT)
    if stated.removesuffix(".0") != FORMAT:
        raise CfrcheckError(
            f"the filing is in format {quoted(stated)}, and this cfrcheck reads format {FORMAT}",
            "Correct `format`, or upgrade cfrcheck.",
            file=file,
            line=filing.line_of("format"),
        )


class _FieldKey(NamedTuple):
    field: Field
    entry_of: Callable[[str], Entry]


def _field_key(converter: Converter, field: Field, written_in: str | None) -> _FieldKey:
    # By type too, since a bare number may mean more than the same digits in quotes.
    return _FieldKey(field, lru_cache(maxsize=None, typed=True)(converter.entry_reader(field, written_in)))


class _Keys(dict[str, tuple[str, Any]]):
    """The keys of one kind of mapping, as they are written. Each is worked out when it is first met."""

    def __init__(self, reading: Reading, converter: Converter, entity: Entity, prefix: str) -> None:
        self.entity = entity
        self.converter = converter
        self.ignored = reading.ignored
        self.meanings = key_meanings(reading.pack.catalog, entity, prefix)
        self.suggested = keys_to_suggest(reading.pack.catalog, entity, prefix)

    def __missing__(self, key: str) -> tuple[str, Any]:
        name = name_key(key)
        meaning, what = self.meanings.get(name, ("unknown", None))
        if name in self.ignored or (meaning == "unknown" and self.entity.name == FILING and name in _ENVELOPE):
            meaning = "ignored field" if meaning == "field" else "ignored"
        elif meaning == "field":
            what = _field_key(self.converter, *what)
        elif meaning == "unknown":
            what = unknown_field(key, self.suggested)
        self[key] = meaning, what
        return meaning, what


class _DocumentReader:
    """A row is given as its kind and its number."""

    def __init__(self, reading: Reading, file: str) -> None:
        self.builder = BatchBuilder(reading, file)
        self.converter = converter = Converter(reading.pack, self.builder.glossary)
        catalog = reading.pack.catalog
        self.kinds = {name: WrittenRows(entity) for name, entity in catalog.items()}
        self.keys = cache(lambda kind, prefix: _Keys(reading, converter, catalog[kind], prefix))
        self.first_field = cache(lambda kind: _field_key(converter, next(iter(catalog[kind].fields.values())), ""))

    def problem(self, line: int, cause: str, remedy: str, *, data_lost: bool = True) -> None:
        """In the filing that is being read."""
        self.builder.problem(len(self.kinds[FILING].lines) - 1, line, cause, remedy, data_lost=data_lost)

    def misshapen(self, line: int, key: str, shape: str) -> None:
        self.problem(line, f"{quoted(key)} must be {shape}", "`cfrcheck new` prints the layout.")

    def report_if_unreadable(self, line: int, why: int) -> None:
        glossary = self.builder.glossary
        if all(reason.kind == UNREADABLE for reason in glossary.reasons[why]):
            self.problem(line, glossary.cause(why), glossary.remedy(why))

    def read_mapping(self, kind: WrittenRows, row: int, mapping: Mapping, prefix: str = "") -> None:
        keys, repeated = self.keys(kind.entity.name, prefix), mapping.repeated
        for key, value in mapping.items():
            meaning, what = keys[key]
            if meaning == "field":
                if value is not None and (why := self.read_field(kind, row, what, value, key in repeated)):
                    self.report_if_unreadable(mapping.line_of(key), why)
                continue
            if key in repeated and meaning != "ignored field":
                self.problem(repeated[key], f"{quoted(key)} is repeated", "Keep one.")
            if meaning == "unknown":
                cause, remedy, misspelled = what
                self.problem(mapping.line_of(key), cause, remedy, data_lost=misspelled)
            elif value is None:
                continue
            elif meaning in ("label", "link"):
                if isinstance(value, _NESTED):
                    self.misshapen(mapping.line_of(key), key, "a single value")
                else:
                    _put_id(kind.ids if meaning == "label" else kind.links[what], row, value)
            elif meaning == "list":
                self.read_list(self.kinds[what.name], kind, row, value, key, mapping.line_of(key))
            elif meaning == "group":
                if isinstance(value, Mapping):
                    self.read_mapping(kind, row, value, what)
                else:
                    self.misshapen(mapping.line_of(key), key, "a mapping of fields")

    def entry_of_other(self, key: _FieldKey, value: Any) -> Entry:
        """For a yes or no, a list or a mapping."""
        is_flat_list = isinstance(value, list) and not any(isinstance(item, _NESTED) for item in value)
        if isinstance(value, _NESTED) and not (key.field.prose or (key.field.tally and is_flat_list)):
            return self.converter.refusal(key.field, "holds a list or mapping", "Give it a single value.")
        return key.entry_of("none" if value == [] else _as_text(value))

    def read_field(self, kind: WrittenRows, row: int, key: _FieldKey, value: Any, is_repeated: bool) -> int:
        """Returns the reason that the value is unknown, or 0."""
        field, entry_of = key
        entry = entry_of(value) if isinstance(value, str) else self.entry_of_other(key, value)
        entries = kind.entries[field.name]
        if is_repeated or (row in entries and entries[row] != entry and not field.prose):
            entry = self.converter.refusal(field, "is given twice", "Keep one of the two.")
        entries[row] = entry
        return entry.why

    def read_list(self, kind: WrittenRows, holder: WrittenRows, row: int, items: Any, key: str, line: int) -> None:
        entity, filing, first = kind.entity, holder.filings[row], len(kind.lines)
        if isinstance(items, Mapping) and entity.keyed:
            for name, where in items.repeated.items():
                self.problem(where, f"{quoted(name)} is repeated", "Keep one.")
            items = [
                as_document(dict(zip(entity.keyed, (name, value), strict=False)), line=items.line_of(name))
                for name, value in items.items()
            ]
        for item in items if isinstance(items, list) else [items]:
            if isinstance(item, Mapping):
                self.read_mapping(kind, kind.add(filing, item.line), item)
            elif entity.owner and item is not None and not isinstance(item, list):
                for text in split_entries(entity, _as_text(item)):
                    if why := self.read_field(kind, kind.add(filing, line), self.first_field(entity.name), text, False):
                        self.report_if_unreadable(line, why)
            else:
                self.misshapen(line, key, "a list of mappings of fields")
        if holder.entity.name != FILING:
            for added in range(first, len(kind.lines)):
                kind.holders[holder.entity.name][added] = row

    def read_filing(self, value: Any, number_in_file: int) -> None:
        filings, line = self.kinds[FILING], getattr(value, "line", 1)
        row = filings.add(len(filings.lines), line)
        if isinstance(value, CfrcheckError):
            self.problem(line, value.cause, value.remedy)
        elif not isinstance(value, Mapping):
            self.misshapen(line, f"entry {number_in_file}", "a mapping of fields")
        else:
            refuse_other_format(value, self.builder.file)
            self.read_mapping(filings, row, value)
            if row not in filings.ids:
                self.problem(line, "the filing has no `id`", "Add one.", data_lost=False)
        if row not in filings.ids:
            filings.ids[row] = f"{PurePath(self.builder.file).name}#{number_in_file}"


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


def read_filings(filings: Iterable[Any], file: str, reading: Reading, first_number: int = 1) -> Batch:
    """`first_number` is the first filing's place in its file, which names one that has no id."""
    reader = _DocumentReader(reading, file)
    for number, filing in enumerate(filings, first_number):
        reader.read_filing(filing, number)
    reader.builder.rows = as_columns(reader.builder, reader.kinds)
    return reader.builder.finish(list(reader.kinds[FILING].ids.values()))
