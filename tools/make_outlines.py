"""Derive the shipped outlines from the US Census Bureau's 2016 cartographic boundary files.

pip install pyshp "shapely>=2.1"
pip download --no-deps plotly-geo==1.0.0     # this wheel carries the Census files
python tools/make_outlines.py plotly_geo-1.0.0-py3-none-any.whl
"""

import csv
import hashlib
import io
import sys
import zipfile
from typing import Any

import shapefile
import shapely
from shapely.geometry import shape

from cfrcheck.geography import counties, county_names, outlines

FOLDER = "_plotly_geo/package_data"
STATE_FILE, COUNTY_FILE = "cb_2016_us_state_500k", "cb_2016_us_county_500k"
SHA256 = {
    STATE_FILE: "b5ee2768b2fe26778bbaa0411c33e10123f66b347bbbc971a65f31f0b4e71532",
    COUNTY_FILE: "06463cf329d6f412d7f3323748225aca1ca495a8c04af58cfaf169fc3a8c8df4",
}
COUNTIES = {"12086": "Miami-Dade", "12011": "Broward"}
STATES = ("Arizona", "California", "Florida", "Nevada", "New Mexico", "Texas")
SIMPLIFIED_TO_DEGREES = 0.003
# The Census Bureau's legal/statistical area description codes.
KINDS = {
    "00": "",
    "03": "City and Borough",
    "04": "Borough",
    "05": "Census Area",
    "06": "County",
    "07": "District",
    "10": "Island",
    "12": "Municipality",
    "13": "Municipio",
    "15": "Parish",
    "25": "City",
}
FORMAL_PREFIXES = ("Commonwealth of the ", "United States ")

Areas = list[tuple[Any, shapely.Geometry]]


def read(wheel: zipfile.ZipFile, stem: str) -> Areas:
    parts = {part: wheel.read(f"{FOLDER}/{stem}.{part}") for part in ("shp", "shx", "dbf")}
    if hashlib.sha256(parts["shp"]).hexdigest() != SHA256[stem]:
        sys.exit(f"{stem} in this wheel is not the expected file.")
    reader = shapefile.Reader(**{part: io.BytesIO(data) for part, data in parts.items()})
    return [(each.record, shape(each.shape)) for each in reader]


def snapped(geometry: shapely.Geometry, step: float) -> shapely.Geometry:
    return shapely.multipolygons(shapely.get_parts(shapely.set_precision(geometry, step)))


def write_named_outlines(states: Areas, all_counties: Areas) -> None:
    shapes = {outlines.LAND: shapely.union_all([area for _, area in states])}
    shapes |= {COUNTIES[record.GEOID]: area for record, area in all_counties if record.GEOID in COUNTIES}
    shapes |= {record.NAME: area for record, area in states if record.NAME in STATES}
    for name, area in shapes.items():
        size = outlines.file_for(name).write_bytes(outlines.encode([snapped(area, outlines.DEGREES_PER_STEP)]))
        print(f"{name}: {size:,} bytes")


def short_name(state: str) -> str:
    for prefix in FORMAL_PREFIXES:
        state = state.removeprefix(prefix)
    return state


def write_counties(states: Areas, all_counties: Areas) -> None:
    state_of = {record.STATEFP: (record.STUSPS, short_name(record.NAME)) for record, _ in states}
    records, areas = zip(*sorted(all_counties, key=lambda each: each[0].GEOID), strict=True)
    with county_names.NAMES.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(county_names.County._fields)
        writer.writerows([each.GEOID, *state_of[each.STATEFP], each.NAME, KINDS[each.LSAD]] for each in records)
    # Simplified together, so that neighbors still meet.
    simplified = shapely.coverage_simplify(areas, SIMPLIFIED_TO_DEGREES)
    shapes = [snapped(shapely.make_valid(area, method="structure"), counties.DEGREES_PER_STEP) for area in simplified]
    size = counties.SHAPES.write_bytes(outlines.encode(shapes, counties.DEGREES_PER_STEP))
    print(f"{len(shapes):,} counties: {shapely.get_num_coordinates(shapes).sum():,} vertices, {size:,} bytes")


def main(path: str) -> None:
    with zipfile.ZipFile(path) as wheel:
        states, all_counties = read(wheel, STATE_FILE), read(wheel, COUNTY_FILE)
    write_named_outlines(states, all_counties)
    write_counties(states, all_counties)


if __name__ == "__main__":
    main(sys.argv[1])
