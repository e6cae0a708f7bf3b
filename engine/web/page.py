"""The page's routes. The server keeps nothing between requests: the browser holds the files and the form's filing."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from fastapi import APIRouter, HTTPException, Request, Response
from fastapi.responses import FileResponse, StreamingResponse

from ..reports.html_report import PAGE
from ..support.limits import MIB
from . import bounds, submission, work
from .parameters import at_most_one
from .refusals import RefusalError
from .routes import report_response
from .submission import Submission, Upload
from .uploads import receive
from .views import calculator_pages, check_events, column_choices, form, rule_pages
from .views.rendering import TEMPLATES, plain_run, render
from .worker import Job

router = APIRouter(include_in_schema=False)

_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_STATIC = {
    path.name: path for path in (*PAGE.iterdir(), *(TEMPLATES / "static").iterdir()) if path.suffix in _MEDIA_TYPES
}
_FORM_STEPS: dict[str, Callable[[Job, Path], dict[str, Any]]] = {
    "controls": form.controls,
    "preview": form.preview,
    "open": form.opened,
    "save": form.saved,
}


def _html(text: str) -> Response:
    return Response(text.encode(errors="replace"), media_type="text/html")


def _json(value: Any) -> Response:
    return Response(json.dumps(value), media_type="application/json")


def _only_file(upload: Upload, *parts: str) -> Path:
    paths = upload.paths(*parts)
    if len(paths) != 1:
        raise RefusalError(f"this takes one file, and was sent {len(paths)}", "Reload the page, and try again.")
    return paths[0]


def _plain_page(job: Job, template: str) -> str:
    facts = {"examples": form.EXAMPLES, "is_audited": bool(job.settings.audit)}
    return render(plain_run(job), template, most_bytes=bounds.UPLOAD_BYTES, mib=MIB, **facts)


@router.get("/static/{name}")
async def static(name: str) -> Response:
    if name not in _STATIC:
        raise HTTPException(404)
    return FileResponse(_STATIC[name], media_type=_MEDIA_TYPES[_STATIC[name].suffix])


@router.get("/")
async def files_page(request: Request) -> Response:
    return _html(await work.run(request, _plain_page, "files.html", brief=True))


@router.get("/form")
async def form_page(request: Request) -> Response:
    return _html(await work.run(request, _plain_page, "form.html", brief=True))


@router.get("/calculators/{name}")
async def calculator_page(request: Request, name: str) -> Response:
    if name not in calculator_pages.TITLES:
        raise HTTPException(404)
    return _html(await work.run(request, calculator_pages.page, name, request.query_params.multi_items(), brief=True))


@router.get("/rules")
async def rules_page(request: Request, id: str = "", section: str = "", on: str = "") -> Response:
    return _html(await work.run(request, rule_pages.page, id, section.strip(), on.strip(), brief=True))


@router.get("/page/examples/{name}")
async def example(name: str) -> Response:
    return FileResponse(form.example_path(name), media_type="text/plain")


@router.post("/page/check")
async def submit(request: Request) -> Response:
    asked = Submission.of(await receive(request))
    return StreamingResponse(check_events.events(request, asked), media_type="application/jsonl")


@router.post("/page/download")
async def download(request: Request) -> Response:
    """Another format of a check that was submitted, and so is not recorded again."""
    asked = Submission.of(await receive(request))
    return report_response(asked, await work.run(request, partial(submission.check, recorded=False), asked))


@router.post("/page/columns")
async def column_map(request: Request) -> Response:
    upload = await receive(request)
    held = at_most_one("columns", upload.paths("columns"))
    return _json({"text": await work.run(request, column_choices.column_map, _only_file(upload, "choices"), held)})


@router.post("/page/form/{step}")
async def form_step(request: Request, step: str) -> Response:
    if step not in _FORM_STEPS:
        raise HTTPException(404)
    path = _only_file(await receive(request), "body", "file")
    return _json(await work.run(request, _FORM_STEPS[step], path, brief=True))
