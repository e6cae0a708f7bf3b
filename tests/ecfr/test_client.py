from types import SimpleNamespace

import pytest

from cfrcheck import CfrcheckError
from cfrcheck.ecfr import client, transport
from cfrcheck.ecfr.client import Ecfr
from cfrcheck.support import limits
from cfrcheck.values.dates import iso
from ecfr_server import AS_OF, RECORD_STARTS, TOO_LATE, section_xml, serving_ecfr
from helpers import REFERENCE, needs_reference

TEXT = section_xml("17.7", "(a) A mast.")
PAGE = b"<html>Too many requests</html>"


@pytest.fixture
def service(ecfr):
    ecfr.add("17.7", RECORD_STARTS, TEXT)
    return ecfr


@pytest.fixture
def clock(monkeypatch):
    """Sleeping only moves it on."""
    clock = SimpleNamespace(now=0.0)
    clock.monotonic = clock.time = lambda: clock.now
    clock.sleep = lambda seconds: setattr(clock, "now", clock.now + seconds)
    monkeypatch.setattr(transport, "time", clock)
    return clock


def current(service):
    return Ecfr(service.url).current_xml(47, "17.7")


def test_it_asks_for_the_last_day_served_and_then_uses_its_cache(service):
    assert current(service) == current(service) == TEXT.encode()
    ((url, headers),) = [each for each in service.asked if "titles" not in each[0]]
    assert url == f"/api/versioner/v1/full/{AS_OF}/title-47.xml?part=17&section=17.7"
    assert headers["User-Agent"].startswith("cfrcheck/")
    assert Ecfr(f"{service.url}/api/versioner/v1/").cached_xml(47, "17.7") == (AS_OF, TEXT.encode())


def test_a_newer_issue_another_server_or_damage_is_asked_again(service, tmp_path):
    current(service)
    service.add("17.7", "2026-08-28", newer := section_xml("17.7", "(a) A pole."))
    service.as_of = "2026-08-28"
    assert current(service) == newer.encode()
    for entry in (tmp_path / "cache").glob("ecfr-*/*"):
        entry.write_bytes(entry.read_bytes().replace(b"pole", b"hole"))
    assert Ecfr(service.url).cached_xml(47, "17.7") is None
    assert current(service) == newer.encode()
    with serving_ecfr() as other:
        other.as_of = service.as_of
        assert current(other) is None


@pytest.mark.parametrize(
    ("reply", "tries", "said"),
    [
        (TOO_LATE, 1, "does not serve that day"),
        ((404, b"<html>Not found</html>"), 1, "HTTP 404"),
        ((400, b'{"error":"Unknown parameter"}'), 1, "Unknown parameter"),
        ((406, b"This endpoint requires response compression."), 1, "gzip"),
        ((429, PAGE), 4, "HTTP 429"),
        ((504, PAGE), 4, "HTTP 504"),
        ((503, b'{"message":"Title 47 is being processed"}', {"Retry-After": 3600}), 1, "wait of 3,600 seconds"),
        ((200, PAGE), 1, "not the text of § 17.7"),
        ((200, TEXT[:-20].encode()), 1, "not the text of § 17.7"),
        ((200, TEXT.replace("17.7", "17.8").encode()), 1, "not the text of § 17.7"),
        ((200, TEXT.encode(), {"Content-Length": 9999}), 4, "cut short"),
        ((200, b" " * 3 * limits.MIB), 1, "over the limit of 2 MiB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_no_other_failure_is_taken_for_an_absent_section_or_cached(service, monkeypatch, reply, tries, said):
    monkeypatch.setattr(limits, "ECFR_REPLY_BYTES", 2 * limits.MIB)
    service.scripted["full"] = [reply] * tries
    with pytest.raises(CfrcheckError, match=said):
        current(service)
    assert len(service.asked) == 1 + tries
    assert current(service) == TEXT.encode()


@pytest.mark.parametrize("wait", ["7", "Thu, 01 Jan 1970 00:00:07 GMT"])
def test_it_waits_as_long_as_it_is_told(service, clock, wait):
    service.scripted["full"] = [(429, PAGE), (503, b"{}", {"Retry-After": wait})]
    assert current(service) == TEXT.encode()
    assert clock.now == 7


def test_requests_are_paced(service, clock, monkeypatch):
    monkeypatch.setattr(transport, "SECONDS_APART", 2)
    current(service)
    assert (len(service.asked), clock.now) == (2, 2)


def test_it_stops_asking_a_server_that_keeps_failing(service):
    service.scripted["full"] = [(500, PAGE)] * 100
    asking = Ecfr(service.url)
    for number in range(10):
        with pytest.raises(CfrcheckError, match="HTTP 500"):
            asking.current_xml(47, f"17.{number}")
    assert len(service.asked) == 1 + 3 * 4


@pytest.mark.parametrize("counts_pages", [True, False])
def test_pages_are_followed(service, monkeypatch, counts_pages):
    monkeypatch.setattr(client, "PAGE_ROWS", 2)
    service.page_rows, service.counts_pages = 2, counts_pages
    days = ["2018-01-01", "2019-01-01", "2020-01-01"]
    for day in days:
        service.add("17.7", day, TEXT)
    assert [iso(each.amended_on) for each in Ecfr(service.url).history(47, "17.7")] == [RECORD_STARTS, *days]


def test_a_part_whose_pages_do_not_turn_is_asked_for_by_section(service):
    service.page_rows = 2
    service.add("17.8", RECORD_STARTS, TEXT)
    service.add("17.7", "2020-01-01", TEXT)
    service.scripted["page=2"] = [service.answer("/api/versioner/v1/versions/title-47.json?part=17", {})]
    assert len(Ecfr(service.url).history(47, "17.7")) == 2


@pytest.mark.parametrize("body", [PAGE, b"[]", b"{}", b'{"titles": [{"number": 47, "up_to_date_as_of": 5}]}'])
def test_an_odd_list_of_titles_is_refused(service, body):
    service.scripted["titles"] = [(200, body)]
    with pytest.raises(CfrcheckError, match="not the eCFR's list of titles"):
        current(service)


@pytest.mark.parametrize("url", ["", "127.0.0.1", "file:///rules", "http://127.0.0.1:x", "http://[", "http://"])
def test_a_bad_url_is_refused(url):
    with pytest.raises(CfrcheckError, match="--url cannot be"):
        Ecfr(url)


@needs_reference
def test_recorded_replies(ecfr):
    ecfr.scripted = {
        "titles": [(200, (REFERENCE / "ecfr/titles_2026-08-29.json").read_bytes())],
        "title-36": [(200, (REFERENCE / "ecfr/versions_title-36_section-1194.1.json").read_bytes())],
        "title-41": [(200, (REFERENCE / "ecfr/versions_title-41_section-102-75.45.json").read_bytes())],
    }
    asking = Ecfr(ecfr.url)
    assert iso(asking.title(47).day) == "2026-08-27"
    days = [iso(each.amended_on) for each in asking.history(36, "1194.1")]
    assert days == ["2016-12-13", "2017-01-18", "2017-03-03", "2017-03-21"]
    assert [each.removed for each in asking.history(41, "102-75.45")] == [False, True]
