"""What differs between two texts of a section, by paragraph and by word."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import product
from typing import NamedTuple

from .references import ParagraphPath, as_label
from .text import Section

CHANGED, ADDED, REMOVED, RENUMBERED, SAME = "changed", "added", "removed", "renumbered", "same"
HEADING = ("heading",)  # stands for a path, and is no paragraph's
_ALIKE = 0.5  # the share of their words that two texts of one paragraph have in common
_MOST_PAIRS = 4_000_000  # of words, beyond which aligning them takes too long

Span = tuple[str, str]  # SAME, REMOVED or ADDED, and the words


class _Text(NamedTuple):
    path: ParagraphPath
    lines: tuple[str, ...]


class Change(NamedTuple):
    kind: str
    old: ParagraphPath | None
    new: ParagraphPath | None
    lines: list[list[Span]]  # those that differ

    @property
    def label(self) -> str:
        return label_of(self.old if self.old is not None else self.new or ())


def label_of(path: ParagraphPath) -> str:
    return "the heading" if path == HEADING else as_label(path) or "the opening text"


def _words(lines: tuple[str, ...]) -> list[str]:
    return " ".join(lines).split()


def word_diff(old: list[str], new: list[str]) -> list[Span]:
    is_long = len(old) * len(new) > _MOST_PAIRS
    spans = []
    for tag, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=is_long).get_opcodes():
        was, now = " ".join(old[start:end]), " ".join(new[new_start:new_end])
        spans += [(SAME, was)] if tag == "equal" else [(REMOVED, was), (ADDED, now)]
    return [span for span in spans if span[1]]


def _line_diffs(old: tuple[str, ...], new: tuple[str, ...]) -> Iterator[list[Span]]:
    """Lines are aligned first, so that one row of a long table is shown alone."""
    for tag, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        was, now = old[start:end], new[new_start:new_end]
        if tag != "equal" and len(was) == len(now):
            yield from (word_diff(before.split(), after.split()) for before, after in zip(was, now, strict=True))
        elif tag != "equal":
            yield word_diff(_words(was), _words(now))


def _texts(section: Section | None) -> list[_Text]:
    if section is None:
        return []
    texts = [_Text(HEADING, (section.heading,)), *(_Text(each.path, (*each.lines(),)) for each in section.paragraphs)]
    return [_Text(path, tuple(" ".join(line.split()) for line in lines)) for path, lines in texts if lines]


def _likeness(old: set[str], new: set[str]) -> float:
    return 2 * len(old & new) / max(len(old) + len(new), 1)


def _pairs(old: list[_Text], new: list[_Text]) -> dict[int, int]:
    """Each old paragraph's new one. The words say more than the designation does, which an insertion shifts."""
    aligned = SequenceMatcher(None, [each.lines for each in old], [each.lines for each in new], autojunk=False)
    paired = {at + step: to + step for at, to, size in aligned.get_matching_blocks() for step in range(size)}
    taken = set(paired.values())
    old_left = [at for at in range(len(old)) if at not in paired]
    new_left = [to for to in range(len(new)) if to not in taken]
    old_words = {at: set(_words(old[at].lines)) for at in old_left}
    new_words = {to: set(_words(new[to].lines)) for to in new_left}
    candidates = []
    for at, to in product(old_left, new_left):
        likeness, has_moved = _likeness(old_words[at], new_words[to]), old[at].path != new[to].path
        if likeness >= _ALIKE or not has_moved:
            candidates.append((-likeness, has_moved, at, to))
    for *_, at, to in sorted(candidates):
        if at not in paired and to not in taken:
            paired[at] = to
            taken.add(to)
    return paired


def changes_between(before: Section | None, after: Section | None) -> list[Change]:
    """In the order of the text. A notice of a pending amendment and the section's history are no part of it."""
    old, new = _texts(before), _texts(after)
    paired = _pairs(old, new)
    placed, last = [], -1  # each change, with its place in the new text
    for at, (path, lines) in enumerate(old):
        if at not in paired:
            placed.append((last + 0.5, Change(REMOVED, path, None, [[(REMOVED, line)] for line in lines])))
            continue
        last = paired[at]
        now = new[last]
        if _words(lines) != _words(now.lines):
            placed.append((last, Change(CHANGED, path, now.path, [*_line_diffs(lines, now.lines)])))
        elif path != now.path:
            placed.append((last, Change(RENUMBERED, path, now.path, [])))
    for to in set(range(len(new))) - set(paired.values()):
        placed.append((to, Change(ADDED, None, new[to].path, [[(ADDED, line)] for line in new[to].lines])))
    return [change for _, change in sorted(placed, key=lambda each: each[0])]
