"""What `rules outdated` found, as text and as JSON."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import attrgetter
from typing import Any

from ..authoring.outdated import AMENDED, CURRENT, NOT_ASKED, REMOVED, UNKNOWN, Answer, Comparison, Survey
from ..authoring.outdated_cites import Citer
from ..ecfr import changes
from ..ecfr.changes import Change, Span, label_of
from ..rulebook.pack_files import PackSource
from ..values.dates import iso
from .terminal import counted, printable, wrapped

FORMAT = 1
_CONTEXT_WORDS = 8
_LINES_NAMED = 6
_MARKED = {changes.SAME: "{}", changes.REMOVED: "[-{}-]", changes.ADDED: "{{+{}+}}"}
_TOTALS = {CURRENT: "current", AMENDED: "amended", REMOVED: "removed", UNKNOWN: "unknown", NOT_ASKED: "not asked"}


def _marked(spans: Iterable[Span]) -> str:
    return " ".join(_MARKED[kind].format(words) for kind, words in spans)


def _shortened(spans: list[Span]) -> Iterator[Span]:
    """Only the words near a change."""
    for at, (kind, text) in enumerate(spans):
        words = text.split()
        before = words[:_CONTEXT_WORDS] if at > 0 else []
        after = words[-_CONTEXT_WORDS:] if at < len(spans) - 1 else []
        is_long = kind == changes.SAME and len(words) > len(before) + len(after) + _CONTEXT_WORDS
        yield kind, " ".join([*before, "…", *after]) if is_long else text


def _citer_lines(citers: list[Citer], source: PackSource, indent: str) -> Iterator[str]:
    """The rows of a table take one entry. A path is left unbroken, to be copied."""
    for (owner, part, file), group in groupby(citers, attrgetter("owner", "part", "file")):
        first, *others = dict.fromkeys(each.line for each in group)
        more = ", ".join(map(str, others[:_LINES_NAMED])) + ", …" * (len(others) > _LINES_NAMED)
        what = f"{counted(len(others) + 1, part)}, also on lines {more}" if others else part
        yield printable(f"{indent}{source.shown(file)}:{first}  {owner}, {what}")


def _change_lines(each: Comparison, group: list[Change], source: PackSource) -> Iterator[str]:
    """A group is one change, or a run of paragraphs that were only renumbered."""
    first, last = group[0], group[-1]
    citers = list(dict.fromkeys(citer for change in group for citer in each.citing(change)))
    exact = [citer for citer in citers if citer.cited.path]
    cited = "Cited by:" if exact else "Cited only with the whole section." if citers else "Nothing cites it."
    old, new = first.label, label_of(first.new or ())
    if len(group) > 1:
        old, new = f"{old} to {last.label}", f"{new} to {label_of(last.new or ())}"
    moved = f", now {new}" if None not in (first.old, first.new) and first.old != first.new else ""
    yield from wrapped(f"{old} {first.kind}{moved}. {cited}", "    ")
    yield from _citer_lines(exact, source, " " * 6)
    for spans in first.lines:
        yield from wrapped(_marked(_shortened(spans)), "      | ")


def _changed_lines(answer: Answer, each: Comparison, source: PackSource) -> Iterator[str]:
    when = f"{'last ' * (each.status == AMENDED)}on {iso(each.amended_on or 0)}"
    yield f"{each.status.upper()}  {answer.section}, {when}"
    confirmed = "Never confirmed" if each.since is None else f"Confirmed through {iso(each.since)}"
    yield from wrapped(f"{confirmed}: {', '.join(each.owners)}. {each.reason}", "  ")
    if each.status == REMOVED:
        yield from _citer_lines(each.citers, source, " " * 4)
    for is_renumbered, run in groupby(each.changes, lambda change: change.kind == changes.RENUMBERED):
        for group in [list(run)] if is_renumbered else ([change] for change in run):
            yield from _change_lines(each, group, source)
    whole = [citer for citer in each.citers if not (citer.cited.path or citer.is_general)]
    if each.changes and whole:
        yield "    These cite the whole section:"
        yield from _citer_lines(whole, source, " " * 6)
    cited = {citer.owner for change in each.changes for citer in each.citing(change)}
    others = {citer.owner: citer for citer in each.citers if citer.owner not in cited}
    if each.changes and others:
        yield "    These cite only other paragraphs of the section:"
        yield from _citer_lines([*others.values()], source, " " * 6)
    yield ""


def _unsettled_lines(survey: Survey) -> Iterator[str]:
    """By reason, since one often holds for many sections."""
    grouped: dict[tuple[str, str], dict[str, list[str]]] = {}
    for answer in survey.answers:
        for each in answer.comparisons:
            if each.status in (UNKNOWN, NOT_ASKED):
                remedy = f" {answer.error.remedy}" if answer.error and each.status == NOT_ASKED else ""
                sections = grouped.setdefault((each.status, f"{each.reason}.{remedy}"), {})
                sections.setdefault(str(answer.section), []).extend(each.owners)
    for (status, reason), sections in grouped.items():
        yield from wrapped(reason, f"{_TOTALS[status].upper()}  ", "  ")
        if status == NOT_ASKED:
            yield from wrapped("; ".join(sections), " " * 4)
        else:
            for section, owners in sections.items():
                yield from wrapped(f"{section}: {', '.join(owners)}", " " * 4, " " * 6)
        yield ""


def _warnings(answer: Answer) -> list[str]:
    remarks = (each.reason for each in answer.comparisons if each.status == CURRENT and each.reason)
    return list(dict.fromkeys([*answer.warnings, *remarks]))


def _totals(survey: Survey) -> dict[str, int]:
    counts = Counter(each.status for each in survey.answers)
    return {status: counts[status] for status in _TOTALS}


def outdated_lines(survey: Survey, source: PackSource) -> Iterator[str]:
    for answer in survey.answers:
        for each in (each for each in answer.comparisons if each.amended_on):
            yield from _changed_lines(answer, each, source)
    yield from _unsettled_lines(survey)
    for answer in survey.answers:
        for warning in _warnings(answer):
            yield from [*wrapped(f"{answer.section}. {warning}", "WARNING  ", "  "), ""]
    if survey.unchecked:
        named = "; ".join(f"{owner} ({citation})" for owner, citation in survey.unchecked.items())
        yield from wrapped(f"Not compared, as they cite no section of the CFR: {named}.", "", "  ")
    if survey.policy:
        yield f"Not compared, as they are policy and not law: {len(survey.policy):,} of the rules and tables."
    totals = _totals(survey)
    if totals[AMENDED] or totals[REMOVED]:
        yield from wrapped("Add a version for each change that matters, then move `confirmed_through` forward.")
    days = ", ".join(f"title {title} as of {iso(day)}" for title, day in survey.as_of.items())
    yield from wrapped(f"The eCFR holds {days}.") if days else ()
    parts = ", ".join(f"{count:,} {_TOTALS[status]}" for status, count in totals.items() if count)
    yield f"{counted(len(survey.answers), 'section')}: {parts}"


def _citers(citers: list[Citer], source: PackSource) -> list[dict[str, Any]]:
    return [
        {"id": owner, "part": part, "file": source.shown(file), "line": line, "citation": str(cited)}
        for owner, part, file, line, cited, _ in citers
    ]


def _comparison(each: Comparison, source: PackSource) -> dict[str, Any]:
    paragraphs = [
        {
            "change": change.kind,
            "old": None if change.old is None else label_of(change.old),
            "new": None if change.new is None else label_of(change.new),
            "diff": [*map(_marked, change.lines)],
            "cited_by": _citers(each.citing(change), source),
        }
        for change in each.changes
    ]
    return {
        "confirmed_through": each.since and iso(each.since),
        "ids": each.owners,
        "status": each.status,
        "reason": each.reason or None,
        "amended_on": each.amended_on and iso(each.amended_on),
        "paragraphs": paragraphs,
    } | ({"cited_by": _citers(each.citers, source)} if each.status == REMOVED else {})


def outdated_json(survey: Survey, source: PackSource) -> dict[str, Any]:
    sections = [
        {
            "citation": str(answer.section),
            "status": answer.status,
            "warnings": _warnings(answer),
            "comparisons": [_comparison(each, source) for each in answer.comparisons],
        }
        for answer in survey.answers
    ]
    return {
        "format": FORMAT,
        "url": survey.url,
        "up_to_date_as_of": {str(title): iso(day) for title, day in survey.as_of.items()},
        "sections": sections,
        "not_compared": survey.unchecked,
        "policy": survey.policy,
        "summary": _totals(survey),
        "errors": [f"{each.section}: {each.error.cause}" for each in survey.answers if each.error],
    }
