"""Turns a pack's files into rules, tables and fields, collecting every fault on the way."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

from ..formula.checker import AGGREGATES, SPECIAL
from ..formula.functions import FUNCTIONS
from ..formula.operators import OPERATORS
from ..formula.providers import PROVIDERS
from ..formula.types import parse_type
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.files import decode
from ..support.yaml_json import Mapping, parse_yaml, refuse_repeats
from .drafts import Draft, drafts_of
from .fields import COORDINATE_UNITS, PROBLEM, Catalog, Field, standard_catalog
from .literals import literal, located
from .model import Pack, Table
from .pack_files import PackSource, natural_order
from .resolve import Resolver
from .tables import Document, build_table
from .validate import schema_faults, schema_of

_RESERVED = {*AGGREGATES, *SPECIAL, *FUNCTIONS, *OPERATORS, *PROVIDERS}


@contextmanager
def _collecting(faults: list[CfrcheckError]) -> Iterator[None]:
    try:
        yield
    except CfrcheckError as error:
        faults.append(error)


def _documents(source: PackSource, faults: list[CfrcheckError]) -> dict[str, list[Document]]:
    """Valid documents by kind, in the order of their file names."""
    by_kind = defaultdict(list)
    for name in sorted(source.files, key=natural_order):
        with _collecting(faults):
            documents = parse_yaml(decode(source.files[name]), name)
            if not documents:
                raise CfrcheckError(
                    "the rule file is empty", "Fill it in or delete it.", file=name, line=1, code="yaml"
                )
            for document in documents:
                refuse_repeats(document, name)
                if found := schema_faults(document, name):
                    faults += found
                else:
                    by_kind["edition" if "edition_of" in document else schema_of(document)].append((document, name))
    return by_kind


def _check_ids(documents: list[Document], faults: list[CfrcheckError]) -> None:
    taken = dict.fromkeys(_RESERVED, "a function of the language")
    for document, file in documents:
        if owner := taken.get(document["id"]):
            fault = CfrcheckError(
                f"the id `{document['id']}` already belongs to {owner}", "Choose another.", code="name"
            )
            faults.append(fault.at(file, document.line_of("id")))
        taken[document["id"]] = file


def _check_entity(name: str, catalog: Catalog) -> None:
    if name not in catalog:
        raise CfrcheckError(f"a filing has no {quoted(name)}", suggest(name, catalog.keys() - {PROBLEM}), code="name")


def _declared_field(name: str, spec: Mapping) -> Field:
    unit = spec["unit"]
    if unit not in COORDINATE_UNITS and parse_type(unit).kind == "record":
        raise CfrcheckError("a field cannot be a record", "Give it a unit, or text, date or yes/no.", code="unit")
    if "default" in spec:
        literal(spec["default"], unit)
    bounds = {key: literal(spec[key], "count") for key in ("minimum", "maximum") if key in spec}
    choices, aliases = tuple(spec.get("choices", ())), tuple(spec.get("aliases", ()))
    return Field(name, unit, spec["description"], spec.get("default"), "", choices, aliases, **bounds)


def _add_fields(catalog: Catalog, document: Mapping, file: str) -> None:
    for entity, declared in document["fields"].items():
        with located(file, document["fields"].line_of(entity)):
            _check_entity(entity, catalog)
        for name, spec in declared.items():
            with located(file, declared.line_of(name)):
                if name in (*catalog[entity].fields, *catalog[entity].links, "id"):
                    raise CfrcheckError(f"a {entity} already has `{name}`", "Choose another name.", code="name")
                catalog[entity].fields[name] = _declared_field(name, spec)


def _tables(documents: dict[str, list[Document]], faults: list[CfrcheckError]) -> dict[str, Table]:
    editions: dict[str, list[Document]] = {document["id"]: [] for document, _ in documents["table"]}
    for document, file in documents["edition"]:
        name = document["edition_of"]
        if name in editions:
            editions[name].append((document, file))
        else:
            fault = CfrcheckError(f"there is no table {quoted(name)}", suggest(name, editions), code="name")
            faults.append(fault.at(file, document.line_of("edition_of")))
    tables: dict[str, Table] = {}
    # Code lists come first, because other tables take their keys from them.
    for declaration in sorted(documents["table"], key=lambda each: "names" not in each[0]):
        with _collecting(faults):
            code_lists = {name: table for name, table in tables.items() if table.spellings}
            tables[declaration[0]["id"]] = build_table(declaration, editions[declaration[0]["id"]], code_lists)
    return tables


def build_pack(source: PackSource) -> tuple[Pack, list[CfrcheckError]]:
    """The pack is whole only when there are no faults."""
    faults: list[CfrcheckError] = []
    documents = _documents(source, faults)
    _check_ids(documents["table"] + documents["rule"], faults)
    catalog = standard_catalog()
    for document, file in documents["fields"]:
        with _collecting(faults):
            _add_fields(catalog, document, file)
    drafts: dict[str, list[Draft]] = {}
    for document, file in documents["rule"]:
        with _collecting(faults), located(file, document.line_of("for_each")):
            _check_entity(document["for_each"], catalog)
            drafts[document["id"]] = drafts_of(document, file)
    # Past a broken file, each later stage would only blame the files that name it.
    tables = {} if faults else _tables(documents, faults)
    resolver = Resolver(catalog, tables, drafts)
    rules = {} if faults else {document["id"]: resolver.rule(document, file) for document, file in documents["rule"]}
    unique = {(fault.file, fault.line, fault.cause): fault for fault in faults + resolver.faults}
    for fault in unique.values():
        fault.file = source.shown(fault.file or "")
    mapping = documents["uls-mapping"][0][0] if documents["uls-mapping"] else None
    return Pack(rules, tables, catalog, mapping, frozenset(resolver.used), source.digest), list(unique.values())
