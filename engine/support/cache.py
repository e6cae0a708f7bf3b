"""The user's cache of results that can be made again. A fault here costs time and nothing else.

Under it lie the entries that a wheel was built with, which have the same names and are only read.
"""

import hashlib
import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from . import limits
from .files import replacing, shipped

_ENGINE = Path(__file__).parents[1]
PREBUILT = _ENGINE / "prebuilt"
_SEAL_BYTES = 32
_KEPT_ENTRIES = 2_000  # of each kind
_KEPT_BYTES = 256 * limits.MIB


def cache_folder() -> Path:
    if chosen := os.environ.get("CFRCHECK_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("cfrcheck")


@cache
def _engine_digest() -> bytes:
    """Entries are tied to the code and schemas that made them."""
    digest = hashlib.sha256()
    for folder in (shipped("schemas"), *(_ENGINE / part for part in ("formula", "rulebook", "support", "values"))):
        for name in sorted(name for name in os.listdir(folder) if name.endswith((".json", ".py"))):
            with open(os.path.join(folder, name), "rb", buffering=0) as stream:
                digest.update(stream.readall())
    return digest.digest()


def _entry_name(content: str, lasting: bool) -> str:
    """A lasting entry owes nothing to the engine's code, so it outlives an upgrade."""
    maker = b"" if lasting else _engine_digest()
    return hashlib.sha256(maker + content.encode()).hexdigest()


def _seal(name: str, payload: bytes) -> bytes:
    seal = hashlib.sha256(name.encode())
    seal.update(payload)
    return seal.digest()


def recall(kind: str, content: str, *, lasting: bool = False) -> bytes | None:
    """What was stored for `content`, or None when it is absent or damaged."""
    for folder in (cache_folder, lambda: PREBUILT):
        with suppress(OSError, RuntimeError):  # the user may have no home folder
            name = _entry_name(content, lasting)
            with open(os.path.join(folder(), kind, name), "rb", buffering=0) as stream:
                seal, payload = stream.read(_SEAL_BYTES), stream.readall()
            if seal == _seal(name, payload):
                return payload
    return None


def _drop_oldest(folder: Path, lasting: bool) -> None:
    statuses = {entry.path: entry.stat() for entry in os.scandir(folder)}
    size = 0
    for count, path in enumerate(sorted(statuses, key=lambda path: -statuses[path].st_mtime), 1):
        size += statuses[path].st_size
        if count > _KEPT_ENTRIES or (size > _KEPT_BYTES and not lasting):
            os.unlink(path)


def remember(kind: str, content: str, payload: bytes, *, lasting: bool = False) -> None:
    with suppress(OSError, RuntimeError):
        folder, name = cache_folder() / kind, _entry_name(content, lasting)
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with replacing(folder / name) as stream:
            stream.write(_seal(name, payload) + payload)
        if name.startswith("0"):  # one entry in 16, since listing the folder costs more than writing to it
            _drop_oldest(folder, lasting)
