"""The HTTP API."""

import json
from collections.abc import Sequence

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse

from ..reports.renderer import FORMATS
from . import submission, work
from .submission import Checked, Submission
from .uploads import receive

router = APIRouter(prefix="/api/v1")

MEDIA_TYPES = {
    "json": "application/json",
    "jsonl": "application/jsonl",
    "text": "text/plain",
    "csv": "text/csv",
    "html": "text/html",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "sarif": "application/sarif+json",
    "junit": "application/xml",
}
_MESSAGES_IN_A_HEADER, _MESSAGE_CHARACTERS, _HEADER_BYTES = 5, 300, 1_500


def _in_a_header(messages: Sequence[object]) -> str:
    """A JSON list of as many as a proxy will pass."""
    shown = [str(message)[:_MESSAGE_CHARACTERS] for message in messages[:_MESSAGES_IN_A_HEADER]]
    while len(json.dumps(shown)) > _HEADER_BYTES:
        shown.pop()
    left = len(messages) - len(shown)
    return json.dumps(shown + [f"and {left:,} more, which the JSON report lists"] * bool(left))


def report_response(asked: Submission, checked: Checked) -> Response:
    """Every format but JSON is an attachment, so that a browser never shows a filing's text as this site's page."""
    headers = {"X-Exit-Code": str(checked.exit_code)}
    if checked.record:
        headers |= {"X-Audit-Record": str(checked.record[0]), "X-Audit-Head": checked.record[1]}
    # The command prints these beside a report, and most formats have no place for them.
    for name, messages in (("X-Errors", checked.errors), ("X-Warnings", checked.warnings)):
        if messages:
            headers[name] = _in_a_header(messages)
    file_name = None if asked.format == "json" else f"report{FORMATS[asked.format][0]}"
    return FileResponse(asked.report, headers=headers, media_type=MEDIA_TYPES[asked.format], filename=file_name)


@router.post("/check")
async def check(request: Request) -> Response:
    asked = Submission.of(await receive(request))
    return report_response(asked, await work.run(request, submission.check, asked))
