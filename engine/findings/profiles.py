"""Which radials a finding was measured along, so that a report can draw them."""

import numpy as np

from ..evaluation.frame import Frame
from ..evaluation.interpreter import step_value
from ..formula.providers import PROVIDERS
from ..formula.types import Node
from ..rulebook.model import Version, walk


def radials_of(frame: Frame, version: Version) -> list[list[dict[str, float]]]:
    """The arguments of each radial that a reported series was measured along."""
    found: list[list[dict[str, float]]] = [[] for _ in range(frame.count)]
    series = [step.formula.node for step in version.steps.values() if step.reported and step.type.axis]
    names = dict.fromkeys(node.value for formula in series for node in walk(formula) if node.op == "step")
    for step in map(version.steps.__getitem__, names):
        node = step.formula.node
        if node.op == "provider" and node.value == "radial_profile" and node.type.axis:
            shape = (len(node.type.axis.labels), frame.count)
            columns = [frame.column(argument) for argument in node.args]
            known = step_value(frame, step.name).read(Node("measured", node.type, (), "used")).known
            known = known & frame.holds(step.when).is_true
            names_taken = PROVIDERS[node.value].takes
            arguments = {
                name: np.broadcast_to(each.data, shape) for name, each in zip(names_taken, columns, strict=True)
            }
            for at, row in np.argwhere(np.broadcast_to(known, shape)).tolist():
                found[row].append({name: values[at, row].item() for name, values in arguments.items()})
    return found
