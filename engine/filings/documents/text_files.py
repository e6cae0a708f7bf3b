"""Reads a YAML, JSON or JSON Lines file of filings."""

from pathlib import Path
from typing import Any

from ...support import limits
from ...support.errors import CfrcheckError
from ...support.files import decode
from ...support.yaml_json import Mapping, parse_json, parse_yaml, refuse_repeats
from ..batch import Batch, Reading
from .mappings import read_filings


def _json_lines(text: str, file: str) -> list[Any]:
    """A line that is not JSON stands in the list as its error, so that it spares the others."""
    documents: list[Any] = []
    for number, line in enumerate(text.split("\n"), 1):
        try:
            documents += parse_json(line, file, number)
        except CfrcheckError as error:
            documents.append(error)
    return documents


def read_document(path: Path, file: str, reading: Reading) -> Batch:
    limits.check_size(path.stat().st_size, limits.DOCUMENT_BYTES, "the file", file)
    text, suffix = decode(path.read_bytes()), path.suffix.lower()
    documents = (
        _json_lines(text, file) if suffix == ".jsonl" else (parse_json if suffix == ".json" else parse_yaml)(text, file)
    )
    if documents and all(isinstance(document, CfrcheckError) for document in documents):
        raise documents[0]
    filings = [filing for document in documents for filing in (document if isinstance(document, list) else [document])]
    if not any(filings):
        raise CfrcheckError("the file is empty: it holds no filing", "`cfrcheck new` prints a template.", file=file)
    if not any(isinstance(filing, Mapping) for filing in filings):
        raise CfrcheckError(
            "the file holds no filing, only plain values",
            "Write `name: value` lines, as `cfrcheck new` does.",
            file=file,
        )
    if len(filings) == 1:
        refuse_repeats(filings[0], file)
    return read_filings(filings, file, reading)
