"""Table lookups. With a key missing or given as a span, every row it might pick is tried: they answer if they agree."""

from typing import Any, NamedTuple

import numpy as np

from ..formula.nodes import SPAN
from ..formula.types import Node
from ..rulebook.model import Edition, Table, full_citation
from ..rulebook.row_index import slots, slots_between
from ..values.columns import ABSENT, DTYPES, UNDEFINED, Column, column, distinct_rows, from_distinct, one_if_alike
from ..values.dates import iso
from .frame import Frame, merged_reasons
from .row_finder import NO_ROW, Found, RowFinder, periods_of

CELL_READS = ("cell", "lowest", "highest")  # the nodes that read a column from a lookup
AMENDED_BY = "amended by"  # read like a column, for marking values
_MISSING = -1
_MOST_PARAGRAPHS_CITED = 3
_BY_HAND = "Check it against the rule by hand."


class Answer(NamedTuple):
    """A value, or a reason, or the missing keys to blame."""

    value: Any = 0
    why: int = 0
    blamed: frozenset[str] = frozenset()


def _described(key: str, value: Any, is_number: bool) -> str:
    name = key.replace("_", " ")
    if isinstance(value, bool):
        return f"{name}: {'yes' if value else 'no'}"
    return f"this {name}" if is_number else f"the {name} {value}"


def _dates_held(table: Table) -> str:
    spans: list[tuple[int, int | None]] = []
    is_open = False  # the last span has no end, so the next edition continues it
    for edition in table.editions:
        start = spans.pop()[0] if is_open else edition.start or 0
        end = None if table.carries else edition.until
        spans.append((start, end))
        is_open = end is None
    return ", ".join(f"{iso(start)} onward" if end is None else f"{iso(start)} to {iso(end)}" for start, end in spans)


class Lookup:
    """The rows that each filing row picks. Work is done once for each distinct set of keys."""

    def __init__(self, frame: Frame, node: Node) -> None:
        self.glossary = frame.context.glossary
        self.sources = frame.context.pack.sources
        self.table = table = frame.context.pack.tables[node.value]
        self.keys: dict[str, Column] = {}
        self.dates = frame.as_of() if table.dated else Column(np.zeros(()))
        codes = [periods_of(table, self.dates.data)]
        for name, argument in zip(table.keys, node.args, strict=True):
            self.keys[name] = key = self._coded(frame, name, argument)
            codes.append(key.data if key.why is None else np.where(key.known, key.data, _MISSING))
        self.combinations, self.position = distinct_rows(codes)
        self._memo = frame.context.memo
        if ("lookup", table.id) not in self._memo:
            self._memo["lookup", table.id] = RowFinder(table)
        self.finder: RowFinder = self._memo["lookup", table.id]
        found = self.finder.found
        for combination in self.combinations:
            if combination not in found:
                period, *key_codes = combination
                keys = {name: self._key_value(name, code) for name, code in zip(table.keys, key_codes, strict=True)}
                found[combination] = self.finder.find(period, keys)
        self.found = [found[combination] for combination in self.combinations]

    def _slot_count(self, name: str) -> int:
        return 2 * len(self.table.edges[name]) + 1

    def _coded(self, frame: Frame, name: str, argument: Node) -> Column:
        """A key's values as integers. A span's holds both its first slot and how many more it has."""
        if argument.op == SPAN:
            low, high = map(frame.column, argument.args)
            first, last = slots_between(self.table.edges[name], low.data, high.data)
            code = np.asarray(first + (last - first) * self._slot_count(name))
            return Column(code, self.glossary.merge([low.why, high.why]))
        values, edges = frame.column(argument), self.table.edges.get(name)
        return Column(values.data.astype(np.intp) if edges is None else slots(edges, values.data), values.why)

    def _key_value(self, name: str, code: int) -> Any:
        if code == _MISSING:
            return None
        if name in self.table.edges:
            more, first = divmod(code, self._slot_count(name))
            return range(first, first + more + 1) if more else first
        return self.glossary.words[code] if self.table.keys[name].type.kind == "text" else bool(code)

    def _fact(self, found: Found, edition: Edition, name: str) -> Any:
        rows = found.cases.every_row()
        amended_by = " and ".join(dict.fromkeys(row.amended_by for row in rows if row.amended_by))
        if name == "citation":
            first, *others = dict.fromkeys(row.cite for row in rows if row.cite or not row.rank) or [""]
            cited = full_citation(self.table.citation, first, self.sources)
            cited = " or ".join([cited, *others]) if len(others) < _MOST_PARAGRAPHS_CITED else self.table.citation
            return f"{cited}, as amended by {amended_by}" if amended_by else cited
        if name == "note":
            shared = {row.note for row in rows if row.note or not row.rank}
            return " ".join(filter(None, [edition.note, shared.pop() if len(shared) == 1 else "", found.note]))
        return {
            AMENDED_BY: amended_by,
            "carried": found.carried,
            "source": edition.source,
            "edition": iso(edition.named_for or 0) if self.table.dated else "",
        }[name]

    def _no_answer(self, found: Found, answers: frozenset[Any], name: str) -> int:
        table = self.table
        title = f"the table “{table.title}” ({table.citation})"
        if found.edition is None:
            remedy = f"The editions held cover {_dates_held(table) or 'no dates'}. Add one to a rule pack."
            return self.glossary.reason(UNDEFINED, f"no edition of {title} is held for this date", remedy)
        if answers == {None}:
            return self.glossary.reason(ABSENT, f"{title} leaves its `{name}` column blank for this case", _BY_HAND)
        if found.spans and len(answers) > 1:
            span = f"this range of {' and '.join(sorted(found.spans)).replace('_', ' ')}"
            gap = "has no row for part of" if NO_ROW in answers else f"gives more than one `{name}` across"
            return self.glossary.reason(UNDEFINED, f"{title} {gap} {span}", "Give each band of the range by itself.")
        if NO_ROW not in answers:
            return self.glossary.reason(UNDEFINED, f"rows of {title} that fit this case differ on `{name}`", _BY_HAND)
        # The keys to blame are those without which some row would fit.
        blamed = [
            _described(key, value, key in table.edges)
            for key, value in found.keys.items()
            if value is not None and self.finder.index(found.edition).fitting(found.keys | {key: None}).any()
        ]
        return self.glossary.reason(
            UNDEFINED, f"{title} has no row for {' with '.join(blamed) or 'this case'}", _BY_HAND
        )

    def _neighbor(self, found: Found, edition: Edition, key: str, side: str) -> Answer:
        if found.keys[key] is None:
            return Answer(blamed=frozenset({key}))
        value = self.finder.index(edition).neighbor(key, side, found.keys)
        if value is None:
            cause = f"the table “{self.table.title}” lists no {key.replace('_', ' ')} {side} this one"
            return Answer(why=self.glossary.reason(ABSENT, cause, _BY_HAND))
        return Answer(value)

    def _answer(self, found: Found, node: Node) -> Answer:
        name = node.value
        if found.edition is None:
            return Answer(why=self._no_answer(found, frozenset(), name))
        if name in found.edition.every_row:
            return Answer(found.edition.every_row[name])
        if meaning := self.finder.neighbors.get(name):
            return self._neighbor(found, found.edition, *meaning)
        if name != "found" and name not in self.table.columns:
            return Answer(self._fact(found, found.edition, name))
        answers, keys = found.cases.answers(name)
        spans = found.spans
        keys -= spans
        if spans and not keys and node.op != "cell":
            answers = answers - {None, NO_ROW} or answers
        usable = not answers & {None, NO_ROW}
        if name == "found" and not keys:
            return Answer(usable)
        if usable and (len(answers) == 1 or node.op != "cell"):
            return Answer(max(answers) if node.op == "highest" else min(answers))
        return Answer(blamed=keys) if keys else Answer(why=self._no_answer(found, answers, name))

    def _answers(self, node: Node) -> list[Answer]:
        """One for each distinct set of keys, with text as words. Other chunks of the batch will ask the same."""
        known: dict[tuple[int, ...], Answer] = self._memo.setdefault(
            ("answers", self.table.id, node.op, node.value), {}
        )
        for combination, found in zip(self.combinations, self.found, strict=True):
            if combination not in known:
                value, why, blamed = self._answer(found, node)
                known[combination] = Answer(self.glossary.word(value) if isinstance(value, str) else value, why, blamed)
        return list(map(known.__getitem__, self.combinations))

    def read(self, node: Node) -> Column:
        data, reasons, blamed = zip(*self._answers(node), strict=True)
        if len(data) == 1 and not (reasons[0] or blamed[0]) and self.dates.why is None:
            return Column(np.asarray(data[0], DTYPES[node.type.kind]))
        results = list(zip(data, reasons, strict=True))
        values = from_distinct(node.type.kind, results, one_if_alike(results, self.position))
        whys, any_blamed = [values.why], frozenset[str]().union(*blamed)
        for name in (name for name in self.keys if name in any_blamed):
            is_blamed = np.array([name in keys for keys in blamed]).take(self.position)
            whys.append(np.where(is_blamed, self.keys[name].reasons, 0))
        why = merged_reasons(self.glossary, whys)
        return column(values.data, why if self.dates.why is None else np.where(self.dates.known, why, self.dates.why))
