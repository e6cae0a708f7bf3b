"""Writes the parts of the docs that come from the rules, schemas and language. With --check, only compares."""

import re
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from coverage_table import coverage_lines

from cfrcheck.formula.built_in_calls import AGGREGATES, SPECIAL
from cfrcheck.formula.functions import FUNCTIONS
from cfrcheck.formula.operators import OPERATORS
from cfrcheck.formula.providers import PROVIDERS
from cfrcheck.reports.citations import ecfr_url
from cfrcheck.reports.rule_text import rule_lines, short, table_lines
from cfrcheck.rulebook.fields import FILING, PROBLEM
from cfrcheck.rulebook.load import load_pack
from cfrcheck.rulebook.model import Rule, Table
from cfrcheck.rulebook.pack_files import natural_order, read_source
from cfrcheck.values.measures import MEASURES

ROOT = Path(__file__).resolve().parent.parent
PACK = load_pack(ROOT / "rules")


def folder_of(each: Rule | Table) -> str:
    return each.file.partition("/")[0].removesuffix(".yaml")


def title_of(folder: str) -> str:
    return f"Part {int(folder.removeprefix('part-'))}" if folder.startswith("part-") else folder.capitalize()


FOLDERS = sorted({folder_of(each) for each in (*PACK.rules.values(), *PACK.tables.values())}, key=natural_order)


def rule_index() -> Iterator[str]:
    yield from ["| Page | Checks |", "|---|---|"]
    for folder in FOLDERS:
        titles = (rule.title for rule in PACK.rules.values() if folder_of(rule) == folder and rule.gives_findings)
        yield f"| [{title_of(folder)}](rules/{folder}.md) | {', '.join(dict.fromkeys(titles)) or 'Tables only'} |"


def rules_in(folder: str) -> Iterator[str]:
    rules = [rule for rule in PACK.rules.values() if folder_of(rule) == folder]
    yield from ["| Rule | Section | Versions | What it does |", "|---|---|---|---|"] if rules else ()
    for rule in rules:
        versions = ", ".join(version.name for version in rule.versions)
        section = f"[{short(rule.citation)}]({ecfr_url(rule.citation)})"
        yield f"| [{rule.id}](#{rule.id}) | {section} | {versions} | {rule.about or rule.title} |"
    for rule in rules:
        yield from ["", f"## {rule.id}", "", "```text", *rule_lines(rule, None), "```"]
    if tables := [table for table in PACK.tables.values() if folder_of(table) == folder]:
        yield from ["", "## Tables", "", "`cfrcheck rules show ID` lists a table's rows.", "", "```text"]
        yield from (line for table in tables for line in table_lines(table, None, rows=False))
        yield "```"


def fields() -> Iterator[str]:
    for entity in (entity for entity in PACK.catalog.values() if entity.name != PROBLEM):
        title = "The filing" if entity.name == FILING else f"`{entity.list_name}`"
        yield from [
            f"## {title}",
            "",
            f"{entity.description}.",
            "",
            "| Field | Unit | Default | Meaning |",
            "|---|---|---|---|",
        ]
        for link in (link for link in entity.links.values() if link.key):
            yield f"| `{link.key}` | id | {'the only one' * link.only} | The {link.target} it refers to |"
        for field in entity.fields.values():
            yield f"| `{field.name}` | {field.unit} | {field.default or ''} | {field.description} |"
        yield ""


def functions() -> Iterator[str]:
    def usage(text: str) -> str:
        call, _, meaning = text.partition(": ")
        return f"`{call}`" + (f" {meaning}" if meaning else "")

    groups = {
        "Arithmetic": [each.usage for each in OPERATORS.values()],
        "Over a list or series": [f"{name}(x): {meaning}" for name, meaning in AGGREGATES.items()],
        "Missing values and units": list(SPECIAL.values()),
        "Dates and text": [each.usage for each in FUNCTIONS.values()],
    }
    yield from ["| Kind | Functions |", "|---|---|"]
    yield from (f"| {kind} | {'<br>'.join(map(usage, entries))} |" for kind, entries in groups.items())
    quantities = dict.fromkeys(measure.quantity for measure in MEASURES.values())
    families = (", ".join(unit for unit in MEASURES if MEASURES[unit].quantity == each) for each in quantities)
    lead = "Units convert within each group, and but for decibels so do products such as `W/MHz` and `ft^2`"
    yield from ["", f"{lead}: {'; '.join(families)}."]
    yield from ["", "| Terrain function | Takes | Gives |", "|---|---|---|"]
    for name, each in PROVIDERS.items():
        yield f"| `{name}`: {each.usage} | {', '.join(each.takes)} | {', '.join(each.gives)} |"


def coverage() -> Iterator[str]:
    return coverage_lines(read_source([ROOT / "rules"]))


def main() -> int:
    stale = []
    pages = {"rules": rule_index, "fields": fields, "language": functions, "coverage": coverage}
    pages |= {f"rules/{folder}": partial(rules_in, folder) for folder in FOLDERS}
    for name, write in pages.items():
        page = ROOT / "docs" / f"{name}.md"
        opening = f"# {title_of(page.stem)}\n\n<!-- What follows is written by `make docs` from rules/. -->\n"
        old = page.read_text("utf-8") if page.exists() else opening
        before = re.match(r".*?<!-- .*? -->\n", old, re.DOTALL)[0]
        new = before + "\n" + "\n".join(write()).strip() + "\n"
        if new != old and "--check" in sys.argv:
            stale.append(page.name)
        elif new != old:
            page.write_text(new, "utf-8")
    if stale:
        print(f"Out of date: {', '.join(stale)}. Run `make docs`.")
    return int(bool(stale))


if __name__ == "__main__":
    sys.exit(main())
