"""Turns the files of packs into rules, tables and fields, collecting every fault on the way."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise

from ..formula.built_in_calls import AGGREGATES
from ..formula.providers import PROVIDERS
from ..support.errors import CfrcheckError
from ..support.files import decode
from ..support.yaml_json import Mapping, parse_yaml, refuse_repeats
from .declarations import Declarations, check_entity
from .drafts import Draft, amend, drafts_of, mark_replaced
from .fields import Catalog
from .layers import Layered, Layers, layer_of, rows_file
from .lazy_tables import LazyTables, code_lists_in
from .literals import located
from .model import Notice, Pack, Rule, Table
from .pack_files import PackSource, is_yaml, natural_order, split_layer, unused_rows
from .recipes import is_as_shipped, large_table, recipe_for, table_from
from .resolve import Resolver
from .rows import RowReader
from .slips import refuse_joined_documents, with_typing_hint
from .steps import StepChecker
from .tables import build_heading, build_table
from .uls_mapping import merged_mapping
from .validate import schema_faults, schema_of

Faults = list[CfrcheckError]


@contextmanager
def _collecting(faults: Faults) -> Iterator[None]:
    try:
        yield
    except CfrcheckError as error:
        faults.append(error)


def _documents(source: PackSource, faults: Faults) -> dict[str, list[Mapping]]:
    """Valid documents by kind, in the order of their packs and file names."""
    by_kind = defaultdict(list)
    for name in sorted(filter(is_yaml, source.files), key=lambda name: (split_layer(name)[0], natural_order(name))):
        with _collecting(faults):
            documents = parse_yaml(decode(source.files[name]), name)
            if not documents:
                raise CfrcheckError("the rule file is empty", "Fill it in or delete it.", code="yaml").at(name, 1)
            for document in documents:
                refuse_joined_documents(document)
                refuse_repeats(document, name)
                if found := schema_faults(document, name):
                    faults += found
                else:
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


def _tables(declared: list[Layered], source: PackSource, lazily: bool, faults: Faults) -> dict[str, Table]:
    tables: dict[str, Table] = {}
    reader = RowReader(source.files, faults)
    # Code lists come first, because other tables take their keys from them.
    for each in sorted(declared, key=lambda each: "names" not in each.document):
        with _collecting(faults):
            code_lists = code_lists_in(tables)
            table = build_heading(each.document, code_lists)
            recipe = recipe_for(each, table, source)
            if recipe is None:
                tables[table.id] = build_table(each, reader, code_lists)
            elif lazily and is_as_shipped(each, source):
                tables[table.id] = table._replace(recipe=recipe)
            else:
                tables[table.id] = large_table(recipe, reader, code_lists)
    return tables


def _sources(layered: list[Layered]) -> tuple[str, ...]:
    cited = [each.document["citation"] for each in layered]
    cited += [" ".join(amendment["source"].split()) for each in layered for amendment in each.amendments]
    return tuple(dict.fromkeys(source for source in cited if "CFR" not in source))


def _unused_rows(source: PackSource, documents: dict[str, list[Mapping]]) -> list[Notice]:
    named = {rows_file(each) for kind in documents.values() for each in kind}
    return [unused_rows(name) for name in source.files if not is_yaml(name) and name not in named]


def _unreached_outcomes(rules: dict[str, Rule]) -> list[Notice]:
    """Such a pack has always loaded, so it still does. But it may pass everything, and no run may hide that."""
    cause = "this outcome is never reached, because the one above takes every case"
    pairs = (pair for rule in rules.values() for version in rule.versions for pair in pairwise(version.outcomes))
    remedy = "Move it up, or give that one a `when`."
    return list(
        {
            Notice(cause, remedy, later.file, later.line, code="outcomes"): None
            for earlier, later in pairs
            if not earlier.when
        }
    )


def _blame_amendments(fault: CfrcheckError, layered: list[Layered], source: PackSource) -> None:
    """A fault in a rule's own file may be the doing of a change to it."""
    amendments = [each for one in layered if one.document.file == fault.file for each in one.amendments]
    if places := [f"{source.shown(each.file)}:{each.line}" for each in amendments if each.file != fault.file]:
        fault.remedy = f"Look first at what is amended in {' and '.join(places)}. {fault.remedy}"


def build_pack(source: PackSource, *, lazily: bool = False) -> tuple[Pack, Faults]:
    """The pack is whole only when there are no faults. Past a broken file, later stages would only blame others.

    With `lazily`, the large tables of the built-in pack are left as headings.
    """
    faults: Faults = []
    documents = _documents(source, faults)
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
    drafts: dict[str, list[Draft]] = {}
    for rule in (each for each in layered if each.is_rule):
        with _collecting(faults):
            drafts[rule.document["id"]] = _drafts(rule, declarations.catalog)
    tables = {} if faults else _tables([each for each in layered if not each.is_rule], source, lazily, faults)
    whole_tables = LazyTables(tables, lambda recipe: table_from(recipe, source, code_lists_in(tables)))
    resolver = Resolver(StepChecker(declarations.catalog, whole_tables, drafts))
    rules = {} if faults else {name: resolver.rule(layers.by_id[name].document) for name in drafts}
    unique = {(fault.file, fault.line, fault.cause): fault for fault in faults + resolver.faults}
    for fault in unique.values():
        fault.remedy = with_typing_hint(fault, source.files.get(fault.file or "", b""))
        _blame_amendments(fault, layered, source)
        fault.file = source.shown(fault.file or "")
    mapping = merged_mapping(documents["uls-mapping"])
    notices = (*declarations.notices, *layers.notices, *_unused_rows(source, documents), *_unreached_outcomes(rules))
    used = frozenset(resolver.steps.used)
    pack = Pack(rules, tables, declarations.catalog, mapping, used, source.digest, _sources(layered), notices)
    pack = pack._replace(headers=tuple(documents["headers"]), column_maps=tuple(documents["column-map"]))
    pack = pack._replace(forms=tuple(documents["form"]))
    return pack, list(unique.values())
