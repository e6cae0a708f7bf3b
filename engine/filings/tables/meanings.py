"""What each title in a header means, by the column maps, the vocabulary and any unit that stands apart."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from ...rulebook.fields import COORDINATE_UNITS, FILING
from ...support.errors import CfrcheckError, quoted
from ...values.measures import spellings
from ...values.scalar import NOTHING, name_key
from ..batch import Reading
from ..names import unit_within
from .column_map import IGNORE, ColumnMap, target_role, with_unit
from .vocabulary import ENDS, TRANSMITTER, Role, vocabulary_of

BRACKETED = re.compile(r"[(\[]([^()\[\]]+)[)\]]$")
_ANGLE_NOTATIONS = {*spellings("deg"), "dms", "dd-mm-ss"}


class Meanings(NamedTuple):
    """For one row taken as a header: each column's title or what a map puts in its place, and its role."""

    names: list[str]
    mapped: list[bool]
    roles: list[Role | None]
    layout: str
    maps: list[ColumnMap]


class TitleReader:
    def __init__(self, reading: Reading) -> None:
        self.ignored = reading.ignored
        self.vocabulary = vocabulary_of(reading.pack)
        self.users_maps = [ColumnMap(reading.column_map)] if reading.column_map else []
        self.packs_maps = [*map(ColumnMap, reversed(reading.pack.column_maps))]

    def roles(self, names: list[str], layout: str) -> list[Role | None]:
        roles = [target_role(self.vocabulary, name, layout) for name in names]
        if layout == "path":
            roles = [role or self.vocabulary.sender_role(name) for role, name in zip(roles, names, strict=True)]
        if any(role and role.sender for role in roles):
            # What a link's columns say of no one end holds for the transmitters at both.
            shared = [self.vocabulary.role(name, TRANSMITTER) for name in names]
            return [
                new if new and (old is None or old.owner == "path" or old.owner == new.owner) else old
                for old, new in zip(roles, shared, strict=True)
            ]
        return roles

    def meanings(self, titles: Sequence[str]) -> Meanings:
        maps = self.users_maps + [each for each in self.packs_maps if each.recognizes(titles)][:1]
        names, mapped = [], []
        for at, title in enumerate(map(str.strip, titles)):
            shown = title or f"number {at + 1}"
            target = next(filter(None, (each.target(shown) for each in maps)), None)
            is_ignored = name_key(title) in self.ignored or name_key(shown) in self.ignored
            names.append(IGNORE if is_ignored else target or title)
            mapped.append(is_ignored or bool(target))
        as_paths, as_sites = self.roles(names, "path"), self.roles(names, "site")
        has_ends = any(role and role.owner in ENDS for role in as_paths)
        if has_ends and as_paths.count(None) <= as_sites.count(None):
            return Meanings(names, mapped, as_paths, "path", maps)
        return Meanings(names, mapped, as_sites, "site", maps)

    def _in_unit(self, name: str, role: Role, unit: str, layout: str, title: str) -> Role | None:
        """The role of a column whose unit stands apart from its name."""
        field = role.field
        if field is None or not name_key(unit) or unit.lower() in NOTHING:
            return role
        (found,) = self.roles([with_unit(name, unit)], layout)
        if found and found.field == field:
            return role._replace(written_in=found.written_in, part=found.part)
        word = unit_within(f"({unit})", field)
        if word and word != unit.lower():  # as in `ft AMSL`, which does not fit the name
            return None
        is_other_unit = spellings(field.unit).get(word) != (role.written_in or field.unit)
        if word and is_other_unit and not field.name.endswith(word):
            cause = f"the column {quoted(title)} is in {unit}, but is read as {quoted(name)}"
            raise CfrcheckError(cause, "Make the two units agree, or leave one out.")
        is_repeated = word or name_key(name).endswith(name_key(unit))
        return role if is_repeated or field.kind != "number" or field.unit in ("count", *COORDINATE_UNITS) else None

    def with_units_row(self, titles: list[str], found: Meanings, row: Sequence[str]) -> Meanings | None:
        """None unless the row holds units. A blank title above one repeats the title before it."""
        units = [cell.strip().strip("()[]") for cell in [*row, *[""] * len(titles)][: len(titles)]]
        ids = [at for at, role in enumerate(found.roles) if role == Role(FILING)]
        if any(re.match(r"[+$-]?\d", unit) for unit in units) or any(re.search(r"\d", units[at]) for at in ids):
            return None
        names, roles, is_units = list(found.names), list(found.roles), False
        for at, unit in enumerate(units):
            if at and unit and not titles[at]:
                names[at], roles[at] = names[at - 1], target_role(self.vocabulary, names[at - 1], found.layout)
            if (role := roles[at]) and role.field and role.field.kind in ("number", "money") and unit:
                is_units |= unit.lower() in ("$", *_ANGLE_NOTATIONS) or bool(unit_within(f"({unit})", role.field))
        if not is_units:
            return None
        for at, (role, unit) in enumerate(zip(roles, units, strict=True)):
            if role and unit and (found_role := self._in_unit(names[at], role, unit, found.layout, titles[at])) != role:
                roles[at] = found_role
                if not found_role:
                    names[at] += f" ({unit})"
        return found._replace(names=names, roles=roles)

    def with_titles_units(self, titles: list[str], found: Meanings) -> Meanings:
        """A map may name a field and leave its unit to the title."""
        roles = list(found.roles)
        for at, role in enumerate(roles):
            if role and role.field and found.mapped[at]:
                bracketed = BRACKETED.search(titles[at])
                unit = unit_within(titles[at], role.field) or (bracketed[1].strip() if bracketed else "")
                roles[at] = self._in_unit(found.names[at], role, unit, found.layout, titles[at]) or role
        return found._replace(roles=roles)

    def stacked(self, upper: Sequence[str], lower: Sequence[str]) -> list[str]:
        """The titles of a header in two rows, where an upper one may stand over several below it."""
        titles, group = [], ""
        for top, bottom in zip_longest(map(str.strip, upper), map(str.strip, lower), fillvalue=""):
            group = top or group
            choices = [f"{group} {bottom}", bottom] if bottom and top != bottom else [top]
            known = (each for each in choices if self.roles([each], "path")[0] or self.roles([each], "site")[0])
            titles.append(next(known, f"{top} {bottom}".strip() if top != bottom else top))
        return titles
