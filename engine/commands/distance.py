from typing import Annotated

import typer

from ..jobs.questions import Distance, about
from .options import Explain, On, Rules, Service, TextOrJson

_HELP = about(Distance)
Latitude = Annotated[str, typer.Argument(help=_HELP["lat1"])]
Longitude = Annotated[str, typer.Argument(help=_HELP["lon1"])]


def distance(
    lat1: Latitude,
    lon1: Longitude,
    lat2: Latitude,
    lon2: Longitude,
    claimed: Annotated[str | None, typer.Option(metavar="KM", help=_HELP["claimed"])] = None,
    service: Service = None,
    on: On = None,
    rules: Rules = None,
    explain: Explain = False,
    format_: TextOrJson = "text",
) -> None:
    """The distance between two points, by the FCC's method."""
    from .calculator import print_answer

    print_answer(Distance(lat1, lon1, lat2, lon2, claimed, service, on), rules=rules, form=format_, explain=explain)
