"""Part 90's band plans and bandwidths, against real licenses and the totals that the CFR prints."""

import csv
from collections import Counter

import numpy as np
import pytest
import shapely
import yaml

import cfrcheck
from cfrcheck.geography.outlines import LAND, outline
from tests.helpers import REFERENCE, ROOT, filing, findings, needs_reference, reference_rows

PART_90 = ROOT / "rules" / "part-90"
KANSAS = {"lat": 38.5, "lon": -98.5}
ATLANTA = {"lat": 33.75, "lon": -84.39}
MOBILE = {"lat": 30.7, "lon": -88.04}


def results(check, service, transmitters, **fields):
    """Each transmitter's findings under one check."""
    filings = [
        filing(id=f"F{at}", service=service, transmitters=[each], **fields) for at, each in enumerate(transmitters)
    ]
    return [[found for found in one.findings if found.check == check] for one in cfrcheck.check(filings).filings]


def verdicts(check, service, transmitters, **fields):
    return [" ".join(found.verdict for found in each) for each in results(check, service, transmitters, **fields)]


def real_emissions(low, high):
    with (REFERENCE / "users/land_mobile_2024/EM.dat").open(encoding="latin-1", newline="") as stream:
        rows = {(float(row[7]), row[9]) for row in csv.reader(stream, delimiter="|")}
    return [{"frequency_mhz": at, "emissions": code} for at, code in sorted(rows) if low <= at <= high]


@needs_reference
@pytest.mark.parametrize(("service", "low", "high"), [("IG", 25, 470), ("GE", 806, 869)])
def test_real_emissions_pass_and_are_caught_when_widened(service, low, high):
    real = real_emissions(low, high)
    found = zip(real, results("emission", service, real), strict=True)
    flagged = [(row, each.message) for row, some in found for each in some if each.verdict != "pass"]
    assert len(real) > 90
    assert len(flagged) <= len(real) / 100, flagged
    widened = [row | {"emissions": "23K0" + row["emissions"][4:]} for row in real]
    assert all(each and "pass" not in each for each in verdicts("emission", service, widened))


@needs_reference
def test_real_800_mhz_frequencies_are_channels_and_no_longer_when_moved():
    real = sorted({row["frequency_mhz"] for row in real_emissions(806, 869)})
    mobiles = [{"frequency_mhz": each, "station_class": "MO"} for each in real]
    assert set(verdicts("frequency", "GE", mobiles)) <= {"pass", "review"}
    moved = [row | {"frequency_mhz": round(row["frequency_mhz"] + 0.0015, 5)} for row in mobiles]
    assert set(verdicts("frequency", "GE", moved)) == {"fail"}


@needs_reference
def test_real_3650_mhz_registrations_pass():
    report = cfrcheck.check(
        REFERENCE / "uls/samples/microwave_2015", only=["frequency", "emission", "land_mobile_power"]
    )
    licenses = [one for one in report.filings if one.id in ("WQSI353", "WQSL974", "WQUT481", "WQVQ286")]
    found = Counter((each.check, each.verdict) for one in licenses for each in one.findings)
    assert found == {("frequency", "pass"): 13, ("emission", "pass"): 13, ("land_mobile_power", "pass"): 13}


@pytest.mark.parametrize(
    ("site", "totals"),
    [
        (KANSAS, {"public safety": 139, "business": 200, "SMR": 160}),
        (MOBILE, {"public safety": 138, "business": 137, "SMR": 22}),
        (ATLANTA, {"public safety": 138, "business": 137, "SMR": 22}),
    ],
)
def test_each_table_of_90_617_has_the_number_of_channels_in_its_heading(site, totals):
    first, last = 854.7625, 861 if site is KANSAS else 858.5
    bases = [{"frequency_mhz": round(first + 0.0125 * n, 4)} for n in range(round((last - first) / 0.0125) + 1)]
    # An area licensee fails only what is no channel or is a public safety one that it never held.
    found = (each for (each,) in results("frequency", "YC", bases, sites=[site]) if each.verdict != "fail")
    assert Counter(each.values["category"].value for each in found) == totals


def test_the_900_mhz_categories_share_out_all_399_channels():
    bases = [{"frequency_mhz": round(935 + 0.0125 * n, 4)} for n in range(401)]
    business, smr = (np.array(verdicts("frequency", service, bases)) == "pass" for service in ("GU", "YS"))
    assert (business.sum(), smr.sum(), (business & smr).sum()) == (199, 200, 0)


def test_the_700_mhz_uses_have_as_many_channels_as_90_531_lists():
    bases = [{"frequency_mhz": round(769.003125 + 0.00625 * n, 6)} for n in range(960)]
    uses = Counter(each.values["use"].value for (each,) in results("frequency", "SG", bases))
    assert uses == {"interoperability": 64, "low power": 24, "state": 192, "air-ground": 16, "general use": 664}


@needs_reference
def test_the_tables_of_90_309_match_a_separate_transcription():
    rows = [row for row in reference_rows("technical/90.309_base_erp_w.csv") if row["table"] != "B"]
    cells = [(row, name) for row in rows for name in row if name.startswith("haat_")]
    bases = [
        {
            "frequency_mhz": 470.3125,
            "erp_w": 1,
            "claimed_haat_m": float(name.split("_")[1]),
            "cochannel_tv_km": row["distance_km"] if row["table"] == "A" else 300,
            "adjacent_tv_km": row["distance_km"] if row["table"] == "E" else 300,
        }
        for row, name in cells
    ]
    allowed = [each.values["allowed_erp"].value for (each,) in results("land_mobile_power", "IG", bases)]
    assert allowed == [float(row[name] or 0) for row, name in cells]


@pytest.mark.parametrize(
    ("service", "frequency"),
    [
        ("IG", 98.7),
        ("IG", 300),
        ("PW", 600),
        ("IG", 770.10625),
        ("IG", 3660),
        ("GB", 461.5),
        ("SG", 856.0125),
        ("NN", 5800),
    ],
)
def test_a_frequency_in_none_of_the_services_bands_fails_once(service, frequency):
    found = findings(filing(service=service, transmitters=[{"frequency_mhz": frequency}]), "frequency")
    assert [each.verdict for each in found] == ["fail"]


def test_the_border_courses_follow_the_outline_of_the_land():
    tables = yaml.safe_load_all((PART_90 / "90.614-areas.yaml").read_text("utf-8"))
    (rows,) = (table["rows"] for table in tables if table["id"] == "border_courses")
    points = np.array([point.split(",") for row in rows for point in row["course"].split(";")], float)
    lat, lon = points.T
    at_sea = ((lon > -89.5) & (lon < -76)) | ((lon < -123) & (lat < 55))
    degrees = shapely.distance(outline(LAND).boundary, shapely.points(lon[~at_sea], lat[~at_sea]))
    assert degrees.max() < 15 / 111
