import csv
import io
import json

import pytest

from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.reports.renderer import Style, renderer_for
from cfrcheck.rulebook.pack_files import read_source
from helpers import filing, small_pack

# Each name, and how it must read at the start of a cell.
NAMES = {"Acme": "Acme", "Acme, Inc.": "Acme, Inc.", 'The "A" Co': 'The "A" Co', "=1+2": "'=1+2", "a\nb": "a b"}


@pytest.mark.parametrize("template", ["{r}", "{r} applied", "by {r}", "yes, {r}", 'the "name" is {r} here'])
@pytest.mark.parametrize("names", [list(NAMES), *([name] for name in NAMES)])
def test_a_filings_text_stays_in_its_cell(tmp_path, template, names):
    outcomes = json.dumps([{"verdict": "info", "message": template}])
    pack = small_pack(tmp_path, "r: {cite: (a), unit: text, formula: applicant.name}", outcomes=outcomes)
    run = Run(read_source([pack]), Options.parse())
    (result,) = run.results([], [filing(id=name, applicant={"name": name}) for name in names])
    renderer = renderer_for("csv", stream := io.BytesIO(), run, Style())
    renderer.add(result)
    renderer.finish()
    rows = list(csv.DictReader(io.StringIO(stream.getvalue().decode()), strict=True))
    assert [(row["filing"], row["value"], row["line"]) for row in rows] == [
        (NAMES[each], NAMES[each], "1") for each in names
    ]
    shown = (NAMES[name] if template.startswith("{") else NAMES[name].lstrip("'") for name in names)
    assert [row["message"] for row in rows] == [template.replace("{r}", each) for each in shown]
