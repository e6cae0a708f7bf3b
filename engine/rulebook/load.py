"""Loads a rule pack, from the cache when its files are unchanged."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from .model import Pack
from .pack_files import Packs, PackSource, read_source
from .stored import recall, remember

_KEPT_IN_MEMORY = 8
_loaded: dict[str, Pack] = {}  # the one used last is last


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


def _built(source: PackSource) -> Pack:
    from .build import build_pack

    pack, faults = build_pack(source)
    if faults:
        if len(faults) > 1:
            faults[0].remedy += f" `cfrcheck rules lint` lists this and {len(faults) - 1} more."
        raise faults[0]
    remember("packs", pack.digest, pack)
    return pack


def pack_from(source: PackSource) -> Pack:
    """Raises the pack's first fault, if it has any."""
    pack = _loaded.pop(source.digest, None)
    if pack is None:
        with _without_collecting():
            pack = recall("packs", source.digest) or _built(source)
    if len(_loaded) >= _KEPT_IN_MEMORY:
        del _loaded[next(iter(_loaded))]
    _loaded[source.digest] = pack
    return pack


def load_pack(packs: Packs = None) -> Pack:
    return pack_from(read_source(packs))
