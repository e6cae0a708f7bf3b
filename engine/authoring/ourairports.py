"""Makes the pack's table of runways from the two files that OurAirports publishes.

Which airports count is not decided here. The pack's table `covered_airports` holds patterns for the file's columns.
"""

import csv
import datetime
import io
import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

import numpy as np

from ..formula.patterns import matches
from ..geography.geodesics import geodesic
from ..rulebook.load import pack_from
from ..rulebook.model import Pack, Table
from ..rulebook.pack_files import PackSource
from ..support import limits
from ..support.errors import CfrcheckError, from_os_error, quoted
from ..support.files import decode
from ..values.coordinates import LARGEST
from ..values.dates import iso, to_days
from ..values.numbers import decimal_marks, parse_number
from ..values.scalar import NOTHING, BadValueError, name_key

RUNWAYS, COVERED, DATE = "runways", "covered_airports", "runway_data"  # tables of the pack

_ENDS = ("le_", "he_")
_POINT = ("latitude_deg", "longitude_deg")
_AIRPORT_COLUMNS = ("ident", "type", "name", "local_code", "elevation_ft", *_POINT)
_RUNWAY_COLUMNS = (
    *("airport_ident", "length_ft", "surface", "closed", "le_ident"),
    *(end + name for end in _ENDS for name in (*_POINT, "elevation_ft")),
)
_LINES_ABOVE_HEADER = 10
_NAME_CHARACTERS = 70
_MOST_FEET = 200_000
_FEET_PER_KM = 1000 / 0.3048
_FARTHEST_END_KM = 12  # from its airport; one that is farther is mistyped
_AGREEING_LENGTHS = (0.9, 2)  # the distance between a runway's ends, as a share of its stated length
_LEAST_SHARE_KEPT = 0.95

Point = tuple[float, float]


class Runway(NamedTuple):
    """A row of the table, in feet. The runway lies within `spread` of the line between the two points."""

    name: str
    kind: str
    longest: int | None
    elevation: int | None
    spread: int | None
    lat1: float
    lon1: float
    lat2: float | None = None
    lon2: float | None = None


class _Record(NamedTuple):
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


def _records(data: bytes, file: str, wanted: tuple[str, ...], expected: str) -> list[_Record]:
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
    return [_Record(cells, file, line, mark) for cells, line in rows]


def _km(start: Point, end: Point) -> float:
    return float(geodesic(*(np.array([each]) for each in (*start, *end)))["length"][0])


def _kind(airport: _Record, runway: _Record | None) -> str:
    if airport.cells["type"] == "heliport" or (runway and re.fullmatch(r"H\w{0,2}", runway.cells["le_ident"])):
        return "heliport"
    on_water = runway and runway.cells["surface"].upper().startswith("WAT")
    return "seaplane base" if on_water or airport.cells["type"] == "seaplane_base" else "airport"


def _place(airport: _Record, runway: _Record, is_alone: bool) -> tuple[int | None, list[Point]]:
    """Its spread and its points. If its ends are missing or do not fit, it is somewhere around the airport's point."""
    middle, ends, length = airport.middle(), runway.ends(), runway.length()
    if len(ends) == 2 and all(_km(middle, end) <= _FARTHEST_END_KM for end in ends):
        apart = _km(*ends) * _FEET_PER_KM
        if not length or _AGREEING_LENGTHS[0] <= apart / length <= _AGREEING_LENGTHS[1]:
            return 0, ends
        if length / 2 < apart < length:
            return round(length - apart), ends
    # An airport's point is the center of its runways.
    return (length // 2 if is_alone else length) if length else None, [middle]


def _rows_of(airport: _Record, runways: list[_Record]) -> Iterator[Runway]:
    title = "".join(filter(str.isprintable, " ".join(airport.cells["name"].split())))[:_NAME_CHARACTERS]
    name = f"{title} ({airport.cells['local_code'] or airport.cells['ident']})"
    heights = [airport.feet("elevation_ft"), *(height for each in runways for height in each.end_heights())]
    lowest = min((height for height in heights if height is not None), default=None)
    by_kind = defaultdict(list)
    for runway in runways:
        by_kind[_kind(airport, runway)].append(runway)
    if (own_kind := _kind(airport, None)) not in by_kind and "seaplane base" not in by_kind:
        yield Runway(name, own_kind, None, lowest, None, *airport.middle())
    for kind, alike in by_kind.items():
        longest = max(each.length() or 0 for each in alike) or None
        for runway in alike:
            first, second = runway.end_heights()
            elevation = lowest if first is None or second is None else min(first, second)
            spread, points = _place(airport, runway, len(runways) == 1)
            yield Runway(name, kind, longest, elevation, spread, *(each for point in points for each in point))


def runways_from(pack: Pack, airports: tuple[bytes, str], runways: tuple[bytes, str]) -> list[Runway]:
    """Each file is its content and its name."""
    covered = pack.tables[COVERED]
    choices = [{name: cell for name, cell in row.cells.items() if cell} for row in covered.editions[0].rows]
    listed = _records(*airports, (*_AIRPORT_COLUMNS, *covered.columns), "airports.csv")
    by_airport = defaultdict(list)
    for runway in _records(*runways, _RUNWAY_COLUMNS, "runways.csv"):
        by_airport[runway.cells["airport_ident"]].append(runway)
    rows: list[Runway] = []
    for airport in listed:
        if any(all(matches(airport.cells[name], pattern) for name, pattern in each.items()) for each in choices):
            rows += _rows_of(airport, [each for each in by_airport[airport.cells["ident"]] if not each.is_closed()])
    if not rows:
        cause = f"no airport in the file fits the table `{COVERED}`"
        raise CfrcheckError(cause, f"Use the whole file, or see `cfrcheck rules show {COVERED}`.", file=airports[1])
    return list(dict.fromkeys(rows))


def as_csv(rows: list[Runway]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([Runway._fields, *rows])
    return text.getvalue().encode()


def _read(path: Path) -> tuple[bytes, str]:
    try:
        limits.check_size(path.stat().st_size, limits.DOCUMENT_BYTES, "the file", str(path))
        return path.read_bytes(), str(path)
    except OSError as error:
        raise from_os_error(error, "read the file", path) from None


def _overlay_files(source: PackSource, table: Table, rows: list[Runway], day: int) -> dict[str, bytes]:
    """The table as the pack declares it, with these rows and their date."""
    declared = re.sub(rb"\A# yaml-language-server.*\n", b"", source.files[table.file])
    dated = f"format: 1\namends: {DATE}\nsource: OurAirports data of {iso(day)}\nrows: [{{dated: {iso(day)}}}]\n"
    return {
        PurePosixPath(table.file).name: declared,
        PurePosixPath(table.editions[0].rows[0].file).name: as_csv(rows),
        "date.yaml": dated.encode(),
    }


def write_overlay(
    source: PackSource, files: tuple[Path, Path], folder: Path, day: int | None, warn: Callable[[str], None]
) -> tuple[list[Runway], int]:
    """Writes a pack to lay over `source`, and gives its runways and their date: `day`, or else the older file's."""
    pack = pack_from(source)
    for name in sorted({RUNWAYS, COVERED, DATE} - pack.tables.keys()):
        raise CfrcheckError(f"the rule pack has no table `{name}`", "Name the built-in pack first: --rules built-in.")
    rows, table = runways_from(pack, *map(_read, files)), pack.tables[RUNWAYS]
    if day is None:
        day = to_days(datetime.date.fromtimestamp(min(file.stat().st_mtime for file in files)))
    written = _overlay_files(source, table, rows, day)
    try:
        if folder.exists() and any(folder.iterdir()):
            raise CfrcheckError("the folder is not empty", "Name a new one, so that no edit is lost.", file=str(folder))
        folder.mkdir(parents=True, exist_ok=True)
        for name, data in written.items():
            (folder / name).write_bytes(data)
    except OSError as error:
        raise from_os_error(error, "write the rule pack", folder) from None
    located = sum(row.lat2 is not None for row in rows)
    before = sum(row.cells.get("lat2") is not None for row in table.editions[0].rows)
    if located < before * _LEAST_SHARE_KEPT:
        warn(
            f"these files locate {located:,} of the runways, and the pack's own table has {before:,}. "
            "If they are not whole, a site beside an airport that they leave out will pass."
        )
    return rows, day
