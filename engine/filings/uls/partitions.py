"""Holds a download's records by partition until each is wanted: in memory, and past a limit in a temporary file."""

import errno
import io
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import IO, Self

import polars as pl

from ...support.errors import CfrcheckError

PARTITION = "#partition"  # the column that says where each record goes
CELLS_IN_MEMORY = 16_000_000  # each takes about 16 bytes
RECORDS_AT_ONCE = 1_000_000


class Partitions:
    """The temporary file has no name, so the system frees it however the process ends."""

    def __init__(self, download: str) -> None:
        self._download = download
        self._unsorted: dict[str, list[pl.DataFrame]] = defaultdict(list)  # by record type
        self._cells_held = 0
        self._file: IO[bytes] | None = None
        # By partition: a record type, with its records or their place in the file.
        self._pieces: dict[int, list[tuple[str, pl.DataFrame | slice]]] = defaultdict(list)
        self._sizes: dict[int, int] = defaultdict(int)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with suppress(OSError):  # what could not be written is no longer wanted
            if self._file:
                self._file.close()

    def add(self, kind: str, records: pl.DataFrame) -> None:
        self._unsorted[kind].append(records)
        self._cells_held += records.height * records.width
        if self._cells_held > CELLS_IN_MEMORY:
            self._sort(to_file=True)

    def _sort(self, *, to_file: bool) -> None:
        for kind in list(self._unsorted):
            records = pl.concat(self._unsorted.pop(kind), how="diagonal")
            for (number,), piece in records.partition_by(PARTITION, as_dict=True, include_key=False).items():
                self._pieces[number].append((kind, self._written(piece) if to_file else piece))
                self._sizes[number] += piece.height
        self._cells_held = 0

    def _written(self, piece: pl.DataFrame) -> slice:
        packed = io.BytesIO()
        piece.write_ipc(packed, compression="lz4")
        try:
            self._file = self._file or tempfile.TemporaryFile(prefix="cfrcheck-")  # noqa: SIM115
            start = self._file.tell()
            self._file.write(packed.getbuffer())
            self._file.flush()
        except OSError as error:
            raise self._refusal(error) from None
        return slice(start, self._file.tell())

    def _refusal(self, error: OSError) -> CfrcheckError:
        is_full = error.errno in (errno.ENOSPC, errno.EDQUOT)
        fault = "the disk is full" if is_full else f"it cannot be written: {error.strerror or error}"
        needed = f" in {tempfile.tempdir}" if tempfile.tempdir else ""
        cause = f"a download this large needs a temporary file{needed}, and {fault}"
        remedy = "Set TMPDIR to a folder with room for half of what the download unzips to, or free that much."
        return CfrcheckError(cause, remedy, file=self._download)

    def _read(self, piece: pl.DataFrame | slice) -> pl.DataFrame:
        if isinstance(piece, pl.DataFrame):
            return piece
        assert self._file
        self._file.seek(piece.start)
        return pl.read_ipc(self._file.read(piece.stop - piece.start))

    def _runs(self) -> Iterator[list[int]]:
        """Neighboring partitions that together are small enough, since licenses differ greatly in size."""
        run, size = list[int](), 0
        for number in sorted(self._sizes):
            if run and size + self._sizes[number] > RECORDS_AT_ONCE:
                yield run
                run, size = [], 0
            run.append(number)
            size += self._sizes[number]
        if run:
            yield run

    def in_order(self) -> Iterator[dict[str, pl.DataFrame]]:
        """A few partitions at a time, by record type. Within a partition, records keep their order."""
        self._sort(to_file=self._file is not None)
        for run in self._runs():
            by_kind: dict[str, list[pl.DataFrame]] = defaultdict(list)
            for kind, piece in chain.from_iterable(map(self._pieces.pop, run)):
                by_kind[kind].append(self._read(piece))
            yield {kind: pl.concat(pieces, how="diagonal", rechunk=True) for kind, pieces in by_kind.items()}
