"""Lines for an 80-column terminal, in which a filing's text can do nothing but be read."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence

WIDTH = 80
_COLORS = {"fail": 31, "undetermined": 35, "review": 33, "pass": 32, "info": 36}
_HELD_SPACE = "\ue001"


def printable(text: str) -> str:
    """Control characters, and those that reorder text, are shown as escapes."""
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() else " " if each.isspace() else ascii(each)[1:-1] for each in text)


def wrapped(text: str, first: str = "", rest: str | None = None) -> list[str]:
    # A citation or a command reads best unbroken.
    held = re.sub(r"(CFR )?§ |`cfrcheck [^`]{1,50}`", lambda match: match[0].replace(" ", _HELD_SPACE), printable(text))
    indent = first if rest is None else rest
    lines = textwrap.wrap(held, WIDTH, initial_indent=first, subsequent_indent=indent, break_on_hyphens=False)
    return [line.replace(_HELD_SPACE, " ") for line in lines]


def flush_right(lines: list[str], text: str, indent: str = "") -> list[str]:
    """`text` at the right of the last line, or of a new one."""
    text = printable(text)
    if lines and len(lines[-1]) + 2 + len(text) <= WIDTH:
        return [*lines[:-1], lines[-1] + text.rjust(WIDTH - len(lines[-1]))]
    return [*lines, *(line.rjust(WIDTH) for line in wrapped(text, indent))]


def table(rows: Sequence[Sequence[str]], indent: str = "  ", left: int = 1) -> Iterator[str]:
    """The first `left` columns are set to the left, and the others to the right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        padded = (
            cell.ljust(width) if at < left else cell.rjust(width)
            for at, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        yield (indent + "  ".join(padded)).rstrip()


def painted(lines: Iterable[str]) -> Iterator[str]:
    """Color only repeats the verdict's word."""
    names = "|".join(_COLORS).upper()
    verdict = re.compile(f"(^(?:  )?(?=(?:{names})  )|  (?=(?:{names})$))({names})")
    for line in lines:
        yield verdict.sub(lambda match: f"{match[1]}\x1b[1;{_COLORS[match[2].lower()]}m{match[2]}\x1b[0m", line)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def capitalized(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters alone."""
    return text[:1].upper() + text[1:]
