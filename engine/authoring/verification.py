"""Compares a pack with the official text: every figure of law, and every paragraph that it cites."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..ecfr.references import Reference
from ..ecfr.text_sources import Texts
from ..rulebook.literals import flag
from ..rulebook.load import pack_from
from ..rulebook.pack_files import PackSource, natural_order
from .verify_claims import Claim, rule_claims, table_claims
from .verify_declared import Declared, declarations
from .verify_judge import STATUSES, Judge, Result
from .verify_lines import FigureLines
from .written_pack import WrittenPack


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


def _claims_on(written: WrittenPack, name: str, day: int) -> tuple[list[Claim], list[Declared]]:
    """Those of the version or edition in force. A table of our own policy makes none."""
    layered = written.layers.by_id[name]
    if layered.is_rule:
        begun = [draft for draft in written.drafts[name] if draft.date <= day]
        in_force = begun and not flag(begun[-1].entry, "repealed")
        return list(rule_claims(written.checker, begun[-1])) if in_force else [], declarations(layered)
    table = written.pack.tables[name]
    if table.policy or not (edition := table.edition_on(day)):
        return [], []
    return list(table_claims(table, layered.document, edition)), declarations(layered, edition)


def _claims_ever(written: WrittenPack, name: str) -> list[Claim]:
    if name in written.drafts:
        return [claim for draft in written.drafts[name] for claim in rule_claims(written.checker, draft)]
    table, document = written.pack.tables[name], written.layers.by_id[name].document
    return [claim for edition in table.editions for claim in table_claims(table, document, edition)]


def _unused(name: str, declared: list[Declared], claims: list[Claim]) -> Iterator[Fault]:
    """A declaration that fits no figure of any version is out of date, or the figure is mistyped."""
    figures = {(stated, claim.citation) for claim in claims for stated in claim.figures}
    for each in declared:
        named = {each.value_naming(*figure) for figure in figures}
        for value in each.values or [""]:
            if value not in named:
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
        self.written, self.judge = WrittenPack(source, pack_from(source)), Judge(texts)
        self.lines = FigureLines(self.written.layers)
        self.results: dict[tuple[object, ...], Result] = {}
        self.faults: list[Fault] = []
        self.found: set[Reference] = set()
        self.not_judged: set[str] = set()

    def _is_for(self, citation: str, day: int, last_day: int) -> bool:
        """Whether its text is of this day. One with no text at hand goes with the last day."""
        return next(filter(None, self.judge.days_of(citation)), last_day) == day

    def _check_paragraphs(self, file: str, line: int, owner: str, citation: str) -> None:
        for cited in self.judge.cited_in(citation):
            if self.judge.texts.day_of(cited) is None:
                self.not_judged.add(str(cited.whole))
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
        claims, declared = _claims_on(self.written, name, day)
        results = [each for claim in claims for each in self.judge.results(claim, declared)]
        results = [each for each in results if self._is_for(each.citation, day, last_day)]
        for result in results:
            self._keep(result)
        citing: list[Claim | Declared] = [*claims, *declared]
        for file, line, citation in dict.fromkeys((each.file, each.line, each.citation) for each in citing):
            if self._is_for(citation, day, last_day):
                self._check_paragraphs(file, line, name, citation)
        if declared:
            self.faults += _unused(name, declared, _claims_ever(self.written, name))
        for each in declared:
            if each.confirm:
                self.faults += _unmatched(self.judge, name, each, results)

    def days_of_texts(self, today: int) -> list[int]:
        """Where the texts cannot say beforehand, these are the days of those that today's rules cite."""
        if self.judge.texts.days:
            return self.judge.texts.days
        claims = (claim for name in self.written.layers.by_id for claim in _claims_on(self.written, name, today)[0])
        return sorted({day for claim in claims for day in self.judge.days_of(claim.citation) if day})


def verify(source: PackSource, texts: Texts, today: int, advance: Callable[[str, float], None]) -> Verification:
    run = Verifier(source, texts)
    names, days = list(run.written.layers.by_id), run.days_of_texts(today)
    for day in days:
        for done, name in enumerate(names):
            advance(name, done / len(names))
            run.verify(name, day, days[-1])
    results = [
        each._replace(stated=each.stated._replace(file=source.shown(each.stated.file))) for each in run.results.values()
    ]
    results.sort(key=lambda each: (each.stated.file, each.stated.line))
    faults = sorted(each._replace(file=source.shown(each.file)) for each in set(run.faults))
    policy_tables = [name for name, table in run.written.pack.tables.items() if table.policy]
    not_judged = sorted(run.not_judged, key=natural_order)
    return Verification(days, results, faults, policy_tables, len(run.found), not_judged)
