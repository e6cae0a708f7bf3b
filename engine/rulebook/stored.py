"""Packs and large tables in the user's cache. The parts of a pack are unpickled only when a run reaches them."""

import io
import pickle
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any, TypeVar

from ..support import cache
from .model import Pack, Rule, Table, Version

_ROOT = __name__.partition(".")[0]
_DATA_MODULES = {f"{_ROOT}.{name}" for name in ("rulebook.model", "formula.types", "formula.nodes", "rulebook.fields")}
_OTHER_DATA = {
    ("fractions", "Fraction"),
    (f"{_ROOT}.support.yaml_json", "Mapping"),
    (__name__, "_PackedSequence"),
    (__name__, "_PackedMapping"),
}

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


def _unpickled(stored: bytes) -> Any:
    return _DataUnpickler(io.BytesIO(stored)).load()


class _PackedSequence(Sequence[Any]):
    def __init__(self, items: Sequence[Any]) -> None:
        self._length, self._stored = len(items), pickle.dumps(tuple(items))

    @cached_property
    def _items(self) -> tuple[Any, ...]:
        return tuple(_unpickled(self._stored))

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, at: Any) -> Any:
        return self._items[at]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._items == tuple(other)

    def __hash__(self) -> int:
        return hash(self._items)


class _PackedMapping(Mapping[str, Any]):
    """Each value is bytes until it is first read."""

    def __init__(self, items: Mapping[str, Any]) -> None:
        self._items: dict[str, Any] = {name: pickle.dumps(item) for name, item in items.items()}

    def __len__(self) -> int:
        return len(self._items)

    def __contains__(self, name: object) -> bool:
        return name in self._items

    def __getitem__(self, name: str) -> Any:
        if isinstance(item := self._items[name], bytes):
            item = self._items[name] = _unpickled(item)
        return item

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)


def _packed_version(version: Version) -> Version:
    return version._replace(
        steps=_PackedMapping(version.steps),
        outcomes=_PackedSequence(version.outcomes),
        notes=_PackedSequence(version.notes),
        marks=version.marks and _PackedSequence(version.marks),
        examples=_PackedSequence(version.examples),
    )


def packed(pack: Pack) -> Pack:
    def packed_rule(rule: Rule) -> Rule:
        return rule._replace(versions=tuple(map(_packed_version, rule.versions)))

    return pack._replace(
        rules={name: packed_rule(rule) for name, rule in pack.rules.items()},
        tables={name: table._replace(editions=_PackedSequence(table.editions)) for name, table in pack.tables.items()},
    )


def recall(kind: str, key: str, expected: type[Stored]) -> Stored | None:
    if stored := cache.recall(kind, _ROOT + key):
        with suppress(Exception):  # whatever is wrong with an entry, it can be built again
            found = _unpickled(stored)
            return found if isinstance(found, expected) else None
    return None


def remember(kind: str, key: str, value: Pack | Table) -> None:
    cache.remember(kind, _ROOT + key, pickle.dumps(value))
