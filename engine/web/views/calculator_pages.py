"""A calculator's page: its inputs, and the answer once they are given."""

import re
from collections.abc import Iterator
from typing import Any

from ...findings.workings import DECIDING
from ...jobs.calculating import calculate
from ...jobs.questions import QUESTIONS, Question, about, flags
from ...support.errors import CfrcheckError
from ..calculators import question_of
from ..worker import Job
from .form_layout import YES_OR_NO, Layout
from .form_model import Control, control_for
from .rendering import plain_run, render

TITLES = {"fee": "Fee", "distance": "Distance", "haat": "HAAT"}
_MOST_SHOWN = 9


def _controls(layout: Layout, kind: type[Question], given: dict[str, str]) -> Iterator[Control]:
    """Each input looks like the field that it sets. One that ends in a digit belongs to that point."""
    blank: Any = dict.fromkeys(kind._fields)
    fields = {
        name: layout.fields[field]
        for field, name in kind(**blank).calculation().inputs.items()
        if field in layout.fields
    }
    for name, meaning in about(kind).items():
        stem = name.rstrip("0123456789")
        field, value, default = fields.get(stem), given.get(name, ""), kind._field_defaults.get(name)
        hint = re.sub(r"\.\s+\[default: (.*)\]", r". If blank: \1", meaning).rstrip(".")
        if field and (field.kind == "yes/no") == (name in flags(kind)):
            field = field._replace(default=default) if isinstance(default, str) else field
            control = control_for(layout, field, (name,), value)
            control = control if control.choices else control._replace(hint=hint)
        else:
            choices = YES_OR_NO if name in flags(kind) else None
            control = Control((name,), layout.label(name), value, hint=hint, choices=choices, blank="Not stated")
        label = control.label if name == stem else f"{control.label} of point {name.removeprefix(stem)}"
        yield control._replace(label=label, is_required=name not in kind._field_defaults)


def page(job: Job, name: str, given: list[tuple[str, str]]) -> str:
    run, kind, answer, error = plain_run(job), QUESTIONS[name], None, None
    layout = Layout(run.pack)
    controls = [*_controls(layout, kind, dict(given))]
    labels = {control.place[0]: control.label for control in controls}
    try:
        if given:
            asked = question_of(kind, given).calculation()
            answer = calculate(
                asked,
                job.settings.source,
                job.settings.terrain,
                workings=DECIDING,
                spelled=lambda name: labels.get(name) or layout.label(name),
            )
    except CfrcheckError as fault:
        error = fault
    shown = len(controls) if len(controls) <= _MOST_SHOWN else _MOST_SHOWN // 2
    facts = {"first": controls[:shown], "rest": controls[shown:], "answer": answer, "error": error}
    return render(
        answer.run if answer else run, "calculator.html", name=name, titles=TITLES, about=kind.__doc__, **facts
    )
