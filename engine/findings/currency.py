"""How current the rules behind a run's findings are: when they were confirmed, and what has been amended since."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from ..ecfr.amended import Amendment, known_amendments
from ..rulebook.model import Pack, Rule, Table, confirmed_through, is_policy, names_used
from ..values.dates import iso
from .finding import AMENDED_LEAD

_PARAGRAPHS_NAMED = 4


def _note(amendments: list[Amendment]) -> str:
    """For one section."""
    last = max(amendments, key=lambda each: each.day)
    cited = list(dict.fromkeys(label for each in amendments for label in each.paragraphs))
    where = ", ".join(cited[:_PARAGRAPHS_NAMED]) or "a paragraph that the rule does not cite"
    if len(cited) > _PARAGRAPHS_NAMED:
        where += " and more"
    what = "removed" if last.is_removed else f"amended in {where}, last"
    return f"{AMENDED_LEAD}{last.section} was {what} on {iso(last.day)}. See `cfrcheck rules outdated`."


def _oldest_confirmation(day: int, age: int, unconfirmed: int) -> str:
    ago = "1 day ago" if age == 1 else f"{age:,} days ago"
    others = {0: "", 1: "; 1 rule has none"}.get(unconfirmed, f"; {unconfirmed:,} rules have none")
    return f"Oldest rule confirmation: {iso(day)}, {ago}{others}."


class Currency:
    def __init__(self, pack: Pack, today: int) -> None:
        self.pack = pack
        self.today = today
        self._used: dict[str, Rule] = {}
        self._by_rule: dict[str, dict[str, list[Amendment]]] = {}

    def add(self, rules: Iterable[Rule]) -> None:
        """Rules that gave findings."""
        self._used |= {rule.id: rule for rule in rules}

    @cached_property
    def _known(self) -> list[Amendment]:
        return known_amendments()

    def _still_holds(self, amendment: Amendment) -> bool:
        owner: Rule | Table = self.pack.rules.get(amendment.owner) or self.pack.tables[amendment.owner]
        return owner.citation == amendment.owner_citation and (confirmed_through(owner) or 0) < amendment.day

    def _reach(self, rule: Rule) -> set[str]:
        """The rule, and the rules and tables that it reads, at any remove."""
        reached, waiting = {rule.id}, [rule]
        while waiting:
            for name in set(names_used(self.pack, waiting.pop().versions[-1:])) - reached:
                reached.add(name)
                if name in self.pack.rules:
                    waiting.append(self.pack.rules[name])
        return reached

    def _amendments(self, rule: Rule) -> dict[str, list[Amendment]]:
        """By section. Any change to the rule's own sections counts, and elsewhere only one to what is cited."""
        if self._known and rule.id not in self._by_rule:
            reach, found = self._reach(rule), dict[str, list[Amendment]]()
            for each in self._known:
                bears_on_rule = each.owner == rule.id or (each.owner in reach and each.paragraphs)
                if bears_on_rule and self._still_holds(each):
                    found.setdefault(each.section, []).append(each)
            self._by_rule[rule.id] = found
        return self._by_rule.get(rule.id, {})

    def notes(self, rule: Rule) -> list[str]:
        """For findings under the rule's newest version."""
        return [*map(_note, self._amendments(rule).values())]

    def _confirmations(self) -> tuple[tuple[int, str] | None, list[str]]:
        """The oldest, as a day and a rule, and the rules that have none."""
        days = {name: confirmed_through(rule) for name, rule in self._used.items() if not is_policy(rule)}
        oldest = min(((day, name) for name, day in days.items() if day is not None), default=None)
        return oldest, sorted(name for name, day in days.items() if day is None)

    def _amended_sections(self) -> list[str]:
        return sorted({section for rule in self._used.values() for section in self._amendments(rule)})

    def to_dict(self) -> dict[str, Any]:
        oldest, unconfirmed = self._confirmations()
        day, rule = oldest or (None, None)
        return {
            "oldest": None if day is None else iso(day),
            "rule": rule,
            "unconfirmed": unconfirmed,
            "amended": self._amended_sections(),
        }

    def sentences(self) -> list[str]:
        """For the close of a report."""
        oldest, unconfirmed = self._confirmations()
        said = []
        if oldest:
            day, _ = oldest
            said.append(_oldest_confirmation(day, max(self.today - day, 0), len(unconfirmed)))
        elif unconfirmed:
            said.append("None of the rules used has been confirmed against the CFR.")
        if amended := self._amended_sections():
            said.append(f"{AMENDED_LEAD}{'; '.join(amended)}. See `cfrcheck rules outdated`.")
        return said
