"""Finds the inputs among the paths given, and picks a reader for each."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..rulebook.pack_files import natural_order
from ..support.errors import CfrcheckError, from_os_error
from .batch import Batch, Reading

_DOCUMENTS = (".yaml", ".yml", ".json", ".jsonl")
_DELIMITED = (".csv", ".tsv", ".tab", ".txt")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_ULS_RECORDS, _ULS_ARCHIVE = ".dat", ".zip"
_READABLE = (*_DOCUMENTS, *_DELIMITED, *_WORKBOOKS, _ULS_ARCHIVE)
_OUR_REPORT = re.compile(rb'(\xef\xbb\xbf)?filing,check,subject,|\{"format": \d+, "(engine|filing)": ')
_ULS_COMPANIONS = ("counts",)


class Source(NamedTuple):
    """One input: a file, or the .dat files of one ULS download. `name` is how reports show it."""

    name: str
    files: tuple[Path, ...]


def _uls_records(folder: Path, names: list[str]) -> tuple[Path, ...]:
    return tuple(folder / name for name in names if name.lower().endswith(_ULS_RECORDS))


def _is_no_filing(path: Path) -> bool:
    """A read-me, or a report of ours, left in a folder of filings."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return path.stem.lower() == "readme" or bool(_OUR_REPORT.match(stream.read(80)))
    return False


def _in_folder(folder: Path, skip: Callable[[Path], bool], warn: Callable[[str], None]) -> Iterator[Source]:
    def unlistable(error: OSError) -> None:
        raise from_os_error(error, "list the folder", error.filename)

    passed_over = []
    for parent, folders, names in os.walk(folder, onerror=unlistable):
        here = Path(parent)
        folders[:] = sorted((name for name in folders if name[0] != "." and not skip(here / name)), key=natural_order)
        names = sorted((name for name in names if not name.startswith((".", "~$"))), key=natural_order)
        if records := _uls_records(here, names):
            yield Source(parent, records)
        for path in (here / name for name in names if not skip(here / name)):
            if path.suffix.lower() in _READABLE and not _is_no_filing(path):
                yield Source(str(path), (path,))
            elif path not in records and path.name.lower() not in _ULS_COMPANIONS:
                passed_over.append(str(path))
    if passed_over:
        more = f" and {len(passed_over) - 3:,} more" if len(passed_over) > 3 else ""
        warn(f"passed over, as no kind of filing: {', '.join(passed_over[:3])}{more}")


def find_sources(paths: list[Path], warn: Callable[[str], None], skipped: tuple[Path, ...] = ()) -> list[Source]:
    """`skipped` are a run's own report, rules and data, which may lie in a folder of filings."""
    own = {os.path.realpath(path) for path in skipped}
    sources: dict[tuple[str, ...], Source] = {}
    for path in paths:
        found = [Source(str(path), (path,))]
        if os.path.isdir(path):
            found = list(_in_folder(path, lambda each: os.path.realpath(each) in own, warn))
            if not found:
                raise CfrcheckError(
                    "the folder is empty of filings", f"Filings end in {', '.join(_READABLE)} or .dat.", file=str(path)
                )
        elif path.suffix.lower() == _ULS_RECORDS and os.path.isfile(path):
            found = [Source(str(path.parent), _uls_records(path.parent, sorted(os.listdir(path.parent))))]
        for source in found:
            sources.setdefault(tuple(sorted(map(os.path.realpath, source.files))), source)
    return list(sources.values())


def _batches(source: Source, reading: Reading) -> Iterator[Batch]:
    path, suffix = source.files[0], source.files[0].suffix.lower()
    path.stat()
    if not path.is_file():
        raise CfrcheckError("this is not a regular file", "Save the filing to a file first.", file=source.name)
    if suffix in _DOCUMENTS:
        from .documents.text_files import read_document

        yield read_document(path, source.name, reading)
    elif suffix in _DELIMITED:
        from .tables.delimited import read_delimited

        yield from read_delimited(path, source.name, reading)
    elif suffix in _WORKBOOKS:
        from .tables.workbook import read_workbook

        yield from read_workbook(path, source.name, reading)
    elif suffix in (_ULS_RECORDS, _ULS_ARCHIVE):
        from .uls.public_access import read_uls

        yield from read_uls(source.files, source.name, reading)
    else:
        raise CfrcheckError(
            "the file's kind is not known from its name", f"Give it one of: {', '.join(_READABLE)}.", file=source.name
        )


def read_batches(source: Source, reading: Reading) -> Iterator[Batch]:
    try:
        yield from _batches(source, reading)
    except OSError as error:
        raise from_os_error(error, "read it", source.name) from None
