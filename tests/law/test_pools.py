"""The Part 90 pools, against the printed tables' layout, real licenses and the FAA's airports."""

import csv
from decimal import Decimal
from functools import cache

import pytest

import cfrcheck
from cfrcheck.rulebook.load import load_pack
from helpers import REFERENCE, filing, finding, findings, needs_reference, reference_rows, said

BANDS = [(0, 25), (25, 50), (72, 76), (150, 174), (220, 222), (450, 470)]

# The printed rows are all of one width, so a row's place in the text counts the rows before it. These are the rows at
# every 16,000th character, then a row's width, how far into its row the first mark falls, and the bands among them.
LAYOUTS = {
    "business_pool": (
        """35.96 49.22 151.715 154.4825 160.095 161.415 451.825 452.91875 456.99375 460.7125 461.8125 463.45625
        464.58125 466.3125 467.4125 469.000""",
        91,
        10,
        [72, 150, 169, 216, 217, 220, 406, 450],
    ),
    "public_safety_pool": (
        """31.14 33.60 37.26 39.46 42.20 42.90 45.24 45.94 47.08 150 151.220 151.4825 153.980 154.250 154.6725 154.9425
        155.205 155.475 155.7375 156.0075 158.7375 159.0075 159.2775 171.475 221.8225 453.1625 453.3875 453.60625
        453.83125 458.06875 458.29375 458.51875 458.7375 458.9625 460.19375 460.41875 460.6375 463.15625 465.19375
        465.41875 465.64375 468.15625""",
        450,
        375,
        [72, 150, 169, 220, 406, 450],
    ),
}


@cache
def listed(table):
    """Each frequency of a table, with its row's cells."""
    (edition,) = load_pack().tables[table].editions
    return {span.low: row.cells for row in edition.rows for match in row.matches for span in match["frequency"]}


@cache
def licensed():
    """Each real frequency in the pools' main bands, with its emissions."""
    emissions = {}
    with (REFERENCE / "users/land_mobile_2024/EM.dat").open(encoding="utf-8") as stream:
        for row in csv.reader(stream, delimiter="|"):
            if any(low <= Decimal(row[7]) <= high for low, high in [(25, 50), (150, 174), (450, 470)]):
                emissions.setdefault(Decimal(row[7]), set()).add(row[9])
    return emissions


def passing(frequencies):
    """The file does not give the service or the place, so each pool is tried, on the mainland and in Puerto Rico."""
    trials = [
        filing(
            id=f"{service} {state} {each}",
            service=service,
            granted_on="2020-01-02",
            sites=[{"state": state}],
            transmitters=[{"frequency_mhz": str(each)}],
        )
        for each in frequencies
        for service, state in [("IG", "GA"), ("IG", "PR"), ("PW", "GA")]
    ]
    report = cfrcheck.check(trials, only=["frequency"])
    return {
        Decimal(one.id.split()[-1]) for one in report.filings if [each.verdict for each in one.findings] == ["pass"]
    }


def station(service, site=None, **transmitter):
    return filing(service=service, sites=[site] if site else None, transmitters=[transmitter])


@pytest.mark.parametrize(
    ("table", "counts"),
    [("business_pool", [3, 321, 50, 672, 0, 1867]), ("public_safety_pool", [19, 316, 10, 512, 30, 598])],
)
def test_each_band_keeps_its_count_of_frequencies(table, counts):
    assert [sum(low <= each < high for each in listed(table)) for low, high in BANDS] == counts
    assert len(listed(table)) == sum(counts)


@pytest.mark.parametrize("table", LAYOUTS)
def test_as_many_rows_lie_between_marks_as_in_the_printed_table(table):
    marks, width, into_row, bands = LAYOUTS[table]
    rows = sorted([*listed(table), *bands])
    places = [rows.index(float(mark)) for mark in marks.split()]
    assert [place - places[0] for place in places] == [(into_row + 16_000 * at) // width for at in range(len(places))]


def test_the_shorter_lists_are_as_long_as_the_printed_ones():
    uses = [cells["use"] for cells in listed("pool_additions").values()]
    printed = {"TV channels": 68, "hydrological": 48, "microphones": 16, "Puerto Rico": 28, "federal": 40}
    assert {word: sum(word in use for use in uses) for word in printed} == printed
    assert len(listed("closed_to_fixed")) == 160


@needs_reference
def test_real_frequencies_are_in_a_pool():
    missed = set(licensed()) - passing(licensed())
    assert len(licensed()) > 300
    assert len(missed) <= 0.01 * len(licensed()), sorted(missed)


@needs_reference
@pytest.mark.parametrize("shift", ["0.0015", "-0.0015"])
def test_no_real_frequency_passes_once_it_is_moved(shift):
    assert not passing([each + Decimal(shift) for each in licensed()])


@needs_reference
def test_real_emissions_are_within_their_notes():
    trials = [
        station(service, frequency_mhz=str(each), emissions=sorted(emissions)) | {"id": f"{service} {each}"}
        for each, emissions in licensed().items()
        for service in ("IG", "PW")
    ]
    flagged = [each for each in findings(trials, "emission") if "§ 90.35" in said(each) or "§ 90.20(" in said(each)]
    assert len(flagged) <= 0.01 * len(licensed()), [each.message for each in flagged]


def test_the_low_power_lists_and_the_pools_notes_differ_only_where_the_cfr_does():
    notes = {"A1": "84", "A2": "84", "B": "85", "C": "86", "D": "87", "public safety": "84"}
    pools = listed("business_pool") | listed("public_safety_pool")
    groups = listed("low_power_groups")
    unmarked = {each for each in groups if notes[groups[each]["group"]] not in pools[each]["limitations"]}
    assert len(groups) == 581
    assert {each for each in unmarked if not 466.18 < each < 467.92} == {
        457.75625,
        457.7625,
        457.76875,
        461.15625,
        464.56875,
        465.96875,
    }


@needs_reference
def test_the_listed_airports_are_where_the_faa_has_them():
    faa = {row["id"]: row for row in reference_rows("airports/facilities.csv")}
    (edition,) = load_pack().tables["terminal_airports"].editions
    assert len(edition.rows) == 232
    for row in edition.rows:
        known = faa[{"FCA": "GPI"}.get(row.cells["name"], row.cells["name"])]
        assert (row.cells["lat"], row.cells["lon"]) == pytest.approx(
            (float(known["lat"]), float(known["lon"])), abs=0.011
        )


def test_a_pass_names_the_class_the_coordinator_and_the_notes():
    found = finding(station("IG", frequency_mhz=160.4175, station_class="FB"), "frequency")
    assert found.verdict == "pass"
    assert all(part in said(found) for part in ("§ 90.35(b)(3)", "base or mobile", "LR", "30, 50, 52"))


def test_an_unlisted_frequency_names_its_neighbors_and_the_other_pool():
    found = finding(station("IG", frequency_mhz=453.05), "frequency")
    assert found.verdict == "fail"
    assert all(part in said(found) for part in ("in the Public Safety Pool", "453.01875 MHz and 454 MHz"))


@pytest.mark.parametrize(
    ("service", "transmitter", "verdict", "cited"),
    [
        ("IG", {"frequency_mhz": 33.12, "output_w": 300}, "fail", "§ 90.35(c)(11)"),
        ("IG", {"frequency_mhz": 152.48, "output_w": 350, "erp_w": 1400}, "pass", "§ 90.35(c)(29)"),
        ("IG", {"frequency_mhz": 451.2375, "erp_w": 20, "antenna_height_m": 23}, "pass", "§ 90.267(c)(2)"),
        ("PW", {"frequency_mhz": 42.02, "output_w": 5000}, "review", "§ 90.20(d)(3)"),
        ("PW", {"frequency_mhz": 42.02, "output_w": 300}, "pass", "§ 90.205(b)"),
        ("PW", {"frequency_mhz": 39.02, "output_w": 5000}, "fail", "§ 90.205(b)"),
    ],
)
def test_the_general_power_limit_gives_way_to_a_frequencys_own(service, transmitter, verdict, cited):
    found = finding(station(service, **transmitter), "land_mobile_power")
    assert (found.verdict, found.citation) == (verdict, f"47 CFR {cited}")
