"""Points each finding of the form's filing at the controls that it is about."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from ...findings.fields_read import AT_HAND, FieldRead, fields_read
from ...findings.finding import Finding
from ...findings.results import BatchResult
from ...findings.wording import groups
from ...findings.workings import DECIDING
from ...reports.text_layout import is_problem
from ...rulebook.fields import FILING, PROBLEM
from ...support.yaml_json import Mapping
from .form_model import Control, Form, Place, Rows

_NAMED = re.compile(r"`([\w.]+)`")
_MOST_UNNAMED = 3


class Target(NamedTuple):
    place: Place
    label: str


class Pointer:
    """A row is found by its line in the YAML that was checked."""

    def __init__(self, form: Form, document: Mapping, result: BatchResult) -> None:
        self.result = result
        self.rows_by_line: dict[int, Place] = {}
        self.keys_by_line: dict[int, Place] = {}
        self.labels: dict[Place, str] = {}
        self.filled: set[Place] = set()
        self._index(document, ())
        self._list(form.parts, "")

    def _index(self, value: Any, place: Place) -> None:
        if isinstance(value, Mapping):
            for key, item in value.items():
                self.keys_by_line[value.line_of(key)] = (*place, key)
                self._index(item, (*place, key))
        for at, item in enumerate(value) if isinstance(value, list) else ():
            self.rows_by_line[getattr(item, "line", 0)] = (*place, at)
            self._index(item, (*place, at))

    def _list(self, parts: list[Control | Rows], where: str) -> None:
        for part in parts:
            self.labels[part.place] = part.label + where
            if isinstance(part, Rows):
                for at, row in enumerate(part.rows, 1):
                    self._list(row, where or f", {part.noun.lower()} {at}")
            elif part.value:
                self.filled.add(part.place)

    def _row(self, entity: str, row: int) -> Place:
        rows = self.result.batch.rows.get(entity)
        return self.rows_by_line.get(int(rows.lines[row]), ()) if rows and entity != FILING else ()

    def _place(self, read: FieldRead) -> Place:
        return *self._row(read.entity, read.row), *read.name.split(".")

    def _named(self, text: str, row: Place, reads: list[FieldRead]) -> Iterator[Place]:
        """A name means the field that was read, or else the nearest control that has it. A group means its first."""
        for name in _NAMED.findall(text):
            read = sorted((self._place(each) for each in reads if each.name == name), key=self.filled.__contains__)
            starts = (*read, *((*row[:depth], *name.split(".")) for depth in range(len(row), -1, -1)))
            places = (place for start in starts for place in self.labels if place[: len(start)] == start)
            yield from [found] if (found := next(places, None)) else ()

    def _targets(self, finding: Finding, row: Place, reads: dict[FieldRead, int]) -> list[Place]:
        if named := [*self._named(finding.message, row, [*reads])]:
            return named
        distances = {self._place(read): distance for read, distance in reversed(reads.items())}
        shown = [place for place in map(self._place, reads) if place in self.labels]
        # What the finding's own row states comes before what the rest of the filing does.
        stated = [place for place in shown if place in self.filled]
        chosen = [place for place in stated if place[: len(row)] == row] or stated or shown
        # Unless the message leads with a field's own figure, any that is at hand may be the wrong one.
        least = distances[chosen[0]] if chosen else 0
        nearest = [place for place in chosen if distances[place] <= (least and least + AT_HAND)][:_MOST_UNNAMED]
        asked_for = [*self._named(finding.remedy, row, [*reads])] if finding.verdict == "undetermined" else []
        return asked_for or nearest or [place for place in self.labels if row and place[: len(row)] == row][:1]

    def _input_targets(self, finding: Finding) -> list[Place]:
        key, row = self.keys_by_line.get(finding.line, ()), self.rows_by_line.get(finding.line)
        named = [*self._named(finding.message, row or key[:-1], [])][:1]
        return named or [key] * (key in self.labels)

    def findings(self) -> Iterator[tuple[Finding, list[Target]]]:
        """Only a problem has targets."""
        for judged in self.result.judged:
            findings, entity = self.result.findings(judged, workings=DECIDING), judged.rule.entity
            for group in groups(self.result.context, judged):
                for at, position in enumerate(group.positions.tolist()):
                    finding, places = findings[position], []
                    if entity == PROBLEM:
                        finding.message = re.sub(r"^[^,]*, line \d+: ", "", finding.message)
                        places = self._input_targets(finding)
                    elif is_problem(finding):
                        with np.errstate(all="ignore"):
                            reads = fields_read(group, at)
                        places = self._targets(finding, self._row(entity, int(judged.rows[position])), reads)
                    yield finding, [Target(place, self.labels[place]) for place in dict.fromkeys(places)]
