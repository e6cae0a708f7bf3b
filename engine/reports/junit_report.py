"""JUnit XML: a suite for each filing and a case for each finding. Only `pass` and `info` show as passed."""

import shutil
import tempfile
from collections import Counter
from typing import BinaryIO
from xml.etree import ElementTree

from ..findings.finding import Filing, Finding
from ..findings.results import BatchResult
from ..findings.run import Run
from .renderer import Renderer, Style
from .terminal import printable
from .text_layout import NOTHING_COMPARED, finding_lines, not_checked

_ELEMENTS = {"fail": "failure", "undetermined": "error", "review": "error"}


class _Names:
    """GitLab keeps one test of each class and name, so a repeat could hide a failure behind a pass."""

    def __init__(self) -> None:
        self._times: dict[str, int] = {}

    def unique(self, name: str, file: str = "") -> str:
        """A repeat is told apart by its file, or else by a number. Neither moves when lines do."""
        name = printable(name)
        if file and name in self._times:
            name = f"{name} ({printable(file)})"
        chosen = name
        while chosen in self._times:
            self._times[name] += 1
            chosen = f"{name} #{self._times[name]}"
        self._times[chosen] = 1
        return chosen


class _Suite:
    def __init__(self, name: str) -> None:
        self.name = name
        self.element = ElementTree.Element("testsuite", name=name)
        self._names = _Names()

    def _case(self, name: str, place: dict[str, str]) -> ElementTree.Element:
        attributes = {"classname": self.name, "name": self._names.unique(name)} | place
        return ElementTree.SubElement(self.element, "testcase", attributes)

    def judged(self, name: str, verdict: str, message: str, body: str, **place: str) -> None:
        case = self._case(name, place)
        if verdict in _ELEMENTS:
            ElementTree.SubElement(case, _ELEMENTS[verdict], type=verdict, message=printable(message)).text = body
        else:
            ElementTree.SubElement(case, "system-out").text = body

    def skipped(self, name: str, message: str, body: str = "", **place: str) -> None:
        ElementTree.SubElement(self._case(name, place), "skipped", message=printable(message)).text = body

    def finding(self, finding: Finding) -> None:
        name, body = f"{finding.check}: {finding.subject}", "\n".join(finding_lines(finding, set()))
        place = {"file": printable(finding.file), "line": str(finding.line)}
        if finding.accepted:
            self.skipped(name, f"{finding.accepted} ({finding.verdict}: {finding.message})", body, **place)
        else:
            self.judged(name, finding.verdict, finding.message, body, **place)

    def counts(self) -> dict[str, int]:
        tags = Counter(child.tag for case in self.element for child in case)
        tests = len(self.element)
        return {"tests": tests, "failures": tags["failure"], "errors": tags["error"], "skipped": tags["skipped"]}


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.suites = tempfile.TemporaryFile()  # noqa: SIM115 (the totals come first, so the suites wait here)
        self.totals = Counter(tests=0, failures=0, errors=0, skipped=0)
        self.names = _Names()

    def write_suite(self, suite: _Suite) -> None:
        counts = suite.counts()
        self.totals.update(counts)
        suite.element.attrib |= {name: str(count) for name, count in counts.items()}
        self.suites.write(ElementTree.tostring(suite.element, "unicode").encode() + b"\n")

    def add_filing(self, filing: Filing) -> None:
        suite = _Suite(self.names.unique(filing.id, filing.file))
        for finding in filing.findings:
            suite.finding(finding)
        if filing.compared_nothing:
            suite.judged("filing", filing.verdict, NOTHING_COMPARED, NOTHING_COMPARED)
        for gap in filing.not_checked:
            suite.skipped(gap.topic, f"{not_checked([gap])} See {gap.citation}.")
        self.write_suite(suite)

    def add(self, result: BatchResult) -> None:
        for filing in result.filings():
            self.add_filing(filing)

    def add_idle_acceptances(self, file: str) -> None:
        suite = _Suite(self.names.unique(file))
        for entry, warning in self.run.idle_acceptances:
            about = ", ".join(filter(None, [entry.filing, entry.check, entry.subject]))
            suite.skipped(f"{entry.state} entry: {about}", warning, file=printable(file), line=str(entry.line))
        self.write_suite(suite)

    def finish(self) -> None:
        for error in self.run.errors:
            suite = _Suite(self.names.unique(error.file or "input"))
            suite.judged("read", "undetermined", error.cause, "\n".join(map(printable, str(error).splitlines())))
            self.write_suite(suite)
        if self.run.options.accept and self.run.idle_acceptances:
            self.add_idle_acceptances(self.run.options.accept.name)
        totals = " ".join(f'{name}="{count}"' for name, count in self.totals.items())
        self.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="cfrcheck" {totals}>\n')
        with self.suites:
            self.suites.seek(0)
            shutil.copyfileobj(self.suites, self.stream)
        self.write("</testsuites>\n")
