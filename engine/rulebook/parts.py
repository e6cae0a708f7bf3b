"""Makes a pack's documents, tables and rules. Each is cached by what went into it, so an edit redoes only its own."""

import hashlib
import re
from collections.abc import Iterable

from ..support.errors import CfrcheckError
from ..support.files import decode
from ..support.yaml_json import Mapping, parse_yaml, refuse_repeats
from .layers import Layered, rows_file
from .model import Rule, Table
from .pack_files import PackSource, is_yaml
from .resolve import Resolver
from .rows import RowReader
from .slips import refuse_joined_documents
from .stored import packed_rule, packed_table, recall, remember
from .tables import build_heading, build_table
from .validate import schema_faults

_SCHEMA_COMMENT = re.compile(rb"\A# yaml-language-server: \$schema=[\w./-]+(?=\r?\n)")


def _file_digest(name: str, data: bytes) -> str:
    """Without the opening comment that `rules export` rewrites, so that a copy shares the built-in pack's parts."""
    return hashlib.sha256(_SCHEMA_COMMENT.sub(b"", data) if is_yaml(name) else data).hexdigest()


def _digest(*facts: object) -> str:
    return hashlib.sha256(ascii(facts).encode()).hexdigest()


class Parts:
    """A part that has a fault is added to `faults` or raised, and is never cached."""

    def __init__(self, source: PackSource, faults: list[CfrcheckError]) -> None:
        self._source = source
        self._faults = faults
        self._file_digests = {name: _file_digest(name, data) for name, data in source.files.items()}
        self._digests: dict[str, str] = {}  # of all that each rule and table is made from
        self._fields_digest = ""

    def _origins(self, documents: Iterable[Mapping]) -> list[object]:
        digests = self._file_digests
        return [(each.file, each.line, digests[each.file], digests.get(rows_file(each))) for each in documents]

    def _layered_digest(self, layered: Layered, *more: object) -> str:
        replaced = [layered.replaced] if layered.replaced else []
        groups = [layered.document], replaced, layered.editions, layered.amendments, layered.changes
        return _digest(layered.document["id"], *map(self._origins, groups), *more)

    def documents(self, name: str) -> list[Mapping]:
        """The valid ones in a file."""
        key = _digest(name, self._file_digests[name])
        documents: list[Mapping] | None = recall("documents", key)
        if documents is not None:
            return documents
        documents = parse_yaml(decode(self._source.files[name]), name)
        if not documents:
            raise CfrcheckError("the rule file is empty", "Fill it in or delete it.", code="yaml").at(name, 1)
        valid = []
        for document in documents:
            refuse_joined_documents(document)
            refuse_repeats(document, name)
            if found := schema_faults(document, name):
                self._faults += found
            else:
                valid.append(document)
        if len(valid) == len(documents):
            remember("documents", key, valid)
        return valid

    def table(self, layered: Layered, code_lists: dict[str, Table]) -> Table:
        heading = build_heading(layered.document, code_lists)  # it has the codes that other tables give its keys
        key = self._digests[heading.id] = self._layered_digest(layered, heading)
        table: Table | None = recall("tables", key)
        if table is None:
            faults_before = len(self._faults)
            table = packed_table(build_table(layered, RowReader(self._source.files, self._faults), code_lists))
            if len(self._faults) == faults_before:
                remember("tables", key, table)
        return table

    def expect_rules(self, rules: list[Layered], fields: list[Mapping]) -> None:
        """Every rule must be known before any is made, since they name one another."""
        self._digests |= {each.document["id"]: self._layered_digest(each) for each in rules}
        self._fields_digest = _digest(self._origins(fields))

    def _digests_of(self, names: Iterable[str]) -> str:
        return _digest([(name, self._digests.get(name)) for name in sorted(names)])

    def rule(self, document: Mapping, resolver: Resolver, *, afresh: bool) -> tuple[Rule, set[tuple[str, str]]]:
        """With the steps that it uses. A cached rule holds while each name that it looked for means what it did."""
        key = self._fields_digest + self._digests[document["id"]]
        if not afresh and (stored := recall("rules", key)):
            rule, used, names, their_digest = stored
            if self._digests_of(names) == their_digest:
                return rule, set(used)
        faults_before = len(resolver.faults)
        with resolver.steps.measuring() as reach:
            rule = packed_rule(resolver.rule(document))
        if len(resolver.faults) == faults_before:
            remember("rules", key, (rule, sorted(reach.steps), sorted(reach.names), self._digests_of(reach.names)))
        return rule, reach.steps
