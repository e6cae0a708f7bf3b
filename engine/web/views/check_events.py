"""A submitted check, reported as it goes: the columns, progress, and then the report."""

import asyncio
import json
from collections.abc import AsyncIterator
from functools import partial
from typing import Any

from starlette.requests import ClientDisconnect, Request

from ...support.errors import CfrcheckError
from .. import submission, work
from ..refusals import as_refusal, described
from ..submission import Submission
from ..worker import Job
from . import column_choices
from .rendering import Fragment, plain_run, render

Event = dict[str, Any]


def refusal(job: Job, error: CfrcheckError) -> str:
    return render(plain_run(job), "refusal.html", errors=[*getattr(error, "others", ()), error])


async def events(request: Request, asked: Submission) -> AsyncIterator[str]:
    """One JSON object a line. The last has a `report` or a `refusal`."""
    queue: asyncio.Queue[Event] = asyncio.Queue()

    def progress(name: str, share: float) -> None:
        queue.put_nowait({"progress": share, "name": name})

    async def check() -> Event:
        try:
            queue.put_nowait({"columns": await work.run(request, column_choices.panel, asked.paths, asked.columns)})
            checked = await work.run(request, partial(submission.check, renderer=Fragment), asked, progress=progress)
        except CfrcheckError as error:
            return {"refusal": await work.run(request, refusal, error)}
        return {"report": await asyncio.to_thread(asked.report.read_text, "utf-8"), "record": checked.record}

    def finish(task: asyncio.Task[Event]) -> None:
        if not task.cancelled():
            error = task.exception()
            queue.put_nowait({"last": True} | ({"error": _described(error)} if error else task.result()))

    checking = asyncio.create_task(check())
    checking.add_done_callback(finish)
    try:
        while "last" not in (event := await queue.get()):
            yield json.dumps(event) + "\n"
        yield json.dumps(event) + "\n"
    finally:
        checking.cancel()


def _described(error: BaseException) -> Event:
    return {} if isinstance(error, ClientDisconnect) else described(as_refusal(error))
