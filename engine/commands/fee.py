from typing import Annotated

from typer import Option

from ..jobs.questions import USUAL_APPLICANT, Fee, about
from .options import Explain, On, Rules, TextOrJson

_HELP = about(Fee)


def fee(
    service: Annotated[str, Option(metavar="CODE", help=_HELP["service"])],
    purpose: Annotated[str, Option(metavar="TEXT", help=_HELP["purpose"])],
    on: On = None,
    applicant: Annotated[str, Option(metavar="TYPE", help=_HELP["applicant"])] = USUAL_APPLICANT,
    major: Annotated[bool | None, Option("--major/--minor", help=_HELP["major"])] = None,
    cmrs: Annotated[bool, Option("--cmrs", help=_HELP["cmrs"])] = False,
    auctioned: Annotated[bool | None, Option("--auctioned/--not-auctioned", help=_HELP["auctioned"])] = None,
    electronic: Annotated[bool | None, Option("--electronic/--paper", help=_HELP["electronic"])] = None,
    band: Annotated[str | None, Option(metavar="TEXT", help=_HELP["band"])] = None,
    frequency: Annotated[str | None, Option(metavar="MHZ", help=_HELP["frequency"])] = None,
    call_signs: Annotated[str | None, Option(metavar="N", help=_HELP["call_signs"])] = None,
    fee_quantity: Annotated[str | None, Option(metavar="N", help=_HELP["fee_quantity"])] = None,
    waiver: Annotated[bool, Option("--waiver", help=_HELP["waiver"])] = False,
    term_years: Annotated[str | None, Option(metavar="N", help=_HELP["term_years"])] = None,
    fee_category: Annotated[str | None, Option(metavar="TEXT", help=_HELP["fee_category"])] = None,
    fee_item: Annotated[str | None, Option(metavar="TEXT", help=_HELP["fee_item"])] = None,
    regulatory_category: Annotated[str | None, Option(metavar="TEXT", help=_HELP["regulatory_category"])] = None,
    paid: Annotated[str | None, Option(metavar="USD", help=_HELP["paid"])] = None,
    rules: Rules = None,
    explain: Explain = False,
    format_: TextOrJson = "text",
) -> None:
    """What a filing costs on a date, item by item."""
    from .calculator import print_answer

    question = Fee(
        service=service,
        purpose=purpose,
        on=on,
        applicant=applicant,
        major=major,
        cmrs=cmrs,
        auctioned=auctioned,
        electronic=electronic,
        band=band,
        frequency=frequency,
        call_signs=call_signs,
        fee_quantity=fee_quantity,
        waiver=waiver,
        term_years=term_years,
        fee_category=fee_category,
        fee_item=fee_item,
        regulatory_category=regulatory_category,
        paid=paid,
    )
    print_answer(question, rules=rules, form=format_, explain=explain)
