"""Part 80's lists of frequencies and bandwidths, against the eCFR's own XML."""

import re
from functools import cache
from xml.etree import ElementTree

import pytest

import cfrcheck
from helpers import REFERENCE, filing, needs_reference, reference_rows

pytestmark = needs_reference

MIAMI = {"lat": 25.77, "lon": -80.19}
JUNEAU = {"lat": 58.3, "lon": -134.4}
# A port in each allotment area of § 80.371(b)(1), in the order of its columns.
PORTS = [(40.7, -74), (37.8, -122.4), (27.8, -97.4), (38.6, -90.2), (18.3, -64.9), (21.3, -157.9)]
PORTS += [(58.3, -134.4), (18.5, -66.1), (13.5, 144.7)]


def text_of(cell):
    """Without its footnote marks."""
    inner = (("" if each.tag.lower() in ("sup", "su") else text_of(each)) + (each.tail or "") for each in cell)
    return (cell.text or "") + "".join(inner)


@cache
def sections():
    part = ElementTree.parse(REFERENCE / "ecfr" / "full_title-47_part-80_2024-11-14.xml")
    return {section.get("N"): section for section in part.iter("DIV8")}


def table(section, number):
    rows = list(sections()[section].iter("TABLE"))[number].iter("TR")
    return [[text_of(cell).strip() for cell in row] for row in rows if len(row.findall("TD")) > 1]


def figures(section, number, *columns):
    cells = (cell for row in table(section, number) for at, cell in enumerate(row) if not columns or at in columns)
    return {float(figure) for cell in cells for figure in re.findall(r"\d[\d.]*", cell)}


def verdicts(check, service, transmitters, site=MIAMI):
    source = filing(
        service=service, sites=[site], transmitters=[{"id": at} | each for at, each in enumerate(transmitters)]
    )
    (judged,) = cfrcheck.check(source, only=[check]).filings
    by_row = {int(re.search(r"\d+$", each.subject)[0]): each for each in judged.findings}
    return [by_row[at] for at in range(len(transmitters))]


def accepted(station_class, tried, unit="khz", site=MIAMI, **fields):
    """Those that pass, or are listed on a condition."""
    tried = sorted(tried)
    sent = [{f"frequency_{unit}": each, "station_class": station_class} | fields for each in tried]
    found = zip(tried, verdicts("frequency", "MC", sent, site), strict=True)
    return {each for each, result in found if result.verdict in ("pass", "review") and "387(g)" not in result.citation}


def with_neighbors(listed):
    return {each + step for each in listed for step in (-3, -0.5, 0, 0.5, 3)}


def test_public_coast_carriers():
    listed = figures("80.369", 0, 2) | {2182, 2191, 4125, 5167.5, 6215, 8291, 12290, 12359, 16420}
    listed |= {float(row[-1]) for row in table("80.371", 0)} | figures("80.371", 1, 2)
    listed |= figures("80.371", 2) | figures("80.371", 5) | figures("80.374", 0) | figures("80.374", 1)
    assert accepted("FC", with_neighbors(listed), telegraphy=False) == listed


def test_private_coast_carriers_and_their_sidebands():
    listed = figures("80.373", 1) | {2182, 2191, 2214, 2309, 2482, 2738, 2830, 5167.5, 6215, 8291, 12290, 16420}
    assert accepted("FCL", with_neighbors(listed) | figures("80.373", 0, 0), telegraphy=False) == listed
    sidebands = {round(each + 1.4, 1) for each in listed}
    assert accepted("FCL", sidebands) == sidebands


def test_selective_calling_frequencies():
    listed = figures("80.359", 0, 1, 3, 5) - {156.525}
    assert accepted("FCL", listed | figures("80.359", 0, 0, 2, 4) - {156.525}) == listed


def test_alaska_fixed_carriers():
    with_ships = next(at for at in range(9) if "1619.0" in table("80.373", at)[0])
    private = figures("80.373", with_ships) | figures("80.387", 0) | figures("80.387", 1, 1)
    public = figures("80.387", 1, 0) | {5167.5}
    tried = with_neighbors(private | public)
    assert accepted("APX", tried, site=JUNEAU) == private
    assert accepted("APC", tried, site=JUNEAU) == public


@pytest.mark.parametrize("area", range(len(PORTS)))
def test_each_hf_channel_passes_only_where_it_is_allotted(area):
    rows = table("80.371", 1)
    sent = [{"frequency_khz": row[2], "station_class": "FC"} for row in rows]
    found = verdicts("frequency", "MC", sent, dict(zip(("lat", "lon"), PORTS[area], strict=True)))
    assert [each.verdict for each in found] == ["pass" if row[3 + area] else "review" for row in rows]


def test_vhf_channels():
    grid = {round(156 + step * 0.025, 3) for step in range(245)}
    private_table = next(at for at in range(9) if table("80.373", at)[0][0] == "01A")
    ais = {156.775, 156.825, 161.975, 162.025}
    private = figures("80.373", private_table, 2) | {157.375, 161.6} | ais
    public = figures("80.371", 3, 2) | {156.45, 156.525, 156.75, 156.8} | ais
    assert accepted("FCL", grid, "mhz", {"lat": 29.95, "lon": -90.06}) == private
    assert accepted("FC", grid, "mhz") == public


def test_vhf_channels_are_named_as_the_rule_names_them():
    rows = [row for row in reference_rows("limits/80.373f_private_vhf.csv") if row["coast_mhz"]]
    found = verdicts("frequency", "MC", [{"frequency_mhz": row["coast_mhz"], "station_class": "FCL"} for row in rows])
    assert all(f"(channel {row['channel']})" in each.message for row, each in zip(rows, found, strict=True))


def test_operational_fixed_and_automated_channels():
    assert accepted("MFX", {round(72 + step * 0.02, 2) for step in range(201)}, "mhz") == figures("80.381", 0)
    coast = figures("80.385", 0, 2)
    assert accepted("FC", coast, "mhz") == {each for each in coast if each > 217}


def test_each_class_of_emission_has_its_bandwidth():
    rows = [row for row in table("80.205", 0) if row[0] not in ("F3N", "PON")]
    widest = {}
    for symbols, _, khz in rows:
        key = symbols.replace("NON", "N0N"), 156.45 if float(khz) == 20 else 8.291
        widest[key] = max(widest.get(key, 0), float(khz))
    sent = [{"frequency_mhz": mhz, "emissions": f"100H{symbols}"} for symbols, mhz in widest]
    assert [float(each.values["allowed_width"].value) for each in verdicts("emission", "PC", sent)] == [
        *widest.values()
    ]
