"""Compares a pack with the official text: every figure of law, and every paragraph that it cites."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import reduce
from typing import NamedTuple

from ..ecfr.library import Cited, Texts
from ..rulebook.drafts import amend, drafts_of
from ..rulebook.literals import flag
from ..rulebook.load import pack_from
from ..rulebook.pack_files import PackSource, natural_order
from ..rulebook.steps import StepChecker
from .mutate import written_layers
from .verify_claims import Claim, rule_claims, table_claims
from .verify_declared import Declared, declarations
from .verify_judge import STATUSES, Judge, Result
from .verify_lines import FigureLines


class Fault(NamedTuple):
    """Something wrong besides a figure. `kind` is paragraph, declaration or unmatched."""

    file: str
    line: int
    owner: str
    kind: str
    message: str


class Verification(NamedTuple):
    days: list[int]  # of the texts
    results: list[Result]
    faults: list[Fault]
    policy_tables: list[str]
    paragraphs: int  # that are cited and exist
    sections_not_judged: list[str]

    def having(self, status: str) -> list[Result]:
        return [each for each in self.results if each.status == status]


class WrittenPack:
    """A pack's rules and tables as its files have them."""

    def __init__(self, source: PackSource) -> None:
        self.pack, self.layers = pack_from(source), written_layers(source)
        rules = ((name, self.layers.by_id[name]) for name in self.pack.rules)
        self.drafts = {name: reduce(amend, each.amendments, drafts_of(each.document)) for name, each in rules}
        self.checker = StepChecker(self.pack.catalog, self.pack.tables, self.drafts)

    def claims_on(self, name: str, day: int) -> tuple[list[Claim], list[Declared]]:
        """Those of the version or edition in force. A table of our own policy makes none."""
        layered = self.layers.by_id[name]
        if layered.is_rule:
            begun = [draft for draft in self.drafts[name] if draft.date <= day]
            in_force = begun and not flag(begun[-1].entry, "repealed")
            return list(rule_claims(self.checker, begun[-1])) if in_force else [], declarations(layered)
        if flag(layered.document, "policy") or not (edition := self.pack.tables[name].edition_on(day)):
            return [], []
        table = self.pack.tables[name]
        return list(table_claims(table, layered.document, edition)), declarations(layered, (edition.file, edition.line))

    def unused(self, name: str, declared: list[Declared], claims: list[Claim]) -> Iterator[Fault]:
        """A declaration that fits no figure of any version is out of date, or the figure is mistyped."""
        versions = (rule_claims(self.checker, draft) for draft in self.drafts.get(name, ()) if declared)
        every_claim = [*claims, *(claim for version in versions for claim in version)]
        if name in self.pack.tables and declared:
            table, document = self.pack.tables[name], self.layers.by_id[name].document
            every_claim += [claim for edition in table.editions for claim in table_claims(table, document, edition)]
        figures = {(stated, claim.citation) for claim in every_claim for stated in claim.figures}
        for each in declared:
            named = {each.value_naming(*figure) for figure in figures}
            for value in (value for value in each.values or [""] if value not in named):
                message = f"{value or 'a figure'} is declared, but is not in {' or '.join(each.names)}"
                yield Fault(each.file, each.line, name, "declaration", message)


def _unmatched(judge: Judge, name: str, declared: Declared, results: list[Result]) -> Iterator[Fault]:
    """A derived amount could be found by chance in another row, and then its own row's would be left over."""
    by_citation = defaultdict(list)
    for each in results:
        if each.status in ("verified", "missing") and each.stated.name in declared.names:
            by_citation[each.citation].append(each.stated.wanted)
    for citation, figures in by_citation.items():
        for _, printed, line, _ in judge.finder(citation).besides(figures):
            message = f"{citation} prints {printed}, which no row has: {line}"
            yield Fault(declared.file, declared.line, name, "unmatched", message)


class Verifier:
    def __init__(self, source: PackSource, texts: Texts) -> None:
        self.written, self.judge = WrittenPack(source), Judge(texts)
        self.lines = FigureLines(self.written.layers)
        self.results: dict[tuple[object, ...], Result] = {}
        self.faults: list[Fault] = []
        self.found: set[Cited] = set()
        self.not_judged: set[str] = set()

    def _is_for(self, citation: str, day: int, last_day: int) -> bool:
        return next(filter(None, self.judge.days_of(citation)), last_day) == day

    def _check_paragraphs(self, file: str, line: int, owner: str, citation: str) -> None:
        for cited in self.judge.cited_in(citation):
            if self.judge.texts.day_of(cited) is None:
                self.not_judged.add(str(Cited(cited.title, cited.section)))
            elif self.judge.passage(cited):
                self.found.add(cited)
            else:
                self.faults.append(Fault(file, line, owner, "paragraph", f"there is no {cited}"))

    def _keep(self, result: Result) -> None:
        stated = result.stated._replace(line=self.lines.of(result.stated))
        key = (stated.file, stated.line, stated.name, stated.wanted.value, result.citation)
        kept = self.results.get(key)
        if not kept or STATUSES.index(result.status) < STATUSES.index(kept.status):
            self.results[key] = result._replace(stated=stated)

    def verify(self, name: str, day: int, last_day: int) -> None:
        """Each citation is judged once, in the version of its own text's day."""
        claims, declared = self.written.claims_on(name, day)
        results = [each for claim in claims for each in self.judge.results(claim, declared)]
        results = [each for each in results if self._is_for(each.citation, day, last_day)]
        for result in results:
            self._keep(result)
        citing: list[Claim | Declared] = [*claims, *declared]
        for file, line, citation in dict.fromkeys((each.file, each.line, each.citation) for each in citing):
            if self._is_for(citation, day, last_day):
                self._check_paragraphs(file, line, name, citation)
        self.faults += self.written.unused(name, declared, claims)
        self.faults += (
            fault for each in declared if each.confirm for fault in _unmatched(self.judge, name, each, results)
        )


def verify(source: PackSource, texts: Texts, today: int, advance: Callable[[str, float], None]) -> Verification:
    run = Verifier(source, texts)
    names = list(run.written.layers.by_id)
    days = texts.days or sorted(
        {
            day
            for name in names
            for claim in run.written.claims_on(name, today)[0]
            for day in filter(None, run.judge.days_of(claim.citation))
        }
    )
    for day in days:
        for done, name in enumerate(names):
            advance(name, done / len(names))
            run.verify(name, day, days[-1])
    results = (
        each._replace(stated=each.stated._replace(file=source.shown(each.stated.file))) for each in run.results.values()
    )
    faults = (each._replace(file=source.shown(each.file)) for each in set(run.faults))
    in_order = sorted(results, key=lambda each: each.stated[:2])
    policy_tables = [
        name for name in run.written.pack.tables if flag(run.written.layers.by_id[name].document, "policy")
    ]
    not_judged = sorted(run.not_judged, key=natural_order)
    return Verification(days, in_order, sorted(faults), policy_tables, len(run.found), not_judged)
