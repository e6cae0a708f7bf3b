"""One self-contained page, fit to attach as an engineering exhibit."""

import base64
import hashlib
from pathlib import Path
from typing import Any, BinaryIO

import jinja2
import numpy as np

from ..evaluation.verdicts import FAIL, PASS, REVIEW, UNDETERMINED
from ..findings.finding import Finding
from ..findings.results import BatchResult
from ..findings.run import Run
from ..findings.workings import DECIDING
from ..rulebook.model import VERDICTS
from ..values.dates import iso
from ..version import VERSION
from . import figures, text_layout
from .citations import ecfr_url
from .renderer import Renderer, Style
from .terminal import printable
from .text_report import check_table

_PAGE = Path(__file__).parent / "page"
# How many findings of each kind of filing are listed, and how many of those with their working.
_LISTED, _WORKED = 20_000, 400
_FILINGS_SHOWN_OPEN = 25


def _plain(value: Any) -> Any:
    return printable(value) if type(value) is str else value


class Report(Renderer):
    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.pages = jinja2.Environment(
            loader=jinja2.FileSystemLoader(_PAGE),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            finalize=_plain,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self.pages.globals |= {
            "ecfr_url": ecfr_url,
            "layout": text_layout,
            "figures": figures,
            "figure_of": self.figure_of,
        }
        self.sections: dict[int, list[str]] = {verdict: [] for verdict in (FAIL, UNDETERMINED, REVIEW, PASS)}
        self.findings = dict.fromkeys(self.sections, 0)
        self.unworked = 0
        self.versions: dict[tuple[str, str, str], None] = {}

    def figure_of(self, finding: Finding) -> figures.Figure | None:
        return figures.figure([self.run.terrain.trace(each) for each in finding.profiles]) if finding.profiles else None

    def add(self, result: BatchResult) -> None:
        template = self.pages.get_template("filing.html")
        sizes = sum(
            (np.bincount(each.filings, minlength=result.count) for each in result.judged), np.zeros(result.count, int)
        )
        for verdict, sections in self.sections.items():
            numbers = np.flatnonzero(result.verdicts == verdict)
            counts = np.maximum(sizes[numbers], 1)
            before = (self.findings[verdict] + np.cumsum(counts) - counts) * (not self.style.everything)
            self.findings[verdict] += int(counts.sum())
            worked, listed = numbers[before < _WORKED], numbers[(before >= _WORKED) & (before < _LISTED)]
            self.unworked += len(listed)
            for filings in (result.filings(worked, workings=DECIDING), result.filings(listed)):
                for filing in filings:
                    sections.append(template.render(filing=filing))
                    rules = self.run.pack.rules
                    self.versions |= dict.fromkeys(
                        (each.check, rules[each.rule].citation, each.version) for each in filing.findings
                    )

    def finish(self) -> None:
        run, sections = self.run, [section for sections in self.sections.values() for section in sections]
        if len(sections) <= _FILINGS_SHOWN_OPEN:
            sections = [section.replace("<details", "<details open", 1) for section in sections]
        script = (_PAGE / "filter.js").read_text("utf-8")
        facts = {
            "run": run,
            "version": VERSION,
            "today": iso(run.options.dates.today),
            "filing_counts": {VERDICTS[verdict]: int(run.filing_counts[verdict]) for verdict in self.sections},
            "checks": check_table(run),
            "gaps": run.not_checked.most_common(),
            "unlisted": int(run.filing_counts.sum()) - len(sections),
            "unworked": self.unworked,
            "versions": sorted(self.versions),
            "sections": sections,
            "style": (_PAGE / "style.css").read_text("utf-8"),
            "script": script,
            "script_digest": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        }
        for text in self.pages.get_template("report.html").generate(facts):
            self.write(text)
