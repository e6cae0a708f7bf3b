"""Every row of every reference schedule is reached by some filing, and gives that row's amount, code and form."""

import itertools
import re

import pytest

import cfrcheck
from helpers import fee_filing, finding_of_each, needs_reference, reference_rows, values

pytestmark = needs_reference

SERVICES = dict(
    enumerate(
        [
            "MC",
            "AF",
            "SA",
            "AC",
            "MG",
            "IG",
            "ZV",
            "ZA",
            "RR",
            "CM",
            "MC",
            "CF",
            "CE",
            "AI",
            "RP",
            "CD",
            "CL",
            "CR",
            "CO",
            "BR",
            "MC",
        ],
        1,
    )
)
# The words that a printed action starts with or holds, and a filing that they describe. The first that fits is used.
ACTIONS = [
    ("each additional", {"purpose": "RE", "call_signs": 2}),
    ("Designated", {"purpose": "RE"}),
    ("^Additional", {"purpose": "AA", "call_signs": 2}),
    ("^Minor Modification for Spectrum", {"purpose": "LM", "major": False}),
    ("Modification for Spectrum", {"purpose": "LM", "major": True}),
    ("^Spectrum Leasing", {"purpose": "LN"}),
    ("^Assignment", {"purpose": "AA"}),
    ("^Transfer", {"purpose": "TC"}),
    ("^Duplicate", {"purpose": "DU"}),
    ("^Special Temporary", {"purpose": "sta"}),
    ("^Rule Waiver", {"purpose": "waiver"}),
    ("^Exemption", {"purpose": "exemption"}),
    ("^New", {"purpose": "NE"}),
    ("^Minor Mod", {"purpose": "MD", "major": False}),
    ("^Major Mod|^Modification", {"purpose": "MD", "major": True}),
    ("^Renewal.*Non-Profit", {"purpose": "RO", "applicant": {"type": "nonprofit"}}),
    ("^Renewal|^License Renewal", {"purpose": "RO"}),
    ("^Consolidate|^Combining", {"purpose": "consolidation"}),
    ("^Extension|^Notice of Extension", {"purpose": "EX"}),
    ("^Notice of Completion|^Certification", {"purpose": "NT"}),
    ("^Auxiliary Test", {"purpose": "auxiliary_test"}),
    ("^Subsidiary", {"purpose": "subsidiary_service"}),
    ("^Hearing", {"purpose": "hearing"}),
    ("^Petition", {"purpose": "calea_petition"}),
]
BANDS = {"PALR": "below_470", "PALS": "above_470", "PALT": "nationwide_220"}
CATEGORY_SERVICES = {"site_based": "MG", "personal": "ZA", "geographic": "WT"}
CATEGORY_ACTIONS = {
    "new_or_major_modification": [{"purpose": "NE", "auctioned": False}, {"purpose": "MD", "major": True}],
    "new_or_modification": [{"purpose": "NE"}, {"purpose": "MD"}],
    "new_auctioned": [{"purpose": "NE", "auctioned": True}],
    "minor_modification": [{"purpose": "minor modification"}],
    "extension": [{"purpose": "EX"}],
    "construction_notification_or_extension": [{"purpose": "NT"}, {"purpose": "EX"}],
    "sta": [{"purpose": "sta"}],
    "assignment_transfer_first": [{"purpose": "AA"}, {"purpose": "TC"}],
    "assignment_transfer_additional": [{"purpose": "TC", "call_signs": 2}],
    "waiver_with_assignment_transfer": [{"purpose": "AA", "waiver": True}],
    "waiver_other": [{"purpose": "waiver"}, {"purpose": "RO", "waiver": True}],
    "waiver": [{"purpose": "waiver"}],
    "renewal": [{"purpose": "RO"}],
    "spectrum_leasing": [{"purpose": "LN"}],
    "vanity_call_sign": [{"purpose": "vanity"}],
    "designated_entity_event": [{"purpose": "RE"}],
}


def itemised_filing(row, day):
    facts = next(facts for words, facts in ACTIONS if re.search(words, row["action"]))
    facts = facts | {"electronic": bool(row["electronic_filing"]), "band": BANDS.get(row["regulatory_fee_code"])}
    payment = {"lines": [{"code": "XXXX"}]}
    return (
        fee_filing(filed_on=day, service=SERVICES[int(row["item"])], fee_quantity=1, form="0", payment=payment) | facts
    )


@pytest.mark.parametrize("name", ["2011-06-20_PARTIAL", "2014-06-06", "2016-08-26", "2018-09-04"])
def test_itemised_schedules(name):
    rows = reference_rows(f"fees/application_fees_{name}.csv")
    day = max(name[:10], "2015-09-17") if name.startswith("2014") else name[:10]  # once GMRS had no regulatory fee
    report = cfrcheck.check([itemised_filing(row, day) for row in rows])
    for row, checked in zip(rows, report.filings, strict=True):
        found = {name: value for each in checked.findings for name, value in each.values.items()}
        additional = "additional_fee" in found
        fee = found["additional_fee" if additional else "application_fee"]
        assert (fee.value, fee.citation) == (row["fee_usd"], f"47 CFR § 1.1102, item {row['item']}{row['row']}"), row
        codes = found["codes_due"].value.split()
        assert row["payment_type_code"] in codes, row
        if not additional:
            # GMRS rows keep a star for a fee that was abolished.
            starred = [row["regulatory_fee_code"]] if row["regulatory_fee_code"] and row["item"] != "8" else []
            assert codes == [row["payment_type_code"], *starred], row
            assert found["form_due"].value == row["forms"].replace(";", ", "), row


@pytest.mark.parametrize("name", ["2022-04-19", "2023-03-02", "2025-05-23_DERIVED"])
def test_category_schedules(name):
    rows = reference_rows(f"fees/application_fees_{name}.csv")
    cases = [(row, facts) for row in rows for facts in CATEGORY_ACTIONS[row["action_key"]]]
    sources = [
        fee_filing(filed_on=name[:10], service=CATEGORY_SERVICES[row["category"]]) | facts for row, facts in cases
    ]
    for (row, facts), found in zip(cases, finding_of_each(sources, "fee_amount"), strict=True):
        part = "additional_fee" if "call_signs" in facts else "waiver_fee" if "waiver" in facts else "application_fee"
        assert (values(found)[part], found.values[part].citation) == (row["fee_usd"], f"47 CFR § {row['paragraph']}"), (
            row
        )
        assert any("derived" in note for note in found.notes) == ("DERIVED" in name)


REGULATORY_SERVICES = {
    "land_mobile_exclusive": "GB",
    "land_mobile_220_nationwide": "NC",
    "land_mobile_shared": "RS",
    "microwave": "MG",
    "rural_radio": "CR",
    "marine_coast": "MC",
    "aviation_ground": "AF",
    "marine_ship": "SA",
    "aviation_aircraft": "AC",
    "cmrs_mobile": "CL",
    "cmrs_messaging": "CD",
    "brs": "BR",
    "lmds": "LD",
}
EDITIONS = {
    "2015": "2015-09-17",
    "2016": "2016-09-26",
    "2017": "2017-10-02",
    "2019": "2019-09-26",
    "2020": "2020-10-01",
    "2021": "2021-10-01",
    "2023": "2023-10-02",
    "2024_PARTIAL": "2024-09-25",
}


@pytest.mark.parametrize(("edition", "day"), EDITIONS.items())
def test_regulatory_rates(edition, day):
    rows = reference_rows(f"fees/regulatory_fees_FY{edition}.csv")
    sources = [fee_filing(filed_on=day, service=REGULATORY_SERVICES[row["category_key"]], purpose="RO") for row in rows]
    for row, found in zip(rows, finding_of_each(sources, "fee_amount"), strict=True):
        expected = 0 if row["when_paid"] == "yearly" else 10 * float(row["annual_fee_usd"])
        assert values(found)["regulatory_fee"] == f"{expected:.2f}", row


def test_every_service_and_purpose_code_is_known():
    services, purposes = (
        reference_rows(f"fees/uls_{name}_codes.csv") for name in ("radio_service", "application_purpose")
    )
    pairs = zip(services, itertools.cycle(purposes))
    report = cfrcheck.check(
        [fee_filing(service=service["code"], purpose=purpose["code"]) for service, purpose in pairs]
    )
    assert all({each.check for each in one.findings} - {"renewal_window"} == {"fee_amount"} for one in report.filings)
