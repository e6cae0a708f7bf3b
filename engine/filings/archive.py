"""Opens zip files within the stated limits."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..support import limits
from ..support.errors import CfrcheckError

_RATIO_MATTERS_FROM = 64 * limits.MIB


@contextmanager
def open_archive(path: Path, file: str, unzipped_limit: int) -> Iterator[zipfile.ZipFile]:
    """zipfile never yields more than a member's declared size, so checking those is enough."""
    limits.check_size(path.stat().st_size, limits.ARCHIVE_BYTES, "the archive", file)
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
            if len(members) > limits.ARCHIVE_MEMBERS:
                raise CfrcheckError(
                    f"the archive has more than the limit of {limits.ARCHIVE_MEMBERS:,} members",
                    "Unzip it and name the files to check.",
                    file=file,
                )
            unzipped = sum(member.file_size for member in members)
            limits.check_size(unzipped, unzipped_limit, "the unzipped content", file)
            if unzipped > max(_RATIO_MATTERS_FROM, limits.COMPRESSION_RATIO * path.stat().st_size):
                raise CfrcheckError(
                    f"the archive unzips to over the limit of {limits.COMPRESSION_RATIO} times its size",
                    "No real table compresses so well. Check where it came from.",
                    file=file,
                )
            if any(member.flag_bits & 1 for member in members):
                raise CfrcheckError("the archive is encrypted", "Save it without a password.", file=file)
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeDecodeError) as error:
        raise CfrcheckError(f"the archive is damaged: {error}", "Download or save it again.", file=file) from None
