"""A large input comes in several batches, which a report must neither show nor pile up."""

import gc
import io
import json
import weakref

import openpyxl
import pytest

from cfrcheck.filings.documents.mappings import as_document, read_filings
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.reports import xlsx_report
from cfrcheck.reports.renderer import FORMATS, Style, renderer_for
from cfrcheck.rulebook.pack_files import read_source
from helpers import fee_filing, filing, path_filing

# Rules, versions of a rule and unchecked topics are first met out of their own order, and causes tie.
KINDS = [
    path_filing(claimed=90),
    fee_filing(payment={"amount": 1}),
    path_filing(claimed=90, filed_on="2010-03-04"),
    fee_filing(payment={"amount": 1}, filed_on="2012-09-04"),
    filing(),
    filing(sites=[{"structure_height_m": 100}]),
    fee_filing(),
]
FILINGS = [each | {"id": f"F{number}"} for number, each in enumerate(KINDS * 3)]


def started(name, stream):
    run = Run(read_source(), Options.parse(only=["distance", "fee_amount", "faa_notice"]))
    return run, renderer_for(name, stream, run, Style())


def checked(run, filings):
    return run.check(read_filings([*map(as_document, filings)], "filings", run.reading))


def written(name, filings, size):
    run, report = started(name, stream := io.BytesIO())
    for start in range(0, len(filings), size):
        report.add(checked(run, filings[start : start + size]))
    report.finish()
    if name == "xlsx":
        return json.dumps([list(sheet.values) for sheet in openpyxl.load_workbook(stream)], default=str, indent=0)
    return stream.getvalue().decode()


@pytest.mark.parametrize(("name", "count"), [*((name, len(KINDS)) for name in FORMATS), ("text", 3), ("text", 21)])
@pytest.mark.parametrize("step", [1, -1])
def test_a_report_is_the_same_however_its_filings_are_batched(name, count, step):
    filings = FILINGS[:count][::step]
    assert written(name, filings, 1) == written(name, filings, count)


@pytest.fixture
def small_heap():
    """So that a collection does not search all that earlier tests made."""
    gc.freeze()
    yield
    gc.unfreeze()


@pytest.mark.parametrize("name", FORMATS)
def test_a_report_lets_go_of_earlier_batches(name, monkeypatch, small_heap):
    monkeypatch.setattr(xlsx_report, "_INPUT_ROWS_HELD", len(FILINGS))
    run, report = started(name, io.BytesIO())
    report.add(first := checked(run, FILINGS))
    first = weakref.ref(first.batch.glossary)
    report.add(checked(run, FILINGS[:2]))
    gc.collect()
    assert first() is None
    report.finish()
