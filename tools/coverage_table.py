"""Finds what is held for each service, by checking a full filing for it on frequencies from every table."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from cfrcheck.evaluation.verdicts import FAIL, PASS, REVIEW
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.rulebook.model import Pack
from cfrcheck.rulebook.pack_files import PackSource
from cfrcheck.values.dates import iso

_EDGES_OF_A_TABLE = 8


def _frequencies(pack: Pack) -> list[float]:
    """From each table, some of its channels or edges, and the middle of the band above each."""
    found = set()
    for table in pack.tables.values():
        for edges in (table.edges[key] for key in table.edges if table.keys[key].unit == "MHz"):
            for low, high in list(pairwise(edges))[:: max(len(edges) // _EDGES_OF_A_TABLE, 1)]:
                found |= {low, (low + high) / 2}
    return sorted(found - {0})


def _full_filing(service: str, day: str, frequencies: list[float]) -> dict[str, Any]:
    site = {"lat": 25.77, "lon": -80.19, "structure_height_m": 30, "antenna_height_m": 30, "ground_elevation_m": 2}
    site |= {"county": "Miami-Dade", "state": "FL"}
    powers = {"output_w": 1, "erp_w": 1, "service_radius_km": 32, "emissions": "1K00F1D"}
    powers |= {"tolerance_percent": 0.00001, "antenna_gain_dbi": 50, "beamwidth_deg": 0.5}
    return {
        "id": service,
        "service": service,
        "purpose": "renewal",
        "filed_on": day,
        "expires_on": day,
        "granted_on": day,
        "constructed_on": day,
        "coordination": {"number": "1"},
        "applicant": {"type": "business", "frn": "0001234566"},
        "payment": {"amount": 1, "paid_on": day},
        "sites": [site | {"id": 1, "terrain_method": "assumed", "claimed_haat_m": 29}, site | {"id": 2, "lat": 25.9}],
        "paths": [{"from": 1, "to": 2, "claimed_distance_km": 14}],
        "transmitters": [powers | {"site": 1, "frequency_mhz": each} for each in frequencies],
    }


def coverage_lines(source: PackSource) -> Iterator[str]:
    run = Run(source, Options.parse())
    pack = run.pack
    parts = {row.matches[0]["code"][0]: row.cells["part"] for row in pack.tables["services"].editions[0].rows}
    day = iso(max(edition.start or 0 for table in pack.tables.values() for edition in table.editions))
    frequencies = _frequencies(pack)
    (result,) = run.results([], [_full_filing(service, day, frequencies) for service in parts])
    services = list(parts)
    answered = {rule.answers for rule in pack.rules.values()}
    held: dict[str, dict[str, str]] = {rule.topic: {} for rule in pack.rules.values() if rule.topic in answered - {""}}
    for verdicts in ((FAIL, REVIEW), (PASS,)):
        for judged in (each for each in result.judged if each.rule.answers):
            # A rule may refuse a frequency far outside a service's bands and hold nothing inside them.
            mark = "partly" if judged.rule.entity == "transmitter" and PASS not in verdicts else "held"
            reached = np.unique(judged.filings[np.isin(judged.verdicts, verdicts)])
            held[judged.rule.answers] |= {services[number]: mark for number in reached.tolist()}
    varying = [topic for topic in held if len(held[topic]) < len(services)]
    yield f"Held for every service: {', '.join(topic for topic in held if topic not in varying)}."
    alike = defaultdict(list)
    for service, part in parts.items():
        cells = tuple(held[topic].get(service, "–") for topic in varying)
        alike[part or "", cells].append(service)
    yield from [
        "",
        f"| Part | Services | {' | '.join(topic[:1].upper() + topic[1:] for topic in varying)} |",
        "|---" * (len(varying) + 2) + "|",
    ]
    yield from (f"| {part} | {' '.join(codes)} | {' | '.join(cells)} |" for (part, cells), codes in alike.items())
