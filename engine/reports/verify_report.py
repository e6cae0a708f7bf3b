"""What `rules verify` found, as text and as JSON."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from ..authoring.verification import Verification
from ..authoring.verify_judge import STATUSES, Result
from ..support.errors import first_few
from ..values.dates import iso
from .terminal import counted, printable, table, wrapped

_APART = {"derived": "Derived", "erratum": "Errata", "policy": "Policy values", "outside": "Cited outside the CFR"}
_TOTALS = {
    "verified": "verified",
    "missing": "not found",
    "image": "cannot be verified",
    "derived": "derived",
    "erratum": "errata",
    "policy": "policy values",
    "outside": "cited outside the CFR",
    "not_judged": "not judged",
}
_FIGURES_SHOWN, _SECTIONS_SHOWN, _LINE_SHOWN = 6, 3, 140


def _figure(result: Result) -> str:
    written, unit = result.stated.written, result.stated.wanted.unit
    if unit == "USD":
        return f"${written.lstrip('$')}"
    return f"{written} {unit}" if unit and unit != "date" and not written[-1].isalpha() else written


def _entry(file: str, line: int, *texts: str) -> Iterator[str]:
    yield printable(f"{file}:{line}")
    for text in filter(None, texts):
        yield from wrapped(text, "  ", "    ")


def _excerpt(line: str, printed: str) -> str:
    """Of a long line, the part around the figure."""
    if len(line) <= _LINE_SHOWN:
        return line
    start = max(line.find(printed.partition(" ")[0]) - _LINE_SHOWN // 2, 0)
    end = start + _LINE_SHOWN
    return "…" * (start > 0) + line[start:end] + "…" * (end < len(line))


def _missing(result: Result) -> Iterator[str]:
    stated, seen = result.stated, result.sighting
    where = "in its row of" if seen.is_in_another_row else "in"
    excerpt = _excerpt(seen.line, seen.printed)
    yield from _entry(
        stated.file,
        stated.line,
        f"{stated.owner}, {stated.name}: {_figure(result)} is not {where} {result.citation}",
        f"The nearest is {seen.printed}, in: {excerpt}" if seen.printed else "It has no figure of that kind.",
        result.reason and f"Derived: {result.reason}",
    )


def _grouped(results: list[Result]) -> Iterator[str]:
    """One entry for a rule's or table's figures that have the same reason."""
    groups = defaultdict(list)
    for each in results:
        reason = each.reason or (each.citation if each.status != "policy" else "")
        groups[each.stated.file, each.stated.owner, reason].append(each)
    for (file, owner, reason), alike in groups.items():
        names = first_few(list(dict.fromkeys(each.stated.name for each in alike)), _FIGURES_SHOWN)
        figures = first_few(list(dict.fromkeys(map(_figure, alike))), _FIGURES_SHOWN)
        yield from _entry(file, alike[0].stated.line, f"{owner}, {names}: {figures}", reason)


def _titled(title: str, lines: list[str]) -> list[str]:
    return [title, "", *lines, ""] if lines else []


def verification_lines(found: Verification) -> Iterator[str]:
    """What needs mending comes last, where a terminal leaves it in view."""
    for status, title in _APART.items():
        yield from _titled(title, list(_grouped(found.having(status))))
    yield from _titled("Tables of policy", wrapped(", ".join(found.policy_tables), "  ") if found.policy_tables else [])
    confirmed = [each for each in found.having("verified") if each.is_confirmation]
    yield from _titled("Derived, and confirmed by the text", list(_grouped(confirmed)))
    yield from _titled("Cannot be verified: the paragraph has an image", list(_grouped(found.having("image"))))
    faults = (_entry(each.file, each.line, f"{each.owner}: {each.message}") for each in found.faults)
    yield from _titled("Faults", [line for fault in faults for line in fault])
    yield from _titled("Not found", [line for each in found.having("missing") for line in _missing(each)])
    yield f"Figures, against the text of {' and '.join(map(iso, found.days))}:"
    counts = ((status, title, len(found.having(status))) for status, title in _TOTALS.items())
    yield from table(
        [(title, f"{count:,}") for status, title, count in counts if count or status in ("verified", "missing")]
    )
    absent = len({each.message for each in found.faults if each.kind == "paragraph"})
    yield f"Cited paragraphs: {found.paragraphs:,} found, {absent:,} not found."
    if sections := found.sections_not_judged:
        yield from wrapped(
            f"No text was given for {counted(len(sections), 'section')}: {first_few(sections, _SECTIONS_SHOWN)}."
        )


def _result_json(result: Result) -> dict[str, Any]:
    stated, seen = result.stated, result.sighting
    return {
        "status": result.status,
        **{name: getattr(stated, name) for name in ("file", "line", "owner", "name")},
        "figure": stated.written,
        "unit": stated.wanted.unit,
        "citation": result.citation,
        "reason": result.reason or None,
        "printed" if seen.found else "nearest": seen.printed or None,
        "text": seen.line or None,
    }


def verification_json(found: Verification) -> dict[str, Any]:
    """Figures that were not judged are only counted."""
    return {
        "format": 1,
        "text_dates": [iso(day) for day in found.days],
        "summary": {status: len(found.having(status)) for status in STATUSES} | {"paragraphs": found.paragraphs},
        "faults": [each._asdict() for each in found.faults],
        "figures": [_result_json(each) for each in found.results if each.status != "not_judged"],
        "policy_tables": found.policy_tables,
        "sections_not_judged": found.sections_not_judged,
    }
