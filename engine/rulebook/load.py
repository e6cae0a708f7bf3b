"""Loads a rule pack, from the cache when its files are unchanged."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from .lazy_tables import LazyTables, code_lists_in, heading
from .model import Pack, Recipe, Table
from .pack_files import Packs, PackSource, read_source
from .stored import packed, recall, remember

_KEPT_IN_MEMORY = 8
_loaded: dict[str, Pack] = {}


@contextmanager
def _without_collecting() -> Iterator[None]:
    """A pack is some 300,000 objects and no garbage. Searching them as they are made can triple the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _large_table(source: PackSource, code_lists: dict[str, Table], recipe: Recipe) -> Table:
    table = recall("tables", recipe.digest, Table)
    if table is None:
        from .recipes import table_from

        table = table_from(recipe, source, code_lists)
    return table


def _built(source: PackSource) -> Pack:
    """Each large table has a cache entry of its own, so that a run reads only those that it needs."""
    from .build import build_pack

    pack, faults = build_pack(source, lazily=True)
    if faults:
        if len(faults) > 1:
            faults[0].remedy += f" `cfrcheck rules lint` lists this and {len(faults) - 1} more."
        raise faults[0]
    headings = {name: heading(table) if table.recipe else table for name, table in pack.tables.items()}
    remember("packs", pack.digest, packed(pack._replace(tables=headings)))
    return pack


def pack_from(source: PackSource) -> Pack:
    """Raises the pack's first fault, if it has any."""
    key = source.digest
    pack = _loaded.get(key)
    if pack is None:
        with _without_collecting():
            pack = recall("packs", key, Pack) or _built(source)
        pack = pack._replace(tables=LazyTables(pack.tables, partial(_large_table, source, code_lists_in(pack.tables))))
    if len(_loaded) >= _KEPT_IN_MEMORY:
        _loaded.clear()
    _loaded[key] = pack
    return pack


def load_pack(packs: Packs = None) -> Pack:
    return pack_from(read_source(packs))
