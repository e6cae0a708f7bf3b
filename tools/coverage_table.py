"""Finds what is held for each service, by checking a full filing for it on a frequency of every band in the pack."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from cfrcheck.evaluation.verdicts import FAIL, PASS, REVIEW
from cfrcheck.findings.run import Options, Run
from cfrcheck.rulebook.model import Pack
from cfrcheck.rulebook.pack_files import PackSource
from cfrcheck.values.dates import iso


def _frequencies(pack: Pack) -> list[float]:
    tables = pack.tables.values()
    edges = sorted(
        {edge for each in tables for key in each.edges if each.keys[key].unit == "MHz" for edge in each.edges[key]}
    )
    return [(low + high) / 2 for low, high in pairwise(edges)]


def _full_filing(service: str, day: str, frequencies: list[float]) -> dict[str, Any]:
    site = {"lat": 25.77, "lon": -80.19, "structure_height_m": 30, "antenna_height_m": 30, "ground_elevation_m": 2}
    powers = {"output_w": 1, "erp_w": 1, "service_radius_km": 32, "bandwidth_mhz": 0.001}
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
    held: dict[str, dict[str, set[str]]] = {rule.topic: defaultdict(set) for rule in pack.rules.values() if rule.topic}
    for judged in (each for each in result.judged if each.rule.answers):
        decided = sum(judged.verdicts == verdict for verdict in (FAIL, REVIEW, PASS))
        for number in set(judged.filings[decided > 0].tolist()):
            held[judged.rule.answers][services[number]].add(f"`{judged.rule.check}`")
    varying = [topic for topic in held if 0 < len(held[topic]) < len(services)]
    yield f"- Held for every service: {', '.join(topic for topic in held if len(held[topic]) == len(services))}."
    yield f"- Held for none: {', '.join(topic for topic in held if not held[topic])}."
    alike = defaultdict(list)
    for service, part in parts.items():
        cells = tuple(", ".join(sorted(held[topic].get(service, ["by hand"]))) for topic in varying)
        alike[part or "", cells].append(service)
    yield from [
        "",
        f"| Part | Services | {' | '.join(topic[:1].upper() + topic[1:] for topic in varying)} |",
        "|---" * (len(varying) + 2) + "|",
    ]
    yield from (f"| {part} | {' '.join(codes)} | {' | '.join(cells)} |" for (part, cells), codes in alike.items())
