"""Says a formula's arithmetic for one row without any code, and with the numbers put in."""

import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from ..evaluation.aggregates import AGGREGATE_OPS
from ..formula.arithmetic import Tree, expanded, value_of
from ..formula.decimals import decimal_value
from ..formula.functions import FUNCTIONS
from ..formula.types import PLAIN, Node
from ..values.measures import PI
from .entries import counted_entries, entries_of
from .spots import Spot

LONGEST_SERIES = 8
_PHRASE, _SUM, _PRODUCT, _POWER, _ATOM = range(5)  # how tightly each binds
_SIGNS = {"+": ("+", _SUM), "-": ("−", _SUM), "*": ("×", _PRODUCT), "/": ("÷", _PRODUCT)}
_NEUTRAL = {"+": 0, "-": 0, "*": 1}  # the operand that changes nothing, and goes unsaid
_OF_TWO = {"min": "lesser", "max": "greater"}
_OF_MANY = {"min": "least", "max": "greatest"}
_OPERATOR_WORDS = {
    "abs": "|{0}|",
    "sqrt": "√({0})",
    "mod": "(the remainder of {0} ÷ {1})",
    "floor": "({0}, rounded down)",
    "ceil": "({0}, rounded up)",
    "wrap": "({0}, the short way around)",
}


class Said(NamedTuple):
    text: str
    binding: int = _ATOM
    is_worked: bool = False  # it shows more than the result alone
    neutral: int | None = None  # 0 for a part that does not apply, and 1 for a count of one

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


def spaced(name: str) -> str:
    return re.sub(r"[_.]", " ", name)


def plain_text(text: str) -> str:
    """A code such as site_based, as words."""
    is_code = re.fullmatch(r"[a-z0-9]+(_[a-z0-9]+)+", text)
    return spaced(text) if is_code else text or "blank"


def cut_short(count: int, say: Callable[[int], str], between: str = ", ") -> str:
    if count <= LONGEST_SERIES:
        return between.join(map(say, range(count)))
    return f"{between.join([*map(say, range(3)), '…', say(count - 1)])} ({count:,} in all)"


def _figure(text: str) -> Said:
    if text.startswith("-"):
        return Said(f"({text})")
    has_unit = " " in text
    return Said(text, _POWER if has_unit else _ATOM)


def _worked(text: str, binding: int) -> Said:
    return Said(text, binding, is_worked=True)


def _digits(value: float) -> str:
    return f"{Decimal(repr(decimal_value(value))).normalize():f}"


def _combined(sign: str, left: Said, right: Said) -> Said:
    if sign in _NEUTRAL and right.neutral == _NEUTRAL[sign]:
        return left
    if sign in "+*" and left.neutral == _NEUTRAL[sign]:
        return right
    if sign == "*" and left.text == "(-1)":
        return _worked(f"−{right.within(_POWER)}", _SUM)
    word, binding = _SIGNS[sign]
    right_binding = binding + 1 if sign in "-/" else binding  # a − (b − c) keeps its brackets
    return _worked(f"{left.within(binding)} {word} {right.within(right_binding)}", binding)


def _converted(spot: Spot, kernel: Node, tree: Tree) -> Said:
    """A change of units inside a formula shows as the figure that it gives."""
    inputs = [(spot.value(each) or 0) / (100 if each.type.kind == "money" else 1) for each in kernel.args]
    rounded = float(f"{value_of(expanded(tree), inputs):.7g}")
    return _figure(_digits(rounded) + tree[0].removeprefix("convert").rstrip())


def _operands(operator: str, tree: Tree) -> list[Tree]:
    """A `max` of several values is held as nested pairs."""
    return [each for part in tree[1:] for each in _operands(operator, part)] if tree[0] == operator else [tree]


def _extreme(operator: str, parts: list[Said]) -> Said:
    texts = list(dict.fromkeys(part.within(_SUM) for part in parts))
    if len(texts) == 1:
        return parts[0]
    word = _OF_TWO[operator] if len(texts) == 2 else _OF_MANY[operator]
    return _worked(f"the {word} of {', '.join(texts[:-1])} and {texts[-1]}", _PHRASE)


def _rounded(figure: str, places: str = "0") -> Said:
    precision = {"0": "a whole number", "1": "1 decimal"}.get(places, f"{places} decimals")
    return _worked(f"{figure}, rounded to {precision}", _PHRASE)


def _tree(spot: Spot, kernel: Node, tree: Tree) -> Said:
    operator = tree[0]
    if operator == "number":
        return Said("π") if Fraction(tree[1]) == PI else _figure(_digits(float(Fraction(tree[1]))))
    if operator == "input":
        return arithmetic(spot, kernel.args[tree[1]])
    if operator.startswith("convert") and tree is kernel.value:
        return _worked(f"{_tree(spot, kernel, tree[1]).within(_PRODUCT)} in {kernel.type.name}", _SUM)
    if operator.startswith("convert"):
        figure, original = _converted(spot, kernel, tree), _tree(spot, kernel, tree[1])
        return _worked(f"({original.text}, which is {figure.text})", _ATOM) if original.is_worked else figure
    if operator in ("min", "max"):
        return _extreme(operator, [_tree(spot, kernel, part) for part in _operands(operator, tree)])
    parts = [_tree(spot, kernel, part) for part in tree[1:]]
    if operator in _SIGNS:
        return _combined(operator, *parts)
    if operator == "**":
        base, exponent = parts
        raised = {"2": "²", "3": "³"}.get(exponent.text) or f"^{exponent.within(_ATOM)}"
        return _worked(base.within(_ATOM) + raised, _POWER)
    texts = [part.text for part in parts]
    if operator == "round":
        return _rounded(*texts)
    words = (
        _OPERATOR_WORDS[operator].format(*texts) if operator in _OPERATOR_WORDS else f"{operator}({', '.join(texts)})"
    )
    return _worked(words[1:-1], _PHRASE) if words.startswith("(") else _worked(words, _ATOM)


def _aggregate(spot: Spot, node: Node) -> Said:
    name, _ = node.value
    body, entries = node.args[0], entries_of(spot, node)
    chosen = counted_entries(entries, node).tolist()
    if not chosen or name not in ("sum", "mean", "min", "max"):
        return _figure(spot.text(node))
    if len(chosen) == 1:
        return arithmetic(entries.spot(chosen[0]), body)
    if name in ("min", "max"):
        listed = cut_short(len(chosen), lambda at: entries.spot(chosen[at]).text(body))
        return _worked(f"the {_OF_MANY[name]} of {listed}", _PHRASE)
    terms = cut_short(len(chosen), lambda at: arithmetic(entries.spot(chosen[at]), body).within(_PRODUCT), " + ")
    return _worked(terms, _SUM) if name == "sum" else _worked(f"({terms}) ÷ {len(chosen):,}", _PRODUCT)


def arithmetic(spot: Spot, node: Node) -> Said:
    """A formula with the numbers put in, and only the branches taken."""
    inner, made = spot.source(node)
    if spot.why(node):
        return Said("unknown")
    if made.op == "kernel":
        return _tree(inner, made, made.value)
    if made.op in AGGREGATE_OPS:
        return _aggregate(inner, made)
    if made.op == "function":
        parts = (arithmetic(inner, argument).within(_POWER) for argument in made.args)
        return _worked(FUNCTIONS[made.value].words.format(*parts), _PHRASE)
    if node.type.kind == "text":
        return Said(plain_text(spot.text(node)))
    figure = _figure(spot.text(node))
    if is_nothing(spot, node):
        return figure._replace(neutral=0)
    is_one = node.type.kind == "number" and node.type.unit == PLAIN and spot.value(node) == 1
    return figure._replace(neutral=1) if is_one else figure


def is_nothing(spot: Spot, node: Node) -> bool:
    """Whether it is a zero that the rule writes for a part that does not apply."""
    inner, made = spot.source(node)
    if made.op == "step" and not inner.why(made):
        return is_nothing(inner, inner.step(made.value).formula.node)
    return made.op == "number" and made.value == 0
