"""The one result model, which every report is drawn from."""

from dataclasses import dataclass, field
from typing import Any

AMENDED_LEAD = "Changed since the rule was confirmed: "
_EDITION_LEAD = "Applied whatever the filing's date, as the only edition held for it: "


def edition_note(citation: str, name: str, source: str) -> str:
    return f"{_EDITION_LEAD}{citation}, edition {name} ({source})."


def edition_named(note: str) -> str:
    """The section and edition that a note names, or "" for any other note."""
    return note.removeprefix(_EDITION_LEAD).partition(" (")[0] if note.startswith(_EDITION_LEAD) else ""


@dataclass(frozen=True, slots=True)
class Value:
    """`value` is a float, bool or text. Money is text with two decimals, and a date is ISO."""

    value: Any
    unit: str
    citation: str
    label: str
    text: str
    policy: bool = False
    detail: str = ""
    series: tuple[str, str] | None = None  # for one of a series: what it runs over, and its place there
    amended_by: str = ""

    def to_dict(self) -> dict[str, Any]:
        extras = {"policy": self.policy, "detail": self.detail, "amended_by": self.amended_by}
        return {"value": self.value, "unit": self.unit, "citation": self.citation} | {
            name: extra for name, extra in extras.items() if extra
        }


@dataclass(frozen=True, slots=True)
class WorkedStep:
    """A line of an explanation: a value and how it came about, or with no label a sentence."""

    rule: str
    label: str
    result: str
    how: str
    citation: str
    formula: str = ""  # as the rule has it, when every step is asked for


@dataclass(frozen=True, slots=True)
class Working:
    """What decided a finding, in the order that it was worked out."""

    steps: list[WorkedStep]
    decided_by: str
    defaults: list[str]  # fields that it read and the filing leaves out, with what they were taken to be
    sources: list[str]  # the version of each rule that has a step here
    not_covered: dict[str, str]


@dataclass(frozen=True, slots=True)
class Acceptance:
    by: str
    reason: str
    until: str | None = None

    def __str__(self) -> str:
        return f"Accepted by {self.by}{f' until {self.until}' if self.until else ''}: {self.reason}"

    def to_dict(self) -> dict[str, Any]:
        return {"by": self.by, "reason": self.reason, "until": self.until}


@dataclass(slots=True)
class Finding:
    rule: str
    check: str
    title: str
    subject: str
    verdict: str
    citation: str
    version: str
    message: str
    remedy: str
    notes: list[str]
    values: dict[str, Value]
    file: str
    line: int
    working: Working | None = None
    profiles: list[Any] = field(default_factory=list)
    accepted: Acceptance | None = None
    kind: str = ""  # which kind of problem it is, or "" if it is none

    def to_dict(self) -> dict[str, Any]:
        names = ("check", "subject", "verdict", "citation", "version", "message", "remedy", "notes")
        values = {name: value.to_dict() for name, value in self.values.items()}
        accepted = {"accepted": self.accepted.to_dict()} if self.accepted else {}
        return {name: getattr(self, name) for name in names} | {"values": values} | accepted


@dataclass(frozen=True, slots=True)
class NotChecked:
    """A topic that a filing's verdict leaves out, and what checking it would take."""

    topic: str
    citation: str
    needs: str

    def to_dict(self) -> dict[str, Any]:
        return {"topic": self.topic, "citation": self.citation, "needs": self.needs}


@dataclass(slots=True)
class Filing:
    """`as_of_basis` says where the date came from: filed_on, as_of or today."""

    id: str
    as_of: str | None
    as_of_basis: str
    verdict: str
    description: str
    file: str
    line: int
    findings: list[Finding]
    not_checked: list[NotChecked] = field(default_factory=list)

    @property
    def compared_nothing(self) -> bool:
        """It is undetermined though no finding says so."""
        is_said = any(finding.verdict == self.verdict and not finding.accepted for finding in self.findings)
        return self.verdict == "undetermined" and not is_said

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "as_of": self.as_of,
            "as_of_basis": self.as_of_basis,
            "verdict": self.verdict,
            "source": {"file": self.file, "line": self.line},
            "findings": [finding.to_dict() for finding in self.findings],
            "not_checked": [gap.to_dict() for gap in self.not_checked],
        }
