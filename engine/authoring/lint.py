"""Finds what is wrong or doubtful in a rule pack, beyond what stops it from loading."""

from collections.abc import Iterator

from ..filings.tables.column_map import ColumnMap
from ..filings.tables.vocabulary import Vocabulary, vocabulary_faults
from ..rulebook.build import build_pack
from ..rulebook.model import Edition, Notice, Pack, Version
from ..rulebook.pack_files import PackSource, is_yaml, split_layer
from ..rulebook.slips import silent_slips
from ..rulebook.uls_mapping import mapping_faults, unjoined_records
from ..values.dates import iso
from .lint_levels import ERROR, INFORMATION, WARNING, Lint, linted
from .lint_rules import rule_lints
from .lint_tables import table_lints

_STALE_AFTER_DAYS = 730


def _age_lints(pack: Pack, today: int) -> Iterator[Lint]:
    """One for each pack, at its oldest confirmation."""
    latest: list[tuple[str, Version | Edition]] = [(rule.id, rule.versions[-1]) for rule in pack.rules.values()]
    latest += [(table.id, table.editions[-1]) for table in pack.tables.values() if table.editions]
    stale: dict[int, list[tuple[int, str, str, int]]] = {}
    for name, each in latest:
        if each.confirmed_through is not None and today - each.confirmed_through > _STALE_AFTER_DAYS:
            stale.setdefault(split_layer(each.file)[0], []).append((each.confirmed_through, name, each.file, each.line))
    for found in stale.values():
        day, name, file, line = min(found)
        others = f", and {len(found) - 1} more are overdue too" if len(found) > 1 else ""
        remedy = "Compare it with the eCFR, as `cfrcheck rules outdated` does. Then move `confirmed_through` forward."
        yield linted(INFORMATION, "stale", f"`{name}` was last confirmed on {iso(day)}{others}", remedy, file, line)


def _noticed(notice: Notice, code: str, level: str = WARNING) -> Lint:
    level = INFORMATION if notice.deliberate else level
    return linted(level, code, notice.cause, notice.remedy, notice.file, notice.line)


def _pack_lints(pack: Pack, today: int) -> Iterator[Lint]:
    for rule in pack.rules.values():
        yield from rule_lints(pack, rule)
    for table in pack.tables.values():
        yield from table_lints(table)
    yield from _age_lints(pack, today)
    for notice in pack.notices:
        yield _noticed(notice, notice.code, ERROR if notice.code == "outcomes" else WARNING)
    yield from (_noticed(notice, "name", ERROR) for notice in vocabulary_faults(pack))
    for document in pack.column_maps:
        yield from (Lint(ERROR, fault) for fault in ColumnMap(document).faults(Vocabulary(pack)))
    if mapping := pack.uls_mapping:
        faults = (*mapping_faults(pack.catalog, mapping), *unjoined_records(mapping))
        yield from (_noticed(notice, "uls", ERROR) for notice in faults)


def lint(source: PackSource, today: int) -> list[Lint]:
    pack, faults = build_pack(source)
    found = [] if faults else list(_pack_lints(pack, today))
    found += [_noticed(notice, "file") for notice in source.unread]
    for name in filter(is_yaml, source.files):
        found += [_noticed(notice, code) for code, notice in silent_slips(name, source.files[name])]
    # Versions that inherit a step would each report it.
    unique = {(each.fault.file, each.fault.line, each.fault.cause): each for each in found}
    for each in unique.values():
        each.fault.file = source.shown(each.fault.file or "")
    return [*(Lint(ERROR, fault) for fault in faults), *unique.values()]
