"""A worker process. It reads calls from standard input and writes what comes of them to standard output."""

import gc
import io
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import chdir, suppress
from typing import Any, BinaryIO, NamedTuple

from ..findings.run import Run
from ..findings.run_options import Options
from ..reports.renderer import Style, renderer_for
from ..support.errors import CfrcheckError
from ..support.files import shipped
from .refusals import RefusalError, as_refusal
from .settings import Settings

LENGTH_BYTES = 8
PROGRESS, RETURNED, RAISED = "progress", "returned", "raised"
_OBJECTS_BETWEEN_COLLECTIONS = 200_000
# These may be relative to the folder that the worker starts in.
_PATH_VARIABLES = ("CFRCHECK_CACHE", "CFRCHECK_TERRAIN")


class Job(NamedTuple):
    """The first argument of a function that runs in a worker."""

    settings: Settings
    progress: Callable[[str, float], None]  # takes a task's name and the share done


def framed(message: object) -> bytes:
    data = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
    return len(data).to_bytes(LENGTH_BYTES) + data


def _next_message(stream: BinaryIO) -> bytes:
    """Empty once the server is gone."""
    return stream.read(int.from_bytes(stream.read(LENGTH_BYTES)))


def _warm_up(settings: Settings) -> None:
    """Checks the examples, so that the first request finds the rules and libraries loaded."""
    from ..filings.sources import find_sources

    with suppress(CfrcheckError):
        run = Run(settings.source, Options.parse())
        report = renderer_for("json", io.BytesIO(), run, Style())
        for result in run.results(find_sources([shipped("examples") / "applications"], run.warn)[:1]):
            report.add(result)
    gc.freeze()


def _outcome(job: Job, call: bytes) -> bytes:
    folder = None
    try:
        function, arguments, folder = pickle.loads(call)
        with chdir(folder or "."):
            return framed((RETURNED, function(job, *arguments)))
    except Exception as error:
        if folder and not folder.exists():  # its client left, so the upload was deleted and nothing is amiss
            return framed((RAISED, RefusalError("the upload is gone", "Send it again.", 500)))
        return framed((RAISED, as_refusal(error)))


def main() -> None:
    calls, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Nothing else may read a call, or print among the answers.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # No module may ever be imported from the folder of an upload.
    sys.path[:] = map(os.path.abspath, sys.path)
    for name in filter(os.environ.get, _PATH_VARIABLES):
        os.environ[name] = os.pathsep.join(map(os.path.abspath, filter(None, os.environ[name].split(os.pathsep))))

    def answer(frame: bytes) -> None:
        try:
            answers.write(frame)
            answers.flush()
        except OSError:
            os._exit(0)  # the server is gone

    def progress(*report: Any) -> None:
        answer(framed((PROGRESS, report)))

    if settings := _next_message(calls):
        job = Job(pickle.loads(settings), progress)
        _warm_up(job.settings)
        answer(framed((RETURNED, None)))
        while call := _next_message(calls):
            answer(_outcome(job, call))
