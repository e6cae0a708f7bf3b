"""The sections at hand for verifying a pack: from saved files, or from the eCFR."""

import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Protocol

from ..values.dates import parse_date
from ..values.scalar import BadValueError
from .client import Ecfr
from .markup import wrong_file
from .text import Section, parse_sections, read_sections


class Cited(NamedTuple):
    title: str
    section: str
    path: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    def __str__(self) -> str:
        notes = f" note {' and '.join(self.notes)}" if self.notes else ""
        return f"{self.title} CFR § {self.section}{''.join(f'({mark})' for mark in self.path)}{notes}"


class Texts(Protocol):
    days: list[int]  # of the texts, in order, if they are known before any is asked for

    def day_of(self, cited: Cited) -> int | None:
        """The date of its section's text, or None if that is not to be judged."""

    def section(self, cited: Cited) -> Section | None:
        """None if there is no such section."""


class _Dated(NamedTuple):
    day: int
    section: Section


def _day_in_name(path: Path) -> int | None:
    with suppress(BadValueError, IndexError):
        return parse_date(re.findall(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", path.name)[-1])
    return None


class SavedTexts:
    """The XML does not give its date, so that is `as_of`, or else the one in the file's name, or else today."""

    def __init__(self, paths: list[Path], as_of: int | None, today: int) -> None:
        held = [_Dated(as_of or _day_in_name(path) or today, each) for path in paths for each in read_sections(path)]
        self._newest = {(each.title, each.number): _Dated(day, each) for day, each in sorted(held, key=lambda h: h.day)}
        self.days = sorted({day for day, _ in self._newest.values()})

    def _dated(self, cited: Cited) -> _Dated | None:
        return self._newest.get((cited.title, cited.section)) or self._newest.get(("", cited.section))

    def day_of(self, cited: Cited) -> int | None:
        return dated.day if (dated := self._dated(cited)) else None

    def section(self, cited: Cited) -> Section | None:
        return dated.section if (dated := self._dated(cited)) else None


class ServedTexts:
    """Each section as of `as_of`, or else as of the last day that the eCFR serves."""

    def __init__(self, ecfr: Ecfr, as_of: int | None) -> None:
        self._ecfr, self._as_of = ecfr, as_of
        self.days = [as_of] if as_of else []
        self._asked: dict[tuple[str, str], Section | None] = {}

    def day_of(self, cited: Cited) -> int:
        return self._as_of or self._ecfr.title(int(cited.title)).day

    def _fetch(self, title: int, number: str) -> Section | None:
        name = f"{title} CFR § {number}"
        xml = self._ecfr.xml_on(title, number, self._as_of) if self._as_of else self._ecfr.current_xml(title, number)
        found = [each for each in parse_sections(xml, name) if each.number == number] if xml else [None]
        if not found:
            raise wrong_file("the eCFR answered with another section", name)
        return found[0]

    def section(self, cited: Cited) -> Section | None:
        if (key := (cited.title, cited.section)) not in self._asked:
            self._asked[key] = self._fetch(int(cited.title), cited.section)
        return self._asked[key]
