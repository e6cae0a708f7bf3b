"""Checks an entry of a rule's `map`, which says what shape stands behind a finding."""

from ..formula.checker import check_formula, check_template
from ..formula.nodes import Formula, expect
from ..formula.providers import PROVIDERS
from ..formula.types import Type, parse_type, shared_axis
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from .drafts import Draft
from .literals import located
from .model import Mark
from .scope import RowScope
from .steps import StepChecker

_KINDS = ("point", "box", "place", "map_of")


def _place_type(steps: StepChecker, draft: Draft, name: str) -> Type:
    if name not in draft.steps:
        raise CfrcheckError(f"there is no step {quoted(name)}", suggest(name, draft.steps), code="name")
    node = steps.step(draft, name).formula.node
    if node.op != "near" and not (node.op == "provider" and PROVIDERS[node.value].has_outline):
        functions = " or ".join(f"`{each}`" for each, provider in PROVIDERS.items() if provider.has_outline)
        remedy = f"Name a step that calls a table with a `place`, {functions}."
        raise CfrcheckError(f"the step `{name}` has no shape to draw", remedy, code="unit")
    return node.type


def mark_of(steps: StepChecker, draft: Draft, spec: Mapping) -> Mark:
    kind, scope = next(key for key in _KINDS if key in spec), RowScope(steps, draft.entity, draft)

    def figure(text: str, unit: str, what: str) -> Formula:
        formula = check_formula(text, scope)
        return formula._replace(node=expect(formula.node, parse_type(unit), what))

    with located(spec.file, spec.line):
        if "radius" in spec and kind != "point":
            raise CfrcheckError("only a `point` has a `radius`", "Remove it, or draw a point.", code="schema")
        when = steps.condition(draft, spec, "when", single=kind == "map_of")
        label = check_template(spec.get("label", ""), scope)
        written = spec.get("point") or spec.get("box", ())
        coordinates = tuple(figure(text, "deg", f"each part of `{kind}`") for text in written)
        radius = figure(spec["radius"], "km", "`radius`") if "radius" in spec else None
        types = [formula.node.type for formula in (when, label, *coordinates, radius) if formula]
        path = steps.rule_in_reach(draft, spec, kind) if kind == "map_of" else ()
        if kind == "place":
            path = (spec[kind],)
            types.append(_place_type(steps, draft, spec[kind]))
        return Mark(kind, when, label, coordinates, radius, path, shared_axis(*types), spec.file, spec.line)
