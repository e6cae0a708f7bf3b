"""The form's requests. Each is given the whole filing, and keeps nothing."""

import re
from pathlib import Path
from typing import Any

from ...filings.documents.mappings import read_filings
from ...reports.terminal import counted
from ...reports.text_layout import is_problem
from ...rulebook.fields import FILING
from ...rulebook.model import VERDICTS
from ...support.errors import CfrcheckError, quoted, suggest
from ...support.files import shipped
from ...support.yaml_json import parse_yaml
from ..worker import Job
from .form_file import Respeller, has_comments, read_one
from .form_layout import Layout
from .form_model import Form, control_id
from .form_yaml import as_yaml
from .pointing import Pointer
from .rendering import labeled, plain_run, render

EXAMPLES = {path.stem: path for path in sorted((shipped("examples") / "applications").glob("*.yaml"))}
_CHECKED_AS = "filing.yaml"


def controls(job: Job, path: Path) -> dict[str, Any]:
    run, filing = plain_run(job), read_one(path)
    form = Form(layout := Layout(run.pack), filing)
    return {"html": render(run, "controls.html", form=form), "usual": sorted(layout.usual(filing))}


def opened(job: Job, path: Path) -> dict[str, Any]:
    run = plain_run(job)
    filing = Respeller(run.reading).row(run.pack.catalog[FILING], read_one(path))
    return {"filing": filing, "comments": has_comments(path)}


def example_path(name: str) -> Path:
    if name not in EXAMPLES:
        raise CfrcheckError(f"there is no example {quoted(name)}", suggest(name, EXAMPLES))
    return EXAMPLES[name]


def saved(job: Job, path: Path) -> dict[str, Any]:
    filing = read_one(path)
    name = re.sub(r"[^\w-]+", "-", str(filing.get("id") or ""))[:80].strip("-") or "filing"
    return {"name": f"{name}.yaml", "text": as_yaml(Layout(plain_run(job).pack), filing)}


def preview(job: Job, path: Path) -> dict[str, Any]:
    """Checks the very text that would be saved."""
    run, filing = plain_run(job), read_one(path)
    layout = Layout(run.pack)
    (document,) = parse_yaml(as_yaml(layout, filing), _CHECKED_AS)
    result = run.check(read_filings([document], _CHECKED_AS, run.reading))
    (checked,) = result.filings(worst=-1)
    pointed = Pointer(Form(layout, filing), document, result).findings()
    findings = sorted(pointed, key=lambda pair: VERDICTS.index(pair[0].verdict))
    problems = [pair for pair in findings if is_problem(pair[0])]
    if problems:
        status = f"{counted(len(problems), 'finding')} to look at"
    else:
        status = "Nothing to fix" if checked.verdict == "pass" else "Nothing to compare yet"
    marks = [
        {"id": control_id(target.place), "verdict": each.verdict, "text": labeled(layout, each.message).striptags()}
        for each, targets in problems
        for target in targets
    ]
    facts = {"filing": checked, "problems": problems, "others": findings[len(problems) :], "warnings": run.warnings}
    return {
        "html": render(run, "findings.html", **facts),
        "verdict": checked.verdict,
        "status": status,
        "marks": marks,
        "usual": sorted(layout.usual(filing)),
    }
