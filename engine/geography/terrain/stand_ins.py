"""Ground that is not read from files."""

import numpy as np

from ...values.columns import Array
from ..geodesics import geodesic
from .surface import Heights
from .tiles import UsedFile


class Cone:
    """Rises evenly in every direction from one point. Rule examples use it."""

    def __init__(self, lat: float = 0, lon: float = 0, elevation: float = 0, rise_per_km: float = 0) -> None:
        self.lat, self.lon, self.elevation, self.rise_per_km = lat, lon, elevation, rise_per_km

    def heights(self, lat: Array, lon: Array, coarsest: float, *, interpolate: bool) -> Heights:
        found = Heights.none(len(lat))
        distance = geodesic(lat, lon, np.full(len(lat), self.lat), np.full(len(lat), self.lon))["length"]
        found.meters[:], found.source[:] = self.elevation + self.rise_per_km * distance, 0
        return found

    def name(self, number: int) -> str:
        return "a made-up cone"

    def refusal(self, number: int, coarsest: float) -> str:
        return ""

    def files_used(self) -> list[UsedFile]:
        return []


class CellRecorder(Cone):
    """Flat ground that notes each one-degree cell it is asked about, by its south-west corner."""

    def __init__(self) -> None:
        super().__init__()
        self.cells: set[tuple[int, int]] = set()

    def heights(self, lat: Array, lon: Array, coarsest: float, *, interpolate: bool) -> Heights:
        corners = np.stack([np.floor(lat), (np.floor(lon) + 180) % 360 - 180], axis=1).astype(int)
        self.cells.update(map(tuple, np.unique(corners, axis=0).tolist()))
        found = Heights.none(len(lat))
        found.meters[:], found.source[:] = 0, 0
        return found
