"""Says a formula for one row without any code: arithmetic with the numbers put in, and conditions in words."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from ..formula.arithmetic import Tree, expanded, value_of
from ..formula.decimals import decimal_value
from ..formula.functions import FUNCTIONS
from ..formula.types import PLAIN, Node
from ..values.measures import PI
from .spots import AGGREGATES, Entries, Spot, counted_entries, deciding_entries, deciding_parts

LONGEST_SERIES = 8
_PHRASE, _SUM, _PRODUCT, _POWER, _ATOM = range(5)  # how tightly each binds
_SIGNS = {"+": ("+", _SUM), "-": ("−", _SUM), "*": ("×", _PRODUCT), "/": ("÷", _PRODUCT)}
_OPERATOR_WORDS = {
    "abs": "|{0}|",
    "sqrt": "√({0})",
    "mod": "(the remainder of {0} ÷ {1})",
    "floor": "({0}, rounded down)",
    "ceil": "({0}, rounded up)",
    "wrap": "({0}, the short way around)",
}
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


class Said(NamedTuple):
    text: str
    binding: int = _ATOM
    is_worked: bool = False  # it shows more than the result alone
    fixed: int | None = None  # 0 for a part that does not apply, and 1 for a count of one

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


def spaced(name: str) -> str:
    return re.sub(r"[_.]", " ", name)


def plain_text(text: str) -> str:
    """A code such as site_based, as words."""
    return spaced(text) if re.fullmatch(r"[a-z0-9]+(_[a-z0-9]+)+", text) else text or "blank"


def cut_short(count: int, say: Callable[[int], str], between: str = ", ") -> str:
    if count <= LONGEST_SERIES:
        return between.join(map(say, range(count)))
    return f"{between.join([*map(say, range(3)), '…', say(count - 1)])} ({count:,} in all)"


def _figure(text: str) -> Said:
    return Said(f"({text})") if text.startswith("-") else Said(text, _POWER if " " in text else _ATOM)


def _digits(value: float) -> str:
    return f"{Decimal(repr(decimal_value(value))).normalize():f}"


def _combined(sign: str, left: Said, right: Said) -> Said:
    neutral = {"+": 0, "-": 0, "*": 1}.get(sign, -1)
    if right.fixed == neutral or (left.fixed == neutral and sign in "+*"):
        return left if right.fixed == neutral else right
    if sign == "*" and left.text == "(-1)":
        return Said(f"−{right.within(_POWER)}", _SUM, True)
    word, binding = _SIGNS[sign]
    return Said(f"{left.within(binding)} {word} {right.within(binding + (sign in '-/'))}", binding, True)


def _converted(spot: Spot, kernel: Node, tree: Tree) -> Said:
    """A change of units inside a formula shows as the figure that it gives."""
    values = [spot.value(each) for each in kernel.args]
    dollars = [
        (value or 0) / (100 if each.type.kind == "money" else 1)
        for value, each in zip(values, kernel.args, strict=True)
    ]
    return _figure(
        _digits(float(f"{value_of(expanded(tree), dollars):.7g}")) + tree[0].removeprefix("convert").rstrip()
    )


def _operands(operator: str, tree: Tree) -> list[Tree]:
    """A `max` of several values is held as nested pairs."""
    return [each for part in tree[1:] for each in _operands(operator, part)] if tree[0] == operator else [tree]


def _extreme(operator: str, parts: list[Said]) -> Said:
    texts = list(dict.fromkeys(part.within(_SUM) for part in parts))
    if len(texts) == 1:
        return parts[0]
    word = {"min": ("lesser", "least"), "max": ("greater", "greatest")}[operator][len(texts) > 2]
    return Said(f"the {word} of {', '.join(texts[:-1])} and {texts[-1]}", _PHRASE, True)


def _tree(spot: Spot, kernel: Node, tree: Tree) -> Said:
    operator = tree[0]
    if operator == "number":
        return Said("π") if Fraction(tree[1]) == PI else _figure(_digits(float(Fraction(tree[1]))))
    if operator == "input":
        return arithmetic(spot, kernel.args[tree[1]])
    if operator.startswith("convert") and tree is kernel.value:
        return Said(f"{_tree(spot, kernel, tree[1]).within(_PRODUCT)} in {kernel.type.name}", _SUM, True)
    if operator.startswith("convert"):
        figure, original = _converted(spot, kernel, tree), _tree(spot, kernel, tree[1])
        return Said(f"({original.text}, which is {figure.text})", _ATOM, True) if original.is_worked else figure
    if operator in ("min", "max"):
        return _extreme(operator, [_tree(spot, kernel, part) for part in _operands(operator, tree)])
    parts = [_tree(spot, kernel, part) for part in tree[1:]]
    if operator in _SIGNS:
        return _combined(operator, *parts)
    if operator == "**":
        raised = {"2": "²", "3": "³"}.get(parts[1].text) or f"^{parts[1].within(_ATOM)}"
        return Said(parts[0].within(_ATOM) + raised, _POWER, True)
    texts = [part.text for part in parts]
    if operator == "round":
        places = "a whole number" if texts[1:] in ([], ["0"]) else f"{texts[1]} decimal{'s' * (texts[1] != '1')}"
        return Said(f"{texts[0]}, rounded to {places}", _PHRASE, True)
    words = _OPERATOR_WORDS.get(operator, f"{operator}({', '.join(['{}'] * len(parts))})").format(*texts)
    return Said(words[1:-1], _PHRASE, True) if words.startswith("(") else Said(words, _ATOM, True)


def _aggregate(spot: Spot, node: Node) -> Said:
    name, entries = node.value[0], spot.entries(node)
    chosen = counted_entries(entries, node).tolist()
    if not chosen or name not in ("sum", "mean", "min", "max"):
        return _figure(spot.text(node))
    if len(chosen) == 1:
        return arithmetic(entries.spot(chosen[0]), node.args[0])
    if name in ("min", "max"):
        listed = cut_short(len(chosen), lambda at: entries.spot(chosen[at]).text(node.args[0]))
        return Said(f"the {'least' if name == 'min' else 'greatest'} of {listed}", _PHRASE, True)
    terms = cut_short(
        len(chosen), lambda at: arithmetic(entries.spot(chosen[at]), node.args[0]).within(_PRODUCT), " + "
    )
    return Said(terms, _SUM, True) if name == "sum" else Said(f"({terms}) ÷ {len(chosen):,}", _PRODUCT, True)


def arithmetic(spot: Spot, node: Node) -> Said:
    """A formula with the numbers put in, and only the branches taken."""
    inner, made = spot.source(node)
    if spot.why(node):
        return Said("unknown")
    if made.op == "kernel":
        return _tree(inner, made, made.value)
    if made.op in AGGREGATES:
        return _aggregate(inner, made)
    if made.op == "function":
        parts = (arithmetic(inner, argument).within(_POWER) for argument in made.args)
        return Said(FUNCTIONS[made.value].words.format(*parts), _PHRASE, True)
    if node.type.kind == "text":
        return Said(plain_text(spot.text(node)))
    is_one = node.type.kind == "number" and node.type.unit == PLAIN and spot.value(node) == 1
    return _figure(spot.text(node))._replace(fixed=0 if is_nothing(spot, node) else 1 if is_one else None)


def is_nothing(spot: Spot, node: Node) -> bool:
    """Whether it is a zero that the rule writes for a part that does not apply."""
    inner, made = spot.source(node)
    if made.op == "step" and not inner.why(made):
        return is_nothing(inner, inner.step(made.value).formula.node)
    return made.op == "number" and made.value == 0


def name_of(spot: Spot, node: Node) -> str:
    """What to call a value, or "" for one with no name."""
    if onward := spot.onward(node):
        is_a_linked_field = node.op == "via" and node.value != "filing" and onward[1].op == "field"
        return f"{node.value} {name_of(*onward)}" if is_a_linked_field else name_of(*onward)
    if node.op == "step":
        label = spot.step(node.value).label
        return spaced(label) if label == node.value and label.islower() else label
    if node.op == "field":
        return spaced(re.sub(rf"(?i)_{re.escape(node.type.name)}$", "", node.value))
    if node.op in ("cell", "measured", "link", "via"):
        return spaced(node.value)
    if node.op == "choice" and (branch := spot.branch(node)):
        return name_of(spot, branch)
    if node.op in AGGREGATES and node.value[0] == "count":
        return "the number of " + re.sub(r"^(row)\b|$", r"\1s", spot.entries(node).noun, count=1)
    if node.op in AGGREGATES and node.value[0] in _AGGREGATE_WORDS and (entries := spot.entries(node)).size:
        subject = name_of(entries.spot(0), node.args[0])
        return subject and f"the {_AGGREGATE_WORDS[node.value[0]]} {subject}"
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
        left, right, sign = right, left, sign.translate(str.maketrans("<>", "><"))
    relations = _RELATIONS if left.type.is_numeric else _DATE_RELATIONS
    return f"{_operand(spot, left, right)} {relations[sign]} {_operand(spot, right, left)}".rstrip(",")


def _is_range(node: Node) -> bool:
    """As `a <= x <= b` is."""
    parts = node.args
    both_ends = (
        node.op == "and" and len(parts) == 2 and all((each.op, each.value) == ("compare", "<=") for each in parts)
    )
    return both_ends and parts[0].args[1] == parts[1].args[0]


def _range(spot: Spot, node: Node) -> str:
    (low, middle), high = node.args[0].args, node.args[1].args[1]
    side = "within" if spot.value(node) else "outside"
    return f"{_operand(spot, middle)} is {side} {spot.text(low)} to {spot.text(high)}"


def _stated_reason(spot: Spot, node: Node) -> str:
    """The `because` of the case that gave a yes/no step its value."""
    inner, made = spot.source(node)
    cases = inner.step(made.value).cases if made.op == "step" else ()
    taken = next((case for case in cases if not case.when or inner.value(case.when.node) is not False), None)
    holds = taken and taken.because and (not taken.when or inner.value(taken.when.node))
    return (
        inner.text(taken.because.node) if taken and taken.because and holds and inner.value(taken.because.node) else ""
    )


def _over_entries(entries: Entries, node: Node) -> Iterator[str]:
    deciding = deciding_entries(entries, node)
    if len(deciding) == 1:
        entry = entries.spot(deciding[0])
        yield f"for {entry.name}, {in_words(entry, node.args[0])}"
    elif not deciding:
        yield f"there is no {entries.noun}{' that counts' * bool(entries.size)}"
    else:
        subject = name_of(entries.spot(deciding[0]), node.args[0])
        how_many = "no" if node.value[0] == "any" else "every"
        yield f"{how_many} {entries.noun} " + (f"gives “{subject}”" if subject else "fits")


def facts(spot: Spot, node: Node) -> Iterator[str]:
    """What made a condition true or false. That a value is there goes without saying."""
    if spot.why(node):
        yield spot.frame.context.glossary.cause(spot.why(node))
    elif _is_range(node) and not any(map(spot.why, node.args)):
        yield _range(spot, node)
    elif node.op in ("and", "or", "not") or (node.op == "probe" and node.value == "certainly"):
        for part in deciding_parts(spot, node):
            yield from facts(spot, part)
    elif node.op == "compare":
        yield _comparison(spot, node)
    elif node.op == "probe":
        subject = name_of(spot, node.args[0]) or "a value"
        if spot.value(node) == (node.value == "impossible"):
            yield f"{subject} is {'' if spot.value(node) else 'not '}{node.value}"
    elif name := name_of(spot, node):
        yield _stated_reason(spot, node) or f"{name}: {spot.text(node)}"
    elif (found := spot.source(node))[1] is not node:
        yield from facts(*found)
    elif node.op in AGGREGATES:
        yield from _over_entries(spot.entries(node), node)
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
    said = [fact for condition in conditions for fact in facts(spot, condition)]
    if not said and not or_nothing:
        said = [each for condition in conditions for each in _presences(spot, condition)]
    said = list(dict.fromkeys(said))
    return "; ".join(said) if len(said) > 2 else ", and ".join(said)
