"""Rule packs, their formulas and patterns, and the official text that they are verified against."""

import json
from functools import cache
from pathlib import Path

from filing_targets import report
from mutation import SEEDS, TOKENS, Files, Target, chance, one_of, one_text, seeds, with_one_mutated

from cfrcheck.authoring.diff import Side, differences
from cfrcheck.authoring.examples import run_examples
from cfrcheck.authoring.lint import lint
from cfrcheck.authoring.verification import verify
from cfrcheck.ecfr.changes import changes_between
from cfrcheck.ecfr.text import parse_sections
from cfrcheck.ecfr.text_sources import SavedTexts
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options, today
from cfrcheck.findings.workings import EVERY_STEP
from cfrcheck.reports.rule_text import rule_lines, table_lines
from cfrcheck.reports.verify_report import verification_json, verification_lines
from cfrcheck.rulebook.load import pack_from
from cfrcheck.rulebook.pack_files import PackSource, read_source

_FORMULAS = [
    "111.41513*cos(lat) - 0.09455*cos(3*lat) + 0.00012*cos(5*lat)",
    "sqrt(lat**2 + wrap(lon - 1)**2) / max(lat, 30) if lat in [1, 2] or not given(lon) else round(lat, 1)",
    "ceil(0.07 * cash) * count(transmitters) + min(cash, 5) / 3 - mod(cash, 2)**2 / cash",
    "mean(transmitters.erp_w, where=transmitters.frequency_mhz < 470 and known(lat))",
    'days_between(on, business_day_from(add_months(first(on, as_of), 3), "US"))',
    'convert(antenna_height_m, "ft")**0.4 * log10(lat / lon) * 10**(-27 / 10)',
    "any(bands.top > lat * 2) and lowest(bands(at=lat).top) < 4 and why(bands(at=lon).top) != remark(lat)",
    "sum(series * lat, where=series > 1) + max(bands.top) + geodesic(lat=lat, lon=lon, to_lat=1, to_lon=2).azimuth",
]
_FORMULA_PACK = """
fields: {site: {cash: {unit: USD, description: d}, on: {unit: date, description: d}}}
---
{id: bands, title: t, citation: 47 CFR § 0, keys: {at: {unit: deg}}, columns: {top: {unit: deg}},
 rows: [{at: up to 5, top: 3}, {at: over 5}]}
---
id: t
title: t
citation: 47 CFR § 0
for_each: site
versions:
  - from: 2000-01-01
    source: s
    steps:
      series: {cite: (a), unit: count, each_of: [1, 2, 3]}
    outcomes:
      - verdict: info
        message: |
          {%s}
"""
_FORMULA_FILINGS = [
    {"id": "A", "sites": [{"lat": 40, "lon": -100, "cash": 100, "on": "2024-01-31", "antenna_height_m": 9}]},
    {"id": "B", "sites": [{"lat": 0, "cash": 0}], "transmitters": [{"erp_w": 5, "frequency_mhz": 150}]},
]
_PATTERNS = [
    r"^(\d*)[HKMG]\d*[A-Z]\w[A-Z]$",
    r"(?i)(?:a|\pL+?){1,3}\b(.*)",
    r"([[:alpha:]]|\x{e9})\C?",
    r"(?P<a>\Q.\E|[^\s])+",
]
_PATTERN_WORDS = r"\ \C \1 \pN \x{d800} \xff \z ? (?: (?= (?s) [^ {1000} {0} {2,1} ^ $"
_PATTERN_TOKENS = [*TOKENS, *_PATTERN_WORDS.split()]
_PATTERN_PACK = """
id: t
title: t
citation: H
for_each: filing
versions:
  - from: 2000-01-01
    source: s
    steps:
      fits: {cite: (a), unit: yes/no, formula: %s}
      part: {cite: (a), unit: text, formula: %s}
    outcomes: [{verdict: info, message: "{fits} {part} {to_number(part)}"}]
"""
_PATTERN_FILINGS = [{"id": "A", "notes": text} for text in ("11K2F3E", "é٣² .", "a" * 150, "1e999", "")]
_FILINGS = [
    {
        "id": day,
        "filed_on": day,
        "sites": [{"id": 1, "lat": 40, "lon": -100}],
        "transmitters": [{"frequency_mhz": 154.5, "erp_w": 30}, {"frequency_mhz": 3, "erp_w": 900}, {"erp_w": 1}],
    }
    for day in ("2005-01-01", "2021-01-01", "2025-01-01")
]
_BASE = PackSource((Path(),), seeds("base"))
_SECTION = (SEEDS / "section.xml").read_bytes()
_SMALL_PARTS = ("1.4-", "2.201", "1.925", "1.949-renewal-w", "codes/", "1.1152/", "1.1152-s", "90.635-t")


def _run(source: PackSource) -> Run:
    return Run(source, Options.parse())


def formula(files: Files, _: Path) -> None:
    text = _FORMULA_PACK % files["text"].decode().replace("\n", " ")
    report(_run(PackSource((Path(),), {"t.yaml": text.encode()})), [], _FORMULA_FILINGS)


def pattern(files: Files, _: Path) -> None:
    calls = (f'{name}(notes, "{files["text"].decode()}")' for name in ("matches", "extract"))
    text = _PATTERN_PACK % tuple(json.dumps(call, ensure_ascii=False) for call in calls)
    report(_run(PackSource((Path(),), {"t.yaml": text.encode()})), [], _PATTERN_FILINGS)


def _use_every_way(source: PackSource, earlier: PackSource) -> None:
    run = _run(source)
    lint(source, today())
    list(run_examples(source, list(run.pack.rules), today()))
    differences(Side(pack_from(earlier), None), Side(run.pack, None))
    for rule in run.pack.rules.values():
        list(rule_lines(rule, None))
    for table in run.pack.tables.values():
        list(table_lines(table, None))
    for result in run.results([], _FILINGS):
        list(result.filings(workings=EVERY_STEP))
    report(_run(source), [], _FILINGS)


def overlay(files: Files, _: Path) -> None:
    source = PackSource((Path(), Path()), _BASE.files | {f".layer-1/{name}": data for name, data in files.items()})
    _use_every_way(source, _BASE)
    verify(source, _saved_section(), today(), lambda *_: None)


def rows(files: Files, _: Path) -> None:
    _use_every_way(PackSource((Path(),), files), PackSource((Path(),), seeds("rows")))


@cache
def _saved_section() -> SavedTexts:
    return SavedTexts([SEEDS / "section.xml"], None, today())


@cache
def _part_of_built_in() -> Files:
    return {name: data for name, data in read_source().files.items() if any(part in name for part in _SMALL_PARTS)}


def rules(files: Files, _: Path) -> None:
    _use_every_way(PackSource((Path(),), _part_of_built_in() | files), PackSource((Path(),), _part_of_built_in()))


def ecfr(files: Files, folder: Path) -> None:
    found = verify(_BASE, SavedTexts([folder / "section.xml"], None, today()), today(), lambda *_: None)
    list(verification_lines(found))
    json.dumps(verification_json(found), allow_nan=False)
    changes_between(parse_sections(_SECTION, "before")[0], chance.choice(parse_sections(files["section.xml"], "after")))


TARGETS = {
    "formula": Target(one_text(*_FORMULAS), formula),
    "patterns": Target(one_text(*_PATTERNS, tokens=_PATTERN_TOKENS), pattern),
    "rules": Target(lambda: one_of(_part_of_built_in())(), rules),
    "rows": Target(with_one_mutated(seeds("rows"), "channels.csv", "channels.csv", "zones.csv", "masts.csv"), rows),
    "overlays": Target(with_one_mutated(seeds("house")), overlay),
    "ecfr": Target(one_of({"section.xml": _SECTION}), ecfr),
}
