"""Finds the inputs among the paths given, and picks a reader for each."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..rulebook.pack_files import natural_order
from ..support import limits
from ..support.errors import CfrcheckError, first_few, from_os_error
from ..support.files import is_private_key
from .batch import Batch, Reading
from .uls.file_names import ARCHIVE, RECORDS, is_download, is_part

if TYPE_CHECKING:
    from .uls.copies import Copies

_DOCUMENTS, _JSON_LINES = (".yaml", ".yml", ".json"), ".jsonl"
DELIMITED = (".csv", ".tsv", ".tab", ".txt")
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_READABLE = (*_DOCUMENTS, _JSON_LINES, *DELIMITED, *WORKBOOKS, ARCHIVE)
_OUR_REPORT = re.compile(
    rb'(\xef\xbb\xbf)?filing,check,subject,|\{"format": \d+, "(engine|filing)": |\{"\$schema": "[^"]*/sarif-'
)
REPORT_CATEGORY = "cfrcheck report"  # among a workbook's properties
_PROPERTIES, _PROPERTIES_BYTES = "docProps/core.xml", 8_192
_STANDARD_INPUT = Path("-")


class Source(NamedTuple):
    """One input: a file, or the files of one unzipped ULS download. `name` is how reports show it."""

    name: str
    files: tuple[Path, ...]
    named_by: str = ""  # the one file of a download that the user gave
    copies: "Copies | None" = None


def _uls_parts(folder: Path, names: list[str]) -> tuple[Path, ...]:
    return tuple(folder / name for name in names if is_part(name) and not (folder / name).is_dir())


def _first_bytes(path: Path) -> bytes:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(200)
    return b""


def _is_our_workbook(path: Path) -> bool:
    from .archive import open_archive

    with (
        suppress(CfrcheckError, KeyError, OSError),
        open_archive(path, str(path), limits.ARCHIVE_UNZIPPED_BYTES) as archive,
        archive.open(_PROPERTIES) as properties,
    ):
        return f">{REPORT_CATEGORY}<".encode() in properties.read(_PROPERTIES_BYTES)
    return False


def _is_no_filing(path: Path) -> bool:
    """A read-me, a report of ours or a private key, left in a folder of filings."""
    start = _first_bytes(path)
    is_report = _is_our_workbook(path) if start.startswith(b"PK") else bool(_OUR_REPORT.match(start))
    return path.stem.lower() == "readme" or is_report or is_private_key(start)


def _in_folder(folder: Path, skip: Callable[[Path], bool], warn: Callable[[str], None]) -> Iterator[Source]:
    def unlistable(error: OSError) -> None:
        raise from_os_error(error, "list the folder", error.filename)

    passed_over = []
    for parent, folders, names in os.walk(folder, onerror=unlistable):
        here = Path(parent)
        folders[:] = sorted((name for name in folders if name[0] != "." and not skip(here / name)), key=natural_order)
        names = sorted((name for name in names if not name.startswith((".", "~$"))), key=natural_order)
        if parts := _uls_parts(here, names):
            yield Source(parent, parts)
        readable = _READABLE if parts else (*_READABLE, RECORDS)
        for path in (here / name for name in names if not skip(here / name)):
            if path.suffix.lower() in readable and not _is_no_filing(path):
                yield Source(str(path), (path,))
            elif path not in parts:
                passed_over.append(str(path))
    if passed_over:
        warn(f"passed over, as no kind of filing: {first_few(passed_over)}")


def find_sources(paths: list[Path], warn: Callable[[str], None], skipped: tuple[Path, ...] = ()) -> list[Source]:
    """`skipped` are a run's own report, rules and data, which may lie in a folder of filings."""
    own = {os.path.realpath(path) for path in skipped}
    sources: dict[tuple[str, ...], Source] = {}
    for path in dict.fromkeys(paths):
        found = [Source(str(path), (path,))]
        if path == _STANDARD_INPUT:
            from .standard_input import NAME, saved_input

            found = [Source(NAME, (saved_input(),))]
        elif os.path.isdir(path):
            found = list(_in_folder(path, lambda each: os.path.realpath(each) in own, warn))
            if not found:
                raise CfrcheckError(
                    "the folder is empty of filings", f"Filings end in {', '.join(_READABLE)} or .dat.", file=str(path)
                )
        elif is_part(path.name) and os.path.isfile(path):
            found = [Source(str(path.parent), _uls_parts(path.parent, sorted(os.listdir(path.parent))), str(path))]
        if is_private_key(_first_bytes(found[0].files[0])):
            raise CfrcheckError("this is a private key, not a filing", "Leave it out.", file=found[0].name)
        for source in found:
            sources.setdefault(tuple(sorted(map(os.path.realpath, source.files))), source)
    return list(sources.values())


def _is_empty_day(source: Source) -> bool:
    from .uls.downloads import is_empty_day, opened

    with suppress(CfrcheckError, OSError), opened(source.files, source.name) as members:
        return is_empty_day(members)
    return False


def with_latest_copies(sources: Sequence[Source], reading: Reading) -> Sequence[Source]:
    """Leaves out the empty days among ULS downloads, and tells the others which of their filings are outdated."""
    downloads = [source for source in sources if is_download(source.files[0])]
    empty = list(filter(_is_empty_day, downloads)) if len(sources) > 1 else []
    if len(empty) == len(sources):
        return sources  # with nothing else to check, they are errors
    if empty:
        reading.warn(f"empty, as on a day with no activity: {first_few([source.name for source in empty])}")
    copies = {}
    if len(downloads) - len(empty) > 1:
        from .uls.copies import find_copies

        copies = find_copies([(each.name, each.files) for each in downloads if each not in empty], reading)
    kept = (source for source in sources if source not in empty)
    return [each._replace(copies=copies.get((each.name, each.files), each.copies)) for each in kept]


def _batches(source: Source, reading: Reading) -> Iterator[Batch]:
    path, suffix = source.files[0], source.files[0].suffix.lower()
    path.stat()
    if not path.is_file():
        raise CfrcheckError("this is not a regular file", "Save the filing to a file first.", file=source.name)
    if suffix == _JSON_LINES:
        from .documents.text_files import read_json_lines

        yield from read_json_lines(path, source.name, reading)
    elif suffix in _DOCUMENTS:
        from .documents.text_files import read_document

        yield read_document(path, source.name, reading)
    elif suffix in DELIMITED:
        from .tables.delimited import read_delimited

        yield from read_delimited(path, source.name, reading)
    elif suffix in WORKBOOKS:
        from .workbooks.workbook import read_workbook

        yield from read_workbook(path, source.name, reading)
    elif is_download(path):
        from .uls.public_access import read_uls

        yield from read_uls(source.files, source.name, reading, source.copies)
    else:
        raise CfrcheckError(
            "the file's kind is not known from its name", f"Give it one of: {', '.join(_READABLE)}.", file=source.name
        )


def _refuse_other_fcc_file(source: Source, reading: Reading) -> None:
    """One of the FCC's other files may come under any name, and is better told what it is."""
    if not is_download(source.files[0]) and source.files[0].is_file():
        from .uls.downloads import file_member, refuse_other_files

        with suppress(OSError):
            refuse_other_files([file_member(source.files[0])], reading.pack.uls_mapping, source.name)


def read_batches(source: Source, reading: Reading) -> Iterator[Batch]:
    try:
        yield from _batches(source, reading)
    except CfrcheckError as error:
        _refuse_other_fcc_file(source, reading)
        if source.named_by and error.file == source.name:
            error.file = source.named_by
        raise
    except OSError as error:
        raise from_os_error(error, "read it", source.name) from None
