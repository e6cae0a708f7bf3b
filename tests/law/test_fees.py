import pytest

from helpers import fee_filing, filing, finding, findings, said, values


def fee(paid=None, **fields):
    return finding(fee_filing(payment={"amount": paid}, **fields), "fee_amount")


@pytest.mark.parametrize(
    ("fields", "total"),
    [
        ({"filed_on": "2016-09-25"}, "485.00"),
        ({"filed_on": "2018-09-03"}, "535.00"),
        ({"filed_on": "2022-04-18"}, "540.00"),
        ({"filed_on": "2022-04-19"}, "495.00"),
        ({"purpose": "renewal"}, "435.00"),
        ({"term_years": 5}, "305.00"),
        ({"cmrs": True}, "105.00"),
        ({"waiver": True}, "930.00"),
        ({"service": "ZA", "filed_on": "2019-01-07"}, "70.00"),
        ({"service": "HA", "filed_on": "2019-01-07"}, "0.00"),
        ({"purpose": "AU"}, "0.00"),
        ({"service": "MG", "purpose": "AA", "call_signs": 12}, "365.00"),
        ({"service": "WT", "purpose": "AA", "call_signs": 12}, "600.00"),
        ({"service": "CD", "filed_on": "2017-05-01", "transmitters": [{"frequency_mhz": 152.24}] * 3}, "1305.00"),
        ({"service": "MM", "fee_category": "site-based"}, "355.00"),
        ({"service": "IG", "transmitters": [{"frequency_mhz": 461.5}]}, "205.00"),
    ],
)
def test_totals(fields, total):
    found = fee(**fields)
    assert (found.verdict, values(found)["total_due"]) == ("info", total)


@pytest.mark.parametrize(
    ("fields", "application", "regulatory"),
    [
        ({"applicant": {"type": "government"}}, "1.1116(f)", "1.1162(b)"),
        ({"applicant": {"type": "nonprofit"}}, "1.1102(b)", "1.1162(c)"),
        ({"applicant": {"type": "nonprofit"}, "service": "PW"}, "1.1116(b)", "1.1162(c)"),
        ({"service": "PW"}, "1.1102(b)", "1.1162(d)"),
        ({"purpose": "MD", "compliance_only": True}, "1.1116(a)", "1.1162(i)"),
        ({"applicant": {"noncommercial_educational": True}}, "1.1116(d)", "1.1162(e)-(g)"),
    ],
)
def test_each_exemption_is_cited(fields, application, regulatory):
    found = fee(**fields).values
    assert [found[name].citation.removeprefix("47 CFR § ") for name in ("application_fee", "regulatory_fee")] == [
        application,
        regulatory,
    ]
    assert found["regulatory_fee"].value == "0.00"


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        ({"purpose": "MD"}, "`major`"),
        ({"service": "WT"}, "`auctioned`"),
        ({"service": "IG"}, "`band`"),
        ({"service": "MM"}, "`fee_category`"),
        ({"applicant": None}, "`applicant.type`"),
        ({"service": None}, "`service`"),
        ({"purpose": None}, "`purpose`"),
        ({"service": "CD", "filed_on": "2017-05-01"}, "`fee_quantity`"),
        ({"filed_on": "2015-03-02", "service": "ZA"}, "until 2015"),
        ({"filed_on": "2011-06-19", "purpose": "sta"}, "no edition"),
    ],
)
def test_a_missing_fact_is_named(fields, named):
    found = fee(5000, **fields)
    assert found.verdict == "undetermined"
    assert named in found.message


@pytest.mark.parametrize(
    ("paid", "fields", "verdict"),
    [
        ("504.99", {}, "fail"),
        ("505.01", {}, "review"),
        (495, {"filed_on": "2023-03-02"}, "fail"),
        (120, {"filed_on": "2012-03-15"}, "fail"),
        (620, {"filed_on": "2012-03-15"}, "undetermined"),
        (105, {"filed_on": "2026-12-18"}, "fail"),
        (455, {"filed_on": "2026-12-18"}, "review"),
        (339, {"filed_on": "2025-05-23", "service": "WT", "auctioned": False}, "fail"),
        (350, {"filed_on": "2025-05-23", "service": "WT", "auctioned": False}, "review"),
        (360, {"filed_on": "2025-05-23", "service": "WT", "auctioned": False}, "pass"),
        (135, {"filed_on": "2017-05-01", "purpose": "AA", "call_signs": 3}, "review"),
        (204, {"service": "IG"}, "fail"),
        (205, {"service": "GB", "band": "below_470"}, "fail"),
        (105, {"regulatory_category": "none"}, "review"),
        (505, {"waived_rules": 2}, "fail"),
        (5, {"service": "CW"}, "fail"),
    ],
)
def test_only_less_than_is_certain_fails(paid, fields, verdict):
    assert fee(paid, **fields).verdict == verdict


def test_a_carried_rate_says_so():
    assert "carried across" in said(fee(filed_on="2019-06-03"))
    assert "carried forward" in said(fee(filed_on="2026-12-18"))
    assert "carried" not in said(fee())


def test_a_shortfall_says_what_follows():
    found = fee(105)
    assert "Pay the remaining $400.00 by 2024-03-14" in found.remedy
    assert (values(found)["late_charge"], found.values["late_charge"].citation) == ("100.00", "47 CFR § 1.1164")
    assert "1.1118" in said(fee(100, purpose="sta"))


def test_the_2011_schedule_names_its_authority_and_address():
    found = fee(100, filed_on="2012-03-15", purpose="sta")
    assert "P.O. Box 979097" in found.remedy
    assert found.values["schedule"].citation == "47 CFR § 1.1101"


@pytest.mark.parametrize(
    ("payment", "amounts", "code"),
    [
        (
            {"lines": [{"code": "PBMM", "amount": 135}, {"code": "PBMR", "quantity": 10, "amount": 400}]},
            ["pass"] * 3,
            "pass",
        ),
        (
            {"lines": [{"code": "PBMM", "amount": 400}, {"code": "PBMR", "amount": 135}]},
            ["pass", "review", "fail"],
            "pass",
        ),
        ({"lines": [{"code": "PBMM", "amount": 135}, {"code": "PEOR", "amount": 400}]}, ["pass", "pass"], "fail"),
        ({"amount": 535, "lines": [{"code": "PBMM", "amount": 135}]}, ["fail", "pass"], "fail"),
        ({"lines": [{"code": "PBMM", "amount": 135}, {"code": "PBMR"}]}, ["undetermined", "pass"], "pass"),
        ({"code": "PBMM", "amount": 535}, ["pass"], "review"),
    ],
)
def test_form_159(payment, amounts, code):
    paid = fee_filing(filed_on="2017-05-01", payment=payment)
    assert [each.verdict for each in findings(paid, "fee_amount")] == amounts
    assert finding(paid, "fee_code").verdict == code


def test_no_codes_or_forms_where_none_are_printed():
    assert [each.check for each in findings(fee_filing(form=603, payment={"code": "XXXX", "amount": 505}))] == [
        "fee_amount"
    ]


def test_an_unknown_service_gets_the_nearest():
    assert "MC (Coastal Group)" in finding(fee_filing(service="marine cost"), "input").remedy


@pytest.mark.parametrize(
    ("frn", "verdict", "noted"),
    [("0001234566", "pass", False), ("0001234567", "pass", True), ("1234566", "fail", False)],
)
def test_frn(frn, verdict, noted):
    found = finding(filing(applicant={"frn": frn}), "frn")
    assert (found.verdict, "check digit" in said(found)) == (verdict, noted)


@pytest.mark.parametrize("text", ["WQAB123-WQAB127", "five", "not yet assigned", "WQAB123 (main)", "5 call signs"])
def test_words_are_not_counted_as_call_signs(text):
    assert fee(50, service="MG", purpose="AA", call_signs=text).verdict == "undetermined"


@pytest.mark.parametrize("text", ["WQAB123, wqab124 and WLO", "KA1;KA2;KA3;KA3", "3.0"])
def test_three_call_signs(text):
    assert fee(50 + 2 * 35, service="MG", purpose="AA", call_signs=text).verdict == "pass"


@pytest.mark.parametrize(("frequency", "rate"), [(221, 25), (915, 10), (856, 25)])
def test_the_frequencies_that_the_fee_headings_single_out(frequency, rate):
    assert fee(105 + 10 * rate, service="IG", transmitters=[{"frequency_mhz": frequency}]).verdict == "pass"


def test_a_stated_category_cannot_pass_an_underpayment():
    assert fee(285, service="MG", fee_category="personal").verdict == "review"
    assert (
        fee(0, filed_on="2019-03-04", service="MG", purpose="MD", major=True, fee_item="unlisted").verdict == "review"
    )


def test_a_renewal_with_modification_costs_at_least_a_renewal():
    assert [fee(paid, service="MG", purpose="RM", major=True).verdict for paid in (284, 285)] == ["fail", "review"]


@pytest.mark.parametrize(
    ("paid", "fields", "verdict"),
    [
        (175, {"filed_on": "2014-06-05", "purpose": "sta"}, "pass"),
        (175, {"filed_on": "2014-07-01", "purpose": "sta"}, "review"),
        (174, {"filed_on": "2014-07-01", "purpose": "sta"}, "fail"),
        (190, {"filed_on": "2014-07-01", "purpose": "sta"}, "pass"),
        (60, {"filed_on": "2014-07-01", "service": "MG", "purpose": "sta"}, "review"),
        (0, {"filed_on": "2014-07-01", "service": "MG", "purpose": "AU"}, "pass"),
        (175, {"filed_on": "2014-09-05", "purpose": "sta"}, "fail"),
        (65, {"filed_on": "2015-03-02", "service": "ZA"}, "undetermined"),
        (0, {"filed_on": "2015-03-02", "service": "HV", "purpose": "RO"}, "undetermined"),
        (0, {"filed_on": "2015-03-02", "service": "HA", "purpose": "RO"}, "pass"),
    ],
)
def test_the_2014_schedule(paid, fields, verdict):
    assert fee(paid, **fields).verdict == verdict


@pytest.mark.parametrize(
    ("service", "major", "unpaid", "paid"),
    [
        ("HA", True, "pass", "review"),
        ("HV", None, "review", "pass"),
        ("HV", False, "pass", "review"),
        ("SA", False, "pass", "review"),
        ("SA", None, "review", "pass"),
        ("SA", True, "fail", "pass"),
    ],
)
def test_personal_modifications(service, major, unpaid, paid):
    assert [fee(amount, service=service, purpose="MD", major=major).verdict for amount in (0, 35)] == [unpaid, paid]


def test_common_carrier_microwave_has_its_own_section():
    cited = [fee(service=service).values["regulatory_fee"].citation for service in ("CF", "MG")]
    assert cited == ["47 CFR § 1.1154", "47 CFR § 1.1152"]


@pytest.mark.parametrize(("cmrs", "verdict"), [(None, "undetermined"), (True, "pass"), (False, "fail")])
def test_a_public_coast_class_leaves_the_fee_open_until_cmrs_is_stated(cmrs, verdict):
    found = fee(105, cmrs=cmrs, transmitters=[{"station_class": "FC"}])
    assert (found.verdict, "`cmrs: true`" in said(found)) == (verdict, cmrs is None)


def test_an_exempt_applicant_that_pays_is_told_of_its_exemption():
    found = fee(505, applicant={"type": "government"})
    assert (found.verdict, "is a government" in found.remedy) == ("review", True)
