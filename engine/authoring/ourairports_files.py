"""Reads OurAirports' airports.csv and runways.csv, also after a spreadsheet has saved them."""

import csv
import io
from typing import NamedTuple

from ..support.errors import CfrcheckError, quoted
from ..support.files import decode
from ..values.coordinates import LARGEST
from ..values.numbers import decimal_marks, parse_number
from ..values.scalar import NOTHING, BadValueError, name_key

_ENDS = ("le_", "he_")
_POINT = ("latitude_deg", "longitude_deg")
AIRPORT_COLUMNS = ("ident", "type", "name", "local_code", "elevation_ft", *_POINT)
RUNWAY_COLUMNS = (
    *("airport_ident", "length_ft", "surface", "closed", "le_ident"),
    *(end + name for end in _ENDS for name in (*_POINT, "elevation_ft")),
)
_LINES_ABOVE_HEADER = 10
_MOST_FEET = 200_000

Point = tuple[float, float]


class Record(NamedTuple):
    cells: dict[str, str]
    file: str
    line: int
    decimal_mark: str

    def _fault(self, name: str, cause: str, remedy: str) -> CfrcheckError:
        cause = f"in `{name}`, {quoted(self.cells[name])} {cause}"
        return CfrcheckError(cause, remedy, file=self.file, line=self.line)

    def number(self, name: str, least: float, most: float) -> float | None:
        if self.cells[name].lower() in (*NOTHING, "nan"):
            return None
        try:
            value = parse_number(self.cells[name], mark=self.decimal_mark)
        except BadValueError as error:
            raise self._fault(name, error.cause, error.remedy) from None
        if not least <= value <= most:
            raise self._fault(name, f"is not between {least:,} and {most:,}", "Correct it, or leave it blank.")
        return value

    def feet(self, name: str, least: int = -_MOST_FEET) -> int | None:
        value = self.number(name, least, _MOST_FEET)
        return None if value is None else round(value)

    def length(self) -> int | None:
        return self.feet("length_ft", 0) or None

    def is_closed(self) -> bool:
        return self.cells["closed"].lower() in ("1", "1.0", "1,0", "true", "yes")

    def point(self, end: str = "") -> Point | None:
        lat, lon = (self.number(end + name, -most, most) for name, most in zip(_POINT, LARGEST.values(), strict=True))
        return None if lat is None or lon is None else (round(lat, 5), round(lon, 5))

    def middle(self) -> Point:
        if point := self.point():
            return point
        raise self._fault("name", "has no coordinates", "Fill them in, or remove the row.")

    def end_heights(self) -> list[int | None]:
        return [self.feet(end + "elevation_ft") for end in _ENDS]

    def ends(self) -> list[Point]:
        return list(filter(None, map(self.point, _ENDS)))


def _header(lines: list[str], wanted: tuple[str, ...], expected: str) -> tuple[int, str, dict[str, int]]:
    """The header's place among the lines, the delimiter, and where each wanted column is."""
    lacking = list(wanted)
    for at, line in enumerate(lines[:_LINES_ABOVE_HEADER]):
        delimiter = max(",;\t|", key=line.count)
        titles = [name_key(title) for title in line.split(delimiter)]
        absent = [name for name in wanted if name_key(name) not in titles]
        if not absent:
            return at, delimiter, {name: titles.index(name_key(name)) for name in wanted}
        lacking = min(lacking, absent, key=len)
    raise CfrcheckError(
        f"this is not OurAirports' {expected}: it has no column `{lacking[0]}`",
        "Name airports.csv and then runways.csv, as they were downloaded and not compressed.",
    )


def read_records(data: bytes, file: str, wanted: tuple[str, ...], expected: str) -> list[Record]:
    lines = io.StringIO(decode(data), None).readlines()
    try:
        skipped, delimiter, places = _header(lines, wanted, expected)
    except CfrcheckError as error:
        raise error.at(file) from None
    reader = csv.reader(lines[skipped:], delimiter=delimiter, strict=True, skipinitialspace=True)
    rows, remedy = [], "It may have been cut short or edited. Download it again."
    try:
        titles = next(reader)
        width = max(at for at, title in enumerate(titles) if title.strip()) + 1
        for cells in (cells for cells in reader if any(map(str.strip, cells))):
            if len(cells) < width or any(map(str.strip, cells[width:])):
                raise csv.Error
            rows.append(({name: cells[at].strip() for name, at in places.items()}, skipped + reader.line_num))
    except csv.Error:
        cause = "the row does not fit the columns of the header"
        raise CfrcheckError(cause, remedy, file=file, line=skipped + reader.line_num) from None
    if not rows:
        raise CfrcheckError("the file has no rows", remedy, file=file)
    degrees = (cells[name] for cells, _ in rows for name in wanted if name.endswith(_POINT))
    mark = "," if delimiter != "," and decimal_marks(degrees) == {","} else "."
    return [Record(cells, file, line, mark) for cells, line in rows]
