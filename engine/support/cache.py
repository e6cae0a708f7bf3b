"""The user's cache of results that can be made again. A fault here costs time and nothing else."""

import hashlib
import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from .files import replacing, shipped

_SEAL_BYTES = 32
_KEPT_ENTRIES = 400
_KEPT_LASTING_ENTRIES = 2_000  # one comparison with the eCFR may make over 400


def cache_folder() -> Path:
    if chosen := os.environ.get("CFRCHECK_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("cfrcheck")


@cache
def _engine_digest() -> bytes:
    """Entries are tied to the code and schemas that made them."""
    engine = Path(__file__).parents[1]
    sources = [*shipped("schemas").glob("*.json")]
    sources += [path for part in ("formula", "rulebook", "support", "values") for path in (engine / part).glob("*.py")]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(sources))).digest()


def _entry(kind: str, content: str, lasting: bool) -> Path:
    """A lasting entry owes nothing to the engine's code, so it outlives an upgrade."""
    maker = b"" if lasting else _engine_digest()
    return cache_folder() / kind / hashlib.sha256(maker + content.encode()).hexdigest()


def _seal(path: Path, payload: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + payload).digest()


def recall(kind: str, content: str, *, lasting: bool = False) -> bytes | None:
    """What was stored for `content`, or None when it is absent or damaged."""
    try:
        path = _entry(kind, content, lasting)
        stored = path.read_bytes()
    except (OSError, RuntimeError):
        return None
    payload = stored[_SEAL_BYTES:]
    return payload if stored[:_SEAL_BYTES] == _seal(path, payload) else None


def remember(kind: str, content: str, payload: bytes, *, lasting: bool = False) -> None:
    with suppress(OSError, RuntimeError):
        path = _entry(kind, content, lasting)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with replacing(path) as stream:
            stream.write(_seal(path, payload) + payload)
        kept = _KEPT_LASTING_ENTRIES if lasting else _KEPT_ENTRIES
        for old in sorted(path.parent.iterdir(), key=os.path.getmtime)[:-kept]:
            old.unlink()
