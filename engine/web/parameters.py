"""Reads the named values of a request, and refuses those that cannot be used."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from ..support.errors import quoted, suggest
from .refusals import RefusalError

Value = TypeVar("Value")

SET_AT_START = ("rules", "terrain", "audit", "sign")
_TRUTHS = {"true": True, "1": True, "yes": True, "on": True, "": True, "false": False, "0": False, "no": False}


def refuse_unknown(names: Iterable[str], known: Sequence[str]) -> None:
    for name in names:
        if name in SET_AT_START:
            remedy = f"Leave it out. Whoever runs the server sets it, with `cfrcheck serve --{name}`."
            raise RefusalError(f"a request cannot set `{name}`", remedy)
        if name == "output":
            raise RefusalError("a request cannot set `output`", "Leave it out, and save the response.")
        if name not in known:
            raise RefusalError(f"there is no option {quoted(name)}", suggest(name, known))


def truth(name: str, text: str) -> bool:
    if text.lower() not in _TRUTHS:
        raise RefusalError(f"`{name}` cannot be {quoted(text)}", "Use true or false.")
    return _TRUTHS[text.lower()]


def at_most_one(name: str, given: Sequence[Value]) -> Value | None:
    if len(given) > 1:
        raise RefusalError(f"`{name}` is given {len(given)} times", "Give it once.")
    return given[0] if given else None
