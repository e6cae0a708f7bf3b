from typing import Annotated

from typer import Option

from ..jobs.questions import Haat, about
from .distance import Latitude, Longitude
from .options import Explain, On, Rules, Service, Terrain, TextOrJson

_HELP = about(Haat)


def haat(
    lat: Latitude,
    lon: Longitude,
    height: Annotated[str, Option(metavar="M", help=_HELP["height"])],
    ground: Annotated[str | None, Option(metavar="M", help=_HELP["ground"])] = None,
    claimed: Annotated[str | None, Option(metavar="M", help=_HELP["claimed"])] = None,
    frequency: Annotated[str | None, Option(metavar="MHZ", help=_HELP["frequency"])] = None,
    assumed: Annotated[bool, Option("--assumed", help=_HELP["assumed"])] = False,
    service: Service = None,
    terrain: Terrain = None,
    on: On = None,
    rules: Rules = None,
    explain: Explain = False,
    format_: TextOrJson = "text",
) -> None:
    """An antenna's height above average terrain, radial by radial."""
    from .calculator import print_answer

    question = Haat(lat, lon, height, ground, claimed, frequency, assumed, service, on)
    print_answer(question, rules=rules, form=format_, explain=explain, terrain=terrain)
