"""The names that a table's columns may have: the fields' own, and those that the pack lists."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...rulebook.fields import COORDINATE_UNITS, FILING, Catalog, Entity, Field
from ...rulebook.model import Notice, Pack
from ...support.errors import quoted, suggest
from ...values.scalar import name_key
from ..names import COORDINATE_PARTS, HEMISPHERE_WORDS, spellings_of, stem_of

ID = "id"
TRANSMITTER = "transmitter"
# A row's path has two sites. Each end may be named by a mark before or after the field's name.
ENDS = {
    "start": ("1", "a", "tx", "from", "start", "site1", "sitea", "txsite"),
    "end": ("2", "b", "rx", "to", "end", "site2", "siteb", "rxsite"),
}
_END_MARKS = {mark: end for end, marks in ENDS.items() for mark in marks}
_WORD = re.compile(r"[^\W\d_]+|\d+|#")
_UNIT_THEN_DATUM = re.compile(r"[(\[](\w+)[ ,]+(\w+)[)\]]")  # as in (ft AGL)
_CAPITAL_IN_A_WORD = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z])")
_PART_WORDS = [words[0] for words in (*COORDINATE_PARTS, HEMISPHERE_WORDS)]


class Role(NamedTuple):
    """`owner` is the kind of row, or a path's end. With no field, the column holds the owner's id."""

    owner: str
    field: Field | None = None
    written_in: str | None = ""
    part: int | None = None
    sender: str = ""  # for a transmitter of a two-way link, the end that it stands at
    slot: int = 0  # which of a row's several frequencies it goes with


Names = dict[str, Role]


def lists_within(catalog: Catalog, kinds: set[str]) -> Iterator[Entity]:
    """The pack's lists that these kinds of row hold, and the lists that those hold."""
    for entity in catalog.values():
        if entity.owner in kinds:
            kinds = kinds | {entity.name}
            yield entity


def transmitter_kinds(catalog: Catalog) -> set[str]:
    return {TRANSMITTER, *(entity.name for entity in lists_within(catalog, {TRANSMITTER}))}


def _field_names(owner: str, field: Field, prefix: str = "") -> Names:
    return {prefix + each.stem + each.ending: Role(owner, field, *each[2:]) for each in spellings_of(field)}


def _list_names(entity: Entity) -> Names:
    """A field goes by its own name or after its list's. The list's name alone stands for its first field."""
    names: Names = {}
    prefixes = name_key(entity.name), name_key(entity.list_name)
    for prefix in ("", *prefixes):
        for field in entity.fields.values():
            names |= _field_names(entity.name, field, prefix)
    for prefix in prefixes:
        names |= {prefix: Role(entity.name, next(iter(entity.fields.values()))), prefix + ID: Role(entity.name)}
    return names


def name_of(role: Role, catalog: Catalog) -> str:
    """A header that has this role."""
    field, entity = role.field, catalog.get(role.owner)
    if field is None:
        return ID if role.owner == FILING else f"{role.owner}_{ID}"
    name, ending = field.name.replace(".", "_"), ""
    if entity and entity.owner:
        name = entity.list_name if field == next(iter(entity.fields.values())) else f"{entity.name}_{name}"
    if role.part is not None:
        ending = f"_{_PART_WORDS[role.part]}"
    elif role.written_in not in ("", field.unit):
        name = name if field.unit in COORDINATE_UNITS else stem_of(name, field)
        ending = f"_{name_key(role.written_in)}" if role.written_in else ""
    mark = ENDS[role.owner][0] if role.owner in ENDS else ""
    return name + ending + mark + (f" at {ENDS[role.sender][0]}" if role.sender else "")


class _Names:
    """Headers by their keys, for a table of paths and for one of sites."""

    def __init__(self, catalog: Catalog, fields: dict[str, list[Field]]) -> None:
        self.at_ends = {
            each.stem + each.ending: (field, each) for field in fields["site"] for each in spellings_of(field)
        }

        def names(*kinds: str) -> Names:
            """The fields of these kinds of row, and of the lists that they or a transmitter hold."""
            found: Names = {}
            for kind in kinds:
                for field in fields.get(kind, ()):
                    found |= _field_names(kind, field)
            for entity in lists_within(catalog, {*kinds, TRANSMITTER}):
                listed = entity._replace(fields={field.name: field for field in fields[entity.name]})
                found |= _list_names(listed) | found  # a name that is taken stays so
            return found

        self.paths = names("path", FILING)
        self.sites = names(TRANSMITTER, "site", FILING)
        self.transmitters = names(TRANSMITTER)

    def _at_an_end(self, key: str) -> Role | None:
        """The mark stands first, last, or between the field's stem and its unit."""
        for mark, end in _END_MARKS.items():
            for found in re.finditer(mark, key) if mark in key else ():
                field, spelling = self.at_ends.get(key[: found.start()] + key[found.end() :], (None, None))
                if spelling and (found.start() in (0, len(spelling.stem)) or found.end() == len(key)):
                    return Role(end, field, spelling.written_in, spelling.part)
        return None

    def role(self, key: str, layout: str) -> Role | None:
        if layout == "path":
            return self.paths.get(key) or self._at_an_end(key)
        return (self.sites if layout == "site" else self.transmitters).get(key)


class Vocabulary:
    """A `layout` is `path` or `site`, for what each row is, or `transmitter` for one of a link's."""

    def __init__(self, pack: Pack) -> None:
        self.catalog = catalog = pack.catalog
        documents = pack.headers
        self.words = {
            short.casefold(): word
            for each in documents
            for word, shorts in each.get("abbreviations", {}).items()
            for short in shorts
        }
        self.ids, self.unchecked = (
            [self.spelled_out(name) for each in documents for name in each.get(key, ())] for key in ("ids", "unchecked")
        )
        self.totals = [re.sub(r"[^\w ]", "", word).casefold() for each in documents for word in each.get("totals", ())]
        totals = "|".join(self.totals)
        self.total_pattern = rf"(?i)^(?:{totals})(?:[ :(].*)?$" if totals else ""  # as both re and polars read it
        settings: dict[str, Any] = {key: value for each in documents for key, value in each.items()}
        self.one_site_by = tuple(settings.get("one_site_by", ()))
        marks = zip(ENDS, settings.get("link_ends", ()), strict=False)
        self._link_ends = [(end, mark) for end, own in marks for mark in own]
        self.withholds_misspelled = settings.get("misspelled") == "withhold"

        self._own = _Names(catalog, {kind: list(entity.fields.values()) for kind, entity in catalog.items()})
        for layout, names in (("path", self._own.paths), ("site", self._own.sites)):
            names |= dict.fromkeys({layout, layout + ID} - names.keys(), Role(layout))
            names |= dict.fromkeys((ID, FILING + ID, FILING), Role(FILING))
        self._trade_names: dict[str, list[str]] = {}
        for name, others in (pair for each in documents for pair in each.get("headers", {}).items()):
            self._trade_names.setdefault(name, []).extend(others)
        self._trade = _Names(
            catalog, {kind: [*map(self._as_the_trade_names, each.fields.values())] for kind, each in catalog.items()}
        )
        self._found: dict[tuple[str, str], Role | None] = {}

    def spelled_out(self, title: str) -> str:
        """The title's key, with each abbreviation in full."""
        words = _WORD.findall(_CAPITAL_IN_A_WORD.sub(" ", title[:200]).casefold())
        return name_key("".join(self.words.get(word, word) for word in words))

    def _as_the_trade_names(self, field: Field) -> Field:
        names = (*field.aliases, *self._trade_names.get(field.name, ()))
        return field._replace(aliases=tuple(map(self.spelled_out, names)))

    def own_role(self, title: str, layout: str) -> Role | None:
        return self._own.role(name_key(title[:200]), layout)

    def _trade_role(self, title: str, layout: str) -> Role | None:
        keys = map(self.spelled_out, (title, _UNIT_THEN_DATUM.sub(r" \2 \1", title[:200])))
        role = next(filter(None, (self._trade.role(key, layout) for key in keys)), None)
        if role is None or role.field is None:
            return role
        return role._replace(field=self.catalog["site" if role.owner in ENDS else role.owner].fields[role.field.name])

    def role(self, title: str, layout: str) -> Role | None:
        if (title, layout) not in self._found:
            role = self.own_role(title, layout) or self._trade_role(title, layout)
            may_be_megawatts = role and role.written_in == "mW" and re.search(r"\bMW\b", title)
            self._found[title, layout] = None if may_be_megawatts else role
        return self._found[title, layout]

    def sender_role(self, title: str) -> Role | None:
        """In a table of paths, a transmitter's field. It is at the first end unless the title names an end."""
        if not self._link_ends:
            return None
        words = " ".join(re.split(r"[\s_.]+", title[:200]))
        for end, mark in self._link_ends:
            rest, count = re.subn(rf"(?i)\b{re.escape(mark)}\b", "", words, count=1)
            if count and (role := self.role(rest, TRANSMITTER)):
                return role._replace(sender=end)
        role = self.role(title, TRANSMITTER)
        return role and role._replace(sender=next(iter(ENDS)))

    def is_unchecked(self, title: str) -> bool:
        """Its unit, and the end that it describes, make no difference."""
        key = self.spelled_out(re.sub(r"[(\[][^()\[\]]*[)\]]", "", title[:200]))
        bare = {key, *map(key.removeprefix, _END_MARKS), *map(key.removesuffix, _END_MARKS)}
        return key in self.ids or not bare.isdisjoint(self.unchecked)

    def field_names(self, layout: str) -> dict[str, str]:
        """Each field's own name in such a table, and the trade's names for it, all with the first."""
        by_layout = {"path": self._own.paths, "site": self._own.sites, TRANSMITTER: self._own.transmitters}
        fields = {(role.owner, role.field): None for role in by_layout[layout].values() if role.field}
        if layout == "path":
            fields |= {(end, field): None for field in self.catalog["site"].fields.values() for end in ENDS}
        names: dict[str, str] = {}
        for owner, field in fields:
            own = name_of(Role(owner, field), self.catalog)
            mark = f" {ENDS[owner][0]}" if owner in ENDS else ""
            names |= {own: own} | {each + mark: own for each in self._trade_names.get(field.name, ())}
        return names


_last_used: dict[str, Vocabulary] = {}


def vocabulary_of(pack: Pack) -> Vocabulary:
    """A folder of tables is read with one."""
    found = _last_used.get(pack.digest) or Vocabulary(pack)
    _last_used.clear()
    return _last_used.setdefault(pack.digest, found)


def vocabulary_faults(pack: Pack) -> Iterator[Notice]:
    fields = {name for entity in pack.catalog.values() for name in entity.fields}
    for document in pack.headers:
        for name in (name for name in document.get("headers", ()) if name not in fields):
            yield Notice(
                f"there is no field {quoted(name)}", suggest(name, fields), *document["headers"].place_of(name)
            )
        for name in (name for name in document.get("one_site_by", ()) if name not in pack.catalog["site"].fields):
            remedy = suggest(name, pack.catalog["site"].fields)
            yield Notice(f"a site has no field {quoted(name)}", remedy, *document.place_of("one_site_by"))
