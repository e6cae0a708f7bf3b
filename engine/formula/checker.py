"""Checks a formula's syntax tree for names, kinds and units, and gives the node to evaluate."""

import re
from collections.abc import Iterator
from typing import Protocol

from ..support.errors import CfrcheckError, quoted, suggest
from . import arithmetic
from .built_in_calls import AGGREGATES, SPECIAL, function_call, provider_call, special_call
from .functions import FUNCTIONS
from .nodes import SPAN, Formula, alike, choice, expect, truth
from .operators import OPERATORS
from .providers import PROVIDERS
from .syntax import Syntax, formula_error, one_line, parse
from .types import PLAIN, TEXT, YES_NO, Node, Type, numeric, shared_axis

_PLACEHOLDER = re.compile(r"\{([^{}]*?)(?::(\d))?(:bare)?\}")


class Scope(Protocol):
    """The names a formula may use. The rulebook supplies them."""

    def name(self, path: tuple[str, ...]) -> Node: ...
    def call(self, name: str, arguments: dict[str, Node]) -> Node | None: ...
    def member(self, record: Node, name: str) -> Node: ...
    def can_call(self, name: str) -> bool: ...
    def callables(self) -> list[str]: ...
    def collection(self, path: tuple[str, ...]) -> tuple[str, ...] | None: ...
    def each(self, collection: tuple[str, ...]) -> tuple["Scope", Node]: ...
    def outer(self) -> "Scope | None": ...
    def decimals(self, node: Node) -> int | None: ...
    def check_literal(self, node: Node, text: str) -> None: ...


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


def _reduced(aggregate: str, body: Node) -> tuple[Node, Type]:
    """The body as the aggregate takes it, and the type of the result."""
    result = numeric(PLAIN) if aggregate == "count" else body.type.over(None)
    if aggregate in ("count", "any", "all", "join"):
        return expect(body, TEXT if aggregate == "join" else YES_NO, f"what `{aggregate}` runs over"), result
    if not (body.type.is_numeric or (body.type.kind == "date" and aggregate in ("min", "max"))):
        raise formula_error(f"cannot take `{aggregate}` of {body.type.name}", "Give it numbers.", "unit")
    return body, result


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
                return truth(kind, [self.condition(part) for part in parts])
            case "if":
                return choice(self.condition(parts[0]), *(self.check(part, as_text) for part in parts[1:]))
            case "compare":
                tests = [self.compare(sign, *parts[at : at + 2]) for at, sign in enumerate(syntax.value)]
                return tests[0] if len(tests) == 1 else truth("and", tests)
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
            found = truth("or", [self.compared("==", subject, item) for item in items])
            return found if sign == "in" else truth("not", [found])
        subject = self.check(left)
        return self.compared(sign, subject, self.check(right, subject.type.kind == "text"))

    def compared(self, sign: str, left: Node, right: Node) -> Node:
        shared, sides = alike("compare", [left, right])
        if shared.kind in ("text", "yes/no") and sign not in ("==", "!="):
            raise formula_error(f"{shared.kind} has no order", "Compare it with `==` or `!=`.", "unit")
        if shared.kind == "text" and right.op == "constant":
            self.scope.check_literal(left, right.value)
        return truth("compare", sides, sign)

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
            body = always._replace(type=YES_NO.over(body.type.axis))
        where = checker.condition(syntax.parts[1]) if len(syntax.parts) > 1 else always
        axis = shared_axis(body.type, where.type)
        if bool(axis) == bool(collection):
            raise formula_error(
                f"`{name}` needs one series or one list of the filing to run over",
                f"Write it like {name}(transmitters.erp_w), or give it two values.",
            )
        body, result = _reduced(name, body)
        if rows is not None:
            return Node("over_rows", result, (body, where), (name, rows.value))
        return Node("over_series" if axis and axis.labels else "over_nearby", result, (body, where), (name, axis))

    def call(self, syntax: Syntax) -> Node:
        name, labels = syntax.value
        arguments = [
            self.span(part) if label and _is_span(part) else self.check(part)
            for label, part in zip(labels, syntax.parts, strict=True)
        ]
        is_packs_own = any(labels) and self.scope.can_call(name)  # it may be older than a function of its name
        if (name in OPERATORS or name in FUNCTIONS or name in SPECIAL) and not is_packs_own:
            if any(labels):
                raise formula_error(f"`{name}` takes no named values", "Remove the `name=` parts.")
            if name in OPERATORS:
                return arithmetic.apply(name, tuple(arguments))
            if name in FUNCTIONS:
                return function_call(name, arguments)
            return special_call(name, arguments)
        if name in AGGREGATES:
            raise formula_error(f"`{name}` takes one value", f"Write {name}(x) or {name}(x, where=condition).")
        if name not in PROVIDERS and not self.scope.can_call(name):
            known = [*OPERATORS, *FUNCTIONS, *SPECIAL, *AGGREGATES, *PROVIDERS, *self.scope.callables()]
            raise formula_error(f"there is no function, table or rule {quoted(name)}", suggest(name, known), "name")
        if not all(labels):
            raise formula_error(f"`{name}` takes named values", f"Write it like {name}(name=value).")
        named = dict(zip(labels, arguments, strict=True))
        node = self.scope.call(name, named) or provider_call(name, named)
        if node.op != "lookup" and any(argument.op == SPAN for argument in arguments):
            raise formula_error(f"`{name}` takes no span", f"Write {SPECIAL['between']}.")
        return node

    def span(self, syntax: Syntax) -> Node:
        shared, ends = alike("span", [self.check(part) for part in syntax.parts])
        return Node(SPAN, shared.over(shared_axis(*(end.type for end in ends))), tuple(ends))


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
    return Formula(text, Node("template", TEXT.over(axis), tuple(nodes), (tuple(literals), tuple(styles))))
