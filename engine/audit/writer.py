"""Adds a record so that a crash, a full disk or another run can never cost an acknowledged one.

Under the lock: objects are staged, a journal names them, they move into place, and the record's line
is appended and synced. The next run clears whatever an interrupted one left.
"""

import hashlib
import io
import json
import os
import shutil
from contextlib import suppress
from typing import IO, TYPE_CHECKING

from filelock import FileLock, Timeout

from ..support.errors import CfrcheckError, from_os_error
from ..support.files import is_private_key, sync_folder
from .line_ends import keep_line_ends
from .trail import RECORD_BYTES, BrokenTrailError, Record, Trail, objects_named, parse_record, sealed, signed_text

if TYPE_CHECKING:
    from .keys import SigningKey

_LOCK_SECONDS = 600
_READ_BACK_BYTES = 1 << 16


class Writer:
    """Use as a context: it holds the trail's lock."""

    def __init__(self, trail: Trail) -> None:
        self.trail = trail
        self.lock = FileLock(trail.folder / "lock", timeout=_LOCK_SECONDS)
        self.staged: list[str] = []
        self.last: Record | None = None
        self.unfinished = b""  # what an interrupted run left after the last record
        self.end = 0  # of the last whole record in the log

    def _end_of_log(self) -> tuple[Record | None, bytes, int]:
        """The last whole record, any unfinished line after it, and where that line starts."""
        if not os.path.lexists(self.trail.log):
            return None, b"", 0
        with self.trail.regular(self.trail.log, self.trail.log.name).open("rb") as stream:
            size, span = stream.seek(0, os.SEEK_END), _READ_BACK_BYTES
            while True:
                stream.seek(max(size - span, 0))
                *lines, rest = stream.read().split(b"\n")
                if len(lines) > 1 or span >= min(size, 2 * RECORD_BYTES):
                    break
                span *= 4
        return parse_record(lines[-1] + b"\n", "the last record") if lines else None, rest, size - len(rest)

    def _recover(self) -> tuple[Record | None, bytes, int]:
        last, unfinished, end = self._end_of_log()
        with suppress(ValueError, RecursionError):
            _, length = json.JSONDecoder().raw_decode(unfinished.decode("latin-1"))
            # A whole record that lacks only its line end is kept. One with anything else after it was altered.
            last = parse_record(unfinished + b"\n", "the last record")
            with self.trail.log.open("ab") as stream:
                stream.write(b"\n")
            unfinished, end = b"", end + length + 1
        self._discard(last)
        if last is None and not unfinished and self.trail.object_names():
            raise BrokenTrailError("the log is missing or empty, though the trail has objects")
        return last, unfinished, end

    def _discard(self, last: Record | None) -> None:
        """Remove the objects of a run that never wrote its record."""
        if abandoned := self.trail.journaled():
            kept = {*objects_named(last), *self.trail.rule_files(last).values()} if last else set()
            for digest in abandoned - kept:
                (self.trail.objects / digest).unlink(missing_ok=True)
        if os.path.lexists(self.trail.staging):
            shutil.rmtree(self.trail.staging)

    def _holds(self, digest: str) -> bool:
        """An altered object is never replaced, which would hide that it was altered."""
        if not os.path.lexists(self.trail.objects / digest):
            return False
        self.trail.check_object(digest)
        return True

    def store(self, stream: IO[bytes], expected: str | None = None) -> str:
        """Stage an object, unless the trail already has it."""
        if expected and self._holds(expected):
            return expected
        partial, hasher = self.trail.staging / "partial", hashlib.sha256()
        with partial.open("xb") as copy:
            while chunk := stream.read(1 << 20):
                if is_private_key(chunk):
                    raise BrokenTrailError("a file that it would store is a private key", "Move the key elsewhere.")
                hasher.update(chunk)
                copy.write(chunk)
            copy.flush()
            os.fsync(copy.fileno())
        partial.replace(self.trail.staging / (digest := hasher.hexdigest()))
        if not self._holds(digest):
            self.staged.append(digest)
        return digest

    def store_bytes(self, data: bytes) -> str:
        return self.store(io.BytesIO(data), hashlib.sha256(data).hexdigest())

    def _place_objects(self) -> None:
        trail, staged = self.trail, list(dict.fromkeys(self.staged))
        with trail.journal.open("x") as journal:
            journal.writelines(f"{digest}\n" for digest in staged)
            journal.flush()
            os.fsync(journal.fileno())
        sync_folder(trail.staging)
        for digest in staged:
            (trail.staging / digest).replace(trail.objects / digest)
        sync_folder(trail.objects)

    def append(self, content: Record, key: "SigningKey | None" = None) -> Record:
        last = self.last
        record = content | {"number": last["number"] + 1 if last else 1, "previous": last and last["digest"]}
        if self.unfinished:
            record["set_aside"] = self.store_bytes(self.unfinished)
        if key:
            record["signer"] = {"key": key.public, "name": key.name}
            record["signature"] = key.sign(signed_text(record))
        record["digest"], line = sealed(record)
        self._place_objects()
        with self.trail.log.open("ab", buffering=0) as log:
            try:
                log.truncate(self.end)
                while line:
                    line = line[log.write(line) :]
                os.fsync(log.fileno())
                sync_folder(self.trail.folder)
            except OSError:
                log.truncate(self.end)
                raise
        self.last = record
        return record

    def __enter__(self) -> "Writer":
        try:
            self.trail.objects.mkdir(parents=True, exist_ok=True)
            if self.trail.objects.is_symlink():
                raise BrokenTrailError("`objects` is a link, not a folder")
            self.lock.acquire()
            self.last, self.unfinished, self.end = self._recover()
            self.trail.staging.mkdir()
            keep_line_ends(self.trail.folder)
        except BaseException as error:
            self.lock.release()
            raise _explained(error, self.trail) from None
        return self

    def __exit__(self, _: object, error: BaseException | None, __: object) -> None:
        with suppress(OSError, BrokenTrailError):  # the next run tries again
            self._discard(self._end_of_log()[0])
        self.lock.release()
        if error:
            raise _explained(error, self.trail) from None


def _explained(error: BaseException, trail: Trail) -> BaseException:
    if isinstance(error, Timeout):
        return CfrcheckError("another run has held the audit trail too long", "Try again.", file=str(trail.folder))
    if isinstance(error, BrokenTrailError):
        return CfrcheckError(f"cannot write the audit record: {error.cause}", error.remedy, file=str(trail.folder))
    return from_os_error(error, "write the audit record", trail.folder) if isinstance(error, OSError) else error
