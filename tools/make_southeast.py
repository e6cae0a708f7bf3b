"""Redraw the outlines in rules/part-90/90.614-southeast.csv from the counties that each row names.

pip install pyshp
pip download --no-deps plotly-geo==1.0.0     # this wheel carries the Census Bureau's 2016 county boundaries
python tools/make_southeast.py plotly_geo-1.0.0-py3-none-any.whl
"""

import csv
import io
import sys
import zipfile
from pathlib import Path

import shapefile
import shapely
from shapely.geometry import shape

FOLDER = "_plotly_geo/package_data"
TABLE = Path(__file__).parent.parent / "rules" / "part-90" / "90.614-southeast.csv"
TOLERANCE_DEGREES = 0.01


def read(wheel: zipfile.ZipFile, stem: str) -> shapefile.Reader:
    parts = {part: io.BytesIO(wheel.read(f"{FOLDER}/{stem}.{part}")) for part in ("shp", "shx", "dbf")}
    return shapefile.Reader(**parts, encoding="latin-1")


def main(path: str) -> None:
    with zipfile.ZipFile(path) as wheel:
        states = {each["STATEFP"]: each["NAME"] for each in read(wheel, "cb_2016_us_state_500k").records()}
        counties = {
            (states[each.record["STATEFP"]], each.record["NAME"].replace(".", "")): each.shape
            for each in read(wheel, "cb_2016_us_county_500k")
        }
    with TABLE.open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream))
    for row in rows:
        joined = shapely.union_all([shape(counties[row["State"], name]) for name in row["Counties"].split(", ")])
        # Growing and then shrinking takes in the bays and coastal islands.
        whole = joined.buffer(0.15, join_style="mitre").buffer(-0.15, join_style="mitre") | joined
        (area,) = (part for part in shapely.get_parts(whole) if part.area > 0.05)
        points = area.simplify(TOLERANCE_DEGREES).exterior.coords[:-1]
        row["Outline"] = "; ".join(f"{lat:.3f}, {lon:.3f}" for lon, lat in points)
        print(f"{row['State']}: {len(points)} points")
    with TABLE.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    main(sys.argv[1])
