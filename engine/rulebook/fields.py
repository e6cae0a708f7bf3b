"""The filing's fields and lists, as the filing schema and the rule pack declare them."""

import json
import re
from typing import Any, NamedTuple

from ..formula.types import parse_type
from ..support.files import shipped
from ..values.scalar import NOTHING

FILING = "filing"
PROBLEM = "problem"  # one row for each fault that a reader found
COORDINATE_UNITS = ("latitude", "longitude")


class Field(NamedTuple):
    name: str
    unit: str
    description: str = ""
    default: str | None = None
    codes: str = ""  # the code list that its text is looked up in
    choices: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    minimum: float | None = None
    maximum: float | None = None
    positive: bool = False
    whole: bool = False
    upper: bool = False
    digits: int = 0  # restore leading zeros to this width where the format loses them
    prose: bool = False
    tally: str = ""  # the pattern of each entry of a list that rules see only as a count
    not_below: str = ""  # another field of the same row, which this one cannot be less than
    is_code: bool = False  # it has no code list, but a name after a dash is still no part of it

    @property
    def formula_unit(self) -> str:
        return "deg" if self.unit in COORDINATE_UNITS else self.unit

    @property
    def kind(self) -> str:
        return parse_type(self.formula_unit).kind


class Link(NamedTuple):
    target: str
    key: str  # its name in a filing
    only: bool = False  # left out, it means the filing's only such row
    via: tuple[str, ...] = ()  # left out, it follows another of the row's links, and then a link of that row


class Entity(NamedTuple):
    """A kind of row: the filing itself, or an entry of one of its lists."""

    name: str
    list_name: str
    description: str
    fields: dict[str, Field]
    links: dict[str, Link]
    keyed: tuple[str, ...] = ()  # the list may be written as a mapping from one field to another
    implies: dict[str, Any] | None = None
    owner: str = ""  # for a list that a pack declares, the kind of row that it is written in
    separators: str = ""  # what parts several of its entries in one text


Catalog = dict[str, Entity]


def _field(name: str, schema: dict[str, Any]) -> Field:
    return Field(
        name,
        schema["x-unit"],
        schema["description"],
        default=json.dumps(schema["default"]).strip('"') if "default" in schema else None,
        codes=schema.get("x-codes", ""),
        choices=tuple(schema.get("x-choices", ())),
        aliases=tuple(schema.get("x-aliases", ())),
        minimum=schema.get("minimum"),
        maximum=schema.get("maximum"),
        positive=schema.get("exclusiveMinimum") == 0,
        is_code=schema.get("x-code", False),
        not_below=schema.get("x-not-below", ""),
        whole=schema.get("x-whole", False),
        upper=schema.get("x-upper", False),
        digits=schema.get("x-digits", 0),
        prose=schema.get("x-prose", False),
        tally=schema.get("x-tally", ""),
    )


def _collect(catalog: Catalog, entity: Entity, properties: dict[str, Any], prefix: str = "") -> None:
    for key, schema in properties.items():
        name = prefix + key
        if "x-entity" in schema:
            links = {FILING: Link(FILING, "")}
            keyed, implies = tuple(schema.get("x-keyed", ())), schema.get("x-implies")
            child = Entity(schema["x-entity"], name, schema["description"], {}, links, keyed, implies)
            catalog[child.name] = child
            _collect(catalog, child, schema["items"]["properties"])
        elif "properties" in schema:
            _collect(catalog, entity, schema["properties"], f"{name}.")
        elif "x-link" in schema:
            link = Link(schema["x-link"], key, schema.get("x-only", False), tuple(schema.get("x-via", ())))
            entity.links[schema.get("x-name", key)] = link
        elif "x-unit" in schema:
            entity.fields[name] = _field(name, schema)


def standard_catalog() -> Catalog:
    schema = json.loads((shipped("schemas") / "filing.json").read_text("utf-8"))
    catalog = {FILING: Entity(FILING, "", "The filing as a whole", {}, {})}
    _collect(catalog, catalog[FILING], schema["$defs"]["filing"]["properties"])
    problem_fields = [
        Field("cause", "text"),
        Field("remedy", "text"),
        Field("data_lost", "yes/no"),
        Field("repeated", "yes/no"),
    ]
    links = {FILING: Link(FILING, "")}
    catalog[PROBLEM] = Entity(PROBLEM, "problems", "", {field.name: field for field in problem_fields}, links)
    return catalog


def lists_of(catalog: Catalog, owner: str) -> dict[str, tuple[str, str]]:
    """The lists that belong to one kind of row, by name, as (entity, the link back to the owner).

    A link that is not named for its target adds its key to the name, so a site has `paths_from` and `paths_to`.
    """
    return {
        entity.list_name if name == owner else f"{entity.list_name}_{link.key}": (entity.name, name)
        for entity in catalog.values()
        for name, link in entity.links.items()
        if link.target == owner and entity.name != PROBLEM
    }


def declared_lists(catalog: Catalog, owner: Entity) -> list[Entity]:
    """The pack's lists that may be written in this kind of row: its own, and those of a row that it implies."""
    owners = (owner.name, owner.implies["entity"]) if owner.implies else (owner.name,)
    return [entity for entity in catalog.values() if entity.owner in owners]


def split_entries(entity: Entity, text: str) -> list[str]:
    """The entries of a list that is written as one text."""
    if text.strip().lower() in NOTHING:
        return []
    breaks = r"\s" if " " in entity.separators else r"\n"
    parts = re.split(f"[{re.escape(entity.separators)}{breaks}]", text) if entity.separators else [text]
    return [part.strip() for part in parts if part.strip().lower() not in NOTHING]
