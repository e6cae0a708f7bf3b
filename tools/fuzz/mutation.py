"""Mutations. Most keep a file's syntax whole, so that they reach what is behind its first check."""

import copy
import csv
import io
import json
import random
import re
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple
from xml.dom import minidom

import yaml

from cfrcheck.support.files import shipped

SEEDS = Path(__file__).with_name("seeds")
_WORDS = """0 1 60 -1 1e99 1e-99 99999999999999999999 .5 nan inf ** * / - + ( ) [ ] { } , . : ; | " ' ° _ # & ! < == ~
*a null true N W deg km USD text date record if else and or not in lat cash on start.lat as_of max( sum( given("""
TOKENS = [*_WORDS.split(), *"\n\r\t \0\x1bé٣²\u202e\ue000\ufeff", ": ", "\n  - ", "\n---\n"]
_NUMBERS = [
    "0",
    "-1",
    "1",
    "2",
    "90",
    "180",
    "0.000001",
    "1e308",
    "1e999",
    "999999",
    "4294967296",
    "9" * 30,
    "9" * 5000,
]
_VALUES = [
    *_NUMBERS,
    "",
    " ",
    "no",
    "null",
    "0001-01-01",
    "9999-12-31",
    "2024-02-30",
    "x" * 300,
    "\ud800",
    "{a}",
    "a.b",
]
_WORD = re.compile(r"[0-9]+(?:\.[0-9]+)?|\w+")
_SCHEMA_KEYS = sorted(
    {key for path in shipped("schemas").glob("*.json") for key in re.findall(r'"(\w+)": \{', path.read_text("utf-8"))}
)

chance = random.Random()
Files = dict[str, bytes]


class Target(NamedTuple):
    """`attempt` gets what `make` gave, and a folder that holds those files."""

    make: Callable[[], Files]
    attempt: Callable[[Files, Path], object]


def _rounds() -> range:
    return range(chance.choice([1, 1, 1, 2, 2, 3, 6]))


def encoded(text: str) -> bytes:
    return text.encode(errors="replace")


def mutated_text(text: str, tokens: list[str] = TOKENS) -> str:
    for _ in _rounds():
        words = list(_WORD.finditer(text))
        if words and chance.random() < 0.5:
            word = chance.choice(words)
            start, end = word.span()
            piece = chance.choice(_NUMBERS) if word[0][0].isdigit() else chance.choice(words)[0]
        else:
            start, other = chance.randrange(len(text) + 1), chance.randrange(len(text) + 1)
            end = start + chance.choice([0, 0, 1, 1, 2, 5, 20])
            piece = chance.choice([*chance.choices(tokens, k=2), "", text[other : other + chance.randrange(30)]])
            piece *= chance.choice([1] * 20 + [3, 200])
        text = text[:start] + piece + text[end:]
    return text


def mutated_bytes(data: bytes) -> bytes:
    """The length mostly stays, since a binary format has offsets."""
    for _ in _rounds():
        piece = chance.choice([b"\0", b"\1", b"\xff", b"\xff\xff", b"\xff\xff\xff\x7f", bytes(4), chance.randbytes(1)])
        start = chance.randrange(len(data) + 1)
        data = data[:start] + piece + data[start + chance.choice([len(piece)] * 9 + [len(data)]) :]
    return data


def _mutated_value(text: str, others: list[str]) -> str:
    return chance.choice(
        [mutated_text(text), mutated_text(text), chance.choice(_VALUES), chance.choice(others or [""])]
    )


def _places(node: Any) -> Iterator[tuple[Any, Any]]:
    """Each mapping or list, with each of its keys or positions."""
    keys = node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ()
    for key in keys:
        yield node, key
        yield from _places(node[key])


def mutated_tree(documents: list[Any]) -> list[Any]:
    documents = copy.deepcopy(documents)
    for _ in range(chance.choice([1, 1, 1, 2, 3])):
        if not (places := list(_places(documents))):
            break
        (holder, key), (other_holder, other_key) = chance.choices(places, k=2)
        value, other, roll = holder[key], copy.deepcopy(other_holder[other_key]), chance.random()
        texts = [(each, at) for each, at in places if isinstance(each[at], str)]
        if roll < 0.55 and texts:
            holder, key = chance.choice(texts)
            holder[key] = _mutated_value(holder[key], [each[at] for each, at in texts])
        elif roll < 0.7:
            del holder[key]
        elif roll < 0.85:
            holder[key] = chance.choice([other, other, None, [], {}, [value], [value, value]])
        elif isinstance(holder, list):
            holder.insert(key, chance.choice([other, copy.deepcopy(value)]))
        else:
            name = chance.choice([chance.choice(_SCHEMA_KEYS), mutated_text(key), str(other_key)])
            holder[name] = chance.choice([other, copy.deepcopy(value), "true"])
    return documents


@cache
def _documents(text: str) -> list[Any]:
    return list(yaml.load_all(text, yaml.BaseLoader))


def _mutated_yaml(text: str) -> str:
    return yaml.safe_dump_all(mutated_tree(_documents(text)), allow_unicode=True, sort_keys=False)


def _mutated_json(text: str) -> str:
    return "\n".join(map(json.dumps, mutated_tree([json.loads(text)])))


def _mutated_csv(text: str) -> str:
    delimiter = max(",;", key=text.partition("\n")[0].count)
    rows = list(csv.reader(io.StringIO(text), delimiter=delimiter))
    for _ in range(chance.choice([1, 1, 2, 3])):
        row = chance.choice(rows)
        at = chance.randrange(len(row))
        row[at] = _mutated_value(row[at], [cell for each in rows for cell in each])
    written = io.StringIO()
    csv.writer(written, delimiter=delimiter).writerows([*rows, *chance.choices(rows, k=chance.choice([0, 0, 0, 1]))])
    return written.getvalue()


def _mutated_xml(text: str) -> str:
    document = minidom.parseString(text)
    for _ in _rounds():
        elements = document.getElementsByTagName("*")
        (element, other), roll = chance.choices(elements, k=2), chance.random()
        texts = [each for each in element.childNodes if each.nodeType == each.TEXT_NODE]
        if roll < 0.4 and texts:
            chosen = chance.choice(texts)
            chosen.data = _mutated_value(chosen.data, [])
        elif roll < 0.7 and element.attributes:
            name, value = chance.choice(element.attributes.items())
            element.setAttribute(name, _mutated_value(value, [each for _, each in other.attributes.items()]))
        elif element is not document.documentElement:
            replacements = chance.choice([[], [other], [element, other], [element] * 2])
            for each in [each.cloneNode(True) for each in replacements]:
                element.parentNode.insertBefore(each, element)
            element.parentNode.removeChild(element)
    return re.sub("[\0-\x08\x0e-\x1f]", "", document.toxml())


_BY_ENDING = {".yaml": _mutated_yaml, ".json": _mutated_json, ".csv": _mutated_csv, ".xml": _mutated_xml}


def mutated_file(name: str, data: bytes) -> bytes:
    mutate = _BY_ENDING.get(Path(name).suffix, mutated_text) if chance.random() < 0.85 else mutated_text
    return encoded(mutate(data.decode()))


def seeds(folder: str) -> Files:
    return {path.name: path.read_bytes() for path in sorted((SEEDS / folder).iterdir())}


def with_one_mutated(files: Files, *names: str) -> Callable[[], Files]:
    """All the files, with one of `names` mutated, or else any one."""

    def make() -> Files:
        name = chance.choice(names or list(files))
        return files | {name: mutated_file(name, files[name])}

    return make


def one_of(files: Files) -> Callable[[], Files]:
    """One of the files alone, mutated."""

    def make() -> Files:
        name = chance.choice(list(files))
        return {name: mutated_file(name, files[name])}

    return make


def one_text(*texts: str, tokens: list[str] = TOKENS) -> Callable[[], Files]:
    return lambda: {"text": encoded(mutated_text(chance.choice(texts), tokens))}
