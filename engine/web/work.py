"""How a route has work done: admission, and the one call that runs a function in a worker."""

import asyncio
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Concatenate, TypeVar, cast

from starlette.requests import ClientDisconnect, Request

from . import bounds
from .pool import Pool, Progress
from .refusals import RefusalError
from .settings import Settings
from .worker import Job

Result = TypeVar("Result")
_LARGE = "large uploads"


@dataclass
class Service:
    """What requests share, as `service(request)`. It holds nothing of any request that has been answered."""

    settings: Settings
    pool: Pool
    scratch: Path
    in_hand: Counter[str] = field(default_factory=Counter)


@dataclass
class Visit:
    """What one request holds. The guard closes `cleanup` once the last byte of the answer is sent, or on any fault."""

    cleanup: ExitStack
    places: set[str] = field(default_factory=set)
    folder: Path | None = None

    @property
    def is_large(self) -> bool:
        return _LARGE in self.places


def service(request: Request) -> Service:
    return cast(Service, request.app.state.service)


def visit(request: Request) -> Visit:
    return cast(Visit, request.scope["cfrcheck.visit"])


def admit(request: Request, *, large: bool = False) -> None:
    """Takes a place until the request is answered, or refuses it with a 503. Calling it again takes no more."""
    counts, held = service(request).in_hand, visit(request)
    wanted = {"requests": bounds.REQUESTS} | ({_LARGE: bounds.LARGE_REQUESTS} if large else {})
    for kind, most in wanted.items():
        if kind not in held.places:
            if counts[kind] >= most:
                raise RefusalError(f"the server is busy with {most} {kind}", "Try again in a few seconds.", 503)
            counts[kind] += 1
            held.places.add(kind)
            held.cleanup.callback(counts.subtract, [kind])


async def _client_leaves(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass


async def run(
    request: Request,
    function: Callable[Concatenate[Job, ...], Result],
    *arguments: Any,
    progress: Progress | None = None,
    brief: bool = False,
) -> Result:
    """Gives `function(job, *arguments)`, as worked out in a worker process. Read the request's body first.

    The function must be at the top level of a module, and its arguments and result must pickle. It runs in the folder
    of the request's upload, so uploaded files open by the names that the client gave. Whatever it raises is raised
    here as a RefusalError. Each `job.progress(name, share)` reaches `progress`, which is called in the event loop.

    If the client leaves, or the awaiting task is canceled, the worker is killed and replaced. Work that is `brief` is
    left to finish instead. This may be awaited in the body of a StreamingResponse.
    """
    admit(request)
    held = visit(request)
    call = service(request).pool.call(
        function, arguments, folder=held.folder, large=held.is_large, brief=brief, progress=progress
    )
    working, leaving = asyncio.create_task(call), asyncio.create_task(_client_leaves(request))
    try:
        await asyncio.wait([working, leaving], return_when=asyncio.FIRST_COMPLETED)
        if not working.done():
            raise ClientDisconnect
        return cast(Result, working.result())
    finally:
        working.cancel()
        leaving.cancel()
