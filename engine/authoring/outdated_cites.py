"""Which paragraphs of the CFR a rule or table cites, and from where in its files."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..rulebook.model import Pack, Rule, Table, Version, full_citation

_TOKEN = re.compile(
    r"(?P<title>\d+) C\.?F\.?R\.?(?: §*)?|(?P<other>U\.S\.C|FR|FCC|[Pp]art)\b|(?P<sign>§)|(?P<section>\d+\.\d+[a-z]?\b)"
    r"|(?P<path>(?:\(\w{1,7}\))+)|(?P<range>[-–]|\bto\b|\bthrough\b)|(?P<word>\b(?!and\b|or\b)\w+)"
)
_PLACEHOLDER = re.compile(r"\{([^}]*)\}")
_CITATION = re.compile(r"§|\d+ CFR")
_QUOTED_CITATION = re.compile(r"""["']((?:§|\(|\d+ CFR)[^"']*)["']""")
_LONGEST_RANGE = 100

Path = tuple[str, ...]


class Reference(NamedTuple):
    title: int
    section: str
    path: Path = ()

    @property
    def whole(self) -> "Reference":
        return self._replace(path=())

    def __str__(self) -> str:
        return f"{self.title} CFR § {self.section}" + "".join(f"({mark})" for mark in self.path)


class Citer(NamedTuple):
    owner: str
    part: str  # such as "step limit, case 2"
    file: str
    line: int
    cited: Reference
    is_general: bool = False  # it only names the section, whose paragraphs the owner's other parts cite


def _kind(mark: str, level: int) -> str:
    is_roman = level > 0 and re.fullmatch("[ivx]+", mark)
    return "digit" if mark.isdigit() else "capital" if mark.isupper() else "roman" if is_roman else "letter"


def _continued(before: Path, marks: Path) -> Path:
    """After (b)(1), a (2) is (b)(2) and a (c) is (c)."""
    levels = [level for level, mark in enumerate(before) if _kind(mark, level) == _kind(marks[0], level)]
    return before[: levels[-1]] + marks if levels else marks


def _between(first: Path, last: Path) -> list[Path]:
    """What a range leaves unsaid. Where that is not plain, it is all of the paragraph above."""
    ends = (first[-1], last[-1]) if first and first[:-1] == last[:-1] else ("", "")
    if all(map(str.isdecimal, ends)) and int(ends[1]) - int(ends[0]) <= _LONGEST_RANGE:
        return [(*first[:-1], str(each)) for each in range(int(ends[0]) + 1, int(ends[1]))]
    if all(len(end) == 1 and _kind(end, len(first) - 1) != "roman" for end in ends):
        return [(*first[:-1], chr(each)) for each in range(ord(ends[0]) + 1, ord(ends[1]))]
    return [first[:1] if first[:1] == last[:1] else ()]


def references(citation: str) -> list[Reference]:
    """There are none in a citation to a whole part, or to another source."""
    found: list[Reference] = []
    title, previous = 0, ""
    for token in _TOKEN.finditer(citation):
        kind, text = token.lastgroup or "", token[token.lastgroup or 0]
        if kind in ("title", "other"):
            title = int(text[:9]) if kind == "title" else 0
        elif kind == "section" and title and previous != "word":
            found.append(Reference(title, text))
        elif kind == "path" and title and found and previous in ("section", "path", "range"):
            marks, last = tuple(re.findall(r"\w+", text)), found.pop() if previous == "section" else found[-1]
            path = _continued(last.path, marks)
            unsaid = _between(last.path, path) if previous == "range" else []
            found += [last._replace(path=each) for each in (*unsaid, path)]
        elif kind == "section":
            kind = "word"  # a mere number, as in "item 1.5"
        previous = kind
    return list(dict.fromkeys(found))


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


def citers(pack: Pack, owner: Rule | Table) -> list[Citer]:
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
    return list(dict.fromkeys(found))
