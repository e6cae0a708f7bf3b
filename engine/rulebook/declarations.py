"""Adds the fields and lists that a pack declares to those of every filing."""

from ..formula.types import parse_type
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from .fields import COORDINATE_UNITS, FILING, PROBLEM, Catalog, Entity, Field, Link, lists_of, standard_catalog
from .layers import layer_of
from .literals import flag, literal, located
from .model import Notice


def check_entity(name: str, catalog: Catalog) -> None:
    if name not in catalog:
        raise CfrcheckError(f"a filing has no {quoted(name)}", suggest(name, catalog.keys() - {PROBLEM}), code="name")


def _taken(cause: str) -> CfrcheckError:
    return CfrcheckError(cause, "Choose another name.", code="name")


def _field(name: str, spec: Mapping) -> Field:
    unit = spec["unit"]
    if unit not in COORDINATE_UNITS and parse_type(unit).kind == "record":
        raise CfrcheckError("a field cannot be a record", "Give it a unit, or text, date or yes/no.", code="unit")
    if "default" in spec:
        literal(spec["default"], unit)
    bounds = {key: literal(spec[key], "count") for key in ("minimum", "maximum") if key in spec}
    choices, aliases = tuple(spec.get("choices", ())), tuple(spec.get("aliases", ()))
    field = Field(name, unit, spec["description"], spec.get("default"), "", choices, aliases, **bounds)
    return field._replace(upper=flag(spec, "upper"), not_below=spec.get("not_below", ""))


def _check_not_below(field: Field, entity: Entity) -> None:
    floor = entity.fields.get(field.not_below)
    if floor is None:
        cause = f"a {entity.name} has no field {quoted(field.not_below)}"
        raise CfrcheckError(cause, suggest(field.not_below, entity.fields), code="name")
    if floor.unit != field.unit or field.kind in ("text", "yes/no"):
        cause = f"`{field.name}` cannot be compared with `{floor.name}`"
        raise CfrcheckError(cause, "`not_below` takes two dates, or two numbers in one unit.", code="unit")


class Declarations:
    """A later pack may declare a field or list again, and its declaration stands."""

    def __init__(self) -> None:
        self.catalog = standard_catalog()
        self.notices: list[Notice] = []
        self._layers: dict[tuple[str, str], int] = {}  # which pack declared each name, by kind of row

    def _declare(self, owner: str, name: str, declared: Mapping) -> bool:
        """Notes which pack declares the name, and says whether an earlier one did."""
        layer = layer_of(declared)
        earlier = self._layers.get((owner, name), layer)
        self._layers[owner, name] = layer
        return earlier < layer

    def _names_in(self, entity: Entity) -> set[str]:
        lists = (name.partition(".")[0] for name in lists_of(self.catalog, entity.name))
        return {*entity.fields, *entity.links, "id", *(name for name in lists if (FILING, name) in self._layers)}

    def _add_fields(self, entity: Entity, declared: Mapping) -> None:
        for name, spec in declared.items():
            with located(*declared.place_of(name)):
                field, is_taken = _field(name, spec), name in self._names_in(entity)
                is_redeclared = self._declare(entity.name, name, declared)
                if is_taken and not is_redeclared:
                    raise _taken(f"a {entity.name} already has `{name}`")
                if entity.fields.get(name, field) != field:
                    cause = f"this takes the place of the field `{name}` in an earlier pack"
                    remedy = "To keep both, give it another name."
                    self.notices.append(Notice(cause, remedy, *declared.place_of(name), deliberate=True, code="layers"))
                entity.fields[name] = field
        for name in (name for name in declared if entity.fields[name].not_below):
            with located(*declared.place_of(name)):
                _check_not_below(entity.fields[name], entity)

    def _new_list(self, name: str, spec: Mapping) -> Entity:
        owner, row = spec.get("of", FILING), spec["each"]
        check_entity(owner, self.catalog)
        if row in self.catalog:
            raise _taken(f"there is already a kind of row called `{row}`")
        groups = {field.partition(".")[0] for field in self.catalog[FILING].fields}
        owners_names = {*self.catalog[owner].fields, *self.catalog[owner].links, "id"}
        if name in owners_names or name in groups or name in lists_of(self.catalog, FILING):
            raise _taken(f"a filing already has `{name}`")
        links = {owner: Link(owner, owner, only=True), FILING: Link(FILING, "")}
        return Entity(row, name, spec["description"], {}, links, owner=owner)

    def _list_declared(self, name: str, lists: Mapping) -> Entity:
        """An earlier pack's list, where this declares the same one again, or else a new one."""
        spec, is_redeclared = lists[name], self._declare(FILING, name, lists)
        earlier = self.catalog.get(spec["each"])
        if is_redeclared and earlier and (earlier.list_name, earlier.owner) == (name, spec.get("of", FILING)):
            return earlier
        return self._new_list(name, spec)

    def add_lists(self, document: Mapping) -> None:
        lists = document.get("lists", Mapping())
        for name, spec in lists.items():
            with located(*lists.place_of(name)):
                entity = self._list_declared(name, lists)
                self._add_fields(entity, spec["fields"])
                first = next(iter(entity.fields.values()))
                # A comma may be part of a number, or of a name that stands among other fields.
                usual = ",;" if len(spec["fields"]) == 1 and first.kind == "text" else ";"
                self.catalog[entity.name] = entity._replace(separators=spec.get("separators", usual))

    def add_fields(self, document: Mapping) -> None:
        for entity, declared in document.get("fields", {}).items():
            with located(*document["fields"].place_of(entity)):
                check_entity(entity, self.catalog)
            self._add_fields(self.catalog[entity], declared)
