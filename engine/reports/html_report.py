"""One self-contained page, fit to attach as an engineering exhibit."""

import base64
import hashlib
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

import jinja2

from ..findings.causes import Causes
from ..findings.finding import Finding
from ..findings.results import BatchResult
from ..findings.run import Run
from ..findings.site_plans import SitePlan
from ..rulebook.model import VERDICTS
from ..values.coordinates import format_coordinate
from ..values.dates import iso
from ..version import VERSION
from . import cause_text, terrain_figures, text_layout
from .citations import ecfr_url
from .explanation_text import verdict_reason
from .html_listing import Listing
from .html_sections import causes_with_members, chosen_titles, rules_used
from .html_text import Notes, with_code
from .renderer import Renderer, Style
from .run_totals import check_table, gap_totals
from .terminal import counted, printable

if TYPE_CHECKING:
    from .maps import Map

PAGE = Path(__file__).parent / "page"
_FILINGS_SHOWN_OPEN = 5


class CompiledTemplates(jinja2.BytecodeCache):
    """Each page has an environment of its own, and compiling its templates takes longer than filling them in."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        bucket.bytecode_from_string(self._code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = CompiledTemplates()


def _plain(value: Any) -> Any:
    return printable(value) if type(value) is str else value


def _maps_of(plan: SitePlan) -> "list[Map]":
    from .maps import maps_of  # only a filing with sites needs the geographic libraries

    return maps_of(plan)


def _digest(text: str) -> str:
    return base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def _terrain_figure(run: Run, finding: Finding) -> terrain_figures.Figure | None:
    traces = [run.terrain.trace(each) for each in finding.profiles]
    return terrain_figures.figure(traces) if traces else None


def report_templates(run: Run) -> jinja2.Environment:
    """For one page, since they number its notes."""
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(PAGE),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_plain,
        trim_blocks=True,
        lstrip_blocks=True,
        bytecode_cache=_COMPILED,
    )
    templates.filters |= {"code": with_code, "counted": counted, "coordinate": format_coordinate}
    templates.tests |= {"problem": text_layout.is_problem}
    templates.globals |= {
        "version": VERSION,
        "ecfr_url": ecfr_url,
        "layout": text_layout,
        "cause_text": cause_text,
        "verdict_reason": verdict_reason,
        "figures": terrain_figures,
        "figure_of": partial(_terrain_figure, run),
        "maps_of": _maps_of,
        "notes": Notes(),
        "all_option": "`--all`",
    }
    return templates


class Fragment(Renderer):
    """The report's body, for a page that supplies its own heading and links to style.css and filter.js."""

    template = "body.html"

    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        super().__init__(stream, run, style)
        self.causes = Causes()
        self.listing = Listing(style.everything)

    def add(self, result: BatchResult) -> None:
        self.causes.add(result)
        self.listing.add(result)

    def templates(self) -> jinja2.Environment:
        return report_templates(self.run)

    def facts(self) -> dict[str, Any]:
        run, entries = self.run, self.listing.entries()
        total = int(run.filing_counts.sum())
        return {
            "run": run,
            "today": iso(run.options.dates.today),
            "total": total,
            "filing_counts": {VERDICTS[each]: int(run.filing_counts[each]) for each in self.listing.by_verdict},
            "only": chosen_titles(run),
            "checks": check_table(run),
            "gap_totals": gap_totals(run),
            "causes": causes_with_members(self.causes, entries),
            "compared_nothing": self.causes.compared_nothing,
            "entries": entries,
            "listing": self.listing,
            "are_open": total <= _FILINGS_SHOWN_OPEN,
            "rules": rules_used(run.pack, entries),
        }

    def finish(self) -> None:
        for text in self.templates().get_template(self.template).generate(self.facts()):
            self.write(text)


class Report(Fragment):
    template = "report.html"

    def facts(self) -> dict[str, Any]:
        style, script = ((PAGE / name).read_text("utf-8") for name in ("style.css", "filter.js"))
        policy = f"default-src 'none'; style-src 'sha256-{_digest(style)}'; script-src 'sha256-{_digest(script)}'"
        return super().facts() | {"style": style, "script": script, "policy": policy}
