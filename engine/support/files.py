"""Reading, decoding, hashing and safely replacing files."""

import codecs
import hashlib
import io
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, BinaryIO, NamedTuple

from . import limits
from .errors import from_os_error

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PRIVATE_KEY = re.compile(r"\s*-----BEGIN [A-Z ]*PRIVATE KEY-----")
_CONTROL = re.compile(r"[\0-\x08\x0e-\x19]")
_STRAY_COUNT, _STRAY_SHARE = 4, 0.03  # of control characters; binary data has twice that share or more
WINDOWS_FALLBACK = "cfrcheck-windows-1252"


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return bytes(error.object[error.start : error.end]).decode("cp1252", "replace"), error.end


codecs.register_error(WINDOWS_FALLBACK, _as_windows_1252)


def _encoding(head: bytes) -> tuple[str, str]:
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name, "replace"
    # UTF-16 without a mark shows as a zero in every other byte.
    for zeros, others, name in ((head[1::2], head[::2], "utf-16-le"), (head[::2], head[1::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) * 0.7 and others.count(0) < len(others) * 0.1:
            return name, "replace"
    return "utf-8-sig", WINDOWS_FALLBACK


def decode(data: bytes) -> str:
    """Text in UTF-8, UTF-16, UTF-32 or Windows-1252."""
    return data.decode(*_encoding(data[:512]))


def is_binary(text: str) -> bool:
    """Whether what was decoded is no text after all. Its opening decides, and NULs that pad its end do not count."""
    head = text[:4096].rstrip("\0") or text[:4096]
    return len(_CONTROL.findall(head)) > max(_STRAY_COUNT, _STRAY_SHARE * len(head))


def text_stream(raw: IO[bytes], newline: str | None = None) -> io.TextIOWrapper:
    """`decode` as a stream. By default every kind of line ending is read as a newline."""
    encoding, errors = _encoding(raw.read(512))
    raw.seek(0)
    return io.TextIOWrapper(raw, encoding, errors, newline)


def open_text(path: Path) -> io.TextIOWrapper:
    return text_stream(path.open("rb"))


def read_within(path: Path, limit: int) -> bytes:
    """A whole file of at most `limit` bytes. A pipe has no size to ask for, so what is read is counted too."""
    try:
        limits.check_size(path.stat().st_size, limit, "the file", str(path))
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except OSError as error:
        raise from_os_error(error, "read it", path) from None
    limits.check_size(len(data), limit, "the file", str(path))
    return data


class HeldFile(NamedTuple):
    """A small file that an option names. It is read once, so that a trail stores what the run used."""

    name: str
    data: bytes

    @staticmethod
    def read(path: Path) -> "HeldFile":
        return HeldFile(str(path), read_within(path, limits.RULE_FILE_BYTES))


def is_private_key(data: bytes) -> bool:
    """Its first 200 bytes are enough."""
    return bool(_PRIVATE_KEY.match(decode(data[:200])))


def sha256_of(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def shipped(folder: str) -> Path:
    """The `rules`, `schemas` or `examples` folder: inside an installed package, or beside `engine` in a checkout."""
    package = Path(__file__).parents[1]
    return package / folder if (package / folder).is_dir() else package.resolve().parent / folder


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Write a file so that readers see the old content or the new, never a part."""
    partial = path.with_name(f".{path.name[:100]}.{os.urandom(6).hex()}.partial")
    try:
        with partial.open("xb") as stream:
            yield stream
        partial.replace(path)
    finally:
        with suppress(OSError):
            partial.unlink()


def sync_folder(folder: Path) -> None:
    """Make a new name in `folder` survive a power cut, where the system allows it."""
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
