"""Packs and large tables in the user's cache."""

import io
import pickle
from contextlib import suppress
from typing import Any, TypeVar

from ..support import cache
from .model import Pack, Table

_ROOT = __name__.partition(".")[0]
_DATA_MODULES = {f"{_ROOT}.{name}" for name in ("rulebook.model", "formula.types", "formula.nodes", "rulebook.fields")}
_OTHER_DATA = {("fractions", "Fraction"), (f"{_ROOT}.support.yaml_json", "Mapping")}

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


def recall(kind: str, key: str, expected: type[Stored]) -> Stored | None:
    if stored := cache.recall(kind, _ROOT + key):
        with suppress(Exception):  # whatever is wrong with an entry, it can be built again
            found = _DataUnpickler(io.BytesIO(stored)).load()
            return found if isinstance(found, expected) else None
    return None


def remember(kind: str, key: str, value: Pack | Table) -> None:
    cache.remember(kind, _ROOT + key, pickle.dumps(value))
