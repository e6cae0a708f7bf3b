"""Feeds mutated input to one parser under a memory cap: python tools/fuzz.py TARGET SECONDS [SEED].

A refusal is fine. Any other exception, or an input that takes too long, is printed once and makes the exit code 1.
"""

import io
import os
import random
import resource
import signal
import sys
import tempfile
import time
import traceback
from collections.abc import Callable
from pathlib import Path

from cfrcheck import CfrcheckError
from cfrcheck.authoring.diff import Side, differences
from cfrcheck.authoring.examples import run_examples
from cfrcheck.authoring.lint import lint
from cfrcheck.filings.sources import find_sources
from cfrcheck.findings.run import Options, Run, today
from cfrcheck.findings.workings import EVERY_STEP
from cfrcheck.reports.renderer import FORMATS, Style, renderer_for
from cfrcheck.rulebook.build import build_pack
from cfrcheck.rulebook.pack_files import PackSource, read_source
from cfrcheck.support.files import shipped
from cfrcheck.values.coordinates import parse_coordinate
from cfrcheck.values.dates import date_orders, parse_date
from cfrcheck.values.numbers import parse_money, parse_number
from cfrcheck.values.scalar import BadValueError

MEMORY_BYTES, SECONDS_EACH = 4 << 30, 20
WORDS = """0 1 60 -1 1e99 1e-99 99999999999999999999 .5 nan inf ** * / - + ( ) [ ] { } , . : ; | " ' ° _ # & ! < == ~ *a
null true N W deg km USD text date record if else and or not in lat cash on start.lat as_of max( sum( given("""
TOKENS = [*WORDS.split(), *"\n\r\t \0\x1bé٣²\u202e\ue000\ufeff", ": ", "\n  - ", "\n---\n"]
FORMULAS = [
    "111.41513*cos(lat) - 0.09455*cos(3*lat) + 0.00012*cos(5*lat)",
    "sqrt(lat**2 + wrap(lon - 1)**2) / max(lat, 30) if lat in [1, 2] or not given(lon) else round(lat, 1)",
    "ceil(0.07 * cash) * count(transmitters) + min(cash, 5) / 3 - mod(cash, 2)**2 / cash",
    "mean(transmitters.erp_w, where=transmitters.frequency_mhz < 470 and known(lat))",
    'days_between(on, business_day_from(add_months(first(on, as_of), 3), "US"))',
    'convert(antenna_height_m, "ft")**0.4 * log10(lat / lon) * 10**(-27 / 10)',
    "any(bands.top > lat * 2) and lowest(bands(at=lat).top) < 4 and why(bands(at=lon).top) != remark(lat)",
    "sum(series * lat, where=series > 1) + max(bands.top) + geodesic(lat=lat, lon=lon, to_lat=1, to_lon=2).azimuth",
]
FORMULA_PACK = """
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
FORMULA_FILINGS = [
    {"id": "A", "sites": [{"lat": 40, "lon": -100, "cash": 100, "on": "2024-01-31", "antenna_height_m": 9}]},
    {"id": "B", "sites": [{"lat": 0, "cash": 0}], "transmitters": [{"erp_w": 5, "frequency_mhz": 150}]},
]
ULS = {
    "HD": (50, {5: "KAA1", 6: "A", 7: "MG", 44: "03/04/2024"}),
    "AD": (30, {5: "NE", 6: "2", 11: "03/04/2024"}),
    "EN": (27, {6: "L", 23: "0001234566", 24: "C"}),
    "LO": (51, {7: "F", 9: "#", 20: "40", 21: "0", 22: ".5", 23: "N", 24: "99", 25: "#", 26: "0", 27: "W", 40: "70"}),
    "AN": (36, {7: "1", 8: "#", 12: "20"}),
    "FR": (29, {7: "#", 8: "1", 11: "6004.5", 21: "70"}),
    "PA": (22, {7: "#", 8: "1", 9: "1", 10: "2"}),
    "SG": (15, {7: "1", 8: "#", 10: "2", 12: "#", 13: "1.4"}),
}
TABLES = {
    "links.csv": "Hop,Service,Site A,,Site B,,Go 1,Go 2,Back,Out,In,Mode,Len (mi),distance_km\n"
    "H,CF-Fixed,40.1,-100.1,40.3,-100.1,5974.85,6004.5,6226.89,70,90,30M0D7W/10M0D7W,13.8,22.2\n"
    "H,,40.1,-100.1,40.2,-100.1,,,6226.89,,60,,,\nTotal,,,,,,,,,,,,13.8,22.2\n",
    "sites.csv": "Call Sign,Filed,Svc,Site,Lat,,Lon,Ant Ht AGL,HAAT,Freq,ERP,Emission,City,Crew,Amount\n"
    ",,,,deg,min,,ft,m,MHz,W,,,,$\n"
    '="KAA1",15/03/2024,IG,1,40,30,-88,90,30,461.5,100,11K2F3E,X,Y,5\nKAA1,45366,,1,,,,50,,461.6,9,,,,\n',
    "columns.yaml": "columns: {Hop: id, Site A: lat1, number 4: lon1, Site B: lat2, number 6: lon2, Mode: emissions,\n"
    "  Go *: frequency_mhz at 1, Out: eirp_dbm at 1, Back: frequency_mhz at 2, In: eirp_dbm at 2, Len*: distance}\n",
    "accept.yaml": "accepted:\n- {filing: H, check: max_eirp, by: A, reason: R, until: 2099-01-31}\n"
    "- {filing: KAA1, check: input, subject: filing, by: A, reason: R, fingerprint: 01}\n",
}
chance = random.Random()


def mutated(text: str) -> str:
    for _ in range(chance.choice([1, 1, 1, 2, 2, 3, 6])):
        start, other = chance.randrange(len(text) + 1), chance.randrange(len(text) + 1)
        piece = chance.choice(
            [chance.choice(TOKENS), chance.choice(TOKENS), "", text[other : other + chance.randrange(30)]]
        )
        text = (
            text[:start]
            + piece * chance.choice([1] * 20 + [3, 200])
            + text[start + chance.choice([0, 0, 1, 1, 2, 5, 20]) :]
        )
    return text


def report(run: Run, sources: list, mappings: list) -> None:
    renderer = renderer_for(chance.choice(list(FORMATS)), io.BytesIO(), run, Style())
    for result in run.results(sources, mappings):
        renderer.add(result)
    renderer.finish()


def formula(text: str, _: Path) -> None:
    files = {"t.yaml": (FORMULA_PACK % text.replace("\n", " ")).encode()}
    report(Run(PackSource((Path(),), files), Options.parse()), [], FORMULA_FILINGS)


def coordinates(text: str, _: Path) -> None:
    assert abs(parse_coordinate(text, "longitude")[0]) <= 180


def dates(text: str, _: Path) -> None:
    date_orders([text])
    parse_date(text)


def numbers(text: str, _: Path) -> None:
    mark = chance.choice([".", ",", None])
    parse_money(text, mark) if chance.random() < 0.5 else parse_number(text, chance.choice(["W", "dBm"]), mark=mark)


def files(text: str, folder: Path) -> None:
    """Each part of `text` is a file's name and then its content."""
    for name, _, content in (part.partition("\n") for part in text.split("\f")):
        (folder / name).write_text(content, "utf-8")
    held = {option: path for option in ("columns", "accept") if (path := folder / f"{option}.yaml").exists()}
    run = Run(BUILT_IN, Options.parse(**held))
    report(run, find_sources([folder], run.warn, run.options.own_files), [])


def rule_files(text: str, _: Path) -> None:
    name, _, content = text.partition("\n")
    original = PackSource((Path(),), {each: BUILT_IN.files[each] for each in SMALL_PACK})
    source = PackSource((Path(),), original.files | {name: content.encode()})
    pack, faults = build_pack(source)
    if not faults:
        lint(source, today())
        list(run_examples(source, list(pack.rules), today()))
        differences(Side(build_pack(original)[0], None), Side(pack, None))


def house_pack(text: str, folder: Path) -> None:
    """Each part of `text` is a file's name and then its content. They lie over part of the built-in pack."""
    parts = dict(part.partition("\n")[::2] for part in text.split("\f"))
    table = folder / "filings.csv"
    table.write_text(parts.pop(table.name, ""), "utf-8")
    base = {each: BUILT_IN.files[each] for each in SMALL_PACK}
    source = PackSource((Path(), Path()), base | {f".layer-1/{name}": each.encode() for name, each in parts.items()})
    lint(source, today())
    run = Run(source, Options.parse())
    differences(Side(build_pack(source.up_to(0))[0], None), Side(run.pack, None))
    for result in run.results(find_sources([table], run.warn)):
        list(result.filings(workings=EVERY_STEP))


def one_of(*seeds: str) -> Callable[[], str]:
    return lambda: mutated(chance.choice(seeds))


def named(contents: dict[str, str], *, together: bool = False) -> Callable[[], str]:
    def make() -> str:
        chosen = chance.choice(list(contents))
        others = [f"{name}\n{text}" for name, text in contents.items() if together and name != chosen]
        return "\f".join([f"{chosen}\n{mutated(contents[chosen])}", *others])

    return make


def uls_file(kind: str) -> str:
    width, fields = ULS[kind]
    line = "|".join(({1: kind, 2: "7"} | fields).get(position, "") for position in range(1, width + 1)) + "\r\n"
    return "".join(line.replace("#", number) for number in ("12" if "#" in line else "1"))


BUILT_IN = read_source()
SMALL_PARTS = ("1.4-", "2.201", "1.925", "1.949-renewal-w", "codes/", "1.1152/", "1.1152-s", "90.635-t")
SMALL_PACK = [name for name in BUILT_IN.files if any(part in name for part in SMALL_PARTS)]
assert not build_pack(PackSource((Path(),), {name: BUILT_IN.files[name] for name in SMALL_PACK}))[1], "mend SMALL_PARTS"
TEMPLATES = {
    path.name: path.read_text("utf-8") for path in (shipped("rules").parent / "engine/commands/templates").iterdir()
}
HOUSE = {path.name: path.read_text("utf-8") for path in Path(__file__).with_name("fuzz_house").iterdir()}
TARGETS = {
    "layers": (named(HOUSE, together=True), house_pack),
    "formula": (one_of(*FORMULAS), formula),
    "coordinates": (
        one_of("122-19-48.0 W", "-122.33", "W 122°19'48\"", "122d19m48s W", "1221948W", "122 19,8 West"),
        coordinates,
    ),
    "dates": (one_of("2024-03-04", "3/4/24", "Monday, March 4, 2024", "4-Mar-24", "2024-03-04T10:30:00Z"), dates),
    "numbers": (one_of("$1,505.00", "1.505,25", "1.5e3 kW", "38 dBW", "1 505"), numbers),
    "uls": (named({f"{kind}.dat": uls_file(kind) for kind in ULS}, together=True), files),
    "tables": (named(TABLES, together=True), files),
    "filings": (named(TEMPLATES), files),
    "rules": (named({name: BUILT_IN.files[name].decode() for name in SMALL_PACK}), rule_files),
}


def too_slow(*_: object) -> None:
    raise RuntimeError("it hangs")


def main(target: str, seconds: str, seed: str = "1") -> int:
    make, attempt = TARGETS[target]
    chance.seed(seed)
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
    signal.signal(signal.SIGALRM, too_slow)
    found, accepted, refused, end = set(), 0, 0, time.monotonic() + float(seconds)
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["CFRCHECK_CACHE"] = str(Path(scratch, ".cache"))
        while time.monotonic() < end:
            text = make()
            signal.alarm(SECONDS_EACH)
            try:
                attempt(text, Path(scratch))
                accepted += 1
            except (CfrcheckError, BadValueError):
                refused += 1
            except Exception as error:
                if (place := traceback.extract_tb(error.__traceback__)[-1][:2]) not in found:
                    found.add(place)
                    print(f"{text[:3000]!r}\n{traceback.format_exc(-4)}")
            signal.alarm(0)
            for path in Path(scratch).glob("[!.]*") if attempt is files else ():
                path.unlink()
    print(f"{target}: {accepted:,} accepted, {refused:,} refused, {len(found)} faults")
    return int(bool(found) or not accepted)  # seeds that are never accepted try only the refusals


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
