"""The same seeded filings as JSON Lines and as CSV. None of them is real."""

import csv
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import data
import numpy as np

# The first channel and the spacing of three plans in § 101.147.
_PLANS = ((5945.2, 29.65), (10735, 40), (17965, 10))
_APPLICANTS = 400


def _dms(degrees: float, hemisphere: str) -> str:
    minutes, tenths = divmod(round(abs(degrees) * 36000), 600)
    return f"{minutes // 60}-{minutes % 60:02}-{tenths / 10:04.1f} {hemisphere}"


def applications(count: int) -> Iterator[dict[str, Any]]:
    """Each is for one microwave path, with its applicant, payment, two sites, frequency and emission."""
    random, paths = np.random.default_rng(data.SEED), data.paths(count)
    for at in range(count):
        day = str(np.datetime64("2024-01-02") + random.integers(360))
        applicant = int(random.integers(_APPLICANTS))
        first, spacing = _PLANS[random.integers(len(_PLANS))]
        sites = [
            {
                "id": end,
                "lat": _dms(paths[f"lat{end}"][at], "N"),
                "lon": _dms(paths[f"lon{end}"][at], "W"),
                "ground_elevation_m": round(random.uniform(5, 1500), 1),
                "structure_height_m": round(random.uniform(20, 62), 1),
            }
            for end in (1, 2)
        ]
        path = {
            "claimed_distance_km": float(paths["claimed_distance_km"][at]),
            "frequency_mhz": round(first + spacing * int(random.integers(5)), 2),
            "eirp_dbm": round(random.uniform(40, 72), 1),
            "emissions": "10M0D7W",
        }
        yield {
            "id": f"A{at}",
            "filed_on": day,
            "service": "MG",
            "purpose": "new",
            "applicant": {
                "name": f"Example Networks {applicant}",
                "type": "business",
                "frn": f"{1234566 + applicant:010}",
            },
            "payment": {"paid_on": day, "amount": "355.00" if at % 50 else "335.00"},
            "sites": sites,
            "paths": [{"from": 1, "to": 2} | path],
        }


def _row(filing: dict[str, Any]) -> dict[str, Any]:
    row = {name: value for name, value in filing.items() if isinstance(value, str)}
    for group in ("applicant", "payment"):
        row |= {f"{group}_{name}": value for name, value in filing[group].items()}
    for site in filing["sites"]:
        row |= {f"{name}{site['id']}": value for name, value in site.items() if name != "id"}
    return row | {name: value for name, value in filing["paths"][0].items() if name not in ("from", "to")}


def write_both(folder: Path, count: int) -> tuple[Path, Path]:
    lines, table = folder / f"filings-{count}.jsonl", folder / f"filings-{count}.csv"
    with (
        lines.open("w", encoding="utf-8") as line_stream,
        table.open("w", encoding="utf-8", newline="") as table_stream,
    ):
        rows = csv.writer(table_stream)
        for at, filing in enumerate(applications(count)):
            print(json.dumps(filing), file=line_stream)
            row = _row(filing)
            rows.writerows([row.values()] if at else [row, row.values()])
    return lines, table
