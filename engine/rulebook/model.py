"""A loaded rule pack. Everything here is plain data, so that it can be cached."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..formula.checker import Formula
from ..formula.types import Node, Type
from ..support.yaml_json import Mapping
from .fields import Catalog

VERDICTS = ("fail", "undetermined", "review", "pass", "info")  # worst first
ALWAYS = -(10**6)  # the first day of a version whose real first day is not known


def full_citation(base: str, cite: str) -> str:
    """`(b)` and `item 1a` extend the base; `§ 1.1152` replaces its section."""
    if not cite or "CFR" in cite:
        return cite or base
    if cite.startswith("§"):
        return base.partition("§")[0] + cite
    return base + cite if cite.startswith("(") else f"{base}, {cite}"


class Step(NamedTuple):
    name: str
    formula: Formula
    unit: str
    cite: Formula
    label: str
    when: Formula | None
    detail: Formula | None
    decimals: int | None
    policy: bool
    working: bool
    about: str
    line: int

    @property
    def type(self) -> Type:
        return self.formula.node.type

    @property
    def reported(self) -> bool:
        return not self.working and self.type.kind != "record"


class Outcome(NamedTuple):
    when: Formula | None
    verdict: str  # one of VERDICTS, or "none" for no finding
    message: Formula
    remedy: Formula
    cite: Formula
    line: int


class Note(NamedTuple):
    when: Formula | None
    text: Formula | None
    links: tuple[str, ...] = ()  # with `rule`: whose notes to repeat
    rule: str = ""


class Erratum(NamedTuple):
    step: str
    printed: str
    reason: str


class Version(NamedTuple):
    date: int  # its first day
    name: str
    source: str
    confirmed_through: int | None
    repealed: bool
    reported_as: Formula | None
    applies: Formula | None
    steps: dict[str, Step]
    outcomes: tuple[Outcome, ...]
    notes: tuple[Note, ...]
    errata: tuple[Erratum, ...]
    examples: tuple[Mapping, ...]
    line: int

    @property
    def stretches_back(self) -> bool:
        return self.date == ALWAYS

    def formulas(self) -> Iterator[Formula]:
        parts: list[Any] = [self, *self.steps.values(), *self.outcomes, *self.notes]
        return (item for part in parts for item in part if isinstance(item, Formula))


class Rule(NamedTuple):
    id: str
    check: str
    title: str
    citation: str
    about: str
    entity: str
    result: str
    versions: tuple[Version, ...]  # oldest first
    kernels: tuple[Any, ...]
    file: str

    @property
    def gives_findings(self) -> bool:
        return any(version.outcomes for version in self.versions)

    def version_on(self, day: int) -> Version | None:
        return next((version for version in reversed(self.versions) if version.date <= day), None)


class Interval(NamedTuple):
    low: float
    high: float
    with_low: bool
    with_high: bool

    def __contains__(self, value: Any) -> bool:
        above = value > self.low or (self.with_low and value == self.low)
        return bool(above and (value < self.high or (self.with_high and value == self.high)))


# A key's accepted values: texts, truths or ranges. A key that is left out accepts anything.
Match = dict[str, tuple[Any, ...]]


def accepts(options: tuple[Any, ...], value: Any) -> bool:
    return any(value in option if isinstance(option, Interval) else value == option for option in options)


class Row(NamedTuple):
    matches: tuple[Match, ...]  # any one of them selects the row
    cells: dict[str, Any]
    cite: str
    note: str
    written: dict[str, str]  # as the file has it, for showing and comparing
    line: int


class Edition(NamedTuple):
    start: int | None
    until: int | None
    gap: str  # why nothing is held after `until`
    source: str
    note: str
    every_row: dict[str, Any]
    rows: tuple[Row, ...]
    file: str
    line: int


class TableColumn(NamedTuple):
    type: Type
    unit: str
    default: Any = None
    values: tuple[str, ...] = ()
    required: bool = False
    about: str = ""


class Table(NamedTuple):
    id: str
    title: str
    citation: str
    about: str
    keys: dict[str, TableColumn]
    columns: dict[str, TableColumn]
    editions: tuple[Edition, ...]  # oldest first
    edges: dict[str, tuple[float, ...]]  # where each numeric key's ranges begin and end
    spellings: dict[str, str]  # for a code list: each accepted spelling and its code
    carries: bool
    shared_edges: bool
    policy: bool
    file: str

    def edition_on(self, day: int) -> Edition | None:
        begun = [edition for edition in self.editions if edition.start is None or edition.start <= day]
        return begun[-1] if begun and (begun[-1].until is None or day <= begun[-1].until) else None

    @property
    def dated(self) -> bool:
        return not self.editions or self.editions[0].start is not None


class Pack(NamedTuple):
    rules: dict[str, Rule]
    tables: dict[str, Table]
    catalog: Catalog
    uls_mapping: Mapping | None
    used_steps: frozenset[tuple[str, str]]
    digest: str

    @property
    def checks(self) -> list[str]:
        return list(dict.fromkeys(rule.check for rule in self.rules.values() if rule.gives_findings))


def walk(node: Node) -> Iterator[Node]:
    yield node
    for argument in node.args:
        yield from walk(argument)
