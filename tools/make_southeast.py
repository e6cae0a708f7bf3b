"""Redraw the outlines in rules/part-90/90.614-southeast.csv from the counties that each row names.

pip install pyshp
pip download --no-deps plotly-geo==1.0.0     # this wheel carries the Census Bureau's 2016 county boundaries
python tools/make_southeast.py plotly_geo-1.0.0-py3-none-any.whl
"""

import csv
import sys
import zipfile
from pathlib import Path

import shapely
from make_outlines import COUNTY_FILE, STATE_FILE, read

TABLE = Path(__file__).parent.parent / "rules" / "part-90" / "90.614-southeast.csv"
TOLERANCE_DEGREES = 0.01


def main(path: str) -> None:
    with zipfile.ZipFile(path) as wheel:
        states = {record.STATEFP: record.NAME for record, _ in read(wheel, STATE_FILE)}
        counties = {(states[each.STATEFP], each.NAME.replace(".", "")): area for each, area in read(wheel, COUNTY_FILE)}
    with TABLE.open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream))
    for row in rows:
        joined = shapely.union_all([counties[row["State"], name] for name in row["Counties"].split(", ")])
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
