"""Slips of the keyboard that YAML reports as something else, or not at all."""

import re
from collections.abc import Iterator
from typing import Any

from ..support.errors import CfrcheckError
from ..support.files import decode
from ..support.yaml_json import Mapping
from ..values.measures import respelled
from .model import Notice

_OPENING_KEYS = ("format", "id", "amends", "edition_of", "fields", "lists")
_WORDING_KEYS = "message|remedy|because|text|detail|label|note|title|about|description|source|cite|citation"
# A comment stands two spaces off, or after a key that holds no sentence. Anything else was meant as text.
_CUT_SHORT = re.compile(rf"\s*(?:- )?({_WORDING_KEYS}): +([^\s\"'>|#][^#]*?)( +)#(.*)")
_SENTENCES = ("message", "remedy", "because", "text", "detail")
_UNIT = re.compile(r"(?:^\s*|[{,] *)unit: *[\"']?([\w/*^ ]+)")
_UNQUOTED = re.compile(r"\s*(?:- )?(\w+): +(\{[^:]*\}.*\S|[^\s\"'{\[>|].*: .*|\"[^\"]*\" *[^\s#].*)")


def refuse_joined_documents(document: Any) -> None:
    """Two documents with no `---` between them read as one, with keys that repeat or do not belong together."""
    if not isinstance(document, Mapping):
        return
    kinds = [key for key in document if key in _OPENING_KEYS[1:]]
    starts = [line for key, line in document.repeated.items() if key in _OPENING_KEYS]
    starts += [document.line_of(key) for key in kinds[1:] if {key, kinds[0]} != {"fields", "lists"}]
    if starts and (len(document.repeated) > 1 or len(kinds) > 1):
        line = min(starts)
        if document.line < document.line_of("format") == line - 1:  # the second one opens with its `format`
            line -= 1
        cause = "a second rule, table or list of fields starts here"
        remedy = "Put a line of `---` above it, or move it to a file of its own."
        raise CfrcheckError(cause, remedy, code="yaml").at(document.file, line)


def with_typing_hint(fault: CfrcheckError, data: bytes) -> str:
    """The fault's remedy, or a better one from what its line holds."""
    lines = decode(data).split("\n")
    number = fault.line or 0
    line = lines[number - 1].rstrip() if 0 < number <= len(lines) else ""
    if re.search(r"[:,\[(=] *[“”‘’]", line) and "curly" not in fault.remedy:
        return f"The line has curly quotes, as a word processor puts in. Type straight ones. {fault.remedy}"
    if joined := re.search(r"unknown key `(\w+):", fault.cause):
        return f"Put a space after `{joined[1]}:`."
    if fault.code != "yaml" or "not valid" not in fault.cause:
        return fault.remedy
    if unquoted := _UNQUOTED.fullmatch(line[:500]):
        quote = "'" if '"' in unquoted[2] else '"'
        return f"Put the whole value in quotes: {unquoted[1]}: {quote}{unquoted[2]}{quote}"
    for at, earlier in list(enumerate(lines[:number], 1))[-3:]:
        before, mark, _ = earlier.partition(" #")
        if mark and before.count("{") > before.count("}"):
            return f"On line {at}, ` #` starts a comment, which takes the closing brace. Put that text in quotes."
    return fault.remedy


def _cut_short(line: str) -> Iterator[tuple[str, str]]:
    if match := _CUT_SHORT.fullmatch(line[:500].rstrip()):
        key, _, spaces, comment = match.groups()
        if comment[:1].strip() or (key in _SENTENCES and len(spaces) == 1):
            remedy = "Put the text in quotes. A real comment goes two spaces off, as `  # why`."
            yield f"the {key} stops at ` #`, which starts a comment", remedy


def _misspelled_units(line: str) -> Iterator[tuple[str, str]]:
    for unit in _UNIT.findall(line.partition("#")[0]):
        for symbol in re.findall(r"[A-Za-z]+", unit):
            if right := respelled(symbol):
                remedy = f"Write `{right}`. A unit's capitals and spelling matter."
                yield f"the unit `{symbol}` is not the same as `{right}`", remedy


def silent_slips(name: str, data: bytes) -> Iterator[tuple[str, Notice]]:
    """Those that still load, each with its kind."""
    for number, line in enumerate(decode(data).split("\n"), 1):
        yield from (("yaml", Notice(cause, remedy, name, number)) for cause, remedy in _cut_short(line))
        yield from (("unit", Notice(cause, remedy, name, number)) for cause, remedy in _misspelled_units(line))
