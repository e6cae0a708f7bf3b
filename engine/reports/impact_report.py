"""The effect of a change of rules on filings, as text, CSV or JSON."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any

from ..authoring.impact import FilingChange, FindingChange, Impact, ValueChange
from .json_report import to_json
from .terminal import counted, wrapped

FORMAT = 1
_OTHERS_NAMED = 3
_CSV_COLUMNS = ("filing", "check", "subject", "old_verdict", "new_verdict", "value", "old", "new", "change", "unit")


def _dollars(amount: Decimal) -> str:
    sign = "-" if amount < 0 else "+" if amount else ""
    return f"{sign}${abs(amount):,}"


def _moved(old: str, new: str) -> str:
    return f"{old} → {new}" if old != new else f"still {old}"


def _value_text(change: ValueChange) -> str:
    old, new = (each.text if each else "none" for each in (change.old, change.new))
    text, amount = f"{change.name} {old} → {new}", change.amount
    if amount is None:
        return text
    return f"{text} ({_dollars(amount)})" if isinstance(amount, Decimal) else f"{text} ({amount:+.4g})"


def _finding_text(finding: FindingChange) -> str:
    subject = "" if finding.subject == "filing" else f", {finding.subject}"
    parts = [f"{finding.check}{subject}: {_moved(finding.old_verdict, finding.new_verdict)}"]
    parts += map(_value_text, finding.values[:1])
    if others := [change.name for change in finding.values[1:]]:
        parts.append(f"also {', '.join(others[:_OTHERS_NAMED])}{', …' * (len(others) > _OTHERS_NAMED)}")
    return "; ".join(parts)


def as_text(changes: Iterable[FilingChange], impact: Impact) -> Iterator[str]:
    for filing in changes:
        lines = wrapped(f"{filing.id}  {_moved(filing.old_verdict, filing.new_verdict)}")
        lines += [line for finding in filing.findings for line in wrapped(_finding_text(finding), "  ", "    ")]
        yield "\n".join([*lines, "", ""])
    yield f"{impact.changed:,} of {counted(impact.filings, 'filing')} affected; "
    yield f"{impact.verdicts_changed:,} with another verdict.\n"
    unknown = f", leaving out {impact.fees_unknown:,} known on one side only" if impact.fees_unknown else ""
    yield f"Total change in fees: {_dollars(impact.fee_change)}{unknown}.\n"


def _figures(change: ValueChange) -> list[Any]:
    return [each and each.value for each in (change.old, change.new)]


def as_csv(changes: Iterable[FilingChange], impact: Impact) -> Iterator[str]:
    from .csv_report import csv_lines

    yield csv_lines([_CSV_COLUMNS])
    for filing in changes:
        for finding in filing.findings:
            start = [filing.id, finding.check, finding.subject, finding.old_verdict, finding.new_verdict]
            rows = [[*start, each.name, *_figures(each), each.amount, each.unit] for each in finding.values]
            yield csv_lines(rows or [start + [""] * (len(_CSV_COLUMNS) - len(start))])


def as_json(changes: Iterable[FilingChange], impact: Impact) -> Iterator[str]:
    def value(change: ValueChange) -> dict[str, Any]:
        amount = str(change.amount) if isinstance(change.amount, Decimal) else change.amount
        return dict(zip(("old", "new"), _figures(change), strict=True)) | {"change": amount, "unit": change.unit}

    yield f'{{"format": {FORMAT}, "filings": ['
    for number, filing in enumerate(changes):
        findings = [
            each._asdict() | {"values": {change.name: value(change) for change in each.values}}
            for each in filing.findings
        ]
        yield (",\n  " if number else "\n  ") + to_json(filing._asdict() | {"findings": findings})
    totals = {name: getattr(impact, name) for name in ("filings", "changed", "verdicts_changed", "fees_unknown")}
    yield f'\n], "summary": {to_json(totals | {"fee_change": str(impact.fee_change)})}}}\n'


WRITERS = {"text": as_text, "csv": as_csv, "json": as_json}
