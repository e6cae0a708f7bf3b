"""Tells the files of a ULS download by their names, which must be done before any pack is at hand."""

import re
from pathlib import PurePath

ARCHIVE, RECORDS, COUNTS = ".zip", ".dat", "counts"
_PART = re.compile(rf"\w\w\{RECORDS}|{COUNTS}", re.IGNORECASE)


def is_part(name: str) -> bool:
    """One file of an unzipped download: a record type's, or its counts."""
    return bool(_PART.fullmatch(name))


def is_download(path: PurePath) -> bool:
    return path.suffix.lower() in (ARCHIVE, RECORDS) or is_part(path.name)
