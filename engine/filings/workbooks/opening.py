"""Opens a workbook with the reader that its content calls for, whatever its name."""

from collections.abc import Iterator
from pathlib import Path

from ...support import limits
from ...support.errors import CfrcheckError
from ...values.scalar import name_key
from ..archive import open_archive
from ..batch import Reading
from .sheet import Sheet, unreadable


def _sheets(path: Path, file: str, reading: Reading) -> Iterator[Sheet]:
    def wanted(name: str) -> bool:
        return name_key(name) not in reading.ignored

    with path.open("rb") as stream:
        is_zip = stream.read(2) == b"PK"  # not by its end, since an .xls may hold a zipped theme
    if not is_zip:
        from .xls import has_empty_result, read_xls

        if has_empty_result(content := path.read_bytes()):
            reading.warn(f"{file}: a formula has no result, and reads as a blank. Save it as .xlsx to be told where.")
        yield from read_xls(content, wanted)
        return
    with open_archive(path, file, limits.WORKBOOK_UNZIPPED_BYTES) as archive:
        if "content.xml" in archive.namelist():
            from .ods import read_ods

            yield from read_ods(archive, wanted)
        else:
            from .xlsx import read_xlsx

            yield from read_xlsx(path, archive, wanted)


def read_sheets(path: Path, file: str, reading: Reading) -> Iterator[Sheet]:
    limits.check_size(path.stat().st_size, limits.WORKBOOK_BYTES, "the workbook", file)
    try:
        yield from _sheets(path, file, reading)
    except CfrcheckError as error:
        raise error.at(file) from None
    except (KeyboardInterrupt, GeneratorExit, PermissionError):
        raise
    except BaseException as error:  # a fault inside the Rust reader arrives as a bare BaseException
        raise unreadable(f"it is damaged, locked or of another kind ({error})").at(file) from None
