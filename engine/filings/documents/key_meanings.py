"""What each key may mean in a mapping of a filing."""

from functools import cache
from typing import Any

from ...rulebook.fields import FILING, Catalog, Entity, Field, declared_lists, lists_of
from ...values.scalar import name_key
from ..names import spellings_of

Meanings = dict[str, tuple[str, Any]]


@cache
def _meanings_of_fields(fields: tuple[Field, ...], prefix: str) -> Meanings:
    found: Meanings = {}
    for field in (each for each in fields if each.name.startswith(prefix)):
        for spelling in spellings_of(field, prefix):
            if not spelling.part:
                found[spelling.stem + spelling.ending] = "field", (field, spelling.written_in)
        group, dot, _ = field.name.removeprefix(prefix).partition(".")
        if dot:
            found[name_key(group)] = "group", f"{prefix}{group}."
    return found


def key_meanings(catalog: Catalog, entity: Entity, prefix: str) -> Meanings:
    """Each key of a row, or of the group of its fields that start with `prefix`, as `name_key` gives it.

    It means a `field` with its unit, a `group` with its prefix, a `list` with its kind of row, a `link` with its name,
    or the row's `label`.
    """
    found = dict(_meanings_of_fields(tuple(entity.fields.values()), prefix))
    for name, (child, _) in lists_of(catalog, FILING).items():
        if entity.name == FILING and name.startswith(prefix):
            found[name_key(name.removeprefix(prefix))] = "list", catalog[child]
    if not prefix:
        found |= {name_key(each.list_name): ("list", each) for each in declared_lists(catalog, entity)}
        found |= {name_key(link.key): ("link", name) for name, link in entity.links.items() if link.key}
        found["id"] = "label", None
    return found


def keys_to_suggest(catalog: Catalog, entity: Entity, prefix: str) -> list[str]:
    names = [*entity.fields, *(link.key for link in entity.links.values() if link.key), "id"]
    names += lists_of(catalog, FILING) if entity.name == FILING else ()
    names += (each.list_name for each in declared_lists(catalog, entity))
    inside = [name.removeprefix(prefix) for name in names if name.startswith(prefix)]
    return inside + [name.partition(".")[0] for name in inside]
