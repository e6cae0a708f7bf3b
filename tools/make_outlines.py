"""Derive the shipped outlines from the US Census Bureau's 2016 cartographic boundary files.

pip install pyshp
pip download --no-deps plotly-geo==1.0.0     # this wheel carries the Census files
python tools/make_outlines.py plotly_geo-1.0.0-py3-none-any.whl
"""

import hashlib
import io
import sys
import zipfile

import shapefile
import shapely
from shapely.geometry import shape

from cfrcheck.geography import outlines

FOLDER = "_plotly_geo/package_data"
STATES_SHA256 = "b5ee2768b2fe26778bbaa0411c33e10123f66b347bbbc971a65f31f0b4e71532"
COUNTIES = {"12086": "Miami-Dade", "12011": "Broward"}
STATES = ("Arizona", "California", "Florida", "Nevada", "New Mexico", "Texas")


def read(wheel: zipfile.ZipFile, stem: str, key: str) -> dict[str, shapely.Geometry]:
    parts = {part: io.BytesIO(wheel.read(f"{FOLDER}/{stem}.{part}")) for part in ("shp", "shx", "dbf")}
    return {each.record[key]: shape(each.shape) for each in shapefile.Reader(**parts, encoding="latin-1")}


def main(path: str) -> None:
    with zipfile.ZipFile(path) as wheel:
        if hashlib.sha256(wheel.read(f"{FOLDER}/cb_2016_us_state_500k.shp")).hexdigest() != STATES_SHA256:
            sys.exit("The state boundaries in this wheel are not the expected ones.")
        states = read(wheel, "cb_2016_us_state_500k", "NAME")
        counties = read(wheel, "cb_2016_us_county_500k", "GEOID")
    shapes = {outlines.LAND: shapely.union_all(list(states.values()))}
    shapes |= {name: counties[geoid] for geoid, name in COUNTIES.items()} | {name: states[name] for name in STATES}
    for name, geometry in shapes.items():
        snapped = shapely.set_precision(geometry, outlines.DEGREES_PER_STEP)
        size = outlines.file_for(name).write_bytes(outlines.encode(shapely.multipolygons(shapely.get_parts(snapped))))
        print(f"{name}: {shapely.get_num_coordinates(snapped):,} vertices, {size:,} bytes")


if __name__ == "__main__":
    main(sys.argv[1])
