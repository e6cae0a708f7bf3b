import datetime

import holidays
import pytest

import cfrcheck
from helpers import fee_filing, filing, finding, findings, values

ITEMS = ["final_objective", "results", "analysis", "published_reports", "need_for_continuation", "hours_by_frequency"]
REPORT = dict.fromkeys(ITEMS, "text") | {"hours_by_frequency": {451.8: 120}}


def developmental(report, day="2013-05-28"):
    return findings(
        filing(filed_on=day, purpose="RO", developmental=True, developmental_report=report), "developmental_report"
    )


@pytest.mark.parametrize(("number", "item"), list(enumerate(ITEMS, 1)))
def test_each_item_of_the_developmental_report_is_cited(number, item):
    (found,) = developmental(REPORT | {item: None})
    assert (found.verdict, found.message) == ("fail", f"it lacks (b)({number})")


def test_the_report_until_its_repeal():
    assert [each.verdict for each in developmental(REPORT)] == ["pass"]
    assert developmental({}, "2013-05-29") == []


@pytest.mark.parametrize(
    ("year_end", "due"),
    [
        ("2023-12-31", "2024-04-01"),
        ("2024-06-30", "2024-09-30"),
        ("2023-09-30", "2024-01-02"),
        ("2023-03-19", "2023-06-20"),
        ("2020-10-20", "2021-01-21"),
    ],
)
def test_the_statement_is_due_on_a_business_day(year_end, due):
    use = {"fiscal_year_end": year_end, "statement_filed_on": due, "audited": True}
    found = finding(filing(cooperative_use=use), "cooperative_use_statement")
    assert (found.verdict, values(found)["due_on"]) == ("pass", due)


@pytest.mark.parametrize(
    ("changes", "verdicts"),
    [
        ({"audited": False}, ["fail"]),
        ({"audited": None}, ["undetermined"]),
        ({"statement_filed_on": None}, ["info"]),
        ({"required": False}, []),
    ],
)
def test_the_statement(changes, verdicts):
    use = {"fiscal_year_end": "2023-12-31", "statement_filed_on": "2024-03-01", "audited": True} | changes
    assert [each.verdict for each in findings(filing(cooperative_use=use))] == verdicts


def test_the_statement_cites_the_paragraph_of_its_edition():
    use = {"fiscal_year_end": "2011-12-31", "statement_filed_on": "2012-03-01", "audited": True}
    cited = [findings(filing(filed_on=day, cooperative_use=use))[0].citation for day in ("2013-05-28", "2013-05-29")]
    assert cited == ["47 CFR § 1.981(c)", "47 CFR § 1.981"]


@pytest.mark.parametrize(
    ("day", "verdict"),
    [
        ("2024-03-31", "fail"),
        ("2024-04-01", "pass"),
        ("2024-06-30", "pass"),
        ("2024-07-01", "review"),
        ("2024-07-02", "fail"),
    ],
)
def test_the_renewal_window(day, verdict):
    assert finding(fee_filing(filed_on=day, purpose="RO", expires_on="2024-06-30"), "renewal_window").verdict == verdict


@pytest.mark.parametrize(
    ("filed", "paid", "verdict"),
    [("2024-03-04", "2024-03-15", "fail"), ("2024-03-06", "2024-03-18", "pass"), (None, "2024-03-05", "undetermined")],
)
def test_the_payment_deadline(filed, paid, verdict):
    assert finding(fee_filing(filed_on=filed, payment={"paid_on": paid}), "fee_deadline").verdict == verdict


LAPSES = [("2013-10-01", "2013-10-16"), ("2019-01-03", "2019-01-25"), ("2025-10-01", "2025-11-12")]


def test_the_calendar_agrees_with_the_holidays_package():
    """The peer's later releases may add closings, so only past years are compared."""
    closed = holidays.country_holidays("US", years=range(1999, 2027), categories="government")
    inaugurations = ["2005-01-20", "2009-01-20", "2017-01-20", "2021-01-20"]  # those on no other holiday

    def is_closed(day):
        in_lapse = any(first <= str(day) <= last for first, last in LAPSES)
        return day.weekday() > 4 or day in closed or str(day) in inaugurations or in_lapse

    first, one_day = datetime.date(2000, 1, 1), datetime.timedelta(1)
    days = [first + one_day * number for number in range((datetime.date(2026, 12, 1) - first).days)]
    filed = [str(day - one_day * 10) for day in days]
    report = cfrcheck.check([filing(filed_on=day, payment={"paid_on": day}) for day in filed], only=["fee_deadline"])
    for day, checked in zip(days, report.filings, strict=True):
        due = day
        while is_closed(due):
            due += one_day
        assert values(checked.findings[0])["due_on"] == str(due)


def test_a_renewal_with_no_expiry_date_says_so_and_passes():
    (checked,) = cfrcheck.check([fee_filing(purpose="RO", payment={"amount": 435})]).filings
    (window,) = [each for each in checked.findings if each.check == "renewal_window"]
    assert (checked.verdict, window.verdict, "`expires_on`" in window.message) == ("pass", "info", True)


@pytest.mark.parametrize("answer", [False, "no", "No.", "FALSE"])
def test_an_item_that_only_says_no_is_lacking(answer):
    (found,) = developmental(REPORT | {"results": answer})
    assert (found.verdict, found.message) == ("fail", "it lacks (b)(2)")
