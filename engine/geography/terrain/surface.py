"""What any source of elevations gives."""

from typing import NamedTuple, Protocol

import numpy as np

from ...values.columns import Array
from .tiles import UsedFile

FETCH = "Download the data with `cfrcheck terrain fetch FILING`, or name your own with --terrain."
NO_DATA = f"there is no elevation data for it\n{FETCH}"
PAST_THE_EDGE = f"a radial runs past the edge of the elevation data\n{FETCH}"
Answer = tuple[dict[str, Array], Array]


class Heights(NamedTuple):
    """For each point: its height or NaN, and file numbers, which are -1 for none."""

    meters: Array
    source: Array
    neighbor: Array  # a second file, which gave a cell across an edge
    refused: Array  # a file that covers the point and cannot be used

    @staticmethod
    def none(count: int) -> "Heights":
        return Heights(np.full(count, np.nan), *(np.full(count, -1, np.int32) for _ in range(3)))


class Surface(Protocol):
    def heights(self, lat: Array, lon: Array, coarsest: float, *, interpolate: bool) -> Heights: ...
    def name(self, number: int) -> str: ...
    def refusal(self, number: int, coarsest: float) -> str: ...
    def files_used(self) -> list[UsedFile]: ...
