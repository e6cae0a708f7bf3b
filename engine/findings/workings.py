"""The working behind a finding: only what decided it, unless every step is asked for."""

from dataclasses import replace
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.nearby import is_pairs
from ..formula.types import TEXT, Node
from ..rulebook.model import ROW_FACTS, Case, Outcome, Rule, Step, Version
from ..values.columns import Reason
from ..values.dates import iso
from .finding import Finding, WorkedStep, Working
from .profiles import radials_of
from .rows_used import RowUsed, row_nearby, row_used
from .speech import LONGEST_SERIES, arithmetic, cut_short, in_words, is_nothing, name_of, plain_text
from .spots import AGGREGATES, Spot, deciding_entries, deciding_parts
from .wording import Group

DECIDING, EVERY_STEP = "deciding", "every step"
_HANDED_ON = ("field", "step", "cell", "lowest", "highest", "as_of", "link", "via", "series")


class Weight(IntEnum):
    """How much a line says. Where the rule gives a reason in words, lighter lines behind it are left out."""

    PLAIN = 0  # a yes/no or text, said in words made from its formula
    FIGURE = 1  # a number, a date or a table's row
    REASON = 2  # a case's own `because`


class _How(NamedTuple):
    """How a step got its value."""

    working: str = ""
    because: str = ""  # in the rule's own words
    condition: str = ""  # in words made from its formula
    is_handed_on: bool = False  # the value is another step's, a field's or a row's


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."


def _source(rule: Rule, version: Version) -> str:
    confirmed = f"; confirmed through {iso(version.confirmed_through)}" if version.confirmed_through else ""
    return f"{rule.title}, {rule.citation}, version {version.name} ({version.source}{confirmed})"


class _Tracer:
    def __init__(self, root: Spot, every_step: bool) -> None:
        self.root = root
        self.every_step = every_step
        self.lines: dict[Any, WorkedStep | RowUsed] = {}
        self.sources: dict[str, str] = {}
        self.defaults: dict[str, None] = {}
        self._visited: dict[Any, Weight] = {}
        self._causes: set[Reason] = set()

    def visit(self, spot: Spot, node: Node, least: Weight) -> None:
        """Adds the lines that `node` rests on, if they weigh at least `least`."""
        if onward := spot.onward(node):
            self.visit(*onward, least)
            if self.every_step and node.op == "output" and not onward[0].passed:
                self.every_step_of(onward[0])
        elif node.op == "step":
            self.step(spot, spot.step(node.value), least)
        elif node.op in ("cell", "lowest", "highest"):
            self._cell(spot, node, least)
        elif node.op == "measured":
            asker = spot.owner if is_pairs(spot.frame) and spot.origin(node.args[0]).op == "near" else spot
            for argument in spot.origin(node.args[0]).args:
                self.visit(asker or spot, argument, max(least, Weight.FIGURE))
        elif node.op == "field":
            if spot.is_default(node):
                self.defaults[f"{name_of(spot, node)}: {plain_text(spot.text(node))}"] = None
        elif node.op == "choice":
            self.visit(spot, node.args[0], _behind(spot, node.args[0], least))
            if branch := spot.branch(node):
                self.visit(spot, branch, least)
        elif node.op in AGGREGATES:
            self._aggregate(spot, node, least)
        elif node.op == "probe" and node.value in ("given", "known"):
            return
        elif node.op not in ("via", "outer", "output", "cited"):
            for part in deciding_parts(spot, node):
                self.visit(spot, part, least)

    def _aggregate(self, spot: Spot, node: Node, least: Weight) -> None:
        entries = spot.entries(node)
        deciding = deciding_entries(entries, node)
        if node.op == "over_series" and len(deciding) > 1:
            if node.value[0] in ("sum", "mean"):
                self.visit(replace(spot, entry=None), node.args[0], least)
        elif len(deciding) == 1 or node.value[0] in ("sum", "mean"):
            for at in deciding if len(deciding) <= LONGEST_SERIES else deciding[:1]:
                if entries.table_row and least <= Weight.FIGURE:
                    used = row_nearby(entries.spot(at), node, *entries.table_row(at))
                    self.lines.setdefault(used.sentence, used)
                self.visit(entries.spot(at), node.args[0], least)

    def _cell(self, spot: Spot, node: Node, least: Weight) -> None:
        call = spot.origin(node.args[0])
        used = row_used(spot, call)
        for key in used.keys:
            self.visit(spot, key, max(least, Weight.FIGURE))
        if least <= Weight.FIGURE and (node.value == "found" or node.value not in ROW_FACTS):
            line = self.lines.setdefault(used.sentence, used)
            if isinstance(line, RowUsed) and used.is_found and node.value != "found" and not spot.why(node):
                line.cells[node.value if used.is_single or node.op == "cell" else f"{node.op} {node.value}"] = (
                    plain_text(spot.text(node))
                )

    def _identity(self, spot: Spot, step: Step) -> tuple[Any, ...]:
        frame = spot.frame
        call = tuple(id(argument) for _, argument in spot.passed.values())
        varies = step.type.axis or any(argument.type.axis for _, argument in spot.passed.values())
        return frame.rule.id, frame.entity, spot.row_number, call, step.name, spot.name if varies else ""

    def step(self, spot: Spot, step: Step, least: Weight) -> None:
        if spot.owner and is_pairs(spot.frame) and not step.type.is_ragged:
            spot = spot.owner
        elif spot.entry is not None and not step.type.axis and not spot.passed:
            spot = replace(spot, entry=None, name="")
        identity = self._identity(spot, step)
        if step.type.kind == "record" or self._visited.get(identity, least + 1) <= least:
            return
        self._visited[identity] = least
        applies = not step.when or spot.value(step.when.node)
        if step.when and not applies:
            self.visit(spot, step.when.node, least)
            how = _How(condition=in_words(spot, step.when.node))
        else:
            how = self._cases(spot, step, least) if step.cases else self._formula(spot, step, least)
        if self.every_step or (applies and self._weight(spot, step, how) >= least):
            assert spot.frame.version
            self.lines.setdefault(identity, self._line(spot, step, how, bool(applies)))
            self.sources.setdefault(spot.frame.rule.id, _source(spot.frame.rule, spot.frame.version))

    def _formula(self, spot: Spot, step: Step, least: Weight) -> _How:
        node, conditions = step.formula.node, list[Node]()
        self.visit(spot, node, least)
        while node.op == "choice" and (branch := spot.branch(node)):
            node, conditions = branch, [*conditions, node.args[0]]
        return _worked(spot, node)._replace(condition=in_words(spot, *filter(_is_telling, conditions), or_nothing=True))

    def _cases(self, spot: Spot, step: Step, least: Weight) -> _How:
        """A case that holds speaks for itself. Behind those that do not, only other reasons are looked for."""
        conditions = [case.when.node for case in step.cases if case.when]
        truths = [spot.value(condition) for condition in conditions]
        number = truths.index(True) if True in truths else len(conditions)
        has_reasons = any(case.because for case in step.cases)
        open_ = [condition for condition, truth in zip(conditions[:number], truths, strict=False) if truth is None]
        if number == len(step.cases) or (open_ and spot.why(spot.reference(step))):
            for condition in open_ or conditions:
                self.visit(spot, condition, least)
            return _How()
        case: Case = step.cases[number]
        for condition in conditions[:number]:
            self.visit(spot, condition, Weight.REASON)
        if case.when:
            self.visit(spot, case.when.node, max(least, Weight.FIGURE) if case.because else least)
        self.visit(spot, case.then.node, least)
        how = _worked(spot, case.then.node)
        if open_ and not case.when:
            return how._replace(condition=f"each case that could hold gives this, though {in_words(spot, *open_)}")
        if case.because and spot.value(case.because.node):
            return how._replace(because=spot.text(case.because.node))
        is_bare_default = not (case.when or has_reasons or how.working or how.is_handed_on)
        deciding = [case.when.node] if case.when else conditions * is_bare_default
        return how._replace(condition=in_words(spot, *filter(_is_telling, deciding), or_nothing=True))

    def _is_reported(self, spot: Spot, step: Step) -> bool:
        return step.reported and spot.frame.rule is self.root.frame.rule

    def _weight(self, spot: Spot, step: Step, how: _How) -> int:
        """Below any weight for a step that says nothing new."""
        if why := spot.why(spot.reference(step)):
            causes = set(spot.frame.context.glossary.reasons[why])
            is_first = not causes <= self._causes
            self._causes |= causes
            return Weight.FIGURE if is_first else -1
        if how.because or step.amended_by:
            return Weight.REASON
        if self._is_reported(spot, step):
            inner, made = spot.source(step.formula.node)
            is_repeat = (
                made.op == "step"
                and inner.step(made.value).label == step.label
                and self._identity(inner, inner.step(made.value)) in self.lines
            )
            return -1 if is_repeat else Weight.FIGURE
        if (
            how.is_handed_on
            or is_nothing(spot, spot.reference(step))
            or (step.cases and not (how.condition or how.working))
        ):
            return -1
        return Weight.FIGURE if step.type.is_numeric or step.type.kind == "date" else Weight.PLAIN

    def _line(self, spot: Spot, step: Step, how: _How, applies: bool) -> WorkedStep:
        node, glossary = spot.reference(step), spot.frame.context.glossary
        label, result = name_of(spot, node), plain_text(spot.text(node))
        citation = spot.text(spot.kept(("cite", step.name), lambda: Node("cited", TEXT, (step.cite.node,))))
        marks = ["our policy" * step.policy, f"amended by {step.amended_by}" * bool(step.amended_by)]
        formula = step.formula.text * self.every_step
        reason = f"because {how.because or how.condition}" if how.because or how.condition else ""
        working = how.working
        if not applies:
            result, marks = "does not apply", []
        elif spot.why(node):
            working, reason = "", f"because {glossary.cause(spot.why(node))}"
        elif how.because and step.type.kind in ("text", "yes/no") and not (self._is_reported(spot, step) or formula):
            said = ", ".join(filter(None, [how.because, *marks]))
            return WorkedStep(spot.frame.rule.id, "", "", _sentence(said), citation)
        elif not (working or reason) and step.detail and spot.value(step.detail.node):
            working = spot.text(step.detail.node)
        if applies and step.type.axis and step.type.axis.labels and spot.entry is None:
            result, others = _series(spot, node, len(step.type.axis.labels))
            working, reason = "; ".join(filter(None, [others, working and f"the first is {working}"])), ""
        label += f", {spot.name}" * bool(spot.name)
        said = ", ".join(filter(None, [working, reason, *marks]))
        return WorkedStep(spot.frame.rule.id, label, result, said, citation, formula)

    def every_step_of(self, spot: Spot) -> None:
        assert spot.frame.version
        if (identity := (spot.frame.rule.id, spot.frame.entity, spot.row_number)) in self._visited:
            return
        self._visited[identity] = Weight.PLAIN
        for step in spot.frame.version.steps.values():
            if step.formula.node.op == "lookup" and (not step.when or spot.value(step.when.node)):
                used = row_used(spot, step.formula.node)
                self.lines.setdefault(used.sentence, used)
            elif not step.type.is_ragged:
                self.step(spot, step, Weight.PLAIN)


def _behind(spot: Spot, condition: Node, least: Weight) -> Weight:
    """A condition that does not hold changed nothing, so only a stated reason behind it is worth a line."""
    return Weight.REASON if spot.value(condition) is False else least


def _is_telling(condition: Node) -> bool:
    """Which figure was given is plain from the figure, and a yes/no step has a line of its own where it matters."""
    if condition.op in ("and", "or", "not"):
        return any(map(_is_telling, condition.args))
    return condition.op not in ("probe", "step", "output", "cell")


def _series(spot: Spot, node: Node, length: int) -> tuple[str, str]:
    """What stands as a series' result, and what follows it."""
    values = spot.evaluated(node).spread(spot.frame.count).take(np.array([spot.row]))
    if values.known.all() and (values.data == values.data.flat[0]).all():
        return plain_text(spot.text(node)), f"for each of {length:,}"
    return f"{length:,} values", cut_short(length, lambda at: plain_text(replace(spot, entry=at).text(node)))


def _worked(spot: Spot, node: Node) -> _How:
    made = spot.source(node)[1]
    if spot.why(node):
        return _How()
    if node.type.kind == "yes/no" and made.op not in (*_HANDED_ON, "constant"):
        return _How(in_words(spot, node))
    said = arithmetic(spot, node)
    is_own_figure = made.op in ("number", "constant", "measured") or made.op in AGGREGATES
    return _How(said.text * said.is_worked, is_handed_on=not (said.is_worked or is_own_figure))


def deciding_conditions(spot: Spot, version: Version, outcome: Outcome | None) -> list[Node]:
    """An outcome's own condition, and why the finding is not a pass. With no outcome, the condition that is unknown."""
    if outcome is None:
        conditions = (each.node for each in (version.applies, *(each.when for each in version.outcomes)) if each)
        return [condition for condition in conditions if spot.why(condition)][:1]
    earlier = version.outcomes[: version.outcomes.index(outcome)]
    passes = [at for at, each in enumerate(earlier) if each.verdict == "pass"]
    if outcome.when is None:
        tried = earlier[passes[0] :] if passes and outcome.verdict != "pass" else earlier
    else:
        tried = (*(earlier[at] for at in passes if outcome.verdict != "pass"), outcome)
    return [each.when.node for each in tried if each.when]


def _working(spot: Spot, version: Version, outcome: Outcome | None, every_step: bool) -> Working:
    rule, tracer = spot.frame.rule, _Tracer(spot, every_step)
    tracer.sources[rule.id] = _source(rule, version)
    conditions = deciding_conditions(spot, version, outcome)
    because = (
        spot.text(outcome.because.node) if outcome and outcome.because and spot.value(outcome.because.node) else ""
    )
    if every_step:
        tracer.every_step_of(spot)
    if rule.result in version.steps and not spot.why(spot.reference(version.steps[rule.result])):
        tracer.step(spot, version.steps[rule.result], Weight.PLAIN)
    for condition in conditions:
        tracer.visit(spot, condition, Weight.FIGURE if because else Weight.PLAIN)
    for value in outcome.message.node.args if outcome else ():
        tracer.visit(spot, value, Weight.FIGURE)
    steps = [line.worked() if isinstance(line, RowUsed) else line for line in tracer.lines.values()]
    decided_by = because or (in_words(spot, *conditions) if outcome else "")
    return Working(
        list(dict.fromkeys(steps)), decided_by, list(tracer.defaults), list(tracer.sources.values()), rule.not_covered
    )


def add_workings(group: Group, findings: list[Finding], extent: str) -> None:
    frame, cache = group.frame, dict[Any, Any]()
    if frame.version is None:
        return
    for row, (finding, profiles) in enumerate(zip(findings, radials_of(frame, frame.version), strict=True)):
        finding.working = _working(Spot(frame, row, cache), frame.version, group.outcome, extent == EVERY_STEP)
        finding.profiles = profiles
