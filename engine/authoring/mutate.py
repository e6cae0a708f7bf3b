"""Changes a pack's figures one at a time, to find those that no example catches.

No pack is built again. An example is rerun only if it evaluated the changed part, which is swapped as it is reached.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from ..evaluation.frame import Context, Frame
from ..evaluation.interpreter import HANDLERS
from ..formula.arithmetic import in_stored_units
from ..formula.program import Program
from ..formula.symbolic import compile_tree
from ..formula.types import Node
from ..rulebook.model import Table, walk
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError
from .examples import Example, Trial, context_of, examples_in, packs_by_layer, run_example
from .figures import Change, Figure, Slip, slips_in


class Result(NamedTuple):
    figure: Figure
    missed: list[str]  # what it was changed to, with every example still passing
    reached: bool  # some example reads it


def _table_read(frame: Frame, node: Node) -> str | None:
    if node.op == "over_nearby" and frame.version:
        node = frame.version.steps[node.value[1].name].formula.node
    return node.value if node.op in ("lookup", "near") else None


class _Witness:
    """An example, with its filing read once, and the nodes and tables that it reads when nothing is changed."""

    def __init__(self, example: Example, today: int) -> None:
        self.example = example
        self.reads: dict[int, Node | Table] = {}  # by `id`
        self.trial = run_example(example, partial(self._recording, today))

    def _recording(self, today: int) -> Context:
        def record(frame: Frame, node: Node) -> Any:
            self.reads[id(node)] = node
            if name := _table_read(frame, node):
                table = self.example.pack.tables[name]
                self.reads[id(table)] = table
            return HANDLERS[node.op](frame, node)

        self.context = context_of(self.example, today)
        self.context.handlers = dict.fromkeys(HANDLERS, record)
        return self.context

    def catches(self, change: Change, programs: dict[int, Program]) -> bool:
        def swap(frame: Frame, node: Node) -> Any:
            node = change.nodes.get(id(node), node)
            return HANDLERS[node.op](frame, node)

        old = self.context
        pack = old.pack._replace(
            tables={name: change.tables.get(id(each), each) for name, each in old.pack.tables.items()}
        )
        context = Context(pack, old.batch, old.as_of, old.outside, dict.fromkeys(HANDLERS, swap))
        context.memo |= programs
        return bool(run_example(self.example, lambda: context).mismatches)


def _programs(change: Change) -> dict[int, Program]:
    """The changed kernels, as a context remembers them. They are kept out of the cache."""
    kernels = [node for changed in change.nodes.values() for node in walk(changed) if node.op == "kernel"]
    trees = {id(kernel): in_stored_units(kernel) for kernel in kernels}
    compiled = {tree: compile_tree(tree) for tree in set(trees.values())}
    return {key: compiled[tree] for key, tree in trees.items()}


def _everywhere(slips: list[Slip]) -> Change:
    """One slip, in each version and layer that has the figure."""
    whole = Change({}, {})
    for slip in slips:
        change = slip.change()
        whole.nodes.update(change.nodes)
        whole.tables.update(change.tables)
    return whole


def _try_figure(figure: Figure, slips: dict[str, list[Slip]], witnesses: list[_Witness]) -> Result:
    missed, reached = [], False
    for changed_to, alike in slips.items():
        try:
            change = _everywhere(alike)
        except CfrcheckError:  # the pack would not load, so the slip could not go unnoticed
            continue
        readers = [each for each in witnesses if not each.reads.keys().isdisjoint([*change.nodes, *change.tables])]
        readers.sort(key=lambda each: each.example.rule.id != figure.owner)
        programs = _programs(change) if readers else {}
        reached |= bool(readers)
        if not any(each.catches(change, programs) for each in readers):
            missed.append(changed_to)
    return Result(figure, missed, reached)


def run_mutants(
    source: PackSource, names: list[str], today: int, advance: Callable[[str, float], None] = lambda *_: None
) -> tuple[list[Trial], list[Result]]:
    """Every example's own trial, and a result for each figure of the rules and tables named."""
    advance("examples", 0)
    witnesses: list[_Witness] = []
    figures: dict[Figure, dict[str, list[Slip]]] = defaultdict(lambda: defaultdict(list))
    for layer, (files, pack) in enumerate(packs_by_layer(source)):
        witnesses += [_Witness(example, today) for example in examples_in(pack, layer, pack.rules)]
        for slip in slips_in(files, pack, names):
            figures[slip.figure][slip.changed_to].append(slip)
    passing = [each for each in witnesses if not each.trial.mismatches]
    results = []
    for done, figure in enumerate(sorted(figures)):
        advance(figure.owner, done / len(figures))
        results.append(_try_figure(figure, figures[figure], passing))
    return [each.trial for each in witnesses], results
