"""Fills a list of each filing with its neighbors in other records, as a rule's `against` describes."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import PurePath
from typing import NamedTuple

import numpy as np
import polars as pl

from ..evaluation.frame import Context, Frame
from ..evaluation.interpreter import step_value
from ..evaluation.verdicts import chunks_of
from ..filings.batch import NO_LINK, Rows, joined_rows
from ..filings.cells import as_list, pick
from ..formula.decimals import compare
from ..geography.geodesics import geodesic
from ..rulebook.fields import FILING, PROBLEM
from ..rulebook.model import Pack, Rule
from ..rulebook.searches import SEARCH_STEPS, SEARCHED_FIELD
from ..support.errors import CfrcheckError
from ..values.columns import BLANK, Array, Column, Glossary, column, distinct, distinct_rows, take

_LEAST_KM_PER_DEGREE = 110.0  # of latitude
_PLACING = ("low", "high", "lat", "lon")


class _Taken(NamedTuple):
    """The rows that a rule applies to. For each step, `values` has text as strings and `known` is a mask."""

    rows: Array
    ids: Array  # of their filings, as words of the neighborhood's own glossary
    subjects: Array
    values: dict[str, Array]
    known: dict[str, Array]

    def only(self, index: Array) -> "_Taken":
        values = {name: each[index] for name, each in self.values.items()}
        known = {name: each[index] for name, each in self.known.items()}
        return _Taken(self.rows[index], self.ids[index], self.subjects[index], values, known)

    @property
    def is_placed(self) -> Array:
        return np.asarray(np.logical_and.reduce([self.known[name] for name in _PLACING]))


def _together(parts: list[_Taken]) -> _Taken:
    rows, ids, subjects, values, known = zip(*parts, strict=True)

    def by_step(maps: tuple[dict[str, Array], ...]) -> dict[str, Array]:
        return {name: np.concatenate([each[name] for each in maps]) for name in maps[0]}

    return _Taken(np.concatenate(rows), np.concatenate(ids), np.concatenate(subjects), by_step(values), by_step(known))


def _taken_from(frame: Frame, names: Glossary) -> _Taken:
    assert frame.rule.against and frame.version
    batch, rows = frame.context.batch, frame.row_numbers()
    table = batch.rows[frame.entity]
    steps = {name: step_value(frame, name).spread(frame.count) for name in (*SEARCH_STEPS, *frame.rule.against.steps)}
    words = np.array(batch.glossary.words, object)
    known = {name: np.broadcast_to(each.known, frame.count) for name, each in steps.items()}
    values = {
        name: words[np.where(known[name], each.data, 0)] if frame.version.steps[name].type.kind == "text" else each.data
        for name, each in steps.items()
    }
    filings, position = distinct(table.filings(rows))
    ids = _as_words(names, as_list(pick(batch.ids, filings)))[position]
    return _Taken(rows, ids, words[np.broadcast_to(take(table.subjects, rows), rows.shape)], values, known)


def _taken(context: Context, rule: Rule, names: Glossary) -> _Taken | None:
    """Rows where it is not known whether the rule applies are taken too, so that none is lost.

    They come in the order of their filings, which is the same wherever batches end.
    """
    if not (table := context.batch.rows.get(rule.entity)):
        return None
    version, parts = rule.versions[-1], []
    for span in chunks_of(table.count):
        chunk = Frame(context, rule.entity, span, rule, version)
        index = np.flatnonzero(np.broadcast_to(~chunk.holds(version.applies).is_false, chunk.count))
        if index.size:
            parts.append(_taken_from(chunk.part(index), names))
    if not parts:
        return None
    taken = _together(parts)
    return taken.only(np.argsort(table.filings(taken.rows), kind="stable"))


def _as_words(glossary: Glossary, texts: Iterable[str]) -> Array:
    return np.fromiter(map(glossary.word, texts), np.int32)


def _each_placed_once(others: _Taken) -> _Taken:
    """A record may repeat a station for each of its antennas or emissions."""
    placed = np.flatnonzero(others.is_placed)
    keys = pl.DataFrame({"id": others.ids[placed]} | {name: others.values[name][placed] for name in _PLACING})
    is_first = keys.select(pl.struct(pl.all()).is_first_distinct()).to_series().to_numpy()
    return others.only(placed[is_first])


def _neighbors(ours: _Taken, others: _Taken) -> Iterator[tuple[int, Array]]:
    """Each of our rows, with the others that are its neighbors."""
    spans, span_of = distinct_rows([ours.values["low"], ours.values["high"]])
    for number, (low, high) in enumerate(spans):
        meeting = np.flatnonzero(compare("<=", others.values["low"], high) & compare(">=", others.values["high"], low))
        for at in np.flatnonzero(span_of == number).tolist() if meeting.size else ():
            lat, lon, reach, holder = (ours.values[name][at] for name in ("lat", "lon", "reach", "holder"))
            near = meeting[np.abs(others.values["lat"][meeting] - lat) <= reach / _LEAST_KM_PER_DEGREE]
            is_own = others.ids[near] == ours.ids[at]
            if holder:
                is_own |= others.values["holder"][near] == holder
            near = near[~is_own]
            if near.size:
                there = others.values["lat"][near], others.values["lon"][near]
                distances = geodesic(np.full(near.size, lat), np.full(near.size, lon), *there)["length"]
                yield at, near[distances <= reach]


class Neighborhood:
    """The rows of the other records, read once for a run."""

    def __init__(self, pack: Pack, names: list[str], contexts: Iterable[Context], warn: Callable[[str], None]) -> None:
        rules = [rule for rule in pack.rules.values() if rule.against]
        if not rules or SEARCHED_FIELD not in pack.catalog[FILING].fields:
            raise CfrcheckError("the rule pack has no rule that uses --against", "Leave it out, or use a newer pack.")
        self.names = " and ".join(PurePath(name).name for name in names)
        self._ids = Glossary()
        parts: dict[str, list[_Taken]] = {rule.id: [] for rule in rules}
        faults = 0
        for context in contexts:
            if problems := context.batch.rows.get(PROBLEM):
                faults += int(np.count_nonzero(problems.columns["data_lost"].data))
            for rule in rules:
                if taken := _taken(context, rule, self._ids):
                    parts[rule.id].append(taken)
        if faults:
            warn(f"{self.names}: {faults:,} records or values could not be read. `cfrcheck check` on it lists them")
        self.others: dict[str, _Taken] = {}
        for rule in rules:
            found = _together(parts.pop(rule.id)) if parts[rule.id] else None
            if found is None or not found.is_placed.any():
                cause = f"{self.names} holds nothing that “{rule.title}” can compare"
                raise CfrcheckError(cause, f"Name other records. `cfrcheck rules show {rule.id}` says which are used.")
            if unplaced := np.count_nonzero(~found.is_placed):
                warn(f"{self.names}: {unplaced:,} rows lack coordinates or a frequency, and were not compared")
            self.others[rule.id] = _each_placed_once(found)

    def fill(self, context: Context) -> None:
        batch = context.batch
        for name, others in self.others.items():
            rule = context.pack.rules[name]
            if not (ours := _taken(context, rule, self._ids)):
                continue
            ours = ours.only(np.flatnonzero(ours.is_placed & ours.known["reach"]))
            pairs = [(np.full(near.size, ours.rows[at]), near) for at, near in _neighbors(ours, others) if near.size]
            if pairs:
                rows, chosen = map(np.concatenate, zip(*pairs, strict=True))
                self._add_entries(context, rule, rows, chosen)
        batch.rows[FILING].columns[SEARCHED_FIELD] = Column(np.asarray(batch.glossary.word(self.names), np.int32))

    def _add_entries(self, context: Context, rule: Rule, rows: Array, chosen: Array) -> None:
        """An entry has the links that it shares with the row it was found for. Rows with the same ones share it."""
        assert rule.against
        batch, entity = context.batch, context.pack.catalog[rule.against.entity]
        table = batch.rows[rule.entity]
        links = {name: table.links.get(name, NO_LINK).take(rows).spread(len(rows)) for name in entity.links}
        keys = np.stack([*(link.data for link in links.values()), chosen], axis=1)
        _, kept = np.unique(keys, axis=0, return_index=True)
        found = self.others[rule.id].only(chosen[kept])

        def stored(field: str, step: str) -> Column:
            is_text = entity.fields[field].kind == "text"
            data = _as_words(batch.glossary, found.values[step]) if is_text else found.values[step]
            return column(data, np.where(found.known[step], 0, BLANK))

        names = (f"{self._ids.words[code]} {subject}" for code, subject in zip(found.ids, found.subjects, strict=True))
        subjects = _as_words(batch.glossary, names)
        columns = {field: stored(field, step) for field, step in rule.against.fields.items()}
        links = {name: link.take(kept) for name, link in links.items()}
        entries = Rows(kept.size, table.file, table.lines[rows[kept]], subjects, columns, links)
        listed = batch.rows.get(entity.name)
        batch.rows[entity.name] = joined_rows(listed, entries, entity) if listed else entries
