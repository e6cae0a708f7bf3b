import asyncio
import os

import psutil
import pytest

import serving
from cfrcheck.web import pool as pool_module
from cfrcheck.web.pool import Pool
from cfrcheck.web.refusals import RefusalError
from cfrcheck.web.settings import Settings
from helpers import ROOT, small_pack


@pytest.fixture
def with_pool(tmp_path, monkeypatch):
    """Runs a coroutine function with a pool of two."""
    paths = filter(None, [os.environ.get("PYTHONPATH"), str(ROOT / "tests")])
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(paths))
    settings = Settings.read(
        [small_pack(tmp_path / "rules", "r: {formula: 1, unit: km, cite: (a)}")], None, None, None, print
    )

    async def run(test):
        pool = Pool(settings, 2, tmp_path)
        try:
            await pool.start()
            await asyncio.wait_for(test(pool), 100)
        finally:
            await pool.close()

    return lambda test: asyncio.run(run(test))


def waiting(pool, gate, began, **options):
    """Puts its worker's process id in `began`."""
    call = pool.call(serving.wait_for_file, (gate,), progress=lambda _, pid: began.put_nowait(pid), **options)
    return asyncio.create_task(call)


def test_large_calls_leave_a_worker_for_small_ones(with_pool, tmp_path):
    async def test(pool):
        began = asyncio.Queue()
        large = [waiting(pool, tmp_path / "gate", began, large=True) for _ in range(3)]
        busy = await began.get()
        assert busy not in await asyncio.gather(*(pool.call(serving.process_id) for _ in range(20)))
        assert began.empty()
        (tmp_path / "gate").touch()
        assert await asyncio.gather(*large) == [True] * 3

    with_pool(test)


def test_canceled_and_crashed_workers_are_replaced(with_pool, tmp_path):
    async def test(pool):
        began = asyncio.Queue()
        calls = [waiting(pool, tmp_path / "never", began) for _ in range(3)]
        canceled = [await began.get(), await began.get()]
        for call in calls:
            call.cancel()
        for _ in range(2):
            with pytest.raises(RefusalError, match="stopped, probably for want of memory") as raised:
                await pool.call(serving.crash)
            assert raised.value.status == 500
        assert await pool.call(serving.process_id) not in canceled
        assert not any(map(psutil.pid_exists, canceled))

    with_pool(test)


def test_an_abandoned_brief_call_prints_nothing_and_keeps_its_worker(with_pool, tmp_path, monkeypatch, capfd):
    monkeypatch.setattr(pool_module, "_GRACE_SECONDS", 0)
    (upload := tmp_path / "upload").mkdir()

    async def test(pool):
        began = asyncio.Queue()
        options = {"folder": upload, "brief": True, "progress": lambda _, pid: began.put_nowait(pid)}
        call = asyncio.create_task(pool.call(serving.read_after, (tmp_path / "gate", "filing.json"), **options))
        used = await began.get()
        call.cancel()
        await asyncio.wait([call])
        upload.rmdir()
        (tmp_path / "gate").touch()
        both = [waiting(pool, tmp_path / "last", began) for _ in range(2)]
        assert used in [await began.get(), await began.get()]
        (tmp_path / "last").touch()
        await asyncio.gather(*both)

    with_pool(test)
    assert capfd.readouterr().err == ""


def test_a_fault_is_worded_and_spares_the_worker(with_pool):
    async def test(pool):
        for kind, status, cause in [
            ("input", 400, "bad"),
            ("memory", 500, "the server ran out of memory"),
            ("bug", 500, "cfrcheck went wrong: KeyError"),
        ]:
            with pytest.raises(RefusalError) as raised:
                await pool.call(serving.fail, (kind,))
            assert (raised.value.status, raised.value.cause) == (status, cause)

    with_pool(test)
