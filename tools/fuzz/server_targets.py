"""Request bodies. The app is called in this process, and no socket is opened."""

import asyncio
import json
import logging
import os
from collections.abc import Callable
from contextlib import chdir
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from filing_targets import FEW_CHECKS
from mutation import Files, Target, chance, encoded, mutated_file, mutated_text, seeds

from cfrcheck import CfrcheckError
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.support.files import shipped
from cfrcheck.web.app import make_app
from cfrcheck.web.guard import Access
from cfrcheck.web.refusals import as_refusal, log
from cfrcheck.web.settings import Settings
from cfrcheck.web.work import Service
from cfrcheck.web.worker import Job

_SETTINGS = Settings(read_source())
_ONLY = f"only={','.join(FEW_CHECKS)}"
_FILINGS = [
    yaml.load(path.read_bytes(), yaml.BaseLoader) for path in sorted(shipped("examples").glob("applications/*"))
]
_QUESTIONS = {
    "fee": {"service": "MC", "purpose": "new", "on": "2024-03-04"},
    "distance": {"lat1": "47-36-36N", "lon1": "122-19-48W", "lat2": "47.3127", "lon2": "-123.3721"},
    "haat": {"lat": "25.7743", "lon": "-80.1937", "height": "40", "ground": "2", "assumed": "true"},
}
_CHOICES = [["Out", "eirp_dbm at 1", "dBW"], ["Len (mi)", "claimed_distance_km", "mi"], ["Crew", "ignore", ""]]
_TABLES = seeds("tables")


class _PoolInThisProcess:
    async def call(
        self, function: Callable[..., Any], arguments: tuple[Any, ...], folder: Path | None, **_: Any
    ) -> Any:
        try:
            with chdir(folder or "."):
                return function(Job(_SETTINGS, lambda *_: None), *arguments)
        except Exception as error:
            raise as_refusal(error) from None


class _Logged(logging.Handler):
    """The server logs what it takes for its own fault, and answers without the details."""

    def __init__(self) -> None:
        super().__init__()
        self.errors: list[BaseException] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.errors.append(record.exc_info[1] if record.exc_info else AssertionError(record.getMessage()))


@cache
def _app(scratch: Path) -> tuple[Any, _Logged]:
    os.environ["CFRCHECK_DEBUG"] = "1"  # so that the log has the exception
    logging.getLogger("python_multipart").setLevel(logging.CRITICAL)
    log.addHandler(logged := _Logged())
    return make_app(Service(_SETTINGS, _PoolInThisProcess(), scratch), Access()), logged


async def _post(app: Any, files: Files) -> tuple[int, bytes]:
    path, _, query = files["address"].partition(b"?")
    headers = [(b"host", b"localhost"), (b"content-type", files["type"])]
    scope = {"type": "http", "method": "POST", "path": path.decode(), "query_string": query, "headers": headers}
    incoming, sent = asyncio.Queue[dict[str, Any]](), []
    incoming.put_nowait({"type": "http.request", "body": files["body"]})

    async def send(message: dict[str, Any]) -> None:
        sent.append(message)

    await app(scope, incoming.get, send)
    return sent[0]["status"], b"".join(message.get("body", b"") for message in sent[1:])


def post(files: Files, folder: Path) -> None:
    app, logged = _app(folder.parent)
    logged.errors.clear()
    status, body = asyncio.run(_post(app, files))
    if logged.errors:
        raise logged.errors[0]
    assert status < 500, body
    if status != 200:
        refusal = json.loads(body)
        raise CfrcheckError(refusal["cause"], refusal["remedy"])


def _as_json(address: str, value: Any) -> Files:
    body = mutated_file("body.json", json.dumps(value).encode())
    return {"address": address.encode(), "type": b"application/json", "body": body}


def _as_form(address: str, files: dict[str, tuple[str, bytes]], fields: dict[str, str]) -> Files:
    """Each part has its heading and its content. One of them changes, or else the whole body does."""
    parts = [(f'name="{name}"; filename="{file}"', data) for name, (file, data) in files.items()]
    parts += [(f'name="{name}"', value.encode()) for name, value in fields.items()]
    at, roll = chance.randrange(len(parts)), chance.random()
    heading, data = parts[at]
    if roll < 0.35:
        parts[at] = mutated_text(heading), data
    elif roll < 0.8:
        parts[at] = heading, mutated_file(heading.rstrip('"'), data)
    body = b"".join(b"--B\r\nContent-Disposition: form-data; %b\r\n\r\n%b\r\n" % (encoded(a), b) for a, b in parts)
    body, kind = body + b"--B--\r\n", "multipart/form-data; boundary=B"
    if roll > 0.95:
        kind = mutated_text(kind)
    elif roll >= 0.8:
        body = mutated_file("body", body)
    return {"address": address.encode(), "type": encoded(kind), "body": body}


def api_request() -> Files:
    kind = chance.choice(["filing", "form", "calculator"])
    if kind == "filing":
        return _as_json(f"/api/v1/check?{_ONLY}", chance.choice([*_FILINGS, _FILINGS[:2]]))
    if kind == "calculator":
        name = chance.choice(list(_QUESTIONS))
        return _as_json(f"/api/v1/{name}", _QUESTIONS[name])
    names = {"file": "links.csv", "columns": "columns.yaml", "accept": "accept.yaml"}
    fields = {"as_of": "2024-03-04", "format": "csv", "ignore": "Crew", "status": "all", "all": "true"}
    return _as_form(f"/api/v1/check?{_ONLY}", {part: (name, _TABLES[name]) for part, name in names.items()}, fields)


def page_request() -> Files:
    step = chance.choice(["controls", "preview", "open", "save", "columns", "check"])
    held = {"columns": ("columns.yaml", _TABLES["columns.yaml"])}
    if step == "columns":
        return _as_form("/page/columns", held | {"choices": ("choices.json", json.dumps(_CHOICES).encode())}, {})
    if step == "check":
        return _as_form(f"/page/check?{_ONLY}", held | {"file": ("links.csv", _TABLES["links.csv"])}, {})
    return _as_json(f"/page/form/{step}", chance.choice(_FILINGS))


TARGETS = {"api": Target(api_request, post), "page": Target(page_request, post)}
