"""Finds one ULS record type's keys, and gives its fields their types, as the rule pack's mapping says."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TextIO

import numpy as np
import polars as pl

from ...rulebook.fields import Field
from ...rulebook.uls_mapping import TEXT_KEYS, field_of
from ...support.yaml_json import Mapping
from ...values.columns import Array, Column, column
from ..cells import joined_coordinate
from ..convert import DAMAGED, Converter
from .dat_lines import RecordLayout, read_blocks, trimmed

NO_NUMBER = -1
LINE, _DAMAGE = "#line", "#damage"


class KeyedBlock(NamedTuple):
    """`records` has a column for each key, and the text at each position that a field needs, as `#12`."""

    records: pl.DataFrame
    strays: list[int]  # lines that are no record


@dataclass
class Records:
    """A number key is 0 where it is blank, and NO_NUMBER where it is unreadable."""

    file: str
    lines: Array
    keys: dict[str, Array]
    columns: dict[str, Column]
    remarks: dict[str, Column] = field(default_factory=dict)

    @property
    def count(self) -> int:
        return len(self.lines)

    def only(self, chosen: Array) -> "Records":
        return self if chosen.all() else self.at(np.flatnonzero(chosen))

    def at(self, index: Array) -> "Records":
        return Records(
            self.file,
            self.lines[index],
            {name: key[index] for name, key in self.keys.items()},
            {
                name: Column(each.data[index], None if each.why is None else each.why[index])
                for name, each in self.columns.items()
            },
            {name: Column(each.data[index]) for name, each in self.remarks.items()},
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


def _key(name: str, text: pl.Expr, is_text: bool) -> pl.Expr:
    if is_text:
        return text if name in ("file_number", "call_sign") else text.str.to_uppercase()
    number = text.cast(pl.Int64, strict=False).fill_null(NO_NUMBER)
    return number if name == "usi" else pl.when(text == "").then(0).otherwise(number)


def _field_positions(mapping: Mapping) -> list[int]:
    return sorted({position for source in mapping.get("fields", {}).values() for position in _positions(source)})


def record_layout(kind: str, mapping: Mapping) -> RecordLayout:
    positions = sorted({*_field_positions(mapping), *map(int, mapping["keys"].values())})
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


def keyed_blocks(stream: TextIO, kind: str, mapping: Mapping, file: str) -> Iterator[KeyedBlock]:
    """The records that have a license, and that the mapping's `only` admits."""
    only = mapping.get("only", {})
    keys = {
        name: _key(name, trimmed(pl.col(f"#{int(position)}")), name in TEXT_KEYS or name in only)
        for name, position in mapping["keys"].items()
    }
    texts = [f"#{position}" for position in _field_positions(mapping)]
    has_license = pl.col("usi") != NO_NUMBER
    admitted = [pl.col(name).is_in([*values, DAMAGED]) for name, values in only.items()]
    for cells, lines, damage, strays in read_blocks(stream, record_layout(kind, mapping), file):
        table = pl.DataFrame({LINE: lines} | {f"#{position}": text for position, text in cells.items()})
        records = table.lazy().select(LINE, *texts, **keys).collect()
        if damage:
            faults = pl.col(LINE).replace_strict(damage, default=None, return_dtype=pl.String)
            records = records.with_columns(faults.alias(_DAMAGE))
        unlicensed = lines[records["usi"].to_numpy() == NO_NUMBER].tolist()
        yield KeyedBlock(records.filter(has_license, *admitted), strays + unlicensed)


def damage_in(table: pl.DataFrame) -> list[tuple[int, str]]:
    """Each damaged record's row, with what is wrong."""
    return table.select(_DAMAGE).with_row_index().drop_nulls().rows() if _DAMAGE in table.columns else []


def typed_records(table: pl.DataFrame, kind: str, mapping: Mapping, converter: Converter, file: str) -> Records:
    keys = {name: table[name].to_numpy() for name in table.columns if not name.startswith("#")}
    records = Records(file, table[LINE].to_numpy(), keys, {})
    positions = _field_positions(mapping)
    cells = dict(zip(positions, table.select(trimmed(pl.col(f"#{at}")) for at in positions), strict=True))
    for name, source in mapping.get("fields", {}).items():
        spec = field_of(converter.pack.catalog, kind, mapping, name)
        assert spec  # a mapping with faults is refused
        values, remarks = converter.column(spec, _mapped(source, cells, table.height))
        if isinstance(source, list):  # a coordinate, whose last part is its letter
            values = _with_hemisphere(values, cells[int(source[-1])], spec, converter)
        records.columns[name] = values
        if remarks:
            records.remarks[name] = remarks
    return records
