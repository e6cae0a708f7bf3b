"""A loaded rule pack. Everything here is plain data, so that it can be cached."""

from collections import abc
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ..formula.nodes import Formula
from ..formula.types import TEXT, YES_NO, Axis, Node, Type
from ..support.yaml_json import Mapping
from .fields import Catalog

# What every lookup gives besides the table's own columns.
ROW_FACTS = {"found": YES_NO, "carried": YES_NO, "citation": TEXT, "edition": TEXT, "source": TEXT, "note": TEXT}
VERDICTS = ("fail", "undetermined", "review", "pass", "info")  # worst first
NOT_CHECKED = "not_checked"  # an outcome that gives no finding, but is listed under the filing
POLICY = "policy"  # the `edition` of a rule that is no law
AS_AMENDED = ", as amended from "
ALWAYS = -(10**6)  # the first day of a version whose real first day is not known


def full_citation(base: str, cite: str, sources: tuple[str, ...] = ()) -> str:
    """`(b)` and `item 1a` extend the base, and `§ 1.1152` replaces its section.

    A citation to the CFR, or one that starts with any of `sources`, is whole already.
    """
    if not cite or "CFR" in cite or cite.startswith((base, *sources)):
        return cite or base
    if cite.startswith("§"):
        return f"{base.partition('§')[0].rstrip()} {cite}".lstrip()
    return base + cite if cite.startswith("(") else f"{base}, {cite}"


class Notice(NamedTuple):
    """Something about a pack that does not stop it from loading. Lint lists it, and a run gives it as a warning."""

    cause: str
    remedy: str
    file: str
    line: int | None = None
    deliberate: bool = False  # it is probably what the author meant, so lint still passes
    code: str = "file"


class Case(NamedTuple):
    when: Formula | None
    then: Formula
    cite: str  # as written
    because: Formula | None
    line: int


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
    file: str
    line: int
    cases: tuple[Case, ...] = ()
    amended_by: str = ""

    @property
    def type(self) -> Type:
        return self.formula.node.type

    @property
    def reported(self) -> bool:
        return not self.working and self.type.kind != "record" and not self.type.is_ragged


class Outcome(NamedTuple):
    when: Formula | None
    verdict: str  # one of VERDICTS, NOT_CHECKED, or "none" for no finding
    message: Formula
    remedy: Formula
    cite: Formula
    because: Formula | None
    file: str
    line: int

    @property
    def objects(self) -> bool:
        return self.verdict in ("fail", "review")


class Note(NamedTuple):
    when: Formula | None
    text: Formula | None
    links: tuple[str, ...] = ()  # with `rule`: whose notes to repeat
    rule: str = ""


class Mark(NamedTuple):
    """An entry of a version's `map`. `kind` is the key that it was written under."""

    kind: str
    when: Formula | None
    label: Formula
    coordinates: tuple[Formula, ...]  # of a point or box
    radius: Formula | None
    path: tuple[str, ...]  # the step of a `place`, or the links and rule of a `map_of`
    axis: Axis | None  # with one, there is a shape for each entry
    file: str
    line: int


class Erratum(NamedTuple):
    step: str
    printed: str
    reason: str


class Version(NamedTuple):
    date: int  # its first day
    name: str
    sole_edition: str  # its name, if it is applied to earlier dates for want of another
    source: str
    confirmed_through: int | None
    repealed: bool
    reported_as: Formula | None
    applies: Formula | None
    steps: abc.Mapping[str, Step]
    outcomes: Sequence[Outcome]
    notes: Sequence[Note]
    overlay_notes: tuple[Note, ...]  # on what later packs changed in it, or in anything that it uses
    errata: tuple[Erratum, ...]
    examples: Sequence[Mapping]
    amendment_examples: tuple[Mapping, ...]
    file: str
    line: int
    marks: Sequence[Mark] = ()

    @property
    def stretches_back(self) -> bool:
        return self.date == ALWAYS

    @property
    def is_split_off(self) -> bool:
        """It is an earlier version, continued under an amendment that has a date."""
        return AS_AMENDED in self.name

    def formulas(self) -> Iterator[Formula]:
        parts: list[Any] = [self, *self.steps.values(), *self.outcomes, *self.notes, *self.marks]
        parts += [mark.coordinates for mark in self.marks]
        parts += [[case.because] for step in self.steps.values() for case in step.cases]
        return (item for part in parts for item in part if isinstance(item, Formula))


class Search(NamedTuple):
    """What a rule takes from the records that `--against` names: entries of a list, with a step for each field."""

    entity: str
    fields: dict[str, str]

    @property
    def steps(self) -> list[str]:
        return list(self.fields.values())


class Rule(NamedTuple):
    id: str
    check: str
    title: str
    citation: str
    about: str
    entity: str
    result: str
    not_covered: dict[str, str]  # by paragraph
    versions: tuple[Version, ...]  # oldest first
    kernels: tuple[Any, ...]
    file: str
    topic: str = ""  # the topic that it declares
    needs: str = ""  # what a filing with no row of its kind lacks
    answers: str = ""
    against: Search | None = None

    def is_answered_by(self, other: "Rule") -> bool:
        return bool(self.topic) and (other.answers, other.entity) == (self.topic, self.entity)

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


# A key's accepted values: texts, truths or ranges. A key that is left out accepts anything.
Match = dict[str, tuple[Any, ...]]


class Row(NamedTuple):
    matches: tuple[Match, ...]  # any one of them selects the row
    cells: dict[str, Any]
    cite: str
    note: str
    written: dict[str, str]  # as the file has it, for showing and comparing
    file: str
    line: int
    amended_by: str = ""
    rank: int = 0  # a row from an amendment wins over those of lower rank that fit the same case


class Edition(NamedTuple):
    start: int | None
    until: int | None
    gap: str  # why nothing is held after `until`
    source: str
    note: str
    every_row: dict[str, Any]
    rows: Sequence[Row]
    file: str
    line: int
    continues: int | None = None  # where a dated amendment splits an edition, the day that the whole began
    confirmed_through: int | None = None
    amended_by: tuple[str, ...] = ()  # the sources of the rows that later packs gave it

    @property
    def named_for(self) -> int | None:
        return self.continues or self.start


class TableColumn(NamedTuple):
    type: Type
    unit: str
    default: Any = None
    values: tuple[str, ...] = ()
    required: bool = False
    about: str = ""
    codes: str = ""


class Places(NamedTuple):
    """Where each row of a table is: its points, as latitude and longitude."""

    shapes: Sequence[tuple[tuple[float, float], ...]]
    closed: bool  # each is a polygon
    geodesic: bool  # its edges are shortest lines, and not straight in latitude and longitude
    declared: str  # its kind and columns, as the table gives them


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
    places: Places | None = None
    confirmed_through: int | None = None  # of its newest edition

    def edition_on(self, day: int) -> Edition | None:
        begun = [edition for edition in self.editions if edition.start is None or edition.start <= day]
        return begun[-1] if begun and (begun[-1].until is None or day <= begun[-1].until) else None

    @property
    def dated(self) -> bool:
        return not self.editions or self.editions[0].start is not None


def row_citation(table: Table, row: Row) -> str:
    return full_citation(table.citation, row.cite) + (f", as amended by {row.amended_by}" if row.amended_by else "")


class Pack(NamedTuple):
    rules: dict[str, Rule]
    tables: dict[str, Table]
    catalog: Catalog
    uls_mapping: Mapping | None
    used_steps: frozenset[tuple[str, str]]
    digest: str
    sources: tuple[str, ...] = ()  # what it cites besides the CFR
    notices: tuple[Notice, ...] = ()
    headers: tuple[Mapping, ...] = ()  # the trade's names for a table's columns
    column_maps: tuple[Mapping, ...] = ()
    forms: tuple[Mapping, ...] = ()  # how the web page lays the fields out

    @property
    def checks(self) -> list[str]:
        return list(dict.fromkeys(rule.check for rule in self.rules.values() if rule.gives_findings))


def walk(node: Node, not_into: tuple[str, ...] = ()) -> Iterator[Node]:
    yield node
    for argument in () if node.op in not_into else node.args:
        yield from walk(argument, not_into)


def names_used(pack: Pack, versions: Sequence[Version]) -> list[str]:
    """The rules and tables that these versions read directly."""

    def name(node: Node) -> Any:
        if node.op == "rule":
            return node.value[0]
        if node.op in ("lookup", "near"):
            return node.value
        return node.type.axis and node.type.axis.name  # a series may run over a table's rows

    nodes = (node for version in versions for formula in version.formulas() for node in walk(formula.node))
    return [each for each in dict.fromkeys(map(name, nodes)) if each in pack.rules or each in pack.tables]


def confirmed_through(owner: Rule | Table) -> int | None:
    return owner.versions[-1].confirmed_through if isinstance(owner, Rule) else owner.confirmed_through


def is_policy(owner: Rule | Table) -> bool:
    """It says that it is no law, and gives no day on which it was compared with any."""
    says_so = owner.versions[-1].name == POLICY if isinstance(owner, Rule) else owner.policy
    return says_so and confirmed_through(owner) is None


def neighbor_names(table: Table) -> dict[str, tuple[str, str]]:
    """`frequency_below` and the like, which a lookup gives for each numeric key: the key and the side."""
    numeric = [name for name, key in table.keys.items() if key.type.kind == "number"]
    names = {f"{key}_{side}": (key, side) for key in numeric for side in ("below", "above")}
    return {name: meaning for name, meaning in names.items() if name not in table.columns}
