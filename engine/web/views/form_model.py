"""Lays a filing out as controls, from the pack's fields and lists. Its values are all text, as typed."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...rulebook.fields import FILING, Catalog, Entity, Field, declared_lists, lists_of, split_entries
from .form_layout import Choices, Layout, in_words, unit_sign, value_at

Place = tuple[str | int, ...]  # the keys and positions that lead to a value
ID = "id"
_OTHER_SECTION = "Other details"
_PLACEHOLDERS = {"date": "YYYY-MM-DD"}


def control_id(place: Place) -> str:
    return "f-" + ".".join(map(str, place))


class Control(NamedTuple):
    place: Place
    label: str
    value: str
    usual_as: str = ""  # its name under `usual`, or "" if it is always shown
    hint: str = ""
    unit: str = ""
    choices: Choices | None = None
    blank: str = ""  # what stands in it while it is empty
    is_prose: bool = False
    link_to: str = ""  # the list whose rows it chooses among
    is_required: bool = False


class Rows(NamedTuple):
    place: Place
    label: str
    noun: str
    usual_as: str
    rows: "list[list[Control | Rows]]"
    has_ids: bool
    names: list[str]  # what findings call each row
    entity: Entity

    @property
    def is_compact(self) -> bool:
        """Each row is one control."""
        return len(self.entity.fields) == 1

    def entries(self) -> list[tuple[int, dict[str, str]]]:
        """Each entry's row, and its own share of a box that lists several, as a table's cell may."""
        found: list[tuple[int, dict[str, str]]] = []
        for at, row in enumerate(self.rows):
            shares = []
            if self.entity.separators and len(row) == 1 and isinstance(box := row[0], Control):
                shares = [{str(box.place[-1]): text} for text in split_entries(self.entity, box.value)]
            found += [(at, share) for share in shares or [{}]]
        return found


class Kept(NamedTuple):
    """Something in an opened file that has no control. It stays in the filing until it is removed."""

    place: Place
    where: str
    value: Any

    @property
    def text(self) -> str:
        return str(self.value) if isinstance(self.value, str) else json.dumps(self.value, ensure_ascii=False)


def lists_in(catalog: Catalog, entity: Entity) -> list[Entity]:
    if entity.name != FILING:
        return declared_lists(catalog, entity)
    children = (catalog[child] for child, _ in lists_of(catalog, FILING).values())
    return [child for child in children if child.owner in ("", FILING)]


def control_for(layout: Layout, field: Field, place: Place, value: str) -> Control:
    choices, blank = layout.choices(field) or None, _PLACEHOLDERS.get(field.kind, field.default or "")
    if choices:
        default = dict(choices).get(layout.choice_for(field, field.default)) if field.default else None
        blank = f"{default} (default)" if default else "Not stated"
        value = value and layout.choice_for(field, value)
        if value and value not in dict(choices):
            choices = [*choices, (value, value)]
    label, hint = layout.label(field.name), layout.hint(field)
    is_prose = field.prose or "\n" in value
    return Control(
        place, label, value, hint=hint, unit=unit_sign(field), choices=choices, blank=blank, is_prose=is_prose
    )


def every_list(parts: list[Control | Rows]) -> Iterator[Rows]:
    """Inner lists come before the one that holds them."""
    for part in parts:
        if isinstance(part, Rows):
            yield from (inner for row in part.rows for inner in every_list(row))
            yield part


class Form:
    def __init__(self, layout: Layout, filing: dict[str, Any]) -> None:
        self.layout = layout
        self.catalog = layout.pack.catalog
        self.kept: list[Kept] = []
        self.parts = self._row(self.catalog[FILING], filing, (), "")

    def _keep_others(self, mapping: dict[str, Any], place: Place, shown: set[Place], where: str) -> None:
        for key, value in mapping.items():
            inner = (*place, key)
            has_controls_inside = any(each[: len(inner)] == inner != each for each in shown)
            if isinstance(value, dict) and has_controls_inside:
                self._keep_others(value, inner, shown, f"{where}{self.layout.label(key)}: ")
            elif inner not in shown and value is not None:
                self.kept.append(Kept(inner, where + key, value))

    def _list(self, entity: Entity, items: list[Any], place: Place, where: str) -> Rows:
        noun, label = in_words(entity.name), self.layout.label(entity.list_name)
        ids = (row[ID].strip() if isinstance(row.get(ID), str) else "" for row in items)
        names = [each or str(number) for number, each in enumerate(ids, 1)]
        rows = [self._row(entity, row, (*place, at), f"{where}{noun} {names[at]}: ") for at, row in enumerate(items)]
        has_ids = any(
            link.key for each in self.catalog.values() for link in each.links.values() if link.target == entity.name
        )
        usual_as = entity.list_name if entity.list_name in self.layout.labels else ""
        return Rows(place, label, noun, usual_as, rows, has_ids, names, entity)

    def blank_row(self, rows: Rows) -> list[Control | Rows]:
        """What the browser copies to add a row."""
        return self._row(rows.entity, {}, (*rows.place, 0), "")

    def _row(self, entity: Entity, row: dict[str, Any], place: Place, where: str) -> list[Control | Rows]:
        prefix = entity.list_name and entity.list_name.rpartition(".")[2] + "."
        links = {link.key: link for link in entity.links.values() if link.key and link.target != entity.owner}
        parts: list[Control | Rows] = []

        def at(name: str) -> Place:
            return *place, *name.split(".")

        def fits(name: str, kind: type) -> bool:
            """A value of another shape gets no control, and is kept as it is."""
            group = value_at(row, name.rpartition(".")[0]) if "." in name else None
            return isinstance(value_at(row, name), kind | None) and isinstance(group, dict | None)

        has_id = len(entity.fields) > 1 or ID in row
        names = [*([ID] if has_id else []), *links, *entity.fields]
        for name in (name for name in names if fits(name, str)):
            text = value_at(row, name) or ""
            if name in entity.fields:
                control = control_for(self.layout, entity.fields[name], at(name), text)
            elif name in links:
                target = self.catalog[links[name].target]
                control = Control(at(name), self.layout.label(name), text, choices=[], link_to=target.list_name)
            else:
                hint = "Your own name or number for it"
                control = Control(at(name), self.layout.label(name), text, hint=hint)
            parts.append(control._replace(usual_as=prefix + name if name in self.layout.labels else ""))
        for child in (child for child in lists_in(self.catalog, entity) if fits(child.list_name, list)):
            items = value_at(row, child.list_name) or []
            if all(isinstance(item, dict) for item in items):
                rows = self._list(child, items, at(child.list_name), where)
                # A list that is only borrowed, as a path's emissions are, is not what this row usually holds.
                is_borrowed = child.owner not in ("", entity.name)
                parts.append(rows._replace(usual_as=prefix + child.list_name) if is_borrowed else rows)
        self._keep_others(row, place, {part.place for part in parts}, where)
        return parts

    def sections(self) -> dict[str, list[Control | Rows]]:
        """What no section names goes last, under its group's or list's own name."""
        left = {".".join(map(str, part.place)): part for part in self.parts}
        found: dict[str, list[Control | Rows]] = {}
        for title, names in self.layout.sections.items():
            for name in names:
                for each in [each for each in left if name in (each, each.partition(".")[0])]:
                    found.setdefault(title, []).append(left.pop(each))
        for name, part in left.items():
            is_apart = "." in name or isinstance(part, Rows)
            found.setdefault(self.layout.label(name.partition(".")[0]) if is_apart else _OTHER_SECTION, []).append(part)
        return found
