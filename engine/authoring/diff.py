"""What changed in meaning between two rule packs, or between two dates."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from ..rulebook.fields import Field
from ..rulebook.model import Pack
from ..rulebook.rows import as_written
from .diff_changes import CHANGED, REWORDED, Change, compared_by_name, owned, paired
from .diff_rules import rule_changes
from .diff_tables import table_changes


class Side(NamedTuple):
    """A whole pack, or only what is in force in it on one day."""

    pack: Pack
    day: int | None


def _field(field: Field) -> str:
    facts = {"default": field.default, "minimum": field.minimum, "maximum": field.maximum}
    facts |= {"not below": field.not_below or None, "also called": " or ".join(field.aliases) or None}
    stated = (f"{name} {value}" for name, value in facts.items() if value is not None)
    return ", ".join([field.unit, *stated, *field.choices, *(["in capitals"] if field.upper else [])])


def _fields(pack: Pack) -> dict[str, str]:
    described = {}
    for entity in pack.catalog.values():
        if entity.owner:
            parted = f", parted by {entity.separators!r}" if entity.separators else ""
            described[f"list {entity.list_name}"] = f"each a {entity.name}, in a {entity.owner}{parted}"
        described |= {f"{entity.name}.{field.name}": _field(field) for field in entity.fields.values()}
    return described


def _entries(documents: Iterable[dict[str, Any]], lead: str = "") -> dict[str, str]:
    """What the documents hold, two levels down. Where several give one entry, each is kept."""
    found: dict[str, list[str]] = {}
    for document in documents:
        for part in (part for part in document if part != "format"):
            for name, value in _named(document[part]):
                found.setdefault(f"{lead} {part} {name}".strip(), []).append(as_written(value))
    return {name: "; ".join(values) for name, values in found.items()}


def _named(held: Any) -> Iterable[tuple[object, Any]]:
    if isinstance(held, list) and any(isinstance(each, dict) for each in held):
        return enumerate(held, 1)
    return held.items() if isinstance(held, dict) else [("", held)]


def _uls_mapping(pack: Pack) -> dict[str, str]:
    mapping = pack.uls_mapping
    if not mapping:
        return {}
    sections = mapping["records"] | {name: mapping.get(name, {}) for name in ("active", "copies", "other_files")}
    return {name: value for kind, section in sections.items() for name, value in _entries([section], kind).items()}


def _headers(pack: Pack) -> dict[str, str]:
    return _entries([*pack.headers, *pack.column_maps])


def _form(pack: Pack) -> dict[str, str]:
    return _entries(pack.forms)


def differences(old: Side, new: Side) -> list[Change]:
    """A folder that is compared with a date is taken on that date too."""
    days = (new.day if old.day is None else old.day), (old.day if new.day is None else new.day)
    changes: list[Change] = []
    for _, old_rule, new_rule in paired(old.pack.rules, new.pack.rules):
        changes += rule_changes(old_rule, new_rule, days)
    for _, old_table, new_table in paired(old.pack.tables, new.pack.tables):
        changes += table_changes(old_table, new_table, days)
    for owner, describe, kind in (
        ("input fields", _fields, CHANGED),
        ("ULS mapping", _uls_mapping, CHANGED),
        ("headers", _headers, CHANGED),
        ("the page's form", _form, REWORDED),  # no finding depends on it
    ):
        changes += owned(owner, compared_by_name(describe(old.pack), describe(new.pack), kind=kind))
    return changes
