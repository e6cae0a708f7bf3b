"""Downloads USGS 3DEP 1 arc-second tiles into the user's cache."""

import os
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import pooch
import requests

from ...support.errors import CfrcheckError, from_os_error
from .download_faults import CHECK_URL, ELSEWHERE, ONE_TILE, PASSING, request_fault
from .rasters import Raster
from .tiles import Tile

USGS = "https://prd-tnm.s3.amazonaws.com/StagedProducts/Elevation/1/TIFF/current"
ATTEMPTS = 3
FIRST_PAUSE_SECONDS = 0.5
_TIMEOUT_SECONDS = 30
_EDGE_DEGREES = 0.01  # how far short of its cell's edge a tile may stop


def tile_name(south: int, west: int) -> str:
    """3DEP names a tile by its north-west corner."""
    north = south + 1
    return f"{'n' if north >= 0 else 's'}{abs(north):02}{'w' if west < 0 else 'e'}{abs(west):03}"


class _Progress:
    """The part of tqdm's interface that pooch calls."""

    def __init__(self, report: Callable[[float], None]) -> None:
        self.report = report
        self.total = self.done = 0

    def update(self, count: int) -> None:
        self.done += count
        self.report(min(self.done / self.total, 0.999) if self.total else 0)

    def reset(self) -> None:
        self.done = 0

    def close(self) -> None:
        self.report(1)


def _check_tile(path: Path, south: int, west: int) -> None:
    try:
        raster = Raster(Tile(path))
        raster.scaling.in_meters(raster.read_block(0, 0)[0])
    except CfrcheckError:
        raise CfrcheckError(
            "what arrived is not an elevation file",
            f"A proxy or sign-in page may have answered. {CHECK_URL}, {ELSEWHERE}",
            code=PASSING,
        ) from None
    bottom, top, left, right = raster.placement.box
    if max(bottom - south, south + 1 - top, left - west, west + 1 - right) > _EDGE_DEGREES:
        raise CfrcheckError(
            f"what arrived covers latitude {bottom:.2f} to {top:.2f} and longitude {left:.2f} to {right:.2f}, "
            f"not {south} to {south + 1} and {west} to {west + 1}",
            f"A mirror must name each tile by its north-west corner. {CHECK_URL}, {ELSEWHERE}",
            code=ONE_TILE,
        )


def _attempt(url: str, target: Path, cell: tuple[int, int], report: Callable[[float], None]) -> None:
    """The file takes its place only when it is whole, opens as terrain and covers its cell."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".", dir=target.parent) as folder:
        partial = Path(folder, target.name)
        downloader = pooch.HTTPDownloader(progressbar=_Progress(report), chunk_size=1 << 16, timeout=_TIMEOUT_SECONDS)
        with partial.open("w+b") as stream:
            try:
                downloader(url, stream, None)
            except (requests.RequestException, ValueError) as error:
                raise request_fault(error, tile_name(*cell)) from None
            os.fsync(stream.fileno())
        _check_tile(partial, *cell)
        partial.replace(target)


def fetch_tile(
    cell: tuple[int, int], folder: Path, base_url: str, progress: Callable[[str, float], None]
) -> tuple[Path, bool]:
    """The file for the cell with this south-west corner, and whether it had to be downloaded."""
    name = tile_name(*cell)
    target = folder / f"USGS_1_{name}.tif"
    with suppress(CfrcheckError):  # one that is absent, damaged or of another place is downloaded
        _check_tile(target, *cell)
        return target, False
    url = f"{base_url.rstrip('/')}/{name}/{target.name}"
    tries = 0
    while True:
        time.sleep(FIRST_PAUSE_SECONDS * tries**2)
        tries += 1
        try:
            _attempt(url, target, cell, lambda share: progress(target.name, share))
            return target, True
        except CfrcheckError as error:
            if error.code != PASSING or tries == ATTEMPTS:
                after = f" after {tries} tries" if tries > 1 else ""
                raise CfrcheckError(
                    f"cannot download {url}{after}: {error.cause}", error.remedy, code=error.code
                ) from None
        except OSError as error:
            if "CA certificate bundle" in str(error):
                raise CfrcheckError("the file of TLS certificates is missing", "Check $REQUESTS_CA_BUNDLE.") from None
            raise from_os_error(error, "store the tile", folder) from None
