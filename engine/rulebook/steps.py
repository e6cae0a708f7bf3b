"""Checks the steps of rules, each when it is first named, so that they may stand in any order and in any file."""

import re
from collections import abc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from ..formula.checker import check_formula, check_template
from ..formula.nodes import Formula, expect, first_that_holds, probe
from ..formula.syntax import one_line
from ..formula.types import TEXT, YES_NO, Axis, Node, Type, parse_type
from ..support import limits
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from .drafts import Draft
from .fields import Catalog
from .literals import flag, literal, located
from .model import ALWAYS, Case, Step, Table
from .reach import Overlay, Reach, Watched
from .scope import RowScope

Built = TypeVar("Built")
Key = tuple[str, int, str]  # a rule, the date of its version, and a name there

_RECORDS = ("lookup", "near", "provider", "rule")
_PLAIN_WORDS = re.compile(r"[\w§][\w §.,()/-]*")


class TooDeepError(CfrcheckError):
    """Whether this is met depends on which steps were checked before."""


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


def _label(draft: Draft, name: str) -> str:
    return str(draft.steps[name].get("label", name.replace("_", " ")))


def _too_long(name: str) -> CfrcheckError:
    return TooDeepError(f"`{name}` rests on too long a chain of other steps", "Shorten the chain.", code="formula")


def _value(spec: Mapping, key: str, wanted: Type, scope: RowScope) -> Formula:
    """The formula under `key`, or the `text` that stands in its place."""
    key = "text" if "text" in spec else key
    with located(*spec.place_of(key)):
        try:
            if key == "text":
                formula = check_template(spec[key], scope)
            else:
                formula = check_formula(spec[key], scope, as_text=wanted == TEXT)
            return formula._replace(node=expect(formula.node, wanted, f"`{scope.defining}`"))
        except CfrcheckError as error:
            if wanted == TEXT and key != "text" and error.file is None and _PLAIN_WORDS.fullmatch(spec[key]):
                guess = "".join(re.findall(r" ?(Did you mean .*)", error.remedy))
                error.remedy = (
                    f"If this is the text itself, write `text: {spec[key]}` in place of `{key}`. "
                    f"YAML takes one pair of quotes off a formula. {guess}"
                )
            raise


class StepChecker:
    def __init__(self, catalog: Catalog, tables: abc.Mapping[str, Table], drafts: dict[str, list[Draft]]) -> None:
        self.catalog = catalog
        self.tables: abc.Mapping[str, Table] = Watched(tables, self._note_name)
        self.drafts: abc.Mapping[str, list[Draft]] = Watched(drafts, self._note_name)
        self._checked: dict[Key, tuple[Any, Reach] | CfrcheckError] = {}
        self._open: list[Key] = []
        self._reaches: list[Reach] = [Reach()]

    def _note_name(self, name: str) -> None:
        self._reaches[-1].names.add(name)

    def note_use(self, rule: str, *steps: str) -> None:
        self._reaches[-1].steps.update((rule, step) for step in steps)

    def rest_on(self, reach: Reach) -> None:
        self._reaches[-1].include(reach)

    @contextmanager
    def measuring(self) -> Iterator[Reach]:
        """Gives what the formulas that are checked inside rest on."""
        self._reaches.append(reach := Reach())
        try:
            yield reach
        finally:
            self._reaches.pop()

    def _once(self, draft: Draft, name: str, check: Callable[[Reach], Built]) -> Built:
        key = draft.rule, draft.date, name
        if key in self._open:
            circle = " → ".join(step for _, _, step in [*self._open[self._open.index(key) :], key])
            raise CfrcheckError(f"steps depend on each other in a circle: {circle}", "Break the circle.", code="cycle")
        if key not in self._checked:
            spec = draft.steps[name.partition(".")[0]]
            self._open.append(key)
            try:
                with located(spec.file, spec.line), self.measuring() as reach:
                    if len(self._open) > limits.STEP_CHAIN_DEPTH // 4:
                        raise _too_long(name)
                    self._checked[key] = check(reach), reach
                    if reach.depth > limits.STEP_CHAIN_DEPTH:
                        raise _too_long(name)
            except CfrcheckError as error:
                self._checked[key] = error
            finally:
                self._open.pop()
        entry = self._checked[key]
        if isinstance(entry, CfrcheckError):
            raise entry
        built, reach = entry
        self.rest_on(reach)
        return built  # type: ignore[no-any-return]

    def table(self, name: str) -> Table:
        table = self.tables[name]
        for edition in table.editions:
            for source in edition.amended_by:
                note = f"{source} amends the table “{table.title}”."
                self._reaches[-1].overlays[Overlay(note, ALWAYS if edition.start is None else edition.start)] = None
        return table

    def step(self, draft: Draft, name: str) -> Step:
        self.note_use(draft.rule, name)
        return self._bare_step(draft, name)

    def _bare_step(self, draft: Draft, name: str) -> Step:
        return self._once(draft, name, lambda reach: self._check_step(draft, name, reach))

    def condition(
        self, draft: Draft, spec: Mapping, key: str, defining: str = "", single: bool = True
    ) -> Formula | None:
        if key not in spec:
            return None
        with located(*spec.place_of(key)):
            formula = check_formula(spec[key], RowScope(self, draft.entity, draft, defining))
            formula = formula._replace(node=expect(formula.node, YES_NO, f"`{key}`"))
            return _single(formula, f"`{key}`") if single else formula

    def template(self, draft: Draft, spec: Mapping, key: str) -> Formula:
        with located(*spec.place_of(key)):
            return _single(check_template(spec.get(key, ""), RowScope(self, draft.entity, draft)), f"`{key}`")

    def optional_template(self, draft: Draft, spec: Mapping, key: str) -> Formula | None:
        return self.template(draft, spec, key) if key in spec else None

    def rule_in_reach(self, draft: Draft, spec: Mapping, key: str) -> tuple[str, ...]:
        """Another rule, after the links that lead to its kind of row."""
        *links, rule = spec[key].split(".")
        entity: str | None = draft.entity
        for link in links:
            entity = entity and getattr(self.catalog[entity].links.get(link), "target", None)

        def is_in_reach(name: str) -> bool:
            return name != draft.rule and name in self.drafts and self.drafts[name][0].entity == entity

        if not is_in_reach(rule):
            remedy = suggest(rule, list(filter(is_in_reach, self.drafts)))
            fault = CfrcheckError(f"{quoted(spec[key])} is no rule in reach", remedy, code="name")
            raise fault.at(spec.file, spec.line)
        return (*links, rule)

    def _cases(self, draft: Draft, name: str, wanted: Type) -> tuple[Formula, tuple[Case, ...]]:
        scope, cases = RowScope(self, draft.entity, draft, name), list[Case]()
        for spec in draft.steps[name]["cases"]:
            if cases and cases[-1].when is None:
                cause = "this case is never reached, because the one above has no `when`"
                remedy = "Move it up, or give that one a `when`."
                raise CfrcheckError(cause, remedy, code="cases").at(spec.file, spec.line)
            when = self.condition(draft, spec, "when", name, single=False)
            cases.append(Case(when, _value(spec, "then", wanted, scope), spec.get("cite", ""), None, spec.line))
        label = _label(draft, name)
        gap = f"no case of {draft.citation} settles “{label}” for this filing", "Check it against the rule by hand."
        otherwise = Node("unknown", wanted, (), ("undefined", *gap)) if cases[-1].when else cases[-1].then.node
        node = first_that_holds([(case.when.node, case.then.node) for case in cases if case.when], otherwise)
        texts = (
            f"{each.then.text} when {each.when.text}" if each.when else f"otherwise {each.then.text}" for each in cases
        )
        return Formula("; ".join(texts), node), tuple(cases)

    def _check_step(self, draft: Draft, name: str, reach: Reach) -> Step:
        spec, cases = draft.steps[name], tuple[Case, ...]()
        with located(*spec.place_of("unit")):
            wanted = parse_type(spec["unit"])
        if "cases" in spec:
            formula, cases = self._cases(draft, name, wanted)
        elif "each_of" in spec:
            values = tuple(literal(item, spec["unit"]) for item in spec["each_of"])
            kind = wanted.over(Axis(name, tuple(spec["each_of"])))
            formula = Formula(f"each of {', '.join(spec['each_of'])}", Node("series", kind, (), values))
        else:
            formula = _value(spec, "formula", wanted, RowScope(self, draft.entity, draft, name))
        node = formula.node
        if wanted.kind == "record" and node.op not in _RECORDS:
            raise CfrcheckError("a record comes from a table, rule or terrain function", "Call one.", code="unit")
        when = self.condition(draft, spec, "when", name)
        axis = Axis(name) if node.op == "near" else node.type.axis
        reach.depth += max(_depth(node), _depth(when.node) if when else 0)
        if source := draft.amended_steps.get(name, ""):
            reach.overlays[Overlay(f"{source} amends “{_label(draft, name)}” in “{draft.title}”.", draft.date)] = None
        return Step(
            name=name,
            formula=formula._replace(node=node._replace(type=node.type.over(axis))),
            unit=spec["unit"],
            cite=formula,  # what is shown beside a value may name any step, so `finished` fills it in
            label=spec.get("label", name),
            when=when,
            detail=None,
            decimals=int(spec["decimals"]) if "decimals" in spec else None,
            policy=flag(spec, "policy"),
            working=flag(spec, "working"),
            about=one_line(spec.get("about", "")),
            file=spec.file,
            line=spec.line,
            cases=cases,
            amended_by=source,
        )

    def _by_case(self, draft: Draft, name: str, key: str) -> Formula:
        """The `cite` or `because` of the first case that certainly holds, or else the step's own."""
        spec, step = draft.steps[name], self._bare_step(draft, name)
        own = self.template(draft, spec, key)
        if not step.cases or any(case.when and case.when.node.type.axis for case in step.cases):
            return own
        conditions = [case.when.node for case in step.cases if case.when]
        # The last case speaks only where those before it are known not to hold.
        none_open = Node("and", YES_NO, tuple(probe("known", condition) for condition in conditions))
        tests = [*(probe("certainly", condition) for condition in conditions), none_open]
        texts = [self.template(draft, case, key) if key in case else own for case in spec["cases"]]
        either_way = Node("constant", TEXT, (), "every case that could hold agrees") if key == "because" else own.node
        node = first_that_holds([(test, text.node) for test, text in zip(tests, texts, strict=False)], either_way)
        return Formula(own.text, node)

    def said_of(self, draft: Draft, name: str, key: str) -> Formula:
        """A step's `cite` or `because`, which other steps may read."""

        def check(reach: Reach) -> Formula:
            formula = self._by_case(draft, name, key)
            reach.depth += _depth(formula.node)
            return formula

        return self._once(draft, f"{name}.{key}", check)

    def finished(self, draft: Draft, name: str) -> Step:
        spec, step = draft.steps[name], self._bare_step(draft, name)
        cases = (
            case._replace(because=self.optional_template(draft, written, "because"))
            for case, written in zip(step.cases, spec.get("cases", ()), strict=True)
        )
        detail = self.optional_template(draft, spec, "detail")
        return step._replace(cite=self.said_of(draft, name, "cite"), detail=detail, cases=tuple(cases))
