"""The eCFR's versioner API: how current a title is, a section's history, and its text on a day."""

import json
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar
from urllib.parse import urlencode, urlsplit

from ..support import cache, limits
from ..support.errors import CfrcheckError, quoted
from ..values.dates import iso, parse_date
from ..values.scalar import BadValueError

if TYPE_CHECKING:
    from .text import Section
    from .transport import Transport

SERVICE = "https://www.ecfr.gov"
PAGE_ROWS = 1_000
_API = "/api/versioner/v1"
_REPLIES, _NEWEST = "ecfr-replies", "ecfr-newest"

Read = TypeVar("Read")


class Title(NamedTuple):
    day: int  # the last whose text is served
    issue: str  # changes whenever any of its text does, and is "" while it is being changed


class Entry(NamedTuple):
    """A row of a section's history."""

    amended_on: int
    issued_on: int
    substantive: bool
    removed: bool


def service_url(url: str | None) -> str:
    """The API's address, from that or the site's."""
    url = url if url is not None else os.environ.get("CFRCHECK_ECFR_URL") or SERVICE
    try:
        parts = urlsplit(url)
        is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        is_sound = False
    if not is_sound or "@" in parts.netloc or parts.query or parts.fragment:
        raise CfrcheckError(f"--url cannot be {quoted(url)}", f"Give a plain http or https address, like {SERVICE}.")
    return f"{parts.scheme}://{parts.netloc.lower()}{parts.path.rstrip('/').removesuffix(_API)}{_API}"


def _part(section: str) -> str:
    return section.partition(".")[0]


def last_url() -> str | None:
    """Where a text last came from, for a command that reads only the cache."""
    return (cache.recall(_NEWEST, "url", lasting=True) or b"").decode() or None


def section_in(xml: bytes, number: str) -> "Section":
    """A reply may wrap the section in its part."""
    from .text import parse_sections

    try:
        return next(each for each in parse_sections(xml, "the reply") if each.number == number)
    except (CfrcheckError, StopIteration) as error:
        cause = f": {error.cause}" if isinstance(error, CfrcheckError) else ""
        raise CfrcheckError(f"the reply is not the text of § {number}{cause}", "Check --url.") from None


def _titles(body: bytes) -> dict[int, Title]:
    reply, found = json.loads(body), {}
    for each in (each for each in reply["titles"] if each["up_to_date_as_of"]):
        is_changing = each.get("processing_in_progress") or reply.get("meta", {}).get("import_in_progress")
        issue = " ".join(str(each.get(key)) for key in ("up_to_date_as_of", "latest_issue_date", "latest_amended_on"))
        found[int(each["number"])] = Title(parse_date(each["up_to_date_as_of"]), "" if is_changing else issue)
    return found


def _page(body: bytes) -> tuple[list[tuple[str, Entry]], int | None]:
    """Its rows with the section of each, and the number of pages if it says."""
    reply = json.loads(body)

    def entry(row: dict[str, Any]) -> Entry:
        days = parse_date(row["amendment_date"]), parse_date(row["issue_date"])
        return Entry(*days, row.get("substantive") is not False, row.get("removed") is True)

    pages = reply.get("meta", {}).get("total_pages")
    return [(row["identifier"], entry(row)) for row in reply["content_versions"]], pages and int(pages)


class Ecfr:
    """Every method but `cached_xml` may ask the network, and raises `CfrcheckError` if it gets no sound answer."""

    def __init__(self, url: str | None = None) -> None:
        self.url = service_url(url)
        self._transport: Transport | None = None
        self._titles: dict[int, Title] | None = None
        self._parts: dict[tuple[int, str], set[tuple[str, Entry]]] = {}
        self._listing = threading.Lock()

    def _ask(self, path: str, read: Callable[[bytes], Read], what: str, issue: str = "") -> Read:
        """A reply is cached for as long as `issue` stays the same, and not at all without one."""
        from .transport import Transport, not_understood

        url = f"{self.url}/{path}"
        cached = cache.recall(_REPLIES, f"{url} {issue}", lasting=True) if issue else None
        self._transport = self._transport or Transport()
        body = cached or self._transport.get(url)
        try:
            answer = read(body)
        except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError, BadValueError):
            raise not_understood(what) from None
        if issue and not cached:
            cache.remember(_REPLIES, f"{url} {issue}", body, lasting=True)
        return answer

    def titles(self) -> dict[int, Title]:
        """Asked once a run and never cached, since it tells whether the rest of the cache is still good."""
        if self._titles is None:
            try:
                self._titles = self._ask("titles.json", _titles, "the eCFR's list of titles")
            except CfrcheckError as error:
                raise CfrcheckError(f"cannot ask {self.url}: {error.cause}", error.remedy) from None
        return self._titles

    def title(self, number: int) -> Title:
        if number not in self.titles():
            raise CfrcheckError(f"the eCFR has no title {number}", "Check the citation.")
        return self.titles()[number]

    def _versions(self, title: int, **query: str) -> set[tuple[str, Entry]]:
        """No date narrows them: the service filters by the day of issue, which is not the day of amendment."""
        found: set[tuple[str, Entry]] = set()
        for page in range(1, limits.ECFR_PAGES + 1):
            path = f"versions/title-{title}.json?{urlencode(query | ({'page': str(page)} if page > 1 else {}))}"
            rows, pages = self._ask(path, _page, "a list of versions", self.title(title).issue)
            if page > 1 and found.issuperset(rows) and (rows or pages):
                break  # the server does not turn its pages
            found.update(rows)
            is_last = page >= pages if pages else len(rows) < PAGE_ROWS
            if is_last:
                return found
        raise CfrcheckError("the list of versions cannot be read to its end", "Check --url.")

    def history(self, title: int, section: str) -> list[Entry]:
        """Oldest first, and empty for a section that the eCFR never held.

        One list for the part saves many requests. A section is asked for alone when that list fails or lacks it.
        """
        part = _part(section)
        with self._listing:
            if (title, part) not in self._parts:
                self._parts[title, part] = set()
                with suppress(CfrcheckError):
                    self._parts[title, part] = self._versions(title, part=part)
        rows = self._parts[title, part]
        if not any(identifier == section for identifier, _ in rows):
            rows = self._versions(title, part=part, section=section)
        return sorted(entry for identifier, entry in rows if identifier == section)

    def xml_on(self, title: int, section: str, day: int) -> bytes | None:
        """None if the eCFR has no such section on that day."""
        from .transport import ABSENT

        def checked(body: bytes) -> bytes:
            """Keeps a sign-in page, or a text that was cut short, out of the cache."""
            section_in(body, section)
            return body

        now = self.title(title)
        path = f"full/{iso(day)}/title-{title}.xml?{urlencode({'part': _part(section), 'section': section})}"
        try:
            return self._ask(path, checked, "a section's XML", now.issue if day >= now.day else "past")
        except CfrcheckError as error:
            if error.code == ABSENT:
                return None
            raise

    def current_xml(self, title: int, section: str) -> bytes | None:
        """As in `current_xml(47, "80.215")`. None if there is no such section now."""
        day = self.title(title).day
        xml = self.xml_on(title, section, day)
        cache.remember(_NEWEST, f"{self.url} {title} {section}", iso(day).encode() + b" " + (xml or b""), lasting=True)
        cache.remember(_NEWEST, "url", self.url.encode(), lasting=True)
        return xml

    def cached_xml(self, title: int, section: str) -> tuple[str, bytes | None] | None:
        """The day and the answer of the last `current_xml`, or None if it was never asked."""
        stored = cache.recall(_NEWEST, f"{self.url} {title} {section}", lasting=True)
        day, _, xml = (stored or b"").partition(b" ")
        return (day.decode(), xml or None) if stored else None
