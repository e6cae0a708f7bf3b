import os
import re
import subprocess
import sys
from functools import partial

import pytest

from cfrcheck.formula.kernels import programs_for
from cfrcheck.rulebook import load
from cfrcheck.support import cache
from helpers import ROOT, cli, cli_process, edit, findings, write
from pack_parts import editable_part, part

HEAVY = {"sympy", "polars", "rasterio", "jsonschema", "shapely", "jinja2"}


@pytest.fixture
def check(tmp_path):
    filing = write(tmp_path / "a.yaml", cli("new", "path").stdout)
    return lambda *more, cache=tmp_path / "cache": cli(
        "check", filing, "--format", "json", *more, env={"CFRCHECK_CACHE": str(cache)}
    )


@pytest.mark.parametrize("kind", ["path", "fee", "table"])
def test_a_warm_run_imports_nothing_heavy(tmp_path, kind):
    filing = write(tmp_path / ("a.csv" if kind == "table" else "a.yaml"), cli("new", kind).stdout)
    assert cli_process("check", filing).returncode == 0
    log = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "cfrcheck", "check", filing], capture_output=True, text=True
    ).stderr
    imported = set(re.findall(r"\| +(\w+)", log))
    assert "numpy" in imported
    assert not imported & HEAVY


def test_a_first_run_compiles_only_what_it_needs(check, tmp_path):
    check("--rules", part("distance", "fee_amount"), "--only", "distance")
    assert len(list((tmp_path / "cache/kernels").iterdir())) == 1


def test_a_damaged_or_unwritable_cache_changes_nothing(check, tmp_path):
    check = partial(check, "--rules", part("distance"))
    expected = check().stdout
    for number, entry in enumerate(sorted((tmp_path / "cache").glob("*/*"))):
        data = entry.read_bytes()
        entry.write_bytes(data[: len(data) // 2] if number % 2 else data.replace(b"11", b"12"))
    assert check().stdout == expected
    assert check(cache=write(tmp_path / "a-file", "") / "cache").stdout == expected


def test_what_a_wheel_is_built_with_serves_a_first_run(tmp_path, monkeypatch):
    prebuilt = {"CFRCHECK_CACHE": str(tmp_path / "prebuilt")}
    subprocess.run([sys.executable, "-m", "cfrcheck.rulebook.prebuild"], env=os.environ | prebuilt, check=True)
    application = ROOT / "examples/applications/land-mobile.yaml"
    expected = findings(application)
    monkeypatch.setattr(cache, "PREBUILT", tmp_path / "prebuilt")
    monkeypatch.setenv("CFRCHECK_CACHE", str(tmp_path / "own"))
    monkeypatch.setattr(load, "_loaded", {})
    programs_for.cache_clear()
    assert findings(application) == expected
    assert not (tmp_path / "own").exists()


def test_the_oldest_entries_make_way(tmp_path, monkeypatch):
    monkeypatch.setenv("CFRCHECK_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "_KEPT_BYTES", 1_000)
    for number in range(300):
        cache.remember("things", str(number), bytes(100))
        cache.remember("replies", str(number), bytes(100), lasting=True)
    assert cache.recall("things", "0") is None
    assert cache.recall("replies", "0", lasting=True) == bytes(100)


def test_an_edit_is_never_hidden_by_the_cache(check, tmp_path):
    pack = editable_part(tmp_path / "rules", "distance")
    assert check("--rules", pack).returncode == 0
    edit(pack, "1.958-distance.yaml", "111.13209", "121.13209")
    assert check("--rules", pack).returncode == 1


def test_a_rule_is_shown_alike_from_an_empty_cache_and_a_full_one(tmp_path):
    command = "rules", "show", "distance", "--rules", part("distance")
    first, second = (cli(*command, env={"CFRCHECK_CACHE": str(tmp_path)}).stdout for _ in range(2))
    assert (first, first.count("otherwise fail")) == (second, 1)
