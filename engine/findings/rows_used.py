"""Names the row of a table that a lookup used, or says that none matched."""

from dataclasses import dataclass, field

from ..evaluation.lookups import Lookup
from ..evaluation.row_finder import Found
from ..formula.nodes import ends_of
from ..formula.types import TEXT, YES_NO, Node, Type, parse_type
from ..rulebook.model import Interval, Row, Table, row_citation
from ..rulebook.pack_files import is_yaml
from ..values.dates import iso
from .finding import WorkedStep
from .speech import plain_text, spaced
from .spots import Spot


@dataclass
class RowUsed:
    """`cells` gathers what is read from the row as the explanation goes on."""

    rule: str
    sentence: str
    citation: str
    keys: list[Node]  # those that picked it
    is_found: bool
    is_single: bool = False
    cells: dict[str, str] = field(default_factory=dict)

    def worked(self) -> WorkedStep:
        cells = ", ".join(f"{spaced(name)} {text}" for name, text in self.cells.items())
        sentence = f"{self.sentence}: {cells}." if cells else f"{self.sentence}."
        return WorkedStep(self.rule, "", "", sentence, self.citation)


def _asked(spot: Spot, table: Table, key: str, node: Node, row: Row | None) -> str:
    """A key's value, with the row's range for it."""
    ends = dict.fromkeys(plain_text(spot.text(end)) for end in ends_of(node))
    text = f"{spaced(key)} {' to '.join(ends)}"
    ranges = row.matches[0].get(key, ()) if row and len(row.matches) == 1 else ()
    is_range = any(isinstance(each, Interval) and each.low != each.high for each in ranges)
    return f"{text} ({row.written.get(key, table.keys[key].default)})" if row and is_range else text


def _line_of(row: Row) -> str:
    return "" if is_yaml(row.file) else f", on line {row.line} of {row.file.rpartition('/')[2]}"


def _telling_keys(lookup: Lookup, found: Found, rows: list[Row]) -> list[str]:
    """The keys that the rows found go by, or where there is none, those that any row does."""
    assert found.edition
    index = lookup.finder.index(found.edition)
    fitting = index.fitting(found.keys)
    among = fitting if rows else ~fitting
    return [key for key, spans in index.spans.items() if (among & ~spans.unstated).any()]


def row_used(spot: Spot, call: Node) -> RowUsed:
    lookup: Lookup = spot.evaluated(call)
    table, rule = lookup.table, spot.frame.rule.id
    found = lookup.found[spot.pick(lookup.position)]
    if found.edition is None:
        return RowUsed(rule, f"No edition of “{table.title}” is held for this date", table.citation, [], is_found=False)
    day = found.edition.named_for
    title = f"“{table.title}” of {iso(day)}" if day else f"“{table.title}”"
    rows = list({id(row): row for row in found.cases.every_row()}.values())
    arguments = dict(zip(table.keys, call.args, strict=True))
    keys = {key: arguments[key] for key in _telling_keys(lookup, found, rows)}
    # A row and its amendments, one of each rank, count as a single row.
    only = rows[-1] if rows and len({row.rank for row in rows}) == len(rows) else None
    lacking = [key for key, node in keys.items() if any(map(spot.why, ends_of(node)))]
    asked = ", ".join(_asked(spot, table, key, node, only) for key, node in keys.items() if key not in lacking)
    read = [end for node in keys.values() for end in ends_of(node)]
    if not rows:
        return RowUsed(rule, f"No row of {title} matches {asked or 'this case'}", table.citation, read, is_found=False)
    for_keys = f" for {asked}" if asked else ""
    if only is None:
        sentence = f"{title}, {len(rows):,} rows that may apply{for_keys}"
    else:
        sentence = f"{title}, the row{for_keys}{_line_of(only)}"
    if lacking:
        sentence += f", with {' and '.join(map(spaced, lacking))} unknown"
    citations = lookup.read(Node("cell", TEXT, (), "citation"))
    citation = spot.frame.context.glossary.words[spot.pick(citations.data)]
    return RowUsed(rule, sentence, citation or table.citation, read, is_found=True, is_single=only is not None)


def row_nearby(entry: Spot, node: Node, table: Table, row: Row) -> RowUsed:
    """`entry` is one of the rows that the aggregate `node` runs over."""
    _, axis = node.value
    rows = entry.reference(entry.step(axis.name))

    def measured(name: str, kind: Type) -> Node:
        return entry.cached((axis.name, name), lambda: Node("measured", kind, (rows,), name))  # type: ignore[no-any-return]

    distance, inside = measured("distance", parse_type("km")), measured("inside", YES_NO)
    where = "the point is inside it" if entry.value(inside) else f"it is {entry.text(distance)} away"
    sentence = f"“{table.title}”, {entry.name}{_line_of(row)}: {where}"
    return RowUsed(entry.frame.rule.id, sentence, row_citation(table, row), [], is_found=True)
