"""Finds each paragraph's place in a section, from designations such as (h), (5) and (i) alone."""

import re
from functools import lru_cache

from .references import ParagraphPath

# For each open paragraph: its level, its position among its siblings, and its designation.
_Open = tuple[tuple[int, int, str], ...]

_ROMAN = [
    tens + ones
    for tens in ("", "x", "xx", "xxx", "xl", "l")
    for ones in ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]
]
_LETTERS = re.compile(r"([a-zA-Z])\1{0,2}")
_READINGS_KEPT = 8
# What an unusual reading costs. The reading of the whole section that costs least wins.
_ONLY_CHILD, _SKIPPED_SIBLING, _SKIPPED_LEVEL, _STARTED_AGAIN = 1, 4, 6, 9


def _positions(mark: str) -> dict[int, int]:
    """By level. The six levels are (a), (1), (i), (A), and then (1) and (i) again."""
    found: dict[int, int] = {}
    if mark.isascii() and mark.isdigit():
        found |= {1: int(mark), 4: int(mark)}
    if _LETTERS.fullmatch(mark):
        found[0 if mark.islower() else 3] = 26 * (len(mark) - 1) + ord(mark[0].lower()) - ord("a") + 1
    if mark and mark in _ROMAN:
        found |= dict.fromkeys((2, 5), _ROMAN.index(mark))
    return found


def is_designation(mark: str) -> bool:
    return len(mark) <= 7 and bool(_positions(mark))


@lru_cache(maxsize=4096)
def _moves(opened: _Open, mark: str) -> list[tuple[int, _Open]]:
    """For each level that the mark could be at: what that reading costs, and the paragraphs that are then open."""
    moves = []
    for level, position in _positions(mark).items():
        above = tuple(each for each in opened if each[0] < level)
        before = next((each[1] for each in opened if each[0] == level), 0)
        cost = _ONLY_CHILD * sum(each[0] > level and each[1] == 1 for each in opened)
        if position != before + 1:
            cost += _SKIPPED_SIBLING if position > before else _STARTED_AGAIN
        if not before:
            cost += _SKIPPED_LEVEL * (level - (above[-1][0] if above else -1) - 1)
        moves.append((cost, (*above, (level, position, mark))))
    return moves


def paths_of(marks: list[str]) -> list[ParagraphPath]:
    """So (i) after (h)(5) is a letter if (1) or (j) follows it, and a numeral if (ii) does."""
    readings: dict[_Open, int] = {(): 0}  # the cheapest ways to read the marks so far, with the cost of each
    came_from: list[dict[_Open, _Open]] = []
    for mark in marks:
        moves = [(cost + more, new, old) for old, cost in readings.items() for more, new in _moves(old, mark)]
        readings = {}
        came_from.append({})
        for cost, new, old in sorted(moves)[:_READINGS_KEPT]:
            readings.setdefault(new, cost)
            came_from[-1].setdefault(new, old)
    opened = min(readings, key=lambda last: readings[last] + _ONLY_CHILD * sum(each[1] == 1 for each in last))
    paths = []
    for step in reversed(came_from):
        paths.append(tuple(mark for *_, mark in opened))
        opened = step[opened]
    return paths[::-1]
