"""Fills a list of each filing with its neighbors in other records, as a rule's `against` describes."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import PurePath
from typing import NamedTuple

import numpy as np

from ..evaluation.frame import Context, Frame
from ..evaluation.interpreter import step_value
from ..evaluation.verdicts import CHUNK_ROWS
from ..filings.batch import NO_LINK, Batch, Rows, joined_rows
from ..filings.cells import as_list, pick
from ..formula.decimals import compare
from ..geography.geodesics import geodesic
from ..rulebook.fields import FILING, PROBLEM
from ..rulebook.model import Pack, Rule
from ..rulebook.searches import SEARCH_STEPS, SEARCHED_FIELD
from ..support.errors import CfrcheckError
from ..values.columns import BLANK, Array, Column, column, distinct_rows, take

_LEAST_KM_PER_DEGREE = 110.0  # of latitude
_PLACING = ("low", "high", "lat", "lon")


class _Taken(NamedTuple):
    """The rows that a rule applies to. For each step, `values` has text as strings and `known` is a mask."""

    rows: Array
    ids: Array
    subjects: Array
    values: dict[str, Array]
    known: dict[str, Array]

    def only(self, index: Array) -> "_Taken":
        values, known = ({name: each[index] for name, each in arrays.items()} for arrays in (self.values, self.known))
        return _Taken(self.rows[index], self.ids[index], self.subjects[index], values, known)

    @property
    def is_placed(self) -> Array:
        return np.asarray(np.logical_and.reduce([self.known[name] for name in _PLACING]))


def _taken(context: Context, rule: Rule) -> Iterator[_Taken]:
    """Rows where it is not known whether the rule applies are taken too, so that none is lost."""
    assert rule.against
    table, version = context.batch.rows.get(rule.entity), rule.versions[-1]
    for start in range(0, table.count if table else 0, CHUNK_ROWS):
        assert table
        chunk = Frame(context, rule.entity, slice(start, min(start + CHUNK_ROWS, table.count)), rule, version)
        applies = chunk.column(version.applies.node) if version.applies else Column(np.asarray(True))
        index = np.flatnonzero(np.broadcast_to(~applies.is_false, chunk.count))
        if not index.size:
            continue
        frame, rows = chunk.part(index), chunk.row_numbers(index)
        steps = {name: step_value(frame, name).spread(frame.count) for name in (*SEARCH_STEPS, *rule.against.steps)}
        words = np.array(context.glossary.words, object)
        known = {name: np.broadcast_to(each.known, frame.count) for name, each in steps.items()}
        values = {
            name: words[np.where(known[name], each.data, 0)] if version.steps[name].type.kind == "text" else each.data
            for name, each in steps.items()
        }
        ids = np.array(as_list(pick(context.batch.ids, table.filings(rows))), object)
        yield _Taken(rows, ids, words[np.broadcast_to(take(table.subjects, rows), rows.shape)], values, known)


def _together(parts: list[_Taken]) -> _Taken:
    rows, ids, subjects, values, known = zip(*parts, strict=True)
    merged = ({name: np.concatenate([each[name] for each in maps]) for name in maps[0]} for maps in (values, known))
    return _Taken(np.concatenate(rows), np.concatenate(ids), np.concatenate(subjects), *merged)


def _each_once(others: _Taken) -> _Taken:
    """A record may repeat a station for each of its antennas or emissions."""
    keys = zip(others.ids.tolist(), *(others.values[name].tolist() for name in _PLACING), strict=True)
    first: dict[tuple[object, ...], int] = {}
    for at, key in enumerate(keys):
        first.setdefault(key, at)
    return others.only(np.fromiter(first.values(), np.intp))


def _neighbors(ours: _Taken, others: _Taken) -> Iterator[tuple[int, Array]]:
    """Each of our rows, with the others that are its neighbors."""
    spans, span_of = distinct_rows([ours.values["low"], ours.values["high"]])
    for number, (low, high) in enumerate(spans):
        meeting = np.flatnonzero(compare("<=", others.values["low"], high) & compare(">=", others.values["high"], low))
        for at in np.flatnonzero(span_of == number).tolist() if meeting.size else ():
            lat, lon, reach, holder = (ours.values[name][at] for name in ("lat", "lon", "reach", "holder"))
            near = meeting[np.abs(others.values["lat"][meeting] - lat) <= reach / _LEAST_KM_PER_DEGREE]
            is_own = (others.ids[near] == ours.ids[at]) | (bool(holder) & (others.values["holder"][near] == holder))
            if (near := near[~is_own]).size:
                there = others.values["lat"][near], others.values["lon"][near]
                yield at, near[geodesic(np.full(near.size, lat), np.full(near.size, lon), *there)["length"] <= reach]


class Neighborhood:
    """The rows of the other records, read once for a run."""

    def __init__(self, pack: Pack, names: list[str], contexts: Iterable[Context], warn: Callable[[str], None]) -> None:
        rules = [rule for rule in pack.rules.values() if rule.against]
        if not rules or SEARCHED_FIELD not in pack.catalog[FILING].fields:
            raise CfrcheckError("the rule pack has no rule that uses --against", "Leave it out, or use a newer pack.")
        self.names = " and ".join(PurePath(name).name for name in names)
        parts: dict[str, list[_Taken]] = {rule.id: [] for rule in rules}
        faults = 0
        for context in contexts:
            if problems := context.batch.rows.get(PROBLEM):
                faults += int(np.count_nonzero(problems.columns["data_lost"].data))
            for rule in rules:
                parts[rule.id] += _taken(context, rule)
        if faults:
            warn(f"{self.names}: {faults:,} records or values could not be read. `cfrcheck check` on it lists them")
        self.others: dict[str, _Taken] = {}
        for rule in rules:
            found = _together(parts[rule.id]) if parts[rule.id] else None
            if found is None or not found.is_placed.any():
                cause = f"{self.names} holds nothing that “{rule.title}” can compare"
                raise CfrcheckError(cause, f"Name other records. `cfrcheck rules show {rule.id}` says which are used.")
            if unplaced := np.count_nonzero(~found.is_placed):
                warn(f"{self.names}: {unplaced:,} rows lack coordinates or a frequency, and were not compared")
            self.others[rule.id] = _each_once(found.only(np.flatnonzero(found.is_placed)))

    def fill(self, context: Context) -> None:
        batch = context.batch
        for name, others in self.others.items():
            rule = context.pack.rules[name]
            if parts := list(_taken(context, rule)):
                ours = _together(parts)
                ours = ours.only(np.flatnonzero(ours.is_placed & ours.known["reach"]))
                if pairs := [
                    (np.full(near.size, ours.rows[at]), near) for at, near in _neighbors(ours, others) if near.size
                ]:
                    rows, chosen = map(np.concatenate, zip(*pairs, strict=True))
                    _add_entries(context.pack, batch, rule, rows, others, chosen)
        batch.rows[FILING].columns[SEARCHED_FIELD] = Column(np.asarray(batch.glossary.word(self.names), np.int32))


def _add_entries(pack: Pack, batch: Batch, rule: Rule, rows: Array, others: _Taken, chosen: Array) -> None:
    """An entry has the links that it shares with the row it was found for. Rows with the same links share entries."""
    assert rule.against
    table, entity = batch.rows[rule.entity], pack.catalog[rule.against.entity]
    links = {name: table.links.get(name, NO_LINK).take(rows).spread(len(rows)) for name in entity.links}
    keys = np.stack([*(link.data for link in links.values()), chosen], axis=1)
    kept = np.unique(keys, axis=0, return_index=True)[1]
    found = others.only(chosen[kept])

    def as_words(texts: Iterable[str]) -> Array:
        return np.fromiter(map(batch.glossary.word, texts), np.int32)

    def stored(field: str, step: str) -> Column:
        data = as_words(found.values[step]) if entity.fields[field].kind == "text" else found.values[step]
        return column(data, np.where(found.known[step], 0, BLANK))

    subjects = as_words(f"{name} {subject}" for name, subject in zip(found.ids, found.subjects, strict=True))
    columns = {field: stored(field, step) for field, step in rule.against.fields.items()}
    links = {name: link.take(kept) for name, link in links.items()}
    entries = Rows(kept.size, table.file, table.lines[rows[kept]], subjects, columns, links)
    listed = batch.rows.get(entity.name)
    batch.rows[entity.name] = joined_rows(listed, entries, entity) if listed else entries
