"""JUnit XML: a suite for each filing and a case for each finding. Only `pass` and `info` show as green."""

import shutil
import tempfile
from collections import Counter
from typing import BinaryIO
from xml.etree import ElementTree

from ..findings.results import BatchResult
from ..findings.run import Run
from .renderer import Renderer, Style
from .terminal import printable
from .text_layout import NOTHING_COMPARED, finding_lines, not_checked

_ELEMENTS = {"fail": "failure", "undetermined": "error", "review": "error"}


def _case(suite: ElementTree.Element, name: str, verdict: str, message: str, body: str, **place: str) -> None:
    attributes = {"classname": suite.attrib["name"], "name": printable(name)} | place
    case = ElementTree.SubElement(suite, "testcase", attributes)
    if verdict in _ELEMENTS:
        ElementTree.SubElement(case, _ELEMENTS[verdict], type=verdict, message=printable(message)).text = body
    else:
        ElementTree.SubElement(case, "system-out").text = body


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.suites = tempfile.TemporaryFile()  # noqa: SIM115 (the totals come first, so the suites wait here)
        self.totals = Counter(tests=0, failures=0, errors=0, skipped=0)

    def close(self, suite: ElementTree.Element) -> None:
        counts = {
            "tests": len(suite),
            "failures": len(suite.findall("*/failure")),
            "errors": len(suite.findall("*/error")),
            "skipped": len(suite.findall("*/skipped")),
        }
        self.totals.update(counts)
        suite.attrib |= {name: str(count) for name, count in counts.items()}
        self.suites.write(ElementTree.tostring(suite, "unicode").encode() + b"\n")

    def add(self, result: BatchResult) -> None:
        for filing in result.filings():
            suite = ElementTree.Element("testsuite", name=printable(filing.id))
            for finding in filing.findings:
                body = "\n".join(finding_lines(finding, set()))
                place = {"file": printable(finding.file), "line": str(finding.line)}
                _case(suite, f"{finding.check}: {finding.subject}", finding.verdict, finding.message, body, **place)
            if filing.compared_nothing:
                _case(suite, "filing", filing.verdict, NOTHING_COMPARED, NOTHING_COMPARED)
            for gap in filing.not_checked:
                case = ElementTree.SubElement(
                    suite, "testcase", classname=suite.attrib["name"], name=printable(gap.topic)
                )
                ElementTree.SubElement(case, "skipped", message=printable(f"{not_checked([gap])} See {gap.citation}."))
            self.close(suite)

    def finish(self) -> None:
        for error in self.run.errors:
            suite = ElementTree.Element("testsuite", name=printable(error.place))
            _case(suite, "read", "undetermined", error.cause, printable(error.remedy))
            self.close(suite)
        totals = " ".join(f'{name}="{count}"' for name, count in self.totals.items())
        self.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="cfrcheck" {totals}>\n')
        with self.suites:
            self.suites.seek(0)
            shutil.copyfileobj(self.suites, self.stream)
        self.write("</testsuites>\n")
