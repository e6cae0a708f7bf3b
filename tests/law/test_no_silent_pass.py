"""Properties of the built-in pack as a whole."""

import copy
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cfrcheck
from cfrcheck.evaluation.verdicts import PASS
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options
from cfrcheck.rulebook.load import load_pack
from cfrcheck.rulebook.pack_files import read_source
from helpers import ROOT, fee_filing, filing, path_filing

PACK = load_pack(ROOT / "rules")
SERVICES = sorted(set(PACK.tables["services"].spellings.values()))
MEASURES = ("output_w", "erp_w", "eirp_w")
ABSURD_W = 5e9
SITE = {"lat": 38.5, "lon": -98.5, "antenna_height_m": 30, "structure_height_m": 30}
# Drawn a table at a time, or the thousands of pool channels would crowd out the edges of the bands.
EDGES = [
    [edge for edge in edges if edge > 0]
    for table in PACK.tables.values()
    for key, edges in table.edges.items()
    if table.keys[key].unit == "MHz" and any(edges)
]
edges = st.sampled_from(EDGES).flatmap(st.sampled_from)
near_edges = edges.flatmap(lambda edge: st.sampled_from([edge, edge * 1.0001, edge * 0.9999]))
frequencies = near_edges | st.floats(0.01, 250_000)
extras = st.fixed_dictionaries(
    {},
    optional={
        "station_class": st.sampled_from(["FB", "FB2", "MO", "FX1", "FXO", "FC", "FCL", "FCU"]),
        "mobile": st.booleans(),
        "bandwidth_mhz": st.sampled_from([0.0125, 5, 1e5]),
        "claimed_haat_m": st.sampled_from([-50, 30, 900]),
    },
)


@settings(max_examples=10)
@given(st.lists(st.tuples(frequencies, extras), min_size=8, max_size=8))
def test_no_service_passes_with_an_absurd_power(radios):
    filings = [
        filing(
            id=f"{service} {measure} {frequency} {extra}",
            service=service,
            sites=[SITE],
            transmitters=[{"frequency_mhz": frequency, measure: ABSURD_W} | extra],
        )
        for service, measure, (frequency, extra) in product([None, *SERVICES], MEASURES, radios)
    ]
    # The power must be objected to by itself, and not only along with a frequency that the service may not have.
    power_checks = {rule.check for rule in PACK.rules.values() if rule.answers == "power"} | {"coverage"}
    run = Run(read_source(), Options.parse(only=sorted(power_checks)))
    (result,) = run.results([], filings)
    objected = np.zeros(len(filings), bool)
    for judged in (each for each in result.judged if each.rule.check != "coverage" or each.rule.topic == "power"):
        objected[judged.filings[judged.verdicts < PASS]] = True
    assert [filings[at]["id"] for at in np.flatnonzero(~objected)] == []


def radio(service, **fields):
    return filing(service=service, sites=[SITE], transmitters=[fields], applicant={"frn": "0001234566"})


FAILING = {
    "fee": fee_filing(payment={"amount": 5}),
    "late payment": fee_filing(payment={"amount": 505, "paid_on": "2024-05-01"}),
    "FRN": fee_filing(payment={"amount": 505}, applicant={"type": "business", "frn": "12"}),
    "late renewal": filing(
        service="MW", purpose="renewal", expires_on="2023-01-01", applicant={"type": "government", "frn": "0001234566"}
    ),
    "distance": path_filing(claimed=99),
    "coast": radio("MC", frequency_mhz=156.45, output_w=900, line_loss_db=1, station_class="FCL"),
    "low band": radio("IG", frequency_mhz=33.1, output_w=900),
    "700 MHz mobile": radio("SG", frequency_mhz=800.50625, erp_w=900, station_class="MO"),
    "microwave": radio("MG", frequency_mhz=23025, eirp_dbm=99, bandwidth_mhz=50),
    "PCS": radio("CW", frequency_mhz=1950, eirp_w=90_000, bandwidth_mhz=5, claimed_haat_m=50),
    "AWS": radio("AW", frequency_mhz=2120, eirp_w=90_000, bandwidth_mhz=5),
    "paging": radio("CD", frequency_mhz=931.0125, erp_w=9000),
}


def places(value, at=()):
    """The path to each value in a filing."""
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        yield (*at, key)
        if isinstance(inner, dict | list):
            yield from places(inner, (*at, key))


def without(whole, place):
    part = owner = copy.deepcopy(whole)
    for key in place[:-1]:
        owner = owner[key]
    del owner[place[-1]]
    return part | {"id": str(place)}


@pytest.mark.parametrize("name", FAILING)
def test_taking_a_value_away_never_hides_a_failure(name):
    whole = FAILING[name]
    # Without its purpose a filing is no longer a renewal, which is another filing and not a less complete one.
    removed = [
        place for place in places(whole) if place not in [("id",), ("filed_on",)] + [("purpose",)] * ("renewal" in name)
    ]
    before, *after = cfrcheck.check([whole, *(without(whole, place) for place in removed)]).filings
    topics = {PACK.rules[each.rule].answers for each in before.findings if each.verdict == "fail"} - {""}
    assert topics
    hidden = [
        each.id for each in after if each.verdict == "pass" and not topics <= {gap.topic for gap in each.not_checked}
    ]
    assert hidden == []
