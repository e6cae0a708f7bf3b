"""Downloads USGS 3DEP 1 arc-second tiles into the user's cache."""

import os
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from http import HTTPStatus
from pathlib import Path

import pooch
import requests

from ...support.errors import CfrcheckError, from_os_error
from ...support.network import TRY_LATER, TransientError, connection_fault, is_transient
from .rasters import Raster
from .tiles import Tile

USGS = "https://prd-tnm.s3.amazonaws.com/StagedProducts/Elevation/1/TIFF/current"
ATTEMPTS = 3
FIRST_PAUSE_SECONDS = 0.5
_TIMEOUT_SECONDS = 30
_EDGE_DEGREES = 0.01  # how far short of its cell's edge a tile may stop
ONE_TILE = "no-tile"  # the code of an error after which the other tiles are still worth asking for
_CHECK_URL = "Check --url or $CFRCHECK_TERRAIN_URL."
_ELSEWHERE = "You can also get the data elsewhere and name it with --terrain."
_COVERAGE = (
    "3DEP's 1″ tiles cover the contiguous US, Hawaii, the territories, Canada and Mexico, but only parts of Alaska "
    "and no open sea."
)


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
        remedy = f"A proxy or sign-in page may have answered. {_CHECK_URL}"
        raise TransientError("what arrived is not an elevation file", remedy) from None
    bottom, top, left, right = raster.placement.box
    if max(bottom - south, south + 1 - top, left - west, west + 1 - right) > _EDGE_DEGREES:
        raise CfrcheckError(
            f"what arrived covers latitude {bottom:.2f} to {top:.2f} and longitude {left:.2f} to {right:.2f}, "
            f"not {south} to {south + 1} and {west} to {west + 1}",
            f"A mirror must name each tile by its north-west corner. {_CHECK_URL}",
            code=ONE_TILE,
        )


def _status_fault(status: int, name: str) -> CfrcheckError:
    if status == HTTPStatus.NOT_FOUND:
        return CfrcheckError(f"the server has no tile {name} (HTTP {status})", _COVERAGE, code=ONE_TILE)
    if status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
        remedy = f"A firewall may block it, and some mirrors answer so for a tile they lack. {_CHECK_URL}"
        return CfrcheckError(f"access was refused (HTTP {status})", remedy, code=ONE_TILE)
    cause = f"the server answered HTTP {status}"
    return TransientError(cause, TRY_LATER) if is_transient(status) else CfrcheckError(cause, _CHECK_URL)


def _attempt(url: str, target: Path, cell: tuple[int, int], report: Callable[[float], None]) -> None:
    """The file takes its place only when it is whole, opens as terrain and covers its cell."""
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".", dir=target.parent) as folder:
        partial = Path(folder, target.name)
        downloader = pooch.HTTPDownloader(progressbar=_Progress(report), chunk_size=1 << 16, timeout=_TIMEOUT_SECONDS)
        with partial.open("w+b") as stream:
            try:
                downloader(url, stream, None)
            except requests.HTTPError as error:
                raise _status_fault(error.response.status_code, tile_name(*cell)) from None
            except (OSError, ValueError) as error:
                raise connection_fault(error, _CHECK_URL) or error from None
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
            if not isinstance(error, TransientError) or tries == ATTEMPTS:
                after = f" after {tries} tries" if tries > 1 else ""
                cause = f"cannot download {url}{after}: {error.cause}"
                raise CfrcheckError(cause, f"{error.remedy} {_ELSEWHERE}", code=error.code) from None
        except OSError as error:
            raise from_os_error(error, "store the tile", folder) from None
