"""Finds a table's header row and works out what each column holds."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from ...rulebook.fields import COORDINATE_UNITS, FILING, Field
from ...support.errors import CfrcheckError, quoted
from ...values.measures import spellings
from ..batch import Reading
from ..convert import NO_RESULT
from ..names import UnknownName, unit_within, unknown_name
from .column_map import IGNORE, UNCHECKED, ColumnMap, title_key
from .meanings import BRACKETED, Meanings, TitleReader
from .vocabulary import Role, Vocabulary, name_of, transmitter_kinds

ROWS_SEARCHED = 50
_NO_HEADER = (
    "Put the column names in a row above the data, with one called `id`. `cfrcheck new table` prints one. "
    "To keep your own names, map them: `cfrcheck columns TABLE` drafts the file for --columns."
)


def looks_like_data(row: Sequence[str], width: int) -> bool:
    """A title may hold a date or a number, but not several across most of the table's width."""
    filled = [cell for cell in map(str.strip, row) if cell]
    return len(filled) >= max(3, 0.6 * width) and sum(cell.lstrip("+-$")[:1].isdigit() for cell in filled) >= 2


class Header(NamedTuple):
    row: int  # the last of its rows, since a row of units may follow the names
    titles: list[str]
    roles: list[Role | None]
    id_column: int
    layout: str  # what each row is: a path or a site
    unknown: dict[int, UnknownName]
    unchecked: list[int]  # columns that are understood, but that no rule reads
    named_by: list[int]  # with these, each row is a filing of its own
    vocabulary: Vocabulary
    units: Sequence[str] = ()  # its row of units

    def columns_of(self, kind: str) -> list[int]:
        return [at for at, role in enumerate(self.roles) if role and role.field and role.field.kind == kind]

    def shown(self, at: int) -> str:
        return self.titles[at].replace(NO_RESULT, "") or f"number {at + 1}"


def _numbered_slots(meanings: Meanings, kinds: set[str]) -> list[Role | None]:
    """Columns that a map gives the same field of a transmitter are those of several transmitters."""
    seen, roles = Counter[Role](), list(meanings.roles)
    for at, role in enumerate(roles):
        if role and role.field and meanings.mapped[at] and role.owner in kinds:
            roles[at] = role._replace(slot=seen[role])
            seen[role] += 1
    return roles


def _refuse_uneven_slots(titles: list[str], roles: list[Role | None]) -> None:
    counts = Counter(role._replace(slot=0) for role in roles if role and role.slot)
    for role, count in counts.items():
        if count != max(each for other, each in counts.items() if other.sender == role.sender):
            raise CfrcheckError(
                f"{quoted(titles[roles.index(role)])} is one of {count + 1} columns for a field, but another has more",
                "Map one column to a field that the row's frequencies share, or one for each frequency.",
            )


class HeaderFinder:
    """A table has a row for each path, or for each site with its transmitter. Either may carry filing fields."""

    def __init__(self, reading: Reading) -> None:
        self.reader = TitleReader(reading)
        self.vocabulary = self.reader.vocabulary

    def score(self, rows: Iterable[Sequence[str]]) -> tuple[int, int]:
        """How many columns the likeliest header names, and (negated) which row it is."""
        best = 0, 0
        for at, row in enumerate(rows):
            if len(row) > best[0]:  # or else it cannot name more
                best = max(best, (len(set(filter(None, self.reader.meanings(row).roles))), -at))
        return best

    def _id_column(self, found: Meanings, below: Sequence[Sequence[str]]) -> int | None:
        """Without an `id`, a call sign or one of the pack's names for an id will do. One with no blanks is best."""
        if Role(FILING) in found.roles:
            return found.roles.index(Role(FILING))
        keys = [*map(self.vocabulary.spelled_out, found.names)]
        choices = [at for at, role in enumerate(found.roles) if role and role.field and role.field.tally][:1]
        choices += [keys.index(key) for key in self.vocabulary.ids if key in keys]
        rows = [row for row in below if looks_like_data(row, 0)]
        filled = (at for at in choices if all(at < len(row) and row[at].strip() for row in rows))
        return next(filled, choices[0] if choices else None)

    def _refuse_repeated_fields(self, titles: list[str], found: Meanings) -> None:
        """Columns that give one field in two units, or under a name of the trade's, are compared row by row."""
        seen: dict[tuple[str, Field | None, str | None, int | None], str] = {}
        for title, role, is_mapped in zip(titles, found.roles, found.mapped, strict=True):
            if role is None or (role.field and role.field.prose):
                continue
            is_own_name = not is_mapped and self.vocabulary.own_role(title, found.layout) == role
            is_notation = role.field and role.field.unit in COORDINATE_UNITS and BRACKETED.search(title)
            if (is_own_name and not is_notation) or role.field is None or role.part is not None:
                if role[:4] in seen:
                    cause = f"the columns {quoted(seen[role[:4]])} and {quoted(title)} give the same field"
                    raise CfrcheckError(cause, "Remove one, or pass it to --ignore.")
                seen[role[:4]] = title

    def _naming_columns(self, titles: list[str], maps: list[ColumnMap]) -> list[int]:
        keys = [title_key(title) for title in titles]
        wanted = next((each.named_by for each in maps if each.named_by), [])
        if missing := [title for title in wanted if title_key(title) not in keys]:
            raise CfrcheckError(f"the table has no column {quoted(missing[0])}", "Correct the column map's `named_by`.")
        return [keys.index(title_key(title)) for title in wanted]

    def _unknown(self, name: str, layout: str) -> UnknownName:
        """A suggestion keeps the title's own unit."""
        found = unknown_name(name, self.vocabulary.field_names(layout))
        role = self.vocabulary.role(found.nearest, layout)
        if role and role.field and (unit := spellings(role.field.unit).get(unit_within(name, role.field))):
            return found._replace(nearest=name_of(role._replace(written_in=unit), self.vocabulary.catalog))
        return found

    def _unknown_and_unchecked(
        self, titles: list[str], found: Meanings, unread: list[int]
    ) -> tuple[dict[int, UnknownName], list[int]]:
        unknown, unchecked = {}, []
        other_layout = "site" if found.layout == "path" else "path"
        for at in unread:
            name, is_mapped = found.names[at], found.mapped[at]
            if is_mapped and name == IGNORE:
                continue
            if (is_mapped and name == UNCHECKED) or self.vocabulary.is_unchecked(name):
                unchecked.append(at)
            elif is_mapped and self.reader.roles([name], other_layout)[0]:
                raise CfrcheckError(
                    f"{quoted(titles[at])} is mapped to {quoted(name)}, which a table of {found.layout}s cannot hold",
                    "In a table of paths, a site's field ends in 1 or 2, and a transmitter's in `at 1` or `at 2`.",
                )
            else:
                unknown[at] = self._unknown(name, found.layout)
        return unknown, unchecked

    def _in_two_rows(self, rows: Sequence[Sequence[str]], row: int) -> Header | None:
        """A header that joins this row with the one above or below, if that names more columns."""
        for top in (row - 1, row):
            if not 0 <= top < len(rows) - 1 or looks_like_data(rows[top + 1], 0):
                continue
            joined = [*rows[: top + 1], self.reader.stacked(rows[top], rows[top + 1]), *rows[top + 2 : ROWS_SEARCHED]]
            with suppress(CfrcheckError):
                header = self.header_at(joined, top + 1)
                if header.id_column >= 0 and len(set(filter(None, header.roles))) > self.score([rows[row]])[0]:
                    return header
        return None

    def header_at(self, rows: Sequence[Sequence[str]], row: int) -> Header:
        """With no id, its `id_column` is -1."""
        titles = [title.strip() for title in rows[row]]
        found = self.reader.with_titles_units(titles, self.reader.meanings(titles))
        units = []
        if row + 1 < len(rows) and (with_units := self.reader.with_units_row(titles, found, rows[row + 1])):
            found, row = with_units, row + 1
            units = [cell.strip() for cell in rows[row]]
        self._refuse_repeated_fields(titles, found)
        roles = _numbered_slots(found, transmitter_kinds(self.vocabulary.catalog))
        _refuse_uneven_slots(titles, roles)
        named_by = [] if Role(FILING) in roles else self._naming_columns(titles, found.maps)
        id_column = named_by[0] if named_by else self._id_column(found, rows[row + 1 : ROWS_SEARCHED])
        if id_column is not None and not named_by:
            roles[id_column] = Role(FILING)
        unread = [at for at, role in enumerate(roles) if not role and at not in named_by]
        unknown, unchecked = self._unknown_and_unchecked(titles, found, unread)
        id_column = -1 if id_column is None else id_column
        return Header(row, titles, roles, id_column, found.layout, unknown, unchecked, named_by, self.vocabulary, units)

    def find(self, rows: Sequence[Sequence[str]], file: str) -> Header:
        """Rows above the header are titles, and are passed over."""
        count, position = self.score(rows[:ROWS_SEARCHED])
        if not count:
            raise CfrcheckError("no row names the columns of a filing table", _NO_HEADER, file=file, code="no-header")
        row, line = -position, 1 - position
        try:
            header = self._in_two_rows(rows, row) or self.header_at(rows, row)
        except CfrcheckError as error:
            raise error.at(file, line) from None
        if header.id_column < 0:
            code = "no-header" if count == 1 else "error"
            raise CfrcheckError("the table has no `id` column", _NO_HEADER, file=file, line=line, code=code)
        for line_above, cells in enumerate(rows[:row], 1):
            if looks_like_data(cells, len(header.titles)):
                raise CfrcheckError(
                    f"this row looks like data, but stands above the header on line {line}",
                    "Move the header to the top, and keep each table in a file or sheet of its own.",
                    file=file,
                    line=line_above,
                )
        return header
