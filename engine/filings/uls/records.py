"""Gives one ULS record type's fields their types, as the rule pack's mapping says."""

from dataclasses import dataclass, field
from typing import Any, TextIO

import numpy as np
import polars as pl

from ...rulebook.fields import Field
from ...rulebook.uls_mapping import TEXT_KEYS, field_of
from ...support.yaml_json import Mapping
from ...values.columns import Array, Column, column, concatenate
from ..cells import joined_coordinate
from ..convert import DAMAGED, Converter
from .dat_lines import RecordLayout, read_blocks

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


def _positions(source: Any) -> list[int]:
    if isinstance(source, dict):
        return [int(source[key]) for key in ("at", "or_at") if key in source]
    return list(map(int, source)) if isinstance(source, list) else [int(source)]


def _mapped(source: Any, cells: dict[int, pl.Series], count: int) -> pl.Series:
    if isinstance(source, dict) and "always" in source:
        return pl.repeat(str(source["always"]), count, dtype=pl.String, eager=True)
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


def _key(name: str, text: pl.Series, is_text: bool) -> Any:
    if is_text:
        return text.str.to_uppercase() if name not in ("file_number", "call_sign") else text
    numbers = text.cast(pl.Int64, strict=False).fill_null(NO_NUMBER).to_numpy()
    return np.where((text == "").to_numpy(), NO_NUMBER if name == "usi" else 0, numbers)


def _stacked(blocks: list[Records]) -> Records:
    first, none = blocks[0], Column(np.zeros((), np.int32))
    keys = {
        name: (pl.concat if isinstance(first.keys[name], pl.Series) else np.concatenate)(
            [each.keys[name] for each in blocks]
        )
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


def record_layout(kind: str, mapping: Mapping) -> RecordLayout:
    sources = (*mapping.get("fields", {}).values(), *mapping["keys"].values())
    positions = sorted({position for each in sources for position in _positions(each)})
    sound_from = int(mapping["sound_from"]) if "sound_from" in mapping else None
    widths = tuple(sorted(map(int, mapping["widths"])))
    return RecordLayout(kind, widths, int(mapping["sound_to"]), sound_from, tuple(positions))


def _with_hemisphere(values: Column, letters: pl.Series, spec: Field, converter: Converter) -> Column:
    """ULS figures have no sign, so without its letter a coordinate could be in either hemisphere."""
    is_unlettered = ~letters.str.contains("^[NSEWnsew]").to_numpy() & values.known
    if not is_unlettered.any():
        return values
    refusal = converter.refusal(spec, "has no hemisphere", "Give its letter, from the survey or the license.")
    return column(values.data, np.where(is_unlettered, refusal.why, values.reasons))


def read_records(
    stream: TextIO, kind: str, mapping: Mapping, converter: Converter, file: str, tick: Any
) -> Records | None:
    """None when the file holds nothing. `tick` is called after each block."""
    sources = mapping.get("fields", {})
    fields = {name: spec for name in sources if (spec := field_of(converter.pack.catalog, kind, mapping, name))}
    blocks, only = [], mapping.get("only", {})
    for cells, lines, damage, strays in read_blocks(stream, record_layout(kind, mapping), file):
        keys = {
            name: _key(name, cells[int(position)], name in TEXT_KEYS or name in only)
            for name, position in mapping["keys"].items()
        }
        wanted = keys["usi"] != NO_NUMBER
        strays += lines[~wanted].tolist()
        for name, values in only.items():
            wanted &= keys[name].is_in([*values, DAMAGED]).to_numpy()
        block = Records(file, lines, keys, {}, {}, damage, strays).only(wanted)
        cells = cells if wanted.all() else {position: text.filter(wanted) for position, text in cells.items()}
        for name, source in sources.items():
            block.columns[name], remarks = converter.column(fields[name], _mapped(source, cells, block.count))
            if isinstance(source, list):
                letters = cells[int(source[-1])]
                block.columns[name] = _with_hemisphere(block.columns[name], letters, fields[name], converter)
            block.remarks |= {name: remarks} if remarks else {}
        blocks.append(block)
        tick()
    return _stacked(blocks) if blocks else None
