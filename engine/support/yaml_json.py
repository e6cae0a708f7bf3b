"""YAML and JSON read as text with line numbers. Scalars get their types later, from a schema."""

import json
import re
from collections.abc import Collection, Iterator
from itertools import repeat
from types import MappingProxyType
from typing import Any

from . import limits
from .errors import CfrcheckError, quoted

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_JSON_STRING = r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?'
_NEXT_BRACKET_OR_BREAK = re.compile(rf'(?:[^"{{}}\[\]\n]++|{_JSON_STRING})*+(.?)', re.DOTALL)
_NO_KEYS: Any = MappingProxyType({})
_FILLED = re.compile(r"\S")


class Mapping(dict[str, Any]):
    """A mapping that knows where it and each key stand, and which keys were repeated."""

    def __init__(self, line: int = 1, file: str = "") -> None:
        super().__init__()
        self.line = line
        self.file = file
        self.other_files: dict[str, str] = {}  # for keys that `overlaid` took from elsewhere
        self.lines: dict[str, int] = {}
        self.repeated: dict[str, int] = {}

    def put(self, key: str, value: Any, line: int) -> None:
        if key in self:
            self.repeated[key] = line
        else:
            self[key] = value
            self.lines[key] = line

    def line_of(self, key: str) -> int:
        return self.lines.get(key, self.line)

    def place_of(self, key: str) -> tuple[str, int]:
        return self.other_files.get(key, self.file), self.line_of(key)

    def overlaid(self, changes: "Mapping", dropped: Collection[str] = ()) -> "Mapping":
        """A copy without the keys `dropped`, and with `changes` laid over it. Each key remembers its place."""
        merged = Mapping(changes.line, changes.file)
        for key in (key for key in self | changes if key in changes or key not in dropped):
            source = changes if key in changes else self
            merged.other_files[key], line = source.place_of(key)
            merged.put(key, source[key], line)
        return merged


class _JsonObject(Mapping):
    """Every key is taken to stand on its first line, which makes it several times cheaper to build."""

    __slots__ = ("line",)
    file = ""
    other_files = lines = repeated = _NO_KEYS
    __init__ = dict.__init__


class BareNumber(str):
    """A number from a format that cannot keep leading zeros."""

    __slots__ = ()


def _too_deep(line: int) -> CfrcheckError:
    return CfrcheckError(f"nesting is deeper than the limit of {limits.NESTING} levels", "Flatten it.", line=line)


class _YamlBuilder:
    """Builds values from parser events, so that no tag is ever resolved and limits apply as we go."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.file = file
        self.events = events
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0
        self.aliased = 0
        self.deepest = 0

    def value(self, event: Any, depth: int) -> Any:
        kind, line = type(event).__name__, event.start_mark.line + 1
        if kind == "AliasEvent":
            return self.alias(event.anchor, depth, line)
        if depth > limits.NESTING:
            raise _too_deep(line)
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":bool", ":map", ":seq")):
            raise CfrcheckError(f"the YAML tag {quoted(event.tag)} is not allowed", "Remove it.", line=line)
        nodes_before, deepest_outside = self.nodes, self.deepest
        self.nodes, self.deepest = self.nodes + 1, depth
        built: Any
        if kind == "ScalarEvent":
            built = None if not event.style and event.value in _NULLS else event.value
        elif kind == "SequenceStartEvent":
            built = [self.value(item, depth + 1) for item in self.until("SequenceEndEvent")]
        else:
            built = self.mapping(line, depth, event.flow_style)
        if event.anchor:
            self.anchors[event.anchor] = built, self.nodes - nodes_before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_outside)
        return built

    def alias(self, anchor: str, depth: int, line: int) -> Any:
        if anchor not in self.anchors:
            raise CfrcheckError(
                f"the alias {quoted('*' + anchor)} has no finished anchor", "Define it above, or quote it.", line=line
            )
        built, size, height = self.anchors[anchor]
        self.nodes += size
        self.aliased += size
        self.deepest = max(self.deepest, depth + height)
        if self.deepest > limits.NESTING:
            raise _too_deep(line)
        if self.aliased > limits.ALIAS_NODES:
            raise CfrcheckError(
                f"aliases expand to more than the limit of {limits.ALIAS_NODES:,} values",
                "Write the values out, or split the file.",
                line=line,
            )
        return built

    def until(self, closing: str) -> Iterator[Any]:
        while type(event := next(self.events)).__name__ != closing:
            yield event

    def mapping(self, line: int, depth: int, braces: bool) -> Mapping:
        built, merged = Mapping(line, self.file), []
        last_key, last_end = "", -1
        for key_event in self.until("MappingEndEvent"):
            key_line = key_event.start_mark.line + 1
            key = self.value(key_event, depth + 1)
            if not isinstance(key, str):
                raise CfrcheckError("a key must be plain text", "Quote text that starts with { or [.", line=key_line)
            value_event = next(self.events)
            value = self.value(value_event, depth + 1)
            if key == "<<":
                merged += value if isinstance(value, list) else [value]
            elif braces and value is None and key[:1].isdigit() and isinstance(built.get(last_key), str):
                # Inside braces YAML cuts `$1,505.00` at the comma; put it together again.
                built[last_key] += ("," if key_event.start_mark.index == last_end + 1 else ", ") + key
                last_end = key_event.end_mark.index
            else:
                built.put(key, value, key_line)
                last_key, last_end = key, value_event.end_mark.index
        for source in merged:
            if not isinstance(source, Mapping):
                raise CfrcheckError("`<<` must merge a mapping", "Point it at an anchored mapping.", line=line)
            for key in [key for key in source if key not in built]:
                built.put(key, source[key], source.line_of(key))
        return built


def parse_yaml(text: str, file: str) -> list[Any]:
    """Every non-empty document in `text`."""
    import yaml

    try:
        events = iter(yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
        builder = _YamlBuilder(events, file)
        starts = (event for event in events if isinstance(event, yaml.DocumentStartEvent))
        return [value for _ in starts if (value := builder.value(next(events), 0)) is not None]
    except CfrcheckError as error:
        raise error.at(file) from None
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "unreadable text")
        remedy = "Indent with spaces, close each bracket, and quote text that holds `: ` or starts with a symbol."
        if "\N{NO-BREAK SPACE}" in text:
            remedy = f"The file has no-break spaces, as pasted text does. Replace them with ordinary ones. {remedy}"
        raise CfrcheckError(
            f"this is not valid YAML: {problem}",
            remedy,
            file=file,
            line=mark.line + 1 if mark else None,
            code="yaml",
        ) from None


def _object_lines(text: str, file: str, line: int) -> Iterator[int]:
    """The first line of each JSON object, in the order the objects close."""
    if "\n" not in text and text.count("{") + text.count("[") <= limits.NESTING:
        return repeat(line)
    opened, closed = [], []
    for match in _NEXT_BRACKET_OR_BREAK.finditer(text):
        token = match[1]
        if token == "\n":
            line += 1
        elif token in ("{", "["):
            opened.append(line)
            if len(opened) > limits.NESTING:
                raise _too_deep(line).at(file)
        elif token and opened:
            start = opened.pop()
            if token == "}":
                closed.append(start)
    return iter(closed)


class JsonParser:
    """Making one costs as much as parsing a short text, so a file of many lines keeps one for them all."""

    def __init__(self, file: str) -> None:
        self.file = file
        self._lines: Iterator[int] = iter(())
        self._decoder = json.JSONDecoder(
            object_pairs_hook=self._mapping, parse_float=BareNumber, parse_int=BareNumber, parse_constant=str
        )

    def _mapping(self, pairs: list[tuple[str, Any]]) -> Mapping:
        built: Mapping = _JsonObject(pairs)
        built.line = line = next(self._lines, 1)
        if len(built) < len(pairs):
            built = Mapping(line)
            for key, value in pairs:
                built.put(key, value, line)
        return built

    def parse(self, text: str, first_line: int = 1) -> list[Any]:
        """Every top-level value in `text`."""
        self._lines = _object_lines(text, self.file, first_line)
        values, position = [], 0
        try:
            while start := _FILLED.search(text, position):
                value, position = self._decoder.raw_decode(text, start.start())
                values.append(value)
        except json.JSONDecodeError as error:
            raise CfrcheckError(
                f"this is not valid JSON: {error.msg} at column {error.colno}",
                "Look for a missing or extra comma, quote or bracket.",
                file=self.file,
                line=first_line + error.lineno - 1,
            ) from None
        return [value for value in values if value is not None]


def parse_json(text: str, file: str) -> list[Any]:
    return JsonParser(file).parse(text)


def refuse_repeats(value: Any, file: str) -> None:
    if isinstance(value, Mapping):
        for key, line in value.repeated.items():
            raise CfrcheckError(
                f"the key {quoted(key)} is repeated; it is first given on line {value.line_of(key)}",
                "Keep one of the two.",
                file=file,
                line=line,
                code="yaml",
            )
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            refuse_repeats(item, file)
