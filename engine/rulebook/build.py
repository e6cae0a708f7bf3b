"""Turns the files of packs into rules, tables and fields, collecting every fault on the way."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import pairwise

from ..formula.built_in_calls import AGGREGATES
from ..formula.providers import PROVIDERS
from ..formula.syntax import one_line
from ..support.errors import CfrcheckError
from ..support.yaml_json import Mapping
from .declarations import Declarations, check_entity
from .drafts import Draft, amend, drafts_of, mark_replaced
from .fields import Catalog
from .layers import Layered, Layers, layer_of, rows_file
from .literals import located
from .model import Notice, Pack, Rule, Table
from .pack_files import PackSource, is_yaml, natural_order, split_layer, unused_rows
from .parts import Parts
from .resolve import Resolver
from .slips import with_typing_hint
from .steps import StepChecker, TooDeepError
from .tables import code_lists_in
from .uls_mapping import merged_mapping
from .validate import schema_of

Faults = list[CfrcheckError]


@contextmanager
def _collecting(faults: Faults) -> Iterator[None]:
    try:
        yield
    except CfrcheckError as error:
        faults.append(error)


def _documents(source: PackSource, parts: Parts, faults: Faults) -> dict[str, list[Mapping]]:
    """Valid documents by kind, in the order of their packs and file names."""
    by_kind = defaultdict(list)
    for name in sorted(filter(is_yaml, source.files), key=lambda name: (split_layer(name)[0], natural_order(name))):
        with _collecting(faults):
            for document in parts.documents(name):
                by_kind["edition" if "edition_of" in document else schema_of(document)].append(document)
    return by_kind


def _pack_by_pack(stages: Sequence[tuple[list[Mapping], Callable[[Mapping], None]]], faults: Faults) -> None:
    """Each pack goes through every stage before the next pack starts."""
    work = [(document, take) for documents, take in stages for document in documents]
    for document, take in sorted(work, key=lambda each: layer_of(each[0])):
        with _collecting(faults):
            take(document)


def _drafts(rule: Layered, catalog: Catalog) -> list[Draft]:
    with located(*rule.document.place_of("for_each")):
        check_entity(rule.document["for_each"], catalog)
    drafts = drafts_of(rule.document)
    if rule.replaced:
        drafts = mark_replaced(drafts, drafts_of(rule.replaced), rule.changed_by(rule.document))
    for amendment in rule.amendments:
        drafts = amend(drafts, amendment)
    return drafts


def _tables(declared: list[Layered], parts: Parts, faults: Faults) -> dict[str, Table]:
    tables: dict[str, Table] = {}
    # Code lists come first, because other tables take their keys from them.
    for each in sorted(declared, key=lambda each: "names" not in each.document):
        with _collecting(faults):
            tables[each.document["id"]] = parts.table(each, code_lists_in(tables))
    return tables


def _rules(
    declared: list[Layered], checker: Callable[[], StepChecker], parts: Parts, afresh: bool, faults: Faults
) -> tuple[dict[str, Rule], frozenset[tuple[str, str]]]:
    """The rules, and the steps of theirs that something uses."""
    resolver = Resolver(checker())
    made = [parts.rule(each.document, resolver, afresh=afresh) for each in declared]
    # A chain of steps is shorter to check when the rules before it have been checked and not just recalled.
    if not afresh and any(isinstance(fault, TooDeepError) for fault in resolver.faults):
        return _rules(declared, checker, parts, True, faults)
    faults += resolver.faults
    return {rule.id: rule for rule, _ in made}, frozenset(step for _, used in made for step in used)


def _sources(layered: list[Layered]) -> tuple[str, ...]:
    cited = [each.document["citation"] for each in layered]
    cited += [one_line(amendment["source"]) for each in layered for amendment in each.amendments]
    return tuple(dict.fromkeys(source for source in cited if "CFR" not in source))


def _unused_rows(source: PackSource, documents: dict[str, list[Mapping]]) -> list[Notice]:
    named = {rows_file(each) for kind in documents.values() for each in kind}
    return [unused_rows(name) for name in source.files if not is_yaml(name) and name not in named]


def _unreached_outcomes(rules: dict[str, Rule]) -> list[Notice]:
    """Such a pack has always loaded, so it still does. But it may pass everything, and no run may hide that."""
    cause = "this outcome is never reached, because the one above takes every case"
    pairs = (pair for rule in rules.values() for version in rule.versions for pair in pairwise(version.outcomes))
    remedy = "Move it up, or give that one a `when`."
    unreached = (later for earlier, later in pairs if not earlier.when)
    return list(dict.fromkeys(Notice(cause, remedy, each.file, each.line, code="outcomes") for each in unreached))


def _blame_amendments(fault: CfrcheckError, layered: list[Layered], source: PackSource) -> None:
    """A fault in a rule's own file may be the doing of a change to it."""
    amendments = [each for one in layered if one.document.file == fault.file for each in one.amendments]
    if places := [f"{source.shown(each.file)}:{each.line}" for each in amendments if each.file != fault.file]:
        fault.remedy = f"Look first at what is amended in {' and '.join(places)}. {fault.remedy}"


def _as_shown(faults: Faults, layered: list[Layered], source: PackSource) -> Faults:
    """Each once, under its file's own path."""
    unique = list({(fault.file, fault.line, fault.cause): fault for fault in faults}.values())
    for fault in unique:
        fault.remedy = with_typing_hint(fault, source.files.get(fault.file or "", b""))
        _blame_amendments(fault, layered, source)
        fault.file = source.shown(fault.file or "")
    return unique


def build_pack(source: PackSource, *, afresh: bool = False) -> tuple[Pack, Faults]:
    """The pack is whole only when there are no faults. Past a broken file, later stages would only blame others.

    With `afresh`, no rule comes from the cache, so formulas share the very nodes of the steps that they name.
    """
    faults: Faults = []
    parts = Parts(source, faults)
    documents = _documents(source, parts, faults)
    declarations, layers = Declarations(), Layers(source.files, {*AGGREGATES, *PROVIDERS})
    if not faults:
        stages = [
            (documents["fields"], declarations.add_lists),
            (documents["fields"], declarations.add_fields),
            (documents["table"] + documents["rule"], layers.declare),
            (documents["edition"], layers.add_edition),
            (documents["amendment"], layers.add_amendment),
        ]
        _pack_by_pack(stages, faults)
    layered = [] if faults else list(layers.by_id.values())
    declared_rules = [each for each in layered if each.is_rule]
    drafts: dict[str, list[Draft]] = {}
    for rule in declared_rules:
        with _collecting(faults):
            drafts[rule.document["id"]] = _drafts(rule, declarations.catalog)
    tables = {} if faults else _tables([each for each in layered if not each.is_rule], parts, faults)
    parts.expect_rules(declared_rules, documents["fields"])
    checker = partial(StepChecker, declarations.catalog, tables, drafts)
    rules, used_steps = _rules([] if faults else declared_rules, checker, parts, afresh, faults)
    pack = Pack(
        rules=rules,
        tables=tables,
        catalog=declarations.catalog,
        uls_mapping=merged_mapping(documents["uls-mapping"]),
        used_steps=used_steps,
        digest=source.digest,
        sources=_sources(layered),
        notices=(*declarations.notices, *layers.notices, *_unused_rows(source, documents), *_unreached_outcomes(rules)),
        headers=tuple(documents["headers"]),
        column_maps=tuple(documents["column-map"]),
        forms=tuple(documents["form"]),
    )
    return pack, _as_shown(faults, layered, source)
