"""Formula text to an allow-listed, size-limited tree. The text is parsed and never run."""

import ast
import re
import warnings
from fractions import Fraction
from typing import Any, NamedTuple

from ..support import limits
from ..support.errors import CfrcheckError, quoted

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}
_NUMBER = re.compile(r"(\d{1,20}(\.\d{0,20})?|\.\d{1,20})([eE][+-]?\d{1,2})?")
_BARE_DATE = r"(?<![\w\"'.-])(19|20)\d\d-1[0-2]-[123]\d\b"  # which would pass for a subtraction
_TRUTHS = {"true": True, "false": False}
_HINTS = (
    (r"[“”‘’]", "Replace the curly quotes with straight ones."),
    (r"\\[abfnrtv0-7]", 'Put an r before a pattern that holds a backslash, as in r"\\bK\\d".'),
    (r"\b\d{4}-\d\d-\d\d\b", 'Write a date as `date("2024-03-04")`.'),
    (
        r"\b(class|from|is|as|for|with|pass|def|del|try|global|return|import|lambda|while|yield)\b",
        "It holds a reserved word, such as `class`, `from` or `is`. Rename what is called that, or compare with `==`.",
    ),
    (r"\^", "Write a power as `x**2`."),
    (r"[≤≥≠]|=[<>]|<>", "Write `<=`, `>=` or `!=`."),
    (r"\b(AND|OR|NOT|IF|And|Or|Not)\b|&&|\|\|", "Write `and`, `or`, `not` and `if` in lower case."),
    (r"\bthen\b|^if\b", "Write a choice as `a if condition else b`."),
    (r"[^=!<>]=[^=]", "Compare with `==`."),
    (r"[×÷−]", "Use the plain signs `*`, `/` and `-`."),
    (r"%", "Write a percentage as a fraction, such as 0.25, and a remainder as `mod(x, n)`."),
    (r"\$", "Write dollars as a bare number."),
    (r"\d,\d{3}\b", "Write numbers without commas."),
    (
        r"\b\d+ ?[A-DF-Za-df-z(]",
        "Put `*` between a number and what it multiplies. A number has no unit written after it: "
        'give it a step with that `unit`, and use `convert(step, "m")`.',
    ),
)


class Syntax(NamedTuple):
    """`kind` is number, text, truth, name, member, call, list, compare, and, or, not, if, negate or an operator."""

    kind: str
    value: Any
    parts: tuple["Syntax", ...]
    span: tuple[int, int]


def formula_error(cause: str, remedy: str, code: str = "formula") -> CfrcheckError:
    return CfrcheckError(cause, remedy, code=code)


def _hint(text: str) -> str:
    hints = (hint for pattern, hint in _HINTS if re.search(pattern, text))
    return next(hints, "A formula holds numbers, names, arithmetic, comparisons and the listed functions.")


class _Converter:
    def __init__(self, text: str) -> None:
        self.text = text
        self.encoded = text.encode()

    def span(self, node: ast.expr) -> tuple[int, int]:
        # Python counts bytes; we count characters.
        return len(self.encoded[: node.col_offset].decode()), len(self.encoded[: node.end_col_offset].decode())

    def convert(self, node: ast.expr, depth: int) -> Syntax:
        if depth > limits.FORMULA_DEPTH:
            raise _too_deep()
        span = self.span(node)
        source = self.text[span[0] : span[1]]

        def made(kind: str, value: Any, *parts: ast.expr) -> Syntax:
            return Syntax(kind, value, tuple(self.convert(part, depth + 1) for part in parts), span)

        match node:
            case ast.Constant(bool() as truth):
                return made("truth", truth)
            case ast.Constant(str() as text) if text.isprintable():
                return made("text", text)
            case ast.Constant(int() | float()):
                if not _NUMBER.fullmatch(source):
                    raise formula_error(
                        f"the number {quoted(source)} is too large or oddly written",
                        "Write plain decimal digits, with an exponent of two digits at most.",
                    )
                return made("number", Fraction(source))
            case ast.Name(name) if name in _TRUTHS:
                return made("truth", _TRUTHS[name])
            case ast.Name(name) if not name.startswith("_"):
                return made("name", (name,))
            case ast.Attribute(owner, name) if not name.startswith("_"):
                inner = self.convert(owner, depth + 1)
                if inner.kind == "name":
                    return Syntax("name", (*inner.value, name), (), span)
                if inner.kind == "call":
                    return Syntax("member", name, (inner,), span)
            case ast.UnaryOp(ast.USub(), operand):
                inner = self.convert(operand, depth + 1)
                if inner.kind == "number":
                    return Syntax("number", -inner.value, (), span)
                return Syntax("negate", None, (inner,), span)
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.convert(operand, depth + 1)
            case ast.UnaryOp(ast.Not(), operand):
                return made("not", None, operand)
            case ast.BinOp(left, operator, right) if type(operator) in _ARITHMETIC:
                return made(_ARITHMETIC[type(operator)], None, left, right)
            case ast.BoolOp(connective, operands):
                return made("and" if isinstance(connective, ast.And) else "or", None, *operands)
            case ast.Compare(left, signs, others) if all(type(sign) in _COMPARISONS for sign in signs):
                return made("compare", tuple(_COMPARISONS[type(sign)] for sign in signs), left, *others)
            case ast.IfExp(condition, then, otherwise):
                return made("if", None, condition, then, otherwise)
            case ast.List(items) | ast.Tuple(items) if items:
                return made("list", None, *items)
            case ast.Call(ast.Name(name), positional, named) if not name.startswith("_"):
                labels = [argument.arg for argument in named]
                if None not in labels and len(set(labels)) == len(labels):
                    values = [argument.value for argument in named]
                    return made("call", (name, (*[None] * len(positional), *labels)), *positional, *values)
        raise formula_error(f"{quoted(source)} is not allowed in a formula", _hint(source))


def _too_deep() -> CfrcheckError:
    return formula_error(
        f"the formula nests deeper than the limit of {limits.FORMULA_DEPTH} levels", "Split it into steps."
    )


def one_line(text: str) -> str:
    return " ".join(text.split())


def parse(text: str) -> Syntax:
    """The tree of a formula that `one_line` has tidied."""
    if len(text) > limits.FORMULA_CHARACTERS:
        raise formula_error(
            f"the formula is longer than the limit of {limits.FORMULA_CHARACTERS:,} characters", "Split it into steps."
        )
    if "#" in re.sub(r"\"[^\"]*\"|'[^']*'", "", text):
        raise formula_error("a formula cannot hold a `#` comment", "Put the comment on a YAML line of its own.")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval")
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    except (SyntaxError, ValueError) as error:
        place = f" at character {error.offset}" if isinstance(error, SyntaxError) and error.offset else ""
        raise formula_error(f"cannot read the formula {quoted(text)}{place}", _hint(text)) from None
    if isinstance(tree.body, ast.Tuple) or re.search(_BARE_DATE, text):
        raise formula_error(f"cannot read the formula {quoted(text)}", _hint(text))
    return _Converter(text).convert(tree.body, 0)
