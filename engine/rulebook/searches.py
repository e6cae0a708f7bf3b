"""Checks a rule's `against`, which says how to find a filing's neighbors in other records."""

from ..formula.types import TEXT, Type, parse_type
from ..support.errors import CfrcheckError, quoted, suggest
from ..support.yaml_json import Mapping
from .fields import FILING, Catalog, lists_of
from .literals import located
from .model import Search, Version

SEARCHED_FIELD = "against"  # the filing's field that names what was searched
# Two rows are neighbors if their spans meet, they are within reach, and their holders differ. None is any number.
SEARCH_STEPS: dict[str, Type | None] = {
    "low": None,
    "high": None,
    "lat": parse_type("deg"),
    "lon": parse_type("deg"),
    "reach": parse_type("km"),
    "holder": TEXT,
}


def _check_step(version: Version, name: str, wanted: Type | None) -> None:
    if name not in version.steps:
        raise CfrcheckError(f"`against` needs a step {quoted(name)}", "Add one to the newest version.", code="name")
    found = version.steps[name].type
    if found.axis or not (found.fits(wanted) if wanted else found.is_numeric):
        cause = f"`against` needs the step `{name}` to be one {wanted.name if wanted else 'number'}"
        raise CfrcheckError(cause, "Correct its unit.", code="unit")


def search_of(written: Mapping, version: Version, catalog: Catalog) -> Search:
    """`version` is the rule's newest, which is the one used to search."""
    lists = lists_of(catalog, FILING)
    with located(*written.place_of("fills")):
        if written["fills"] not in lists:
            cause = f"a filing has no list {quoted(written['fills'])}"
            raise CfrcheckError(cause, suggest(written["fills"], lists), code="name")
        for name, wanted in SEARCH_STEPS.items():
            _check_step(version, name, wanted)
    entry = catalog[lists[written["fills"]][0]]
    for name, step in written["fields"].items():
        with located(*written["fields"].place_of(name)):
            if name not in entry.fields:
                cause = f"a {entry.name} has no field {quoted(name)}"
                raise CfrcheckError(cause, suggest(name, entry.fields), code="name")
            _check_step(version, step, parse_type(entry.fields[name].formula_unit))
    return Search(entry.name, dict(written["fields"]))
