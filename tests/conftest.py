import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def _own_cache(tmp_path_factory):
    """Keep the tests away from the user's cache and terrain."""
    os.environ["CFRCHECK_CACHE"] = str(tmp_path_factory.mktemp("cache"))
    for name in ("CFRCHECK_TERRAIN", "CFRCHECK_TERRAIN_URL", "CFRCHECK_ECFR_URL", "CFRCHECK_DEBUG"):
        os.environ.pop(name, None)


@pytest.fixture
def pack(tmp_path):
    """An editable copy of the built-in rules."""
    from helpers import exported

    return exported(tmp_path / "rules")


@pytest.fixture
def ecfr(tmp_path, monkeypatch):
    """A loopback eCFR that is asked without pauses, and an empty cache."""
    from cfrcheck.ecfr import transport
    from ecfr_server import serving_ecfr

    monkeypatch.setenv("CFRCHECK_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(transport, "SECONDS_APART", 0)
    monkeypatch.setattr(transport, "FIRST_PAUSE_SECONDS", 0)
    with serving_ecfr() as service:
        yield service
