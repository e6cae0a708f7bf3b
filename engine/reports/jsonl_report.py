"""One line of JSON for each finding."""

from ..findings.results import BatchResult
from .json_report import FORMAT, to_json
from .renderer import Renderer


class Report(Renderer):
    def add(self, result: BatchResult) -> None:
        for filing in result.filings():
            about = {"format": FORMAT, "filing": filing.id, "as_of": filing.as_of}
            gaps = [gap.to_dict() for gap in filing.not_checked]
            for finding in filing.findings:
                rest = {"file": finding.file, "line": finding.line, "not_checked": gaps}
                self.write(to_json(about | finding.to_dict() | rest) + "\n")
