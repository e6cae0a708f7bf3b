"""Terrain in a record. It is too large to copy, so it is named by checksum and found again."""

import json
import re
from pathlib import Path
from typing import Any

from ..geography.service import ENDINGS
from ..geography.terrain.tiles import Sidecar, Tile, UsedFile, tile_at
from ..support.errors import CfrcheckError
from ..support.files import sha256_of
from .trail import Record

_SIDECAR_IN_A_FINDING = re.compile(r'(?<=[0-9a-f]{64}\)) with [^"]+? \(SHA-256 [0-9a-f]{64}\)')


class TerrainMissingError(CfrcheckError):
    """The record may be sound, but cannot be run again here."""


def terrain_entry(used: UsedFile) -> Record:
    return {
        "name": used.path.name,
        "sha256": used.sha256,
        "path": str(used.path.absolute()),
        "sidecars": [{"name": name, "sha256": digest} for name, digest in used.sidecars.items()],
    }


def _with_checksum(entry: Record, candidates: list[Path]) -> Path:
    for path in candidates:
        if path.is_file() and sha256_of(path) == entry["sha256"]:
            return path
    has_changed = any(path.name == entry["name"] and path.is_file() for path in candidates)
    raise TerrainMissingError(
        f"it needs the terrain file {entry['name']} with SHA-256 {entry['sha256']}"
        + (", and the one of that name has changed" if has_changed else ""),
        f"Name {'a folder with the original' if has_changed else 'its folder'} with --terrain.",
    )


def recorded_tile(entry: Record, available: list[Path]) -> Tile:
    """The file and its sidecars, among the files given or where they were. A sidecar added since is left out."""
    places = [
        path
        for path in (*available, Path(entry["path"]))
        if path.name.lower().endswith(ENDINGS) and "\0" not in str(path)
    ]
    path = _with_checksum(entry, sorted(places, key=lambda place: place.name != entry["name"]))
    if "sidecars" not in entry:  # made before they were recorded
        return tile_at(path)
    namesakes = [place for place in places if place.name == entry["name"]]
    nearby = [sidecar.path for place in (path, *namesakes) for sidecar in tile_at(place).sidecars if sidecar.path]
    found = (Sidecar(each["name"], each["sha256"] and _with_checksum(each, nearby)) for each in entry["sidecars"])
    return Tile(path, tuple(found))


def as_recorded(filing: Any, record: Record) -> Any:
    """A replayed filing, without its sidecars' checksums if the record was made before they were given."""
    if all("sidecars" in entry for entry in record["terrain"]):
        return filing
    return json.loads(_SIDECAR_IN_A_FINDING.sub("", json.dumps(filing)))
