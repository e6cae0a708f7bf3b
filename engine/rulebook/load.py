"""Loads a rule pack, from the cache when its files are unchanged."""

import io
import pickle
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar

from ..support import cache
from .lazy_tables import LazyTables, code_lists_in, heading
from .model import Pack, Recipe, Table
from .pack_files import Packs, PackSource, read_source

_ROOT = __name__.partition(".")[0]
_DATA_MODULES = {
    f"{_ROOT}.{name}" for name in ("rulebook.model", "formula.types", "formula.checker", "rulebook.fields")
}
_OTHER_DATA = {("fractions", "Fraction"), (f"{_ROOT}.support.yaml_json", "Mapping")}
_KEPT_IN_MEMORY = 8
_loaded: dict[str, Pack] = {}

Stored = TypeVar("Stored", Pack, Table)


class _DataUnpickler(pickle.Unpickler):
    """Rebuilds the model's tuples and nothing that could act."""

    def find_class(self, module: str, name: str) -> Any:
        if (module, name) in _OTHER_DATA:
            return super().find_class(module, name)
        if module in _DATA_MODULES and "." not in name:
            found = super().find_class(module, name)
            if isinstance(found, type) and issubclass(found, tuple):
                return found
        raise pickle.UnpicklingError(name)


def _recall(kind: str, key: str, expected: type[Stored]) -> Stored | None:
    if stored := cache.recall(kind, _ROOT + key):
        with suppress(Exception):  # whatever is wrong with an entry, it can be built again
            found = _DataUnpickler(io.BytesIO(stored)).load()
            return found if isinstance(found, expected) else None
    return None


def _remember(kind: str, key: str, value: Pack | Table) -> None:
    cache.remember(kind, _ROOT + key, pickle.dumps(value))


def _large_table(source: PackSource, code_lists: dict[str, Table], recipe: Recipe) -> Table:
    table = _recall("tables", recipe.digest, Table)
    if table is None:
        from .recipes import table_from

        table = table_from(recipe, source, code_lists)
        _remember("tables", recipe.digest, table)
    return table


def _built(source: PackSource) -> Pack:
    """Each large table has a cache entry of its own, so that a run reads only those that it needs."""
    from .build import build_pack

    pack, faults = build_pack(source, lazily=True)
    if faults:
        if len(faults) > 1:
            faults[0].remedy += f" `cfrcheck rules lint` lists this and {len(faults) - 1} more."
        raise faults[0]
    for table in pack.tables.values():
        if table.recipe and table.editions:
            _remember("tables", table.recipe.digest, table)
    headings = {name: heading(table) if table.recipe else table for name, table in pack.tables.items()}
    _remember("packs", pack.digest, pack._replace(tables=headings))
    return pack


def pack_from(source: PackSource) -> Pack:
    """Raises the pack's first fault, if it has any."""
    key = source.digest
    pack = _loaded.get(key)
    if pack is None:
        pack = _recall("packs", key, Pack) or _built(source)
        pack = pack._replace(tables=LazyTables(pack.tables, partial(_large_table, source, code_lists_in(pack.tables))))
    if len(_loaded) >= _KEPT_IN_MEMORY:
        _loaded.clear()
    _loaded[key] = pack
    return pack


def load_pack(packs: Packs = None) -> Pack:
    return pack_from(read_source(packs))
