"""The trail's folder and records. Everything read from it is untrusted."""

import hashlib
import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..rulebook.validate import validator
from ..support import limits
from ..support.errors import CfrcheckError
from ..support.files import sha256_of
from . import line_ends

FORMAT = 1
RECORD_BYTES = 64 * limits.MIB
_LEFT_BY_FILE_MANAGERS = {".DS_Store", "Thumbs.db", "desktop.ini"}
_SIGNED_PREFIX = b"cfrcheck audit record\n"  # so that the signature is good for nothing else
_MANIFEST_LINE = re.compile(r"([0-9a-f]{64})  (.+)")

Record = dict[str, Any]


class BrokenTrailError(CfrcheckError):
    """The trail does not hold."""

    def __init__(self, cause: str, remedy: str = "Restore the trail from a copy.") -> None:
        super().__init__(cause, remedy)


def _canonical(record: Record) -> bytes:
    return json.dumps(record, sort_keys=True, separators=(",", ":")).encode()


def sealed(record: Record) -> tuple[str, bytes]:
    """The record's digest, and its line."""
    content = {name: value for name, value in record.items() if name != "digest"}
    digest = hashlib.sha256(_canonical(content)).hexdigest()
    return digest, _canonical(content | {"digest": digest}) + b"\n"


def signed_text(record: Record) -> bytes:
    """It includes `previous`, so a signature holds at one place in one trail."""
    content = {name: value for name, value in record.items() if name not in ("digest", "signature")}
    return _SIGNED_PREFIX + _canonical(content)


def parse_record(line: bytes, name: str) -> Record:
    """A line holds only if every byte of it is as it was sealed."""
    try:
        record = json.loads(line)
        as_sealed = sealed(record)[1] if isinstance(record, dict) else None
    except (ValueError, RecursionError):
        as_sealed = None
    if line != as_sealed:
        if line.replace(b"\r\n", b"\n") == as_sealed:
            raise BrokenTrailError(f"the log {line_ends.CAUSE}", line_ends.REMEDY)
        if not line.endswith(b"\n"):
            raise BrokenTrailError(
                f"{name} is unfinished: the log was cut, or a run was interrupted",
                "If a run was interrupted, the next one sets its line aside and goes on.",
            )
        raise BrokenTrailError(f"{name} has been altered")
    if record.get("format") != FORMAT:
        raise CfrcheckError(f"{name} is not in format {FORMAT}", "Use the cfrcheck that wrote it, or a later one.")
    if not validator("audit-record").is_valid(record):
        raise BrokenTrailError(f"{name} is not an audit record")
    if "signer" in record:
        from .keys import signature_holds

        if not signature_holds(record["signer"]["key"], record["signature"], signed_text(record)):
            raise BrokenTrailError(f"{name} does not match its signature, so it was altered or moved")
    return record  # type: ignore[no-any-return]


class Trail:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.log = folder / "log.jsonl"
        self.objects = folder / "objects"
        self.staging = folder / "staging"  # what a run is in the middle of adding
        self.journal = self.staging / "journal"

    def regular(self, path: Path, name: str) -> Path:
        """A link or device could lead anywhere, so only plain files are read."""
        if path.is_symlink() or (path.parent.is_symlink() and path.parent != self.folder) or not path.is_file():
            raise BrokenTrailError(f"{name} is {'not a plain file' if os.path.lexists(path) else 'missing'}")
        return path

    def object(self, digest: str) -> Path:
        if not re.fullmatch("[0-9a-f]{64}", digest):
            raise BrokenTrailError("a record names an object by something other than a digest")
        return self.regular(self.objects / digest, f"object {digest}")

    def check_object(self, digest: str) -> None:
        path = self.object(digest)
        if sha256_of(path) != digest:
            if line_ends.only_line_ends_differ(path, digest):
                raise BrokenTrailError(f"object {digest} {line_ends.CAUSE}", line_ends.REMEDY)
            raise BrokenTrailError(f"object {digest} has been altered")

    def object_names(self) -> set[str]:
        return set(os.listdir(self.objects)) - _LEFT_BY_FILE_MANAGERS if self.objects.is_dir() else set()

    def small_object(self, digest: str) -> bytes:
        path = self.object(digest)
        if path.stat().st_size > limits.RULE_FILE_BYTES:
            raise BrokenTrailError(f"object {digest} is too large for a rule file")
        return path.read_bytes()

    def rule_files(self, record: Record) -> dict[str, str]:
        """The digest of each of the pack's files, by name."""
        lines = self.small_object(record["rules"]).decode(errors="replace").splitlines()
        return {
            match[2]: match[1] for line in lines[: limits.RULE_FILES + 1] if (match := _MANIFEST_LINE.fullmatch(line))
        }

    def records(self) -> Iterator[Record]:
        """Each record in turn, as far as the chain holds."""
        if not self.folder.is_dir():
            raise CfrcheckError("there is no such folder", "Name the one given to --audit.", file=str(self.folder))
        previous = None
        with self.regular(self.log, self.log.name).open("rb") as stream:
            for number, line in enumerate(iter(lambda: stream.readline(RECORD_BYTES), b""), 1):
                record = parse_record(line, f"record {number} (line {number} of {self.log.name})")
                if record["number"] != number or record["previous"] != previous:
                    raise BrokenTrailError(
                        f"record {number} does not follow the one before it: the line holds number {record['number']}, "
                        "so a record was removed, inserted, moved or rewritten"
                    )
                previous = record["digest"]
                yield record

    def journaled(self) -> set[str]:
        """Objects that a run was about to add."""
        try:
            with self.regular(self.journal, "the journal").open("rb") as stream:
                return set(re.findall("[0-9a-f]{64}", stream.read(RECORD_BYTES).decode("ascii", "replace")))
        except (OSError, BrokenTrailError):
            return set()


def stored_sources(record: Record) -> list[Record]:
    return [*record["inputs"], *record.get("against", ())]


def stored_files(record: Record) -> list[Record]:
    """The inputs, and the files that options named."""
    return [
        *(file for each in stored_sources(record) for file in each["files"]),
        *record.get("option_files", {}).values(),
    ]


def objects_named(record: Record) -> list[str]:
    """All but the rule files, which the pack's own object lists."""
    inputs = [file["sha256"] for file in stored_files(record)]
    return [record["rules"], *inputs, record["findings"], *filter(None, [record.get("set_aside")])]
