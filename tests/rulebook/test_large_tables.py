"""A table is read only by a run that needs it."""

import json

import pytest

import cfrcheck
from cfrcheck.rulebook import load
from cfrcheck.support.errors import CfrcheckError
from helpers import cli_process, fee_filing, filing, finding, path_filing, small_pack, write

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


def editions_read(source, **options):
    """The table of each edition whose rows a run with a warm cache unpacks."""
    load.load_pack()
    load._loaded.clear()
    cfrcheck.check(source, **options)
    tables = load.load_pack().tables.values()
    return [table.id for table in tables for edition in table.editions if edition.rows.is_unpacked]


def test_a_run_reads_no_table_that_it_does_not_use():
    assert editions_read(path_filing(), only=["distance"]) == ["services"]
    for_a_fee = editions_read(fee_filing(payment={"amount": "505.00"}))
    assert for_a_fee.count("application_fees") == 1
    assert {load.load_pack().tables[name].file.partition("/")[0] for name in for_a_fee} <= {"part-01", "codes"}


def test_only_a_run_that_needs_the_runways_reads_them():
    settled_by_height = filing(sites=[{"structure_height_m": 30}, TOWER["sites"][0] | {"structure_height_m": 90}])
    assert "runways" not in editions_read(settled_by_height, only=["faa_notice"])
    assert not load.load_pack().tables["runways"].places.shapes.is_unpacked
    assert "runways" in editions_read(TOWER, only=["faa_notice"])


@pytest.mark.parametrize("formula", ["sizes(code=1).size", "max(sizes.size)"])
def test_an_edit_to_a_large_table_is_seen_by_a_warm_run(tmp_path, formula):
    file = write(tmp_path / "a.json", json.dumps(filing()))
    for last in ("7", "8"):
        assert finding(file, "t", rules=sizes(tmp_path / "pack", formula, last)).message == f"{last} m"
        assert f'"{last} m"' in cli_process("check", file, "--rules", tmp_path / "pack", "--format", "json").stdout


def test_a_fault_in_a_large_house_table_stops_a_run_that_does_not_need_it(tmp_path):
    with pytest.raises(CfrcheckError, match=r"sizes\.csv:2000"):
        cfrcheck.check(filing(), rules=sizes(tmp_path, "1", "big"))
