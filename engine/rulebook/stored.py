"""A pack and its parts in the cache. The bulk of a rule or table stays packed until a run reaches it."""

import io
import pickle
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache, cached_property
from typing import Any

from ..support import cache as disk
from .model import Rule, Table, Version

_ROOT = __name__.partition(".")[0]
_DATA_MODULES = {f"{_ROOT}.{name}" for name in ("rulebook.model", "formula.types", "formula.nodes", "rulebook.fields")}
_OTHER_DATA = {
    ("fractions", "Fraction"),
    (f"{_ROOT}.support.yaml_json", "Mapping"),
    (__name__, "PackedSequence"),
    (__name__, "PackedMapping"),
}
_PROTOCOL = 5  # fixed, since a wheel may be built by a later Python than runs it


@cache
def _data_class(module: str, name: str) -> Any:
    """The model's tuples, and nothing that could act."""
    is_listed = (module, name) in _OTHER_DATA
    if is_listed or (module in _DATA_MODULES and "." not in name):
        found = getattr(__import__(module, fromlist=[name]), name)
        if is_listed or (isinstance(found, type) and issubclass(found, tuple)):
            return found
    raise pickle.UnpicklingError(name)


class _DataUnpickler(pickle.Unpickler):
    find_class = staticmethod(_data_class)


def _unpickled(stored: bytes) -> Any:
    return _DataUnpickler(io.BytesIO(stored)).load()


def _packed(value: Any) -> bytes:
    return zlib.compress(pickle.dumps(value, _PROTOCOL), level=1)


def _unpacked(packed: bytes) -> Any:
    return _unpickled(zlib.decompress(packed))


class PackedSequence(Sequence[Any]):
    """From the cache, it is bytes until an item is first read."""

    def __init__(self, items: Sequence[Any]) -> None:
        self._items = tuple(items)
        self._length, self._bytes = len(items), _packed(self._items)

    @cached_property
    def _items(self) -> tuple[Any, ...]:
        return tuple(_unpacked(self._bytes))

    @property
    def is_unpacked(self) -> bool:
        return "_items" in vars(self)

    def __getstate__(self) -> dict[str, Any]:
        return {"_length": self._length, "_bytes": self._bytes}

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


class PackedMapping(Mapping[str, Any]):
    """From the cache, each value is bytes until it is first read."""

    def __init__(self, items: Mapping[str, Any]) -> None:
        self._bytes = {name: _packed(item) for name, item in items.items()}
        self._items = dict(items)

    def __getstate__(self) -> dict[str, Any]:
        return {"_bytes": self._bytes, "_items": {}}

    def __len__(self) -> int:
        return len(self._bytes)

    def __contains__(self, name: object) -> bool:
        return name in self._bytes

    def __getitem__(self, name: str) -> Any:
        if name not in self._items:
            self._items[name] = _unpacked(self._bytes[name])
        return self._items[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._bytes)


def _packed_version(version: Version) -> Version:
    return version._replace(
        steps=PackedMapping(version.steps),
        outcomes=version.outcomes and PackedSequence(version.outcomes),
        notes=version.notes and PackedSequence(version.notes),
        marks=version.marks and PackedSequence(version.marks),
        examples=version.examples and PackedSequence(version.examples),
    )


def packed_rule(rule: Rule) -> Rule:
    return rule._replace(versions=tuple(map(_packed_version, rule.versions)))


def packed_table(table: Table) -> Table:
    return table._replace(
        editions=tuple(edition._replace(rows=PackedSequence(edition.rows)) for edition in table.editions),
        places=table.places and table.places._replace(shapes=PackedSequence(table.places.shapes)),
    )


def recall(kind: str, key: str) -> Any:
    """None when there is no such entry."""
    if stored := disk.recall(kind, _ROOT + key):
        with suppress(Exception):  # whatever is wrong with an entry, it can be built again
            return _unpickled(stored)
    return None


def remember(kind: str, key: str, value: Any) -> None:
    disk.remember(kind, _ROOT + key, pickle.dumps(value, _PROTOCOL))
