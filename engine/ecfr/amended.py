"""What `rules outdated` learned, kept so that a check can tell it with no network."""

import json
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from ..support import cache

FORMAT = 1
_KIND, _KEY = "ecfr-amended", "newest"


class Amendment(NamedTuple):
    owner: str  # the id of a rule or table
    owner_citation: str  # another pack may use the id for something else
    section: str
    day: int  # of the section's last change
    paragraphs: list[str]  # those changed that the owner cites
    is_removed: bool


def _stored() -> tuple[str, list[Amendment]]:
    if stored := cache.recall(_KIND, _KEY, lasting=True):
        with suppress(ValueError, LookupError, TypeError):
            record = json.loads(stored)
            if record["format"] == FORMAT:
                return record["url"], [Amendment(**each) for each in record["amendments"]]
    return "", []


def known_amendments() -> list[Amendment]:
    return _stored()[1]


def remember_amendments(url: str, found: Iterable[Amendment], unchanged_since: dict[tuple[str, str], int]) -> None:
    """`unchanged_since` is by owner and section. What was learned before stands, unless this run disproves it.

    The answers of two servers are never mixed.
    """
    earlier_url, earlier = _stored()
    if url != earlier_url:
        earlier = []
    standing = (each for each in earlier if each.day <= unchanged_since.get((each.owner, each.section), each.day))
    merged = {(each.owner, each.owner_citation, each.section): each for each in (*standing, *found)}
    record = {"format": FORMAT, "url": url, "amendments": [each._asdict() for each in merged.values()]}
    cache.remember(_KIND, _KEY, json.dumps(record).encode(), lasting=True)
