"""Saves a request's files in a folder of its own, under names that lead nowhere else."""

import os
import re
import shutil
import tempfile
import zipfile
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import suppress
from itertools import accumulate
from pathlib import Path
from typing import BinaryIO

from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header
from starlette.requests import Request

from ..filings.uls.file_names import is_part
from ..support.errors import quoted
from ..support.files import decode
from . import bounds
from .refusals import RefusalError
from .submission import FILE_OPTIONS, Upload
from .work import admit, service, visit

# A body that is not a form is saved as `request` with one of these endings.
BODY_ENDINGS = {
    "application/json": ".json",
    "application/jsonl": ".jsonl",
    "application/x-ndjson": ".jsonl",
    "application/yaml": ".yaml",
    "text/csv": ".csv",
}
_NAME_BYTES = 200
_NOT_IN_A_NAME = re.compile(r"[\x00-\x1f\x7f" + r':*?"<>|' * (os.name == "nt") + "]")
_FORM_REMEDY = "Send it again as multipart/form-data, as `curl -F file=@filing.yaml` does."


def safe_name(given: str) -> str:
    """The last part of a client's file name. `-` would mean standard input."""
    name = _NOT_IN_A_NAME.sub("_", re.split(r"[/\\]", given)[-1])
    name = name.encode(errors="replace")[-_NAME_BYTES:].decode(errors="ignore")
    return "unnamed" if name in ("", ".", "..", "-") else name


def _new_file(upload: Upload, part: str, given_name: str, tried: Counter[tuple[str, str]]) -> BinaryIO:
    """A second file of one name goes in a folder, as do `against`'s .dat files, which would join those checked."""
    name = safe_name(given_name)
    folder = part if part in FILE_OPTIONS and is_part(name) else ""
    while True:
        tried[folder, name] += 1
        number = tried[folder, name]
        path = Path(f"{folder}{number if number > 1 else ''}", name)
        with suppress(FileExistsError, IsADirectoryError, NotADirectoryError):
            (upload.folder / path).parent.mkdir(exist_ok=True)
            stream = (upload.folder / path).open("xb")
            upload.files.append((part, path))
            return stream


class _Form:
    """Writes each file to disk as the parser meets it. Starlette's reader would keep a second copy."""

    def __init__(self, upload: Upload, boundary: bytes) -> None:
        self.upload = upload
        self.parts = 0
        self.names_tried: Counter[tuple[str, str]] = Counter()
        self.is_whole = False
        self.header, self.disposition, self.value = bytearray(), b"", bytearray()
        self.part = ""
        self.file_name: str | None = None
        self.file: BinaryIO | None = None
        self.parser = MultipartParser(
            boundary,
            {
                "on_header_field": self._header_data,
                "on_header_value": self._value_data,
                "on_header_end": self._end_header,
                "on_headers_finished": self._begin_part,
                "on_part_data": self._part_data,
                "on_part_end": self._end_part,
                "on_end": self._end,
            },
        )

    def _keep(self, kept: bytearray, data: bytes) -> None:
        kept += data
        if len(kept) > bounds.FIELD_BYTES:
            cause = f"a field of the form is over the limit of {bounds.FIELD_BYTES // 1024} KiB"
            raise RefusalError(cause, "Send a file as a part with a file name.", 413)

    def _header_data(self, data: bytes, start: int, end: int) -> None:
        self._keep(self.header, data[start:end])

    def _value_data(self, data: bytes, start: int, end: int) -> None:
        self._keep(self.value, data[start:end])

    def _end_header(self) -> None:
        if self.header.lower() == b"content-disposition":
            self.disposition = bytes(self.value)
        self.header, self.value = bytearray(), bytearray()

    def _begin_part(self) -> None:
        self.parts += 1
        if self.parts > bounds.UPLOAD_PARTS:
            cause = f"the form is over the limit of {bounds.UPLOAD_PARTS:,} parts"
            raise RefusalError(cause, "Send fewer files at a time.", 413)
        _, options = parse_options_header(self.disposition)
        self.disposition = b""
        self.part = decode(options.get(b"name", b""))
        self.file_name = decode(options[b"filename"]) if b"filename" in options else None
        if self.file_name:
            self.file = _new_file(self.upload, self.part, self.file_name, self.names_tried)

    def _part_data(self, data: bytes, start: int, end: int) -> None:
        if self.file_name is None:
            self._keep(self.value, data[start:end])
        elif end > start:  # a browser sends a part with no file name and no data where no file was chosen
            self.file = self.file or _new_file(self.upload, self.part, self.file_name, self.names_tried)
            self.file.write(data[start:end])

    def _end_part(self) -> None:
        if self.file_name is None:
            self.upload.fields.append((self.part, decode(bytes(self.value))))
        self.close()

    def _end(self) -> None:
        self.is_whole = True

    def close(self) -> None:
        if self.file:
            self.file.close()
        self.file, self.value = None, bytearray()


async def _save_form(request: Request, upload: Upload, boundary: bytes) -> None:
    try:
        form = _Form(upload, boundary)
        try:
            async for chunk in _chunks(request):
                form.parser.write(chunk)
        finally:
            form.close()
    except FormParserError:
        raise RefusalError("the form cannot be read", _FORM_REMEDY) from None
    if not form.is_whole:
        raise RefusalError("the form ends before its last boundary", _FORM_REMEDY)


async def _chunks(request: Request) -> AsyncIterator[bytes]:
    size = 0
    async for chunk in request.stream():
        size += len(chunk)
        admit(request, large=size > bounds.LARGE_BYTES)
        yield chunk


def _unzipped_size(path: Path) -> int:
    """A file that is no sound zip is left to its reader."""
    with suppress(Exception), zipfile.ZipFile(path) as archive:
        return sum(member.file_size for member in archive.infolist())
    return path.stat().st_size


def _delete(folder: Path) -> None:
    """Under a new name, a worker that is still running cannot add its report to the folder."""
    with suppress(OSError):
        folder = folder.rename(folder.with_suffix(".deleted"))
    shutil.rmtree(folder, ignore_errors=True)


async def receive(request: Request) -> Upload:
    """Saves the body: the files of a multipart form, or else the whole body as one file, such as `request.json`.

    It refuses with a 503 before reading when the server is busy. The files are deleted when the answer has been
    sent, streamed or not, and on any error, so a route has nothing to close.
    """
    kind, options = parse_options_header(request.headers.get("content-type"))
    media_type = kind.decode("latin-1").lower()
    if media_type != "multipart/form-data" and media_type not in BODY_ENDINGS:
        cause = f"the Content-Type cannot be {quoted(media_type)}" if media_type else "the request has no Content-Type"
        raise RefusalError(cause, "Send a filing as application/json, or files as multipart/form-data.", 415)
    admit(request, large=int(request.headers.get("content-length", 0)) > bounds.LARGE_BYTES)
    held = visit(request)
    root = Path(tempfile.mkdtemp(dir=service(request).scratch))
    held.cleanup.callback(_delete, root)
    upload = Upload(root / "files", root / "report", [], request.query_params.multi_items())
    upload.folder.mkdir()
    held.folder = upload.folder
    if ending := BODY_ENDINGS.get(media_type):
        with _new_file(upload, "body", f"request{ending}", Counter()) as file:
            async for chunk in _chunks(request):
                file.write(chunk)
    else:
        await _save_form(request, upload, options.get(b"boundary", b""))
    sizes = accumulate(_unzipped_size(upload.folder / path) for _, path in upload.files)
    admit(request, large=held.is_large or any(size > bounds.LARGE_BYTES for size in sizes))
    return upload
