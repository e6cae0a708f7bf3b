"""What several formats say of a whole run. Ties go in the order of the rules, whichever batch met them first."""

from dataclasses import astuple

from ..findings.finding import NotChecked
from ..findings.run import SUMMARY_ORDER, Run
from ..rulebook.model import VERDICTS
from ..values.columns import Array
from ..values.dates import iso
from .terminal import counted


def _by_verdict(counts: dict[str, int], noun: str) -> str:
    parts = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in SUMMARY_ORDER if counts[verdict])
    return f"{counted(sum(counts.values()), noun)}: {parts}".rstrip(": ")


def filing_totals(run: Run) -> str:
    return _by_verdict(dict(zip(VERDICTS, run.filing_counts.tolist(), strict=True)), "filing")


def finding_totals(run: Run) -> str:
    return _by_verdict(run.summary, "finding") + (f"; {run.accepted:,} accepted" if run.accepted else "")


def counts_by_title(run: Run) -> dict[str, Array]:
    return {rule.title: run.by_title[rule.title] for rule in run.rules if rule.title in run.by_title}


def check_table(run: Run) -> list[list[str]]:
    rows = [
        [title, *(f"{counts[VERDICTS.index(verdict)]:,}" for verdict in SUMMARY_ORDER)]
        for title, counts in counts_by_title(run).items()
    ]
    return [["check", *SUMMARY_ORDER], *rows]


def _topic_rank(run: Run, topic: str) -> int:
    return next((at for at, rule in enumerate(run.rules) if topic in (rule.topic, rule.title)), len(run.rules))


def gaps_by_count(run: Run) -> list[tuple[NotChecked, int]]:
    """Each with its number of filings, the largest first."""
    totals = run.not_checked
    gaps = sorted(totals, key=lambda gap: (-totals[gap], _topic_rank(run, gap.topic), astuple(gap)))
    return [(gap, totals[gap]) for gap in gaps]


def gap_totals(run: Run) -> str:
    totals = run.topics_not_checked
    topics = sorted(totals, key=lambda topic: (-totals[topic], _topic_rank(run, topic), topic))
    counts = ", ".join(f"{topic} ({totals[topic]:,})" for topic in topics)
    return f"Not checked (number of filings): {counts}." if counts else ""


def undated_total(run: Run) -> str:
    today = iso(run.options.dates.today)
    return f"{counted(run.dated_today, 'filing')} with no date: judged as of {today}." if run.dated_today else ""
