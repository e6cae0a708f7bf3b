"""Runs the examples written inside rule files."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.frame import Context, Frame
from ..evaluation.verdicts import OUTCOMES, judge_alone
from ..filings.batch import Batch, Reading
from ..filings.documents.mappings import as_document, read_filings
from ..findings.results import Dates, context_for
from ..formula.decimals import compare
from ..formula.nodes import NOT_APPLICABLE, choice
from ..formula.types import TEXT, Node, Type
from ..formula.writing import UNKNOWN, Shown
from ..geography.service import Terrain
from ..rulebook.fields import PROBLEM
from ..rulebook.layers import layer_of
from ..rulebook.literals import literal
from ..rulebook.load import pack_from
from ..rulebook.model import ROW_FACTS, Pack, Rule, Step, TableColumn, Version
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from ..values.columns import DTYPES, Column

_DECIMALS = 8


class Example(NamedTuple):
    pack: Pack  # the one that it runs under
    rule: Rule
    version: Version
    name: str
    written: Mapping


class Trial(NamedTuple):
    rule: Rule
    version: Version
    name: str
    file: str
    line: int
    mismatches: list[str]


def _usual_date(rule: Rule, version: Version, today: int) -> int:
    """A day on which the version is in force, for an example with no `filed_on`."""
    if not version.stretches_back:
        return version.date
    return rule.versions[1].date - 1 if len(rule.versions) > 1 else today


def _terrain(example: Mapping, batch: Batch) -> Terrain:
    terrain = Terrain((), lambda _: None)
    if shape := example.get("terrain"):
        from ..geography.terrain.stand_ins import Cone

        site = batch.rows["site"].columns if "site" in batch.rows else {}
        lat, lon = (float(site[name].data[0]) if name in site else 0.0 for name in ("lat", "lon"))
        elevation, rise = literal(shape["elevation_m"], "m"), literal(shape.get("rise_m_per_km", "0"), "m")
        terrain.stand_in = Cone(lat, lon, elevation, rise)
    return terrain


def _step_named(version: Version, name: str) -> tuple[Step, int]:
    """The step, and which entry of it is meant when it is a series."""
    steps = [step for step in version.steps.values() if step.type.kind != "record"]
    named = {step.name: (step, 0) for step in steps if not step.type.axis}
    for step in steps:
        if step.type.axis:
            named |= {f"{step.name}_{label}": (step, at) for at, label in enumerate(step.type.axis.labels)}
    if name not in named:
        raise CfrcheckError(f"there is no step {quoted(name)}", suggest(name, [*named, "verdict"]))
    return named[name]


def _constant(context: Context, kind: Type, unit: str, text: str) -> Column:
    value = literal(text, unit)
    return Column(np.asarray(context.glossary.word(value) if kind.kind == "text" else value, DTYPES[kind.kind]))


def _member(pack: Pack, step: Step, name: str) -> tuple[Node, str]:
    """A name like `row.fee` or `limit.citation` as a formula reads it, and its unit."""
    if step.type.kind != "record" and name == "citation":
        return Node("cited", TEXT, (step.cite.node,)), "text"
    if step.formula.node.op != "lookup" or step.type.axis:
        raise CfrcheckError(f"the step `{step.name}` has no {quoted(name)}", "Name a step that looks up one row.")
    facts = {fact: TableColumn(kind, kind.kind) for fact, kind in ROW_FACTS.items()}
    columns = pack.tables[step.formula.node.value].columns | facts
    if name not in columns:
        raise CfrcheckError(f"the step `{step.name}` has no {quoted(name)}", suggest(name, columns))
    node = Node("cell", columns[name].type, (Node("step", step.type, (), step.name),), name)
    return choice(step.when.node, node, NOT_APPLICABLE) if step.when else node, columns[name].unit


def _value_mismatch(frame: Frame, version: Version, name: str, expected: str) -> str | None:
    context, entry = frame.context, 0
    owner, _, member = name.partition(".")
    if member and owner in version.steps:
        node, unit = _member(context.pack, version.steps[owner], member)
    else:
        step, entry = _step_named(version, name)
        node, unit = Node("step", step.type, (), step.name), step.unit
    whole, kind = frame.column(node), node.type
    shape = (len(kind.axis.labels) if kind.axis else 1, 1)
    data, why = (np.broadcast_to(each, shape)[entry] for each in (whole.data, whole.reasons))
    if why[0]:
        cause = context.glossary.cause(int(why[0]))
        return None if expected == UNKNOWN else f"{name}: expected {expected}, but {cause}"
    figure, _, tolerance = expected.replace("+/-", "±").partition("±")
    agrees: Any = False
    if expected != UNKNOWN:
        wanted = _constant(context, kind, unit, figure.strip()).data
        slack = _constant(context, kind, unit, tolerance.strip()).data if tolerance and kind.is_numeric else None
        agrees = compare("==", data, wanted) if slack is None else compare("<=", np.abs(data - wanted), slack)
    computed = Shown(Column(data), kind, _DECIMALS).texts(1, context.glossary)[0]
    return None if agrees else f"{name}: expected {expected}, computed {computed}"


def _has_note(frame: Frame, version: Version, words: str) -> bool:
    """Whether one of the rule's own notes is given, and holds these words."""
    given = (note for note in version.notes if not note.when or frame.column(note.when.node).is_true.all())
    texts = (frame.context.glossary.words[frame.text(note.text.node).flat[0]] for note in given if note.text)
    return any(words in text for text in texts)


def context_of(example: Example, today: int) -> Context:
    """The example's filing, read and dated."""
    pack, rule, version, _, written = example
    batch = read_filings([as_document({"id": "example"} | written["given"])], "given", Reading(pack))
    if PROBLEM in batch.rows and rule.entity != PROBLEM:
        problems = batch.rows[PROBLEM].columns
        cause, remedy = (batch.glossary.words[problems[name].data[0]] for name in ("cause", "remedy"))
        raise CfrcheckError(cause.partition(": ")[2], remedy)
    if rule.entity not in batch.rows:
        raise CfrcheckError(f"`given` has no {rule.entity}", "Add one.")
    context = context_for(pack, batch, Dates(None, _usual_date(rule, version, today)), _terrain(written, batch).compute)
    if rule.version_on(int(context.as_of.data.flat[0])) is not version:
        raise CfrcheckError("its `filed_on` is outside this version's dates", "Change it, or leave it out.")
    return context


def _mismatches(example: Example, context: Context) -> Iterator[str]:
    _, rule, version, _, written = example
    replaced = {}
    for name, text in written.get("set", {}).items():
        step, _ = _step_named(version, name)
        replaced[name] = _constant(context, step.type, step.unit, text)
    context.shared = {}  # the verdict and the values rest on the same other rules
    frame = Frame(context, rule.entity, slice(0, 1), rule, version)
    frame.memo |= replaced
    for name, expected in written["expect"].items():
        if name == "verdict":
            judged = judge_alone(context, rule, replaced) if version.outcomes else None
            verdict = next((OUTCOMES[each] for each in judged.verdicts), "none") if judged else "none"
            if verdict != expected:
                yield f"verdict: expected {expected}, got {verdict}"
        elif name in ("note", "no_note") and name not in version.steps:
            if _has_note(frame, version, expected) != (name == "note"):
                yield f"{name}: {'no' if name == 'note' else 'a'} note says {quoted(expected)}"
        elif mismatch := _value_mismatch(frame, version, name, expected):
            yield mismatch


def _examples_of(rule: Rule, version: Version, layer: int) -> list[Mapping]:
    """An amendment's example goes with the version of its `filed_on`, or else with the latest."""

    def belongs(example: Mapping) -> bool:
        try:
            return version is rule.version_on(literal(example["given"]["filed_on"], "date"))
        except (KeyError, CfrcheckError):
            return version is rule.versions[-1]

    own = [*version.examples, *filter(belongs, version.amendment_examples)]
    return [example for example in own if layer_of(example) == layer]


def packs_by_layer(source: PackSource) -> list[tuple[PackSource, Pack]]:
    """An example is run under its own pack and those below it, since a later pack is meant to change results."""
    whole, packs = pack_from(source), []
    for part in map(source.up_to, range(len(source.folders))):
        try:
            packs.append((part, pack_from(part)))
        except CfrcheckError:  # it needs something from a later pack
            packs.append((source, whole))
    return packs


def examples_in(pack: Pack, layer: int, names: Iterable[str]) -> Iterator[Example]:
    for rule in (pack.rules[name] for name in names if name in pack.rules):
        for version in rule.versions:
            for number, written in enumerate(_examples_of(rule, version, layer), 1):
                yield Example(pack, rule, version, written.get("name", f"example {number}"), written)


def run_example(example: Example, context: Callable[[], Context]) -> Trial:
    """An example is about the first row of the rule's kind in its filing."""
    try:
        with np.errstate(all="ignore"):
            mismatches = list(_mismatches(example, context()))
    except CfrcheckError as error:
        mismatches = [f"{error.cause}. {error.remedy}"]
    return Trial(example.rule, example.version, example.name, example.written.file, example.written.line, mismatches)


def run_examples(source: PackSource, names: list[str], today: int) -> Iterator[Trial]:
    for layer, (_, pack) in enumerate(packs_by_layer(source)):
        for example in examples_in(pack, layer, names):
            yield run_example(example, partial(context_of, example, today))
