"""The report's templates with the page's own beside them, speaking of labels and controls."""

import io
import re
from collections.abc import Collection
from functools import partial
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup, escape

from ...findings.run import Options, Run
from ...reports import html_report
from ...reports.html_text import with_code
from ...reports.renderer import Style
from ...version import VERSION
from ..worker import Job
from .form_layout import Layout, capitalized
from .form_model import control_id

TEMPLATES = Path(__file__).parent.parent / "page"
# A value, or the name of the user's own column or key, stays as it was written.
_CODE = re.compile(r"(?<!</code> )(?<!the column )(?<!the field )(?<!the key )<code>([\w.]+)</code>")
# Advice for the command line, and what does the same here.
_ON_THE_PAGE = {
    r"Put the column names in a row above.*": "Under Columns, say which one identifies each filing.",
    r"Map it with --columns .*": "Say what it holds under Columns, or leave it out there.",
    r"pass (it|its name) to --ignore": "leave it out",
    r", pass the sheet's name to --ignore": "",
    r"Run (`cfrcheck terrain [^`]*`), or name other data with --terrain": r"Ask whoever runs the server to run \1",
    r"--as-of": "the date under Check files, Options,",
    r": true or false": "",
}


class _Compiled(jinja2.BytecodeCache):
    """Each request has an environment of its own, and compiling the templates again would slow every keystroke."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        bucket.bytecode_from_string(self._code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


def labeled(layout: Layout, text: str, own: Collection[str] = ()) -> Markup:
    """A message with each field under its label."""

    def label(name: re.Match[str]) -> str:
        is_field = name[1] in layout.fields or name[1] in layout.labels
        return f'<span class="term">{escape(layout.label(name[1]))}</span>' if is_field else name[0]

    for advice, instead in _ON_THE_PAGE.items():
        text = re.sub(advice, instead, text) if len(text) < 2_000 else text
    return Markup(_CODE.sub(label, with_code(text, own)))


class Fragment(html_report.Fragment):
    def pages(self) -> jinja2.Environment:
        pages, layout = super().pages(), Layout(self.run.pack)
        pages.loader, pages.bytecode_cache = jinja2.FileSystemLoader([TEMPLATES, html_report.PAGE]), _COMPILED
        pages.filters |= {"code": partial(labeled, layout), "sentence": capitalized}
        pages.globals |= {"control_id": control_id, "version": VERSION, "all_option": "the option “List every finding”"}
        return pages


def plain_run(job: Job) -> Run:
    return Run(job.settings.source, Options.parse(terrain=job.settings.terrain))


def render(run: Run, template: str, **facts: Any) -> str:
    return Fragment(io.BytesIO(), run, Style()).pages().get_template(template).render(facts)
