import json
import subprocess
import sys

import numpy
import pyproj
import rasterio
import shapely

from cfrcheck.audit.libraries import changes_text, library_versions
from cfrcheck.audit.trail import Trail, sealed
from cfrcheck.version import VERSION
from helpers import cli


def test_versions_are_the_libraries_own():
    found = library_versions()
    assert [found[name] for name in ("numpy", "PROJ", "GDAL", "GEOS")] == [
        numpy.__version__,
        pyproj.proj_version_str,
        rasterio.__gdal_version__,
        ".".join(map(str, shapely.geos_version)),
    ]


def test_an_unsigned_record_imports_none_of_them():
    code = "import sys, cfrcheck.audit.recorder as r; r.library_versions(); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"cryptography", "polars", "pyproj", "rasterio", "shapely", "sympy"} & set(loaded)


def test_replay_names_what_changed_only_when_it_finds_a_difference(tmp_path, record):
    record(tmp_path)
    stored = json.loads(Trail(tmp_path).log.read_bytes())
    stored["libraries"]["numpy"] = "1.0"
    Trail(tmp_path).log.write_bytes(sealed(stored)[1])
    assert cli("audit", "replay", tmp_path).stdout == "Record 1: the same findings\n"
    Trail(tmp_path).log.write_bytes(sealed(stored | {"exit_code": 1})[1])
    assert (
        f"Changed since it was recorded: numpy 1.0, now {numpy.__version__}.\n"
        in cli("audit", "replay", tmp_path).stdout
    )


def test_a_record_without_versions_is_not_said_to_match():
    assert changes_text({"engine": VERSION}) == "The record does not give the versions of its libraries."
