"""The line on which a figure is written, which may be above its row or some way into its formula."""

import re
from collections.abc import Iterator
from functools import cached_property

from ..rulebook.layers import Layers
from ..rulebook.pack_files import is_yaml
from ..support.files import decode
from ..support.yaml_json import Mapping
from .verify_claims import Stated

_LONGEST_ENTRY = 100  # lines
_NUMBER = re.compile(r"(?<![\w.])[0-9]+(?:\.[0-9]+)?")
_NEXT_ENTRY = re.compile(r"\s*(- |---|\w+:( |$))")


def _row_lines(rows: list[Mapping], shared: dict[str, int]) -> Iterator[tuple[tuple[str, int], dict[str, int]]]:
    for row in rows:
        yield (row.file, row.line), shared | row.lines
        yield from _row_lines(row.get("rows", []), shared | row.lines)


class FigureLines:
    def __init__(self, layers: Layers) -> None:
        self._layers = layers
        self._texts: dict[str, list[str]] = {}

    @cached_property
    def _rows(self) -> dict[tuple[str, int], dict[str, int]]:
        """For each row's place, the line of each of its keys and cells."""
        found: dict[tuple[str, int], dict[str, int]] = {}
        for layered in self._layers.by_id.values():
            for each in (layered.document, *layered.editions, *layered.amendments):
                across = dict.fromkeys(each.get("across", ()), each.line_of("across"))
                found.update(_row_lines(each.get("rows", []), across | each.get("every_row", Mapping()).lines))
        return found

    def of(self, stated: Stated) -> int:
        if not is_yaml(stated.file):
            return stated.line
        if stated.file not in self._texts:
            self._texts[stated.file] = decode(self._layers.files[stated.file]).split("\n")
        start = self._rows.get((stated.file, stated.line), {}).get(stated.name, stated.line)
        for number, text in enumerate(self._texts[stated.file][start - 1 : start + _LONGEST_ENTRY], start):
            if number > start and _NEXT_ENTRY.match(text):
                break
            if abs(stated.wanted.value) in map(float, _NUMBER.findall(text)):
                return number
        return start
