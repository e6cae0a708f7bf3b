"""Gives one ULS record type's fields their types, as the rule pack's mapping says."""

from dataclasses import dataclass, field
from typing import Any, TextIO

import numpy as np
import polars as pl

from ...rulebook.fields import FILING, Catalog, Field
from ...support.errors import CfrcheckError, quoted, suggest
from ...support.yaml_json import Mapping
from ...values.columns import Array, Column, concatenate
from ..cells import joined_coordinate
from ..convert import DAMAGED, Converter
from .dat_lines import RecordLayout, read_blocks

# The kind of row that each record type's fields belong to. A field's name may start with another.
_OWNERS = dict.fromkeys(("HD", "AD", "EN"), FILING) | {"LO": "site", "AN": "transmitter", "FR": "transmitter"}
_OWNERS |= {"PA": "path", "SG": "path"}
_PREFIXES = {"application": FILING, "transmitter": "transmitter", "end": "site"}
_TEXT_KEYS = ("file_number", "call_sign", "status", "row_status", "action", "role")
KINDS = tuple(_OWNERS)
NO_NUMBER = -1


@dataclass
class Records:
    """A number key is 0 where it is blank, and NO_NUMBER where it is unreadable."""

    file: str
    lines: Array
    keys: dict[str, Any]
    columns: dict[str, Column]
    remarks: dict[str, Column] = field(default_factory=dict)
    damage: dict[int, str] = field(default_factory=dict)
    strays: list[int] = field(default_factory=list)

    @property
    def count(self) -> int:
        return len(self.lines)

    def only(self, chosen: Array) -> "Records":
        return self if chosen.all() else self.at(np.flatnonzero(chosen))

    def at(self, index: Array) -> "Records":
        return Records(
            self.file,
            self.lines[index],
            {name: key.gather(index) if isinstance(key, pl.Series) else key[index] for name, key in self.keys.items()},
            {
                name: Column(each.data[index], None if each.why is None else each.why[index])
                for name, each in self.columns.items()
            },
            {name: Column(each.data[index]) for name, each in self.remarks.items()},
            self.damage,
            self.strays,
        )


def _field(catalog: Catalog, kind: str, name: str) -> Field:
    prefix, _, rest = name.partition(".")
    entity, own = (_PREFIXES[prefix], rest) if prefix in _PREFIXES else (_OWNERS[kind], name)
    if own not in catalog[entity].fields:
        raise CfrcheckError(
            f"the ULS mapping names the unknown field {quoted(name)}", suggest(own, catalog[entity].fields)
        )
    return catalog[entity].fields[own]


def _positions(source: Any) -> list[int]:
    if isinstance(source, dict):
        return [int(source[key]) for key in ("at", "or_at") if key in source]
    return list(map(int, source)) if isinstance(source, list) else [int(source)]


def _mapped(source: Any, cells: dict[int, pl.Series]) -> pl.Series:
    text, *others = parts = [cells[position] for position in _positions(source)]
    if isinstance(source, list):
        return joined_coordinate(parts)  # type: ignore[no-any-return]
    options = source if isinstance(source, dict) else {}
    if others:
        text = text.zip_with(text != "", others[0])
    if "blank" in options:
        text = text.set(text.cast(pl.Float64, strict=False).is_in([float(each) for each in options["blank"]]), "")
    if "values" in options:
        values = {"": "", DAMAGED: DAMAGED} | {code.upper(): value for code, value in options["values"].items()}
        text = text.str.to_uppercase()
        text = text.replace_strict(values, default=options.get("otherwise", text), return_dtype=pl.String)
    return text


def _key(name: str, text: pl.Series) -> Any:
    if name in _TEXT_KEYS:
        return text.str.to_uppercase() if name not in ("file_number", "call_sign") else text
    numbers = text.cast(pl.Int64, strict=False).fill_null(NO_NUMBER).to_numpy()
    return np.where((text == "").to_numpy(), NO_NUMBER if name == "usi" else 0, numbers)


def _stacked(blocks: list[Records]) -> Records:
    first, none = blocks[0], Column(np.zeros((), np.int32))
    keys = {
        name: (pl.concat if name in _TEXT_KEYS else np.concatenate)([each.keys[name] for each in blocks])
        for name in first.keys
    }
    columns = {
        name: concatenate([(each.count, each.columns.pop(name)) for each in blocks]) for name in list(first.columns)
    }
    remarked = {name for each in blocks for name in each.remarks}
    remarks = {name: concatenate([(each.count, each.remarks.get(name, none)) for each in blocks]) for name in remarked}
    damage = {line: fault for each in blocks for line, fault in each.damage.items()}
    strays = [line for each in blocks for line in each.strays]
    return Records(first.file, np.concatenate([each.lines for each in blocks]), keys, columns, remarks, damage, strays)


def read_records(
    stream: TextIO, kind: str, mapping: Mapping, converter: Converter, file: str, tick: Any
) -> Records | None:
    """None when the file holds nothing. `tick` is called after each block."""
    sources = mapping.get("fields", {})
    fields = {name: _field(converter.pack.catalog, kind, name) for name in sources}
    positions = sorted(
        {position for each in (*sources.values(), *mapping["keys"].values()) for position in _positions(each)}
    )
    sound_from = int(mapping["sound_from"]) if "sound_from" in mapping else None
    layout = RecordLayout(
        kind, tuple(sorted(map(int, mapping["widths"]))), int(mapping["sound_to"]), sound_from, tuple(positions)
    )
    blocks = []
    for cells, lines, damage, strays in read_blocks(stream, layout, file):
        keys = {name: _key(name, cells[int(position)]) for name, position in mapping["keys"].items()}
        wanted = keys["usi"] != NO_NUMBER
        strays += lines[~wanted].tolist()
        for name, values in mapping.get("only", {}).items():
            wanted &= keys[name].is_in([*values, DAMAGED]).to_numpy()
        block = Records(file, lines, keys, {}, {}, damage, strays).only(wanted)
        cells = cells if wanted.all() else {position: text.filter(wanted) for position, text in cells.items()}
        for name, source in sources.items():
            block.columns[name], remarks = converter.column(fields[name], _mapped(source, cells))
            block.remarks |= {name: remarks} if remarks else {}
        blocks.append(block)
        tick()
    return _stacked(blocks) if blocks else None
