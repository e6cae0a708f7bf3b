"""Seeded ULS downloads. None of it is real. They hold only records that cfrcheck reads, which favors a plain reader."""

import shutil
import zipfile
from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path

import numpy as np
import polars as pl
from data import SEED, dms_parts, paths
from peers.plain_numpy import distance
from polars import col

Records = dict[str, bytes]  # by record type
_LICENSES_AT_ONCE = 36_700
_WIDTHS = {"HD": 59, "EN": 30, "LO": 51, "AN": 38, "FR": 30, "EM": 16, "PA": 24, "SG": 15}

# The first channel and spacing of five plans in § 101.147, and of one in § 74.602, each with an emission that fits.
_MICROWAVE_PLANS = pl.DataFrame(
    [
        (5945.2, 29.65, "30M0D7W"),
        (6555.0, 10.0, "10M0D7W"),
        (10735.0, 40.0, "40M0D7W"),
        (17965.0, 10.0, "10M0D7W"),
        (21825.0, 50.0, "50M0D7W"),
        (6887.5, 25.0, "25M0D7W"),
    ],
    ["first", "spacing", "emission"],
    orient="row",
)
# Stretches of §§ 90.20, 90.35 and 90.613, with the share of licenses on each. Not every channel is open to everyone.
_LAND_MOBILE_PLANS = pl.DataFrame(
    [
        ("IG", 461.025, 466.025, 0.0125, 300, 0.36),
        ("YG", 451.025, 456.025, 0.0125, 150, 0.08),
        ("IG", 151.49, 157.53, 0.0075, 25, 0.2),
        ("PW", 453.05, 458.05, 0.0125, 70, 0.12),
        ("PW", 155.01, 158.73, 0.0075, 70, 0.2),
        ("YE", 851.0125, 806.0125, 0.025, 20, 0.04),
    ],
    ["service", "base", "mobile", "spacing", "channels", "share"],
    orient="row",
)
_LAND_MOBILE_EMISSIONS = pl.Series(["11K2F3E", "7K60FXE", "8K10F1E", "11K0F3E", "8K10F1D", "7K60FXD", "4K00F1E"])


def _lines(kind: str, table: pl.DataFrame, fields: dict[int, object]) -> bytes:
    cells = {1: kind, 2: col("usi"), 5: pl.format("W{}", "usi")} | fields
    columns = (cells.get(position) for position in range(1, _WIDTHS[kind] + 1))
    line = table.select(
        (cell if isinstance(cell, pl.Expr) else pl.lit(cell)).alias(str(at)) for at, cell in enumerate(columns)
    )
    return line.write_csv(separator="|", include_header=False, line_terminator="\r\n", quote_style="never").encode()


def _repeated(table: pl.DataFrame, name: str, counts: np.ndarray) -> pl.DataFrame:
    """Each row so many times, numbered from 1 in the column `name`."""
    rows = np.repeat(np.arange(table.height), counts)
    return table[rows].with_columns(pl.Series(name, np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows] + 1))


def _licenses(first: int, count: int, random: np.random.Generator) -> pl.DataFrame:
    day = pl.Series(np.datetime64("2006-01-02") + random.integers(0, 7000, count)).dt.strftime("%m/%d/%Y")
    frn = pl.Series(random.integers(10**6, 10**6 + 40_000, count)).cast(pl.String).str.zfill(10)
    return pl.DataFrame({"usi": np.arange(first, first + count) + 1_000_000, "day": day, "frn": frn})


def _heads(licenses: pl.DataFrame, applicant_type: object) -> Records:
    person = {9: "First", 11: "Last", 13: "2025550100", 16: "1 Example St", 17: "City", 18: "TX"}
    signed = {31: "First", 33: "Last", 43: col("day"), 44: col("day")}
    licensee = person | {6: "L", 8: "Example Networks LLC", 23: col("frn"), 24: applicant_type}
    return {
        "HD": _lines("HD", licenses, {6: "A", 7: col("service"), 8: col("day")} | signed),
        "EN": _lines("EN", licenses, licensee) + _lines("EN", licenses, person | {6: "CL", 8: "Example Counsel"}),
    }


def _place(is_stated: pl.Expr) -> dict[int, object]:
    parts = [*dms_parts(col("lat")), pl.lit("N"), *dms_parts(col("lon")), pl.lit("W")]
    return {position: pl.when(is_stated).then(part) for position, part in enumerate(parts, 20)}


def microwave(first: int, count: int, planted: Counter[str]) -> Records:
    """Two paths from one site, with four or five frequencies each. One length in a thousand is wrong."""
    random = np.random.default_rng(SEED + first)
    licenses = _licenses(first, count, random).with_columns(
        service=random.choice(["CF", "MG", "MW", "TI"], count, p=[0.55, 0.2, 0.2, 0.05])
    )
    near, far = paths(count, SEED + first), paths(count, SEED + first + 1)
    lat = np.stack([near["lat1"], near["lat2"], near["lat1"] + far["lat2"] - far["lat1"]], axis=1)
    lon = np.stack([near["lon1"], near["lon2"], near["lon1"] + far["lon2"] - far["lon1"]], axis=1)
    sites = _repeated(licenses, "site", np.full(count, 3)).with_columns(
        lat=lat.ravel(),
        lon=lon.ravel(),
        height=random.uniform(10, 90, 3 * count).round(1),
        asr=random.integers(10**6, 10**6 + 130_000, 3 * count),
    )
    slips = random.choice([0, 3.0], (count, 2), p=[0.999, 0.001])
    planted["wrong lengths"] += int(np.count_nonzero(slips))
    lengths = distance(lat[:, :1], lon[:, :1], lat[:, 1:], lon[:, 1:]) + slips
    links = _repeated(licenses, "path", np.full(count, 2)).with_columns(km=lengths.ravel().round(6))
    plans = np.where(links["service"] == "TI", 5, random.choice(5, 2 * count, p=[0.35, 0.1, 0.3, 0.15, 0.1]))
    channels = _repeated(links.hstack(_MICROWAVE_PLANS[plans]), "n", random.choice([4, 5], 2 * count, p=[0.91, 0.09]))
    channels = channels.with_columns(
        mhz=(col("first") + (col("n") - 1) * col("spacing")).round(2),
        eirp=random.uniform(40, 72, channels.height).round(1),
    )
    emissions = _repeated(channels, "emission number", random.choice([1, 2], channels.height, p=[0.94, 0.06]))

    path, transmits = col("path"), col("site") == 1
    site = {7: "F", 8: pl.when(transmits).then(pl.lit("T")).otherwise(pl.lit("R")), 9: col("site"), 12: "1 Example Rd"}
    site |= {19: "210.0", 38: pl.when(transmits).then("asr"), 40: pl.when(transmits).then("height"), 43: "Site"}
    dish = {12: "9.1", 13: "MAKER", 14: "MODEL-6", 18: "38.8"}
    radio = {9: "FXO", 11: col("mhz"), 18: "0.00100", 21: col("eirp"), 22: "MAKER", 23: "RADIO-1", 27: col("n")}
    emission = {8: col("mhz"), 10: col("emission"), 11: "46300.0", 12: "64 QAM", 13: col("n")}
    ends = {7: path, 8: 1, 9: path, 10: path + 1, 11: 1}
    return _heads(licenses, "L") | {
        "LO": _lines("LO", sites, site | _place(pl.lit(True))),
        "AN": _lines("AN", links, {7: path, 8: 1, 10: "T"} | dish)
        + _lines("AN", links, {7: 1, 8: path + 1, 10: "R"} | dish),
        "FR": _lines("FR", channels, {7: 1, 8: path} | radio),
        "EM": _lines("EM", emissions, {6: 1, 7: path, 16: col("emission number")} | emission),
        "PA": _lines("PA", links, ends | {13: "Fixed Point-to-Point"}),
        "SG": _lines("SG", links, ends | {12: 1, 13: col("km")}),
    }


def land_mobile(first: int, count: int, planted: Counter[str]) -> Records:
    """Base stations, each followed by the area of its mobiles, in the proportions of the FCC's `l_LMpriv`.

    One base station in a thousand has a latitude that cannot be.
    """
    random = np.random.default_rng(SEED + first)
    plans = random.choice(_LAND_MOBILE_PLANS.height, count, p=_LAND_MOBILE_PLANS["share"].to_numpy())
    licenses = _licenses(first, count, random).hstack(_LAND_MOBILE_PLANS[plans])
    sites = _repeated(licenses, "site", random.choice([1, 2, 3, 4, 6], count, p=[0.14, 0.58, 0.14, 0.11, 0.03]))
    is_base, places = col("site") % 2 == 1, paths(sites.height, SEED + first)
    sites = sites.with_columns(
        lat=places["lat1"],
        lon=places["lon1"],
        height=random.uniform(6, 55, sites.height).round(1),
        haat=random.uniform(5, 60, sites.height).round(1),
        is_misplaced=is_base & pl.Series(random.random(sites.height) < 0.001),
    )
    planted["impossible latitudes"] += int(sites["is_misplaced"].sum())
    channels = _repeated(sites, "n", random.geometric(1 / 2.84, sites.height))
    channel = (pl.Series(random.random(channels.height)) * col("channels")).floor()
    channels = channels.with_columns(
        mhz=(pl.when(is_base).then("base").otherwise("mobile") + channel * col("spacing")).round(5),
        watts=random.choice([2, 4, 5, 25, 35, 45, 50, 100], channels.height),
    )
    emissions = _repeated(channels, "emission number", random.geometric(1 / 1.63, channels.height))
    designators = _LAND_MOBILE_EMISSIONS[np.minimum(emissions["emission number"].to_numpy() - 1, 6)]

    def of_base(value: object, otherwise: object = None) -> pl.Expr:
        then, otherwise = (each if isinstance(each, pl.Expr) else pl.lit(each) for each in (value, otherwise))
        return pl.when(is_base).then(then).otherwise(otherwise)

    site = {7: of_base("F", "M"), 9: col("site"), 11: of_base(None, col("site") - 1), 12: of_base("1 Example Rd")}
    site |= {16: of_base(None, "32.0"), 17: of_base(None, "A"), 19: of_base("210.0"), 41: of_base("LTOWER")}
    site |= {39: of_base(col("height")), 40: of_base(col("height") + 2), **_place(is_base)}
    site[21] = pl.when("is_misplaced").then(73).otherwise(site[21])
    antenna = {7: 1, 8: col("site"), 11: of_base(col("height")), 20: of_base(col("haat"))}
    radio = {9: of_base("FB2", "MO"), 11: col("mhz"), 16: col("watts"), 17: col("watts"), 25: 10, 27: col("n")}
    emission = {8: col("mhz"), 10: pl.lit(designators), 13: col("n"), 16: col("emission number")}
    is_government = col("service").is_in(["PW", "YE"])
    return _heads(licenses, pl.when(is_government).then(pl.lit("G")).otherwise(pl.lit("L"))) | {
        "LO": _lines("LO", sites, site),
        "AN": _lines("AN", sites, antenna),
        "FR": _lines("FR", channels, {7: col("site"), 8: 1} | radio),
        "EM": _lines("EM", emissions, {6: col("site"), 7: 1} | emission),
    }


def write_download(file: Path, make: Callable[[int, int, Counter[str]], Records], licenses: int) -> Counter[str]:
    """Counts the faults that were planted. As in the FCC's files, only HD is in the order of the licenses."""
    planted, parts = Counter[str](), defaultdict[str, list[Path]](list)
    for first in range(0, licenses, _LICENSES_AT_ONCE):
        for kind, lines in make(first, min(_LICENSES_AT_ONCE, licenses - first), planted).items():
            parts[kind].append(file.with_name(f"{kind}-{first}"))
            parts[kind][-1].write_bytes(lines)
    random = np.random.default_rng(SEED)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for kind in sorted(parts):
            with archive.open(f"{kind}.dat", "w", force_zip64=True) as member:
                for part in parts[kind] if kind == "HD" else random.permutation(np.array(parts[kind], object)):
                    with part.open("rb") as stream:
                        shutil.copyfileobj(stream, member)
                    part.unlink()
    return planted
