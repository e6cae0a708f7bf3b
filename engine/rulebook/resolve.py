"""Assembles rules from their drafts, checking every formula of every version."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar

from ..formula.arithmetic import in_stored_units
from ..formula.nodes import Formula
from ..formula.syntax import one_line
from ..formula.types import DATE, TEXT, YES_NO, Node
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from .drafts import Draft
from .literals import date_at, flag
from .marks import mark_of
from .model import ALWAYS, Erratum, Note, Outcome, Rule, Search, Version, walk
from .reach import Overlay
from .scope import AS_OF
from .searches import SEARCH_STEPS, search_of
from .steps import StepChecker, TooDeepError

Built = TypeVar("Built")


def _overlay_notes(overlays: Iterable[Overlay]) -> tuple[Note, ...]:
    """Each is given from the first day that its change applies."""
    starts: dict[str, int] = {}
    for note, start in overlays:
        starts[note] = min(start, starts.get(note, start))
    notes = []
    for note, start in starts.items():
        begun = Node("compare", YES_NO, (Node(AS_OF, DATE), Node("constant", DATE, (), start)), ">=")
        notes.append(
            Note(None if start == ALWAYS else Formula("", begun), Formula(note, Node("constant", TEXT, (), note)))
        )
    return tuple(notes)


class Resolver:
    def __init__(self, steps: StepChecker) -> None:
        self.steps = steps
        self.faults: list[CfrcheckError] = []

    def _outcome(self, draft: Draft, spec: Mapping) -> Outcome:
        when = self.steps.condition(draft, spec, "when")
        message, remedy, cite = (self.steps.template(draft, spec, key) for key in ("message", "remedy", "cite"))
        because = self.steps.optional_template(draft, spec, "because")
        return Outcome(when, spec["verdict"], message, remedy, cite, because, spec.file, spec.line)

    def _note(self, draft: Draft, spec: Mapping) -> Note:
        when = self.steps.condition(draft, spec, "when")
        if "text" in spec:
            return Note(when, self.steps.template(draft, spec, "text"))
        *links, rule = self.steps.rule_in_reach(draft, spec, "notes_of")
        return Note(when, None, tuple(links), rule)

    def _erratum(self, draft: Draft, name: str) -> Erratum:
        errata = draft.entry["errata"]
        if name not in draft.steps:
            fault = CfrcheckError(f"there is no step {quoted(name)}", suggest(name, draft.steps), code="name")
            raise fault.at(*errata.place_of(name))
        return Erratum(name, errata[name]["printed"], one_line(errata[name]["reason"]))

    def _attempt(self, build: Callable[..., Built], draft: Draft, *arguments: Any) -> Built | None:
        """Carry on past a fault, so that lint can list them all."""
        try:
            return build(draft, *arguments)
        except RecursionError:
            self.faults.append(TooDeepError("the formulas nest too deeply", "Simplify them.").at(draft.entry.file, 1))
        except CfrcheckError as error:
            self.faults.append(error)
        return None

    def _each(self, build: Callable[..., Built], draft: Draft, items: Any) -> tuple[Built, ...]:
        return tuple(built for item in items if (built := self._attempt(build, draft, item)) is not None)

    def _version(self, draft: Draft) -> Version:
        entry = draft.entry
        with self.steps.measuring() as reach:
            version = Version(
                date=draft.date,
                name=draft.name,
                sole_edition=entry.get("edition", ""),
                source=one_line(entry["source"]),
                confirmed_through=self._attempt(lambda _: date_at(entry, "confirmed_through"), draft),
                repealed=flag(entry, "repealed"),
                reported_as=self._attempt(self.steps.optional_template, draft, entry, "version"),
                applies=self._attempt(self.steps.condition, draft, entry, "applies"),
                steps={step.name: step for step in self._each(self.steps.finished, draft, draft.steps)},
                outcomes=self._each(self._outcome, draft, entry.get("outcomes", ())),
                notes=self._each(self._note, draft, entry.get("notes", ())),
                overlay_notes=(),
                errata=self._each(self._erratum, draft, entry.get("errata", ())),
                examples=tuple(entry.get("examples", ())),
                amendment_examples=draft.amendment_examples,
                file=entry.file,
                line=entry.line,
            )
        self.steps.rest_on(reach)
        own = [Overlay(f"{source} amends “{draft.title}”.", ALWAYS) for source in draft.amended_otherwise]
        # Outside the measuring, since a change to what is only drawn is no change to the finding.
        marks = self._each(partial(mark_of, self.steps), draft, entry.get("map", ()))
        return version._replace(overlay_notes=_overlay_notes([*own, *reach.overlays]), marks=marks)

    def _search(self, document: Mapping, version: Version) -> Search | None:
        try:
            search = search_of(document["against"], version, self.steps.catalog)
        except CfrcheckError as error:
            self.faults.append(error)
            return None
        self.steps.note_use(document["id"], *SEARCH_STEPS, *search.steps)
        return search

    def rule(self, document: Mapping) -> Rule:
        drafts = self.steps.drafts[document["id"]]
        versions = tuple(map(self._version, drafts))
        result = document.get("result", "")
        if result and not any(result in draft.steps for draft in drafts):
            fault = CfrcheckError(f"there is no step {quoted(result)}", suggest(result, drafts[-1].steps), code="name")
            self.faults.append(fault.at(*document.place_of("result")))
        if any(result in version.steps and version.steps[result].type.is_ragged for version in versions):
            fault = CfrcheckError(f"`{result}` has a value for each row nearby", "Name a single value.", code="unit")
            self.faults.append(fault.at(*document.place_of("result")))
        nodes = (node for version in versions for formula in version.formulas() for node in walk(formula.node))
        self.steps.note_use(document["id"], result)
        against = self._search(document, versions[-1]) if "against" in document else None
        return Rule(
            id=document["id"],
            check=document.get("check", document["id"]),
            title=document["title"],
            citation=document["citation"],
            about=one_line(document.get("about", "")),
            entity=document["for_each"],
            result=result,
            not_covered={cite: one_line(what) for cite, what in document.get("not_covered", {}).items()},
            versions=versions,
            kernels=tuple(dict.fromkeys(in_stored_units(node) for node in nodes if node.op == "kernel")),
            file=document.file,
            topic=document.get("topic", ""),
            needs=document.get("needs", ""),
            answers=document.get("answers", ""),
            against=against,
        )
