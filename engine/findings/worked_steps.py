"""Words one step's line of an explanation."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..evaluation.aggregates import AGGREGATE_OPS
from ..evaluation.lookups import CELL_READS
from ..formula.types import TEXT, Node
from ..rulebook.model import Step
from .conditions import in_words, name_of
from .finding import WorkedStep
from .speech import arithmetic, cut_short, plain_text
from .spots import Spot

_HANDED_ON = ("field", "step", *CELL_READS, "as_of", "link", "via", "series")


class How(NamedTuple):
    """How a step got its value."""

    working: str = ""
    because: str = ""  # in the rule's own words
    condition: str = ""  # in words made from its formula
    is_handed_on: bool = False  # the value is another step's, a field's or a row's


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."


def _listed(*parts: str, between: str = ", ") -> str:
    return between.join(filter(None, parts))


def _because(reason: str) -> str:
    return f"because {reason}" if reason else ""


def how_worked(spot: Spot, node: Node) -> How:
    _, made = spot.source(node)
    if spot.why(node):
        return How()
    if node.type.kind == "yes/no" and made.op not in (*_HANDED_ON, "constant"):
        return How(in_words(spot, node))
    said = arithmetic(spot, node)
    if said.is_worked:
        return How(said.text)
    return How(is_handed_on=made.op not in ("number", "constant", "measured", *AGGREGATE_OPS))


def _series(spot: Spot, node: Node, length: int) -> tuple[str, str]:
    """What stands as a series' result, and what follows it."""
    values = spot.evaluated(node).spread(spot.frame.count).take(np.array([spot.row]))
    if values.known.all() and (values.data == values.data.flat[0]).all():
        return plain_text(spot.text(node)), f"for each of {length:,}"
    return f"{length:,} values", cut_short(length, lambda at: plain_text(replace(spot, entry=at).text(node)))


def _label(spot: Spot, step: Step) -> str:
    name = name_of(spot, spot.reference(step))
    return f"{name}, {spot.name}" if spot.name else name


def _citation(spot: Spot, step: Step) -> str:
    return spot.text(spot.cached(("cite", step.name), lambda: Node("cited", TEXT, (step.cite.node,))))


def step_not_applying(spot: Spot, step: Step, condition: str) -> WorkedStep:
    """Only an explanation of every step has such a line."""
    label, citation = _label(spot, step), _citation(spot, step)
    return WorkedStep(spot.frame.rule.id, label, "does not apply", _because(condition), citation, step.formula.text)


def worked_step(spot: Spot, step: Step, how: How, is_reported: bool, *, with_formula: bool) -> WorkedStep:
    node, rule, citation = spot.reference(step), spot.frame.rule.id, _citation(spot, step)
    marks = _listed("our policy" if step.policy else "", f"amended by {step.amended_by}" if step.amended_by else "")
    formula = step.formula.text if with_formula else ""
    result, working, reason = plain_text(spot.text(node)), how.working, _because(how.because or how.condition)
    if why := spot.why(node):
        working, reason = "", _because(spot.frame.context.glossary.cause(why))
    elif how.because and step.type.kind in ("text", "yes/no") and not (is_reported or formula):
        return WorkedStep(rule, "", "", _sentence(_listed(how.because, marks)), citation)
    elif not (working or reason):
        working = spot.filled_in(step.detail)
    if step.type.axis and step.type.axis.labels and spot.entry is None:
        result, values = _series(spot, node, len(step.type.axis.labels))
        first = f"the first is {working}" if working else ""
        working, reason = _listed(values, first, between="; "), ""
    return WorkedStep(rule, _label(spot, step), result, _listed(working, reason, marks), citation, formula)
