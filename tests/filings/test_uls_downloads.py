"""Several ULS downloads in one run, and the FCC's files that are none."""

import itertools
import re
import zipfile

import pytest

import cfrcheck
from helpers import REFERENCE, cli, edit, fee_filing, finding, findings, needs_reference, values, write
from pack_parts import editable_part
from uls_records import download, record

BATCH = "HD|||B1|||IG|\nAD|||B1|NE|\n"
STRUCTURE = "RA|REG|A0000001|1000001|1|NE|\n"


def license_with(eirp, acted="", status="A", usi=7):
    return [
        record("HD", {5: f"KAA{usi}", 6: status, 7: "MG", 44: acted and f"03/{acted:02}/2024"}, usi),
        record("LO", {7: "F", 9: 1, 20: 40, 21: 0, 22: 0, 23: "N", 24: 99, 25: 0, 26: 0, 27: "W"}, usi),
        record("FR", {7: 1, 8: 1, 11: 6004.5, 21: eirp}, usi),
    ]


def day(path, lines, created=None):
    """A download made on that day of March 2024, zipped if its name says so."""
    folder = download(path.with_name(f".{path.name}") if path.suffix else path, lines)
    if created:
        write(folder / "counts", f"File Creation Date: Mon Mar {created:2} 08:00:00 EST 2024\n")
    if path.suffix:
        with zipfile.ZipFile(path, "w") as archive:
            for file in folder.iterdir():
                archive.write(file, file.name)
    return path


def verdicts(*paths, **options):
    return sorted(each.verdict for each in findings(list(paths), "max_eirp", only="max_eirp", **options))


@pytest.mark.parametrize("ending", ["", ".zip"])
@pytest.mark.parametrize(
    ("old", "new"),
    [((5, 6), (7, 8)), ((5, 6), (5, 8)), ((5, None), (7, None)), ((5, 9), (7, None)), ((7, 8), ("", 9))],
)
def test_the_latest_copy_stands_in_any_order(tmp_path, ending, old, new):
    newer = day(tmp_path / f"l_mw_mon{ending}", license_with(60, new[0]), new[1])
    older = day(tmp_path / f"l_mw_tue{ending}", license_with(95, old[0]), old[1])
    assert verdicts(newer, older) == verdicts(older, newer) == verdicts(tmp_path) == ["pass"]


def test_a_weekly_file_keeps_what_no_daily_changes_and_one_warning_counts_the_rest(tmp_path):
    week = [
        day(tmp_path / "weekly.zip", [*license_with(95, 1), *license_with(60, 1, usi=8)], 3),
        day(tmp_path / "tue", license_with(96, 5), 6),
        day(tmp_path / "thu.zip", license_with(60, 7), 8),
    ]
    assert all(verdicts(*order) == ["pass", "pass"] for order in itertools.permutations(week))
    (warning,) = (each for each in cfrcheck.check(tmp_path).warnings if "set aside" in each)
    assert "2 older copies" in warning


def test_a_later_cancellation_displaces_an_active_copy(tmp_path):
    day(tmp_path / "a.zip", license_with(60, 5), 6)
    day(tmp_path / "b.zip", license_with(60, 7, "C"), 8)
    report = cfrcheck.check(tmp_path, status="active")
    assert (report.filings, report.exit_code) == ([], 3)


def test_an_application_is_no_copy_of_a_license(tmp_path):
    day(tmp_path / "l.zip", license_with(95, 5), 6)
    day(tmp_path / "a.zip", [*license_with(60, 7), record("AD", {5: "NE", 6: 2, 11: "03/07/2024"})], 8)
    assert verdicts(tmp_path) == ["fail", "pass"]


@pytest.mark.parametrize(("one", "other"), [((5, None), (5, None)), ((5, 6), (5, 6)), ((5, 9), (7, 8))])
def test_copies_that_the_dates_cannot_order_are_both_checked_and_flagged(tmp_path, one, other):
    day(tmp_path / "a", license_with(95, one[0]), one[1])
    day(tmp_path / "b", license_with(60, other[0]), other[1])
    assert verdicts(tmp_path) == ["fail", "pass"]
    flagged = [
        (each.verdict, re.search(r"(\w) has a different", each.message)[1]) for each in findings(tmp_path, "input")
    ]
    assert flagged == [("review", "b"), ("review", "a")]


def test_copies_that_outdate_each_other_in_a_circle_are_not_lost(tmp_path):
    for eirp, (acted, created) in enumerate([(5, 1), ("", 2), (3, 3), (4, None)], 60):
        day(tmp_path / str(eirp), license_with(eirp, acted), created)
    assert len(verdicts(tmp_path)) == 4


def test_a_zip_beside_its_own_files_is_checked_once(tmp_path):
    day(tmp_path / "l.zip", license_with(60, 5), 6)
    day(tmp_path / "l", license_with(60, 5), 6)
    report = cfrcheck.check(tmp_path)
    assert (len(report.filings), findings(tmp_path, "input")) == (1, [])
    assert "1 identical copy" in report.warnings[0]


@pytest.mark.parametrize("name", ["sun", "sun.zip"])
def test_an_empty_day_is_an_error_only_when_there_is_nothing_else(tmp_path, name):
    empty = day(tmp_path / name, [], 4)
    for paths in ([empty], [empty, day(tmp_path / "sat.zip", [], 3)]):
        with pytest.raises(cfrcheck.CfrcheckError, match="no activity"):
            cfrcheck.check(paths)
    day(tmp_path / "mon.zip", license_with(60, 4), 5)
    report = cfrcheck.check(tmp_path)
    assert (report.errors, len(report.filings), name in report.warnings[0]) == ([], 1, True)


def test_a_day_that_lost_its_records_or_is_damaged_is_an_error(tmp_path):
    write(tmp_path / "sun/counts", "File Creation Date: Mon Mar  4 08:00:00 EST 2024\n   21 /data/HD.dat\n")
    write(tmp_path / "sat.zip", "PK")
    day(tmp_path / "mon.zip", license_with(60, 4), 5)
    report = cfrcheck.check(tmp_path)
    assert (len(report.errors), len(report.filings), report.exit_code) == (2, 1, 2)


def test_against_uses_the_latest_copy(tmp_path):
    def station(usi, status, acted):
        header, place, _ = license_with("", acted, status, usi)
        return [header.replace("|MG|", "|YO|"), place, record("FR", {7: 1, 8: 1, 9: "FB2", 11: 855.0125, 17: 100}, usi)]

    ours = fee_filing(
        service="YO",
        sites=[{"lat": 40.1, "lon": -99}],
        transmitters=[{"frequency_mhz": 855.0125, "erp_w": 100, "station_class": "FB2"}],
    )

    def named():
        return set(re.findall(r"KAA\d", str(findings(ours, against=tmp_path))))

    day(tmp_path / "weekly.zip", [*station(7, "A", 1), *station(8, "A", 1)], 3)
    assert named() == {"KAA7", "KAA8"}
    day(tmp_path / "mon.zip", station(7, "C", 4), 5)
    day(tmp_path / "sun.zip", [], 4)
    assert named() == {"KAA8"}


def test_a_week_replays_from_its_trail(tmp_path):
    day(tmp_path / "week/tue", license_with(95, 5), 6)
    day(tmp_path / "week/thu", license_with(60, 5), 8)
    day(tmp_path / "week/sun", [], 4)
    assert cli("check", "week", "--only", "max_eirp", "--audit", "trail", cwd=tmp_path).returncode == 0
    assert cli("audit", "replay", "trail", cwd=tmp_path).returncode == 0


def test_a_pack_that_cannot_order_copies_checks_each_and_says_so(tmp_path):
    pack = editable_part(tmp_path / "rules", "max_eirp")
    (mapping,) = pack.rglob("public-access.yaml")
    edit(pack, mapping.name, re.search(r"(?s)\ncopies:.*?(?=\nrecords:)", mapping.read_text("utf-8"))[0], "")
    week = day(tmp_path / "a.zip", license_with(95, 5), 6), day(tmp_path / "b.zip", license_with(60, 7), 8)
    assert verdicts(*week, rules=pack) == ["fail", "pass"]
    assert "no `copies`" in cfrcheck.check(week, rules=pack).warnings[0]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("batch.dat", BATCH, "batch filing"),
        ("batch.txt", BATCH, "batch filing"),
        ("batch.ebf", BATCH, "batch filing"),
        ("HD.dat", BATCH, "batch filing"),
        ("RA.dat", STRUCTURE, "antenna structure registration"),
        ("DE.dat", "DE|2026-ASO-1-OE||40|30|\nDR|2026-ASO-1-OE|01/02/2026|1|Text\n", "FAA determinations"),
        ("EM.dat", record("EM", {}), "no HD records"),
    ],
)
def test_a_file_that_is_no_download_is_named_and_told_what_it_is(tmp_path, name, text, cause):
    with pytest.raises(cfrcheck.CfrcheckError, match=cause) as refusal:
        cfrcheck.check(write(tmp_path / name, text))
    assert refusal.value.file == str(tmp_path / name)
    with zipfile.ZipFile(tmp_path / "z.zip", "w") as archive:
        archive.writestr(name, text)
    with pytest.raises(cfrcheck.CfrcheckError, match=cause):
        cfrcheck.check(tmp_path / "z.zip")


def test_a_batch_filing_is_not_taken_for_the_download_beside_it(tmp_path):
    download(tmp_path, license_with(60, 5))
    with pytest.raises(cfrcheck.CfrcheckError, match="batch filing"):
        cfrcheck.check(write(tmp_path / "batch.dat", BATCH))
    assert "batch.dat" in cfrcheck.check(tmp_path).warnings[0]
    assert values(finding(tmp_path / "lo.dat", "max_eirp")) == values(finding(tmp_path, "max_eirp"))


@needs_reference
def test_real_structure_registrations_are_refused():
    with pytest.raises(cfrcheck.CfrcheckError, match="antenna structure registration"):
        cfrcheck.check(REFERENCE / "users/structures_2026")
