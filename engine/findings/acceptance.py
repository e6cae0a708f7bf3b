"""Findings that someone has looked at and accepted. They keep their verdicts, and no longer count."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..evaluation.frame import Context
from ..evaluation.verdicts import REVIEW, Judged
from ..filings.cells import as_list
from ..rulebook.validate import sound_document
from ..support.errors import CfrcheckError, quoted
from ..support.files import HeldFile
from ..support.yaml_json import Mapping
from ..values.dates import iso, parse_date
from ..values.scalar import BadValueError, name_key
from .describe import describe_group
from .finding import Acceptance
from .wording import groups, wording

UNUSED, LAPSED, EXPIRED, USED = "unused", "lapsed", "expired", "used"
_STATES = (UNUSED, LAPSED, EXPIRED, USED)  # an entry is in the last of these that any finding put it in
_FINGERPRINT_DIGITS = 16
_WHY_IDLE = {
    UNUSED: "is unused: it matches no problem in this run",
    LAPSED: "has lapsed, because the finding's values have changed",
    EXPIRED: "expired on {until}",
}

Accepted = dict[int, Acceptance]  # by the row of a rule's finding


@dataclass
class Entry:
    filing: str
    check: str
    subject: str
    fingerprint: str
    acceptance: Acceptance
    line: int
    state: str = UNUSED

    def reach(self, state: str) -> None:
        self.state = max(self.state, state, key=_STATES.index)

    def to_dict(self) -> dict[str, object]:
        about = {"filing": self.filing, "check": self.check, "subject": self.subject or None}
        return about | self.acceptance.to_dict() | {"line": self.line, "state": self.state}


def fingerprints(context: Context, judged: Judged) -> list[tuple[str, str]]:
    """Each finding's subject, and a digest of its verdict and figures that new wording does not change."""
    found = {}
    with np.errstate(all="ignore"):
        for group in groups(context, judged):
            parts = [part for part in wording(group)["message"] if not isinstance(part, str)]
            figures = [part.texts(group.frame.count, context.glossary) for part in parts]
            findings = describe_group(group, judged.verdicts[group.positions])
            for at, (position, finding) in enumerate(zip(group.positions.tolist(), findings, strict=True)):
                values = {name: value.text for name, value in finding.values.items()}
                facts = json.dumps([finding.verdict, values, [each[at] for each in figures]], sort_keys=True)
                found[position] = finding.subject, hashlib.sha256(facts.encode()).hexdigest()[:_FINGERPRINT_DIGITS]
    return [found[position] for position in range(len(found))]


def _entry(written: Mapping, file: str) -> Entry:
    texts = {key: " ".join((value or "").split()) for key, value in written.items()}
    for key in (key for key in ("filing", "check", "by", "reason") if not texts[key]):
        raise CfrcheckError(f"`{key}` is blank", "Fill it in.", file=file, line=written.line_of(key))
    try:
        until = iso(parse_date(texts["until"])) if texts.get("until") else None
    except BadValueError as error:
        cause = f"`until` {quoted(texts['until'])} {error.cause}"
        raise CfrcheckError(cause, error.remedy, file=file, line=written.line_of("until")) from None
    subject, fingerprint = texts.get("subject", ""), texts.get("fingerprint", "")
    acceptance = Acceptance(texts["by"], texts["reason"], until)
    return Entry(written["filing"].strip(), texts["check"], subject, fingerprint, acceptance, written.line)


class Acceptances:
    def __init__(self, file: HeldFile, today: int) -> None:
        self.file = file.name
        self.today = iso(today)
        self.entries = [_entry(each, file.name) for each in sound_document(file, "accept")["accepted"] or ()]
        self._by_place: dict[tuple[str, str], list[Entry]] = {}
        for entry in self.entries:
            self._by_place.setdefault((entry.filing, entry.check), []).append(entry)

    def _accept(self, entries: list[Entry], subject: str, fingerprint: str) -> Acceptance | None:
        about = [each for each in entries if name_key(each.subject) in ("", name_key(subject))]
        same = [each for each in about if each.fingerprint in ("", fingerprint)]
        current = [each for each in same if (each.acceptance.until or self.today) >= self.today]
        if current:  # an entry that a newer one has taken over from is merely unused
            for entry in current:
                entry.reach(USED)
            return current[-1].acceptance
        for entry in about:
            entry.reach(EXPIRED if entry in same else LAPSED)
        return None

    def match(self, context: Context, judged: list[Judged]) -> dict[str, Accepted]:
        """For each rule, the problems that an entry accepts."""
        wanted, ids = {filing for filing, _ in self._by_place}, as_list(context.batch.ids)
        is_named = np.array([name in wanted for name in ids], np.bool_)
        checks = {check for _, check in self._by_place}
        found: dict[str, Accepted] = {}
        for each in (each for each in judged if each.rule.check in checks):
            problems = each.pick(is_named[each.filings] & (each.verdicts <= REVIEW))
            if not len(problems.rows):
                continue
            rows, filings = problems.rows.tolist(), problems.filings.tolist()
            for row, filing, facts in zip(rows, filings, fingerprints(context, problems), strict=True):
                if acceptance := self._accept(self._by_place.get((ids[filing], each.rule.check), []), *facts):
                    found.setdefault(each.rule.id, {})[row] = acceptance
        return found

    def idle(self, checks_left_out: set[str]) -> Iterator[tuple[Entry, str]]:
        """Each entry that accepted nothing, with a warning. One for a check that was not run is passed over."""
        for entry in (each for each in self.entries if each.state != USED and each.check not in checks_left_out):
            if entry.state == UNUSED and (entry.acceptance.until or self.today) < self.today:
                entry.reach(EXPIRED)
            what = ", ".join(filter(None, [entry.filing, entry.check, entry.subject]))
            why = _WHY_IDLE[entry.state].format(until=entry.acceptance.until)
            yield entry, f"{self.file}:{entry.line}: the entry for {what} {why}"
