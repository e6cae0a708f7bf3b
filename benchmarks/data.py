"""Seeded data for the benchmarks. None of it is real."""

from pathlib import Path

import numpy as np
import polars as pl
from peers.plain_numpy import distance

SEED = 1958
TILE = "N41W088"  # its north-east is Lake Michigan, so the exclusion has work to do
FILED_ON = "2024-03-04"
_ROWS_AT_ONCE = 250_000


def paths(count: int, seed: int = SEED) -> dict[str, np.ndarray]:
    """Ends to a tenth of a second. One claim in a hundred is doubtful, and one wrong."""
    random = np.random.default_rng(seed)
    lat1, lon1 = random.uniform(30, 48, count), random.uniform(-122, -82, count)
    ends = {"lat1": lat1, "lon1": lon1}
    ends |= {"lat2": lat1 + random.uniform(0.05, 0.4, count), "lon2": lon1 + random.uniform(-0.4, 0.4, count)}
    ends = {name: np.round(np.round(values * 36000) / 36000, 7) for name, values in ends.items()}
    slip = random.choice([0, 0.1, 2.0], count, p=[0.98, 0.01, 0.01])
    return ends | {"claimed_distance_km": np.round(distance(*ends.values()) + slip, 2)}


def dms_parts(degrees: pl.Expr) -> list[pl.Expr]:
    tenths = (degrees.abs() * 36000).round().cast(pl.Int64)
    return [tenths // 36000, tenths // 600 % 60, pl.format("{}.{}", tenths % 600 // 10, tenths % 10)]


def write_paths(file: Path, count: int, *, dms: bool = False) -> Path:
    with file.open("wb") as stream:
        for start in range(0, count, _ROWS_AT_ONCE):
            table = pl.DataFrame(paths(min(_ROWS_AT_ONCE, count - start), SEED + start))
            names = pl.format("P{}", pl.int_range(start, start + table.height))
            table = table.select(
                names.alias("id"), pl.lit(FILED_ON).alias("filed_on"), pl.lit("MG").alias("service"), pl.all()
            )
            for name in ("lat1", "lon1", "lat2", "lon2") if dms else ():
                pattern = "{}-{}-{} " + ("N" if name.startswith("lat") else "W")
                table = table.with_columns(pl.format(pattern, *dms_parts(pl.col(name))).alias(name))
            table.write_csv(stream, include_header=not start)
    return file


def write_tile(folder: Path) -> Path:
    """Rolling hills at 3 arc-seconds."""
    y, x = np.mgrid[0:1201, 0:1201] / 1200
    heights = 260 + 40 * np.sin(9 * x + 1) * np.cos(7 * y) + 15 * np.sin(31 * x) * np.sin(23 * y + 2)
    folder.mkdir(exist_ok=True)
    np.rint(heights).astype(">i2").tofile(folder / f"{TILE}.hgt")
    return folder


def write_sites(file: Path, count: int) -> Path:
    """The first site is inland, where SPLAT! and the rule should agree."""
    random = np.random.default_rng(SEED)
    lat, lon = random.uniform(41.16, 41.84, count).round(5), random.uniform(-87.79, -87.21, count).round(5)
    lat[0], lon[0] = 41.3, -87.7
    sites = {"id": np.arange(count), "filed_on": FILED_ON, "service": "IG", "lat": lat, "lon": lon}
    pl.DataFrame(sites | {"antenna_height_m": 50}).write_csv(file)
    return file


_LARGE_TABLES = """\
{id: airports, title: Airports, citation: A survey, place: {point: [lat, lon]}, rows_from: airports.csv,
 columns: {lat: {unit: latitude}, lon: {unit: longitude}}}
---
{id: channels, title: Channels, citation: A plan, rows_from: channels.csv,
 keys: {frequency: {unit: MHz}}, columns: {most: {unit: W}}}
---
id: near_airport
title: Airports
citation: A survey
for_each: site
result: airport_count
versions:
  - from: 2000-01-01
    source: made up
    steps:
      nearby: {cite: (a), unit: record, formula: "airports(lat=lat, lon=lon, within=30)"}
      airport_count: {cite: (a), unit: count, formula: count(nearby)}
    outcomes:
      - {when: airport_count > 0, verdict: review, message: "{min(nearby.distance)} from an airport"}
      - {verdict: pass, message: clear}
---
id: channel_power
title: Channels
citation: A plan
for_each: transmitter
result: most
versions:
  - from: 2000-01-01
    source: made up
    steps:
      most: {cite: (a), unit: W, formula: channels(frequency=frequency_mhz).most}
    outcomes: [{when: most > 0, verdict: pass, message: "{most}"}, {verdict: fail, message: none}]
"""


def write_large_tables(folder: Path, rows: int, sites: int) -> tuple[Path, Path]:
    """A pack with so many airports and channels, half of them ranges, and a table of sites with a channel each."""
    chance, pack = np.random.default_rng(5), folder / "large-tables"
    pack.mkdir()
    (pack / "rules.yaml").write_text(_LARGE_TABLES, "utf-8")

    def places(count: int) -> dict[str, np.ndarray]:
        return {"lat": chance.uniform(25, 49, count).round(5), "lon": chance.uniform(-124, -67, count).round(5)}

    pl.DataFrame(places(rows)).write_csv(pack / "airports.csv")
    channels = [f"{100 + at}{f' to {100.5 + at}' * (at % 2)}" for at in range(rows)]
    pl.DataFrame({"frequency": channels, "most": np.arange(rows) + 1}).write_csv(pack / "channels.csv")
    frequencies = 100 + chance.integers(0, 4 * rows, sites) / 4
    table = pl.DataFrame({"id": np.arange(sites), "frequency_mhz": frequencies} | places(sites))
    table.write_csv(folder / "large-tables.csv")
    return pack, folder / "large-tables.csv"
