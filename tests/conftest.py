import functools
import gc
import inspect
import os
import shutil
import tempfile

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
# As in the command: packs are many objects and no garbage, and nothing multiplies matrices.
gc.set_threshold(200_000, 10, 1_000)
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_configure(config):
    """Keep the tests away from the user's cache and terrain. Workers inherit this, so a run shares one new cache."""
    if hasattr(config, "workerinput"):
        return
    os.environ["CFRCHECK_CACHE"] = cache = tempfile.mkdtemp(prefix="cache-")
    config.add_cleanup(lambda: shutil.rmtree(cache))
    for name in ("CFRCHECK_TERRAIN", "CFRCHECK_TERRAIN_URL", "CFRCHECK_ECFR_URL", "CFRCHECK_DEBUG"):
        os.environ.pop(name, None)


def _call(test, arguments):
    test(**arguments)


# CPython maps and unmaps 16 KB whenever a recursion crosses the end of its stack's last block, which costs the formula
# interpreter a tenth of its time under pytest. This frame takes a 1 MB block, and leaves half of it to those below.
_call.__code__ = _call.__code__.replace(co_stacksize=70_000)


def pytest_pyfunc_call(pyfuncitem):
    wanted = inspect.signature(pyfuncitem.obj).parameters
    _call(pyfuncitem.obj, {name: value for name, value in pyfuncitem.funcargs.items() if name in wanted})
    return True


def pytest_sessionfinish():
    """pytest collects garbage five times as it ends, and each time would search every pack."""
    gc.freeze()


@pytest.fixture(autouse=True, scope="session")
def _built_in_files_read_once():
    """No test changes them, and reading and hashing them takes half of a short check."""
    from cfrcheck.rulebook import pack_files

    read, built_in = pack_files._read_pack, pack_files.shipped("rules")
    read_once = functools.cache(read)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            pack_files, "_read_pack", lambda pack, prefix: (read_once if pack == built_in else read)(pack, prefix)
        )
        patch.setattr(pack_files, "_sha256", functools.lru_cache(2_000)(pack_files._sha256))
        yield


@pytest.fixture
def empty_cache(tmp_path, monkeypatch):
    """A cache for one test. The shared one lies under it as a wheel's would, so no rule is checked again."""
    from cfrcheck.rulebook.load import load_pack
    from cfrcheck.support import cache

    load_pack()  # or the tests that follow would find it in memory, but not in the shared cache
    monkeypatch.setattr(cache, "PREBUILT", cache.cache_folder())
    monkeypatch.setenv("CFRCHECK_CACHE", str(tmp_path / "cache"))


@pytest.fixture
def pack(tmp_path):
    """An editable copy of the built-in rules."""
    from helpers import exported

    return exported(tmp_path / "rules")


@pytest.fixture
def ecfr(empty_cache, monkeypatch):
    """A loopback eCFR that is asked without pauses, and an empty cache."""
    from cfrcheck.ecfr import transport
    from ecfr_server import serving_ecfr

    monkeypatch.setattr(transport, "SECONDS_APART", 0)
    monkeypatch.setattr(transport, "FIRST_PAUSE_SECONDS", 0)
    with serving_ecfr() as service:
        yield service
