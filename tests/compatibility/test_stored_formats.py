"""What users stored must still open. Add a trail for each new format, and never regenerate an old one."""

import shutil
from pathlib import Path

import pytest

from helpers import cli

HEADS = {"format-1": "0649e01a6cf7bc80953df0780cecce50a4eedc07e5d8387ecc4fd9b0c365b34b"}


@pytest.fixture(params=HEADS)
def trail(request, tmp_path):
    return shutil.copytree(Path(__file__).with_name(request.param), tmp_path / request.param)


def test_its_filings_and_rules_give_the_same_findings(trail):
    done = cli("audit", "replay", trail)
    assert (done.returncode, done.stdout) == (0, "Record 1: the same findings\n")


def test_it_can_be_shown(trail):
    assert "$300.00 is under $501.00" in cli("audit", "show", trail, "1", "--id", "A").stdout


def test_it_still_verifies_after_a_new_run_extends_it(trail, tmp_path):
    filing = tmp_path / "new.yaml"
    filing.write_text(cli("new", "path").stdout, "utf-8")
    assert "Audit record 2" in cli("check", filing, "--audit", trail).stderr
    assert cli("audit", "verify", trail, "--head", HEADS[trail.name]).returncode == 0
