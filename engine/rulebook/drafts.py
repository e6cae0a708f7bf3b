"""A rule's versions with inheritance and amendments applied, before their formulas are checked."""

from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple

from ..formula.syntax import one_line
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from ..values.dates import iso
from .literals import date_at, flag
from .model import ALWAYS, AS_AMENDED

_INHERITED = ("applies", "outcomes", "notes", "map", "version")
_NOT_FOR_THE_ENTRY = ("format", "amends", "source", "from", "steps", "about", "examples")  # of an amendment's keys
BODIES = ("formula", "cases", "text", "each_of")


class Draft(NamedTuple):
    rule: str
    title: str
    citation: str
    entity: str
    date: int
    name: str
    entry: Mapping
    steps: dict[str, Mapping]
    amended_steps: dict[str, str]  # each with the source of its change
    amended_otherwise: tuple[str, ...] = ()  # the sources of changes to anything but its steps
    amendment_examples: tuple[Mapping, ...] = ()


def _without(mapping: Mapping, keys: Collection[str]) -> Mapping:
    return mapping.overlaid(Mapping(mapping.line, mapping.file), keys)


def _check_new_step(name: str, step: Mapping) -> None:
    for key, what, example in (("cite", "citation", "cite: (b)"), ("unit", "unit", "unit: km")):
        if key not in step and not (key == "cite" and "cases" in step):
            fault = CfrcheckError(f"the step `{name}` has no {what}", f"Add one, like `{example}`.", code="schema")
            raise fault.at(step.file, step.line)


def _with_steps(steps: dict[str, Mapping], written: Mapping) -> dict[str, Mapping]:
    """Each step that `written` names is changed, added or removed."""
    steps = dict(steps)
    for name, changes in written.items():
        file, line = written.place_of(name)
        if changes is None:
            if steps.pop(name, None) is None:
                cause = f"the step {quoted(name)} is empty"
                raise CfrcheckError(cause, "Give it cite, unit and formula.").at(file, line)
            continue
        is_new, new_body = name not in steps, any(key in changes for key in BODIES)
        step = steps[name] = steps.get(name, Mapping()).overlaid(changes, (*BODIES, "about") if new_body else ())
        step.line = line
        if is_new:
            _check_new_step(name, step)
        if sum(key in step for key in BODIES) != 1:
            remedy = "Give exactly one of `formula`, `cases`, `text` and `each_of`."
            cause = f"the step `{name}` {'is given twice over' if new_body else 'needs a `formula`'}"
            raise CfrcheckError(cause, remedy, code="schema").at(file, line)
    return steps


def _refuse_new_version_on_top(versions: list[Mapping]) -> None:
    """It would have nothing to build on. With no outcomes, it would switch the check off from its date."""
    first, below = versions[0], versions[1:2]
    if not below or flag(first, "repealed"):
        return
    lacks_outcomes = "outcomes" in below[0] and "outcomes" not in first
    is_newer = first.get("from", "") > below[0].get("from", "")
    whole_below = {name for name, step in below[0].get("steps", {}).items() if step and "unit" in step}
    has_part_of_a_step = any(
        name in whole_below and "unit" not in (step or ()) for name, step in first.get("steps", {}).items()
    )
    if has_part_of_a_step or (lacks_outcomes and is_newer):
        raise CfrcheckError(
            "this version gives only what changed, but it is first in the file and so has nothing to build on",
            "Each version builds on the one above it. Move this one below the version that it changes.",
            code="dates",
        ).at(first.file, first.line)


def drafts_of(document: Mapping) -> list[Draft]:
    """Oldest first. In the file, each version builds on the one above it."""
    _refuse_new_version_on_top(document["versions"])
    drafts: list[Draft] = []
    above, steps = Mapping(), dict[str, Mapping]()
    heading = document["id"], document["title"], document["citation"], document["for_each"]
    for written in document["versions"]:
        above = above.overlaid(written, [key for key in above if key not in _INHERITED])
        steps = _with_steps(steps, written.get("steps", Mapping()))
        date = (date_at(written, "from") or 0) if "from" in written else ALWAYS
        drafts.append(Draft(*heading, date, written.get("from") or written["edition"], above, steps, {}))
    drafts.sort(key=lambda draft: draft.date)
    for earlier, later in pairwise(drafts):
        if earlier.date == later.date:
            raise CfrcheckError(
                f"the versions on lines {earlier.entry.line} and {later.entry.line} overlap: they begin together",
                "Give each its own `from` date; only the oldest may use `edition`.",
                code="dates",
            ).at(later.entry.file, later.entry.line)
    return drafts


def _split_at(drafts: list[Draft], day: int) -> list[Draft]:
    """With a version that begins on `day`, made from the one in force then."""
    before = [draft for draft in drafts if draft.date <= day]
    if not before or before[-1].date == day:
        return drafts
    in_force = before[-1]
    name = f"{in_force.name.partition(AS_AMENDED)[0]}{AS_AMENDED}{iso(day)}"
    begun = in_force._replace(date=day, name=name, entry=_without(in_force.entry, ["examples"]))
    return [*before, begun, *drafts[len(before) :]]


def _amended_entry(entry: Mapping, amendment: Mapping) -> Mapping:
    changed = entry.overlaid(_without(amendment, _NOT_FOR_THE_ENTRY))
    changed.file, changed.line = entry.file, entry.line
    own = amendment.get("outcomes", [])
    takes_every_case = any("when" not in outcome for outcome in own)
    changed["outcomes"] = own + ([] if takes_every_case else entry.get("outcomes", []))
    for key in ("notes", "map"):
        changed[key] = entry.get(key, []) + amendment.get(key, [])
    return changed


def _amended(draft: Draft, amendment: Mapping) -> Draft:
    written, source = amendment.get("steps", Mapping()), one_line(amendment["source"])
    # A change to a step that only other versions have is not for this one.
    elsewhere = [name for name, step in written.items() if name not in draft.steps and "unit" not in (step or ())]
    written = _without(written, elsewhere)
    otherwise = amendment.keys() & {"applies", "outcomes", "repealed"}
    return draft._replace(
        entry=_amended_entry(draft.entry, amendment),
        steps=_with_steps(draft.steps, written),
        amended_steps=draft.amended_steps | dict.fromkeys(written, source),
        amendment_examples=(*draft.amendment_examples, *amendment.get("examples", ())),
        amended_otherwise=(*draft.amended_otherwise, source) if otherwise else draft.amended_otherwise,
    )


def amend(drafts: list[Draft], amendment: Mapping) -> list[Draft]:
    """The amendment applies to every version, or from its `from` onward."""
    start = date_at(amendment, "from")
    drafts = drafts if start is None else _split_at(drafts, start)
    kept = [draft for draft in drafts if start is not None and draft.date < start]
    affected = drafts[len(kept) :]
    known = {name for draft in affected for name in draft.steps}
    for name, step in amendment.get("steps", {}).items():
        if name not in known and "unit" not in (step or ()):
            raise CfrcheckError(
                f"the rule `{drafts[0].rule}` has no step {quoted(name)} to change",
                f"{suggest(name, known)} A new step needs a cite, a unit and a formula.",
                code="name",
            ).at(*amendment["steps"].place_of(name))
    return kept + [_amended(draft, amendment) for draft in affected]


def mark_replaced(drafts: list[Draft], earlier: list[Draft], source: str) -> list[Draft]:
    """A rule that takes the place of an earlier pack's says which of its steps differ."""
    marked = []
    for draft in drafts:
        old = next((each.steps for each in reversed(earlier) if each.date <= draft.date), {})
        changed = {name: source for name, step in draft.steps.items() if old.get(name) != step}
        marked.append(draft._replace(amended_steps=changed, amended_otherwise=(source,)))
    return marked
