from typing import Annotated

from typer import Option

from .distance import Latitude, Longitude
from .options import Explain, On, Rules, Service, Terrain, TextOrJson

_OPTIONS = {
    "filed_on": "--on",
    "service": "--service",
    "lat": "LAT",
    "lon": "LON",
    "antenna_height_m": "--height",
    "ground_elevation_m": "--ground",
    "claimed_haat_m": "--claimed",
    "frequency_mhz": "--frequency",
    "terrain_method": "--assumed",
}


def haat(
    lat: Latitude,
    lon: Longitude,
    height: Annotated[str, Option(metavar="M", help="The antenna's height above ground, like 30 or 100ft.")],
    ground: Annotated[str | None, Option(metavar="M", help="Ground elevation.  [default: from the data]")] = None,
    claimed: Annotated[str | None, Option(metavar="M", help="A stated HAAT to check.")] = None,
    frequency: Annotated[str | None, Option(metavar="MHZ", help="Some bands have a method of their own.")] = None,
    assumed: Annotated[bool, Option("--assumed", help="Assume the average terrain, where the rule allows.")] = False,
    service: Service = None,
    terrain: Terrain = None,
    on: On = None,
    rules: Rules = None,
    explain: Explain = False,
    format_: TextOrJson = "text",
) -> None:
    """An antenna's height above average terrain, radial by radial."""
    from .calculator import calculate

    site = {"lat": lat, "lon": lon, "antenna_height_m": height, "ground_elevation_m": ground, "claimed_haat_m": claimed}
    filing = {
        "filed_on": on,
        "service": service,
        "sites": [site | {"terrain_method": "assumed" if assumed else None}],
        "transmitters": [{"frequency_mhz": frequency}] if frequency else None,
    }
    calculate(
        filing,
        ["average_terrain", "haat"],
        rules=rules,
        form=format_,
        explain=explain,
        terrain=terrain,
        site_flag="compute_haat",
        options=_OPTIONS,
    )
