"""A table column as text: a list for a small table, a polars Series for a large one.

The polars forms only speed up the commonest spellings. Whatever they leave goes to the same
parsers that read a single filing.
"""

from typing import Any

import numpy as np

from ..values.columns import Array, distinct
from ..values.coordinates import BLANK_PART, HEMISPHERES, LARGEST

Cells = Any  # list[str] | polars.Series, with "" for a blank


def pick(cells: Cells, index: Array) -> Cells:
    return [cells[row] for row in index.tolist()] if isinstance(cells, list) else cells.gather(index)


def as_list(cells: Cells) -> list[str]:
    return cells if isinstance(cells, list) else cells.to_list()


def like(cells: Cells, texts: list[str]) -> Cells:
    """`texts` in the same form as `cells`."""
    return texts if isinstance(cells, list) else type(cells)(cells.name, texts, cells.dtype)


def end_to_end(parts: list[Cells]) -> Cells:
    if isinstance(parts[0], list):
        return [cell for part in parts for cell in part]
    import polars as pl

    return pl.concat(parts)


def is_filled(cells: Cells) -> Array:
    if isinstance(cells, list):
        return np.array([bool(cell) for cell in cells], np.bool_)
    return np.asarray((cells.str.len_bytes() > 0).to_numpy())


def replaced(cells: Cells, text: str) -> Cells:
    """With `text` in every cell that is filled."""
    return [text if cell else "" for cell in cells] if isinstance(cells, list) else cells.str.replace("(?s).+", text)


def first_rows(cells: Cells) -> Array:
    """For each row, the first row that holds the same text."""
    if isinstance(cells, list):
        seen: dict[str, int] = {}
        return np.array([seen.setdefault(cell, row) for row, cell in enumerate(cells)], np.intp)
    import polars as pl

    frame = pl.DataFrame({"text": cells}).with_row_index("row")
    return np.asarray(frame.select(pl.col("row").min().over("text")).to_series().to_numpy(), np.intp)


def are_all_different(cells: Cells) -> bool:
    """Sorting hashes is several times quicker than `first_rows`. Two that clash give a false no."""
    if isinstance(cells, list):
        return len(set(cells)) == len(cells)
    hashes = np.sort(cells.hash().to_numpy())
    return not (hashes[1:] == hashes[:-1]).any()


def distinct_texts(cells: Cells) -> tuple[list[str], Array]:
    if not isinstance(cells, list) and len(cells) and (cells == cells[0]).all():
        return [cells[0]], np.zeros(len(cells), np.intp)
    rows, position = distinct(first_rows(cells))
    return as_list(pick(cells, rows)), position


def joined_coordinate(parts: list[Cells]) -> Cells:
    """Degrees, minutes, perhaps seconds, then the hemisphere, as one text. With no figures it is blank."""
    *figures, letters = parts
    if isinstance(letters, list):
        return [
            " ".join([*(figure or BLANK_PART for figure in row), letter]) if any(row) else ""
            for *row, letter in zip(*parts, strict=True)
        ]
    import polars as pl

    stated = pl.any_horizontal([pl.lit(figure) != "" for figure in figures])
    pieces = [pl.lit(figure).replace("", BLANK_PART) for figure in figures]
    text = pl.concat_str([pl.concat_str(pieces, separator="-"), pl.lit(letters)], separator=" ")
    return pl.select(pl.when(stated).then(text).otherwise(pl.lit(""))).to_series()


def plain_numbers(cells: Cells, *, decimal_comma: bool) -> Array:
    """Each cell that is a plain decimal number, and NaN for the rest."""
    import polars as pl

    if decimal_comma:
        cells = cells.str.replace_many([".", ","], ["?", "."])
    numbers = cells.cast(pl.Float64, strict=False).to_numpy()
    return np.where(np.isfinite(numbers), numbers + 0.0, np.nan)


def plain_coordinates(cells: Cells, axis: str) -> Array:
    """Each cell in decimal degrees or like `47-36-36.0 N` that needs no remark, and NaN for the rest."""
    import polars as pl

    degrees = plain_numbers(cells, decimal_comma=False)
    if np.isnan(degrees).any():
        text, positive = pl.col("text"), HEMISPHERES[axis][0]
        regular = text.str.contains(
            rf"^[0-9]{{1,3}}-[0-5]?[0-9]-(?:[0-5]?[0-9](?:\.[0-9]+)?|\.[0-9]+) [{HEMISPHERES[axis]}]$"
        )
        parts = text.str.head(-2).str.split_exact("-", 2).struct
        whole, minutes, seconds = (parts.field(f"field_{at}").cast(pl.Float64, strict=False) for at in range(3))
        sign = pl.when(regular).then(pl.when(text.str.ends_with(positive)).then(1.0).otherwise(-1.0))
        found = pl.LazyFrame({"text": cells}).select(d=whole, m=minutes, s=seconds, sign=sign).collect()
        d, m, s, signs = (series.to_numpy() for series in found)
        degrees = np.where(np.isnan(degrees), (d + m / 60 + s / 3600) * signs + 0.0, degrees)
    return np.where(np.abs(degrees) <= LARGEST[axis], degrees, np.nan)
