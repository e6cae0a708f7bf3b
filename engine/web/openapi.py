"""The API's description. Routes read their own input, so FastAPI cannot infer it."""

import json
from typing import Any

from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi

from ..jobs.questions import Question, about, flags
from ..reports.renderer import FORMATS
from ..support.files import shipped
from ..support.limits import MIB
from . import bounds
from .uploads import BODY_ENDINGS

Json = dict[str, Any]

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
_SCHEMAS = "#/components/schemas/"


def _text(description: str, **more: Any) -> Json:
    return {"type": "string", "description": description, **more}


def _flag(description: str) -> Json:
    return {"type": "boolean", "description": description}


def _list(description: str, items: Json) -> Json:
    return {"type": "array", "description": description, "items": items}


def _object(properties: Json, *required: str) -> Json:
    return {"type": "object", "properties": properties} | ({"required": [*required]} if required else {})


def _named(name: str) -> Json:
    return {"$ref": _SCHEMAS + name}


def _json(schema: Json) -> Json:
    return {"application/json": {"schema": schema}}


def _query(options: Json, *required: str) -> list[Json]:
    return [
        {"name": name, "in": "query", "required": name in required, "description": each["description"], "schema": each}
        for name, each in options.items()
    ]


def _responses(description: str, content: Json, headers: dict[str, str], *faults: int) -> Json:
    described = {name: {"description": text, "schema": {"type": "string"}} for name, text in headers.items()}
    statuses = sorted({400, 401, 403, 500, 503, *faults})
    errors = {str(status): {"description": _FAULTS[status], "content": _json(_named("error"))} for status in statuses}
    return {"200": {"description": description, "content": content, "headers": described}} | errors


_FAULTS = {
    400: "The input or an option cannot be used.",
    401: "The server needs its token.",
    403: "The Host or Origin is foreign.",
    404: "No rule or table has that id.",
    408: f"The upload sent nothing for {bounds.SILENT_SECONDS} seconds.",
    413: "The request is over a limit.",
    415: "The Content-Type is not one of those listed.",
    500: "The server failed, as when it runs out of memory or cannot write its audit trail.",
    503: f"{bounds.REQUESTS} requests or {bounds.LARGE_REQUESTS} large uploads are in hand. See Retry-After.",
}
_STRING, _BINARY = {"type": "string"}, {"type": "string", "format": "binary"}
_EXIT_CODE = {"X-Exit-Code": "The command's: 0 passed, 1 failed, 2 a file could not be read, 3 needs attention."}
_CHECK_HEADERS = _EXIT_CODE | {
    "X-Audit-Record": "The number of this check's record, when the server keeps a trail.",
    "X-Audit-Head": "That record's digest, for `cfrcheck audit verify --head`.",
    "X-Errors": "A JSON list of the first few files that could not be read.",
    "X-Warnings": "A JSON list of the first few warnings.",
}
CHECK_OPTIONS = {
    "as_of": _text("Judge by the law of this date, not filed_on.", examples=["2024-03-04"]),
    "only": _list("Run these checks alone.", _STRING),
    "status": _text("Leave out ULS licenses that are not active.", enum=["active", "all"]),
    "ignore": _list("Pass over these fields or columns.", _STRING),
    "complete": _flag("Each filing is a whole application, so flag what it lacks."),
    "all": _flag("Show every finding of a large batch, in the formats that would shorten it."),
    "format": _text("The report's format.", enum=[*FORMATS], default="json"),
}
_CHECK_FILES = {
    "file": _list("Filings, tables, workbooks or ULS downloads. Any other part name will do.", _BINARY),
    "columns": _BINARY | {"description": "What a table's own headers mean."},
    "accept": _BINARY | {"description": "Findings that no longer count."},
    "against": _list("License downloads in which to find co-channel stations.", _BINARY),
}
_BODIES = {kind: {"schema": _STRING} for kind in BODY_ENDINGS} | {
    "application/json": {"schema": {"anyOf": [_named("filing"), _list("Several filings.", _named("filing"))]}},
    "multipart/form-data": {"schema": _object(_CHECK_FILES | CHECK_OPTIONS)},
}
_REPORTS = {kind: {"schema": _BINARY} for kind in MEDIA_TYPES.values()} | _json(_named("report"))
CHECK = {
    "parameters": _query(CHECK_OPTIONS),
    "requestBody": {"required": True, "description": f"At most {bounds.UPLOAD_BYTES // MIB} MiB.", "content": _BODIES},
    "responses": _responses("The report, whatever its verdicts.", _REPORTS, _CHECK_HEADERS, 408, 413, 415),
}

_IN_FORCE = {"as_of": _text("Only the version or edition in force on this date.", examples=["2024-03-04"])}
_HEADING = {
    "id": _STRING,
    "kind": {"enum": ["rule", "table"]},
    "title": _STRING,
    "citation": _STRING,
    "url": {"type": ["string", "null"], "description": "Of the eCFR."},
    "about": _STRING,
}
_RULE_OR_TABLE = _HEADING | {
    "check": {"type": ["string", "null"], "description": "A rule's name for `only`, or null if it only serves others."},
    "for_each": _text("What a rule judges, such as a filing or a site."),
    "versions": _list("A rule's, oldest first. Asked for by id, each has its `steps`.", {"type": "object"}),
    "editions": _list("A table's, oldest first.", {"type": "object"}),
    "tables": _list("Asked for by id: the tables that a rule reads.", _STRING),
    "not_covered": {"type": "object", "description": "Asked for by id: the paragraphs that a rule leaves out."},
    "text": _text("Asked for by id: what `cfrcheck rules show` prints."),
}
_LISTING = {
    "digest": _text("The rule pack's, as in a report."),
    "as_of": {"type": ["string", "null"]},
    "rules": _list("The checks, and the rules that they use.", _named("rule")),
    "tables": _list("The tables that rules read.", _named("rule")),
}
RULES = {
    "parameters": _query(_IN_FORCE | {"section": _text("Only what cites this section.", examples=["1.958"])}),
    "responses": _responses("The rules and tables.", _json(_object(_LISTING, *_LISTING)), {}),
}
RULE = {
    "parameters": [{"name": "id", "in": "path", "required": True, "schema": _STRING}, *_query(_IN_FORCE)],
    "responses": _responses("The rule or table.", _json(_named("rule")), {}, 404),
}
_ERROR = {
    "cause": _text("What is wrong."),
    "remedy": _text("What to do about it."),
    "file": _text("The uploaded file at fault."),
    "line": {"type": "integer"},
    "others": _list("Further files that could not be read.", _named("error")),
}


def calculator(kind: type[Question], method: str) -> Json:
    inputs = {name: (_flag if name in flags(kind) else _text)(text) for name, text in about(kind).items()}
    required = [name for name in inputs if name not in kind._field_defaults]
    responses = _responses(
        "The JSON report of one filing made of the inputs.", _json(_named("report")), _EXIT_CODE, 413
    )
    if method == "GET":
        return {"parameters": _query(inputs, *required), "responses": responses}
    typed = {
        name: each if name in flags(kind) else each | {"type": ["string", "number"]} for name, each in inputs.items()
    }
    return {"requestBody": {"required": True, "content": _json(_object(typed, *required))}, "responses": responses}


def _published(name: str) -> Json:
    """One of schemas/, with each of its definitions as a component of its own."""
    text = (shipped("schemas") / f"{name}.json").read_text("utf-8")
    schema = json.loads(text.replace('"#/$defs/', f'"{_SCHEMAS}{name}-'))
    parts = {f"{name}-{part}": each for part, each in schema.pop("$defs", {}).items()}
    return {name: {key: value for key, value in schema.items() if key not in ("$schema", "$id")}} | parts


def description(app: FastAPI, needs_token: bool) -> Json:
    summary = "Check FCC wireless filings against 47 CFR before the FCC does."
    document = get_openapi(title=app.title, version=app.version, summary=summary, routes=app.routes)
    own = {"error": _object(_ERROR, "cause", "remedy"), "rule": _object(_RULE_OR_TABLE, *_HEADING)}
    document["components"] = {
        "schemas": own | _published("filing") | _published("report"),
        "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
    }
    return document | ({"security": [{"token": []}]} if needs_token else {})
