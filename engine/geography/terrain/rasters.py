"""One elevation file: where it lies, how fine it is, and its heights in meters."""

from functools import cached_property

import numpy as np
from rasterio.enums import ColorInterp, MaskFlags
from rasterio.windows import Window

from ...values.columns import Array
from .datasets import opened, opened_mask
from .placement import agreed_placement
from .scaling import Scaling, agreed_scaling
from .statements import own_statement, sidecar_statements
from .tiles import Tile

BLOCK = 4096


class Raster:
    def __init__(self, tile: Tile) -> None:
        self.tile = tile
        beside = sidecar_statements(tile)
        with opened(tile) as dataset:
            self.height, self.width = dataset.shape
            self.statements = [own_statement(dataset), *beside]
            self.has_alpha = dataset.count == 2 and dataset.colorinterp[1] == ColorInterp.alpha
            if dataset.count != 1 + self.has_alpha or min(dataset.shape) < 2:
                raise tile.unusable("is not a placed grid of heights", "Export it with one band and its coordinates.")
        self.placement = agreed_placement(tile, self.statements, (self.height, self.width))

    @cached_property
    def scaling(self) -> Scaling:
        """Settled on first use, so that a refusal reaches the findings of the sites that the file covers."""
        return agreed_scaling(self.tile, self.statements, self.placement.is_in_feet)

    def read_block(self, block_row: int, block_column: int) -> Array:
        """Heights as the file stores them, or NaN under a mask. `scaling` converts the few that are used."""
        top, left = block_row * BLOCK, block_column * BLOCK
        window = Window(left, top, min(BLOCK, self.width - left), min(BLOCK, self.height - top))
        with opened(self.tile) as dataset:
            stored = np.asarray(dataset.read(1, window=window))
            masks = [dataset.read(2, window=window)] if self.has_alpha else []
            if MaskFlags.per_dataset in dataset.mask_flag_enums[0]:
                masks.append(dataset.read_masks(1, window=window))
        for name, path in self.tile.of_kind("mask"):
            with opened_mask(self.tile, name, path) as dataset:
                if dataset.shape != (self.height, self.width):
                    raise self.tile.unusable(f"has a mask, {name}, of another size")
                masks.append(dataset.read(1, window=window))
        for mask in masks:
            stored = np.where(mask == 0, np.float32("nan"), stored)
        return stored
