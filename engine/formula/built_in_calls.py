"""Checks the arguments of a call to one of the language's own functions."""

from ..support.errors import quoted
from ..values.dates import parse_date
from ..values.scalar import BadValueError
from . import arithmetic
from .functions import FUNCTIONS
from .nodes import PROBES, alike, choice, expect, named_arguments, probe, record
from .patterns import check_pattern
from .providers import PROVIDERS
from .syntax import formula_error
from .types import BARE, DATE, TEXT, YES_NO, Node, Type, parse_type, shared_axis

AGGREGATES = {
    "sum": "the total",
    "mean": "the average",
    "min": "the smallest",
    "max": "the largest",
    "count": "how many there are, or how many are true",
    "any": "whether one is true",
    "all": "whether each is true",
    "join": "the distinct texts, with commas",
}
SPECIAL = {
    "given": "given(x): the filing has it, legible or not",
    "stated": "stated(field): the filing has it, and not only its default",
    "known": "known(x): it has a value",
    "certainly": "certainly(x): it is true, and not merely unknown",
    "impossible": "impossible(x): it was legible but cannot be, like 73 minutes",
    "why": "why(x): the reason it has no value",
    "remark": "remark(field): anything odd that the reader accepted",
    "first": "first(a, b, …): the first that is given",
    "unknown": 'unknown("reason", "remedy"): no value',
    "lowest": "lowest(row.column): the least among the rows that may apply",
    "highest": "highest(row.column): the greatest among the rows that may apply",
    "between": "between(low, high): as a table's key, every value of a span",
    "convert": 'convert(x, "km"): in another unit',
    "number": 'number(x, "GHz"): the bare figure in that unit, for a formula with fitted constants',
}


def provider_call(name: str, given: dict[str, Node]) -> Node:
    wanted = {label: parse_type(unit) for label, unit in PROVIDERS[name].takes.items()}
    return record("provider", named_arguments(name, given, wanted), name)


def function_call(name: str, arguments: list[Node]) -> Node:
    function = FUNCTIONS[name]
    if len(arguments) != len(function.takes):
        raise formula_error(f"`{name}` takes {len(function.takes)} values", f"Write {function.usage}.")
    wanted = [TEXT if unit == "pattern" else parse_type(unit) for unit in function.takes]
    what = f"each value of {function.usage.split(':')[0]} in turn"
    checked = tuple(expect(argument, kind, what) for argument, kind in zip(arguments, wanted, strict=True))
    for pattern in (argument for argument, unit in zip(checked, function.takes, strict=True) if unit == "pattern"):
        if pattern.op != "constant":
            raise formula_error("a pattern must be written in the rule", f"Write {function.usage}.")
        check_pattern(pattern.value, 1 if function.gives == "text" else None)
    if name == "date" and checked[0].op == "constant":
        try:
            return Node("constant", DATE, (), parse_date(checked[0].value))
        except BadValueError as error:
            raise formula_error(f"{quoted(checked[0].value)} {error.cause}", error.remedy) from None
    axis = shared_axis(*(argument.type for argument in checked))
    result = BARE if function.gives == "number" else parse_type(function.gives)
    return Node("function", result.over(axis), checked, name)


def _retargeted(node: Node, op: str, replacement: str, result: Type | None) -> Node | None:
    """`node` with the field or table member at its end read in another way."""
    if node.op in ("via", "outer"):
        inner = _retargeted(node.args[0], op, replacement, result)
        return inner and node._replace(type=inner.type, args=(inner,))
    if node.op == "output":  # it holds a node for each version of the other rule
        inners = tuple(each and _retargeted(each, op, replacement, result) for each in node.value)
        return node._replace(value=inners) if inners.count(None) == node.value.count(None) else None
    return node._replace(op=replacement, type=result or node.type) if node.op == op else None


def special_call(name: str, arguments: list[Node]) -> Node:
    texts = [node.value for node in arguments if node.op == "constant" and node.type == TEXT]
    node: Node | None = None
    if name == "unknown" and 1 <= len(texts) == len(arguments) <= 2:
        node = Node("unknown", TEXT, (), ("undefined", *texts))
    elif name in ("convert", "number") and len(arguments) == 2 and len(texts) == 1 and arguments[1].type == TEXT:
        node = arithmetic.convert(arguments[0], texts[0], bare=name == "number")
    elif name == "first" and len(arguments) > 1:
        _, options = alike("choose between", arguments)
        node = options.pop()
        for option in reversed(options):
            node = choice(special_call("given", [option]), option, node)
    elif len(arguments) == 1 and arguments[0].type.kind != "record":
        subject = arguments[0]
        if name in PROBES:
            node = probe(name, expect(subject, YES_NO, "a condition") if name == "certainly" else subject)
        elif name == "remark":
            node = _retargeted(subject, "field", "remark", TEXT)
        elif name == "stated":
            node = _retargeted(subject, "field", "stated", YES_NO)
        elif name in ("lowest", "highest") and (subject.type.is_numeric or subject.type.kind == "date"):
            node = _retargeted(subject, "cell", name, None)
    if node is None:
        raise formula_error(f"`{name}` cannot take those values", f"Write {SPECIAL[name]}.")
    return node
