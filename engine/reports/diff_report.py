"""What `rules diff` found, as text."""

from collections.abc import Iterator
from itertools import groupby

from ..authoring.diff_changes import REWRITTEN, Change
from .terminal import counted, wrapped

_SHORT_CHANGE = 24  # characters, old and new together, below which they share a line


def _lines_of(change: Change) -> list[str]:
    kind = "only rewritten; it computes the same" if change.kind == REWRITTEN else change.kind
    if len(change.old) + len(change.new) < _SHORT_CHANGE:
        return wrapped(f"{change.part}: {change.old or 'nothing'} → {change.new or 'nothing'} ({kind})", "  ", " " * 6)
    return [
        *wrapped(f"{change.part}: {kind}", "  ", " " * 6),
        *wrapped(change.old, "    old  ", " " * 9),
        *wrapped(change.new, "    new  ", " " * 9),
    ]


def change_lines(changes: list[Change]) -> Iterator[str]:
    for owner, group in groupby(changes, lambda change: change.owner):
        yield from wrapped(owner, "", "  ")
        for change in group:
            yield from _lines_of(change)
        yield ""
    meaningful = sum(change.alters_meaning for change in changes)
    wording = f", and {len(changes) - meaningful:,} only in wording or form" if len(changes) > meaningful else ""
    yield f"{counted(meaningful, 'change')} in meaning{wording}."
