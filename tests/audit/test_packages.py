import json

import holidays

from cfrcheck.audit.trail import Trail
from helpers import cli, filing, small_pack, write


def recorded(tmp_path, *options):
    paid = write(tmp_path / "a.json", json.dumps(filing(payment={"paid_on": "2024-03-05"})))
    cli("check", paid, "--audit", tmp_path / "trail", *options)
    (record,) = Trail(tmp_path / "trail").records()
    return record


def test_the_built_in_rules_rely_on_no_package(tmp_path):
    assert "packages" not in recorded(tmp_path)


def test_a_run_that_asks_the_holidays_package_records_its_version(tmp_path):
    pack = small_pack(tmp_path / "pack", """r: {cite: (a), unit: date, formula: 'business_day_from(filed_on, "US")'}""")
    assert recorded(tmp_path, "--rules", pack)["packages"] == {"holidays": holidays.__version__}
    assert cli("audit", "replay", tmp_path / "trail").returncode == 0
    assert f"holidays {holidays.__version__}" in cli("audit", "show", tmp_path / "trail", 1).stdout
