"""What several test files share."""

import csv
import json
import os
import subprocess
import sys
import textwrap
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import cfrcheck
from cfrcheck.authoring.diff import Side, differences
from cfrcheck.authoring.export import export
from cfrcheck.authoring.lint import lint
from cfrcheck.rulebook.load import load_pack
from cfrcheck.rulebook.pack_files import read_source
from in_process import run_in_process

ROOT = Path(__file__).resolve().parent.parent
REFERENCE = ROOT.parent / "shared" / "reference"
COMMAND = [sys.executable, "-m", "cfrcheck"]
needs_reference = pytest.mark.skipif(not REFERENCE.is_dir(), reason="the real data in ../shared/reference is absent")

# The FCC's FM Query gives 85.25 km between these two.
SEATTLE = {"id": 1, "lat": "47-36-36 N", "lon": "122-19-48 W"}
KWAO = {"id": 2, "lat": "47-18-45.6 N", "lon": "123-22-19.5 W"}
PATH_HEADER = "id,filed_on,service,lat1,lon1,lat2,lon2,claimed_distance_km"
PATH_ROW = "A,2024-03-04,IG,47-36-36 N,122-19-48 W,47-18-45.6 N,123-22-19.5 W,85.25"


def filing(**fields):
    return {"id": "A", "filed_on": "2024-03-04"} | fields


def path_filing(claimed=85.25, start=SEATTLE, end=KWAO, path=None, **fields):
    link = {"from": 1, "to": 2, "claimed_distance_km": claimed} | (path or {})
    return filing(service="IG", sites=[start | {"id": 1}, end | {"id": 2}], paths=[link]) | fields


def fee_filing(**fields):
    return filing(service="MC", purpose="new", applicant={"type": "business"}) | fields


def findings(source, check=None, **options):
    report = cfrcheck.check(source, **{"only": check} | options)
    return [each for one in report.filings for each in one.findings if check in (None, each.check)]


def finding(source, check, **options):
    (only,) = findings(source, check, **options)
    return only


def finding_of_each(sources, *checks):
    """Each filing's one finding from these checks. A batch takes little longer than one filing does."""
    assert sources
    found = [[each for each in one.findings if each.check in checks] for one in cfrcheck.check(sources).filings]
    assert [len(each) for each in found] == [1] * len(sources)
    return [only for (only,) in found]


def values(found):
    return {name: value.value for name, value in found.values.items()}


def said(found):
    return " ".join([found.citation, found.message, found.remedy, *found.notes])


def _without_crash(done):
    assert "Traceback" not in done.stderr
    assert "went wrong" not in done.stderr
    return done


def cli(*arguments, cwd=None, input=None, **options):
    """Runs in this process, unless it is given `env` or another option that only a new process would heed."""
    if options:
        return cli_process(*arguments, cwd=cwd, input=input, **options)
    return _without_crash(run_in_process([*map(str, arguments)], cwd, input))


def cli_process(*arguments, env=None, **options):
    """For a test of what one process leaves to the next, or of what differs between them. It costs far more."""
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | (env or {}),
        timeout=120,
        **options,
    )
    return _without_crash(done)


def write(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def exported(folder):
    export(read_source(), folder)
    return folder


def edit(folder, pattern, old, new):
    """Replace text in one file of a pack."""
    (path,) = folder.rglob(pattern)
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def reference_rows(name):
    """Empty where the reference is absent, so that a module can still be collected."""
    if not REFERENCE.is_dir():
        return []
    with (REFERENCE / name).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def write_raster(path, height, west, north, cell, shape, crs="EPSG:4269", driver="GTiff", dtype="float32", **extra):
    """`height(y, x)` is sampled at the center of each cell."""
    import rasterio

    rows, columns = np.mgrid[: shape[0], : shape[1]] + 0.5
    heights = np.broadcast_to(height(north - rows * cell, west + columns * cell), shape)
    grid = rasterio.Affine(cell, 0, west, 0, -cell, north)
    path.parent.mkdir(parents=True, exist_ok=True)
    with rasterio.open(path, "w", driver, shape[1], shape[0], 1, crs, grid, dtype, **extra) as file:
        file.write(heights.astype(dtype), 1)
    return path


def small_pack(folder, steps, *, for_each="filing", more="", outcomes=None, result="r"):
    """A pack with one rule, `t`, whose finding is `info` when the step `r` has a value."""
    outcomes = outcomes or '[{when: r == r, verdict: info, message: "{r}"}, {verdict: fail, message: odd}]'
    rule = f"""\
id: t
title: T
citation: House rules § 4
for_each: {for_each}
result: {result}
versions:
  - from: 2000-01-01
    source: a test
    outcomes: {outcomes}
    steps:
{textwrap.indent(textwrap.dedent(steps).strip(), " " * 6)}
"""
    write(folder / "rule.yaml", rule + (f"---\n{textwrap.dedent(more)}" if more else ""))
    return folder


def linted(*packs):
    """What lint finds, but for missing examples, as (level, file name, line, cause and remedy)."""
    found = (each for each in lint(read_source(packs), 0) if each.fault.code != "examples")
    return [(level, Path(fault.file).name, fault.line, f"{fault.cause} {fault.remedy}") for level, fault in found]


def linted_over(base, pack):
    """What `pack` adds to lint's findings. A part of the built-in pack has some of its own, such as unused steps."""
    known = _linted_once(base)
    return [each for each in linted(base, pack) if each not in known]


_linted_once = cache(linted)


def changes(old, new):
    return [tuple(each[1:]) for each in differences(Side(load_pack(old), None), Side(load_pack(new), None))]


def explained(source, tmp_path, *options):
    """The output of `explain`, as one line."""
    done = cli("explain", write(tmp_path / "explained.json", json.dumps(source)), *options)
    assert done.returncode == 0, done.stderr
    return " ".join(done.stdout.split())
