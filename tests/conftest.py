import gc
import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
# As in the command: packs are many objects and no garbage, and nothing multiplies matrices.
gc.set_threshold(200_000)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


@pytest.fixture(autouse=True, scope="session")
def _own_cache(tmp_path_factory):
    """Keep the tests away from the user's cache and terrain. The workers of one run share a new cache."""
    own = tmp_path_factory.getbasetemp()
    cache = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "cache"
    os.environ["CFRCHECK_CACHE"] = str(cache)
    for name in ("CFRCHECK_TERRAIN", "CFRCHECK_TERRAIN_URL", "CFRCHECK_ECFR_URL", "CFRCHECK_DEBUG"):
        os.environ.pop(name, None)
    return cache


@pytest.fixture
def cache_without_downloads(tmp_path, _own_cache):
    """A cache for one test, which shares only checked and compiled rules with the others."""
    cache = tmp_path / "cache"
    cache.mkdir()
    for kind in ("packs", "tables", "kernels"):
        (_own_cache / kind).mkdir(parents=True, exist_ok=True)
        (cache / kind).symlink_to(_own_cache / kind)
    return cache


@pytest.fixture
def pack(tmp_path):
    """An editable copy of the built-in rules."""
    from helpers import exported

    return exported(tmp_path / "rules")


@pytest.fixture
def ecfr(cache_without_downloads, monkeypatch):
    """A loopback eCFR that is asked without pauses, and a cache that holds nothing from it."""
    from cfrcheck.ecfr import transport
    from ecfr_server import serving_ecfr

    monkeypatch.setenv("CFRCHECK_CACHE", str(cache_without_downloads))
    monkeypatch.setattr(transport, "SECONDS_APART", 0)
    monkeypatch.setattr(transport, "FIRST_PAUSE_SECONDS", 0)
    with serving_ecfr() as service:
        yield service
