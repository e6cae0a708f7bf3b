"""The report's templates with the page's own beside them. Messages call each field by its label."""

import re
from collections.abc import Collection
from functools import partial
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup, escape

from ...findings.run import Run
from ...findings.run_options import Options
from ...reports import html_report
from ...reports.html_text import Notes, with_code
from ...reports.terminal import capitalized
from ..worker import Job
from .form_layout import Layout
from .form_model import control_id

TEMPLATES = Path(__file__).parent.parent / "page"
# A value, or the name of the user's own column or key, stays as it was written.
_CODE = re.compile(r"(?<!</code> )(?<!the column )(?<!the field )(?<!the key )(Did you mean )?<code>([\w.]+)</code>")
# Advice for the command line, and what does the same here.
_ON_THE_PAGE = {
    r"Put the column names in a row above.*": "Under Columns, say which one identifies each filing.",
    r"Map it with --columns .*": "Say what it holds under Columns, or leave it out there.",
    r"pass (it|its name) to --ignore": "leave it out",
    r", pass the sheet's name to --ignore": "",
    r"(?:Run|Download the data with) (`cfrcheck terrain [^`]*`), or name [\w ]+ with --terrain": (
        r"Ask whoever runs the server to run \1"
    ),
    r"--as-of": "the date under Check files, Options,",
    r": true or false": "",
}
_COMPILED = html_report.CompiledTemplates()  # apart from the report's, since the filters differ


def _with_labels(layout: Layout, html: Markup) -> Markup:
    def label(found: re.Match[str]) -> str:
        asking, name = found[1] or "", found[2]
        is_field = name in layout.fields or name in layout.labels
        # A suggestion leaves out the key's group, so `amount` may stand for `payment.amount`.
        is_unsure = asking and any(each.endswith(f".{name}") for each in layout.fields)
        term = f'{asking}<span class="term">{escape(layout.label(name))}</span>'
        return term if is_field and not is_unsure else found[0]

    return Markup(_CODE.sub(label, html))


def _without_descriptions(layout: Layout, text: str) -> str:
    """A remedy describes the field to add, which beside its label says much the same thing twice."""
    for field in layout.fields.values() if "Add " in text else ():
        whole = field.description
        for described in {f": {whole}.", f": {whole[:1].lower()}{whole[1:]}."}:
            if described in text:
                text = text.replace(described, f": {layout.what_to_add(field)}".removesuffix(": ") + ".")
    return text


def labeled(layout: Layout, text: str, own: Collection[str] = ()) -> Markup:
    """A message with each field under its label."""
    text = _without_descriptions(layout, text)
    for advice, instead in _ON_THE_PAGE.items():
        text = re.sub(advice, instead, text) if len(text) < 2_000 else text
    return _with_labels(layout, with_code(text, own))


class _LabeledNotes(Notes):
    def __init__(self, layout: Layout) -> None:
        super().__init__()
        self.layout = layout

    def texts(self) -> list[Markup]:
        return [_with_labels(self.layout, text) for text in super().texts()]


def _page_templates(run: Run) -> jinja2.Environment:
    templates, layout = html_report.report_templates(run), Layout(run.pack)
    templates.loader = jinja2.FileSystemLoader([TEMPLATES, html_report.PAGE])
    templates.bytecode_cache = _COMPILED
    templates.filters |= {"code": partial(labeled, layout), "sentence": capitalized}
    templates.globals |= {
        "control_id": control_id,
        "all_option": "the option “List every finding”",
        "notes": _LabeledNotes(layout),
    }
    return templates


class Fragment(html_report.Fragment):
    def templates(self) -> jinja2.Environment:
        return _page_templates(self.run)


def plain_run(job: Job) -> Run:
    return Run(job.settings.source, Options.parse(terrain=job.settings.terrain))


def render(run: Run, template: str, **facts: Any) -> str:
    return _page_templates(run).get_template(template).render(facts)
