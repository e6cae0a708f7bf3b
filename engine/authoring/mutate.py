"""Changes a pack's figures one at a time, to find those that no example catches.

No pack is built again. An example is rerun only if it read the changed part, which is swapped as it is reached.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from ..evaluation.frame import Context, Frame
from ..evaluation.interpreter import HANDLERS
from ..evaluation.row_finder import Found
from ..formula.arithmetic import Tree, in_stored_units
from ..formula.program import Program
from ..formula.types import Node
from ..rulebook.build import build_pack
from ..rulebook.model import Pack, Table, names_used, neighbor_names, walk
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError
from .examples import Example, Trial, context_of, examples_in, packs_by_layer, run_example
from .mutants import Change, Figure, Slip
from .rule_mutants import version_slips
from .table_mutants import series_by_axis, table_slips
from .written_pack import WrittenPack


class Result(NamedTuple):
    figure: Figure
    missed: list[str]  # what it was changed to, with every example still passing
    reached: bool  # some example reads it


class _Reach(NamedTuple):
    """A rule, with the rules and tables that it names, and with all those that it rests on."""

    named: set[str]
    whole: set[str]


def _reach(pack: Pack) -> dict[str, _Reach]:
    reach = {name: _Reach({name, *names_used(pack, rule.versions)}, {name}) for name, rule in pack.rules.items()}
    for _, whole in reach.values():
        while more := {other for each in whole & reach.keys() for other in reach[each].named} - whole:
            whole.update(more)
    return reach


def _plain_program(kernel: Node) -> Program:
    """The kernel as written. It runs only a few times, so it is not worth simplifying."""
    instructions: list[list[Any]] = []

    def register(tree: Tree) -> int:
        if tree[0] == "input":
            return int(tree[1])
        instructions.append(list(tree) if tree[0] == "number" else [tree[0], *map(register, tree[1:])])
        return len(kernel.args) + len(instructions) - 1

    result = register(in_stored_units(kernel))
    return Program(instructions, result, list(range(len(kernel.args), result)), [None] * len(instructions))


class _WatchedExample:
    """An example, and what it reads when nothing is changed. It is first run when it is first needed."""

    def __init__(self, example: Example, reach: _Reach, today: int) -> None:
        self.example = example
        self.reach = reach
        self.today = today
        self.read: dict[int, Node | Table] = {}  # by `id`: nodes, and tables of which any row may matter
        self.lookups: dict[str, list[Found]] = defaultdict(list)  # by table

    def _record(self, frame: Frame, node: Node) -> Any:
        tables, value = self.example.pack.tables, HANDLERS[node.op](frame, node)
        self.read[id(node)] = node
        if node.op == "lookup":
            self.lookups[node.value] += value.found
        elif node.op == "over_nearby" and frame.version:
            table = tables[frame.version.steps[node.value[1].name].formula.node.value]
            self.read[id(table)] = table
        elif node.op in ("cell", "lowest", "highest"):  # a key's nearest value may be in any row
            looked_up = (tables[name] for name in self.lookups)
            self.read |= {id(table): table for table in looked_up if node.value in neighbor_names(table)}
        return value

    def _recording(self) -> Context:
        self.context = context_of(self.example, self.today)
        self.context.handlers = dict.fromkeys(HANDLERS, self._record)
        return self.context

    @cached_property
    def trial(self) -> Trial:
        return run_example(self.example, self._recording)

    @property
    def has_run(self) -> bool:
        return "trial" in vars(self)

    def reads(self, change: Change) -> bool:
        if self.trial.mismatches:  # it would seem to catch everything
            return False
        changed = (name for name in self.lookups if id(self.example.pack.tables[name]) in change.tables)
        looked_up = (change.bears_on(found) for name in changed for found in self.lookups[name])
        return not self.read.keys().isdisjoint([*change.nodes, *change.tables]) or any(looked_up)

    def catches(self, change: Change) -> bool:
        def swap(frame: Frame, node: Node) -> Any:
            node = change.nodes.get(id(node), node)
            return HANDLERS[node.op](frame, node)

        old = self.context
        tables = {name: change.tables.get(id(table), table) for name, table in old.pack.tables.items()}
        pack = old.pack._replace(tables=tables)
        context = Context(pack, old.batch, old.as_of, old.outside, dict.fromkeys(HANDLERS, swap))
        # What it has found in the other tables still holds. Such an entry's key has the table's id in it.
        changed_tables = {table.id for table in change.tables.values()}
        context.memo |= {
            key: kept for key, kept in old.memo.items() if not isinstance(key, tuple) or changed_tables.isdisjoint(key)
        }
        kernels = (node for changed in change.nodes.values() for node in walk(changed) if node.op == "kernel")
        context.memo |= {id(kernel): _plain_program(kernel) for kernel in kernels}
        return bool(run_example(self.example, lambda: context).mismatches)


def _everywhere(slips: list[Slip]) -> Change:
    """One slip, in each version and layer that has the figure."""
    changes = [slip.change() for slip in slips]
    return Change(
        {key: node for change in changes for key, node in change.nodes.items()},
        {key: table for change in changes for key, table in change.tables.items()},
        lambda found: any(change.bears_on(found) for change in changes),
    )


def _try_figure(figure: Figure, slips: dict[str, list[Slip]], examples: list[_WatchedExample]) -> Result:
    # Most policy values are uncaught, and trying each against every example would take most of the time.
    in_reach = [each for each in examples if figure.owner in (each.reach.named if figure.policy else each.reach.whole)]
    # The likeliest to catch it are the rule's own examples, and then those of the rules nearest to it.
    in_reach.sort(key=lambda each: (each.example.rule.id != figure.owner, len(each.reach.whole)))
    missed, reached = [], False
    for changed_to, alike in slips.items():
        try:
            change = _everywhere(alike)
        except CfrcheckError:  # the pack would not load, so the slip could not go unnoticed
            continue
        if not any(each.reads(change) and each.catches(change) for each in in_reach):
            missed.append(changed_to)
        reached = reached or any(each.reads(change) for each in in_reach)
    return Result(figure, missed, reached)


def slips_in(written: WrittenPack, names: Collection[str]) -> Iterator[Slip]:
    """Two for each figure of these rules and tables: one down and one up."""
    pack, series = written.pack, series_by_axis(written.pack)
    for name in names:
        if name in pack.rules:
            for draft, version in zip(written.drafts[name], pack.rules[name].versions, strict=True):
                yield from version_slips(written.checker, draft, version)
        elif name in pack.tables:
            yield from table_slips(pack.tables[name], written.layers.by_id[name].document, series[name])


def run_mutants(
    source: PackSource, names: list[str], today: int, advance: Callable[[str, float], None] = lambda *_: None
) -> tuple[list[Trial], list[Result]]:
    """The trials of the rules named and of the other examples used, and a result for each figure."""
    examples: list[_WatchedExample] = []
    figures: dict[Figure, dict[str, list[Slip]]] = defaultdict(lambda: defaultdict(list))
    for layer, (files, _) in enumerate(packs_by_layer(source)):
        pack, _ = build_pack(files, afresh=True)  # so that formulas share the nodes that a slip changes
        reach = _reach(pack)
        examples += [_WatchedExample(each, reach[each.rule.id], today) for each in examples_in(pack, layer, pack.rules)]
        for slip in slips_in(WrittenPack(files, pack), names):
            figures[slip.figure][slip.changed_to].append(slip)
    results = []
    for done, figure in enumerate(sorted(figures)):
        advance(figure.owner, done / len(figures))
        results.append(_try_figure(figure, figures[figure], examples))
    return [each.trial for each in examples if each.has_run or each.example.rule.id in names], results
