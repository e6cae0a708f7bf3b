"""Downloads USGS 3DEP 1 arc-second tiles into the user's cache. Nothing else in cfrcheck uses the network."""

import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import pooch
import requests

from ...support.errors import CfrcheckError, from_os_error
from .rasters import Raster
from .tiles import Tile

USGS = "https://prd-tnm.s3.amazonaws.com/StagedProducts/Elevation/1/TIFF/current"
ATTEMPTS = 3
FIRST_PAUSE_SECONDS = 0.5
_TIMEOUT_SECONDS = 30
_NO_SUCH_TILE = (403, 404)  # S3 answers 403 for a missing file when listing is off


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


def _attempt(url: str, target: Path, report: Callable[[float], None]) -> None:
    """The file takes its place only when it is whole and opens as terrain."""
    with tempfile.TemporaryDirectory(prefix=".", dir=target.parent) as folder:
        partial = Path(folder, target.name)
        downloader = pooch.HTTPDownloader(progressbar=_Progress(report), chunk_size=1 << 16, timeout=_TIMEOUT_SECONDS)
        with partial.open("w+b") as stream:
            downloader(url, stream, None)
            os.fsync(stream.fileno())
        Raster(Tile(partial)).read_block(0, 0)
        partial.replace(target)


def fetch_tile(name: str, folder: Path, base_url: str, progress: Callable[[str, float], None]) -> tuple[Path, bool]:
    """The tile's file, and whether it had to be downloaded."""
    target = folder / f"USGS_1_{name}.tif"
    if target.is_file():
        return target, False
    url = f"{base_url.rstrip('/')}/{name}/{target.name}"
    for attempt in range(ATTEMPTS):
        time.sleep(FIRST_PAUSE_SECONDS * attempt**2)
        try:
            folder.mkdir(parents=True, exist_ok=True)
            _attempt(url, target, lambda share: progress(target.name, share))
            return target, True
        except requests.HTTPError as error:
            status = error.response.status_code if error.response is not None else 0
            if status in _NO_SUCH_TILE:
                raise CfrcheckError(
                    f"the server has no tile {name} (HTTP {status})",
                    "Open sea and land outside the US have none. If a radial needs it, give other data with --terrain.",
                    code="no-tile",
                ) from None
            trouble = f"the server answered HTTP {status}"
        except requests.RequestException:
            trouble = "the network is down, or the connection broke"
        except CfrcheckError:
            trouble = "what arrived is not an elevation file"
        except OSError as error:
            raise from_os_error(error, "store the tile", folder) from None
    raise CfrcheckError(
        f"cannot download {url} after {ATTEMPTS} tries: {trouble}",
        "Check the connection and try again, or download it elsewhere and name it with --terrain.",
    )
