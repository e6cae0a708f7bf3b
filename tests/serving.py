"""What the server's tests share, and functions for a worker to run."""

import http.client
import os
import time
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

import psutil

from cfrcheck.support.errors import CfrcheckError

_PATIENCE_SECONDS = 60


def eventually(condition):
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def refusal(answer, status=400):
    """The cause and remedy of an error, as one text."""
    assert (answer.status_code, answer.headers["Content-Type"]) == (status, "application/json"), answer.text
    body = answer.json()
    assert body["cause"]
    assert body["remedy"]
    return f"{body['cause']}. {body['remedy']}"


def uploads(server):
    """The folders of uploads that it holds now, and whatever its workers have left in theirs."""
    found = []
    for path in server.temporary.glob("*/*"):
        with suppress(FileNotFoundError):
            found += os.listdir(path) if path.name.startswith("worker-") else [path.name]
    return found


def workers(server):
    return psutil.Process(server.process.pid).children()


def begun(server, length, start=b"", kind="application/json"):
    """A connection that has promised a body of `length` bytes, and sent its start."""
    connection = http.client.HTTPConnection(urlsplit(server.url).netloc, timeout=_PATIENCE_SECONDS)
    connection.putrequest("POST", "/api/v1/check")
    connection.putheader("Content-Type", kind)
    connection.putheader("Content-Length", length)
    connection.endheaders(start)
    return connection


def process_id(job):
    return os.getpid()


def wait_for_file(job, path):
    job.progress("waiting", os.getpid())
    return eventually(Path(path).exists)


def read_after(job, gate, name):
    wait_for_file(job, gate)
    return Path(name).read_text()


def crash(job):
    os._exit(9)


def fail(job, kind):
    print("stray output")
    raise {"memory": MemoryError(), "bug": KeyError("/a/secret"), "input": CfrcheckError("bad", "Mend it.")}[kind]
