"""Writes a made-up hill in Kansas for the demo: python examples/make_hill.py FOLDER. It is not real terrain."""

import sys
from pathlib import Path

import numpy as np
import rasterio

LAT, LON, HALF_WIDTH, CELLS = 38.5, -98.5, 0.25, 600

folder = Path(sys.argv[1])
folder.mkdir(parents=True, exist_ok=True)
cell = 2 * HALF_WIDTH / CELLS
north, east = (np.mgrid[CELLS:0:-1, 1 : CELLS + 1] - 0.5) * cell - HALF_WIDTH
heights = 500 + 300 * np.exp(-((north / 0.06) ** 2) - (east / 0.11) ** 2) + 200 * north
grid = rasterio.Affine(cell, 0, LON - HALF_WIDTH, 0, -cell, LAT + HALF_WIDTH)
with rasterio.open(folder / "synthetic-hill.tif", "w", "GTiff", CELLS, CELLS, 1, "EPSG:4269", grid, "float32") as file:
    file.write(heights.astype("float32"), 1)
    file.update_tags(TIFFTAG_IMAGEDESCRIPTION="Synthetic terrain for the cfrcheck demo")
print(f"The terrain in {folder} is a synthetic hill, not real ground.\n")
