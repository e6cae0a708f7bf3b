"""Text as a CSV cell that a spreadsheet shows as it is, one at a time or by the column."""

import re

import polars as pl

from .terminal import printable

_FORMULA_STARTS = "=+-@"
_NEEDS_QUOTES = '[",]'  # `printable` leaves no line break
_PLAIN_CELL = '^[0-9A-Za-z][ -~&&[^",]]*$'  # as polars reads it: printable ASCII, with no quote or comma


def inert(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from taking text for a formula."""
    text = printable(text)
    return "'" + text if text.lstrip().startswith(tuple(_FORMULA_STARTS)) else text


def inert_column(texts: pl.Expr) -> pl.Expr:
    return texts.str.replace(f"^[{re.escape(_FORMULA_STARTS)}]", "'$0")


def escaped(text: str) -> str:
    """A part of a cell."""
    return printable(text).replace('"', '""')


def needs_quotes(text: str) -> bool:
    return bool(re.search(_NEEDS_QUOTES, text))


def quoted_column(escaped_texts: pl.Expr) -> pl.Expr:
    return escaped_texts.str.replace(f"^.*{_NEEDS_QUOTES}.*$", '"$0"')


def cell(text: str) -> str:
    text = escaped(inert(text))
    return f'"{text}"' if needs_quotes(text) else text


def cells(texts: pl.Series) -> pl.Series:
    """`cell` for each, of which few are any different."""
    odd = (~texts.str.contains(_PLAIN_CELL)).arg_true()
    return texts.clone().scatter(odd, [cell(text) for text in texts.gather(odd)]) if len(odd) else texts
