"""Reads a calculator's inputs from a request, and works out the answer in a worker."""

from collections.abc import Sequence
from typing import Any

from starlette.requests import Request

from ..jobs.calculating import calculate
from ..jobs.questions import Question, about, flags
from ..reports.json_report import to_json
from ..reports.terminal import capitalized
from ..support.files import decode
from ..support.yaml_json import Mapping, parse_json, refuse_repeats
from . import bounds
from .parameters import at_most_one, refuse_unknown, truth
from .refusals import RefusalError
from .worker import Job


async def inputs_of(request: Request) -> list[tuple[str, str]]:
    """Those in the query, and in a body that is one JSON object. A number stays as it was written."""
    body = b""
    async for chunk in request.stream():
        body += chunk
        if len(body) > bounds.FIELD_BYTES:
            cause = f"a calculator's request is over the limit of {bounds.FIELD_BYTES // 1024} KiB"
            raise RefusalError(cause, "Send whole filings to /api/v1/check.", 413)
    documents = parse_json(decode(body), "request.json") if body else []
    given = request.query_params.multi_items()
    for document in documents:
        if not isinstance(document, Mapping) or any(isinstance(value, list | dict) for value in document.values()):
            raise RefusalError("the body is not an object of plain values", 'Send one like {"service": "IG"}.')
        refuse_repeats(document, "request.json")
        given += [(name, str(value)) for name, value in document.items() if value is not None]
    return given


def question_of(kind: type[Question], given: Sequence[tuple[str, str]]) -> Question:
    """An input that is left empty, as in a form, is not given."""
    refuse_unknown((name for name, _ in given), kind._fields)
    values: dict[str, Any] = {}
    for name, meaning in about(kind).items():
        if text := at_most_one(name, [value.strip() for each, value in given if each == name]):
            values[name] = truth(name, text) if name in flags(kind) else text
        elif name not in kind._field_defaults:
            raise RefusalError(f"`{name}` is missing", f"Give it. {capitalized(meaning)}")
    return kind(**values)


def answer(job: Job, question: Question) -> tuple[str, int]:
    """The JSON report and the exit code. Pass it to `work.run`."""
    found = calculate(question.calculation(), job.settings.source, job.settings.terrain)
    return to_json(found.to_dict()), found.exit_code
