"""Many elevation files as one surface, read a block at a time within a memory budget."""

import os
from collections import OrderedDict
from collections.abc import Callable
from pathlib import Path

import numpy as np

from ...support.errors import CfrcheckError
from ...support.files import sha256_of
from ...values.columns import Array, distinct
from .. import outlines
from .datasets import srtm_corner
from .rasters import BLOCK, Raster
from .surface import Heights
from .tiles import Tile, UsedFile

MEMORY_BYTES = 256 << 20
_LOWEST_LAND_M = -100.0  # Death Valley is at -86 m
_SHORE_DEGREES = 0.02  # how far the shipped shoreline may be from the data's
_ON_A_CENTER = 1e-6  # of a cell


def _is_on_grid(at: Array, size: int) -> Array:
    """The grid reaches half a cell past its outer centers."""
    return np.asarray(np.abs(at - (size - 1) / 2) <= size / 2 + _ON_A_CENTER)


def _nearest_cell(at: Array, size: int) -> Array:
    return np.asarray(np.clip(np.rint(at), 0, size - 1), np.intp)


class Mosaic:
    """Where files overlap, the finest one with a value is used."""

    def __init__(self, paths: list[Path], tile_at: Callable[[Path], Tile], warn: Callable[[str], None]) -> None:
        self.paths = paths
        self.tile_at = tile_at
        self.warn = warn
        self.rasters: dict[int, Raster] = {}
        self.faults: dict[int, CfrcheckError] = {}
        self.used: set[int] = set()
        self._digests: dict[int, UsedFile] = {}
        self._blocks: OrderedDict[tuple[int, int, int], Array] = OrderedDict()
        self.boxes = np.array([self._box(number) for number in range(len(paths))]).reshape(-1, 4)

    def _box(self, number: int) -> tuple[float, ...]:
        """South, north, west, east. An SRTM tile is not opened until a point falls in it."""
        if corner := srtm_corner(self.paths[number]):
            return corner[0], corner[0] + 1, corner[1], corner[1] + 1
        raster = self._raster(number)
        return raster.placement.box if raster else (np.nan,) * 4

    def _give_up(self, number: int, error: CfrcheckError) -> None:
        self.faults[number] = error
        self.rasters.pop(number, None)
        self.warn(f"{error.cause}. {error.remedy}")

    def _raster(self, number: int) -> Raster | None:
        if number not in self.rasters and number not in self.faults:
            try:
                self.rasters[number] = Raster(self.tile_at(self.paths[number]))
            except CfrcheckError as error:
                self._give_up(number, error)
        return self.rasters.get(number)

    def _block(self, key: tuple[int, int, int]) -> Array:
        if key not in self._blocks:
            self._blocks[key] = self.rasters[key[0]].read_block(*key[1:])
            while sum(block.nbytes for block in self._blocks.values()) > MEMORY_BYTES and len(self._blocks) > 1:
                self._blocks.popitem(last=False)
        self._blocks.move_to_end(key)
        return self._blocks[key]

    def _cells(self, number: int, rows: Array, columns: Array) -> Array:
        """Heights of cells that lie in the file, with the sea at its surface."""
        raster = self.rasters[number]
        across = raster.width // BLOCK + 1
        blocks, position = distinct(rows // BLOCK * across + columns // BLOCK)
        heights = np.empty(len(rows))
        for at, block in enumerate(blocks.tolist()):
            here = slice(None) if len(blocks) == 1 else position == at
            stored = self._block((number, block // across, block % across))[rows[here] % BLOCK, columns[here] % BLOCK]
            heights[here] = raster.scaling.in_meters(stored)
        if (low := np.flatnonzero(heights < 0)).size:
            lat, lon = raster.placement.center(rows[low], columns[low])
            sea = ~outlines.on_land(lat, lon)
            too_low = ~sea & (heights[low] < _LOWEST_LAND_M)
            sea[too_low] = outlines.near_shore(lat[too_low], lon[too_low], _SHORE_DEGREES)
            heights[low] = np.where(sea, 0.0, np.where(too_low, np.nan, heights[low]))
        return heights

    def _touching(self, lat: Array, lon: Array) -> list[int]:
        south, north, west, east = self.boxes.T
        near = np.zeros(len(south), np.bool_)
        for turn in (0, -360, 360):
            near |= (west + turn <= lon.max()) & (east + turn >= lon.min())
        return np.flatnonzero(near & (south <= lat.max()) & (north >= lat.min())).tolist()

    def _within(self, number: int, lat: Array, lon: Array) -> Array:
        south, north, west, east = self.boxes[number]
        return np.asarray((lat >= south) & (lat <= north) & ((lon - west) % 360 <= east - west))

    def _from_file(
        self, number: int, lat: Array, lon: Array, found: Heights, coarsest: float, interpolate: bool
    ) -> Array:
        """Heights from one file. A cell that lies past its edge comes from a neighboring file."""
        raster = self.rasters[number]
        row, column = raster.placement.place(lat, lon)
        inside = _is_on_grid(row, raster.height) & _is_on_grid(column, raster.width)
        row, column = np.where(inside, row, 0), np.where(inside, column, 0)
        if not interpolate:
            nearest = self._cells(number, _nearest_cell(row, raster.height), _nearest_cell(column, raster.width))
            return np.where(inside, nearest, np.nan)
        top, left = (np.floor(at + _ON_A_CENTER).astype(np.intp) for at in (row, column))
        down, right = row - top, column - left
        total = np.where(inside, 0.0, np.nan)
        for rows, row_weight in ((top, 1 - down), (top + 1, down)):
            for columns, column_weight in ((left, 1 - right), (left + 1, right)):
                clipped = np.clip(rows, 0, raster.height - 1), np.clip(columns, 0, raster.width - 1)
                heights = self._cells(number, *clipped)
                matters = (row_weight > _ON_A_CENTER) & (column_weight > _ON_A_CENTER)
                if (beyond := np.flatnonzero(matters & ((clipped[0] != rows) | (clipped[1] != columns)))).size:
                    centers = raster.placement.center(rows[beyond], columns[beyond])
                    other = self.heights(*centers, coarsest, interpolate=False)
                    # With no neighbor, the edge cell stands for its own outer half.
                    heights[beyond] = np.where(other.source < 0, heights[beyond], other.meters)
                    found.neighbor[beyond] = np.maximum(found.neighbor[beyond], other.source)
                total += np.where(matters, heights, np.nan_to_num(heights)) * row_weight * column_weight
        return total

    def heights(self, lat: Array, lon: Array, coarsest: float, *, interpolate: bool) -> Heights:
        found = Heights.none(len(lat))
        numbers = [number for number in self._touching(lat, lon) if self._within(number, lat, lon).any()]
        spacing = {
            number: raster.placement.arcseconds if (raster := self._raster(number)) else np.inf for number in numbers
        }
        for number in sorted(numbers, key=lambda number: (round(spacing[number], 3), self.paths[number].name)):
            at = np.flatnonzero(np.isnan(found.meters) & self._within(number, lat, lon))
            if not at.size:
                continue
            self.used.add(number)
            if number in self.rasters and round(spacing[number], 3) <= coarsest:
                part = Heights.none(len(at))
                try:
                    meters = self._from_file(number, lat[at], lon[at], part, coarsest, interpolate)
                except CfrcheckError as error:
                    self._give_up(number, error)
                else:
                    better = ~np.isnan(meters) | (found.source[at] < 0)
                    found.meters[at] = meters
                    found.source[at[better]], found.neighbor[at[better]] = number, part.neighbor[better]
                    continue
            found.refused[at] = number
        return found

    def _checksummed(self, number: int) -> UsedFile:
        if number not in self._digests:
            path, sidecars = self.tile_at(self.paths[number])
            beside = {name: sha256_of(file) if file else None for name, file in sidecars}
            self._digests[number] = UsedFile(path, sha256_of(path), beside)
        return self._digests[number]

    def name(self, number: int) -> str:
        path, digest, sidecars = self._checksummed(number)
        return " with ".join(f"{name} (SHA-256 {each})" for name, each in {path.name: digest, **sidecars}.items())

    def refusal(self, number: int, coarsest: float) -> str:
        if error := self.faults.get(number):
            return f"{error.cause}\n{error.remedy}"
        spacing = self.rasters[number].placement.arcseconds
        return (
            f"the elevation file {self.paths[number].name} is too coarse, at {spacing:.3g} arc-seconds where "
            f"{coarsest:g} or finer are needed\nUse finer data, such as `cfrcheck terrain fetch` downloads."
        )

    def files_used(self) -> list[UsedFile]:
        """Those that were refused count too, since they shaped a finding."""
        readable = (number for number in sorted(self.used) if os.access(self.paths[number], os.R_OK))
        return [self._checksummed(number) for number in readable]
