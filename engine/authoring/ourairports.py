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
from ..support.errors import CfrcheckError
from ..support.files import read_within
from ..values.dates import iso, to_days
from .export import write_pack
from .ourairports_files import AIRPORT_COLUMNS, RUNWAY_COLUMNS, Point, Record, read_records

RUNWAYS, COVERED, DATE = "runways", "covered_airports", "runway_data"  # tables of the pack

_NAME_CHARACTERS = 70
_FEET_PER_KM = 1000 / 0.3048
_FARTHEST_END_KM = 12  # from its airport; one that is farther is mistyped
_AGREEING_LENGTHS = (0.9, 2)  # the distance between a runway's ends, as a share of its stated length
_LEAST_SHARE_KEPT = 0.95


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


def _km(start: Point, end: Point) -> float:
    return float(geodesic(*(np.array([each]) for each in (*start, *end)))["length"][0])


def _kind(airport: Record, runway: Record | None) -> str:
    if airport.cells["type"] == "heliport" or (runway and re.fullmatch(r"H\w{0,2}", runway.cells["le_ident"])):
        return "heliport"
    on_water = runway and runway.cells["surface"].upper().startswith("WAT")
    return "seaplane base" if on_water or airport.cells["type"] == "seaplane_base" else "airport"


def _place(airport: Record, runway: Record, is_alone: bool) -> tuple[int | None, list[Point]]:
    """Its spread and its points. If its ends are missing or do not fit, it is somewhere around the airport's point."""
    middle, ends, length = airport.middle(), runway.ends(), runway.length()
    if len(ends) == 2 and all(_km(middle, end) <= _FARTHEST_END_KM for end in ends):
        apart = _km(*ends) * _FEET_PER_KM
        if not length or _AGREEING_LENGTHS[0] <= apart / length <= _AGREEING_LENGTHS[1]:
            return 0, ends
        if length / 2 < apart < length:
            return round(length - apart), ends
    if not length:
        return None, [middle]
    # An airport's point is the center of its runways.
    return length // 2 if is_alone else length, [middle]


def _rows_of(airport: Record, runways: list[Record]) -> Iterator[Runway]:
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
    listed = read_records(*airports, (*AIRPORT_COLUMNS, *covered.columns), "airports.csv")
    by_airport = defaultdict(list)
    for runway in read_records(*runways, RUNWAY_COLUMNS, "runways.csv"):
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
    if lacking := {RUNWAYS, COVERED, DATE} - pack.tables.keys():
        remedy = "Name the built-in pack first: --rules built-in."
        raise CfrcheckError(f"the rule pack has no table `{min(lacking)}`", remedy)
    airports, runways = ((read_within(file, limits.DOCUMENT_BYTES), str(file)) for file in files)
    rows, table = runways_from(pack, airports, runways), pack.tables[RUNWAYS]
    if day is None:
        day = to_days(datetime.date.fromtimestamp(min(file.stat().st_mtime for file in files)))
    write_pack(_overlay_files(source, table, rows, day), folder)
    located = sum(row.lat2 is not None for row in rows)
    before = sum(row.cells.get("lat2") is not None for row in table.editions[0].rows)
    if located < before * _LEAST_SHARE_KEPT:
        warn(
            f"these files locate {located:,} of the runways, and the pack's own table has {before:,}. "
            "If they are not whole, a site beside an airport that they leave out will pass."
        )
    return rows, day
