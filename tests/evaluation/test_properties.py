"""One evaluation path: a filing's findings do not depend on its company, or on the command that asks."""

import csv
import io
import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import FILINGS

import cfrcheck
from cfrcheck.evaluation import calls, verdicts
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.reports.csv_cells import inert
from cfrcheck.reports.renderer import Style, renderer_for
from cfrcheck.rulebook.pack_files import read_source
from helpers import cli, fee_filing, filing, finding, path_filing, write_raster


@pytest.fixture(scope="module")
def terrain(tmp_path_factory):
    return write_raster(
        tmp_path_factory.mktemp("terrain") / "hills.tif",
        lambda y, x: 500 + 90 * np.sin(40 * y) * np.cos(30 * x),
        -99,
        39,
        1 / 240,
        (240, 240),
    )


def by_id(filings, terrain):
    return {each.id: each.to_dict() for each in cfrcheck.check(filings, terrain=terrain).filings}


@settings(max_examples=8)
@given(FILINGS, st.randoms(use_true_random=False))
def test_alone_in_a_batch_shuffled_and_in_small_chunks(terrain, filings, chance):
    together = by_id(filings, terrain)
    assert {name: found for each in filings for name, found in by_id([each], terrain).items()} == together
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(verdicts, "CHUNK_ROWS", 3)
        for module in (verdicts, calls):  # so that they take the ways of a large batch
            patch.setattr(module, "FEW_ROWS", 0)
        assert by_id(chance.sample(filings, len(filings)), terrain) == together


@settings(max_examples=8)
@given(FILINGS)
def test_explain_and_csv_give_the_findings_of_check(terrain, filings):
    run = Run(read_source(), Options.parse(terrain=[terrain]))
    (result,) = run.results([], filings)
    plain = list(result.filings())
    assert [each.to_dict() for each in result.filings(workings=True)] == [each.to_dict() for each in plain]
    renderer = renderer_for("csv", stream := io.BytesIO(), run, Style())
    renderer.add(result)
    renderer.finish()
    names = ("check", "subject", "verdict", "citation", "version", "message", "remedy")
    rows = [
        [row[name] for name in ("filing", *names, "notes")]
        for row in csv.DictReader(io.StringIO(stream.getvalue().decode()))
    ]
    assert rows == [
        [one.id, *(inert(getattr(each, name)) for name in names), " ".join(each.notes)]
        for one in plain
        for each in one.findings
    ]


@settings(max_examples=8)
@given(FILINGS)
def test_every_finding_and_value_is_cited_and_worded(filings):
    for each in (each for one in cfrcheck.check(filings).filings for each in one.findings):
        assert all(item.citation.startswith(("47 CFR §", "47 CFR Part ")) for item in (each, *each.values.values()))
        assert "unknown" not in each.message + each.remedy
        assert each.remedy or each.verdict in ("pass", "info")


def test_the_calculators_give_the_findings_of_check(terrain):
    site = {"lat": 38.5, "lon": -98.5, "antenna_height_m": 30}
    cases = [
        (
            [
                "distance",
                "47-36-36 N",
                "122-19-48 W",
                "47-18-45.6 N",
                "123-22-19.5 W",
                "--service",
                "IG",
                "--claimed",
                "85.25",
            ],
            path_filing(),
            "distance",
        ),
        (["fee", "--service", "MC", "--purpose", "new"], fee_filing(), "fee_amount"),
        (["haat", "38.5", "-98.5", "--height", "30", "--terrain", terrain], filing(sites=[site]), "haat"),
    ]
    for arguments, source, check in cases:
        done = cli(*arguments, "--on", "2024-03-04", "--format", "json")
        assert done.returncode == 0
        assert (
            json.loads(done.stdout)["filings"][0]["findings"][-1] == finding(source, check, terrain=terrain).to_dict()
        )
