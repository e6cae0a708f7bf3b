"""Finds a table's header row and works out what each column holds."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...rulebook.fields import FILING, Catalog, Entity, Field
from ...support.errors import CfrcheckError, quoted
from ...values.scalar import name_key
from ..batch import Reading
from ..names import spellings_of

ID = "id"
ROWS_SEARCHED = 50
# A row's path has two sites. Each end may be named by a mark before or after the field's name.
ENDS = {"start": ("1", "a", "tx", "from", "start", "site1"), "end": ("2", "b", "rx", "to", "end", "site2")}
_NO_HEADER = "Put the column names in a row above the data, with one called `id`. `cfrcheck new table` prints one."


def looks_like_data(row: Sequence[str], width: int) -> bool:
    """A title may hold a date or a number, but not several across most of the table's width."""
    filled = [cell for cell in map(str.strip, row) if cell]
    return len(filled) >= max(3, 0.6 * width) and sum(cell.lstrip("+-$")[:1].isdigit() for cell in filled) >= 2


class Role(NamedTuple):
    """`owner` is the kind of row, or a path's end. With no field, the column holds the owner's id."""

    owner: str
    field: Field | None = None
    written_in: str | None = ""
    part: int | None = None


class Header(NamedTuple):
    row: int
    titles: list[str]
    roles: list[Role | None]
    known_names: list[str]

    @property
    def id_column(self) -> int:
        return self.roles.index(Role(FILING))

    def columns_of(self, kind: str) -> list[int]:
        return [at for at, role in enumerate(self.roles) if role and role.field and role.field.kind == kind]


def _lists_within(catalog: Catalog, kinds: set[str]) -> Iterator[Entity]:
    """The pack's lists that these kinds of row hold, and the lists that those hold."""
    for entity in catalog.values():
        if entity.owner in kinds:
            kinds = kinds | {entity.name}
            yield entity


def _list_names(entity: Entity) -> Iterator[tuple[str, Role]]:
    """A field goes by its own name or after its list's. The list's name alone stands for its first field."""
    prefixes = name_key(entity.name), name_key(entity.list_name)
    for prefix in ("", *prefixes):
        for field in entity.fields.values():
            for each in spellings_of(field):
                yield prefix + each.stem + each.ending, Role(entity.name, field, each.written_in, each.part)
    for prefix in prefixes:
        yield prefix, Role(entity.name, next(iter(entity.fields.values())))
        yield prefix + ID, Role(entity.name)


class HeaderFinder:
    """A table has a row for each path, or for each site with its transmitter. Either may carry filing fields."""

    def __init__(self, reading: Reading) -> None:
        catalog, self.ignored = reading.pack.catalog, reading.ignored
        self.paths: dict[str, Role] = {"path": Role("path"), "pathid": Role("path")}
        self.sites: dict[str, Role] = {"site": Role("site"), "siteid": Role("site")}
        for field in catalog["site"].fields.values():
            for stem, ending, written_in, part in spellings_of(field):
                for end, marks in ENDS.items():
                    for mark in marks:
                        for name in (stem + mark + ending, stem + ending + mark, mark + stem + ending):
                            self.paths[name] = Role(end, field, written_in, part)
        owners = ((self.paths, ("path", FILING)), (self.sites, ("transmitter", "site", FILING)))
        for names, kinds in owners:
            for owner, field in ((kind, each) for kind in kinds for each in catalog[kind].fields.values()):
                names |= {each.stem + each.ending: Role(owner, field, *each[2:]) for each in spellings_of(field)}
            for entity in _lists_within(catalog, {*kinds, "transmitter"}):
                names |= {name: role for name, role in _list_names(entity) if name not in names}
            names |= dict.fromkeys((ID, "filingid", "filing"), Role(FILING))

    def roles(self, titles: Sequence[str]) -> tuple[list[Role | None], dict[str, Role]]:
        keys = ["" if name_key(title) in self.ignored else name_key(title) for title in titles]
        is_paths = any(key in self.paths and self.paths[key].owner in ENDS for key in keys)
        names = self.paths if is_paths else self.sites
        return [names.get(key) for key in keys], names

    def score(self, rows: Iterable[Sequence[str]]) -> tuple[int, int]:
        """How many columns the likeliest header names, and (negated) which row it is."""
        scores = ((len(set(filter(None, self.roles(row)[0]))), -at) for at, row in enumerate(rows))
        return max(scores, default=(0, 0))

    def find(self, rows: Sequence[Sequence[str]], file: str) -> Header:
        """Rows above the header are titles, and are passed over."""
        count, position = self.score(rows[:ROWS_SEARCHED])
        if not count:
            raise CfrcheckError("no row names the columns of a filing table", _NO_HEADER, file=file, code="no-header")
        titles = [title.strip() for title in rows[-position]]
        roles, names = self.roles(titles)
        if Role(FILING) not in roles:
            tallies = [at for at, role in enumerate(roles) if role and role.field and role.field.tally]
            if not tallies:
                code = "no-header" if count == 1 else "error"
                raise CfrcheckError("the table has no `id` column", _NO_HEADER, file=file, line=1 - position, code=code)
            roles[tallies[0]] = Role(FILING)
        for line in (at for at, row in enumerate(rows[:-position], 1) if looks_like_data(row, len(titles))):
            raise CfrcheckError(
                f"this row looks like data, but stands above the header on line {1 - position}",
                "Move the header to the top, and keep each table in a file or sheet of its own.",
                file=file,
                line=line,
            )
        seen: dict[tuple[str, Field | None, int], str] = {}
        for title, role in zip(titles, roles, strict=True):
            if role and not (role.field and role.field.prose):
                if (place := (role.owner, role.field, role.part or 0)) in seen:
                    raise CfrcheckError(
                        f"the columns {quoted(seen[place])} and {quoted(title)} give the same field",
                        "Remove one, or pass it to --ignore.",
                        file=file,
                        line=1 - position,
                    )
                seen[place] = title
        known = {
            role.field.name.replace(".", "_") + (ENDS[role.owner][0] if role.owner in ENDS else "")
            for role in set(names.values())
            if role.field
        }
        return Header(-position, titles, roles, sorted(known))
