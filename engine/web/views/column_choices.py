"""A drop-down for each column of the uploaded tables, and the column map that the choices make."""

import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...filings.drafting import ColumnDraft, draft_of, map_lines
from ...filings.sources import DELIMITED, WORKBOOKS
from ...filings.tables.column_map import IGNORE, UNCHECKED, ColumnMap, checked_column_map, target_role, title_key
from ...filings.tables.vocabulary import ENDS, ID, TRANSMITTER, Role, Vocabulary, name_of, vocabulary_of
from ...rulebook.fields import FILING
from ...rulebook.model import Pack
from ...support.errors import CfrcheckError
from ...support.files import HeldFile
from ...values.measures import EASILY_CONFUSED, MEASURES, converts
from ..worker import Job
from .form_layout import Layout, in_words
from .rendering import plain_run, render

_MOST_COLUMNS = 200
_NO_FIELD = {
    ID: "Reference of the filing",
    IGNORE: "Leave this column out",
    UNCHECKED: "Leave it out, and list it as unchecked",
}


class Meaning(NamedTuple):
    label: str
    group: str = ""
    units: tuple[str, ...] = ()  # one of which must be chosen


class Choice(NamedTuple):
    column: ColumnDraft
    target: str
    unit: str
    perhaps: str


def _role(vocabulary: Vocabulary, target: str) -> Role | None:
    return target_role(vocabulary, target, "site") or target_role(vocabulary, target, "path")


def _roles(vocabulary: Vocabulary) -> Iterator[tuple[str, Role]]:
    catalog = vocabulary.catalog
    for name in dict.fromkeys((*vocabulary.field_names("site").values(), *vocabulary.field_names("path").values())):
        if (role := _role(vocabulary, name)) and role.field:
            yield name, role
    for field in catalog[TRANSMITTER].fields.values():
        for role in (Role(TRANSMITTER, field, sender=end) for end in ENDS):
            yield name_of(role, catalog), role


def meanings(pack: Pack) -> dict[str, Meaning]:
    layout, found = Layout(pack), {name: Meaning(label) for name, label in _NO_FIELD.items()}
    for name, role in _roles(vocabulary_of(pack)):
        assert role.field
        label, group, unit = layout.label(role.field.name), in_words(role.owner), role.field.unit
        if end := role.sender or (role.owner in ENDS and role.owner):
            label, group = f"{label} at the {end}", f"{group if role.sender else 'Site'} at a path's {end}"
        units = tuple(each for each in MEASURES if {each, unit} <= EASILY_CONFUSED and converts(each, unit))
        found.setdefault(name, Meaning(label, group, units))
    return found


def _field_and_unit(vocabulary: Vocabulary, target: str) -> tuple[str, str]:
    role = _role(vocabulary, target) if target not in ("", *_NO_FIELD) else None
    if role and role.field and role.field.unit in EASILY_CONFUSED and role.written_in is not None:
        return name_of(role._replace(written_in=""), vocabulary.catalog), role.written_in or role.field.unit
    return (ID if role == Role(FILING) else target), ""


def _held_map(path: Path | None, pack: Pack) -> ColumnMap | None:
    return ColumnMap(checked_column_map(HeldFile.read(path), pack)) if path else None


def panel(job: Job, paths: list[Path], map_path: Path | None) -> str:
    """Empty when no file is a table. One that cannot be read is left to the check, which says why."""
    run, columns, lacks_id = plain_run(job), dict[str, ColumnDraft](), False
    held, vocabulary = _held_map(map_path, run.pack), vocabulary_of(run.pack)
    for path in (path for path in paths if path.suffix.lower() in (*DELIMITED, *WORKBOOKS)):
        with suppress(CfrcheckError):
            draft = draft_of(path, run.reading)
            is_mapped = held and (held.named_by or any(held.target(each.title) == ID for each in draft.columns))
            lacks_id |= not (draft.has_id or is_mapped)
            columns = columns | {title_key(each.title): each for each in draft.columns}
    if not columns:
        return ""
    known, choices = meanings(run.pack), []
    for column in columns.values():
        target, unit = _field_and_unit(vocabulary, (held and held.target(column.title)) or column.target)
        perhaps = known.get(_field_and_unit(vocabulary, column.nearest)[0])
        choices.append(Choice(column, target, unit, perhaps.label if perhaps and not target else ""))
    choices.sort(key=lambda choice: bool(choice.column.target))
    facts = {"choices": choices[:_MOST_COLUMNS], "left_out": len(choices[_MOST_COLUMNS:]), "lacks_id": lacks_id}
    return render(run, "columns.html", meanings=known, **facts)


def column_map(job: Job, chosen: Path, map_path: Path | None) -> str:
    """`chosen` lists a title, a target and a unit for each column that was changed. The rest of the map stays."""
    pack = plain_run(job).pack
    held, vocabulary = _held_map(map_path, pack), vocabulary_of(pack)
    try:
        changes = [(str(title), str(target), str(unit)) for title, target, unit in json.loads(chosen.read_bytes())]
    except (ValueError, TypeError, RecursionError):
        raise CfrcheckError("the choices cannot be read", "Reload the page, and choose again.") from None
    changed = {title_key(title) for title, _, _ in changes}
    earlier = held.document["columns"].items() if held else ()
    targets = {title: target for title, target in earlier if target and title_key(title) not in changed}
    for title, target, unit in (change for change in changes if change[1]):
        role = _role(vocabulary, target) if unit else None
        # In a map, a star stands for any text.
        written = title.replace("*", "") or title
        targets[written] = name_of(role._replace(written_in=unit), pack.catalog) if role else target
    return "".join(f"{line}\n" for line in map_lines(targets, held.named_by if held else []))
