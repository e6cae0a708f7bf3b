"""The sections, paragraphs and notes that a citation names."""

import re
from typing import NamedTuple

_TOKEN = re.compile(
    r"(?P<title>\d+) C\.?F\.?R\.?(?: §*)?|(?P<other>U\.S\.C|FR|FCC|[Pp]art)\b|(?P<sign>§)|(?P<section>\d+\.\d+[a-z]?\b)"
    r"|(?P<path>(?:\(\w{1,7}\))+)|(?P<range>[-–]|\bto\b|\bthrough\b)|(?P<word>\b(?!and\b|or\b)\w+)"
)
_NOTES = re.compile(r"\b(?:foot)?notes? ([0-9]+(?:(?:, | and )[0-9]+\b(?![.]| CFR))*)", re.IGNORECASE)
_LONGEST_RANGE = 100

ParagraphPath = tuple[str, ...]  # ("h", "5") for (h)(5)


def as_label(path: ParagraphPath) -> str:
    return "".join(f"({mark})" for mark in path)


class Reference(NamedTuple):
    title: int
    section: str
    path: ParagraphPath = ()
    notes: tuple[str, ...] = ()

    @property
    def whole(self) -> "Reference":
        return Reference(self.title, self.section)

    def __str__(self) -> str:
        notes = f" note {' and '.join(self.notes)}" if self.notes else ""
        return f"{self.title} CFR § {self.section}{as_label(self.path)}{notes}"


def _kind(mark: str, level: int) -> str:
    is_roman = level > 0 and re.fullmatch("[ivx]+", mark)
    return "digit" if mark.isdigit() else "capital" if mark.isupper() else "roman" if is_roman else "letter"


def _continued(before: ParagraphPath, marks: ParagraphPath) -> ParagraphPath:
    """After (b)(1), a (2) is (b)(2) and a (c) is (c)."""
    levels = [level for level, mark in enumerate(before) if _kind(mark, level) == _kind(marks[0], level)]
    return before[: levels[-1]] + marks if levels else marks


def _between(first: ParagraphPath, last: ParagraphPath) -> list[ParagraphPath]:
    """The paragraphs inside a range. Where they cannot be counted off, it is all of the paragraph above."""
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
            last = found.pop() if previous == "section" else found[-1]  # a paragraph takes its section's place
            path = _continued(last.path, tuple(re.findall(r"\w+", text)))
            between = _between(last.path, path) if previous == "range" else []
            found += [last._replace(path=each) for each in (*between, path)]
        elif kind == "section":
            kind = "word"  # a mere number, as in "item 1.5"
        previous = kind
    return list(dict.fromkeys(found))


def references_with_notes(citation: str) -> list[Reference]:
    """A numbered note belongs to the paragraph that is named just before it."""
    notes = {
        before[-1]: tuple(re.findall("[0-9]+", found[1]))
        for found in _NOTES.finditer(citation)
        if (before := references(citation[: found.start()]))
    }
    return [each._replace(notes=notes.get(each, ())) for each in references(citation)]
