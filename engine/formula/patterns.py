"""Patterns for reading text. RE2 never backtracks, so the time that one takes grows only with the text's length."""

from functools import cache
from typing import Any

from ..support import limits
from ..support.errors import quoted
from ..values.scalar import BadValueError
from .syntax import formula_error


@cache
def _compiled(pattern: str) -> Any:
    import re2

    options = re2.Options()
    options.max_mem, options.log_errors = limits.PATTERN_BYTES, False
    try:
        return re2.compile(pattern, options)
    except re2.error as error:
        cause = error.args[0].decode(errors="replace")
        raise formula_error(
            f"cannot use the pattern {quoted(pattern)}: {cause}",
            "Patterns are in RE2's syntax, which has no look-around or back-references. Keep repeats small.",
        ) from None


def check_pattern(pattern: str, groups: int | None) -> None:
    """`groups` is how many parts in parentheses it must have."""
    if len(pattern) > limits.PATTERN_CHARACTERS:
        raise formula_error(
            f"the pattern is longer than the limit of {limits.PATTERN_CHARACTERS} characters", "Split it into steps."
        )
    if _compiled(pattern).groups != groups and groups is not None:
        raise formula_error(
            f"the pattern {quoted(pattern)} must have one part in parentheses, the one to take",
            "Write any other group as (?:…).",
        )


def matches(text: str, pattern: str) -> bool:
    return _compiled(pattern).fullmatch(text) is not None


def extract(text: str, pattern: str) -> str:
    match = _compiled(pattern).search(text)
    if match is None:
        raise BadValueError("is not in the form that the rule reads", "Check how it is written.")
    return match.group(1) or ""
