"""What changed in meaning between two rule packs, or between two dates."""

from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, NamedTuple, TypeVar

from ..formula.equivalence import Prover
from ..formula.nodes import Formula
from ..formula.types import Node
from ..rulebook.model import Edition, Mark, Outcome, Pack, Row, Rule, Step, Table, Version
from ..rulebook.rows import as_written
from ..values.dates import iso

CHANGED, ADDED, REMOVED, REWRITTEN, REWORDED = "changed", "added", "removed", "rewritten", "reworded"
Item = TypeVar("Item")


class Side(NamedTuple):
    """A whole pack, or only what is in force in it on one day."""

    pack: Pack
    day: int | None


class Change(NamedTuple):
    owner: str
    part: str
    kind: str
    old: str = ""
    new: str = ""

    @property
    def alters_meaning(self) -> bool:
        return self.kind not in (REWRITTEN, REWORDED)


Found = Iterator[tuple[str, str, str, str]]  # a change without its owner


def _paired(old: Mapping[Any, Item], new: Mapping[Any, Item]) -> Iterator[tuple[Any, Item | None, Item | None]]:
    return ((name, old.get(name), new.get(name)) for name in {**old, **new})


def _plain(part: str, old: object, new: object, kind: str = CHANGED) -> Found:
    if old != new:
        before, after = ("" if each is None else str(each) for each in (old, new))
        yield (part, kind if kind != CHANGED or (before and after) else ADDED if after else REMOVED, before, after)


def _confirmation(old: Version | Edition, new: Version | Edition) -> Found:
    was, now = (each.confirmed_through and iso(each.confirmed_through) for each in (old, new))
    yield from _plain("confirmed through", was, now, REWORDED)


def _text(formula: Formula | None) -> str | None:
    return formula.text if formula else None


class _VersionDiff:
    def __init__(self, old: Version, new: Version) -> None:
        self.old, self.new = old, new
        self.prover = Prover()

    def meaning(self, formula: Formula, own: Version, other: Version) -> Any:
        def inlined(name: str) -> Node | None:
            """A step that only one side has is looked through, so that splitting a formula changes nothing."""
            step = own.steps[name] if name in own.steps and name not in other.steps else None
            return step.formula.node if step and not step.when else None

        return self.prover.expression(formula.node, inlined)

    def same(self, old: Formula, new: Formula) -> bool:
        return self.prover.same(self.meaning(old, self.old, self.new), self.meaning(new, self.new, self.old))

    def formula(self, part: str, old: Formula | None, new: Formula | None) -> Found:
        if old and new and old.text != new.text:
            yield part, REWRITTEN if self.same(old, new) else CHANGED, old.text, new.text
        else:
            yield from _plain(part, _text(old), _text(new))

    def step(self, name: str, old: Step | None, new: Step | None) -> Found:
        if not (old and new):
            yield from _plain(f"step {name}", old and old.formula.text, new and new.formula.text)
            return
        is_edited = old.formula.text != new.formula.text
        if is_edited and len(old.cases) == len(new.cases) > 0 and not self.same(old.formula, new.formula):
            for number, (was, now) in enumerate(zip(old.cases, new.cases, strict=True), 1):
                yield from self.formula(f"step {name}, case {number}, when", was.when, now.when)
                yield from self.formula(f"step {name}, case {number}", was.then, now.then)
        else:
            yield from self.formula(f"step {name}", old.formula, new.formula)
        for number, pair in enumerate(zip_longest(old.cases, new.cases), 1):
            part = f"step {name}, case {number}"
            cites = [each.cite or None if each else None for each in pair]
            reasons = [_text(each.because) if each else None for each in pair]
            yield from _plain(f"{part}, citation", cites[0], cites[1])
            yield from _plain(f"{part}, reason", reasons[0], reasons[1], REWORDED)
        yield from self.formula(f"step {name}, when", old.when, new.when)
        yield from _plain(f"step {name}, unit", old.unit, new.unit)
        yield from _plain(f"step {name}, citation", old.cite.text, new.cite.text)
        yield from _plain(f"step {name}, policy", old.policy, new.policy)
        yield from _plain(f"step {name}, label", old.label, new.label, REWORDED)

    def outcome(self, part: str, old: Outcome | None, new: Outcome | None) -> Found:
        if not (old and new):
            yield from _plain(part, old and _summary(old), new and _summary(new))
            return
        yield from self.formula(f"{part}, when", old.when, new.when)
        yield from _plain(f"{part}, verdict", old.verdict, new.verdict)
        yield from _plain(f"{part}, citation", old.cite.text, new.cite.text)
        yield from _plain(f"{part}, message", old.message.text, new.message.text, REWORDED)
        yield from _plain(f"{part}, remedy", old.remedy.text, new.remedy.text, REWORDED)
        yield from _plain(f"{part}, reason", _text(old.because), _text(new.because), REWORDED)

    def changes(self) -> Found:
        old, new = self.old, self.new
        yield from _plain("in force", "repealed" if old.repealed else "yes", "repealed" if new.repealed else "yes")
        yield from _plain("source", old.source, new.source, REWORDED)
        yield from _confirmation(old, new)
        yield from self.formula("applies", old.applies, new.applies)
        for name, before, after in _paired(old.steps, new.steps):
            yield from self.step(name, before, after)
        aligned = SequenceMatcher(None, [*map(_summary, old.outcomes)], [*map(_summary, new.outcomes)], autojunk=False)
        for _, start, end, new_start, new_end in aligned.get_opcodes():
            for at, pair in enumerate(zip_longest(old.outcomes[start:end], new.outcomes[new_start:new_end])):
                yield from self.outcome(f"outcome {(new_start if pair[1] else start) + at + 1}", *pair)
        for name, before_text, after_text in _paired(
            *({each.step: each.printed for each in side.errata} for side in (old, new))
        ):
            yield from _plain(f"misprint in {name}", before_text, after_text, REWORDED)
        notes = (
            {f"{_text(note.text) or note.rule} (when {_text(note.when) or 'always'})": True for note in side.notes}
            for side in (old, new)
        )
        for text, was, is_now in _paired(*notes):
            yield from _plain("note", was and text, is_now and text, REWORDED)
        yield from _plain("map", _drawn(old), _drawn(new), REWORDED)


def _drawn(version: Version) -> str:
    def said(mark: Mark) -> str:
        formulas = filter(None, (*mark.coordinates, mark.radius, mark.label))
        parts = ", ".join(filter(None, [".".join(mark.path), *(each.text for each in formulas)]))
        return f"{mark.kind} {parts}" + (f" when {mark.when.text}" if mark.when else "")

    return "; ".join(map(said, version.marks)) or "nothing"


def _summary(outcome: Outcome) -> str:
    return f"{outcome.verdict} when {outcome.when.text}" if outcome.when else f"otherwise {outcome.verdict}"


def _dated_pairs(old: dict[str, Item], new: dict[str, Item]) -> Iterator[tuple[str, Item | None, Item | None]]:
    """Versions or editions by name. When each side has just one that the other lacks, they are compared."""
    gone, come = [name for name in old if name not in new], [name for name in new if name not in old]
    if len(gone) == len(come) == 1:
        yield f"{gone[0]} → {come[0]}", old.pop(gone[0]), new.pop(come[0])
    yield from _paired(old, new)


def _versions(rule: Rule | None, day: int | None) -> dict[str, Version]:
    chosen = () if rule is None else rule.versions if day is None else filter(None, [rule.version_on(day)])
    return {version.name: version for version in chosen}


def _editions(table: Table | None, day: int | None) -> dict[str, Edition]:
    chosen = () if table is None else table.editions if day is None else filter(None, [table.edition_on(day)])
    return {"" if edition.start is None else iso(edition.start): edition for edition in chosen}


def _rows_by_key(table: Table, edition: Edition) -> dict[Any, tuple[str, Row]]:
    found: dict[Any, tuple[str, Row]] = {}
    for number, row in enumerate(edition.rows, 1):
        label = "; ".join(f"{key} {row.written[key]}" for key in (*table.keys, "or") if key in row.written)
        label = label or " ".join(filter(None, [row.cite, row.written.get("name")])) or f"number {number}"
        identity: Any = (
            frozenset(frozenset((key, frozenset(each[key])) for key in each) for each in row.matches)
            if table.keys
            else label
        )
        if row.rank and table.keys and identity in found:  # an amendment of just that row
            base = found[identity][1]
            cells = base.cells | {name: value for name, value in row.cells.items() if name in row.written}
            found[identity] = found[identity][0], base._replace(cells=cells, written=base.written | row.written)
            continue
        while identity in found:
            identity = (identity,)
        found[identity] = f"row {row.cite + ', ' if table.keys and row.cite else ''}{label}", row
    return found


def _row_changes(old_table: Table, old: Edition, new_table: Table, new: Edition) -> Found:
    def cell(table: Table, row: Row, name: str) -> str | None:
        return row.written.get(
            name, None if row.cells.get(name) is None else f"{table.columns[name].default} (the default)"
        )

    def whole(table: Table, entry: tuple[str, Row] | None) -> str | None:
        return entry and (
            ", ".join(f"{name} {text}" for name, text in entry[1].written.items() if name in table.columns) or "a row"
        )

    for _, before, after in _paired(_rows_by_key(old_table, old), _rows_by_key(new_table, new)):
        if not (before and after):
            yield from _plain((before or after or ("",))[0], whole(old_table, before), whole(new_table, after))
            continue
        for name, was, now in _paired(before[1].cells, after[1].cells):
            if was != now:
                shown = cell(old_table, before[1], name), cell(new_table, after[1], name)
                yield from _plain(f"{after[0]}: {name}", *(shown if shown[0] != shown[1] else (was, now)))
        yield from _plain(f"{after[0]}: citation", before[1].cite, after[1].cite)
        yield from _plain(f"{after[0]}: note", before[1].note, after[1].note, REWORDED)


def _named_like(version: Version | None, split: Version) -> Version | None:
    """What an amendment begins on a date is compared with whatever is in force on the other side then."""
    return version._replace(name=split.name) if version else None


def _continued(table: Table, split: Edition) -> Edition | None:
    edition = table.edition_on(split.start or 0)
    return edition._replace(start=split.start) if edition else None


def _rule_changes(
    name: str, old: Rule | None, new: Rule | None, days: tuple[int | None, int | None]
) -> Iterator[Change]:
    owner = f"rule {name} ({(new or old).citation})"  # type: ignore[union-attr]
    for attribute in ("citation", "entity", "check", "topic", "needs", "answers", "against") if old and new else ():
        yield from (
            Change(owner, *each) for each in _plain(attribute, getattr(old, attribute), getattr(new, attribute))
        )
    for cite, was, now in _paired(old.not_covered, new.not_covered) if old and new else ():
        yield from (Change(owner, *each) for each in _plain(f"not covered, {cite}", was, now, REWORDED))
    for label, before, after in _dated_pairs(_versions(old, days[0]), _versions(new, days[1])):
        if old and new and (split := before or after) and split.is_split_off and not (before and after):
            before, after = (_named_like(rule.version_on(split.date), split) for rule in (old, new))
        found = _plain("the whole version", before and before.source, after and after.source)
        if before and after:
            moved = _plain("first day", before.name, after.name) if days == (None, None) else iter(())
            found = iter([*moved, *_VersionDiff(before, after).changes()])
        yield from (Change(f"{owner}, version {label}", *each) for each in found)


def _place(table: Table) -> str | None:
    return table.places and table.places.declared


def _table_changes(
    name: str, old: Table | None, new: Table | None, days: tuple[int | None, int | None]
) -> Iterator[Change]:
    owner = f"table {name} ({(new or old).citation})"  # type: ignore[union-attr]
    if old and new:
        units = ({name: column.unit for name, column in (table.keys | table.columns).items()} for table in (old, new))
        found = [each for column, was, now in _paired(*units) for each in _plain(f"unit of {column}", was, now)]
        found += [
            *_plain("citation", old.citation, new.citation),
            *_plain("place", _place(old), _place(new)),
            *_plain("carried across gaps", old.carries, new.carries),
        ]
        yield from (Change(owner, *each) for each in found)
    for label, before, after in _dated_pairs(_editions(old, days[0]), _editions(new, days[1])):
        if old and new and (split := before or after) and split.continues and not (before and after):
            before, after = (_continued(table, split) for table in (old, new))
        was_held, is_held = (each and f"{len(each.rows)} rows {each.source}".strip() for each in (before, after))
        found = list(_plain("the whole edition", was_held, is_held))
        if old and new and before and after:
            found = [*_row_changes(old, before, new, after), *_plain("note", before.note, after.note, REWORDED)]
            found += _confirmation(before, after)
            for part, was_on, now_on in (
                ("first day", before.start, after.start),
                ("last day", before.until, after.until),
            ):
                found += _plain(part, was_on and iso(was_on), now_on and iso(now_on)) if days == (None, None) else ()
        yield from (Change(owner + f", edition {label}" * bool(label), *each) for each in found)


def _fields(pack: Pack) -> dict[str, str]:
    described = {}
    for entity in pack.catalog.values():
        if entity.owner:
            parted = f", parted by {entity.separators!r}" if entity.separators else ""
            described[f"list {entity.list_name}"] = f"each a {entity.name}, in a {entity.owner}{parted}"
        for field in entity.fields.values():
            facts = {"default": field.default, "minimum": field.minimum, "maximum": field.maximum}
            stated = (f"{name} {value}" for name, value in facts.items() if value is not None)
            described[f"{entity.name}.{field.name}"] = ", ".join(
                [field.unit, *stated, *field.choices, *["in capitals"] * field.upper]
            )
    return described


def _uls_mapping(pack: Pack) -> dict[str, str]:
    mapping = pack.uls_mapping
    if not mapping:
        return {}
    sections = mapping["records"] | {name: mapping.get(name, {}) for name in ("active", "copies", "other_files")}
    return {
        f"{kind} {part} {name}".strip(): as_written(value)
        for kind, parts in sections.items()
        for part, entries in parts.items()
        for name, value in (entries.items() if isinstance(entries, dict) else [("", entries)])
    }


def _table_reading(pack: Pack) -> dict[str, str]:
    return {
        f"{part} {name}".strip(): as_written(value)
        for document in (*pack.headers, *pack.column_maps)
        for part, entries in document.items()
        for name, value in (entries.items() if isinstance(entries, dict) else [("", entries)])
    }


def differences(old: Side, new: Side) -> list[Change]:
    """A folder that is compared with a date is taken on that date too."""
    days = (new.day if old.day is None else old.day), (old.day if new.day is None else new.day)
    changes: list[Change] = []
    for name, old_rule, new_rule in _paired(old.pack.rules, new.pack.rules):
        changes += _rule_changes(name, old_rule, new_rule, days)
    for name, old_table, new_table in _paired(old.pack.tables, new.pack.tables):
        changes += _table_changes(name, old_table, new_table, days)
    for owner, describe in (("input fields", _fields), ("ULS mapping", _uls_mapping), ("headers", _table_reading)):
        pairs = _paired(describe(old.pack), describe(new.pack))
        changes += (Change(owner, *each) for name, was, now in pairs for each in _plain(name, was, now))
    return changes
