"""Turns a file into the form's filing."""

import re
from pathlib import Path
from typing import Any

from ...filings.batch import Reading
from ...filings.convert import Converter
from ...filings.documents.key_meanings import key_meanings
from ...filings.documents.mappings import FORMAT
from ...rulebook.fields import FILING, Entity, Field, split_entries
from ...support import limits
from ...support.errors import CfrcheckError
from ...support.files import decode
from ...support.yaml_json import BareNumber, parse_json, parse_yaml, refuse_repeats
from ...values.columns import Glossary
from ...values.scalar import name_key
from .form_layout import put_at
from .form_model import ID

MOST_BYTES = 128 * 1024
_ELSEWHERE = "Use Check files for it."
_SUFFIXES = (".yaml", ".yml", ".json")


def read_one(path: Path) -> dict[str, Any]:
    if path.suffix.lower() not in _SUFFIXES:
        raise CfrcheckError("the form opens only YAML and JSON files", _ELSEWHERE, file=path.name)
    limits.check_size(path.stat().st_size, limits.DOCUMENT_BYTES, "the file", path.name)
    if path.stat().st_size > MOST_BYTES:
        raise CfrcheckError(f"the filing is over the form's limit of {MOST_BYTES // 1024} KiB", _ELSEWHERE)
    documents = (parse_json if path.suffix.lower() == ".json" else parse_yaml)(decode(path.read_bytes()), path.name)
    filings = [filing for each in documents for filing in (each if isinstance(each, list) else [each])]
    if len(filings) > 1:
        raise CfrcheckError(
            f"the file holds {len(filings):,} filings, and the form holds one", _ELSEWHERE, file=path.name
        )
    if not filings or not isinstance(filings[0], dict):
        raise CfrcheckError("the file holds no filing", "Open one that was saved from this form.", file=path.name)
    refuse_repeats(filings[0], path.name)
    return filings[0]


def has_comments(path: Path) -> bool:
    return path.suffix.lower() != ".json" and bool(re.search(r"(^|\s)#", decode(path.read_bytes())))


class Respeller:
    """Gives each field its own name and shape, where that cannot change its meaning. The rest stays as written."""

    def __init__(self, reading: Reading) -> None:
        self.catalog = reading.pack.catalog
        self.converter = Converter(reading.pack, Glossary())

    def _text(self, field: Field, written_in: str | None, value: Any) -> str | None:
        if isinstance(value, list) and field.tally and all(isinstance(item, str) for item in value):
            value = ", ".join(value) or "none"
        if not isinstance(value, str | bool):
            return None
        text = str(value).lower() if isinstance(value, bool) else str(value)
        meant = self.converter.entry(field, text, written_in, zeros_lost=isinstance(value, BareNumber))
        spellings = (text, f"{text} {written_in}", text.zfill(field.digits))
        return next((each for each in spellings if self.converter.entry(field, each)[:2] == meant[:2]), None)

    def _rows(self, entity: Entity, items: Any) -> list[Any] | None:
        if isinstance(items, dict) and entity.keyed:
            items = [dict(zip(entity.keyed, pair, strict=False)) for pair in items.items()]
        rows = []
        for item in items if isinstance(items, list) else [items]:
            if isinstance(item, dict):
                rows.append(self.row(entity, item))
            elif entity.owner and isinstance(item, str):
                rows += [{next(iter(entity.fields)): text} for text in split_entries(entity, item)]
            else:
                return None
        return rows

    def _read(self, entity: Entity, mapping: dict[str, Any], row: dict[str, Any], prefix: str) -> None:
        meanings = key_meanings(self.catalog, entity, prefix)
        for key, value in mapping.items():
            meaning, what = meanings.get(name_key(key), ("", None))
            name = prefix + key
            respelled: str | list[Any] | None = None
            if meaning and value is None:
                continue
            if meaning == "group" and isinstance(value, dict):
                self._read(entity, value, row, what)
                continue
            if meaning == "field":
                name, respelled = what[0].name, self._text(what[0], what[1], value)
            elif meaning == "list":
                name, respelled = what.list_name, self._rows(what, value)
            elif meaning and isinstance(value, str):
                name, respelled = entity.links[what].key if meaning == "link" else ID, str(value)
            if respelled is None or not put_at(row, name, respelled):
                holder = row.setdefault(prefix.rstrip("."), {}) if prefix else row
                if not isinstance(holder, dict) or holder.setdefault(key, value) is not value:
                    raise CfrcheckError(f"`{name}` is given twice", "Keep one of the two.")

    def row(self, entity: Entity, mapping: dict[str, Any]) -> dict[str, Any]:
        row: dict[str, Any] = {}
        self._read(entity, mapping, row, "")
        if entity.name == FILING and row.get("format") == FORMAT:
            del row["format"]
        return row
