"""A change between two packs, and how the parts of two sides are paired and compared."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

from ..values.dates import iso

CHANGED, ADDED, REMOVED, REWRITTEN, REWORDED = "changed", "added", "removed", "rewritten", "reworded"
Item = TypeVar("Item")


class Change(NamedTuple):
    owner: str
    part: str
    kind: str
    old: str = ""
    new: str = ""

    @property
    def alters_meaning(self) -> bool:
        return self.kind not in (REWRITTEN, REWORDED)


Found = Iterator[tuple[str, str, str, str]]  # changes without their owner
Days = tuple[int | None, int | None]  # on which each side is taken, or None for all of its dates


def owned(owner: str, found: Found) -> Iterator[Change]:
    return (Change(owner, *each) for each in found)


def paired(old: Mapping[Any, Item], new: Mapping[Any, Item]) -> Iterator[tuple[Any, Item | None, Item | None]]:
    return ((name, old.get(name), new.get(name)) for name in {**old, **new})


def dated_pairs(old: dict[str, Item], new: dict[str, Item]) -> Iterator[tuple[str, Item | None, Item | None]]:
    """Versions or editions by name. When each side has just one that the other lacks, they are compared."""
    only_old = [name for name in old if name not in new]
    only_new = [name for name in new if name not in old]
    if len(only_old) == len(only_new) == 1:
        yield f"{only_old[0]} → {only_new[0]}", old.pop(only_old[0]), new.pop(only_new[0])
    yield from paired(old, new)


def compared(part: str, old: object, new: object, kind: str = CHANGED) -> Found:
    if old == new:
        return
    before, after = ("" if each is None else str(each) for each in (old, new))
    if kind == CHANGED and not (before and after):
        kind = ADDED if after else REMOVED
    yield part, kind, before, after


def compared_by_name(
    old: Mapping[str, object], new: Mapping[str, object], lead: str = "", kind: str = CHANGED
) -> Found:
    for name, was, now in paired(old, new):
        yield from compared(lead + name, was, now, kind)


def compared_days(part: str, old: int | None, new: int | None, kind: str = CHANGED) -> Found:
    return compared(part, old and iso(old), new and iso(new), kind)
