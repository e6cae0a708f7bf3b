from typing import Annotated

import typer

from .options import Explain, On, Rules, Service, TextOrJson

Latitude = Annotated[str, typer.Argument(help="Like 47.61 or 47-36-36N.")]
Longitude = Annotated[str, typer.Argument(help="Like -122.33 or 122-19-48W.")]

_OPTIONS = {"filed_on": "--on", "service": "--service", "lat": "LAT", "lon": "LON", "claimed_distance_km": "--claimed"}


def distance(
    lat1: Latitude,
    lon1: Longitude,
    lat2: Latitude,
    lon2: Longitude,
    claimed: Annotated[str | None, typer.Option(metavar="KM", help="A stated distance to check.")] = None,
    service: Service = None,
    on: On = None,
    rules: Rules = None,
    explain: Explain = False,
    format_: TextOrJson = "text",
) -> None:
    """The distance between two points, by the FCC's method."""
    from .calculator import calculate

    sites = [{"id": 1, "lat": lat1, "lon": lon1}, {"id": 2, "lat": lat2, "lon": lon2}]
    path = {"from": 1, "to": 2, "claimed_distance_km": claimed}
    filing = {"filed_on": on, "service": service, "sites": sites, "paths": [path]}
    calculate(filing, ["distance"], rules=rules, form=format_, explain=explain, options=_OPTIONS)
