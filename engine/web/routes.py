"""The HTTP API."""

import json
from collections.abc import Sequence

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse

from ..jobs.questions import QUESTIONS, Question
from ..reports.renderer import FORMATS
from . import calculators, openapi, rule_list, submission, work
from .openapi import MEDIA_TYPES
from .parameters import at_most_one, refuse_unknown
from .submission import Checked, Submission
from .uploads import receive

router = APIRouter(prefix="/api/v1", generate_unique_id_function=lambda route: route.name)

_MESSAGES_IN_A_HEADER, _MESSAGE_CHARACTERS, _HEADER_BYTES = 5, 300, 1_500


def _in_a_header(messages: Sequence[object]) -> str:
    """A JSON list of as many as a proxy will pass."""
    shown = [str(message)[:_MESSAGE_CHARACTERS] for message in messages[:_MESSAGES_IN_A_HEADER]]
    while len(json.dumps(shown)) > _HEADER_BYTES:
        shown.pop()
    if left := len(messages) - len(shown):
        shown.append(f"and {left:,} more, which the JSON report lists")
    return json.dumps(shown)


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


def _json(text: str, headers: dict[str, str] | None = None) -> Response:
    return Response(text.encode(errors="replace"), headers=headers, media_type=MEDIA_TYPES["json"])


def _options(request: Request, *names: str) -> list[str | None]:
    refuse_unknown(request.query_params, names)
    return [at_most_one(name, request.query_params.getlist(name)) for name in names]


@router.post("/check", summary="Check filings", openapi_extra=openapi.CHECK)
async def check(request: Request) -> Response:
    """The findings are those of `cfrcheck check`. Options go in the query or the form. Unknown ones are refused."""
    asked = Submission.of(await receive(request))
    return report_response(asked, await work.run(request, submission.check, asked))


@router.get("/rules", summary="List the rules and tables", openapi_extra=openapi.RULES)
async def list_rules(request: Request) -> Response:
    """Each with its citation and versions."""
    return _json(await work.run(request, rule_list.listing, *_options(request, "as_of", "section")))


@router.get("/rules/{id}", summary="Show a rule or table", openapi_extra=openapi.RULE)
async def show_rule(request: Request) -> Response:
    """With its steps, errata and sources."""
    return _json(await work.run(request, rule_list.detail, request.path_params["id"], *_options(request, "as_of")))


def _add_calculator(name: str, kind: type[Question]) -> None:
    async def calculate(request: Request) -> Response:
        question = calculators.question_of(kind, await calculators.inputs_of(request))
        report, exit_code = await work.run(request, calculators.answer, question)
        return _json(report, {"X-Exit-Code": str(exit_code)})

    for method in ("GET", "POST"):
        router.add_api_route(
            f"/{name}",
            calculate,
            methods=[method],
            name=f"{method.lower()}_{name}",
            summary=f"The {name} calculator",
            description=kind.__doc__,
            openapi_extra=openapi.calculator(kind, method),
        )


for each in QUESTIONS.items():
    _add_calculator(*each)
