"""Which paragraphs of the CFR a rule or table cites, and from where in its files."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..ecfr.references import Reference, references
from ..rulebook.model import Pack, Rule, Table, Version, full_citation
from .verify_declared import Declared

_PLACEHOLDER = re.compile(r"\{([^}]*)\}")
_CITATION = re.compile(r"§|\d+ CFR")
_QUOTED_CITATION = re.compile(r"""["']((?:§|\(|\d+ CFR)[^"']*)["']""")


class Citer(NamedTuple):
    owner: str
    part: str  # such as "step limit, case 2"
    file: str
    line: int
    cited: Reference
    is_general: bool = False  # it only names the section, whose paragraphs the owner's other parts cite


def cites_in(version: Version, cite: str) -> list[str]:
    """A cite may quote a step that chooses among several. Rows and other rules that it quotes answer for themselves."""
    quoted = (version.steps[name] for name in _PLACEHOLDER.findall(cite) if name in version.steps)
    chosen = [text for step in quoted for text in _QUOTED_CITATION.findall(step.formula.text)]
    return [text for text in (_PLACEHOLDER.sub("", cite).strip(" ,;"), *chosen) if text]


def _rule_cites(rule: Rule) -> Iterator[tuple[str, str, int, str]]:
    version = rule.versions[-1]
    written = []
    for step in version.steps.values():
        written.append((f"step {step.name}", step.file, step.line, step.cite.text))
        for number, case in enumerate(step.cases, 1):
            written.append((f"step {step.name}, case {number}", step.file, case.line, case.cite))
    for number, outcome in enumerate(version.outcomes, 1):
        written.append((f"outcome {number}", outcome.file, outcome.line, outcome.cite.text))
    return ((part, file, line, each) for part, file, line, cite in written for each in cites_in(version, cite))


def _table_cites(table: Table) -> Iterator[tuple[str, str, int, str]]:
    for row in table.editions[-1].rows:
        cells = (cell for cell in row.cells.values() if isinstance(cell, str) and _CITATION.match(cell))
        yield from (("row", row.file, row.line, cite) for cite in (row.cite or table.citation, *cells))


def citers(pack: Pack, owner: Rule | Table, declared: Iterable[Declared] = ()) -> list[Citer]:
    """Of its newest version or edition, since the others are meant to be out of date."""
    newest = owner.versions[-1:] if isinstance(owner, Rule) else owner.editions[-1:]
    if not newest or getattr(newest[0], "repealed", False):
        return []
    found = [
        Citer(owner.id, part, file, line, cited)
        for part, file, line, cite in (_rule_cites(owner) if isinstance(owner, Rule) else _table_cites(owner))
        for cited in references(full_citation(owner.citation, cite, pack.sources))
    ]
    detailed = {each.cited.whole for each in found}
    kind = "rule" if isinstance(owner, Rule) else "table"
    for cited in references(owner.citation):
        if not any(each.cited == cited for each in found):
            found.append(Citer(owner.id, f"the {kind}", newest[0].file, newest[0].line, cited, cited in detailed))
    for each in declared:
        part = f"figures of {', '.join(each.names)}"
        found += [Citer(owner.id, part, each.file, each.line, cited) for cited in references(each.citation)]
    return list(dict.fromkeys(found))
