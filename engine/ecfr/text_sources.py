"""The sections at hand for verifying a pack: from saved files, or from the eCFR."""

import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Protocol

from ..values.dates import parse_date
from ..values.scalar import BadValueError
from .client import Ecfr, section_in
from .references import Reference
from .text import Section, read_sections


class Texts(Protocol):
    days: list[int]  # of the texts, in order, if they are known before any is asked for

    def day_of(self, cited: Reference) -> int | None:
        """The date of its section's text, or None if that is not to be judged."""

    def section(self, cited: Reference) -> Section | None:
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
        held.sort(key=lambda each: each.day)
        self._newest = {(each.section.title, each.section.number): each for each in held}
        self.days = sorted({day for day, _ in self._newest.values()})

    def _dated(self, cited: Reference) -> _Dated | None:
        return self._newest.get((str(cited.title), cited.section)) or self._newest.get(("", cited.section))

    def day_of(self, cited: Reference) -> int | None:
        return dated.day if (dated := self._dated(cited)) else None

    def section(self, cited: Reference) -> Section | None:
        return dated.section if (dated := self._dated(cited)) else None


class ServedTexts:
    """Each section as of `as_of`, or else as of the last day that the eCFR serves."""

    def __init__(self, ecfr: Ecfr, as_of: int | None) -> None:
        self._ecfr, self._as_of = ecfr, as_of
        self.days = [as_of] if as_of else []
        self._asked: dict[Reference, Section | None] = {}

    def day_of(self, cited: Reference) -> int:
        return self._as_of or self._ecfr.title(cited.title).day

    def _fetch(self, title: int, number: str) -> Section | None:
        xml = self._ecfr.xml_on(title, number, self._as_of) if self._as_of else self._ecfr.current_xml(title, number)
        return section_in(xml, number) if xml else None

    def section(self, cited: Reference) -> Section | None:
        if cited.whole not in self._asked:
            self._asked[cited.whole] = self._fetch(cited.title, cited.section)
        return self._asked[cited.whole]
