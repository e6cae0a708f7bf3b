from typing import Annotated

from typer import Option

from .options import Explain, On, Rules, TextOrJson

_USUAL_APPLICANT = "business"
_OPTIONS = {
    "filed_on": "--on",
    "applicant.type": "--applicant",
    "major": "--major or --minor",
    "auctioned": "--auctioned or --not-auctioned",
    "electronic": "--electronic or --paper",
    "payment.amount": "--paid",
    "frequency_mhz": "--frequency",
}


def fee(
    service: Annotated[str, Option(metavar="CODE", help="The ULS radio service code, or its name.")],
    purpose: Annotated[str, Option(metavar="TEXT", help="new, modification, renewal, assignment, sta, or a ULS code.")],
    on: On = None,
    applicant: Annotated[
        str, Option(metavar="TYPE", help="business, government, nonprofit or individual.")
    ] = _USUAL_APPLICANT,
    major: Annotated[bool | None, Option("--major/--minor", help="The kind of modification.")] = None,
    cmrs: Annotated[bool, Option("--cmrs", help="It is a commercial mobile radio service.")] = False,
    auctioned: Annotated[
        bool | None, Option("--auctioned/--not-auctioned", help="For a new geographic license.")
    ] = None,
    electronic: Annotated[bool | None, Option("--electronic/--paper", help="How it is filed.")] = None,
    band: Annotated[
        str | None, Option(metavar="TEXT", help="Land mobile: below_470, above_470 or nationwide_220.")
    ] = None,
    frequency: Annotated[
        str | None, Option(metavar="MHZ", help="Land mobile: a frequency, in place of --band.")
    ] = None,
    call_signs: Annotated[str | None, Option(metavar="N", help="How many call signs.  [default: 1]")] = None,
    fee_quantity: Annotated[str | None, Option(metavar="N", help="For a fee charged by the transmitter.")] = None,
    waiver: Annotated[bool, Option("--waiver", help="It asks for a waiver of a rule.")] = False,
    term_years: Annotated[str | None, Option(metavar="N", help="The license term, if not the usual one.")] = None,
    fee_category: Annotated[str | None, Option(metavar="TEXT", help="site_based, personal or geographic.")] = None,
    fee_item: Annotated[str | None, Option(metavar="TEXT", help="The item in a schedule before 2022.")] = None,
    regulatory_category: Annotated[str | None, Option(metavar="TEXT", help="Such as microwave, or none.")] = None,
    paid: Annotated[str | None, Option(metavar="USD", help="A payment to check.")] = None,
    rules: Rules = None,
    explain: Explain = False,
    format_: TextOrJson = "text",
) -> None:
    """What a filing costs on a date, item by item."""
    from .calculator import calculate

    filing = {
        "filed_on": on,
        "service": service,
        "purpose": purpose,
        "applicant": {"type": applicant},
        "major": major,
        "cmrs": cmrs,
        "auctioned": auctioned,
        "electronic": electronic,
        "band": band,
        "call_signs": call_signs,
        "fee_quantity": fee_quantity,
        "waiver": waiver,
        "term_years": term_years,
        "fee_category": fee_category,
        "fee_item": fee_item,
        "regulatory_category": regulatory_category,
        "payment": {"amount": paid},
        "transmitters": [{"frequency_mhz": frequency}] if frequency else None,
    }
    options = {name: "--" + name.replace("_", "-") for name in filing} | _OPTIONS
    assumed = f"{applicant} applicant"
    calculate(filing, ["fee_amount"], rules=rules, form=format_, explain=explain, assumed=assumed, options=options)
