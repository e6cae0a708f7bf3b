"""Control stations, and slips in a site's figures that must be named before their consequences."""

import pytest

import cfrcheck
from helpers import REFERENCE, ROOT, filing, finding, needs_reference

TILES = REFERENCE / "terrain/tiles"
# The reference tile has 224 m of ground here.
TOWER = {"lat": "40-27-30 N", "lon": "88-23-00 W", "ground_elevation_m": 226, "antenna_height_m": 45}
REPEATER = {"station_class": "FB2", "frequency_mhz": 464.325, "erp_w": 100, "service_radius_km": 32}


def system(transmitter=REPEATER, service="IG", **site):
    return filing(service=service, sites=[TOWER | site], transmitters=[transmitter])


@pytest.mark.parametrize(("height", "exit_code"), [(6.1, 0), (6.2, 1)])
def test_a_short_control_station_needs_no_location(tmp_path, height, exit_code):
    example = (ROOT / "examples/applications/land-mobile.yaml").read_text("utf-8")
    site = f"  - {{id: 3, state: FL, antenna_height_m: {height}}}\n"
    control = "  - {site: 3, station_class: FX1, frequency_mhz: 466.5, emissions: [11K2F3E], erp_w: 40}\n"
    path = tmp_path / "application.yaml"
    path.write_text(example.replace("\ntransmitters:\n", f"\n{site}transmitters:\n{control}"), "utf-8")
    assert cfrcheck.check(path, complete=True).exit_code == exit_code


def test_notice_to_the_faa_waits_on_heights_that_contradict_each_other():
    found = finding(system(antenna_height_m=164, structure_height_m=55), "faa_notice")
    assert found.remedy.startswith("First correct the site's heights, which contradict each other. Notify")
    assert finding(system(structure_height_m=70), "faa_notice").remedy.startswith("Notify")


@needs_reference
@pytest.mark.parametrize("check", ["haat", "land_mobile_power"])
def test_a_remedy_starts_with_a_ground_elevation_that_is_far_from_the_data(check):
    tall = {"antenna_height_m": 400, "claimed_haat_m": 100}
    in_feet = finding(system(**tall, ground_elevation_m=741), check, terrain=TILES)
    assert in_feet.remedy.startswith("First confirm the ground elevation")
    assert "741 m is stated, but the terrain data has 224 m. " in in_feet.remedy
    assert finding(system(**tall), check, terrain=TILES).remedy.startswith(("State", "Lower"))


@pytest.mark.parametrize("service", ["IG", "CW"])
@pytest.mark.parametrize("check", ["average_terrain", "haat"])
def test_a_missing_w_sends_the_user_to_the_coordinates(service, check):
    found = finding(system(service=service, lon=88.38, claimed_haat_m=36), check)
    assert (found.verdict, "missing W" in found.remedy) == ("undetermined", True)
