"""The signatures of the functions that reach outside the filing, for elevations and maps."""

from typing import NamedTuple


class Provider(NamedTuple):
    """Takes named values and gives a record. Both are listed as name: unit."""

    usage: str
    takes: dict[str, str]
    gives: dict[str, str]
    has_outline: bool = False  # so a rule's `map` may draw it


_PLACE = {"lat": "deg", "lon": "deg"}

PROVIDERS = {
    "radial_profile": Provider(
        "The terrain along a geodesic radial. With `exclude`, points off US land are left out unless "
        "the radial meets US land again between `end` and `look_to`.",
        _PLACE
        | {"azimuth": "deg", "start": "km", "end": "km", "points": "count", "interpolate": "yes/no"}
        | {"exclude": "yes/no", "look_to": "km", "coarsest": "arcsec", "voids_allowed": "count"},
        {"average": "m", "used": "count", "excluded": "count", "void": "count", "off_land": "count"}
        | {"average_of_all": "m", "files": "text"},
    ),
    "ground": Provider(
        "The terrain at one point.", _PLACE | {"coarsest": "arcsec"}, {"elevation": "m", "files": "text"}
    ),
    "geodesic": Provider(
        "The shortest line between two points on GRS80.",
        _PLACE | {"to_lat": "deg", "to_lon": "deg"},
        {"azimuth": "deg", "back_azimuth": "deg", "length": "km"},
    ),
    "land_along": Provider(
        "How much of a radial lies over US land.", _PLACE | {"azimuth": "deg", "length": "km"}, {"share": "ratio"}
    ),
    "outline": Provider(
        "Where a point lies against a shipped county or state outline.",
        _PLACE | {"name": "text"},
        {"inside": "yes/no", "outside_by": "km", "on_land": "yes/no"},
        has_outline=True,
    ),
    "county_at": Provider(
        "The US county that a point is in, or else the nearest. `found` is false if none is within about 100 km.",
        _PLACE,
        {"found": "yes/no", "name": "text", "state": "text", "outside_by": "km"},
    ),
    "county_named": Provider(
        "How far a point is from a county, however its name is written. A blank `name` or `state` means any, "
        "and `;` parts several names. `plain_name` is in lower case, without punctuation or a word like County.",
        _PLACE | {"name": "text", "state": "text"},
        {"found": "yes/no", "outside_by": "km", "plain_name": "text", "state": "text"},
        has_outline=True,
    ),
}
