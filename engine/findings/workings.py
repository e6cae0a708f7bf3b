"""The working behind a finding: each formula, the numbers put in, and what came out."""

from collections.abc import Iterable, Iterator

import numpy as np

from ..evaluation.frame import Frame
from ..evaluation.interpreter import step_value
from ..formula.checker import Formula
from ..formula.types import Node
from ..formula.writing import Shown
from ..rulebook.model import Step, Version
from ..values.columns import BLANK, Array, Column
from ..values.dates import iso
from .finding import Finding, WorkedStep, Working
from .profiles import radials_of
from .wording import Group, citations, words

_DECIMALS = 6
_LONGEST_SERIES = 12

Used = frozenset[tuple[str, str]]


def _shown(frame: Frame, node: Node) -> list[str] | None:
    """None for what is too large to write into a formula."""
    if node.type.kind == "record" or (node.type.axis and len(node.type.axis.labels) > _LONGEST_SERIES):
        return None
    texts = Shown(frame.column(node), node.type, _DECIMALS, bare=True).texts(frame.count, frame.context.glossary)
    return [f"({text})" if text.startswith("-") else text or '""' for text in texts]


def _with_numbers(frame: Frame, formula: Formula) -> list[str]:
    if [entry[:2] for entry in formula.inputs] == [(0, len(formula.text))]:
        return [formula.text] * frame.count  # its one number is its result
    parts, position = [], 0
    for start, end, node in formula.inputs:
        if texts := _shown(frame, node):
            parts += [[formula.text[position:start]] * frame.count, texts]
            position = end
    parts.append([formula.text[position:]] * frame.count)
    return ["".join(row) for row in zip(*parts, strict=True)]


def _results(frame: Frame, step: Step) -> list[str]:
    glossary, node = frame.context.glossary, step.formula.node
    if node.op == "lookup":
        cited = step_value(frame, step.name).read(Node("cell", node.type._replace(kind="text"), (), "citation"))
        return [
            f"the row at {text}" for text in Shown(cited, node.type._replace(kind="text")).texts(frame.count, glossary)
        ]
    if step.type.kind == "record":
        return ["(used below)"] * frame.count
    if step.type.axis and len(step.type.axis.labels) > _LONGEST_SERIES:
        return [f"(one for each of {len(step.type.axis.labels)} {step.type.axis.name})"] * frame.count
    values: Column = step_value(frame, step.name)
    texts = Shown(values, step.type, _DECIMALS).texts(frame.count, glossary)
    if not step.type.axis:
        for row, code in enumerate(np.broadcast_to(values.reasons, frame.count).tolist()):
            texts[row] += f", because {glossary.cause(code)}" if code else ""
    return texts


def _reach(node: Node, links: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Node]]:
    """The fields and whole rules that a formula reads, each with the links that lead to it."""
    if node.op == "field" or (node.op == "rule" and not node.args):
        yield links, node
    elif node.op != "over_rows":
        for argument in node.args:
            yield from _reach(argument, (*links, node.value) if node.op == "via" else links)


def _read_by(formulas: Iterable[Formula | None]) -> dict[tuple[tuple[str, ...], Node], None]:
    return dict.fromkeys(found for formula in formulas if formula for found in _reach(formula.node))


def _linked(frame: Frame, links: tuple[str, ...]) -> tuple[Frame, Array]:
    """A frame of the rows that the links lead to, and which rows of `frame` have one."""
    positions = np.arange(frame.count)
    for name in links:
        link = frame.link(name).spread(frame.count)
        kept = np.flatnonzero(np.broadcast_to(link.known, frame.count))
        target = frame.context.pack.catalog[frame.entity].links[name].target
        frame, positions = Frame(frame.context, target, link.data[kept], frame.rule), positions[kept]
        if not frame.count:
            break
    return frame, positions


def _inputs(frame: Frame, formulas: list[Formula | None]) -> list[list[str]]:
    inputs: list[list[str]] = [[] for _ in range(frame.count)]
    for links, node in _read_by(formulas):
        target, positions = _linked(frame, links)
        if node.op == "field" and target.count:
            name = ".".join([*(link for link in links if link != "filing"), node.value])
            values = target.field(node.value).spread(target.count)
            texts = Shown(values, node.type, _DECIMALS).texts(target.count, frame.context.glossary)
            defaulted = np.broadcast_to(target.stored(node.value).reasons == BLANK, target.count)
            for row in np.flatnonzero(np.broadcast_to(values.known, target.count)).tolist():
                inputs[positions[row]].append(f"{name} = {texts[row]}{' (default)' if defaulted[row] else ''}")
    return inputs


def _own_working(frame: Frame, version: Version, used: Used) -> list[Working]:
    rule = frame.rule
    steps = [step for step in version.steps.values() if (rule.id, step.name) in used]
    formulas = [formula for step in steps for formula in (step.formula, step.when)]
    formulas += [version.applies, *(outcome.when for outcome in version.outcomes)]
    confirmed = f"; confirmed through {iso(version.confirmed_through)}" if version.confirmed_through else ""
    workings = [
        Working(rule.title, rule.citation, version.name, version.source + confirmed, list(dict.fromkeys(inputs)), [])
        for inputs in _inputs(frame, formulas)
    ]
    for step in steps:
        applies = ~frame.column(step.when.node).is_false if step.when else np.asarray(True)
        index = np.flatnonzero(np.broadcast_to(applies, frame.count))
        if index.size:
            part = frame if index.size == frame.count else frame.part(index)
            columns = (_with_numbers(part, step.formula), _results(part, step), words(part, citations(part, step.cite)))
            for row, numbers, result, cited in zip(index.tolist(), *columns, strict=True):
                workings[row].steps.append(
                    WorkedStep(step.name, step.formula.text, numbers, result, cited, step.policy)
                )
    return workings


def _workings(frame: Frame, seen: set[str], used: Used) -> list[list[Working]]:
    """The rules that this one uses, then its own."""
    assert frame.version
    found: list[list[Working]] = [[] for _ in range(frame.count)]
    for links, node in _read_by(frame.version.formulas()):
        target, positions = _linked(frame, links)
        if (
            node.op == "rule"
            and node.value[0] not in seen
            and target.count
            and any(node.value[0] == rule for rule, _ in used)
        ):
            seen.add(node.value[0])
            rule = frame.context.pack.rules[node.value[0]]
            versions = target.versions(rule).spread(target.count)
            in_force, before = np.broadcast_to(versions.known, target.count), set(seen)
            for _, index, part in target.by_version(rule, versions.data):
                rows = np.arange(target.count) if index is None else index
                inner = set(before)
                for row, workings in zip(rows.tolist(), _workings(part, inner, used), strict=True):
                    found[positions[row]] += workings if in_force[row] else []
                seen |= inner
    return [[*others, own] for others, own in zip(found, _own_working(frame, frame.version, used), strict=True)]


def _steps_used(group: Group, version: Version) -> Used:
    """Evaluation is lazy, so running the rule afresh shows which steps this outcome rests on."""
    context = group.frame.context
    frame = Frame(context, group.frame.entity, group.frame.rows, group.frame.rule, version)
    context.steps_computed.clear()
    tried = version.outcomes[: version.outcomes.index(group.outcome) + 1] if group.outcome else version.outcomes
    for formula in filter(None, [version.applies, *(outcome.when for outcome in tried)]):
        frame.column(formula.node)
    for step in (step for step in version.steps.values() if step.reported):
        step_value(frame, step.name)
    return frozenset(context.steps_computed)


def add_workings(group: Group, findings: list[Finding]) -> None:
    frame = group.frame
    if frame.version is None:
        return
    when = group.outcome.when if group.outcome else None
    conditions = _with_numbers(frame, when) if when else [""] * frame.count
    columns = (
        _workings(frame, {frame.rule.id}, _steps_used(group, frame.version)),
        conditions,
        radials_of(frame, frame.version),
    )
    for finding, workings, condition, profiles in zip(findings, *columns, strict=True):
        finding.workings, finding.profiles = workings, profiles
        if when:
            has_figures = condition != when.text and any(character.isdigit() for character in condition)
            shown = f"{when.text}, here {condition}" if has_figures else when.text
            finding.decided_by = f"the first outcome to hold is: {shown}"
        elif group.outcome:
            finding.decided_by = "no earlier outcome held"
