"""What several formats say of a whole run."""

from ..findings.run import SUMMARY_ORDER, Run
from ..rulebook.model import VERDICTS
from ..values.dates import iso
from .terminal import counted


def _by_verdict(counts: dict[str, int], noun: str) -> str:
    parts = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in SUMMARY_ORDER if counts[verdict])
    return f"{counted(sum(counts.values()), noun)}: {parts}".rstrip(": ")


def filing_totals(run: Run) -> str:
    return _by_verdict(dict(zip(VERDICTS, run.filing_counts.tolist(), strict=True)), "filing")


def finding_totals(run: Run) -> str:
    return _by_verdict(run.summary, "finding") + (f"; {run.accepted:,} accepted" if run.accepted else "")


def check_table(run: Run) -> list[list[str]]:
    rows = [
        [title, *(f"{counts[VERDICTS.index(verdict)]:,}" for verdict in SUMMARY_ORDER)]
        for title, counts in run.by_title.items()
    ]
    return [["check", *SUMMARY_ORDER], *rows]


def gap_totals(run: Run) -> str:
    counts = ", ".join(f"{topic} ({count:,})" for topic, count in run.topics_not_checked.most_common())
    return f"Not checked (number of filings): {counts}." if counts else ""


def undated_total(run: Run) -> str:
    today = iso(run.options.dates.today)
    return f"{counted(run.dated_today, 'filing')} with no date: judged as of {today}." if run.dated_today else ""
