"""Says in words what made a condition true or false for one row."""

import re
from collections.abc import Iterator

from ..evaluation.aggregates import AGGREGATE_OPS
from ..formula.types import Node
from ..rulebook.fields import FILING
from .entries import deciding_entries, entries_of
from .speech import arithmetic, plain_text, spaced
from .spots import Spot, deciding_parts

_AGGREGATE_WORDS = {"min": "least", "max": "greatest", "sum": "total", "mean": "mean"}
_RELATIONS = {"<": "is under", "<=": "is at most", ">": "is over", ">=": "is at least", "==": "equals", "!=": "is not"}
_DATE_RELATIONS = {
    "<": "is before",
    "<=": "is not after",
    ">": "is after",
    ">=": "is not before",
    "==": "is",
    "!=": "is not",
}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def _name_of_aggregate(spot: Spot, node: Node) -> str:
    name, _ = node.value
    if name == "count":
        noun = entries_of(spot, node).noun
        plural = re.sub(r"^(row)\b|$", r"\1s", noun, count=1)  # as in “rows of a table”, or else at the end
        return f"the number of {plural}"
    if name in _AGGREGATE_WORDS and (entries := entries_of(spot, node)).size:
        subject = name_of(entries.spot(0), node.args[0])
        return subject and f"the {_AGGREGATE_WORDS[name]} {subject}"
    return ""


def name_of(spot: Spot, node: Node) -> str:
    """What to call a value, or "" for one with no name."""
    if onward := spot.onward(node):
        inner_spot, inner = onward
        name = name_of(inner_spot, inner)
        is_a_linked_field = node.op == "via" and node.value != FILING and inner.op == "field"
        return f"{node.value} {name}" if is_a_linked_field else name
    if node.op == "step":
        label = spot.step(node.value).label
        return spaced(label) if label == node.value and label.islower() else label
    if node.op == "field":
        return spaced(re.sub(rf"(?i)_{re.escape(node.type.name)}$", "", node.value))
    if node.op in ("cell", "measured", "link", "via"):
        return spaced(node.value)
    if node.op == "choice" and (branch := spot.branch(node)):
        return name_of(spot, branch)
    if node.op in AGGREGATE_OPS:
        return _name_of_aggregate(spot, node)
    return "the date" if node.op == "as_of" else ""


def _operand(spot: Spot, node: Node, beside: Node | None = None) -> str:
    name, said, value = name_of(spot, node), arithmetic(spot, node), spot.text(node, beside=beside)
    if said.is_worked and not name:
        return f"{said.text}, which is {value},"
    return f"{name} ({value})" if name else value


def _comparison(spot: Spot, node: Node) -> str:
    left, right = node.args
    sign = node.value if spot.value(node) else _OPPOSITES[node.value]
    if left.type.kind in ("text", "yes/no") and right.op == "constant" and name_of(spot, left):
        return f"{name_of(spot, left)} is {plain_text(spot.text(left))}"
    if name_of(spot, right) and not name_of(spot, left):
        left, right = right, left
        sign = sign.translate(str.maketrans("<>", "><"))
    relations = _RELATIONS if left.type.is_numeric else _DATE_RELATIONS
    return f"{_operand(spot, left, right)} {relations[sign]} {_operand(spot, right, left)}".rstrip(",")


def _is_range(node: Node) -> bool:
    """As `a <= x <= b` is."""
    if node.op != "and" or [(each.op, each.value) for each in node.args] != [("compare", "<=")] * 2:
        return False
    lower, upper = node.args
    return lower.args[1] == upper.args[0]


def _range(spot: Spot, node: Node) -> str:
    lower, upper = node.args
    (low, middle), (_, high) = lower.args, upper.args
    side = "within" if spot.value(node) else "outside"
    return f"{_operand(spot, middle)} is {side} {spot.text(low)} to {spot.text(high)}"


def _stated_reason(spot: Spot, node: Node) -> str:
    """The `because` of the case that gave a yes/no step its value."""
    inner, made = spot.source(node)
    cases = inner.step(made.value).cases if made.op == "step" else ()
    for case in cases:
        holds = inner.value(case.when.node) if case.when else True
        if holds is not False:
            return inner.filled_in(case.because) if holds else ""
    return ""


def _over_entries(spot: Spot, node: Node) -> str:
    name, _ = node.value
    body, entries = node.args[0], entries_of(spot, node)
    deciding = deciding_entries(entries, node)
    if not deciding:
        return f"there is no {entries.noun} that counts" if entries.size else f"there is no {entries.noun}"
    entry = entries.spot(deciding[0])
    if len(deciding) == 1:
        return f"for {entry.name}, {in_words(entry, body)}"
    subject = name_of(entry, body)
    how_many = "no" if name == "any" else "every"
    return f"{how_many} {entries.noun} gives “{subject}”" if subject else f"{how_many} {entries.noun} fits"


def _facts(spot: Spot, node: Node) -> Iterator[str]:
    """What made a condition true or false. That a value is there goes without saying."""
    if spot.why(node):
        yield spot.frame.context.glossary.cause(spot.why(node))
    elif _is_range(node) and not any(map(spot.why, node.args)):
        yield _range(spot, node)
    elif node.op in ("and", "or", "not") or (node.op == "probe" and node.value == "certainly"):
        for part in deciding_parts(spot, node):
            yield from _facts(spot, part)
    elif node.op == "compare":
        yield _comparison(spot, node)
    elif node.op == "probe":
        subject = name_of(spot, node.args[0]) or "a value"
        if node.value == "impossible" and spot.value(node):
            yield f"{subject} is impossible"
        elif node.value != "impossible" and not spot.value(node):
            yield f"{subject} is not {node.value}"
    elif name := name_of(spot, node):
        yield _stated_reason(spot, node) or f"{name}: {spot.text(node)}"
    else:
        yield from _facts_of_unnamed(spot, node)


def _facts_of_unnamed(spot: Spot, node: Node) -> Iterator[str]:
    inner, made = spot.source(node)
    if made is not node:
        yield from _facts(inner, made)
    elif node.op in AGGREGATE_OPS:
        yield _over_entries(spot, node)
    elif node.op == "function":
        yield f"{arithmetic(spot, node).text}: {spot.text(node)}"


def _presences(spot: Spot, node: Node) -> Iterator[str]:
    if node.op == "probe":
        state = "possible" if node.value == "impossible" else node.value
        yield f"{name_of(spot, node.args[0]) or 'a value'} is {state}"
    elif node.op in ("and", "or", "not"):
        for part in deciding_parts(spot, node):
            yield from _presences(spot, part)


def in_words(spot: Spot, *conditions: Node, or_nothing: bool = False) -> str:
    """With `or_nothing`, conditions that only ask whether a value is there give no words."""
    said = [fact for condition in conditions for fact in _facts(spot, condition)]
    if not said and not or_nothing:
        said = [each for condition in conditions for each in _presences(spot, condition)]
    said = list(dict.fromkeys(said))
    return "; ".join(said) if len(said) > 2 else ", and ".join(said)
