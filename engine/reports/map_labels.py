"""Finds room on a map for each label."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import shapely

from .map_view import HEIGHT, WIDTH
from .terminal import printable

Box = tuple[float, float, float, float]  # left, top, right and bottom

_LETTER_WIDTH, _LINE_HEIGHT, _GAP, _EDGE = 7.2, 14, 8, 3
_LONGEST = 44
_BESIDE = ((1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1))


class Label(NamedTuple):
    kind: str
    text: str
    x: float  # of its middle
    y: float  # of its baseline


class Labels:
    """The first to ask gets the room. A label that finds none is left off."""

    def __init__(self) -> None:
        self.placed: list[Label] = []
        self._taken: list[Any] = []

    def keep_clear(self, box: Box) -> None:
        self._taken.append(shapely.box(*box))

    def keep_clear_along(self, line: Any) -> None:
        self._taken.append(line)

    def add(self, kind: str, text: str, anchors: Iterable[tuple[float, float]], *, centered: bool = False) -> bool:
        """Beside the first anchor that has room, or `centered` on it."""
        text = printable(text)
        text = text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"
        half_width, half_height = len(text) * _LETTER_WIDTH / 2, _LINE_HEIGHT / 2
        for anchor_x, anchor_y in anchors:
            for right, down in ((0, 0),) if centered else _BESIDE:
                x, y = anchor_x + right * (half_width + _GAP), anchor_y + down * (half_height + _GAP)
                if down and not right:  # above or below its point, it may slide to stay on the map
                    x = min(max(x, half_width + _EDGE + 1), WIDTH - half_width - _EDGE - 1)
                box = (x - half_width, y - half_height, x + half_width, y + half_height)
                fits = min(box[:2]) >= _EDGE and box[2] <= WIDTH - _EDGE and box[3] <= HEIGHT - _EDGE
                if fits and not shapely.intersects(shapely.box(*box), self._taken).any():
                    self.keep_clear(box)
                    self.placed.append(Label(kind, text, round(x, 1), round(y + _LINE_HEIGHT / 3, 1)))
                    return True
        return False
