import json

import pytest

from helpers import cli, filing, small_pack, write


@pytest.fixture(scope="session")
def record(tmp_path_factory):
    """Adds a quick run to a trail, and gives the finished command."""
    folder = tmp_path_factory.mktemp("quick")
    pack = small_pack(
        folder / "pack", "r: {cite: (a), unit: date, formula: filed_on}", outcomes="[{verdict: pass, message: dated}]"
    )
    usual = write(folder / "a.json", json.dumps(filing()))

    def run(trail, *options, source=usual, **named):
        return cli("check", source, "--rules", pack, "--audit", trail, *options, **named)

    return run
