"""The names of US counties and their equivalents, however they are spelled. See data/README.md."""

import csv
import re
import unicodedata
from collections import defaultdict
from functools import cache, lru_cache
from typing import NamedTuple

from .outlines import DATA

NAMES = DATA / "counties.csv"
_SHORT_FORMS = {"saint": "st", "sainte": "st", "ste": "st", "fort": "ft", "mount": "mt", "co": "county", "&": "and"}
_KINDS = (
    "city and borough|census area|planning region|county|parish|borough|municipio|municipality|district|island|city"
)
_KIND_FIRST = re.compile(f"({_KINDS}) (?:of|de) (.+)")
_KIND_LAST = re.compile(f"(.+?) (?:{_KINDS})")


class County(NamedTuple):
    code: str
    state: str
    state_name: str
    name: str
    kind: str

    @property
    def full_name(self) -> str:
        return f"{self.name} {self.kind}".strip()


class Directory(NamedTuple):
    counties: list[County]
    states: dict[str, str]  # each spelling's postal code


def _words(text: str) -> str:
    """Lower case, with no accents or punctuation, and one spelling of words like Saint."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " ".join(_SHORT_FORMS.get(word, word) for word in re.findall(r"[^\W_]+|&", letters.casefold()))


def _key(text: str) -> str:
    return _words(text).replace(" ", "")  # De Kalb is DeKalb


def _state_key(state: str) -> str:
    letters = re.sub("[^a-z]", "", state.casefold())
    return re.sub("^(us|unitedstates|commonwealthof(the)?|stateof)", "", letters)  # as in U.S. Virgin Islands


@lru_cache(maxsize=20_000)
def spellings(name: str) -> list[str]:
    """The name as it is written, and then without a word like County."""
    words = _words(name)
    if first := _KIND_FIRST.fullmatch(words):
        return [words, f"{first[2]} {first[1]}", first[2]]
    return [words, last[1]] if (last := _KIND_LAST.fullmatch(words)) else [words]


@cache
def directory() -> Directory:
    with NAMES.open(encoding="utf-8", newline="") as stream:
        counties = [County(**row) for row in csv.DictReader(stream)]
    codes = {county.state: county.state_name for county in counties}
    states = {_state_key(spelling): code for code, name in codes.items() for spelling in (code, name)}
    return Directory(counties, states)


@cache
def _by_name(code: str | None) -> dict[str, list[int]]:
    """The counties of one state, or of all. One filing seldom needs all, which takes 50 times as long."""
    by_name = defaultdict(list)
    for number, county in enumerate(directory().counties):
        if code in (None, county.state):
            for key in {_key(county.name), _key(county.full_name), county.code}:
                by_name[key].append(number)
    return dict(by_name)


def state_code(state: str) -> str:
    return directory().states.get(_state_key(state), "")


@lru_cache(maxsize=20_000)
def counties_called(names: str, state: str) -> tuple[int, ...]:
    """A bare name may mean both a city and a county, and with no state it means one in every state that has it."""
    code = state_code(state)
    if not names:
        return tuple(number for number, county in enumerate(directory().counties) if county.state == code)
    by_name = _by_name(code if state else None)
    matches: list[int] = []
    for name in names.split(";"):
        tries = (by_name.get(spelling.replace(" ", ""), []) for spelling in spellings(name))
        matches += next(filter(None, tries), [])
    return tuple(matches)
