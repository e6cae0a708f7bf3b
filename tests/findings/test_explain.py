import json
import re

import pytest
from hypothesis import given, settings
from strategies import FILING

from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.findings.workings import DECIDING, EVERY_STEP
from cfrcheck.reports.explanation_text import explained_filing
from cfrcheck.rulebook.load import load_pack
from cfrcheck.rulebook.pack_files import read_source
from helpers import cli, explained, fee_filing, filing, path_filing, small_pack, write

CODE = re.compile(r"\b(first|given|known|certainly|lowest|highest|convert|any|all|sum)\(| else |[=!<>]=|\*\*")
MICROWAVE_FEE = fee_filing(service="MG", payment={"amount": 355})


def test_a_fee_is_short_and_holds_no_code(tmp_path):
    text = cli("explain", write(tmp_path / "a.json", json.dumps(MICROWAVE_FEE))).stdout
    assert (len(text.splitlines()) <= 45, CODE.search(text), "_" in text) == (True, None, False)
    for said in (
        "MG is a site-based service.",
        "No exemption from the application fee applies.",
        "the row for category site based, purpose new",
        "$250.00 $25.00 a year × 10 years",
        "$355.00 $105.00 + $250.00",
    ):
        assert said in " ".join(text.split())


def test_an_exemption_leaves_out_the_schedule(tmp_path):
    text = explained(fee_filing(applicant={"type": "government"}), tmp_path)
    assert "The applicant is a government, so it pays no application fee. 47 CFR § 1.1116(f)" in text
    assert ("$105" in text, "× 10 years" in text) == (False, False)


def test_all_gives_every_step_with_its_formula(tmp_path):
    text = explained(MICROWAVE_FEE, tmp_path, "--all")
    rules = load_pack().rules
    for rule in ("fee_amount", "application_charge", "regulatory_charge"):
        for step in (step for step in rules[rule].versions[0].steps.values() if step.type.kind != "record"):
            assert step.formula.text.replace(" ", "") in text.replace(" ", ""), step.name


def test_arithmetic_paragraph_version_and_defaults(tmp_path):
    text = explained(path_filing(), tmp_path, "--only", "distance")
    assert "47.461333° (47.61° + 47.312667°) ÷ 2 47 CFR § 1.958(b)" in text
    assert "version 2015-01-04" in text
    assert "taken by default:" in explained(MICROWAVE_FEE, tmp_path)


def test_the_page_has_the_same_working(tmp_path):
    source = write(tmp_path / "a.json", json.dumps(MICROWAVE_FEE))
    page = re.sub("<.*?>", "", cli("check", source, "--format", "html").stdout)
    (checked,) = next(Run(read_source(), Options.parse()).results([], [MICROWAVE_FEE])).filings(workings=DECIDING)
    assert [step.how for step in checked.findings[0].working.steps if step.how not in page] == []


def test_a_long_series_is_cut_short(tmp_path):
    steps = f"""
    n: {{cite: (a), unit: count, each_of: {list(range(2, 102))}}}
    square: {{cite: (a), unit: count, formula: n**2}}
    r: {{cite: (a), unit: count, formula: sum(square / 2)}}
    """
    text = explained(filing(), tmp_path, "--rules", small_pack(tmp_path / "p", steps))
    assert "4 ÷ 2 + 9 ÷ 2 + 16 ÷ 2 + … + 10201 ÷ 2 (100 in all)" in text
    assert "4, 9, 16, …, 10201 (100 in all)" in text


@pytest.mark.parametrize(
    "formula",
    ["a - (b - a)", "a / (b * a) * b", "(a + b) * a - -b", "a ** 2 / (a - b) ** 3", "-(a + b) * 2", "2 ** (a - b)"],
)
def test_the_arithmetic_shown_gives_the_result(tmp_path, formula):
    steps = "a: {cite: (a), unit: count, formula: 7}\nb: {cite: (a), unit: count, formula: -3}\n"
    pack = small_pack(tmp_path, f"{steps}r: {{cite: (a), unit: count, formula: '{formula}'}}")
    (checked,) = next(Run(read_source(pack), Options.parse()).results([], [filing()])).filings(workings=DECIDING)
    shown = checked.findings[0].working.steps[-1].how
    signs = str.maketrans({"×": "*", "÷": "/", "−": "-", "^": "**", "²": "**2", "³": "**3"})
    assert eval(shown.translate(signs)) == pytest.approx(eval(formula, {"a": 7, "b": -3}))


@settings(max_examples=40)
@given(FILING)
def test_any_filing_is_explained_without_code(source):
    result = next(Run(read_source(), Options.parse()).results([], [{"id": "A"} | source]))
    (checked,), (in_full,) = result.filings(workings=DECIDING), result.filings(workings=EVERY_STEP)
    text = "\n".join(explained_filing(checked))
    assert CODE.search(text) is None, text
    assert len(list(explained_filing(in_full))) >= len(text.splitlines())
