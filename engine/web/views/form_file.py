"""Turns a file into the form's filing, and that filing into the YAML that is checked and saved."""

import re
from functools import reduce
from operator import getitem
from pathlib import Path
from typing import Any

import yaml

from ...filings.batch import Reading
from ...filings.convert import Converter
from ...filings.documents.mappings import FORMAT, key_meanings
from ...rulebook.fields import FILING, Entity, Field, split_entries
from ...support import limits
from ...support.errors import CfrcheckError
from ...support.files import decode
from ...support.yaml_json import BareNumber, parse_json, parse_yaml, refuse_repeats
from ...values.columns import Glossary
from ...values.scalar import name_key
from .form_layout import Layout, value_at
from .form_model import ID, Form, Rows, every_list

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


def _put(row: dict[str, Any], name: str, value: Any) -> bool:
    *groups, key = name.split(".")
    for group in groups:
        row = row.setdefault(group, {})
        if not isinstance(row, dict):
            return False
    return row.setdefault(key, value) is value


class Respeller:
    """Gives each field its own name and shape, where that cannot change its meaning. The rest stays as written."""

    def __init__(self, reading: Reading) -> None:
        self.catalog = reading.pack.catalog
        self.meanings = key_meanings(reading)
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
        for key, value in mapping.items():
            meaning, what = self.meanings(entity, prefix).get(name_key(key), ("", None))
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
            if respelled is None or not _put(row, name, respelled):
                holder = row.setdefault(prefix.rstrip("."), {}) if prefix else row
                if not isinstance(holder, dict) or holder.setdefault(key, value) is not value:
                    raise CfrcheckError(f"`{name}` is given twice", "Keep one of the two.")

    def row(self, entity: Entity, mapping: dict[str, Any]) -> dict[str, Any]:
        row: dict[str, Any] = {}
        self._read(entity, mapping, row, "")
        if entity.name == FILING and row.get("format") == FORMAT:
            del row["format"]
        return row


def _in_order(row: dict[str, Any], parts: list[Any], depth: int) -> dict[str, Any]:
    """Without what is blank, and with what has no control at the end."""
    ordered: dict[str, Any] = {}
    names = [".".join(part.place[depth:]) for part in parts]
    for name, part in zip(names, parts, strict=True):
        if value := value_at(row, name):
            if isinstance(part, Rows):
                value = [_in_order(*pair, len(part.place) + 1) for pair in zip(value, part.rows, strict=True)]
            _put(ordered, name, value if isinstance(value, list) else str(value))
    return ordered


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    return [*map(_plain, value)] if isinstance(value, list) else str(value) if isinstance(value, str) else value


def as_yaml(layout: Layout, filing: dict[str, Any]) -> str:
    form = Form(layout, filing)
    parts = [part for section in form.sections().values() for part in section]
    parts.sort(key=lambda part: part.place != (ID,))
    document = {"format": int(FORMAT)} | _in_order(filing, parts, 0)
    for (*steps, key), _, value in form.kept:
        holder: Any = document
        for step in steps:
            holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
        holder[key] = _plain(value)
    for rows in (each for each in every_list(parts) if each.rows):
        items: Any = reduce(getitem, rows.place, document)  # type: ignore[arg-type]
        items[:] = [items[at] | share for at, share in rows.entries()]
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=120)
