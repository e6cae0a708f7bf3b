"""Power under Parts 22, 24, 27 and 80."""

from itertools import product

import pytest

from helpers import filing, findings, needs_reference, reference_rows

ABSURD_W = 5_000_000
FREQUENCIES = {
    "MC": [0.5, 2.738, 4.146, 121.5, 156.65, 156.8, 217.5],
    "PC": [0.1, 2.086, 16.537, 161.8, 217.5],
    "SA": [2.638, 156.8],
    "CD": [35.2, 152.03, 152.24, 158.49, 454.025, 931.0125],
    "CW": [1860, 1912, 1925, 1950],
    "WU": [630, 670, 719, 751, 757.5, 787.5],
    "AW": [1700, 1720, 1917, 2120],
    "PK": [3450, 3500, 3600],
    "PM": [3750, 3980],
}


def power_findings(service, *transmitters, **site):
    place = {"lat": 38.5, "lon": -98.5, "claimed_haat_m": 30, "antenna_height_m": 10} | site
    source = filing(service=service, sites=[place], transmitters=list(transmitters))
    return [each for each in findings(source) if each.check.endswith("_power")]


@pytest.mark.parametrize("service", FREQUENCIES)
def test_an_absurd_power_never_passes(service):
    measures = ["output_w", "erp_w", "eirp_w"]
    powers = [{absurd: ABSURD_W} for absurd in measures]
    powers += [{modest: 0.2, absurd: ABSURD_W} for modest, absurd in product(measures, measures) if modest != absurd]
    powers += [{"output_w": ABSURD_W, "line_loss_db": 70}, {"erp_w": ABSURD_W, "bandwidth_mhz": 0.01}]
    kinds = [{}, {"mobile": True}, *({"station_class": code} for code in ["FX1", "FCU", "MRT", "APC"])]
    sent = [{"frequency_mhz": mhz} | power | kind for mhz, power, kind in product(FREQUENCIES[service], powers, kinds)]
    found = power_findings(service, *sent)
    assert len(found) == len(sent)
    assert "pass" not in {each.verdict for each in found}


@pytest.mark.parametrize(
    ("service", "sent", "verdict", "paragraph"),
    [
        ("MC", {"frequency_mhz": 156.65, "bandwidth_mhz": 0.025, "output_w": 20}, "fail", "80.373(f) note 5"),
        ("MC", {"frequency_mhz": 156.65, "bandwidth_mhz": 0.025, "output_w": 5}, "review", "80.373(f) note 5"),
        ("MC", {"frequency_mhz": 156.675, "bandwidth_mhz": 0.02, "output_w": 50}, "pass", "80.215(c)(1)"),
        ("MC", {"frequency_mhz": 2.0979, "bandwidth_mhz": 0.0028, "output_w": 151}, "fail", "80.373(c)(1) note 1"),
        ("PC", {"frequency_mhz": 162, "bandwidth_mhz": 0.016, "output_w": 60, "line_loss_db": 1}, "pass", "(c)(1)"),
        ("CD", {"frequency_mhz": 158.49, "erp_w": 151}, "fail", "22.565(a)"),
        ("WU", {"frequency_mhz": 780, "frequency_upper_mhz": 788, "erp_w": 31}, "fail", "(b)(9)"),
        ("AH", {"frequency_mhz": 1997, "bandwidth_mhz": 1, "eirp_w": 1641}, "review", "27.50(d)(10)"),
        ("AW", {"frequency_mhz": 2180, "bandwidth_mhz": 1, "eirp_w": 1641}, "review", "27.50(d)(3)"),
        ("AD", {"frequency_mhz": 2181, "bandwidth_mhz": 1, "eirp_w": 1641}, "review", "27.50(d)(8)"),
    ],
)
def test_the_finding_cites_the_limit_that_binds(service, sent, verdict, paragraph):
    (found,) = power_findings(service, sent, rural=True)
    assert found.verdict == verdict
    assert paragraph in found.citation


def test_a_range_over_both_kinds_of_paging_channel_meets_both_sections():
    found = power_findings("CD", {"frequency_mhz": 158.1, "frequency_upper_mhz": 158.7, "erp_w": 400})
    assert sorted(each.verdict for each in found) == ["fail", "pass"]


@needs_reference
def test_each_paging_channel_is_under_its_own_section():
    rows = reference_rows("limits/22.531_22.561_channels.csv")
    found = power_findings("CD", *({"frequency_mhz": row["frequency_mhz"], "erp_w": 100} for row in rows))
    sections = {"22.531": "22.535", "22.561": "22.565"}
    assert {each.verdict for each in found} == {"pass"}
    for listed, limited in sections.items():
        assert sum(limited in each.citation for each in found) == sum(row["section"] == listed for row in rows)


@pytest.mark.parametrize(
    ("service", "mhz", "day", "verdict", "paragraph"),
    [
        ("PM", 3750, "2020-06-21", "undetermined", "27.50"),
        ("PM", 3750, "2020-06-22", "pass", "27.50(j)(2)"),
        ("PK", 3500, "2021-06-06", "undetermined", "27.50"),
        ("PK", 3500, "2021-06-07", "pass", "27.50(k)(2)"),
        ("BR", 3750, "2024-03-04", "undetermined", "27.50"),
    ],
)
def test_a_mid_band_limit_begins_with_its_paragraph(service, mhz, day, verdict, paragraph):
    sent = {"frequency_mhz": mhz, "bandwidth_mhz": 40, "eirp_w": 65_600}
    source = filing(service=service, filed_on=day, transmitters=[sent])
    (found,) = [each for each in findings(source) if each.check == "wireless_power"]
    assert found.verdict == verdict
    assert found.citation.endswith(paragraph)
