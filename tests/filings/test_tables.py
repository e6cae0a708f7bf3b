import random

import pytest

import cfrcheck
from cfrcheck.filings.tables import blocks, delimited
from helpers import PATH_HEADER, PATH_ROW, finding, findings, values, write

CLEAN = f"{PATH_HEADER}\n{PATH_ROW}\n"
SPLIT = "id,filed_on,service," + ",".join(
    f"{axis}{end} {part}" for end in "12" for axis in ("Lat", "Lon") for part in ("deg", "min", "sec", "dir")
)


def essence(source, **options):
    report = cfrcheck.check(source, **options)
    return {one.id: (one.as_of, [each.to_dict() for each in one.findings]) for one in report.filings}


@pytest.fixture
def clean(tmp_path):
    return essence(write(tmp_path / "clean.csv", CLEAN))


@pytest.mark.parametrize(
    ("content", "encoding"),
    [
        (CLEAN, "utf-8-sig"),
        (CLEAN.replace("IG", "I\0G") + "\0" * 500, "utf-8"),
        (CLEAN.replace("A,", '="A",').replace("IG", '"=""IG"""'), "utf-8"),
        (CLEAN.replace("IG", "IG-Industrial/Business"), "utf-8"),
        (CLEAN.replace("IG", '"Industrial/Business Pool, Conventional (IG)"'), "utf-8"),
        (CLEAN.replace("2024-03-04", "45355"), "utf-8"),
        (CLEAN.replace("filed_on", "Filed (DD/MM/YYYY)").replace("2024-03-04", "04/03/2024"), "utf-8"),
        (CLEAN.replace("47-36-36 N", "4.761E+01") + "Total,,,47.61,,,,85.25", "utf-8"),
        (CLEAN + ",,Grand total:,,,,,85.25", "utf-8"),
        (f"{PATH_HEADER.removesuffix('_km')}\n,yyyy-mm-dd,,DMS,DMS,DMS,DMS,(km)\n{PATH_ROW}", "utf-8"),
        (f"{PATH_HEADER},Distance (mi),Lat 1 (DD)\n{PATH_ROW},53,47.6", "utf-8"),
        (
            "id,filed_on,service,lat1,,,,lon1,lat2,lon2,distance\n,,,deg,min,sec,dir,,,,km\n"
            + PATH_ROW.replace("47-36-36 N", "47,36,36,N"),
            "utf-8",
        ),
        (CLEAN.replace(",", "\t"), "utf-16"),
        (CLEAN.replace("\n", "\r"), "utf-8"),
        (CLEAN.replace(",", ";").replace(".", ","), "cp1252"),
        (CLEAN.replace(",", " , "), "utf-8"),
        ("sep=,\nPath study, March\n\n" + CLEAN + ",,,,\n\n" + PATH_HEADER, "utf-8"),
        ("\n".join(",".join(f'"{cell}"' for cell in line.split(",")) for line in CLEAN.split("\n")), "utf-8"),
        (f"{PATH_HEADER}\n{PATH_ROW},\n", "utf-8"),
        (f"{CLEAN}\ufeff{PATH_HEADER}", "utf-8"),
        (CLEAN.replace("lon1", "Lon 1 (W)").replace("122-19-48 W", "122.33").replace("lat2", "Lat 2 (DMS)"), "utf-8"),
        (
            "ID,Filed On,Service,Tx Lat,Tx Long,Rx Latitude,Rx Lon,Distance [km],Notes\n"
            'A,"March 4, 2024",ig,47°36\'36"N,122°19’48”W,N47 18.76,123 22 19.5 W,85.25,"two\nlines"',
            "cp1252",
        ),
        (f"{SPLIT},claimed_distance_km\nA,3/4/24,IG,47,36,36,N,122,19,48,W,47,18,45.6,N,123,22,19.5,W,85.25", "utf-8"),
    ],
)
def test_an_untidy_table_gives_the_clean_result(tmp_path, clean, content, encoding):
    assert essence(write(tmp_path / "a.csv", content, encoding)) == clean


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        (PATH_HEADER, "no rows"),
        ("a,b\n1,2", "no row names"),
        (f"{PATH_ROW}\n{CLEAN}", "above the header"),
        (CLEAN + CLEAN.replace("_km", "_mi"), "second header"),
        (CLEAN.replace("id,", "").replace("A,", ""), "no `id` column"),
        (CLEAN.replace("service", "Distance (km)"), "same field"),
        (f"{PATH_HEADER}\n,,,,,,,mi\n{PATH_ROW}", "is in mi"),
        (f"{CLEAN},,,,,,,mi\n{PATH_ROW}", "other units start"),
        (f"{PATH_HEADER}\nTotal,,,,,,,85", "no rows"),
        ("id\0\0\0\1\2\3 binary", "not text"),
    ],
)
def test_refusals(tmp_path, content, cause):
    with pytest.raises(cfrcheck.CfrcheckError, match=cause):
        cfrcheck.check(write(tmp_path / "a.csv", content))


@pytest.mark.parametrize(
    "row", [PATH_ROW.replace("85.25", "85,25"), PATH_ROW.replace("IG", '"IG'), PATH_ROW.replace("47-36-36 N", "north")]
)
def test_a_bad_row_is_placed_and_spares_its_neighbors(tmp_path, clean, row):
    bad = row.replace("A,", "B,", 1)
    found = essence(write(tmp_path / "a.csv", f"{PATH_HEADER}\n{bad}\n{PATH_ROW}\n{bad.replace('B,', 'C,', 1)}\n"))
    assert found["A"] == clean["A"]
    verdicts = {each["check"]: each["verdict"] for each in found["B"][1]}
    assert (verdicts["input"], verdicts["distance"]) == ("undetermined", "undetermined")
    assert "a.csv, line 2" in found["B"][1][0]["message"]


def test_rows_with_one_id_are_one_filing(tmp_path):
    rows = [PATH_ROW, PATH_ROW.replace("A,", "B,"), PATH_ROW.replace("2024-03-04,IG", ",").replace("85.25", "70")]
    first, second = cfrcheck.check(write(tmp_path / "a.csv", "\n".join([PATH_HEADER, *rows])), only="distance").filings
    assert [(each.subject, each.verdict, each.line) for each in first.findings] == [
        ("path 1", "pass", 2),
        ("path 2", "fail", 4),
    ]
    assert second.verdict == "pass"


def test_rows_that_disagree(tmp_path):
    file = write(tmp_path / "a.csv", CLEAN + PATH_ROW.replace("2024-03-04", "2012-03-15"))
    assert "disagree on `filed_on`" in finding(file, "input").message
    assert {each.verdict for each in findings(file, "distance")} == {"undetermined"}


def test_payment_rows_are_the_lines_of_one_form(tmp_path):
    rows = "id,filed_on,service,purpose,applicant_type,payment_code,payment_amount\n"
    rows += "A,2017-05-01,MC,NE,business,PBMM,$135\nA,,,,,PBMR,400"
    assert [each.verdict for each in findings(write(tmp_path / "a.csv", rows))] == ["pass"] * 4


def test_a_site_table(tmp_path):
    rows = "id,service,lat,lon,HAAT (ft),Frequency (GHz),ERP (kW)\nA,GB,38.5,-98.5,2000,0.856,0.35"
    found = finding(write(tmp_path / "a.csv", rows), "land_mobile_power")
    assert (found.verdict, values(found)["haat"], values(found)["allowed_erp"]) == ("pass", 609.6, 350)


def test_three_digits_after_a_comma_are_not_guessed_at(tmp_path):
    file = write(tmp_path / "a.csv", "id;lat1;lon1;lat2;lon2;claimed_distance_km\nA;47;-122;48;-123;85,245")
    assert "ambiguous" in finding(file, "input").message


def test_one_decimal_comma_does_not_turn_thousands_into_a_fraction(tmp_path):
    file = write(tmp_path / "a.csv", 'id,lat,lon,structure_height_m\nA,"47-36-36,5 N",-122,"1,050 ft"')
    assert finding(file, "faa_notice").verdict == "undetermined"


def test_a_decimal_under_a_dms_header_is_not_guessed_at(tmp_path):
    assert (
        finding(write(tmp_path / "a.csv", "id,Lat (DMS),lon\nA,47.3636,-122"), "coordinates").verdict == "undetermined"
    )


def test_a_large_shuffled_table_streams_to_the_same_findings(tmp_path, monkeypatch):
    chance = random.Random(1)
    lats = ["47-36-36 N", "47.61", "47-35-60.0 N", "47-73-00 N", "47°36'36\"N", "", "95", "nan", " 47.61 ", "0-0-.5 S"]
    claims = ["85.25", "85", "", "70", "-1", "inf", "52.97 mi", '"85,25"', "85,25", "1e2"]
    rows = []
    for number in range(1500):
        odd = number % 500 < 150  # so that some blocks are regular and some are not
        row = PATH_ROW.replace("A,", f"F{chance.randrange(900)},")
        rows.append(
            row.replace("47-36-36 N", chance.choice(lats[: None if odd else 4])).replace(
                "85.25", chance.choice(claims[: None if odd else 7])
            )
        )
    file = write(tmp_path / "a.csv", "\r\n".join(["Title", PATH_HEADER, *rows]), "cp1252")
    whole = essence(file)
    monkeypatch.setattr(delimited, "SMALL_CHARACTERS", 60_000)
    monkeypatch.setattr(blocks, "BLOCK_CHARACTERS", 9_000)
    assert essence(file) == whole


def dated_rows(*dates):
    return "id,filed_on,paid_on\n" + "\n".join(f"F{number},{each}" for number, each in enumerate(dates))


def test_dates_are_day_first_where_they_can_be_read_no_other_way(tmp_path):
    report = cfrcheck.check(write(tmp_path / "a.csv", dated_rows("04/03/2024,", "15/03/2024,")))
    assert [each.as_of for each in report.filings] == ["2024-03-04", "2024-03-15"]
    assert "read day first, as `15/03/2024` must be" in report.warnings[0]
    # A column that could be either follows the table's other dates.
    assert (
        cfrcheck.check(write(tmp_path / "b.csv", dated_rows("04/03/2024,15/03/2024"))).filings[0].as_of == "2024-03-04"
    )
    assert cfrcheck.check(write(tmp_path / "c.csv", dated_rows("04/03/2024,"))).filings[0].as_of == "2024-04-03"


def test_dates_in_both_orders_are_not_guessed_at(tmp_path):
    with pytest.raises(cfrcheck.CfrcheckError, match="some the month"):
        cfrcheck.check(write(tmp_path / "a.csv", dated_rows("15/03/2024,", "16/03/2024,", "03/17/2024,")))
    one_slip = cfrcheck.check(write(tmp_path / "b.csv", dated_rows("15/03/2024,", "03/17/2024,")))
    assert [each.as_of for each in one_slip.filings] == [None, "2024-03-17"]


@pytest.mark.parametrize(
    ("km", "mi", "verdicts"),
    [
        ("85.25", "52.97", {"distance": "pass"}),
        ("85", "52.972", {"distance": "pass"}),  # 85 km alone would be too far off under Part 101
        ("", "52.97", {"distance": "pass"}),
        ("85.25", "52.99", {"distance": "undetermined", "input": "undetermined"}),
        ("85.25", "far", {"distance": "undetermined", "input": "undetermined"}),
    ],
)
def test_one_figure_in_two_units(tmp_path, km, mi, verdicts):
    row = PATH_ROW.replace("IG", "MG").replace("85.25", f"{km},{mi}")
    found = findings(write(tmp_path / "a.csv", f"{PATH_HEADER},claimed_distance_mi\n{row}"), only="distance")
    assert {each.check: each.verdict for each in found} == verdicts


def test_a_filing_called_total_is_kept_and_a_total_is_announced(tmp_path):
    report = cfrcheck.check(write(tmp_path / "a.csv", f"{CLEAN}{PATH_ROW.replace('A,', 'Total,')}\nTOTAL,,,,,,,170.5"))
    assert [each.id for each in report.filings] == ["A", "Total"]
    assert "line 4 was passed over as a row of totals" in report.warnings[0]


def test_a_code_beside_the_name_of_another_is_refused(tmp_path):
    file = write(tmp_path / "a.csv", CLEAN.replace("IG", "IG - Coastal Group"))
    assert "the code of IG and the name of MC" in finding(file, "input").message


def test_a_large_table_takes_the_same_liberties(tmp_path, monkeypatch):
    rows = [
        f'"=""{number:04}""",{number % 28 + 1}/03/2024,I\0G,{PATH_ROW.split(",", 3)[3]},53,x' for number in range(600)
    ]
    file = write(tmp_path / "a.csv", "\n".join([f"{PATH_HEADER},distance_mi,Crew", *rows, "Total,,,,,,,51150,,"]))
    whole = cfrcheck.check(file, only="distance")
    monkeypatch.setattr(delimited, "SMALL_CHARACTERS", 9_000)
    monkeypatch.setattr(blocks, "BLOCK_CHARACTERS", 9_000)
    streamed = cfrcheck.check(file, only="distance")
    assert (streamed.filings, sorted(streamed.warnings)) == (whole.filings, sorted(whole.warnings))
    assert (whole.filings[3].id, whole.filings[3].as_of, whole.summary["pass"]) == ("0003", "2024-03-04", 600)


def test_a_subtotal_is_no_second_payment(tmp_path):
    rows = "id,filed_on,service,purpose,applicant_type,notes,amount\n"
    rows += "1,3/4/2024,MC,NE,business,,252.50\n1,,,,,Subtotal,252.50"
    assert finding(write(tmp_path / "a.csv", rows), "fee_amount").verdict == "fail"


def test_a_large_table_of_two_way_links_is_read_like_a_small_one(tmp_path, monkeypatch):
    chance = random.Random(7)
    columns = {
        "frequency_mhz at 1": ["6004.5", "6034.15", "", "n/a"],
        "frequency_mhz at 2": ["6256.54", ""],
        "eirp_dbw at 2": ["30", "-inf", ""],
        "emissions": ["30M0D7W", "10M0D7W 5M00D7W", "n/a", ""],
        "antenna_heigth_m1": ["30", ""],
    }
    rows = [f"{PATH_HEADER},{','.join(columns)}"]
    rows += (f"{number // 2}{PATH_ROW},{','.join(map(chance.choice, columns.values()))}" for number in range(120))
    file = write(tmp_path / "a.csv", "\n".join(rows).replace(",IG,", ",MG,"))
    whole = cfrcheck.check(file, only=["frequency", "emission"])
    monkeypatch.setattr(delimited, "SMALL_CHARACTERS", 3_000)
    monkeypatch.setattr(blocks, "BLOCK_CHARACTERS", 5_000)
    assert cfrcheck.check(file, only=["frequency", "emission"]).filings == whole.filings
    assert "transmitter 4" in {each.subject for filing in whole.filings for each in filing.findings}
