"""Asks the eCFR which cited sections have been amended since each rule or table was confirmed."""

from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from ..ecfr.amended import Amendment, remember_amendments
from ..ecfr.changes import RENUMBERED, Change, changes_between
from ..ecfr.client import Ecfr, Entry, section_in
from ..ecfr.references import ParagraphPath, Reference
from ..ecfr.text import Section
from ..rulebook.load import pack_from
from ..rulebook.model import Rule, Table, confirmed_through, is_policy
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError
from ..values.dates import iso
from .outdated_cites import Citer, citers
from .verify_declared import declarations
from .written_pack import WrittenPack

CURRENT, AMENDED, REMOVED, UNKNOWN, NOT_ASKED = "current", "amended", "removed", "unknown", "not_asked"
ALL_CURRENT, SOME_CHANGED, COULD_NOT_TELL = range(3)
_AT_ONCE = 4
_VERSIONS_SEARCHED = 4  # for the day of the last change, before the newest of the rest is taken for it


class Comparison(NamedTuple):
    """Of a section now with what it was on a day, for the rules and tables that were confirmed through that day."""

    since: int | None
    citers: list[Citer]
    status: str
    reason: str = ""
    amended_on: int | None = None
    changes: tuple[Change, ...] = ()

    @property
    def owners(self) -> list[str]:
        return list(dict.fromkeys(each.owner for each in self.citers))

    def citing(self, change: Change) -> list[Citer]:
        return [each for each in self.citers if not each.is_general and _touches(change, each.cited.path)]


@dataclass
class Answer:
    section: Reference
    comparisons: list[Comparison] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    error: CfrcheckError | None = None

    @property
    def status(self) -> str:
        found = {each.status for each in self.comparisons}
        return next(each for each in (REMOVED, AMENDED, NOT_ASKED, UNKNOWN, CURRENT) if each in found)


class Survey(NamedTuple):
    url: str
    as_of: dict[int, int]  # by title, the last day that the eCFR holds
    answers: list[Answer]
    unchecked: dict[str, str]  # rules and tables that cite no section of the CFR, with what they cite
    policy: list[str]  # those that are no law

    @property
    def exit_code(self) -> int:
        found = {each.status for each in self.answers}
        if any(each.error for each in self.answers):
            return COULD_NOT_TELL
        if found & {AMENDED, REMOVED}:
            return SOME_CHANGED
        return ALL_CURRENT if found == {CURRENT} else COULD_NOT_TELL


def _touches(change: Change, cited: ParagraphPath) -> bool:
    """A citation takes in the paragraphs below it, and rests on the words that lead into it."""
    if change.old is None:
        return change.new is not None and change.new[:-1][: len(cited)] == cited
    leads_in = change.kind != RENUMBERED and cited[: len(change.old)] == change.old
    return leads_in or change.old[: len(cited)] == cited


def _is_gone(history: list[Entry]) -> bool:
    """A section that is replaced may have a row for its removal and one for its new text, on one day."""
    last = max(((each.amended_on, each.issued_on) for each in history), default=None)
    return bool(history) and all(each.removed for each in history if (each.amended_on, each.issued_on) == last)


class _SectionHistory:
    """One section's versions and present text. What is pending goes in the answer's warnings."""

    def __init__(self, ecfr: Ecfr, answer: Answer) -> None:
        self.ecfr, self.cited = ecfr, answer.section
        title, number = self.cited.title, self.cited.section
        today, rows = ecfr.title(title).day, ecfr.history(title, number)
        self.history = [each for each in rows if each.amended_on <= today]
        served = self._parsed(ecfr.current_xml(title, number))
        self.now = None if _is_gone(self.history) else served
        answer.warnings += [f"Pending: {notice}" for notice in (self.now.notices if self.now else ())]
        answer.warnings += [f"Pending: a version of {iso(each.amended_on)}." for each in rows[len(self.history) :]]

    def _parsed(self, xml: bytes | None) -> Section | None:
        return section_in(xml, self.cited.section) if xml else None

    def _text_on(self, day: int) -> Section | None:
        if _is_gone([each for each in self.history if each.amended_on <= day]):
            return None
        text = self._parsed(self.ecfr.xml_on(self.cited.title, self.cited.section, day))
        if text is None:
            raise CfrcheckError(f"the eCFR lists the section on {iso(day)}, but gives no text", "Compare it by hand.")
        return text

    def _last_change(self, days: list[int]) -> int:
        """The newest versions may only add or drop the notice of an amendment."""
        for at in range(len(days) - 1, 0, -1):
            if len(days) - at > _VERSIONS_SEARCHED or changes_between(self._text_on(days[at - 1]), self.now):
                return days[at]
        return days[0]

    def _by_text_alone(self, since: int | None, citing: list[Citer]) -> Comparison | None:
        """Where the list of versions does not reach back to the day, its text may still be served."""
        if since is None or self.now is None or (self.history and self.history[0].amended_on <= since):
            return None
        with suppress(CfrcheckError):
            if then := self._parsed(self.ecfr.xml_on(self.cited.title, self.cited.section, since)):
                if not (changes := changes_between(then, self.now)):
                    return Comparison(since, citing, CURRENT)
                days = sorted({each.amended_on for each in self.history}) or [self.ecfr.title(self.cited.title).day]
                return Comparison(since, citing, AMENDED, "", self._last_change(days), tuple(changes))
        return None

    def compare(self, since: int | None, citing: list[Citer]) -> Comparison:
        def result(status: str, reason: str) -> Comparison:
            return Comparison(since, citing, status, reason)

        if direct := self._by_text_alone(since, citing):
            return direct
        if not self.history:
            return result(UNKNOWN, "the eCFR has no record of the section, so check the citation")
        start, last = self.history[0].amended_on, self.history[-1].amended_on
        if _is_gone(self.history):
            if since is not None and last <= since:
                return result(CURRENT, f"It was removed on {iso(last)}, and is still cited.")
            return Comparison(since, citing, REMOVED, amended_on=last)
        if self.now is None:
            return result(UNKNOWN, "the eCFR gives no text for the section, yet records no removal")
        if since is None:
            return result(UNKNOWN, "there is no `confirmed_through` to compare with")
        # The first row is the start of the record, and no amendment.
        base = max(since, start)
        later = (each for each in self.history if each.amended_on > base and (each.substantive or each.removed))
        days = sorted({each.amended_on for each in later})
        if days and (changes := changes_between(self._text_on(base), self.now)):
            unseen = f"The eCFR's record starts on {iso(start)}, so earlier changes are not shown." * (since < start)
            return Comparison(since, citing, AMENDED, unseen, self._last_change(days), tuple(changes))
        if since < start:
            return result(UNKNOWN, f"unchanged since the eCFR's record starts on {iso(start)}, but confirmed before it")
        return result(CURRENT, "")


def _answer(ecfr: Ecfr, section: Reference, by_day: dict[int | None, list[Citer]]) -> Answer:
    answer = Answer(section)
    days = sorted(by_day, key=lambda day: day or 0)
    try:
        history = _SectionHistory(ecfr, answer)
        for since in days:
            answer.comparisons.append(history.compare(since, by_day[since]))
    except CfrcheckError as error:
        answer.error = error
        left = days[len(answer.comparisons) :]
        answer.comparisons += [Comparison(since, by_day[since], NOT_ASKED, error.cause) for since in left]
    return answer


def _amendments(owners: dict[str, Rule | Table], answer: Answer) -> Iterator[Amendment]:
    for each in answer.comparisons:
        if not each.amended_on:
            continue
        cited = {name: dict[str, None]() for name in each.owners}
        for change in each.changes:
            for citer in each.citing(change):
                cited[citer.owner][change.label] = None
        is_removed = each.status == REMOVED
        for name, labels in cited.items():
            paragraphs = ["all"] if is_removed else [*labels]
            yield Amendment(name, owners[name].citation, str(answer.section), each.amended_on, paragraphs, is_removed)


def _in_order(cited: Reference) -> tuple[int, int, int, str]:
    part, _, number = cited.section.partition(".")
    return cited.title, int(part[:9]), len(number), number


def survey(source: PackSource, ecfr: Ecfr, progress: Callable[[str, float], None]) -> Survey:
    """What it learns is cached for findings to tell. It raises only if the eCFR cannot be asked at all."""
    pack = pack_from(source)
    written = WrittenPack(source, pack).layers.by_id
    owners: dict[str, Rule | Table] = {**pack.rules, **pack.tables}
    sections: dict[Reference, dict[int | None, list[Citer]]] = {}
    unchecked = {}
    for owner in (each for each in owners.values() if not is_policy(each)):
        edition = owner.editions[-1] if isinstance(owner, Table) and owner.editions else None
        found = citers(pack, owner, declarations(written[owner.id], edition))
        for citer in found:
            sections.setdefault(citer.cited.whole, {}).setdefault(confirmed_through(owner), []).append(citer)
        if not found and not (isinstance(owner, Rule) and owner.versions[-1].repealed):
            unchecked[owner.id] = owner.citation
    if not sections:
        raise CfrcheckError("no rule or table cites a section of the CFR", "Write citations like 47 CFR § 1.1.")
    as_of = {number: title.day for number, title in ecfr.titles().items()}
    answers: list[Answer] = []
    workers = ThreadPoolExecutor(_AT_ONCE)
    try:
        for answer in workers.map(lambda cited: _answer(ecfr, cited, sections[cited]), sorted(sections, key=_in_order)):
            answers.append(answer)
            progress(str(answer.section), len(answers) / len(sections))
    finally:
        workers.shutdown(wait=False, cancel_futures=True)
    unchanged_since = {
        (name, str(answer.section)): each.since
        for answer in answers
        for each in answer.comparisons
        if each.status == CURRENT and each.since is not None
        for name in each.owners
    }
    remember_amendments(ecfr.url, (each for answer in answers for each in _amendments(owners, answer)), unchanged_since)
    as_of = {number: day for number, day in as_of.items() if any(each.title == number for each in sections)}
    return Survey(ecfr.url, as_of, answers, unchecked, [name for name, each in owners.items() if is_policy(each)])
