"""Reads a YAML, JSON or JSON Lines file of filings."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any

from ...support import limits
from ...support.errors import CfrcheckError
from ...support.files import decode, text_stream
from ...support.yaml_json import JsonParser, Mapping, parse_json, parse_yaml, refuse_repeats
from ..batch import Batch, Reading
from .mappings import FORMAT, read_filings, refuse_other_format

BLOCK_CHARACTERS, BLOCK_FILINGS = 12 << 20, 25_000
_FORMAT_NOT_OURS = re.compile(rf'"format"(?!: ?{FORMAT}[,}}])')
_ESCAPED_LETTER = re.compile(r"\\u00[67]")


def _may_state_other_format(line: str) -> bool:
    return bool(_FORMAT_NOT_OURS.search(line) or _ESCAPED_LETTER.search(line))


def _filings(documents: Iterable[Any]) -> Iterator[Any]:
    return chain.from_iterable(each if isinstance(each, list) else [each] for each in documents)


def _refuse_unless_filings(documents: Iterable[Any], file: str) -> None:
    """Reads no further than it must, which is seldom past the second document."""
    first, all_failed, any_filled, count = None, True, False, 0
    mapping: Mapping | None = None
    for document in documents:
        first = first or document
        all_failed &= isinstance(document, CfrcheckError)
        for filing in _filings([document]):
            count += 1
            any_filled |= bool(filing)
            if isinstance(filing, Mapping):
                mapping = filing
            if count > 1 and any_filled and mapping is not None:
                return
    if first and all_failed:
        raise first
    if not any_filled:
        raise CfrcheckError("the file is empty: it holds no filing", "`cfrcheck new` prints a template.", file=file)
    if mapping is None:
        remedy = "Write `name: value` lines, as `cfrcheck new` does."
        raise CfrcheckError("the file holds no filing, only plain values", remedy, file=file)
    refuse_repeats(mapping, file)  # a lone filing has no others to spare


def read_document(path: Path, file: str, reading: Reading) -> Batch:
    limits.check_size(path.stat().st_size, limits.DOCUMENT_BYTES, "the file", file)
    parse = parse_json if path.suffix.lower() == ".json" else parse_yaml
    documents = parse(decode(path.read_bytes()), file)
    _refuse_unless_filings(documents, file)
    return read_filings(_filings(documents), file, reading)


class _JsonLines:
    """One pass over a file."""

    def __init__(self, path: Path, file: str) -> None:
        self.path = path
        self.file = file
        self.characters_read = 0

    def _lines(self) -> Iterator[str]:
        with self.path.open("rb") as raw, text_stream(raw, newline="\n") as stream:
            yield from iter(partial(stream.readline, limits.DOCUMENT_BYTES + 1), "")

    def documents(self, is_wanted: Callable[[str], bool] = bool) -> Iterator[Any]:
        """A line that is not JSON comes as its error, so that it spares the others."""
        parser = JsonParser(self.file)
        for number, line in enumerate(self._lines(), 1):
            if len(line) > limits.DOCUMENT_BYTES:
                cause = f"the line is over the limit of {limits.DOCUMENT_BYTES // limits.MIB} MiB"
                raise CfrcheckError(cause, "Write one filing to a line.", file=self.file, line=number)
            self.characters_read += len(line)
            try:
                yield from parser.parse(line.removesuffix("\n"), number) if is_wanted(line) else ()
            except CfrcheckError as error:
                yield error

    def next_block(self, filings: Iterator[Any]) -> Iterator[Any]:
        end = self.characters_read + BLOCK_CHARACTERS
        for filing in islice(filings, BLOCK_FILINGS):
            yield filing
            if self.characters_read >= end:
                return


def read_json_lines(path: Path, file: str, reading: Reading) -> Iterator[Batch]:
    """Whatever refuses the whole file is found before the first batch is given."""
    size = path.stat().st_size
    limits.check_size(size, limits.TABLE_BYTES, "the file", file)
    _refuse_unless_filings(_JsonLines(path, file).documents(), file)
    for filing in _filings(_JsonLines(path, file).documents(_may_state_other_format)):
        if isinstance(filing, Mapping):
            refuse_other_format(filing, file)
    source = _JsonLines(path, file)
    filings, done = _filings(source.documents()), 0
    while (batch := read_filings(source.next_block(filings), file, reading, done + 1)).ids:
        done += len(batch.ids)
        yield batch
        if size > BLOCK_CHARACTERS:
            reading.progress(file, min(source.characters_read / size, 0.99))
    if size > BLOCK_CHARACTERS:
        reading.progress(file, 1)
