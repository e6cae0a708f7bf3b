"""Warm worker processes. The engine has process-wide caches and holds the GIL, so threads would not do."""

import asyncio
import os
import pickle
import shutil
import sys
import tempfile
from collections.abc import Callable, Coroutine
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from ..support.errors import CfrcheckError
from . import worker
from .refusals import RefusalError, log
from .settings import Settings

Progress = Callable[[str, float], None]

# How long an abandoned call may go on. Letting a brief one finish is far cheaper than a new worker, even when busy.
_GRACE_SECONDS, _BRIEF_GRACE_SECONDS = 0.5, 30
_RESTART_SECONDS = 2
_LOST = (asyncio.IncompleteReadError, OSError)


class _Worker:
    def __init__(self, process: asyncio.subprocess.Process, folder: str) -> None:
        self.process = process
        self.folder = folder

    async def ask(self, frame: bytes, progress: Progress | None = None) -> tuple[str, Any]:
        calls, answers = self.process.stdin, self.process.stdout
        assert calls and answers
        calls.write(frame)
        await calls.drain()
        while True:
            length = int.from_bytes(await answers.readexactly(worker.LENGTH_BYTES))
            kind, value = pickle.loads(await answers.readexactly(length))
            if kind != worker.PROGRESS:
                return kind, value
            if progress:
                progress(*value)

    async def end(self) -> None:
        with suppress(ProcessLookupError):
            self.process.kill()
        await self.process.communicate()
        shutil.rmtree(self.folder, ignore_errors=True)


class Pool:
    """Each worker keeps its temporary files in a folder of `scratch`, which goes when the worker does."""

    def __init__(self, settings: Settings, size: int, scratch: Path) -> None:
        self._greeting = worker.framed(settings)
        self._size = size
        self._scratch = scratch
        self._workers: set[_Worker] = set()
        self._idle: asyncio.LifoQueue[_Worker] = asyncio.LifoQueue()  # the last one used is the warmest
        self._large_turns = asyncio.Semaphore(size - 1)
        self._chores: set[asyncio.Task[Any]] = set()

    async def start(self) -> None:
        """Returns when one worker is ready. The others follow."""
        try:
            await self._add_worker()
        except _LOST:
            raise CfrcheckError("a worker process could not start", "Check that memory is free.") from None
        for _ in range(self._size - 1):
            self._in_background(self._refill())

    async def close(self) -> None:
        for chore in self._chores:
            chore.cancel()
        await asyncio.gather(*self._chores, return_exceptions=True)
        await asyncio.gather(*(each.end() for each in self._workers), return_exceptions=True)

    def _in_background(self, chore: Coroutine[Any, Any, Any]) -> asyncio.Task[Any]:
        task = asyncio.create_task(chore)
        self._chores.add(task)
        task.add_done_callback(self._chores.discard)
        return task

    async def _add_worker(self) -> None:
        command = sys.executable, "-P", "-c", f"from {worker.__name__} import main; main()"
        pipe = asyncio.subprocess.PIPE
        folder = tempfile.mkdtemp(prefix="worker-", dir=self._scratch)
        environment = {"OPENBLAS_NUM_THREADS": "1", **os.environ, "TMPDIR": folder}
        # In a session of its own, a worker is not sent the terminal's Ctrl-C.
        process = await asyncio.create_subprocess_exec(
            *command, stdin=pipe, stdout=pipe, env=environment, start_new_session=True
        )
        added = _Worker(process, folder)
        self._workers.add(added)
        try:
            await added.ask(self._greeting)
        except _LOST:
            await self._remove(added)
            raise
        self._idle.put_nowait(added)

    async def _remove(self, removed: _Worker) -> None:
        await removed.end()
        self._workers.discard(removed)

    async def _refill(self) -> None:
        while True:
            try:
                return await self._add_worker()
            except _LOST:
                log.error("error: a worker process could not start; trying again")
                await asyncio.sleep(_RESTART_SECONDS)

    async def _take_back(self, used: _Worker, asking: asyncio.Task[Any], brief: bool) -> None:
        try:
            await asyncio.wait_for(asking, _BRIEF_GRACE_SECONDS if brief else _GRACE_SECONDS)
        except Exception:
            await self._replace(used)
        else:
            self._idle.put_nowait(used)

    async def _replace(self, lost: _Worker) -> None:
        await self._remove(lost)
        await self._refill()

    async def _living_worker(self) -> _Worker:
        while (found := await self._idle.get()).process.returncode is not None:
            self._in_background(self._replace(found))
        return found

    async def call(
        self,
        function: Callable[..., Any],
        arguments: tuple[Any, ...] = (),
        *,
        folder: Path | None = None,
        large: bool = False,
        brief: bool = False,
        progress: Progress | None = None,
    ) -> Any:
        """Canceling this kills the worker, unless it is brief or about to finish. Large calls leave one worker free."""
        frame = worker.framed((function, arguments, folder))
        with ExitStack() as turn:
            if large:
                await self._large_turns.acquire()
                turn.callback(self._large_turns.release)
            chosen = await self._living_worker()
            held = turn.pop_all()
        asking = self._in_background(chosen.ask(frame, progress))
        try:
            kind, value = await asyncio.shield(asking)
        except _LOST:
            cause = "the process that was doing this stopped, probably for want of memory"
            raise RefusalError(cause, "Try again. If it stops again, split the input.", 500) from None
        finally:
            # A large call's turn lasts until its worker, or a new one, is free.
            self._in_background(self._take_back(chosen, asking, brief)).add_done_callback(lambda _: held.close())
        if kind == worker.RAISED:
            raise value
        return value
