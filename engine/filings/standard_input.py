"""Copies standard input to a temporary file, whose ending says what its content showed it to be."""

import atexit
import re
import shutil
import sys
import tempfile
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import IO

from ..support import limits
from ..support.errors import CfrcheckError, from_os_error
from ..support.files import decode, is_binary, open_text

NAME = "<stdin>"

_OPENING_BYTES = 65_536
_LINES_JUDGED = 40
_SIGNATURES = {b"PK\x03\x04": ".zip", b"PK\x05\x06": ".zip", b"\xd0\xcf\x11\xe0": ".xls"}
_WORKBOOK_PARTS = {"xl/workbook.xml": ".xlsx", "content.xml": ".ods"}
_LIMITS = {
    ".zip": limits.ARCHIVE_BYTES,
    ".xls": limits.WORKBOOK_BYTES,
    ".csv": limits.TABLE_BYTES,
    ".jsonl": limits.TABLE_BYTES,
    ".json": limits.DOCUMENT_BYTES,
    ".yaml": limits.DOCUMENT_BYTES,
}
_JSON = re.compile(r'[\s\[]*\{\s*["}]')
_YAML_LINE = re.compile(r"---|[{\[\]}]|-(\s|$)|[^,;\t|:]+:(\s|$)")
_PIPE_REMEDY = "Pipe a filing or table in, as in `cfrcheck check - < filing.yaml`, or name a file."


def _kind_of(opening: bytes) -> str:
    if ending := _SIGNATURES.get(opening[:4]):
        return ending
    text = decode(opening)
    if not text.strip() and len(opening) < _OPENING_BYTES:
        raise CfrcheckError("standard input is empty", _PIPE_REMEDY, file=NAME)
    if is_binary(text):
        raise CfrcheckError("standard input is not text, a workbook or a zip", "Unpack or convert it first.", file=NAME)
    if _JSON.match(text):
        return _json_kind(text.split("\n"))
    # A table's title may look like YAML, and a YAML file may have a faulty line, so most lines decide.
    lines = [line for line in text.splitlines() if line.strip() and not line.lstrip().startswith("#")]
    votes = [bool(_YAML_LINE.match(line.lstrip())) for line in lines[:_LINES_JUDGED] if not _is_continued(line)]
    return ".yaml" if 2 * sum(votes) >= len(votes) else ".csv"


def _json_kind(lines: Iterable[str]) -> str:
    first, second, *_ = [*islice(filter(None, map(str.strip, lines)), 2), "", ""]
    return ".jsonl" if second.startswith(("{", "[")) and not first.endswith(("[", ",", ":")) else ".json"


def _is_continued(line: str) -> bool:
    """Indented text that may be the rest of a YAML value, and so tells nothing."""
    return line.startswith(" ") and not _YAML_LINE.match(line.lstrip()) and not re.search(r"[,;\t|]\S", line)


def _exact_kind(path: Path, kind: str) -> str:
    """A workbook is a zip too, and the first line of JSON Lines may be long, so these need the whole copy."""
    if kind == ".zip":
        with suppress(zipfile.BadZipFile, UnicodeDecodeError, NotImplementedError), zipfile.ZipFile(path) as archive:
            return next((ending for part, ending in _WORKBOOK_PARTS.items() if part in archive.namelist()), kind)
    if kind == ".json":
        with open_text(path) as stream:
            return _json_kind(stream)
    return kind


def _copy(block: bytes, stream: IO[bytes], path: Path, limit: int) -> None:
    with path.open("wb") as copy:
        while block:
            if copy.tell() + len(block) > limit:
                cause = f"standard input is over the limit of {limit // limits.MIB:,} MiB"
                raise CfrcheckError(cause, "Split it into smaller files.", file=NAME)
            copy.write(block)
            block = stream.read(limits.MIB)


def saved_input() -> Path:
    """The copy lasts until the program ends, since a run reads its inputs again for their digests."""
    if sys.stdin is None or sys.stdin.isatty():
        raise CfrcheckError(f"standard input is {'a terminal' if sys.stdin else 'closed'}", _PIPE_REMEDY, file=NAME)
    try:
        opening = sys.stdin.buffer.read(_OPENING_BYTES)
        kind = _kind_of(opening)
        path = Path(tempfile.mkdtemp(prefix="cfrcheck-"), "stdin")
        atexit.register(shutil.rmtree, path.parent, ignore_errors=True)
        _copy(opening, sys.stdin.buffer, path, _LIMITS[kind])
        return path.rename(path.with_suffix(_exact_kind(path, kind)))
    except OSError as error:
        raise from_os_error(error, "copy standard input to a temporary file", NAME) from None
