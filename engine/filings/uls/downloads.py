"""What a ULS download holds, zipped or not, and what it says of itself."""

import datetime
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from email.utils import parsedate_to_datetime
from functools import partial
from pathlib import Path, PurePath
from typing import IO, NamedTuple, TextIO

from ...support import limits
from ...support.errors import CfrcheckError
from ...support.files import decode, text_stream
from ...support.yaml_json import Mapping
from ..archive import open_archive
from .file_names import ARCHIVE, COUNTS

_OPENING_BYTES = 16_384
_COUNTED_FILE = re.compile(r"^ *[1-9][0-9]* .*\.dat\s*$", re.MULTILINE | re.IGNORECASE)


class Member(NamedTuple):
    name: str
    size: int
    open: Callable[[], IO[bytes]]

    @property
    def is_counts(self) -> bool:
        return PurePath(self.name).name.lower() == COUNTS

    @contextmanager
    def text(self) -> Iterator[TextIO]:
        with self.open() as raw, text_stream(raw, newline="\n") as stream:
            yield stream

    def opening(self) -> str:
        with self.open() as raw:
            return decode(raw.read(_OPENING_BYTES))


def file_member(path: Path) -> Member:
    if path.exists() and not path.is_file():
        raise CfrcheckError("this is not a regular file", "Save the records to a file first.", file=str(path))
    return Member(path.name, path.stat().st_size, lambda: path.open("rb"))


@contextmanager
def opened(files: tuple[Path, ...], name: str) -> Iterator[list[Member]]:
    if files[0].suffix.lower() == ARCHIVE and files[0].is_file():
        with open_archive(files[0], name, limits.ARCHIVE_UNZIPPED_BYTES) as archive:
            listed = (each for each in archive.infolist() if not PurePath(each.filename).name.startswith("."))
            yield [Member(each.filename, each.file_size, partial(archive.open, each)) for each in listed]
    else:
        members = list(map(file_member, files))
        limits.check_size(sum(member.size for member in members), limits.ARCHIVE_UNZIPPED_BYTES, "the download", name)
        yield members


def by_kind(members: list[Member], kinds: list[str], name: str) -> dict[str, Member]:
    found: dict[str, Member] = {}
    for member in members:
        kind = PurePath(member.name).name.upper().removesuffix(".DAT")
        if kind in kinds and found.setdefault(kind, member) is not member:
            remedy = "Unzip it, so that each download has a folder of its own."
            raise CfrcheckError(f"there is more than one {kind}.dat", remedy, file=name)
    return {kind: found[kind] for kind in kinds if kind in found}


def _counts(members: list[Member]) -> str | None:
    return next((member.opening() for member in members if member.is_counts), None)


def is_empty_day(members: list[Member]) -> bool:
    """A download that has lost the records it counts is no empty day."""
    if any(member.size for member in members if not member.is_counts):
        return False
    return (counts := _counts(members)) is not None and not _COUNTED_FILE.search(counts)


def creation_time(members: list[Member], label: str) -> float | None:
    """In seconds, from the line of `counts` that has this label."""
    stated = (_counts(members) or "").partition(label)[2].partition("\n")[0]
    with suppress(ValueError, OverflowError):
        time = parsedate_to_datetime(stated.strip())
        return time.replace(tzinfo=time.tzinfo or datetime.UTC).timestamp()
    return None


def _is_of_kind(line: str, kind: Mapping) -> bool:
    cells = dict(enumerate((cell.strip() for cell in line.split("|")), 1))
    has_values = all(cells.get(int(position)) in values for position, values in kind["where"].items())
    return has_values and all(cells.get(int(position)) for position in kind.get("filled", ()))


def refuse_other_files(members: list[Member], mapping: Mapping | None, name: str) -> None:
    """Says what an input is, if the pack knows it for another of the FCC's files."""
    kinds = mapping.get("other_files", {}).values() if mapping else ()
    for member in members:
        lines = member.opening().splitlines()
        for kind in kinds:
            if any(_is_of_kind(line, kind) for line in lines):
                raise CfrcheckError(f"this is {kind['is']}, which cfrcheck does not read", kind["remedy"], file=name)
