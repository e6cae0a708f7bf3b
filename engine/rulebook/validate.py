"""Checks a rule file against its JSON Schema and words what is wrong."""

import json
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any

import jsonschema_rs

from ..support.errors import CfrcheckError, quoted, suggest
from ..support.files import HeldFile, decode, shipped
from ..support.yaml_json import Mapping, parse_yaml, refuse_repeats

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

_SHAPES = {"object": "a mapping of `name: value` lines", "array": "a list", "string": "a single value"}


def schema_of(document: Any) -> str:
    """Which kind of file this is, from the keys that only that kind has."""
    keys = set(document) if isinstance(document, dict) else set()
    if "amends" in keys:
        return "amendment"
    marks = {
        "fields": {"fields", "lists"},
        "headers": {"headers", "abbreviations"},
        "column-map": {"recognized_by"},
        "form": {"labels", "sections", "usual"},
        "uls-mapping": {"records"},
        "table": {"edition_of", "keys", "columns", "rows", "rows_from"},
    }
    return next((name for name, own in marks.items() if keys & own and "versions" not in keys), "rule")


def _schema(name: str) -> Any:
    return json.loads((shipped("schemas") / f"{name}.json").read_text("utf-8"))


@cache
def validator(name: str) -> "Draft202012Validator":
    from jsonschema import Draft202012Validator
    from referencing import Registry

    # An amendment holds parts of rules and tables, and takes their schemas from those files.
    others = ("rule", "table") if name == "amendment" else ()
    registry: Registry[Any] = Registry().with_contents((f"{other}.json", _schema(other)) for other in others)
    return Draft202012Validator(_schema(name), registry=registry)


@cache
def _quick_validator(name: str) -> jsonschema_rs.Draft202012Validator:
    return jsonschema_rs.Draft202012Validator(_schema(name))


def _is_plainly_valid(document: Any, name: str) -> bool:
    """Far quicker than the validator that says what is wrong. It takes schemas that stand alone."""
    try:
        return name != "amendment" and _quick_validator(name).is_valid(document)
    except ValueError:  # a value that JSON cannot hold
        return False


def _line(document: Any, path: list[Any]) -> int:
    line, value = 1, document
    for key in path:
        if isinstance(value, Mapping):
            line = value.line_of(key)
        value = value[key]
        if isinstance(key, int) and isinstance(value, Mapping):  # a list does not know the lines of its items
            line = value.line
    return line


def _worded(error: "ValidationError", owner: str) -> Iterator[tuple[str, str, str | None]]:
    """Cause, remedy, and the key at fault."""
    schema: Any = error.schema
    instance: Any = error.instance
    wanted: Any = error.validator_value
    if error.validator == "additionalProperties":
        for key in [key for key in instance if key not in schema["properties"]]:
            cut = instance[key] is None
            remedy = "Inside { }, quote text that holds a comma." if cut else suggest(key, schema["properties"])
            yield f"{owner} has an unknown key {quoted(key)}", remedy, key
    elif error.validator == "required":
        for key in [key for key in wanted if key not in instance]:
            yield f"{owner} lacks `{key}`", f"Add `{key}:`.", None
    elif error.validator == "enum":
        options = [option for option in wanted if isinstance(option, str)]
        newer = " A higher format needs a newer cfrcheck." if owner == "`format`" else ""
        yield f"{owner} cannot be {quoted(str(instance))}", suggest(str(instance), options) + newer, None
    elif error.validator == "type":
        shape = _SHAPES.get(wanted if isinstance(wanted, str) else wanted[0], "a single value")
        braces = isinstance(instance, dict | list) and shape == "a single value"
        remedy = "Quote text that starts with { or [." if braces else "Check its indentation and that it is filled in."
        yield f"{owner} must be {shape}", remedy, None
    elif "x-form" in schema:
        yield f"{owner} is not in the right form", f"Give {schema['x-form']}.", None
    else:
        yield f"{owner} is empty or too long", "Fill it in, or remove it.", None


def schema_faults(document: Any, file: str, schema: str = "") -> list[CfrcheckError]:
    schema = schema or schema_of(document)
    if _is_plainly_valid(document, schema):
        return []
    faults = {}
    for error in validator(schema).iter_errors(document):
        path = list(error.absolute_path)
        names = [key for key in path if isinstance(key, str)]
        owner = quoted(names[-1]) if names else "the file"
        owner = f"an entry of {owner}" if path and isinstance(path[-1], int) else owner
        for cause, remedy, key in _worded(error, owner):
            line = _line(document, path if key is None else [*path, key])
            fault = CfrcheckError(cause, remedy, file=file, line=line, code="schema")
            # A misspelled key explains a missing one, so it comes first.
            faults[key is None, line, cause] = fault
    return [faults[key] for key in sorted(faults)]


def sound_document(file: HeldFile, schema: str) -> Mapping:
    """The one YAML document in a file that an option names."""
    documents = parse_yaml(decode(file.data), file.name)
    if len(documents) != 1:
        cause = "the file holds several YAML documents" if documents else "the file is empty"
        raise CfrcheckError(cause, "It takes one, which starts with `format: 1`.", file=file.name)
    refuse_repeats(documents[0], file.name)
    for fault in schema_faults(documents[0], file.name, schema):
        raise fault
    return documents[0]  # type: ignore[no-any-return]
