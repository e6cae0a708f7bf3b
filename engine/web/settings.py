"""What is fixed when the server starts. No request can change it."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..findings.run import Run
from ..findings.run_options import Options
from ..rulebook.pack_files import PackSource, read_source

if TYPE_CHECKING:
    from ..audit.keys import SigningKey


class Settings(NamedTuple):
    """Paths are absolute, because a worker runs in the folder of each upload."""

    source: PackSource  # `pack_from(source)` gives the pack
    rules: tuple[Path, ...] = ()  # as typed, for a remedy to repeat
    terrain: tuple[Path, ...] = ()
    audit: Path | None = None
    key_parts: tuple[bytes, str, str] | None = None  # a key itself cannot be sent to a worker

    @staticmethod
    def read(
        rules: Sequence[Path] | None,
        terrain: Sequence[Path] | None,
        audit: Path | None,
        sign: Path | None,
        warn: Callable[[str], None],
    ) -> "Settings":
        """Tries each of them, so that a fault stops the server and not every request."""
        key_parts = None
        if sign:
            from ..audit.keys import read_signing_key

            key = read_signing_key(sign, audit)
            key_parts = key.private.private_bytes_raw(), key.public, key.name
        source = read_source(rules)
        Run(source, Options.parse(terrain=terrain), warn)
        if audit:
            from ..audit.trail import Trail
            from ..audit.writer import Writer

            with Writer(Trail(audit)):
                audit = audit.absolute()
        places = tuple(Path(os.path.abspath(place)) for place in terrain or ())
        return Settings(source, tuple(rules or ()), places, audit, key_parts)

    @property
    def key(self) -> "SigningKey | None":
        if not self.key_parts:
            return None
        from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

        from ..audit.keys import SigningKey

        private, public, name = self.key_parts
        return SigningKey(Ed25519PrivateKey.from_private_bytes(private), public, name)
