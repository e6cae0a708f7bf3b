"""What a checked formula rests on."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

Value = TypeVar("Value")


class Overlay(NamedTuple):
    """Something that a later pack changed, and the first day that it applies."""

    note: str
    start: int


@dataclass
class Reach:
    depth: int = 0  # of its longest chain of steps
    overlays: dict[Overlay, None] = field(default_factory=dict)
    names: set[str] = field(default_factory=set)  # all that were looked for among the rules and tables, found or not
    steps: set[tuple[str, str]] = field(default_factory=set)  # by rule and name

    def include(self, other: "Reach") -> None:
        self.depth = max(self.depth, other.depth)
        self.overlays |= other.overlays
        self.names |= other.names
        self.steps |= other.steps


class Watched(Mapping[str, Value]):
    """Tells `on_asking` each name that is looked for in it."""

    def __init__(self, items: Mapping[str, Value], on_asking: Callable[[str], None]) -> None:
        self._items = items
        self._on_asking = on_asking

    def __getitem__(self, name: str) -> Value:
        self._on_asking(name)
        return self._items[name]

    def __contains__(self, name: object) -> bool:
        self._on_asking(str(name))
        return name in self._items

    def __iter__(self) -> Iterator[str]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)
