"""Measures cfrcheck beside its peers: python benchmarks/run.py [NAME...]. Exits 1 when a target is missed."""

import http.client
import importlib.util
import json
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from contextlib import closing
from functools import cache, partial
from pathlib import Path

import data
import filing_lines
import numpy as np
import polars as pl
import uls_data
from peers import plain_numpy
from pyproj import Geod
from timing import Timed, alternate, call, process

from cfrcheck.filings.sources import find_sources
from cfrcheck.findings.results import BatchResult
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.rulebook.model import VERDICTS
from cfrcheck.rulebook.pack_files import read_source

PEERS = Path(__file__).parent / "peers"
PYTHON, CFRCHECK = sys.executable, Path(sys.executable).with_name("cfrcheck")
PATHS, SITES, MICROWAVE_LICENSES, LAND_MOBILE_LICENSES = 1_000_000, 2_000, 367_000, 860_000
FILINGS = 20_000
APPLICATIONS = ("land-mobile", "microwave", "coast")
LINEAR = 12  # ten times the work may take this many times as long
HAS_OPENFISCA = importlib.util.find_spec("openfisca_core") is not None
scratch = tempfile.TemporaryDirectory(prefix="cfrcheck-bench-")
FOLDER = Path(scratch.name)
missed: list[str] = []


def verdict(name: str, met: bool, text: str) -> None:
    print(f"  {'met   ' if met else 'MISSED'}  {name}: {text}", flush=True)
    missed.extend([name] * (not met))


def ratio(name: str, ours: Timed, theirs: Timed, at_most: float, memory_mb: float | None = None) -> None:
    times = f"{ours.seconds:.4g} s against {theirs.seconds:.4g} s"
    times += f", {ours.seconds / theirs.seconds:.3g}x (at most {at_most:.3g}x)"
    memory = f"; peak {ours.peak_mb:,.0f} MB against {theirs.peak_mb:,.0f} MB" if ours.peak_mb else ""
    limit = f" (under {memory_mb:,.0f})" if memory_mb else ""
    verdict(
        name, ours.seconds <= at_most * theirs.seconds and ours.peak_mb < (memory_mb or np.inf), times + memory + limit
    )


def agree(condition: bool, what: str) -> None:
    if not condition:
        sys.exit(f"The two sides disagree on {what}, so their times mean nothing.")


def skipped(name: str, remedy: str) -> None:
    print(f"  skipped {name}: {remedy}")


@cache
def path_table(count: int, dms: bool = False) -> Path:
    return data.write_paths(FOLDER / f"paths-{count}-{dms}.csv", count, dms=dms)


def check_table(table: Path, output: str):
    return process(CFRCHECK, "check", table, "--only", "distance", "--output", FOLDER / output)


def in_memory_side(count: int):
    run = Run(read_source(), Options.parse(only=["distance"]))
    batches = list(run.batches(find_sources([path_table(count)], print)))
    return call(
        lambda: [
            BatchResult(run.pack, run.rules, each, run.options.dates, run.terrain.compute).judged[0].verdicts
            for each in batches
        ]
    )


def memory() -> None:
    """§ 1.958 with its verdict, 1M paths in memory"""
    columns = {name: series.to_numpy() for name, series in pl.read_csv(path_table(PATHS)).rechunk().to_dict().items()}
    ends = [columns[name] for name in ("lat1", "lon1", "lat2", "lon2")]
    sides = [
        in_memory_side(PATHS),
        call(lambda: plain_numpy.verdicts(plain_numpy.distance(*ends), columns["claimed_distance_km"])),
    ]
    if HAS_OPENFISCA:
        from peers import openfisca_rule

        sides.append(call(lambda: openfisca_rule.verdicts(columns)))
    ours, plain, *fisca = alternate(15, *sides)
    found = np.array(VERDICTS)[np.concatenate(ours.answer)]
    agree((found == np.array(plain_numpy.VERDICTS)[plain.answer]).all(), "the verdicts")
    ratio("plain numpy", ours, plain, 1.2)
    for each in fisca:
        agree((each.answer == plain.answer).mean() > 0.999, "the verdicts, beyond float32's error")
        ratio("OpenFisca", ours, each, 1)
    if not fisca:
        skipped("OpenFisca", "pip install openfisca-core")


def table() -> None:
    """1M-row CSV to CSV, whole process"""
    plain_side = process(PYTHON, PEERS / "plain_numpy.py", path_table(PATHS), FOLDER / "plain.csv")
    ours, plain, dms = alternate(
        5, check_table(path_table(PATHS), "ours.csv"), plain_side, check_table(path_table(PATHS, True), "dms.csv")
    )
    expected = pl.read_csv(FOLDER / "plain.csv")
    for name in ("ours.csv", "dms.csv"):
        found = pl.read_csv(FOLDER / name, columns=["filing", "verdict", "value"])
        same = found.drop("value").equals(expected.select("filing", "verdict"))
        agree(same and (found["value"] - expected["value"]).abs().max() < 1e-4, "the findings")
    ratio("polars and numpy script", ours, plain, 1.75, 1000)
    ratio("D-M-S against decimal", dms, ours, 2)


def lines() -> None:
    """20,000 filings as JSON Lines, all checks, whole process"""
    files = filing_lines.write_both(FOLDER, FILINGS)
    ours, as_table = alternate(5, *(process(CFRCHECK, "check", file) for file in files))
    found = []
    for file in files:
        process(CFRCHECK, "check", file, "--output", FOLDER / "findings.csv")()
        found.append(pl.read_csv(FOLDER / "findings.csv", infer_schema=False).drop("file", "line"))
    agree(found[0].equals(found[1]) and found[0]["filing"].n_unique() == FILINGS, "the findings")
    ratio("the same in CSV", ours, as_table, 2)
    (large,) = alternate(1, process(CFRCHECK, "check", filing_lines.write_both(FOLDER, 10 * FILINGS)[0]), warm_up=False)
    agree(f"{10 * FILINGS:,} filings" in large.answer, "the counts")
    ratio("ten times as many", large, ours, LINEAR, 2 * ours.peak_mb)  # a block is read while the last is still held


def imports(*arguments: object) -> set[str]:
    log = process(PYTHON, "-X", "importtime", CFRCHECK, *arguments)().answer
    return set(re.findall(r"\| +(\w+)", log))


def example(kind: str) -> Path:
    filing = FOLDER / f"{kind}.yaml"
    filing.write_text(process(CFRCHECK, "new", kind)().answer)
    return filing


def start() -> None:
    """One filing, whole process"""
    filings = {kind: example(kind) for kind in ("path", "fee", *APPLICATIONS)}
    sides = [process(CFRCHECK, "check", filing) for filing in filings.values()]
    bare, *checks = alternate(15, process(PYTHON, "-c", "import numpy, typer"), *sides)
    agree(all("1 filing: 1 pass" in each.answer for each in checks), "the verdict")
    path, fee, *applications = checks
    ratio("a path, against the imports", path, bare, 1.8)
    ratio("a fee, against the imports", fee, bare, 1.8)
    for kind, each in zip(APPLICATIONS, applications, strict=True):
        print(f"          a whole {kind} application: {each.seconds:.3g} s, {each.seconds / bare.seconds:.3g}x")
    if HAS_OPENFISCA:
        ours, fisca = alternate(5, sides[0], process(PYTHON, PEERS / "openfisca_rule.py"))
        agree(fisca.answer.strip() == "pass", "the verdict")
        print(f"          OpenFisca's cold start: {fisca.seconds:.3g} s, {ours.seconds / fisca.seconds:.3g}x")
    imported = imports("check", filings["path"]) | imports("check", filings["fee"])
    heavy = imported & {"sympy", "polars", "rasterio", "jsonschema"}
    verdict("heavy imports", not heavy, ", ".join(heavy) or "none of sympy, polars, rasterio and jsonschema")
    first_runs(filings["path"], filings["land-mobile"])


def first_runs(*filings: Path) -> None:
    """pip builds a wheel of this checkout, and installs it beside the dependencies that are here."""
    source, installed = FOLDER / "source", FOLDER / "installed"
    shutil.copytree(PEERS.parents[1], source, ignore=shutil.ignore_patterns(".*", "build", "__pycache__"))
    subprocess.run([PYTHON, "-m", "pip", "install", "--quiet", "--no-deps", "--target", installed, source], check=True)

    def check(filing: Path, cache_folder: Path) -> Timed:
        settings = f"PYTHONPATH={installed}", f"CFRCHECK_CACHE={cache_folder}"
        return process("env", *settings, installed / "bin" / "cfrcheck", "check", filing)()

    def first(filing: Path) -> Timed:
        return check(filing, Path(tempfile.mkdtemp(dir=FOLDER)))

    for filing in filings:
        cold, warm = alternate(5, partial(first, filing), partial(check, filing, FOLDER / "installed-cache"))
        agree(cold.answer == warm.answer and "1 filing: 1 pass" in cold.answer, "the report")
        ratio(f"first run after install, {filing.stem}, against a warm run", cold, warm, 3)


def serve() -> None:
    """One filing, a request to a warm server against the command"""
    with subprocess.Popen([CFRCHECK, "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE) as server:
        try:
            port = int(re.search(rb":(\d+)/", server.stdout.readline())[1])
            for kind in ("path", "fee", APPLICATIONS[0]):
                filing = example(kind).rename(FOLDER / "request.yaml")
                command = process(CFRCHECK, "check", filing.name, "--format", "json", cwd=FOLDER)
                ours, theirs = alternate(15, call(partial(post, port, filing.read_bytes())), command)
                agree(json.loads(ours.answer) == json.loads(theirs.answer), "the report")
                ratio(kind, ours, theirs, 1 / 5)
        finally:
            server.terminate()


def post(port: int, filing: bytes) -> bytes:
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
        connection.request("POST", "/api/v1/check", filing, {"Content-Type": "application/yaml"})
        return connection.getresponse().read()


def lookups() -> None:
    """10,000 sites against tables of 5,000 rows, whole process"""
    pack, sites = data.write_large_tables(FOLDER, 5_000, 10_000)
    asked, airports = pl.read_csv(sites), pl.read_csv(pack / "airports.csv")
    answers = {}
    for check, name in (("near_airport", "airports within 30 km"), ("channel_power", "exact and range lookups")):
        report = FOLDER / f"{check}.csv"
        (timed,) = alternate(5, process(CFRCHECK, "check", sites, "--rules", pack, "--only", check, "-o", report))
        text = f"{timed.seconds:.3g} s (under 2), peak {timed.peak_mb:,.0f} MB (under 300)"
        verdict(name, timed.seconds < 2 and timed.peak_mb < 300, text)
        answers[check] = pl.read_csv(report)["value"].fill_null(0).to_numpy()
    for at, (lat, lon) in enumerate(asked.select("lat", "lon").head(200).iter_rows()):
        meters = Geod(ellps="GRS80").inv(*np.broadcast_arrays(lon, lat, airports["lon"], airports["lat"]))[2]
        agree(answers["near_airport"][at] == np.count_nonzero(meters <= 30_000), "the airports nearby")
    channel, beyond = np.divmod(asked["frequency_mhz"].to_numpy() - 100, 1)
    agree((answers["channel_power"] == (channel + 1) * (beyond <= channel % 2 / 2)).all(), "the rows found")


@cache
def haat_side(count: int):
    sites, tiles = data.write_sites(FOLDER / f"sites-{count}.csv", count), data.write_tile(FOLDER / "tiles")
    return process(
        CFRCHECK, "check", sites, "--terrain", tiles, "--only", "haat", "--output", FOLDER / f"haat-{count}.csv"
    )


def splat_side():
    folder = FOLDER / "tiles"
    subprocess.run(["srtm2sdf", "-d", os.devnull, f"{data.TILE}.hgt"], cwd=folder, check=True, capture_output=True)
    for name, lat in (("a", 41.3), ("b", 41.31)):
        (folder / f"{name}.qth").write_text(f"{name}\n{lat}\n87.7\n50 meters\n")
    return process("splat", "-t", "a", "-r", "b", "-metric", cwd=folder)


def terrain() -> None:
    """HAAT for 2,000 sites, exclusion included"""
    sides = [haat_side(SITES), haat_side(1)]
    many, one, *splat = alternate(5, *sides, *([splat_side()] if shutil.which("splat") else []))
    alone, batch = (pl.read_csv(FOLDER / f"haat-{count}.csv")["value"] for count in (1, SITES))
    agree(alone[0] == batch[0] and batch.len() == SITES and batch.null_count() < SITES / 20, "the first site's HAAT")
    ratio("one site", many, one, 4)
    for each in splat:
        report = (FOLDER / "tiles" / "a-site_report.txt").read_text("latin-1")
        agree(abs(float(re.search(r"above average terrain: (\S+)", report)[1]) - alone[0]) < 2, "an inland site's HAAT")
        ratio("SPLAT!, per site", many._replace(seconds=many.seconds / SITES), each, 1 / 30)
    if not splat:
        skipped("SPLAT!", "apt-get install splat")


@cache
def uls_download(make, count: int) -> tuple[Path, Counter[str]]:
    file = FOLDER / f"{make.__name__}-{count}.zip"
    return file, uls_data.write_download(file, make, count)


def counts_in(report: str, *patterns: str) -> list[int]:
    return [int(re.search(pattern, " ".join(report.split()))[1].replace(",", "")) for pattern in patterns]


def beside_unzipping(file: Path) -> tuple[Timed, Timed, dict[str, int]]:
    """Both sides, and the number of records of each type."""
    sides = process(CFRCHECK, "check", file), process(PYTHON, PEERS / "plain_unzip.py", file)
    process(CFRCHECK, "rules", "list")()  # fills the cache
    ours, plain = alternate(3, *sides, warm_up=False)
    lines = {name: int(count) for name, count in re.findall(r"(\w+)\.dat (\d+)", plain.answer)}
    agree(f"{lines['HD']:,} filings" in ours.answer, "the number of licenses")
    return ours, plain, lines


def uls() -> None:
    """A microwave zip of national size, all checks"""
    file, planted = uls_download(uls_data.microwave, MICROWAVE_LICENSES)
    ours, plain, lines = beside_unzipping(file)
    passed, failed = counts_in(ours.answer, r"Distance \(([\d,]+)\)", r"FAIL Distance, ([\d,]+)")
    agree(passed + failed == lines["SG"] and failed == planted["wrong lengths"], "the lengths")
    ratio(f"unzipping and splitting {sum(lines.values()):,} records", ours, plain, 2, 2000)


def mobile() -> None:
    """A land mobile zip of national size, all checks"""
    file, planted = uls_download(uls_data.land_mobile, LAND_MOBILE_LICENSES)
    ours, plain, lines = beside_unzipping(file)
    agree(counts_in(ours.answer, r"FAIL Coordinates, ([\d,]+)") == [planted["impossible latitudes"]], "the latitudes")
    sizes = f"{lines['FR']:,} frequencies, {lines['EM']:,} emissions and the rest"
    ratio(f"unzipping and splitting {sizes}", ours, plain, 2.5, 2000)


def scale() -> None:
    """Ten times each size"""
    ratio("paths in memory", *alternate(3, in_memory_side(10 * PATHS), in_memory_side(PATHS)), LINEAR)
    large, usual = alternate(
        1, check_table(path_table(10 * PATHS), "large.csv"), check_table(path_table(PATHS), "ours.csv")
    )
    ratio("CSV to CSV", large, usual, LINEAR, 1000)
    for done in (FOLDER / "large.csv", path_table(10 * PATHS)):
        done.unlink()
    ratio("HAAT", *alternate(1, haat_side(10 * SITES), haat_side(SITES)), LINEAR)
    files = (uls_download(uls_data.microwave, times * MICROWAVE_LICENSES)[0] for times in (10, 1))
    large, usual = alternate(1, *(process(CFRCHECK, "check", file) for file in files), warm_up=False)
    agree(f"{10 * MICROWAVE_LICENSES:,} filings" in large.answer, "the counts")
    ratio("ULS", large, usual, LINEAR, 2000)


def main() -> int:
    cases = {case.__name__: case for case in (memory, table, lines, start, serve, lookups, terrain, uls, mobile, scale)}
    if unknown := set(sys.argv[1:]) - cases.keys():
        sys.exit(f"There is no benchmark {', '.join(unknown)}. Choose from: {', '.join(cases)}")
    os.environ["CFRCHECK_CACHE"] = str(FOLDER / "cache")
    print(f"Python {platform.python_version()}, numpy {np.__version__}, {platform.machine()}, {os.cpu_count()} cores")
    for name in sys.argv[1:] or cases:
        print(cases[name].__doc__, flush=True)
        cases[name]()
    print(f"Missed: {', '.join(missed)}" if missed else "Every target that was measured is met.")
    return int(bool(missed))


if __name__ == "__main__":
    with scratch:
        sys.exit(main())
