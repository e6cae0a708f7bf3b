"""§ 1.958 and its verdict in plain numpy, with no validation. As a script: CSV in, CSV out."""

import sys

import numpy as np

VERDICTS = ("pass", "review", "fail")


def distance(lat1, lon1, lat2, lon2):
    middle = np.radians((lat1 + lat2) / 2)
    per_lat = 111.13209 - 0.56605 * np.cos(2 * middle) + 0.00120 * np.cos(4 * middle)
    per_lon = 111.41513 * np.cos(middle) - 0.09455 * np.cos(3 * middle) + 0.00012 * np.cos(5 * middle)
    return np.sqrt((per_lat * (lat1 - lat2)) ** 2 + (per_lon * (lon1 - lon2)) ** 2)


def verdicts(length, claimed):
    difference = np.abs(claimed - length)
    return np.select([length > 475, difference <= 0.055, difference <= 0.15], [1, 0, 1], 2)


if __name__ == "__main__":
    import polars as pl

    table = pl.read_csv(sys.argv[1])
    length = distance(*(table[name].to_numpy() for name in ("lat1", "lon1", "lat2", "lon2")))
    found = verdicts(length, table["claimed_distance_km"].to_numpy())
    table.select(
        filing="id",
        check=pl.lit("distance"),
        subject=pl.lit("path 1"),
        verdict=pl.Series(VERDICTS).gather(found),
        citation=pl.lit("47 CFR § 1.958"),
        value=length,
    ).write_csv(sys.argv[2])
