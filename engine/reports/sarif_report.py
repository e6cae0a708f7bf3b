"""SARIF 2.1.0, as GitHub code scanning takes it. It lists problems, and passes only with --all."""

import hashlib
import os
import re
from collections import Counter
from typing import Any, BinaryIO

import numpy as np

from ..evaluation.verdicts import INFO, PASS, REVIEW
from ..findings.finding import Filing, Finding
from ..findings.results import BatchResult
from ..findings.run import Run
from ..rulebook.fields import PROBLEM
from ..rulebook.model import NOT_CHECKED
from ..values.columns import Array
from ..version import VERSION
from .json_report import to_json
from .renderer import Renderer, Style
from .run_totals import gaps_by_count
from .sarif_places import Place, Places
from .sarif_rules import COVERAGE, INPUT, descriptors, message
from .text_layout import NOTHING_COMPARED, headline, not_checked

MOST_RESULTS = 25_000  # GitHub refuses a run with more
_START = '{"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [{"results": [\n'
_LEVELS = {"fail": "error", "undetermined": "warning", "review": "warning"}
_KINDS = {"pass": "pass", "info": "informational", NOT_CHECKED: "open"}
_FINGERPRINT_DIGITS = 16


def _with_problems(result: BatchResult) -> Array:
    """A filing passes once its problems are accepted, and they are still to be listed."""
    chosen = result.verdicts != PASS
    for judged in result.judged:
        chosen[judged.filings[result.is_accepted(judged)]] = True
    return np.flatnonzero(chosen)


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.places = Places(style.uploaded)
        self.count = 0
        self.fingerprints = Counter[str]()
        self.unplaced: dict[str, None] = {}  # inputs that are no file

    def fingerprint(self, *identity: str) -> dict[str, str]:
        """GitHub reads only this key. It holds no line or figure, so an alert outlasts edits that do not fix it."""
        digest = hashlib.sha256(ascii(identity).encode()).hexdigest()[:_FINGERPRINT_DIGITS]
        self.fingerprints[digest] += 1
        return {"primaryLocationLineHash": f"{digest}:{self.fingerprints[digest]}"}

    def locate(self, filing: Filing, source: Filing | Finding) -> tuple[Filing | Finding, Place]:
        """A finding that lies in no file, such as one on a download's folder, is placed with its filing."""
        for each in (source, filing):
            if (place := self.places.of(each.file)).is_file:
                return each, place
        self.unplaced[source.file.partition("/")[0].partition("[")[0]] = None
        return source, self.places.of(source.file)

    def sarif_result(
        self, filing: Filing, source: Filing | Finding, check: str, verdict: str, text: str, *identity: str
    ) -> dict[str, Any]:
        source, place = self.locate(filing, source)
        within = f" In {place.part}, row {source.line}." if place.part else ""
        return {
            "ruleId": check,
            "kind": _KINDS.get(verdict, "fail"),
            "level": _LEVELS.get(verdict, "none"),
            "message": message(f"{filing.id}: {text}{within}"),
            "locations": [place.location(source.line)],
            "partialFingerprints": self.fingerprint(
                os.path.basename(source.file), filing.id, check, verdict, *identity
            ),
            "properties": {"verdict": verdict, "filing": filing.id},
        } | ({"suppressions": []} if self.run.options.accept else {})  # SARIF wants it on every result or none

    def finding_result(self, filing: Filing, finding: Finding) -> dict[str, Any]:
        advice = f"{str(finding.accepted).rstrip('.')}." if finding.accepted else finding.remedy
        text = f"{headline(finding)} ({finding.citation}). {advice}".strip()
        # Faults in the input share a rule and a subject, and differ only in their words.
        is_fault = self.run.pack.rules[finding.rule].entity == PROBLEM
        fault = re.sub(r"\bline \d+", "", finding.message) if is_fault else ""
        identity = finding.rule, finding.subject, fault
        result = self.sarif_result(filing, finding, finding.check, finding.verdict, text, *identity)
        result["properties"] |= finding.to_dict()
        if finding.accepted:
            # GitHub ignores suppressions, but a note fails no pull request.
            suppression = {"kind": "external", "status": "accepted", "justification": str(finding.accepted)}
            result |= {"level": "note", "suppressions": [suppression]}
        return result

    def emit(self, result: dict[str, Any]) -> None:
        self.write((",\n" if self.count else _START) + to_json(result))
        self.count += 1

    def add(self, result: BatchResult) -> None:
        numbers = None if self.style.everything else _with_problems(result)
        for filing in result.filings(numbers, worst=INFO if self.style.everything else REVIEW):
            for finding in filing.findings:
                self.emit(self.finding_result(filing, finding))
            if filing.compared_nothing:
                self.emit(self.sarif_result(filing, filing, INPUT, filing.verdict, NOTHING_COMPARED))
            if filing.not_checked and self.style.everything:
                gaps = self.sarif_result(filing, filing, COVERAGE, NOT_CHECKED, not_checked(filing.not_checked))
                gaps["properties"][NOT_CHECKED] = [gap.to_dict() for gap in filing.not_checked]
                self.emit(gaps)

    def warn(self) -> None:
        for name in self.unplaced:
            self.run.warn(f"{name} is no file, so GitHub cannot show where its results lie. Name a file instead")
        if self.count > MOST_RESULTS:
            remedy = "Leave out --all" if self.style.everything else "Check fewer filings at a time, or use --only"
            limit = f"GitHub code scanning refuses more than {MOST_RESULTS:,}"
            self.run.warn(f"the report has {self.count:,} results, and {limit}. {remedy}")

    def notifications(self) -> list[dict[str, Any]]:
        errors = (" ".join(str(error).split()) for error in self.run.errors)
        levels = (("error", errors), ("warning", self.run.warnings))
        return [{"level": level, "message": message(text)} for level, texts in levels for text in texts]

    def finish(self) -> None:
        self.warn()
        gaps = [gap.to_dict() | {"filings": count} for gap, count in gaps_by_count(self.run)]
        invocation = {"executionSuccessful": not self.run.errors, "toolExecutionNotifications": self.notifications()}
        rest = {
            "properties": {NOT_CHECKED: gaps},
            "tool": {"driver": {"name": "cfrcheck", "version": VERSION, "rules": descriptors(self.run.rules)}},
            "originalUriBaseIds": self.places.bases(),
            "invocations": [invocation],
        }
        self.write(("" if self.count else _START) + "\n], " + to_json(rest).removeprefix("{") + "]}\n")
