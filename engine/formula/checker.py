"""Checks a formula's syntax tree for names, kinds and units, and gives the node to evaluate."""

import re
from collections.abc import Iterator
from typing import NamedTuple, Protocol

from ..support.errors import CfrcheckError, quoted, suggest
from ..values.dates import parse_date
from ..values.scalar import BadValueError
from . import arithmetic
from .functions import FUNCTIONS
from .operators import OPERATORS
from .patterns import check_pattern
from .providers import PROVIDERS
from .syntax import Syntax, formula_error, one_line, parse
from .types import (
    BARE,
    DATE,
    PLAIN,
    RECORD,
    TEXT,
    YES_NO,
    Node,
    Type,
    common,
    numeric,
    parse_type,
    shared_axis,
    spelling_hint,
)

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
_PROBES = {"given": YES_NO, "known": YES_NO, "certainly": YES_NO, "impossible": YES_NO, "why": TEXT}
SPAN = "span"
CASE = "case"  # marks a choice that stands for one of a step's cases
_PLACEHOLDER = re.compile(r"\{([^{}]*?)(?::(\d))?(:bare)?\}")


class Formula(NamedTuple):
    text: str
    node: Node


class Scope(Protocol):
    """The names a formula may use. The rulebook supplies them."""

    def name(self, path: tuple[str, ...]) -> Node: ...
    def call(self, name: str, arguments: dict[str, Node]) -> Node | None: ...
    def member(self, record: Node, name: str) -> Node: ...
    def callables(self) -> list[str]: ...
    def collection(self, path: tuple[str, ...]) -> tuple[str, ...] | None: ...
    def each(self, collection: tuple[str, ...]) -> tuple["Scope", Node]: ...
    def outer(self) -> "Scope | None": ...
    def decimals(self, node: Node) -> int | None: ...
    def check_literal(self, node: Node, text: str) -> None: ...


def expect(node: Node, wanted: Type, what: str) -> Node:
    """`node` as a value of the wanted type."""
    if node.op == "unknown":
        return node._replace(type=wanted)
    if node.op == SPAN:
        if not wanted.is_numeric:
            raise formula_error(f"{what} is {wanted.name}, which has no spans", "Give it one value.", "unit")
        return node._replace(args=tuple(expect(end, wanted, what) for end in node.args))
    if not node.type.fits(wanted):
        remedy = "Correct the formula or the unit"
        if node.type.is_numeric and wanted.is_numeric:
            remedy += f'; `convert(x, "{wanted.name}")` changes units'
        raise formula_error(
            f"{what} must be {wanted.name}, but the formula gives {node.type.name}",
            spelling_hint(wanted, node.type) or f"{remedy}.",
            "unit",
        )
    return arithmetic.coerce(node, wanted)


def _alike(action: str, nodes: list[Node]) -> tuple[Type, list[Node]]:
    shared = common(action, *(node.type for node in nodes if node.op != "unknown"))
    if shared.kind == "record":
        raise formula_error(
            f"cannot {action} whole records", "Name one of the record's values, like `row.fee`.", "unit"
        )
    return shared, [expect(node, shared, "each value") for node in nodes]


def choice(condition: Node, then: Node, otherwise: Node) -> Node:
    shared, branches = _alike("choose between", [then, otherwise])
    return Node("choice", shared._replace(axis=shared_axis(condition.type, shared)), (condition, *branches))


def first_that_holds(cases: list[tuple[Node, Node]], otherwise: Node) -> Node:
    """Each case is a condition and a value."""
    for condition, value in reversed(cases):
        otherwise = choice(condition, value, otherwise)._replace(value=CASE)
    return otherwise


def ends_of(argument: Node) -> tuple[Node, ...]:
    """Both ends of a span, or else the one value."""
    return argument.args if argument.op == SPAN else (argument,)


def probe(name: str, subject: Node) -> Node:
    return Node("probe", _PROBES[name]._replace(axis=subject.type.axis), (subject,), name)


def _truth(op: str, parts: list[Node], value: str | None = None) -> Node:
    return Node(op, YES_NO._replace(axis=shared_axis(*(part.type for part in parts))), tuple(parts), value)


def _names(syntax: Syntax) -> Iterator[tuple[str, ...]]:
    """The names in `syntax`, leaving out those that an inner aggregate owns."""
    if syntax.kind == "name":
        yield syntax.value
    elif not _is_aggregate(syntax):
        for part in syntax.parts:
            yield from _names(part)


def _is_aggregate(syntax: Syntax) -> bool:
    return syntax.kind == "call" and syntax.value[0] in AGGREGATES and syntax.value[1].count(None) == 1


def _is_span(syntax: Syntax) -> bool:
    return syntax.kind == "call" and syntax.value == ("between", (None, None))


class _Checker:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def named(self, path: tuple[str, ...], as_text: bool) -> Node:
        """`as_text` says that text is wanted here, so an unknown name may be a word that lacks its quotes."""
        try:
            return self.scope.name(path)
        except CfrcheckError as error:
            if error.code == "name" and error.file is None and len(path) == 1:
                guess = error.remedy if error.remedy.startswith("Did you mean") else ""
                if as_text or error.remedy.startswith("Use one of"):
                    error.remedy = f'If it is text, put it in quotes: "{path[0]}". {guess if as_text else error.remedy}'
            raise

    def condition(self, syntax: Syntax) -> Node:
        return expect(self.check(syntax), YES_NO, "a condition")

    def check(self, syntax: Syntax, as_text: bool = False) -> Node:
        kind, parts = syntax.kind, syntax.parts
        match kind:
            case "number":
                return arithmetic.number(syntax.value)
            case "text" | "truth":
                return Node("constant", TEXT if kind == "text" else YES_NO, (), syntax.value)
            case "name":
                return self.named(syntax.value, as_text)
            case "member":
                return self.scope.member(self.check(parts[0]), syntax.value)
            case "negate":
                return arithmetic.binary("*", arithmetic.number(-1), self.check(parts[0]))
            case "and" | "or" | "not":
                return _truth(kind, [self.condition(part) for part in parts])
            case "if":
                return choice(self.condition(parts[0]), *(self.check(part, as_text) for part in parts[1:]))
            case "compare":
                tests = [self.compare(sign, *parts[at : at + 2]) for at, sign in enumerate(syntax.value)]
                return tests[0] if len(tests) == 1 else _truth("and", tests)
            case "call":
                return self.aggregate(syntax) if _is_aggregate(syntax) else self.call(syntax)
            case "list":
                raise formula_error("a list can only follow `in`", "For a series, give the step `each_of:`.")
        return arithmetic.binary(kind, self.check(parts[0]), self.check(parts[1]))

    def compare(self, sign: str, left: Syntax, right: Syntax) -> Node:
        if sign in ("in", "not in"):
            if right.kind != "list":
                raise formula_error(f"`{sign}` needs a list", 'Write it like `part in ["21", "101"]`.')
            subject = self.check(left)
            items = (self.check(item, subject.type.kind == "text") for item in right.parts)
            found = _truth("or", [self.compared("==", subject, item) for item in items])
            return found if sign == "in" else _truth("not", [found])
        subject = self.check(left)
        return self.compared(sign, subject, self.check(right, subject.type.kind == "text"))

    def compared(self, sign: str, left: Node, right: Node) -> Node:
        shared, sides = _alike("compare", [left, right])
        if shared.kind in ("text", "yes/no") and sign not in ("==", "!="):
            raise formula_error(f"{shared.kind} has no order", "Compare it with `==` or `!=`.", "unit")
        if shared.kind == "text" and right.op == "constant":
            self.scope.check_literal(left, right.value)
        return _truth("compare", sides, sign)

    def aggregate(self, syntax: Syntax) -> Node:
        name, labels = syntax.value
        if outer := self.scope.outer():
            inner = _Checker(outer).aggregate(syntax)
            return Node("outer", inner.type, (inner,))
        if set(labels) - {None, "where"}:
            raise formula_error(f"`{name}` takes only `where=`", f"Write {name}(x) or {name}(x, where=condition).")
        paths = [path for part in syntax.parts for path in _names(part)]
        collection = next(filter(None, map(self.scope.collection, paths)), None)
        checker, rows = self, None
        if collection:
            scope, rows = self.scope.each(collection)
            checker = _Checker(scope)
        always = Node("constant", YES_NO, (), True)
        body = always if name == "count" and syntax.parts[0].value == collection else checker.check(syntax.parts[0])
        if name == "count" and body.type.kind == "record" and body.type.is_ragged:
            body = always._replace(type=YES_NO._replace(axis=body.type.axis))
        where = checker.condition(syntax.parts[1]) if len(syntax.parts) > 1 else always
        axis = shared_axis(body.type, where.type)
        if bool(axis) == bool(collection):
            raise formula_error(
                f"`{name}` needs one series or one list of the filing to run over",
                f"Write it like {name}(transmitters.erp_w), or give it two values.",
            )
        result = body.type._replace(axis=None)
        if name in ("count", "any", "all", "join"):
            body = expect(body, TEXT if name == "join" else YES_NO, f"what `{name}` runs over")
            result = numeric(PLAIN) if name == "count" else result
        elif not (body.type.is_numeric or (body.type.kind == "date" and name in ("min", "max"))):
            raise formula_error(f"cannot take `{name}` of {body.type.name}", "Give it numbers.", "unit")
        if rows is not None:
            return Node("over_rows", result, (body, where), (name, rows.value))
        return Node("over_series" if axis and axis.labels else "over_nearby", result, (body, where), (name, axis))

    def call(self, syntax: Syntax) -> Node:
        name, labels = syntax.value
        arguments = [
            self.span(part) if label and _is_span(part) else self.check(part)
            for label, part in zip(labels, syntax.parts, strict=True)
        ]
        is_packs_own = any(labels) and name in self.scope.callables()  # it may be older than a function of its name
        if (name in OPERATORS or name in FUNCTIONS or name in SPECIAL) and not is_packs_own:
            if any(labels):
                raise formula_error(f"`{name}` takes no named values", "Remove the `name=` parts.")
            if name in OPERATORS:
                return arithmetic.apply(name, tuple(arguments))
            if name in FUNCTIONS:
                return _function(name, arguments)
            return _special(name, arguments)
        if name in AGGREGATES:
            raise formula_error(f"`{name}` takes one value", f"Write {name}(x) or {name}(x, where=condition).")
        if name not in PROVIDERS and name not in self.scope.callables():
            known = [*OPERATORS, *FUNCTIONS, *SPECIAL, *AGGREGATES, *PROVIDERS, *self.scope.callables()]
            raise formula_error(f"there is no function, table or rule {quoted(name)}", suggest(name, known), "name")
        if not all(labels):
            raise formula_error(f"`{name}` takes named values", f"Write it like {name}(name=value).")
        named = dict(zip(labels, arguments, strict=True))
        node = self.scope.call(name, named) or _provider(name, named)
        if node.op != "lookup" and any(argument.op == SPAN for argument in arguments):
            raise formula_error(f"`{name}` takes no span", f"Write {SPECIAL['between']}.")
        return node

    def span(self, syntax: Syntax) -> Node:
        shared, ends = _alike("span", [self.check(part) for part in syntax.parts])
        return Node(SPAN, shared._replace(axis=shared_axis(*(end.type for end in ends))), tuple(ends))


def named_arguments(owner: str, given: dict[str, Node], wanted: dict[str, Type]) -> tuple[Node, ...]:
    """The arguments in the order wanted, each checked."""
    for name in given.keys() - wanted.keys():
        raise formula_error(f"`{owner}` takes no {quoted(name)}", suggest(name, wanted), "name")
    if missing := [name for name in wanted if name not in given]:
        raise formula_error(f"`{owner}` also needs {', '.join(missing)}", f"Add `{missing[0]}=…`.", "name")
    return tuple(expect(given[name], kind, f"`{name}` of `{owner}`") for name, kind in wanted.items())


def record(op: str, arguments: tuple[Node, ...], value: object) -> Node:
    return Node(op, RECORD._replace(axis=shared_axis(*(argument.type for argument in arguments))), arguments, value)


def _provider(name: str, given: dict[str, Node]) -> Node:
    wanted = {label: parse_type(unit) for label, unit in PROVIDERS[name].takes.items()}
    return record("provider", named_arguments(name, given, wanted), name)


def _function(name: str, arguments: list[Node]) -> Node:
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
    return Node("function", result._replace(axis=axis), checked, name)


def _retargeted(node: Node, op: str, replacement: str, result: Type | None) -> Node | None:
    """`node` with the field or table member at its end read in another way."""
    if node.op in ("via", "outer"):
        inner = _retargeted(node.args[0], op, replacement, result)
        return inner and node._replace(type=inner.type, args=(inner,))
    if node.op == "output":  # it holds a node for each version of the other rule
        inners = tuple(each and _retargeted(each, op, replacement, result) for each in node.value)
        return node._replace(value=inners) if inners.count(None) == node.value.count(None) else None
    return node._replace(op=replacement, type=result or node.type) if node.op == op else None


def _special(name: str, arguments: list[Node]) -> Node:
    texts = [node.value for node in arguments if node.op == "constant" and node.type == TEXT]
    node: Node | None = None
    if name == "unknown" and 1 <= len(texts) == len(arguments) <= 2:
        node = Node("unknown", TEXT, (), ("undefined", *texts))
    elif name in ("convert", "number") and len(arguments) == 2 and len(texts) == 1 and arguments[1].type == TEXT:
        node = arithmetic.convert(arguments[0], texts[0], bare=name == "number")
    elif name == "first" and len(arguments) > 1:
        _, options = _alike("choose between", arguments)
        node = options.pop()
        for option in reversed(options):
            node = choice(_special("given", [option]), option, node)
    elif len(arguments) == 1 and arguments[0].type.kind != "record":
        subject = arguments[0]
        if name in _PROBES:
            node = probe(name, expect(subject, YES_NO, "a condition") if name == "certainly" else subject)
        elif name == "remark":
            node = _retargeted(subject, "field", "remark", TEXT)
        elif name in ("lowest", "highest") and (subject.type.is_numeric or subject.type.kind == "date"):
            node = _retargeted(subject, "cell", name, None)
    if node is None:
        raise formula_error(f"`{name}` cannot take those values", f"Write {SPECIAL[name]}.")
    return node


def check_formula(text: str, scope: Scope, *, as_text: bool = False) -> Formula:
    text = one_line(text)
    return Formula(text, _Checker(scope).check(parse(text), as_text))


def check_template(text: str, scope: Scope) -> Formula:
    """Text with `{formula}` or `{formula:places}` in it. `:bare` leaves the unit off."""
    text = one_line(text)
    literals = _PLACEHOLDER.split(text)[::4]
    if any(brace in literal for literal in literals for brace in "{}"):
        raise formula_error(f"a brace is unpaired in {quoted(text)}", "Write each value like {DIST}.")
    nodes, styles = [], []
    for match in _PLACEHOLDER.finditer(text):
        node = check_formula(match[1], scope).node
        if node.type.kind == "record":
            raise formula_error(f"{quoted(match[1])} is a whole record", "Name one of its values.", "unit")
        nodes.append(node)
        styles.append((int(match[2]) if match[2] else scope.decimals(node), bool(match[3])))
    axis = shared_axis(*(node.type for node in nodes))
    return Formula(text, Node("template", TEXT._replace(axis=axis), tuple(nodes), (tuple(literals), tuple(styles))))
