"""A rule's versions with inheritance applied, before their formulas are checked."""

from itertools import pairwise
from typing import NamedTuple

from ..support.errors import CfrcheckError, quoted
from ..support.yaml_json import Mapping
from .literals import date_at
from .model import ALWAYS

_INHERITED = ("applies", "outcomes", "notes", "version")
_BODIES = ("formula", "text", "each_of")


class Draft(NamedTuple):
    rule: str
    entity: str
    file: str
    date: int
    entry: Mapping
    steps: dict[str, Mapping]


def _overlaid(base: Mapping, changes: Mapping, dropped: tuple[str, ...] = ()) -> Mapping:
    merged = Mapping(changes.line)
    for source in (changes, base):
        for key in [key for key in source if key not in merged and (source is changes or key not in dropped)]:
            merged.put(key, source[key], source.line_of(key))
    return merged


def _check_complete(name: str, step: Mapping, file: str) -> None:
    for key, example in (("cite", "cite: (b)"), ("unit", "unit: km")):
        if key not in step:
            what = "citation" if key == "cite" else key
            raise CfrcheckError(
                f"the step `{name}` has no {what}",
                f"Add one, like `{example}`.",
                file=file,
                line=step.line,
                code="schema",
            )
    if sum(key in step for key in _BODIES) != 1:
        raise CfrcheckError(
            f"the step `{name}` needs a `formula`",
            "Give exactly one of `formula`, `text` and `each_of`.",
            file=file,
            line=step.line,
            code="schema",
        )


def drafts_of(document: Mapping, file: str) -> list[Draft]:
    """Oldest first. In the file, each version builds on the one above it."""
    drafts: list[Draft] = []
    above, steps = Mapping(), dict[str, Mapping]()
    for written in document["versions"]:
        above = _overlaid(above, written, tuple(key for key in above if key not in _INHERITED))
        steps = dict(steps)
        for name, changes in written.get("steps", {}).items():
            line = written["steps"].line_of(name)
            if changes is None:
                if steps.pop(name, None) is None:
                    raise CfrcheckError(
                        f"the step {quoted(name)} is empty", "Give it cite, unit and formula.", file=file, line=line
                    )
                continue
            new_body = any(key in changes for key in _BODIES)
            steps[name] = _overlaid(steps.get(name, Mapping()), changes, _BODIES if new_body else ())
            steps[name].line = line
            _check_complete(name, steps[name], file)
        date = (date_at(written, "from", file) or 0) if "from" in written else ALWAYS
        drafts.append(Draft(document["id"], document["for_each"], file, date, above, steps))
    drafts.sort(key=lambda draft: draft.date)
    for earlier, later in pairwise(drafts):
        if earlier.date == later.date:
            raise CfrcheckError(
                f"the versions on lines {earlier.entry.line} and {later.entry.line} overlap: they begin together",
                "Give each its own `from` date; only the oldest may use `edition`.",
                file=file,
                line=later.entry.line,
                code="dates",
            )
    return drafts
