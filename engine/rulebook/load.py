"""Loads a rule pack, from the cache when its files are unchanged."""

import io
import pickle
from contextlib import suppress
from typing import Any

from ..support import cache
from .model import Pack
from .pack_files import Packs, PackSource, read_source

_ROOT = __name__.partition(".")[0]
_DATA_MODULES = {
    f"{_ROOT}.{name}" for name in ("rulebook.model", "formula.types", "formula.checker", "rulebook.fields")
}
_OTHER_DATA = {("fractions", "Fraction"), (f"{_ROOT}.support.yaml_json", "Mapping")}
_KEPT_IN_MEMORY = 8
_loaded: dict[str, Pack] = {}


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


def _recall(key: str) -> Pack | None:
    if stored := cache.recall("packs", key):
        with suppress(Exception):  # whatever is wrong with an entry, the pack can be built again
            pack = _DataUnpickler(io.BytesIO(stored)).load()
            return pack if isinstance(pack, Pack) else None
    return None


def pack_from(source: PackSource) -> Pack:
    """Raises the pack's first fault, if it has any."""
    key = _ROOT + source.digest
    pack = _loaded.get(key) or _recall(key)
    if pack is None:
        from .build import build_pack

        pack, faults = build_pack(source)
        if faults:
            if len(faults) > 1:
                faults[0].remedy += f" `cfrcheck rules lint` lists this and {len(faults) - 1} more."
            raise faults[0]
        cache.remember("packs", key, pickle.dumps(pack))
    if len(_loaded) >= _KEPT_IN_MEMORY:
        _loaded.clear()
    _loaded[key] = pack
    return pack


def load_pack(packs: Packs = None) -> Pack:
    return pack_from(read_source(packs))
