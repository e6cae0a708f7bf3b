"""`cfrcheck airports`, on made-up files in OurAirports' layout."""

import csv
import json

import pytest

from cfrcheck.authoring.ourairports import runways_from
from cfrcheck.rulebook.load import load_pack
from cfrcheck.support.errors import CfrcheckError
from helpers import cli, filing, write

AIRPORTS = """\
"id","ident","type","name","latitude_deg","longitude_deg","elevation_ft","iso_country","icao_code","local_code"
1,"KZZ1","small_airport","Peña Field, East",38.51,-98.5,1800,"US",,"ZZ1"
2,"ZZ2","small_airport","Grass Strip",39.5,-98.5,1500,"US",,"ZZ2"
3,"ZZ03","heliport","Fort Nowhere Army Heliport",40.5,-98.5,1900,"US",,"ZZ03"
4,"ZZ04","small_airport","Private Ranch",41.5,-98.5,1900,"US",,"ZZ04"
5,"ZZ5","closed","Old Field",42.5,-98.5,1900,"US",,"ZZ5"
6,"CZZ6","small_airport","Abroad",50.5,-98.5,900,"CA",,"ZZ6"
"""
RUNWAYS = """\
airport_ident,length_ft,surface,closed,le_ident,le_latitude_deg,le_longitude_deg,le_elevation_ft,\
he_latitude_deg,he_longitude_deg,he_elevation_ft
KZZ1,3640,ASP,0,18,38.515,-98.5,1800,38.505,-98.5,1790
KZZ1,9000,ASP,1,09,,,,,,
KZZ1,2000,TURF,0,04,38.51,-89.5,,38.511,-98.5,
ZZ2,2400,TURF,0,N,,,,,,
"""


def rows(airports=AIRPORTS, runways=RUNWAYS, encoding="utf-8"):
    return runways_from(load_pack(), (airports.encode(encoding), "a.csv"), (runways.encode(encoding), "r.csv"))


def as_saved_in_germany(text):
    return "\r\n".join(";".join(cells).replace(".", ",") for cells in csv.reader(text.splitlines()))


def test_covered_airports_are_kept_and_doubtful_runways_are_put_around_their_point():
    assert rows() == [
        ("Peña Field, East (ZZ1)", "airport", 3640, 1790, 0, 38.515, -98.5, 38.505, -98.5),
        ("Peña Field, East (ZZ1)", "airport", 3640, 1790, 2000, 38.51, -98.5, None, None),
        ("Grass Strip (ZZ2)", "airport", 2400, 1500, 1200, 39.5, -98.5, None, None),
        ("Fort Nowhere Army Heliport (ZZ03)", "heliport", None, 1900, None, 40.5, -98.5, None, None),
    ]
    assert rows(as_saved_in_germany(AIRPORTS), as_saved_in_germany(RUNWAYS), "cp1252") == rows()


@pytest.mark.parametrize(
    ("airports", "runways", "message"),
    [
        (RUNWAYS, AIRPORTS, "a.csv: this is not OurAirports' airports.csv"),
        (AIRPORTS, "", "r.csv: this is not OurAirports' runways.csv"),
        (AIRPORTS, RUNWAYS.splitlines()[0], "r.csv: the file has no rows"),
        (AIRPORTS[:-20], RUNWAYS, "a.csv:7: the row does not fit"),
        (AIRPORTS.replace("39.5", "139.5"), RUNWAYS, "a.csv:3: in `latitude_deg`, `139.5` is not between -90 and 90"),
        (AIRPORTS.replace("39.5,-98.5", "39.5,98.5-"), RUNWAYS, "a.csv:3: in `longitude_deg`"),
        (AIRPORTS, RUNWAYS.replace("2400", "long"), "r.csv:5: in `length_ft`, `long` is not a number"),
        (AIRPORTS.replace('"US"', '"FR"'), RUNWAYS, "no airport in the file fits"),
    ],
)
def test_a_bad_file_is_named_with_its_line(airports, runways, message):
    with pytest.raises(CfrcheckError, match=message):
        rows(airports, runways)


def test_the_pack_takes_the_place_of_the_shipped_runways_and_is_replayed(tmp_path):
    write(tmp_path / "a.csv", AIRPORTS), write(tmp_path / "r.csv", RUNWAYS)
    site = {"lat": 38.5, "lon": -98.5, "ground_elevation_m": 545, "structure_height_m": 30}
    write(tmp_path / "f.json", json.dumps(filing(sites=[site])))
    made = cli("airports", "a.csv", "r.csv", "new", "--dated", "2026-01-02", cwd=tmp_path)
    assert "--rules built-in --rules new" in made.stdout
    assert "If they are not whole" in made.stderr
    options = ("--rules", "built-in", "--rules", "new", "--only", "faa_notice", "--format", "json", "--audit", "trail")
    (found,) = json.loads(cli("check", "f.json", *options, cwd=tmp_path).stdout)["filings"][0]["findings"]
    assert found["verdict"] == "review"
    assert "Peña Field, East (ZZ1)" in found["message"]
    assert "runway data of 2026-01-02" in found["message"]
    assert cli("audit", "replay", "trail", cwd=tmp_path).returncode == 0
    assert "not empty" in cli("airports", "a.csv", "r.csv", "new", cwd=tmp_path).stderr
