"""The working behind a finding: only what decided it, unless every step is asked for."""

from typing import Any

from ..formula.types import Node
from ..rulebook.model import Outcome, Version
from .conditions import in_words
from .finding import Finding, Working
from .profiles import radials_of
from .rows_used import RowUsed
from .spots import Spot
from .tracer import Tracer, Weight
from .wording import Group

DECIDING, EVERY_STEP = "deciding", "every step"


def deciding_conditions(spot: Spot, version: Version, outcome: Outcome | None) -> list[Node]:
    """An outcome's own condition, and why the finding is not a pass. With no outcome, the condition that is unknown."""
    if outcome is None:
        conditions = (each.node for each in (version.applies, *(each.when for each in version.outcomes)) if each)
        return [condition for condition in conditions if spot.why(condition)][:1]
    earlier = list(version.outcomes[: version.outcomes.index(outcome)])
    passes_missed = [each for each in earlier if each.verdict == "pass" and outcome.verdict != "pass"]
    if outcome.when:
        tried = [*passes_missed, outcome]
    elif passes_missed:
        tried = earlier[earlier.index(passes_missed[0]) :]
    else:
        tried = earlier
    return [each.when.node for each in tried if each.when]


def _working(spot: Spot, version: Version, outcome: Outcome | None, every_step: bool) -> Working:
    rule, tracer = spot.frame.rule, Tracer(spot, every_step)
    conditions = deciding_conditions(spot, version, outcome)
    because = spot.filled_in(outcome.because) if outcome else ""
    if every_step:
        tracer.every_step_of(spot)
    if rule.result in version.steps and not spot.why(spot.reference(version.steps[rule.result])):
        tracer.step(spot, version.steps[rule.result], Weight.PLAIN)
    for condition in conditions:
        tracer.visit(spot, condition, Weight.FIGURE if because else Weight.PLAIN)
    for value in outcome.message.node.args if outcome else ():
        tracer.visit(spot, value, Weight.FIGURE)
    steps = [line.worked() if isinstance(line, RowUsed) else line for line in tracer.lines.values()]
    decided_by = because or (in_words(spot, *conditions) if outcome else "")
    return Working(
        list(dict.fromkeys(steps)), decided_by, list(tracer.defaults), list(tracer.sources.values()), rule.not_covered
    )


def add_workings(group: Group, findings: list[Finding], extent: str) -> None:
    frame, cache = group.frame, dict[Any, Any]()
    if frame.version is None:
        return
    for row, (finding, profiles) in enumerate(zip(findings, radials_of(frame, frame.version), strict=True)):
        finding.working = _working(Spot(frame, row, cache), frame.version, group.outcome, extent == EVERY_STEP)
        finding.profiles = profiles
