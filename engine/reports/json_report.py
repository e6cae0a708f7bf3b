"""The JSON report, which schemas/report.json describes."""

import json
import re
from typing import Any

from ..findings.results import BatchResult
from ..findings.run import Run
from ..version import VERSION
from .renderer import Renderer

FORMAT = 1
_ACTS_ON_A_TERMINAL = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def to_json(value: Any) -> str:
    return _ACTS_ON_A_TERMINAL.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(value, ensure_ascii=False))


def opening(run: Run) -> dict[str, Any]:
    return {"format": FORMAT, "engine": VERSION, "rules": run.pack.digest}


def closing(run: Run) -> dict[str, Any]:
    accepted = {"accepted": {"findings": run.accepted, "idle": [entry.to_dict() for entry, _ in run.idle_acceptances]}}
    return {
        "summary": run.summary,
        "terrain": [{"name": name, "sha256": digest} for name, digest in run.terrain.checksums()],
        "confirmation": run.currency.to_dict(),
        "warnings": run.warnings,
        "errors": [str(error) for error in run.errors],
    } | (accepted if run.options.accept else {})


class Report(Renderer):
    """One object, written in pieces: the fields of `opening`, the filings, and the fields of `closing`."""

    started = False

    def start(self) -> str:
        return to_json(opening(self.run)).removesuffix("}") + ',\n "filings": [\n'

    def add(self, result: BatchResult) -> None:
        for filing in result.filings():
            self.write((",\n" if self.started else self.start()) + "  " + to_json(filing.to_dict()))
            self.started = True

    def finish(self) -> None:
        if not self.started:
            self.write(self.start())
        self.write("\n ],\n " + to_json(closing(self.run)).removeprefix("{") + "\n")
