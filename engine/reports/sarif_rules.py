"""SARIF's messages, and its description of each check."""

from collections.abc import Iterable
from typing import Any

from ..rulebook.model import Rule
from .citations import ecfr_url
from .terminal import printable

INPUT, COVERAGE = "input", "coverage"
_LONGEST_DESCRIPTION = 1_024  # GitHub's limit
_ESCAPES = str.maketrans({"[": r"\[", "]": r"\]", "\\": r"\\", "{": "{{", "}": "}}"})
# Results of these two kinds are given even where a pack has no such rule.
_OWN = {
    INPUT: ("Input", "A filing has not passed if part of it went unread, or nothing in it could be compared."),
    COVERAGE: ("Not checked", "A topic that a filing's verdict leaves out, and what checking it would take."),
}


def _escaped(text: str) -> str:
    """Brackets would make a link, and a single brace a placeholder."""
    return printable(text).translate(_ESCAPES)


def message(text: str) -> dict[str, str]:
    return {"text": _escaped(text)}


def _description(text: str) -> dict[str, str]:
    if len(_escaped(text)) <= _LONGEST_DESCRIPTION:
        return message(text)
    text = text[:_LONGEST_DESCRIPTION]
    while len(_escaped(text)) >= _LONGEST_DESCRIPTION:
        text = text[:-1]
    return message(f"{text}…")


def _descriptor(check: str, short: str, full: str, paragraphs: Iterable[str]) -> dict[str, Any]:
    return {
        "id": check,
        "shortDescription": _description(short),
        "fullDescription": _description(full),
        "help": {"text": "\n\n".join(map(_escaped, paragraphs))},
    }


def _help(rule: Rule) -> str:
    sentences = [f"{rule.title}, {rule.citation}.", rule.about.strip(), f"See `cfrcheck rules show {rule.id}`."]
    return " ".join(filter(None, [*sentences, ecfr_url(rule.citation)]))


def _of_check(check: str, rules: list[Rule]) -> dict[str, Any]:
    """Several rules may share a check. The one that has its name, if there is one, speaks for it."""
    leading = [rule for rule in rules if rule.id == check] or rules
    titles, citations = (dict.fromkeys(getattr(rule, name) for rule in leading) for name in ("title", "citation"))
    title = leading[0].title if len(titles) == 1 else check.replace("_", " ").capitalize()
    short = f"{title}, {leading[0].citation}" if len(citations) == 1 else title
    about = " ".join(f"{rule.citation}: {rule.about.strip() or rule.title}" for rule in leading)
    descriptor = _descriptor(check, short, about, map(_help, rules))
    url = ecfr_url(leading[0].citation) if len(citations) == 1 else ""
    return descriptor | ({"helpUri": url} if url else {})


def descriptors(rules: list[Rule]) -> list[dict[str, Any]]:
    by_check: dict[str, list[Rule]] = {}
    for rule in rules:
        by_check.setdefault(rule.check, []).append(rule)
    own = {check: _descriptor(check, title, about, [about]) for check, (title, about) in _OWN.items()}
    described = {check: _of_check(check, shared) for check, shared in by_check.items()} | own
    return [described[check] for check in sorted(described)]
