"""Text with values in it."""

from typing import Any

import numpy as np

from ..formula.types import Node
from ..formula.writing import Shown, told_apart
from ..values.columns import Column, map_distinct
from .frame import Frame


def _closed_up(text: str) -> str:
    """Without the spaces that empty parts leave."""
    return " ".join(filter(None, text.split(" ")))


def pieces(frame: Frame, template: Node, *, objects: bool = False) -> list[str | Shown]:
    """A text that `objects` to a figure never shows it equal to the limit that it is over."""
    literals, styles = template.value
    values = [Shown(frame.column(node), node.type, *style) for node, style in zip(template.args, styles, strict=True)]
    parts: list[str | Shown] = [literals[0]]
    for value, literal in zip(told_apart(values) if objects else values, literals[1:], strict=True):
        parts += [value, literal]
    return parts


def fill_template(frame: Frame, node: Node) -> Column:
    """A template as a text value, which is unknown when any part of it is."""
    glossary = frame.context.glossary
    if not node.args:
        (text,), _ = node.value
        return Column(np.asarray(glossary.word(_closed_up(text)), np.int32))
    parts = [part if isinstance(part, str) else part.rounded() for part in pieces(frame, node)]
    shown = [part for part in parts if isinstance(part, Shown)]

    def word(*values: Any) -> int:
        rest = iter(values)
        texts = (part if isinstance(part, str) else part.write(next(rest), glossary) for part in parts)
        return glossary.word(_closed_up("".join(texts)))

    data = map_distinct(word, np.int32, *(np.where(part.values.known, part.values.data, 0) for part in shown))
    return Column(data, glossary.merge(part.values.why for part in shown))
