"""SARIF 2.1.0, for code review tools. It lists problems, and passes only with --all."""

import re
from pathlib import PurePath
from typing import Any
from urllib.parse import quote

import numpy as np

from ..evaluation.verdicts import INFO, PASS, REVIEW
from ..findings.results import BatchResult
from ..rulebook.model import NOT_CHECKED
from ..version import VERSION
from .citations import ecfr_url
from .json_report import to_json
from .renderer import Renderer
from .text_layout import NOTHING_COMPARED, headline, not_checked

_START = '{"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [{"results": [\n'
_SEVERITY = {
    "fail": "error",
    "undetermined": "warning",
    "review": "warning",
    "pass": "none",
    "info": "none",
    NOT_CHECKED: "none",
}
_KINDS = {"pass": "pass", "info": "informational", NOT_CHECKED: "open"}


def _result(rule: str, verdict: str, text: str, file: str, line: int, properties: dict[str, Any]) -> dict[str, Any]:
    path = PurePath(file)
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="replace")
    return {
        "ruleId": rule,
        "kind": _KINDS.get(verdict, "fail"),
        "level": _SEVERITY[verdict],
        "message": {"text": re.sub(r"[\[\]\\]", r"\\\g<0>", text)},  # brackets would make a link
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": line}}}],
        "properties": {"verdict": verdict} | properties,
    }


class Report(Renderer):
    started = False

    def emit(self, result: dict[str, Any]) -> None:
        self.write((",\n" if self.started else _START) + to_json(result))
        self.started = True

    def add(self, result: BatchResult) -> None:
        numbers = None if self.style.everything else np.flatnonzero(result.verdicts != PASS)
        for filing in result.filings(numbers, worst=INFO if self.style.everything else REVIEW):
            for finding in filing.findings:
                text = f"{filing.id}: {headline(finding)} ({finding.citation}). {finding.remedy}".strip()
                details = {"filing": filing.id} | finding.to_dict()
                self.emit(_result(finding.check, finding.verdict, text, finding.file, finding.line, details))
            if filing.compared_nothing:
                text = f"{filing.id}: {NOTHING_COMPARED}"
                self.emit(_result("input", filing.verdict, text, filing.file, filing.line, {"filing": filing.id}))
            if filing.not_checked and self.style.everything:
                text = f"{filing.id}: {not_checked(filing.not_checked)}"
                details = {"filing": filing.id, NOT_CHECKED: [gap.to_dict() for gap in filing.not_checked]}
                self.emit(_result("coverage", NOT_CHECKED, text, filing.file, filing.line, details))

    def finish(self) -> None:
        checks = {rule.check: rule for rule in reversed(self.run.rules)}
        rules = [
            {
                "id": check,
                "shortDescription": {"text": f"{rule.title}, {rule.citation}"},
            }
            | ({"helpUri": url} if (url := ecfr_url(rule.citation)) else {})
            for check, rule in sorted(checks.items())
        ]
        notices = [{"level": "error", "message": {"text": str(error)}} for error in self.run.errors]
        gaps = [gap.to_dict() | {"filings": count} for gap, count in self.run.not_checked.items()]
        rest = {
            "properties": {NOT_CHECKED: gaps},
            "tool": {"driver": {"name": "cfrcheck", "version": VERSION, "rules": rules}},
            "invocations": [{"executionSuccessful": not notices, "toolExecutionNotifications": notices}],
        }
        self.write(("" if self.started else _START) + "\n], " + to_json(rest)[1:] + "]}\n")
