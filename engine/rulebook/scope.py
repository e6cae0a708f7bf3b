"""What a name in a formula refers to: a step, a field, a linked row, a table or another rule."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple, Protocol

from ..formula.arithmetic import number
from ..formula.nodes import NOT_APPLICABLE, Formula, choice, expect, named_arguments, record
from ..formula.providers import PROVIDERS
from ..formula.syntax import formula_error
from ..formula.types import DATE, TEXT, YES_NO, Axis, Node, Type, parse_type, shared_axis
from ..support.errors import CfrcheckError, quoted, suggest
from ..values.measures import PI
from .drafts import Draft
from .fields import FILING, Catalog, lists_of
from .model import ROW_FACTS, Step, Table, neighbor_names, row_citation, walk

Path = tuple[str, ...]

AS_OF = "as_of"
_NEARBY_FACTS = {"distance": parse_type("km"), "inside": YES_NO, "citation": TEXT}
_NEARBY_ARGUMENTS = {"lat": parse_type("deg"), "lon": parse_type("deg"), "within": parse_type("km")}
_READS_A_ROW = ("field", "remark", "stated", "via", "link", "over_rows")
_ANY_DISTANCE_KM = 20_004  # half way around the earth


class Route(NamedTuple):
    """The way from a row to a list."""

    name: Path  # as a formula writes it
    links: Path  # to the row that owns it
    entity: str
    link_back: str  # from an entry to its owner


class Library(Protocol):
    """The pack as it is being built."""

    catalog: Catalog
    tables: Mapping[str, Table]
    drafts: Mapping[str, list[Draft]]

    def step(self, draft: Draft, name: str) -> Step: ...
    def said_of(self, draft: Draft, name: str, key: str) -> Formula: ...
    def table(self, name: str) -> Table: ...


def _unknown_name(name: str, known: list[str], owner: str = "") -> CfrcheckError:
    cause = f"{owner} has no {quoted(name)}" if owner else f"the name {quoted(name)} is not known"
    return formula_error(cause, suggest(name, known), "name")


class RowScope:
    """The names in reach of one kind of row. With a draft, that version's steps come first."""

    def __init__(self, library: Library, entity: str, draft: Draft | None = None, defining: str = "") -> None:
        self.library = library
        self.entity = library.catalog[entity]
        self.draft = draft
        self.defining = defining

    def linked(self, link: str) -> "RowScope":
        return RowScope(self.library, self.entity.links[link].target)

    def name(self, path: Path) -> Node:
        if node := self.find(path):
            return node
        if path == ("pi",):
            return number(PI)
        if self.collection(path):
            raise formula_error(
                f"{quoted('.'.join(path))} is a list, with a value for each entry",
                "Put it inside sum, max, any, count or the like.",
                "name",
            )
        if path[0] in self.library.drafts:
            owner = self.library.drafts[path[0]][0].entity
            raise formula_error(
                f"the rule `{path[0]}` is worked for each {owner}",
                f"Name one of its steps, from a {owner} or through a link to one.",
                "name",
            )
        raise _unknown_name(".".join(path), list(self.known_names()))

    def known_names(self) -> Iterator[str]:
        yield from self.draft.steps if self.draft else ()
        yield from (AS_OF, *self.entity.fields, *self.library.catalog[FILING].fields)
        for link in self.entity.links:
            yield from (f"{link}.{name}" for name in self.linked(link).entity.fields)

    def find(self, path: Path) -> Node | None:
        head, rest, dotted = path[0], path[1:], ".".join(path)
        means_what_it_reads = head == self.defining and self.outside_steps(path)
        if self.draft and head in self.draft.steps and not means_what_it_reads:
            if not rest or self.draft.steps[head]["unit"] == "record":
                return self.step(self.library.step(self.draft, head), rest)
            if rest in (("citation",), ("because",)):
                return self.said_of(self.draft, head, rest[0])
            if not self.outside_steps(path):
                raise _unknown_name(rest[0], [], f"the step `{head}`")
        if dotted in self.entity.fields:
            return Node("field", parse_type(self.entity.fields[dotted].formula_unit), (), dotted)
        if head in self.entity.links:
            return self.through(head, rest) if rest else Node("link", parse_type("count"), (), head)
        if rest and head in self.library.drafts and self.library.drafts[head][0].entity == self.entity.name:
            return self.output(record("rule", (), (head, ())), rest)
        if len(rest) == 1 and head in self.library.tables:
            return _table_series(self.library.table(head), rest[0])
        if path == (AS_OF,):
            return Node(AS_OF, DATE)
        return self.through(FILING, path) if FILING in self.entity.links else None

    def through(self, link: str, path: Path) -> Node | None:
        inner = self.linked(link).find(path)
        return inner and Node("via", inner.type, (inner,), link)

    def outside_steps(self, path: Path) -> bool:
        """Whether the name means something besides a step. A step may be named after the field it reads."""
        return RowScope(self.library, self.entity.name).find(path) is not None

    def said_of(self, draft: Draft, step: str, what: str) -> Node:
        self.library.step(draft, step)
        if what == "because":
            return self.library.said_of(draft, step, "because").node
        return Node("cited", TEXT, (self.library.said_of(draft, step, "cite").node,))

    def step(self, step: Step, rest: Path) -> Node:
        node = Node("step", step.type, (), step.name)
        if not rest:
            return node
        node = self.members(node, rest)
        return choice(step.when.node, node, NOT_APPLICABLE) if step.when else node

    def member(self, record: Node, name: str) -> Node:
        return self.members(record, (name,))

    def members(self, owner: Node, path: Path) -> Node:
        origin = owner
        while origin.op == "step" and self.draft:
            origin = self.library.step(self.draft, origin.value).formula.node
        if origin.op == "rule":
            return self.output(owner, path, origin)
        if origin.op == "lookup":
            table = self.library.tables[origin.value]
            op, offered = "cell", ROW_FACTS | {name: column.type for name, column in table.columns.items()}
            offered |= {name: table.keys[key].type for name, (key, _) in neighbor_names(table).items()}
        elif origin.op == "near":
            if owner is origin:
                raise formula_error("the rows near a point need a step of their own", "Give one `unit: record`.")
            columns = self.library.tables[origin.value].columns
            op, offered = "measured", {name: column.type for name, column in columns.items()} | _NEARBY_FACTS
        elif origin.op == "provider":
            op, offered = ("measured", {name: parse_type(unit) for name, unit in PROVIDERS[origin.value].gives.items()})
        else:
            raise _unknown_name(path[0], [], "this value")
        name = ".".join(path)
        if name not in offered:
            raise _unknown_name(name, list(offered), f"`{origin.value}`")
        return Node(op, offered[name].over(origin.type.axis), (owner,), name)

    def output(self, call: Node, path: Path, origin: Node | None = None) -> Node:
        """A step of another rule, as each of that rule's versions has it."""
        rule, replaced = (origin or call).value
        drafts = self.library.drafts[rule]
        nodes = [
            RowScope(self.library, draft.entity, draft).name(path) if path[0] in draft.steps else None
            for draft in drafts
        ]
        types = {node.type for node in nodes if node}
        if not types:
            raise _unknown_name(path[0], list(drafts[-1].steps), f"the rule `{rule}`")
        result = types.pop()
        if types or result.kind == "record" or result.is_ragged:
            raise formula_error(
                f"`{rule}.{path[0]}` must be one value with the same unit in every version",
                "Name a value within it, or give it one unit.",
                "unit",
            )
        for draft, node in zip(drafts, nodes, strict=True):
            if node and draft.entity != self.entity.name:
                self.check_self_contained(draft, node, set(replaced))
        return Node("output", result.over(shared_axis(result, call.type)), (call,), tuple(nodes))

    def check_self_contained(self, draft: Draft, node: Node, settled: set[str], step: str = "") -> None:
        """A rule used for another kind of row must be given everything it would read from its own."""
        for part in walk(node):
            if part.op == "step" and part.value not in settled:
                settled.add(part.value)
                inner = self.library.step(draft, part.value)
                for formula in filter(None, (inner.formula, inner.when)):
                    self.check_self_contained(draft, formula.node, settled, part.value)
            elif part.op in _READS_A_ROW or (part.op == "rule" and not part.args):
                raise formula_error(
                    f"`{draft.rule}` reads `{step}` from a {draft.entity}, and this rule has none",
                    f"Pass it in: {draft.rule}({step}=…).",
                    "name",
                )

    def can_call(self, name: str) -> bool:
        return name in self.library.tables or name in self.library.drafts

    def callables(self) -> list[str]:
        return [*self.library.tables, *self.library.drafts]

    def call(self, name: str, arguments: dict[str, Node]) -> Node | None:
        if name in self.library.tables:
            table = self.library.table(name)
            if table.places:
                point = named_arguments(name, {"within": number(_ANY_DISTANCE_KM)} | arguments, _NEARBY_ARGUMENTS)
                if shared_axis(*(node.type for node in point)):
                    raise formula_error(f"`{name}` takes one point, not a series", "Reduce the series first.", "unit")
                return record("near", point, name)
            keys = named_arguments(name, arguments, {key: column.type for key, column in table.keys.items()})
            for node, (key, column) in zip(keys, table.keys.items(), strict=True):
                if node.op == "constant" and column.values and node.value not in column.values:
                    raise _unknown_name(node.value, list(column.values), f"`{key}`")
            return record("lookup", keys, name)
        if name not in self.library.drafts:
            return None
        units = {step: spec["unit"] for draft in self.library.drafts[name] for step, spec in draft.steps.items()}
        for step in arguments.keys() - {step for step in units if units[step] != "record"}:
            raise _unknown_name(step, list(units), f"the rule `{name}`")
        checked = tuple(expect(node, parse_type(units[step]), f"`{step}`") for step, node in arguments.items())
        return record("rule", checked, (name, tuple(arguments)))

    def route(self, path: Path) -> Route | None:
        """To the list that `path` starts with."""
        for name, (entity, link) in lists_of(self.library.catalog, self.entity.name).items():
            parts = tuple(name.split("."))
            if path[: len(parts)] == parts:
                return Route(parts, (), entity, link)
        if path and path[0] in self.entity.links:
            found = self.linked(path[0]).route(path[1:])
            return found and found._replace(name=(path[0], *found.name), links=(path[0], *found.links))
        found = self.linked(FILING).route(path) if FILING in self.entity.links else None
        return found and found._replace(links=(FILING, *found.links))

    def collection(self, path: Path) -> Path | None:
        found = None if self.draft and path[0] in self.draft.steps else self.route(path)
        return found.name if found else None

    def each(self, collection: Path) -> tuple["EntryScope", Node]:
        found = self.route(collection)
        assert found
        rows = Node("rows", TEXT, (), (found.links, found.entity, found.link_back))
        return EntryScope(self, collection, found.entity), rows

    def outer(self) -> "RowScope | None":
        return None

    def decimals(self, node: Node) -> int | None:
        if node.op in ("via", "outer"):
            return self.decimals(node.args[0])
        if node.op == "step" and self.draft:
            return self.library.step(self.draft, node.value).decimals
        return None

    def check_literal(self, node: Node, text: str) -> None:
        """Catch a comparison with a code that a field can never hold."""
        if node.op == "via":
            self.linked(node.value).check_literal(node.args[0], text)
        elif node.op == "field":
            field = self.entity.fields[node.value]
            table = self.library.tables.get(field.codes)
            known = list(table.spellings.values()) if table else list(field.choices)
            if known and text not in known:
                raise formula_error(f"`{field.name}` is never {quoted(text)}", suggest(text, known), "name")


class EntryScope(RowScope):
    """Inside an aggregate: names that start with the list mean one entry, and the rest mean what they did."""

    def __init__(self, around: RowScope, prefix: Path, entity: str) -> None:
        super().__init__(around.library, entity)
        self.around = around
        self.prefix = prefix

    def name(self, path: Path) -> Node:
        if len(path) > len(self.prefix) and path[: len(self.prefix)] == self.prefix:
            return super().name(path[len(self.prefix) :])
        node = self.around.name(path)
        return Node("outer", node.type, (node,))

    def outer(self) -> RowScope:
        return self.around


def _table_series(table: Table, name: str) -> Node:
    offered: dict[str, Type] = {"citation": TEXT} | {name: column.type for name, column in table.columns.items()}
    if name not in offered:
        raise _unknown_name(name, list(offered), f"the table `{table.id}`")
    if table.dated or not table.editions[0].rows:
        raise formula_error(
            f"the table `{table.id}` cannot be run over as a series, being dated or empty",
            f"Look a row up instead: {table.id}(key=value).{name}.",
        )
    rows = table.editions[0].rows
    values = [row_citation(table, row) if name == "citation" else row.cells[name] for row in rows]
    axis = Axis(table.id, tuple(str(number) for number in range(1, len(rows) + 1)))
    return Node("series", offered[name].over(axis), (), tuple(values))
