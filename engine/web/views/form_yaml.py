"""Turns the form's filing into the YAML that is checked and saved."""

from typing import Any

import yaml

from ...filings.documents.mappings import FORMAT
from .form_layout import Layout, put_at, value_at
from .form_model import ID, Control, Form, Place, Rows, every_list


def _in_order(row: dict[str, Any], parts: list[Control | Rows], depth: int) -> dict[str, Any]:
    """What the controls hold, without what is blank. The first `depth` steps of each place lead to the row."""
    ordered: dict[str, Any] = {}
    for part in parts:
        name = ".".join(map(str, part.place[depth:]))
        if not (value := value_at(row, name)):
            continue
        if isinstance(part, Rows):
            items = zip(value, part.rows, strict=True)
            put_at(ordered, name, [_in_order(item, inner, len(part.place) + 1) for item, inner in items])
        else:
            put_at(ordered, name, str(value))
    return ordered


def _plain(value: Any) -> Any:
    """Without the reader's own subclasses, which PyYAML will not write."""
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return [*map(_plain, value)]
    return str(value) if isinstance(value, str) else value


def _holder_at(document: Any, place: Place) -> Any:
    for step in place:
        document = document[step] if isinstance(step, int) else document.setdefault(step, {})
    return document


def as_yaml(layout: Layout, filing: dict[str, Any]) -> str:
    """The id comes first, then the form's own order, then what has no control."""
    form = Form(layout, filing)
    parts = [part for section in form.sections().values() for part in section]
    parts.sort(key=lambda part: part.place != (ID,))
    document = {"format": int(FORMAT)} | _in_order(filing, parts, 0)
    for kept in form.kept:
        _holder_at(document, kept.place[:-1])[kept.place[-1]] = _plain(kept.value)
    # A box that lists several entries is written as one row for each.
    for rows in (each for each in every_list(parts) if each.rows):
        items = _holder_at(document, rows.place)
        items[:] = [items[at] | share for at, share in rows.entries()]
    return yaml.safe_dump(document, sort_keys=False, allow_unicode=True, width=120)
