from itertools import product

import pytest

import cfrcheck
from cfrcheck.rulebook.load import load_pack
from helpers import (
    filing,
    finding,
    finding_of_each,
    findings,
    needs_reference,
    path_filing,
    reference_rows,
    said,
    values,
)


def station(service, haat=None, site=None, **sent):
    place = {"lat": 38.5, "lon": -98.5, "claimed_haat_m": haat} | (site or {})
    return filing(service=service, sites=[place], transmitters=[sent], waiver=sent.pop("waiver", False))


def power(source):
    (found,) = [each for each in findings(source) if each.check.endswith("_power")]
    return found


@pytest.mark.parametrize(
    ("source", "verdict"),
    [
        (station("IG", 250, frequency_mhz=461, erp_w=125, service_radius_km=32), "pass"),
        (station("IG", 250, frequency_mhz=461, erp_w=125.01, service_radius_km=32), "review"),
        (station("IG", 250, frequency_mhz=461, erp_w=10), "undetermined"),
        (station("IG", None, frequency_mhz=461, erp_w=10, service_radius_km=32), "undetermined"),
        (station("IG", 10, frequency_mhz=461, erp_w=10, service_radius_km=40), "review"),
        (station("IG", 10, frequency_mhz=471.5, erp_w=10), "undetermined"),
        (station("IG", frequency_mhz=72.1, erp_w=300), "pass"),
        (station("IG", frequency_mhz=72.1, erp_w=301), "fail"),
        (station("IG", frequency_mhz=72.1, erp_w=301, waiver=True), "review"),
        (station("GB", frequency_mhz=856, erp_w=65), "pass"),
        (station("GB", frequency_mhz=856, erp_w=66), "undetermined"),
        (station("GB", frequency_mhz=856, erp_w=1001), "fail"),
        (station("GB", frequency_mhz=811, output_w=101, station_class="MO"), "fail"),
        (station("GB", 1500, {"lat": 34.22, "lon": -118.06}, frequency_mhz=856, erp_w=1000), "review"),
        (station("MC", frequency_mhz=156.8, output_w=50), "pass"),
        (station("MC", frequency_mhz=156.8, output_w=60, line_loss_db=1), "pass"),
        (station("MC", frequency_mhz=156.8, output_w=60, line_loss_db=0), "fail"),
        (station("MC", frequency_mhz=156.65, output_w=5), "review"),
        (station("MC", frequency_mhz=156.8, output_w=11, line_loss_db=0, station_class="FCU"), "fail"),
        (station("MC", frequency_mhz=4.1, output_w=1001), "fail"),
        (station("PC", frequency_mhz=8.5, output_w=15000), "undetermined"),
        (station("PC", frequency_mhz=8.5, output_w=15000, telegraphy=True), "pass"),
        (station("CW", 300, eirp_w=1640), "pass"),
        (station("CW", 300, eirp_w=1641), "undetermined"),
        (station("CW", 300, eirp_w=1641, bandwidth_mhz=1), "fail"),
        (station("CW", 2001, eirp_w=1), "undetermined"),
        (station("CD", 100, frequency_mhz=152.24, erp_w=501), "fail"),
        (station("CD", 900, frequency_mhz=152.24, erp_w=1400, encompassed=True, near_adjacent_receiver=False), "pass"),
        (station("CD", 900, frequency_mhz=152.24, erp_w=1400, encompassed=True), "undetermined"),
        (station("CZ", 100, frequency_mhz=931.5, erp_w=3501), "fail"),
        (station("WZ", 100, frequency_mhz=719, erp_w=50000, bandwidth_mhz=6), "review"),
    ],
)
def test_verdicts(source, verdict):
    assert power(source).verdict == verdict


def test_a_claimed_haat_is_said_to_be_one():
    assert "claimed HAAT of 400 m is used unchecked" in said(power(station("GB", 400, frequency_mhz=856, erp_w=10)))


def test_paging_skips_a_radial_over_the_sea():
    found = values(power(station("CD", 100, {"lat": 35.2, "lon": -75.69}, frequency_mhz=152.24, erp_w=100)))
    assert (found["counts_135"], found["counts_90"]) == (False, False)
    assert found["service_distance"] == pytest.approx(1.243 * 100**0.4 * 100**0.2)


@needs_reference
def test_every_row_of_the_height_tables():
    cases = []  # a filing, the step that holds its limit, and that limit
    for row in reference_rows("technical/90.205_erp_haat.csv"):
        sent = {
            "frequency_mhz": float(row["band_mhz"][:3]) + 1,
            "erp_w": 1,
            "service_radius_km": row["service_radius_km"],
        }
        cases.append(
            (station("IG", 2 * int(row["reference_haat_m"]), **sent), "allowed_erp", int(row["max_erp_w"]) / 4)
        )
    for row in reference_rows("technical/90.635_erp_haat.csv"):
        for haat in filter(None, [row["haat_up_to_m"], row["haat_above_m"] and float(row["haat_above_m"]) + 0.01]):
            cases.append((station("GB", haat, frequency_mhz=856, erp_w=1), "allowed_erp", int(row["max_erp_w"])))
    for row in reference_rows("technical/24.232_eirp_haat.csv"):
        for rural, limit in zip((False, True), list(row.values())[1:], strict=True):
            cases.append((station("CW", row["haat_up_to_m"], {"rural": rural}, eirp_w=1), "allowed_eirp", int(limit)))
    for row in reference_rows("technical/27.50_erp_haat.csv"):
        for (width, rural), limit in zip(product((1, 10), (False, True)), list(row.values())[2:], strict=True):
            sent = {"frequency_mhz": 751, "erp_w": 1, "bandwidth_mhz": width}
            source = station("WU", row["haat_up_to_m"] or 2000, {"rural": rural}, **sent)
            cases.append((source, "allowed_power", int(limit)))
    powers = [check for check in load_pack().checks if check.endswith("_power")]
    for (source, step, limit), found in zip(cases, finding_of_each([each[0] for each in cases], *powers), strict=True):
        assert values(found)[step] == limit, source


@needs_reference
def test_every_cell_of_the_short_spacing_table():
    filings, expected = [], []
    for row in reference_rows("technical/90.621_short_spacing_km.csv"):
        for column in list(row)[2:]:
            other = {
                "lat": 39.4,
                "lon": -98.5,
                "proposed_dhaat_m": row["proposed_dhaat_m"],
                "dhaat_m": column.split("_")[2],
            }
            filings.append(
                station("GB", frequency_mhz=856, erp_w=row["proposed_erp_w"]) | {"cochannel_stations": [other]}
            )
            expected.append(int(row[column]))
    found = findings(filings, "cochannel_separation")
    assert [values(each)["short_spaced"] for each in found] == expected
    assert [each.verdict for each in found] == ["review" if km < 99.9 else "fail" for km in expected]


@needs_reference
def test_every_band_of_the_eirp_table():
    sources, limits = [], []
    for row, kind in product(reference_rows("technical/101.113_max_eirp.csv"), ("fixed", "mobile")):
        middle = (float(row["band_low_mhz"]) + float(row["band_high_mhz"])) / 2
        sources.append(station("MG", frequency_mhz=middle, eirp_dbw=0, mobile=kind == "mobile"))
        limits.append(int(row[f"{kind}_max_eirp"]) if row[f"{kind}_max_eirp"] else None)
    assert [values(found).get("eirp_limit") for found in finding_of_each(sources, "max_eirp")] == limits


@pytest.mark.parametrize(
    ("service", "frequency", "eirp", "verdicts"),
    [
        ("MG", 6004.5, 72.9, ["pass", "pass"]),
        ("MG", 6004.5, 73, ["pass", "review"]),
        ("MG", 18000, 85.1, ["fail"]),
        ("MG", 10600, 80, ["review", "pass"]),
        ("MG", 6004.5, None, ["undetermined"] * 2),
        ("TI", 7000, 99, []),
    ],
)
def test_a_path_of_eight_and_a_half_kilometers(service, frequency, eirp, verdicts):
    ends = {"lat": 40, "lon": -100}, {"lat": 40, "lon": -99.9}
    source = path_filing(None, *ends, {"frequency_mhz": frequency, "eirp_dbm": eirp}, service=service)
    assert [each.verdict for each in findings(source) if "eirp" in each.check] == verdicts


@needs_reference
def test_the_center_of_every_quiet_circle_and_field_office():
    bands = {"any": 460, "420-450": 430, "17700-19700": 18000, "1670-1675": 1672}
    rows = reference_rows("technical/1.924_circles.csv") + reference_rows("technical/0.121_protected_field_offices.csv")
    sources = []
    for row in rows:
        place = {"lat": row["lat_nad83"], "lon": row["lon_nad83"]}
        sources.append(station("RS", None, place, frequency_mhz=bands[row.get("band_mhz", "any")], erp_w=1))
    for row, checked in zip(rows, cfrcheck.check(sources).filings, strict=True):
        cited = [each.citation for each in checked.findings if (each.check, each.verdict) == ("quiet_zone", "review")]
        assert row.get("paragraph", "(c)")[:3] in " ".join(cited)


@pytest.mark.parametrize(
    ("site", "verdict"),
    [
        ({"structure_height_m": 60.96}, "pass"),
        ({"structure_height_m": 60.97, "asr_number": "N/A"}, "review"),
        ({"antenna_height_m": 70}, "review"),
        ({"structure_height_m": 70, "asr_number": "1065805"}, "pass"),
    ],
)
def test_structure_height(site, verdict):
    assert finding(filing(sites=[site]), "faa_notice").verdict == verdict


def near_station(service="GB", lat=38.5, lon=-98.5, frequency=856, **other):
    source = station(service, site={"lat": lat, "lon": lon}, frequency_mhz=frequency, erp_w=60)
    return source | {"cochannel_stations": [{"lat": lat + 0.5, "lon": lon} | other]}


UNLINKED = path_filing(None, {"lat": 40, "lon": -100}, {"lat": 40, "lon": -99.99}, service="MG")
DENVER = {"lat": 39.74, "lon": -104.9}


@pytest.mark.parametrize(
    ("source", "check", "verdict"),
    [
        (near_station(), "cochannel_separation", "fail"),
        (near_station(concurrence=True), "cochannel_separation", "review"),
        (near_station() | {"cochannel_stations": [{"lat": 39, "lon": 98.5}]}, "cochannel_separation", "review"),
        (near_station(frequency_mhz=857), "cochannel_separation", "review"),
        (near_station("GF", frequency=852), "cochannel_separation", "undetermined"),
        (near_station("YC"), "cochannel_separation", "undetermined"),
        (near_station(lat=37.88, lon=-121.91, dhaat_m=900), "cochannel_separation", "undetermined"),
        (
            UNLINKED | {"transmitters": [{"site": 1, "frequency_mhz": 6256, "eirp_dbm": 84}]},
            "short_path_eirp",
            "undetermined",
        ),
        (station("MG", frequency_mhz=18590, bandwidth_mhz=40, eirp_dbw=54), "max_eirp", "review"),
        (station("MG", frequency_mhz=18580, bandwidth_mhz=40, eirp_dbw=54), "max_eirp", "pass"),
        (station("MM", frequency_mhz=72000, eirp_dbm=80, output_w=10), "max_eirp", "fail"),
        (station("MG", None, DENVER, frequency_mhz=17790, bandwidth_mhz=80, erp_w=1), "quiet_zone", "review"),
        (filing(purpose="new", sites=[{"lat": 38.43, "lon": -79.84}]), "quiet_zone", "review"),
        (station("IG", None, {"structure_height_m": 30}, antenna_height_m=90), "faa_notice", "review"),
        (station("WY", 10, frequency_mhz=700, erp_w=500, station_class="FX1"), "wireless_power", "fail"),
        (station("CZ", 10, frequency_mhz=931.5, erp_w=100, erp_90_w=9000), "paging_power", "fail"),
        (station("GB", 10, frequency_mhz=856, erp_w=1, eirp_w=5000), "land_mobile_power", "fail"),
        (station("CW", 10, erp_w=1000), "pcs_power", "pass"),
        (station("PC", frequency_mhz=217.5, output_w=50, erp_w=2000), "coast_power", "review"),
        (station("IG", frequency_mhz=33, output_w=330) | {"filed_on": "1994-01-03"}, "land_mobile_power", "review"),
    ],
)
def test_the_edges_of_each_rules_reach(source, check, verdict):
    assert finding(source, check).verdict == verdict
