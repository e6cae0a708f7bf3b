"""A large table is read only by a run that needs it."""

import json

import pytest

import cfrcheck
from cfrcheck.support.errors import CfrcheckError
from helpers import cli, filing, finding, small_pack, write

TOWER = filing(sites=[{"lat": 38.828389, "lon": -86.418056, "ground_elevation_m": 210.3, "structure_height_m": 48.1}])
TABLE = """
id: sizes
title: Sizes
citation: House rules § 5
keys: {code: {unit: count}}
columns: {size: {unit: m}}
rows_from: sizes.csv
"""


def sizes(folder, formula, last="7"):
    write(folder / "sizes.csv", "code,size\n" + "".join(f"{code},1\n" for code in range(2, 2000)) + f"1,{last}\n")
    return small_pack(folder, f'r: {{cite: (a), unit: m, formula: "{formula}"}}', more=TABLE)


def test_only_a_run_that_needs_the_runways_reads_them(tmp_path):
    def check(source):
        file, cache = write(tmp_path / "a.json", json.dumps(source)), {"CFRCHECK_CACHE": str(tmp_path / "cache")}
        return cli("check", file, "--only", "faa_notice", "--format", "json", env=cache).stdout

    check(filing(sites=[{"structure_height_m": 30}, TOWER["sites"][0] | {"structure_height_m": 90}]))
    assert not (tmp_path / "cache/tables").exists()
    first = check(TOWER)
    (entry,) = (tmp_path / "cache/tables").iterdir()
    assert "(BFR)" in first
    assert check(TOWER) == first
    entry.write_bytes(b"damaged")
    assert check(TOWER) == first


@pytest.mark.parametrize("formula", ["sizes(code=1).size", "max(sizes.size)"])
def test_an_edit_to_a_large_table_is_seen_by_a_warm_run(tmp_path, formula):
    file = write(tmp_path / "a.json", json.dumps(filing()))
    for last in ("7", "8"):
        assert finding(file, "t", rules=sizes(tmp_path / "pack", formula, last)).message == f"{last} m"
        assert f'"{last} m"' in cli("check", file, "--rules", tmp_path / "pack", "--format", "json").stdout


def test_a_fault_in_a_large_house_table_stops_a_run_that_does_not_need_it(tmp_path):
    with pytest.raises(CfrcheckError, match=r"sizes\.csv:2000"):
        cfrcheck.check(filing(), rules=sizes(tmp_path, "1", "big"))
