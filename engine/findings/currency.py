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
    where = ", ".join(cited[:_PARAGRAPHS_NAMED]) + " and more" * (len(cited) > _PARAGRAPHS_NAMED)
    what = "removed" if last.is_removed else f"amended in {where or 'a paragraph that the rule does not cite'}, last"
    return f"{AMENDED_LEAD}{last.section} was {what} on {iso(last.day)}. See `cfrcheck rules outdated`."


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
                waiting += [self.pack.rules[name]] if name in self.pack.rules else []
        return reached

    def _amendments(self, rule: Rule) -> dict[str, list[Amendment]]:
        """By section. Any change to the rule's own sections counts, and elsewhere only one to what is cited."""
        if self._known and rule.id not in self._by_rule:
            reach, found = self._reach(rule), dict[str, list[Amendment]]()
            for each in self._known:
                if (each.owner == rule.id or (each.owner in reach and each.paragraphs)) and self._still_holds(each):
                    found.setdefault(each.section, []).append(each)
            self._by_rule[rule.id] = found
        return self._by_rule.get(rule.id, {})

    def notes(self, rule: Rule) -> list[str]:
        """For findings under the rule's newest version."""
        return [*map(_note, self._amendments(rule).values())]

    def to_dict(self) -> dict[str, Any]:
        days = {name: confirmed_through(rule) for name, rule in self._used.items() if not is_policy(rule)}
        oldest = min(((day, name) for name, day in days.items() if day is not None), default=None)
        return {
            "oldest": oldest and iso(oldest[0]),
            "rule": oldest and oldest[1],
            "unconfirmed": sorted(name for name, day in days.items() if day is None),
            "amended": sorted({section for rule in self._used.values() for section in self._amendments(rule)}),
        }

    def sentences(self) -> list[str]:
        """For the close of a report."""
        facts = self.to_dict()
        count = len(facts["unconfirmed"])
        said = ["None of the rules used has been confirmed against the CFR."] if count else []
        if facts["rule"]:
            age = max(self.today - (confirmed_through(self._used[facts["rule"]]) or 0), 0)
            others = f"; {count:,} {'rule has' if count == 1 else 'rules have'} none" if count else ""
            said = [f"Oldest rule confirmation: {facts['oldest']}, {age:,} day{'s' * (age != 1)} ago{others}."]
        if facts["amended"]:
            said.append(f"{AMENDED_LEAD}{'; '.join(facts['amended'])}. See `cfrcheck rules outdated`.")
        return said
