"""Joins the further records that a pack maps, as entries of a list or as more fields of a row."""

import numpy as np
import polars as pl

from ...rulebook.fields import FILING
from ...rulebook.uls_mapping import entity_of, join_keys, owner_of
from ...support.yaml_json import Mapping
from ...values.columns import BLANK, Array, Column, assemble, distinct
from ..batch import BatchBuilder, Rows
from ..merging import agreed
from .joins import greatest, overlaid
from .records import NO_NUMBER, Records


def _pairs(records: Records, owners: Records, keys: list[str]) -> tuple[Array, Array]:
    """Each record and each owner that have the same keys, in the order of the owners."""

    def keyed(side: Records, name: str) -> pl.LazyFrame:
        frame = pl.LazyFrame({f"key {key}": side.keys[key].astype(np.int64) for key in keys})
        return frame.with_row_index(name).filter(pl.all_horizontal(pl.exclude(name) != NO_NUMBER))

    on = [f"key {key}" for key in keys]
    pairs = keyed(records, "record").join(keyed(owners, "owner"), on=on).sort("owner", "record").collect()
    return pairs["record"].to_numpy().astype(np.intp), pairs["owner"].to_numpy().astype(np.intp)


def _fill_in(builder: BatchBuilder, entity: str, records: Records, owners: Array) -> None:
    rows = builder.rows[entity]
    stating, groups = distinct(owners)
    for name, values in records.columns.items():
        merged = agreed(builder, name, values, groups, records.keys[FILING], records.lines, records.file)
        spread = assemble(rows.count, builder.catalog[entity].fields[name].kind, [(stating, merged)], BLANK)
        rows.columns[name] = overlaid(rows.columns.get(name), spread)


def add_further(builder: BatchBuilder, mapping: Mapping, records: Records, made_from: dict[str, Records | None]) -> int:
    """Gives the number of records that join nothing."""
    entity, owner = entity_of(builder.catalog, "", mapping), owner_of(builder.catalog, mapping)
    if entity is None or not (candidates := made_from[owner]):
        return records.count
    chosen, owners = _pairs(records, candidates, [FILING, *join_keys(mapping)])
    joined = records.at(chosen)
    if chosen.size and "list" in mapping:
        links = {owner: Column(owners), FILING: Column(joined.keys[FILING])}
        unnamed = np.zeros((), np.int32)
        builder.append(
            entity, Rows(joined.count, joined.file, joined.lines, unnamed, joined.columns, links, joined.remarks)
        )
    elif chosen.size and "latest" in mapping:
        latest, has_any = greatest(owners, candidates.count, joined.columns[mapping["latest"]].spread(joined.count))
        _fill_in(builder, entity, joined.at(latest[has_any]), np.flatnonzero(has_any))
    elif chosen.size:
        _fill_in(builder, entity, joined, owners)
    joined_once, _ = distinct(chosen)
    return records.count - len(joined_once)
