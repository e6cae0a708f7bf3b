"""Measures the share of single-digit slips that `rules verify` catches.

    python tools/measure_slips.py XML FOLDER [SAMPLE]      as in: part-80.xml part-80 2000

A slip changes one digit of one figure, in the file's text, to another digit. Figures are found from the YAML alone,
and not by asking `verify`. They are the numbers in formulas and conditions, and in numeric keys, cells and defaults,
derived ones included. Policy steps and tables are left out. Where a kind has over SAMPLE slips, a seeded sample is
tried. A slip that keeps the pack from loading is counted apart, and not as caught.
"""

import random
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import yaml

from cfrcheck.authoring.verification import Verifier
from cfrcheck.ecfr.text_sources import SavedTexts
from cfrcheck.findings.run_options import today
from cfrcheck.rulebook.drafts import drafts_of
from cfrcheck.rulebook.layers import Layered
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.rulebook.rows import RowReader
from cfrcheck.rulebook.tables import build_table, code_lists_in
from cfrcheck.support.errors import CfrcheckError
from cfrcheck.support.yaml_json import parse_yaml

FORMULAS = {"formula", "when", "then", "applies"}
NUMBER = re.compile(r"(?<![\w.])\d+(?:\.\d+)?")
QUOTED = re.compile(r'"[^"]*"')


def scalars(node: yaml.Node, names: set[str], key: str = "") -> Iterator[yaml.Node]:
    if isinstance(node, yaml.MappingNode):
        entries = {name.value: value for name, value in node.value}
        for name, value in entries.items() if "policy" not in entries else ():
            if name not in ("examples", "figures", "map"):
                yield from scalars(value, names, key if name == "default" else name)
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            yield from scalars(item, names, key)
    elif key in names:
        yield node


def digits(text: str) -> Iterator[tuple[str, str, int]]:
    """The kind and id of each document, with the position of each digit of its figures."""
    for node, document in zip(yaml.compose_all(text), yaml.safe_load_all(text), strict=True):
        columns = document.get("keys", {}) | document.get("columns", {})
        names = {name for name, spec in columns.items() if spec["unit"] not in ("text", "yes/no", False)}
        kind = "table cells" if columns else "rules' constants"
        for scalar in scalars(node, names if columns else FORMULAS):
            start = scalar.start_mark.index + bool(scalar.style)
            written = QUOTED.sub(lambda found: " " * len(found[0]), text[start : scalar.end_mark.index])
            for number in NUMBER.finditer(written):
                if columns or float(number[0]):  # not the zero of `count(x) > 0`
                    positions = range(start + number.start(), start + number.end())
                    yield from ((kind, document["id"], at) for at in positions if text[at] != ".")


def outcome(verifier: Verifier, file: str, text: str, name: str, day: int) -> str:
    """Builds only the document that changed."""
    written = verifier.written
    [document] = (each for each in parse_yaml(text, file) if each.get("id") == name)
    written.layers.by_id[name] = layered = Layered(document)
    verifier.results, verifier.faults = {}, []
    try:
        if layered.is_rule:
            written.drafts[name] = drafts_of(document)
        else:
            reader = RowReader({}, [])
            written.pack.tables[name] = build_table(layered, reader, code_lists_in(written.pack.tables))
            if reader.faults:
                return "do not load"
        verifier.verify(name, day, day)
    except CfrcheckError:
        return "do not load"
    is_caught = verifier.faults or any(each.status == "missing" for each in verifier.results.values())
    return "caught" if is_caught else "missed"


def main(xml: str, folder: str, sample: str = "2000") -> None:
    source, texts = read_source(), SavedTexts([Path(xml)], None, today())
    verifier, day = Verifier(source, texts), texts.days[-1]
    verifier.written.pack = verifier.written.pack._replace(tables=dict(verifier.written.pack.tables))
    files = {name: data.decode() for name, data in sorted(source.files.items()) if name.startswith(f"{folder}/")}
    slips: dict[str, list[tuple[str, str, int, str]]] = {}
    for file, text in files.items():
        found = list(digits(text))
        for name in {name for _, name, _ in found}:
            assert outcome(verifier, file, text, name, day) == "missed", f"{name} must verify as it stands"
        for kind, name, at in found:
            slips.setdefault(kind, []).extend((file, name, at, new) for new in "0123456789" if new != text[at])
    for kind, every in slips.items():
        counts = Counter[str]()
        for file, name, at, new in sorted(random.Random(0).sample(every, min(int(sample), len(every)))):
            text = files[file][:at] + new + files[file][at + 1 :]
            counts[result := outcome(verifier, file, text, name, day)] += 1
            if result == "missed":
                print(f"missed {file}:{text.count(chr(10), 0, at) + 1}: {' '.join(text[at - 9 : at + 9].split())}")
        tried = counts["caught"] + counts["missed"]
        print(f"{kind}: {counts['caught']} of {tried} caught, {counts['caught'] / tried:.1%}", end="; ")
        print(f"{counts['do not load']} more do not load; {len(every)} are possible")


if __name__ == "__main__":
    main(*sys.argv[1:])
