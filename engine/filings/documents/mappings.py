"""Turns nested mappings into filings, whether they were parsed from a file or handed over from Python."""

import datetime
from collections.abc import Callable, Iterable
from functools import cache, lru_cache, partial
from pathlib import PurePath
from typing import Any

from ...rulebook.fields import COORDINATE_UNITS, FILING, Entity, Field, split_entries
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
_NESTED, _SINGLE = (dict, list), (str, bool)
_SHAPES = {"id": "a single value", "group": "a mapping of fields"}


def _as_text(value: Any) -> str:
    if isinstance(value, str):
        return str(value)
    if isinstance(value, _NESTED):
        items = value.values() if isinstance(value, dict) else value
        return " ".join(_as_text(item) for item in items if item is not None)
    return str(value).lower()


@lru_cache(maxsize=1024)  # the sites of most filings are 1 and 2
def _as_id(value: str | bool) -> str:
    return _as_text(value).encode(errors="replace").decode().strip()  # JSON can hold half a character


def refuse_other_format(filing: Mapping, file: str) -> None:
    if filing.get("format") and (stated := _as_text(filing["format"])).removesuffix(".0") != FORMAT:
        raise CfrcheckError(
            f"the filing is in format {quoted(stated)}, and this cfrcheck reads format {FORMAT}",
            "Correct `format`, or upgrade cfrcheck.",
            file=file,
            line=filing.line_of("format"),
        )


class _FieldKey:
    """Reads the values that stand under one key."""

    def __init__(self, converter: Converter, kind: WrittenRows, field: Field, written_in: str | None) -> None:
        self.converter = converter
        self.field = field
        self.entries = kind.entries[field.name]
        self.entry_of_text = converter.entry_reader(field, written_in)
        if field.unit not in COORDINATE_UNITS:  # which seldom repeat
            # Where leading zeros count, a bare number is not the same as its digits in quotes.
            self.entry_of_text = lru_cache(maxsize=None, typed=bool(field.digits))(self.entry_of_text)

    def entry_of(self, row: int, value: Any, *, is_repeated: bool) -> Entry:
        field = self.field
        is_flat_list = isinstance(value, list) and not any(isinstance(item, _NESTED) for item in value)
        if isinstance(value, _NESTED) and not (field.prose or (field.tally and is_flat_list)):
            entry = self.converter.refusal(field, "holds a list or mapping", "Give it a single value.")
        else:
            entry = self.entry_of_text(value if isinstance(value, str) else "none" if value == [] else _as_text(value))
        if is_repeated or (self.entries.get(row, entry) != entry and not field.prose):
            return self.converter.refusal(field, "is given twice", "Keep one of the two.")
        return entry


class _Keys:
    """The keys of one kind of mapping, as they are written. Each is worked out when it is first met."""

    def __init__(self, reading: Reading, converter: Converter, kind: WrittenRows, prefix: str) -> None:
        self.kind = kind
        self.converter = converter
        self.ignored = reading.ignored
        self.meanings = key_meanings(reading.pack.catalog, kind.entity, prefix)
        self.suggested = partial(keys_to_suggest, reading.pack.catalog, kind.entity, prefix)
        self.met: dict[str, tuple[str, Any]] = {}

    def meet(self, key: str) -> tuple[str, Any]:
        name = name_key(key)
        meaning, what = self.meanings.get(name, ("unknown", None))
        if name in self.ignored or (meaning == "unknown" and self.kind.entity.name == FILING and name in _ENVELOPE):
            meaning = "ignored field" if meaning == "field" else "ignored"
        elif meaning == "field":
            what = _FieldKey(self.converter, self.kind, *what)
        elif meaning in ("label", "link"):
            meaning, what = "id", self.kind.ids if meaning == "label" else self.kind.links[what]
        elif meaning == "unknown":
            what = unknown_field(key, self.suggested())
        return self.met.setdefault(key, (meaning, what))


def _text_list_reader(converter: Converter, kind: WrittenRows) -> Callable[[str], list[Entry]]:
    """A list that is written as text gives each entry its first field."""
    read = converter.entry_reader(next(iter(kind.entity.fields.values())), "")
    return cache(lambda text: [read(part) for part in split_entries(kind.entity, text)])


class _DocumentReader:
    """A row is given as its kind and its number."""

    def __init__(self, reading: Reading, file: str) -> None:
        self.builder = BatchBuilder(reading, file)
        converter = Converter(reading.pack, self.builder.glossary)
        self.kinds = {name: WrittenRows(entity) for name, entity in reading.pack.catalog.items()}
        self.keys = cache(partial(_Keys, reading, converter))
        self.text_list_reader = cache(partial(_text_list_reader, converter))

    def problem(self, line: int, cause: str, remedy: str, *, data_lost: bool = True) -> None:
        """In the filing that is being read."""
        self.builder.problem(len(self.kinds[FILING].lines) - 1, line, cause, remedy, data_lost=data_lost)

    def misshapen(self, line: int, key: str, shape: str) -> None:
        self.problem(line, f"{quoted(key)} must be {shape}", "`cfrcheck new` prints the layout.")

    def report_if_unreadable(self, line: int, why: int) -> None:
        glossary = self.builder.glossary
        if all(reason.kind == UNREADABLE for reason in glossary.reasons[why]):
            self.problem(line, glossary.cause(why), glossary.remedy(why))

    def read_mapping(self, keys: _Keys, row: int, mapping: Mapping) -> None:
        """Every value of a file passes through here, so the commonest cases come first and call nothing."""
        met, repeated = keys.met, mapping.repeated
        for key, value in mapping.items():
            meaning, what = met.get(key) or keys.meet(key)
            if meaning == "field":
                if isinstance(value, str) and not repeated and row not in what.entries:
                    entry = what.entry_of_text(value)
                elif value is None:
                    continue
                else:
                    entry = what.entry_of(row, value, is_repeated=key in repeated)
                what.entries[row] = entry
                if entry.why:
                    self.report_if_unreadable(mapping.line_of(key), entry.why)
                continue
            if repeated and key in repeated and meaning != "ignored field":
                self.problem(repeated[key], f"{quoted(key)} is repeated", "Keep one.")
            if meaning == "id" and isinstance(value, _SINGLE):
                what[row] = _as_id(value)
            elif meaning == "unknown":
                cause, remedy, misspelled = what
                self.problem(mapping.line_of(key), cause, remedy, data_lost=misspelled)
            elif value is None:
                continue
            elif meaning == "list":
                self.read_list(self.kinds[what.name], keys.kind, row, value, key, mapping.line_of(key))
            elif meaning == "group" and isinstance(value, Mapping):
                self.read_mapping(self.keys(keys.kind, what), row, value)
            elif meaning in _SHAPES:
                self.misshapen(mapping.line_of(key), key, _SHAPES[meaning])

    def keyed_items(self, entity: Entity, items: Mapping) -> list[Any]:
        """A list that is written as a mapping from one of its fields to another."""
        for name, line in items.repeated.items():
            self.problem(line, f"{quoted(name)} is repeated", "Keep one.")
        return [
            as_document(dict(zip(entity.keyed, (name, value), strict=False)), line=items.line_of(name))
            for name, value in items.items()
        ]

    def read_list(self, kind: WrittenRows, holder: WrittenRows, row: int, items: Any, key: str, line: int) -> None:
        entity, keys, filing, first = kind.entity, self.keys(kind, ""), holder.filings[row], len(kind.lines)
        if not isinstance(items, list):
            items = self.keyed_items(entity, items) if entity.keyed and isinstance(items, Mapping) else [items]
        for item in items:
            if isinstance(item, Mapping):
                self.read_mapping(keys, kind.add(filing, item.line), item)
            elif entity.owner and isinstance(item, _SINGLE):
                for entry in self.text_list_reader(kind)(_as_text(item)):
                    kind.entries[next(iter(entity.fields))][kind.add(filing, line)] = entry
                    if entry.why:
                        self.report_if_unreadable(line, entry.why)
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
            self.read_mapping(self.keys(filings, ""), row, value)
            if not filings.ids.get(row):
                self.problem(line, "the filing has no `id`", "Add one.", data_lost=False)
        if not filings.ids.get(row):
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
