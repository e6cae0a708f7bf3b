"""What the HTML report says of a whole run: its causes with their filings, and the rules behind it."""

from collections import defaultdict
from typing import NamedTuple

from ..findings.causes import Cause, Causes
from ..findings.finding import Finding, edition_named
from ..findings.run import Run
from .html_listing import Entry


class Member(NamedTuple):
    """A listed filing, by its number on the page, with its findings of one cause."""

    number: int
    entry: Entry
    findings: list[Finding]


def causes_with_members(causes: Causes, entries: list[Entry]) -> list[tuple[Cause, list[Member]]]:
    members: dict[tuple[str, bool], dict[int, Member]] = defaultdict(dict)
    for number, entry in enumerate(entries, 1):
        for finding in (finding for finding in entry.filing.findings if finding.kind):
            of_cause = members[finding.kind, bool(finding.accepted)]
            of_cause.setdefault(number, Member(number, entry, [])).findings.append(finding)
    return [(cause, list(members[cause.kind, cause.is_accepted].values())) for cause in causes.worst_first()]


def chosen_titles(run: Run) -> list[str]:
    """The checks that --only names. One that only declares topics has no title but its name."""
    titles = []
    for check in run.options.only:
        rules = [rule for rule in run.rules if rule.check == check and not rule.topic]
        leading = [rule for rule in rules if rule.id == check]
        titles += [rule.title for rule in leading or rules] or [check.replace("_", " ").capitalize()]
    return list(dict.fromkeys(titles))


class RulesUsed(NamedTuple):
    versions: list[tuple[str, str, str, bool]]  # title, citation, version, and whether it is the only edition held
    not_covered: list[tuple[str, str, list[str]]]  # title, citation and paragraphs
    sources: list[str]


def rules_used(run: Run, entries: list[Entry]) -> RulesUsed:
    findings = [finding for entry in entries for finding in entry.filing.findings]
    editions = {edition_named(note) for note in {note for finding in findings for note in finding.notes}} - {""}
    versions: dict[tuple[str, str, str], bool] = {}
    paragraphs: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for name, version in dict.fromkeys((finding.rule, finding.version) for finding in findings):
        rule = run.pack.rules[name]
        versions[rule.title, rule.citation, version] = f"{rule.citation}, edition {version}" in editions
        for cite, what in rule.not_covered.items():
            paragraphs[rule.title, rule.citation][f"{cite}, {what}"] = None
    # The edition of a rule that only served another.
    for edition in editions - {f"{citation}, edition {version}" for _, citation, version in versions}:
        citation, _, version = edition.rpartition(", edition ")
        versions[
            next((each.title for each in run.pack.rules.values() if each.citation == citation), ""), citation, version
        ] = True
    sources = {source for finding in findings if finding.working for source in finding.working.sources}
    return RulesUsed(
        sorted((*key, is_sole) for key, is_sole in versions.items()),
        sorted((*key, list(texts)) for key, texts in paragraphs.items()),
        sorted(sources),
    )
