"""Frequencies and emissions under Parts 22, 24 and 27, and cellular power."""

from collections import Counter

import pytest

from helpers import REFERENCE, filing, findings, needs_reference, reference_rows, said


def radio(service, *transmitters, **site):
    return filing(service=service, sites=[{"lat": 38.5, "lon": -98.5} | site], transmitters=list(transmitters))


@needs_reference
def test_real_cellular_licenses_are_not_flagged():
    found = findings(REFERENCE / "uls" / "samples" / "cellular_2026", only=["frequency", "emission", "cellular_power"])
    counts = Counter((each.check, each.verdict) for each in found if each.check != "input")
    # One site's four rows state an ERP of -155 W.
    assert counts == {
        ("frequency", "pass"): 148,
        ("cellular_power", "pass"): 144,
        ("cellular_power", "undetermined"): 4,
    }


@needs_reference
def test_each_paging_channel_passes_and_nothing_beside_it():
    listed = [float(row["frequency_mhz"]) for row in reference_rows("limits/22.531_22.561_channels.csv")]
    for offset, verdict in [(0, "pass"), (0.005, "fail")]:
        source = radio("CD", *({"frequency_mhz": round(mhz + offset, 4)} for mhz in listed))
        assert [each.verdict for each in findings(source, "frequency")] == [verdict] * len(listed)


@pytest.mark.parametrize(
    ("service", "mhz", "nearest"),
    [("CD", 156.8, "152.84 MHz and 157.77 MHz"), ("AW", 1900, "1755 MHz"), ("MC", 159.99, "157.425 MHz and 161.6 MHz")],
)
def test_a_wrong_frequency_names_the_nearest_right_ones(service, mhz, nearest):
    (found,) = findings(radio(service, {"frequency_mhz": mhz}), "frequency")
    assert found.verdict == "fail"
    assert nearest in said(found)


@pytest.mark.parametrize(
    ("place", "verdict"),
    [((38.5, -98.5), "pass"), ((48.3, -110), "review"), ((48.9, -110), "fail"), ((31.5, -110), "fail")],
)
def test_the_rural_cellular_limit_does_not_reach_a_border(place, verdict):
    source = radio("CL", {"frequency_mhz": 880.5, "erp_w": 900}, lat=place[0], lon=place[1], rural=True)
    (found,) = findings(source | {"filed_on": "2016-03-04"}, "cellular_power")
    assert found.verdict == verdict


@pytest.mark.parametrize(
    ("sent", "asked"),
    [
        ({"erp_w": 100}, True),
        ({"erp_w": 1}, False),
        ({"erp_w": 2000, "bandwidth_mhz": 10}, False),
        ({"mobile": True}, False),
    ],
)
def test_terrain_is_asked_for_only_where_the_height_power_limit_may_bind(sent, asked):
    source = radio("CL", {"frequency_mhz": 885, "erp_w": 5} | sent, antenna_height_m=30, ground_elevation_m=500)
    assert any(each.verdict == "undetermined" for each in findings(source)) == asked
