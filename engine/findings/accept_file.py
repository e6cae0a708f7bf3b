"""Adds entries to a file of accepted findings, leaving the rest of it as it was written."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..evaluation.verdicts import REVIEW
from ..filings.cells import as_list
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.files import HeldFile, decode
from ..values.scalar import name_key
from .acceptance import Acceptances, fingerprints
from .finding import Acceptance, Finding
from .results import BatchResult

EMPTY = b"format: 1\naccepted:\n"


class Problem(NamedTuple):
    finding: Finding
    fingerprint: str


def _problems(result: BatchResult, filing: str, check: str) -> Iterator[Problem]:
    numbers = [number for number, name in enumerate(as_list(result.batch.ids)) if name == filing]
    for judged in result.judged:
        if name_key(check) not in (name_key(judged.rule.check), name_key(judged.rule.title)):
            continue
        for number in numbers:
            chosen = judged.pick((judged.filings == number) & (judged.verdicts <= REVIEW))
            if len(chosen.rows):
                digests = (digest for _, digest in fingerprints(result.context, chosen))
                yield from map(Problem, result.findings(chosen), digests)


def problems_to_accept(results: Iterator[BatchResult], filing: str, check: str, subject: str | None) -> list[Problem]:
    """`check` is its name, or the title that reports show."""
    found, ids, titles = list[Problem](), list[str](), set[str]()
    for result in results:
        titles.update(each.rule.title for each in result.judged if (each.verdicts <= REVIEW).any())
        found += _problems(result, filing, check)
        ids += as_list(result.batch.ids)
    if filing not in ids:
        raise CfrcheckError(f"no filing has the id {quoted(filing)}", suggest(filing, ids[:5_000]))
    if not found:
        raise CfrcheckError(
            f"{quoted(filing)} has no problem under `{check}`",
            suggest(check, titles) if titles else "There is nothing to accept.",
        )
    chosen = [each for each in found if subject is None or name_key(each.finding.subject) == name_key(subject)]
    if not chosen:
        subjects = ", ".join(dict.fromkeys(finding.subject for finding, _ in found))
        raise CfrcheckError(
            f"no problem under `{check}` is about {quoted(subject or '')}", f"They are about: {subjects}."
        )
    return chosen


def _entry_lines(filing: str, problem: Problem, acceptance: Acceptance, indent: str) -> Iterator[str]:
    finding, fingerprint = problem
    fields = {"filing": filing, "check": finding.check, "subject": finding.subject} | acceptance.to_dict()
    for at, (key, value) in enumerate((fields | {"fingerprint": fingerprint}).items()):
        if value is not None:
            written = json.dumps(value, ensure_ascii=not str(value).isprintable())
            yield f"{indent}{'  ' if at else '- '}{key}: {written}\n"


def with_entries(file: HeldFile, filing: str, problems: list[Problem], acceptance: Acceptance, today: int) -> bytes:
    before, text = Acceptances(file, today).entries, decode(file.data)
    text = re.sub(r"(?m)^accepted: *\[ *\]", "accepted:", text)
    first_entry = re.search(r"(?m)^( *)- ", text)
    indent = first_entry[1] if first_entry else "  "
    added = "".join(line for each in problems for line in _entry_lines(filing, each, acceptance, indent))
    line_end = "\r\n" if "\r\n" in text else "\n"
    data = (text.rstrip("\r\n") + f"\n{added}".replace("\n", line_end)).encode()
    try:
        after = Acceptances(HeldFile(file.name, data), today).entries
    except CfrcheckError:
        after = []
    if after[: len(before)] != before or len(after) != len(before) + len(problems):
        remedy = "Put `accepted:` last, with each entry on lines of its own that start with a dash."
        raise CfrcheckError("an entry cannot be added to the file as it is laid out", remedy, file=file.name)
    return data
