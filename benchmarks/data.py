"""Seeded data for the benchmarks. None of it is real."""

import zipfile
from pathlib import Path

import numpy as np
import polars as pl
from peers.plain_numpy import distance

SEED = 1958
TILE = "N41W088"  # its north-east is Lake Michigan, so the exclusion has work to do
FILED_ON = "2024-03-04"
_ROWS_AT_ONCE = 250_000
_LICENSES_AT_ONCE = 36_700


def paths(count: int, seed: int = SEED) -> dict[str, np.ndarray]:
    """Ends to a tenth of a second. One claim in a hundred is doubtful, and one wrong."""
    random = np.random.default_rng(seed)
    lat1, lon1 = random.uniform(30, 48, count), random.uniform(-122, -82, count)
    ends = {"lat1": lat1, "lon1": lon1}
    ends |= {"lat2": lat1 + random.uniform(0.05, 0.4, count), "lon2": lon1 + random.uniform(-0.4, 0.4, count)}
    ends = {name: np.round(np.round(values * 36000) / 36000, 7) for name, values in ends.items()}
    slip = random.choice([0, 0.1, 2.0], count, p=[0.98, 0.01, 0.01])
    return ends | {"claimed_distance_km": np.round(distance(*ends.values()) + slip, 2)}


def _dms_parts(degrees: pl.Expr) -> list[pl.Expr]:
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
                table = table.with_columns(pl.format(pattern, *_dms_parts(pl.col(name))).alias(name))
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


def _records(kind: str, width: int, table: pl.DataFrame, fields: dict[int, object]) -> bytes:
    cells = {1: kind, 2: pl.col("usi"), 5: pl.format("W{}", pl.col("usi"))} | fields
    columns = (cells.get(position) for position in range(1, width + 1))
    line = table.select(
        (cell if isinstance(cell, pl.Expr) else pl.lit(cell)).alias(str(at)) for at, cell in enumerate(columns)
    )
    return line.write_csv(separator="|", include_header=False, line_terminator="\r\n", quote_style="never").encode()


def _licenses(first: int, count: int) -> tuple[dict[str, bytes], int]:
    """Two paths from one site, with four or five frequencies each. Gives the number of wrong lengths too."""
    column, random = pl.col, np.random.default_rng(SEED + first)
    usi = np.arange(first, first + count) + 1_000_000
    near, far = paths(count, SEED + first), paths(count, SEED + first + 1)
    lat = np.stack([near["lat1"], near["lat2"], near["lat1"] + far["lat2"] - far["lat1"]], axis=1)
    lon = np.stack([near["lon1"], near["lon2"], near["lon1"] + far["lon2"] - far["lon1"]], axis=1)
    slips = random.choice([0, 3.0], (count, 2), p=[0.999, 0.001])
    lengths = distance(lat[:, :1], lon[:, :1], lat[:, 1:], lon[:, 1:]) + slips
    day = pl.Series(np.datetime64("2006-01-02") + random.integers(0, 7000, count)).dt.strftime("%m/%d/%Y")
    heads = pl.DataFrame(
        {"usi": usi, "day": day, "service": random.choice(["CF", "MG", "MW", "TI"], count, p=[0.55, 0.2, 0.2, 0.05])}
    )
    heads = heads.with_columns(
        frn=pl.Series(random.integers(10**6, 10**6 + 40_000, count)).cast(pl.String).str.zfill(10)
    )
    sites = pl.DataFrame(
        {"usi": usi.repeat(3), "number": np.tile([1, 2, 3], count), "lat": lat.ravel(), "lon": lon.ravel()}
    )
    sites = sites.with_columns(
        height=random.uniform(10, 90, 3 * count).round(1), asr=random.integers(10**6, 10**6 + 130_000, 3 * count)
    )
    links = pl.DataFrame({"usi": usi.repeat(2), "number": np.tile([1, 2], count), "km": lengths.ravel().round(6)})
    channels = links.with_columns(n=pl.int_ranges(pl.Series(random.choice([4, 5], 2 * count, p=[0.91, 0.09])))).explode(
        "n"
    )
    # The first channel and the spacing of five plans in § 101.147, and of one in § 74.602.
    plans = np.array([(5945.2, 29.65), (6555, 10), (10735, 40), (17965, 10), (21825, 50), (6887.5, 25)])
    chosen = random.choice(5, 2 * count, p=[0.35, 0.1, 0.3, 0.15, 0.1])
    plan = plans[np.where((heads["service"] == "TI").to_numpy().repeat(2), 5, chosen)]
    link = (channels["usi"] - usi[0]) * 2 + channels["number"] - 1
    channels = channels.with_columns(
        band=pl.Series(plan[:, 0])[link],
        spacing=pl.Series(plan[:, 1])[link],
        eirp=random.uniform(40, 72, channels.height).round(1),
    )
    transmitting, person = (
        column("number") == 1,
        {9: "First", 11: "Last", 13: "2025550100", 16: "1 Example St", 17: "City", 18: "TX"},
    )
    place = dict(zip((20, 21, 22, 24, 25, 26), _dms_parts(column("lat")) + _dms_parts(column("lon")), strict=True))
    files = {
        "HD": _records(
            "HD",
            59,
            heads,
            {
                6: "A",
                7: column("service"),
                8: column("day"),
                31: "First",
                33: "Last",
                43: column("day"),
                44: column("day"),
            },
        ),
        "EN": _records("EN", 30, heads, person | {6: "L", 8: "Example Networks LLC", 23: column("frn"), 24: "L"})
        + _records("EN", 30, heads, person | {6: "CL", 8: "Example Counsel"}),
        "LO": _records(
            "LO",
            51,
            sites,
            place
            | {
                7: "F",
                8: pl.when(transmitting).then(pl.lit("T")).otherwise(pl.lit("R")),
                9: column("number"),
                12: "1 Example Rd",
                19: "210.0",
                23: "N",
                27: "W",
                38: pl.when(transmitting).then("asr"),
                40: pl.when(transmitting).then("height"),
                43: "Site",
            },
        ),
        "AN": _records(
            "AN", 38, links, {7: column("number"), 8: 1, 10: "T", 12: "9.1", 13: "MAKER", 14: "MODEL-6", 18: "38.8"}
        )
        + _records(
            "AN", 38, links, {7: 1, 8: column("number") + 1, 10: "R", 12: "9.1", 13: "MAKER", 14: "MODEL-6", 18: "38.8"}
        ),
        "FR": _records(
            "FR",
            30,
            channels,
            {
                7: 1,
                8: column("number"),
                9: "FXO",
                11: (column("band") + column("n") * column("spacing")).round(2),
                18: "0.00100",
                21: column("eirp"),
                22: "MAKER",
                23: "RADIO-1",
                27: column("n") + 1,
            },
        ),
        "PA": _records(
            "PA",
            24,
            links,
            {
                7: column("number"),
                8: 1,
                9: column("number"),
                10: column("number") + 1,
                11: 1,
                13: "Fixed Point-to-Point",
            },
        ),
        "SG": _records(
            "SG",
            15,
            links,
            {7: column("number"), 8: 1, 9: column("number"), 10: column("number") + 1, 11: 1, 12: 1, 13: column("km")},
        ),
    }
    return files, int(np.count_nonzero(slips))


def write_uls(file: Path, licenses: int) -> int:
    """Only the record types that cfrcheck reads, which favors the plain reader. Gives the number of wrong lengths."""
    wrong, parts = 0, set()
    for first in range(0, licenses, _LICENSES_AT_ONCE):
        files, slips = _licenses(first, min(_LICENSES_AT_ONCE, licenses - first))
        wrong += slips
        for kind, data in files.items():
            parts.add(part := file.with_name(f"{kind}.dat"))
            with part.open("ab") as stream:
                stream.write(data)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for part in sorted(parts):
            archive.write(part, part.name)
            part.unlink()
    return wrong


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
