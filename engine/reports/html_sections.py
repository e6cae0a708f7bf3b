"""What the HTML report says of a whole run: its causes with their filings, and the rules behind it."""

from collections import defaultdict
from typing import NamedTuple

from ..findings.causes import Cause, Causes
from ..findings.finding import Finding, edition_named
from ..findings.run import Run
from ..rulebook.model import Pack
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


class VersionUsed(NamedTuple):
    title: str
    citation: str
    name: str
    is_sole_edition: bool  # and so is applied to any date


class RulesUsed(NamedTuple):
    versions: list[VersionUsed]
    not_covered: list[tuple[str, str, list[str]]]  # title, citation and paragraphs
    sources: list[str]


def _versions_used(pack: Pack, findings: list[Finding]) -> set[VersionUsed]:
    editions = {edition_named(note) for note in {note for finding in findings for note in finding.notes}} - {""}
    sole_editions = {(citation, name) for citation, _, name in (each.rpartition(", edition ") for each in editions)}
    versions = set()
    for rule_id, name in {(finding.rule, finding.version) for finding in findings}:
        rule = pack.rules[rule_id]
        versions.add(VersionUsed(rule.title, rule.citation, name, (rule.citation, name) in sole_editions))
    # A rule that only served another is known by its note alone.
    for citation, name in sole_editions - {(each.citation, each.name) for each in versions}:
        title = next((rule.title for rule in pack.rules.values() if rule.citation == citation), "")
        versions.add(VersionUsed(title, citation, name, is_sole_edition=True))
    return versions


def _not_covered(pack: Pack, findings: list[Finding]) -> list[tuple[str, str, list[str]]]:
    paragraphs: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for rule in (pack.rules[rule_id] for rule_id in dict.fromkeys(finding.rule for finding in findings)):
        for cite, what in rule.not_covered.items():
            paragraphs[rule.title, rule.citation][f"{cite}, {what}"] = None
    return [(title, citation, list(texts)) for (title, citation), texts in paragraphs.items()]


def rules_used(pack: Pack, entries: list[Entry]) -> RulesUsed:
    findings = [finding for entry in entries for finding in entry.filing.findings]
    sources = {source for finding in findings if finding.working for source in finding.working.sources}
    return RulesUsed(sorted(_versions_used(pack, findings)), sorted(_not_covered(pack, findings)), sorted(sources))
