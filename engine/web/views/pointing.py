"""Points each finding of the form's filing at the controls that it is about."""

import re
from collections.abc import Iterator
from itertools import islice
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
from .form_model import Control, Form, Place, Rows, every_list

_NAMED = re.compile(r"`([\w.]+)`")
_SUGGESTED = re.compile(r"(?<=Did you mean )`(\w+)`")
_MOST_UNNAMED = 3


class Target(NamedTuple):
    place: Place
    label: str


def _keys(place: Place) -> list[str]:
    return [step for step in place if isinstance(step, str)]


class Pointer:
    """A row is found by its line in the YAML that was checked."""

    def __init__(self, form: Form, document: Mapping, result: BatchResult) -> None:
        self.result = result
        self.rows_by_line: dict[int, Place] = {}
        self.keys_by_line: dict[int, Place] = {}
        self.labels: dict[Place, str] = {}
        self.filled: set[Place] = set()
        self.whole_rows: dict[Place, Target] = {}
        # For each list, the row of the form that each entry of the YAML came from.
        self.origins = {rows.place: [at for at, _ in rows.entries()] for rows in every_list(form.parts)}
        self._index_lines(document, ())
        self._index_controls(form.parts, "")

    def _index_lines(self, value: Any, place: Place) -> None:
        if isinstance(value, Mapping):
            for key, item in value.items():
                self.keys_by_line[value.line_of(key)] = (*place, key)
                self._index_lines(item, (*place, key))
        items = value if isinstance(value, list) else []
        for at, item in zip(self.origins.get(place) or range(len(items)), items, strict=False):
            self.rows_by_line[getattr(item, "line", 0)] = (*place, at)
            self._index_lines(item, (*place, at))

    def _index_controls(self, parts: list[Control | Rows], where: str) -> None:
        for part in parts:
            self.labels[part.place] = part.label + where
            if isinstance(part, Rows):
                for at, (name, row) in enumerate(zip(part.names, part.rows, strict=True)):
                    self._index_controls(row, where or f", {part.noun.lower()} {name}")
                    place = row[0].place if part.is_compact and row else (*part.place, at)
                    self.whole_rows[*part.place, at] = Target(place, f"{part.noun} {name}{where}")
            elif part.value:
                self.filled.add(part.place)

    def _row(self, entity: str, row: int) -> Place:
        rows = self.result.batch.rows.get(entity)
        return self.rows_by_line.get(int(rows.lines[row]), ()) if rows and entity != FILING else ()

    def _place(self, read: FieldRead) -> Place:
        return *self._row(read.entity, read.row), *read.name.split(".")

    def _linked_rows(self, entity: str, row: int) -> Iterator[Place]:
        """Such as a transmitter's path, whose `to` a finding on the transmitter may name."""
        rows = self.result.batch.rows[entity]
        for name, link in self.result.context.pack.catalog[entity].links.items():
            if link.key and name in rows.links and (target := rows.links[name].take(np.array([row]))).known.all():
                yield self._row(link.target, int(target.data.item()))

    def _named(self, text: str, rows: list[Place], reads: list[FieldRead]) -> Iterator[Place]:
        """A name means the field that was read, or else the nearest control that has it. A group means its first."""
        around = [row[:depth] for row in rows for depth in range(len(row), -1, -1)]
        for name in _NAMED.findall(text):
            read = sorted((self._place(each) for each in reads if each.name == name), key=self.filled.__contains__)
            starts = (*read, *((*outer, *name.split(".")) for outer in around))
            places = (place for start in starts for place in self.labels if place[: len(start)] == start)
            yield from islice(places, 1)

    def _targets(self, finding: Finding, rows: list[Place], reads: dict[FieldRead, int]) -> list[Place]:
        """`rows` are the finding's own, and then those that it links to."""
        if named := [*self._named(finding.message, rows, [*reads])]:
            return named
        if finding.verdict == "undetermined":  # what it did read is not what it lacks
            return [*self._named(finding.remedy, rows, [*reads])]
        return self._nearest_read(rows[0], reads)

    def _nearest_read(self, row: Place, reads: dict[FieldRead, int]) -> list[Place]:
        """`reads` gives how far each field lies from the message, nearest first."""
        distances = {self._place(read): distance for read, distance in reversed(reads.items())}
        # Every rule reads the service and purpose, so what lies outside the finding's own row is seldom at fault.
        shown = [place for place in map(self._place, reads) if place in self.labels and place[: len(row)] == row]
        chosen = [place for place in shown if place in self.filled] or shown
        # Of a list's entries, only the nearest can be told to be at fault.
        chosen = [
            place
            for place in chosen
            if distances[place] == min(distances[other] for other in chosen if _keys(other) == _keys(place))
        ]
        # Unless the message leads with a field's own figure, any that is at hand may be the wrong one.
        least = distances[chosen[0]] if chosen else 0
        farthest = least + AT_HAND if least else 0
        return [place for place in chosen if distances[place] <= farthest][:_MOST_UNNAMED]

    def _input_targets(self, finding: Finding) -> list[Place]:
        key, row = self.keys_by_line.get(finding.line, ()), self.rows_by_line.get(finding.line)
        suggested = _SUGGESTED.search(finding.remedy)
        if suggested and (meant := (*key[:-1], suggested[1])) in self.labels:
            finding.remedy = finding.remedy.replace(suggested[0], self.labels[meant], 1)
            return [meant]
        named = [*self._named(finding.message, [row or key[:-1]], [])][:1]
        return named or ([key] if key in self.labels else [])

    def findings(self) -> Iterator[tuple[Finding, list[Target]]]:
        """Only a problem has targets. Where no field can be told, its row is the target."""
        for judged in self.result.judged:
            findings, entity = self.result.findings(judged, workings=DECIDING), judged.rule.entity
            for group in groups(self.result.context, judged):
                for at, position in enumerate(group.positions.tolist()):
                    finding, places, row = findings[position], [], Place()
                    if entity == PROBLEM:
                        finding.message = re.sub(r"^[^,]*, line \d+: ", "", finding.message)
                        places = self._input_targets(finding)
                    elif is_problem(finding):
                        with np.errstate(all="ignore"):
                            reads = fields_read(group, at)
                        number = int(judged.rows[position])
                        row = self._row(entity, number)
                        places = self._targets(finding, [row, *self._linked_rows(entity, number)], reads)
                    targets = [Target(place, self.labels[place]) for place in dict.fromkeys(places)]
                    yield finding, targets or ([self.whole_rows[row]] if row in self.whole_rows else [])
