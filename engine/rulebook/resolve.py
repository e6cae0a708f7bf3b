"""Checks every formula of every version, and assembles the rules."""

from collections.abc import Callable
from typing import Any, TypeVar

from ..formula.arithmetic import in_stored_units
from ..formula.checker import Formula, check_formula, check_template, expect
from ..formula.types import YES_NO, Axis, Node, parse_type, shared_axis
from ..support import limits
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from .drafts import Draft
from .fields import Catalog
from .literals import date_at, flag, literal, located
from .model import Erratum, Note, Outcome, Rule, Step, Table, Version, walk
from .scope import RowScope

Built = TypeVar("Built")


def _depth(node: Node) -> int:
    return 1 + max(map(_depth, node.args), default=0)


def _single(formula: Formula, what: str) -> Formula:
    if formula.node.type.axis:
        raise CfrcheckError(
            f"{what} has a value for each `{formula.node.type.axis.name}`",
            "Reduce it to one with any, all, mean, join or the like.",
            code="unit",
        )
    return formula


class Resolver:
    """Steps are checked when first named, so they may stand in any order and in any file."""

    def __init__(self, catalog: Catalog, tables: dict[str, Table], drafts: dict[str, list[Draft]]) -> None:
        self.catalog = catalog
        self.tables = tables
        self.drafts = drafts
        self.faults: list[CfrcheckError] = []
        self.used: set[tuple[str, str]] = set()
        self._steps: dict[tuple[str, int, str], tuple[Step, int] | CfrcheckError] = {}
        self._open: list[tuple[str, int, str]] = []
        self._depths: list[int] = []

    def step(self, draft: Draft, name: str) -> Step:
        self.used.add((draft.rule, name))
        return self._resolved(draft, name)

    def _resolved(self, draft: Draft, name: str) -> Step:
        key = draft.rule, draft.date, name
        if key in self._open:
            circle = " → ".join(step for _, _, step in [*self._open[self._open.index(key) :], key])
            raise CfrcheckError(f"steps depend on each other in a circle: {circle}", "Break the circle.", code="cycle")
        if key not in self._steps:
            self._open.append(key)
            self._depths.append(0)
            try:
                with located(draft.file, draft.steps[name].line):
                    self._steps[key] = self._checked_step(draft, name)
            except CfrcheckError as error:
                self._steps[key] = error
            finally:
                self._open.pop()
                self._depths.pop()
        entry = self._steps[key]
        if isinstance(entry, CfrcheckError):
            raise entry
        if self._depths:
            self._depths[-1] = max(self._depths[-1], entry[1])
        return entry[0]

    def _checked_step(self, draft: Draft, name: str) -> tuple[Step, int]:
        spec, scope = draft.steps[name], RowScope(self, draft.entity, draft, name)
        too_deep = CfrcheckError(
            f"`{name}` rests on too long a chain of other steps", "Shorten the chain.", code="formula"
        )
        if len(self._open) > limits.STEP_CHAIN_DEPTH // 4:
            raise too_deep
        with located(draft.file, spec.line_of("unit")):
            wanted = parse_type(spec["unit"])
        with located(draft.file, spec.line_of("text" if "text" in spec else "formula")):
            if "each_of" in spec:
                values = tuple(literal(item, spec["unit"]) for item in spec["each_of"])
                kind = wanted._replace(axis=Axis(name, tuple(spec["each_of"])))
                formula = Formula(f"each of {', '.join(spec['each_of'])}", Node("series", kind, (), values))
            else:
                formula = (
                    check_template(spec["text"], scope) if "text" in spec else check_formula(spec["formula"], scope)
                )
            node = expect(formula.node, wanted, f"`{name}`")
            if wanted.kind == "record" and node.op not in ("lookup", "provider", "rule"):
                raise CfrcheckError("a record comes from a table, rule or terrain function", "Call one.", code="unit")
        when = self._condition(draft, spec, "when", scope)
        if when:
            node = node._replace(type=node.type._replace(axis=shared_axis(node.type, when.node.type)))
        depth = self._depths[-1] + max(_depth(node), _depth(when.node) if when else 0)
        if depth > limits.STEP_CHAIN_DEPTH:
            raise too_deep
        decimals = int(spec["decimals"]) if "decimals" in spec else None
        step = Step(
            name=name,
            formula=formula._replace(node=node),
            unit=spec["unit"],
            cite=formula,  # citations may name any step, so they are filled in once all are checked
            label=spec.get("label", name),
            when=when,
            detail=None,
            decimals=decimals,
            policy=flag(spec, "policy"),
            working=flag(spec, "working"),
            about=" ".join(spec.get("about", "").split()),
            line=spec.line,
        )
        return step, depth

    def _condition(self, draft: Draft, spec: Mapping, key: str, scope: RowScope | None = None) -> Formula | None:
        if key not in spec:
            return None
        with located(draft.file, spec.line_of(key)):
            formula = check_formula(spec[key], scope or RowScope(self, draft.entity, draft))
            return _single(formula._replace(node=expect(formula.node, YES_NO, f"`{key}`")), f"`{key}`")

    def _template(self, draft: Draft, spec: Mapping, key: str) -> Formula:
        with located(draft.file, spec.line_of(key)):
            return _single(check_template(spec.get(key, ""), RowScope(self, draft.entity, draft)), f"`{key}`")

    def _finished_step(self, draft: Draft, name: str) -> Step:
        spec = draft.steps[name]
        detail = self._template(draft, spec, "detail") if "detail" in spec else None
        return self._resolved(draft, name)._replace(cite=self._template(draft, spec, "cite"), detail=detail)

    def _outcome(self, draft: Draft, spec: Mapping) -> Outcome:
        when = self._condition(draft, spec, "when")
        message, remedy, cite = (self._template(draft, spec, key) for key in ("message", "remedy", "cite"))
        return Outcome(when, spec["verdict"], message, remedy, cite, spec.line)

    def _note(self, draft: Draft, spec: Mapping) -> Note:
        when = self._condition(draft, spec, "when")
        if "text" in spec:
            return Note(when, self._template(draft, spec, "text"))
        *links, rule = spec["notes_of"].split(".")
        entity: str | None = draft.entity
        for link in links:
            entity = entity and getattr(self.catalog[entity].links.get(link), "target", None)
        reachable = [name for name, drafts in self.drafts.items() if drafts[0].entity == entity and name != draft.rule]
        if rule not in reachable:
            raise CfrcheckError(
                f"{quoted(spec['notes_of'])} is no rule in reach", suggest(rule, reachable), code="name"
            ).at(draft.file, spec.line)
        return Note(when, None, tuple(links), rule)

    def _erratum(self, draft: Draft, name: str) -> Erratum:
        errata = draft.entry["errata"]
        if name not in draft.steps:
            raise CfrcheckError(f"there is no step {quoted(name)}", suggest(name, draft.steps), code="name").at(
                draft.file, errata.line_of(name)
            )
        return Erratum(name, errata[name]["printed"], " ".join(errata[name]["reason"].split()))

    def _attempt(self, build: Callable[..., Built], draft: Draft, *arguments: Any) -> Built | None:
        """Carry on past a fault, so that lint can list them all."""
        try:
            return build(draft, *arguments)
        except RecursionError:
            self.faults.append(CfrcheckError("the formulas nest too deeply", "Simplify them.", file=draft.file, line=1))
        except CfrcheckError as error:
            self.faults.append(error)
        return None

    def _each(self, build: Callable[..., Built], draft: Draft, items: Any) -> tuple[Built, ...]:
        return tuple(built for item in items if (built := self._attempt(build, draft, item)) is not None)

    def _version(self, draft: Draft) -> Version:
        entry = draft.entry
        return Version(
            date=draft.date,
            name=entry.get("from") or entry["edition"],
            source=" ".join(entry["source"].split()),
            confirmed_through=self._attempt(lambda _: date_at(entry, "confirmed_through", draft.file), draft),
            repealed=flag(entry, "repealed"),
            reported_as=self._attempt(self._template, draft, entry, "version") if "version" in entry else None,
            applies=self._attempt(self._condition, draft, entry, "applies"),
            steps={step.name: step for step in self._each(self._finished_step, draft, draft.steps)},
            outcomes=self._each(self._outcome, draft, entry.get("outcomes", ())),
            notes=self._each(self._note, draft, entry.get("notes", ())),
            errata=self._each(self._erratum, draft, entry.get("errata", ())),
            examples=tuple(entry.get("examples", ())),
            line=entry.line,
        )

    def rule(self, document: Mapping, file: str) -> Rule:
        drafts = self.drafts[document["id"]]
        versions = tuple(map(self._version, drafts))
        result = document.get("result", "")
        if result and not any(result in draft.steps for draft in drafts):
            fault = CfrcheckError(f"there is no step {quoted(result)}", suggest(result, drafts[-1].steps), code="name")
            self.faults.append(fault.at(file, document.line_of("result")))
        nodes = (node for version in versions for formula in version.formulas() for node in walk(formula.node))
        self.used.add((document["id"], result))
        return Rule(
            id=document["id"],
            check=document.get("check", document["id"]),
            title=document["title"],
            citation=document["citation"],
            about=" ".join(document.get("about", "").split()),
            entity=document["for_each"],
            result=result,
            versions=versions,
            kernels=tuple(dict.fromkeys(in_stored_units(node) for node in nodes if node.op == "kernel")),
            file=file,
        )
