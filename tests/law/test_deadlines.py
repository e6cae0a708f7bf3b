import pytest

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
