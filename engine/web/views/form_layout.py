"""What the pack says of the form: labels, sections, and which fields are usual for a filing."""

import re
from contextlib import suppress
from typing import Any

from ...filings.codes import find_code
from ...filings.names import stem_of
from ...reports.terminal import capitalized
from ...rulebook.fields import COORDINATE_UNITS, FILING, Field
from ...rulebook.model import Pack, Row
from ...values.scalar import BadValueError, name_key, parse_yes_no

Choices = list[tuple[str, str]]  # each value, with its text
YES_OR_NO = [("yes", "Yes"), ("no", "No")]
_UNIT_SIGNS = {"USD": "$", "percent": "%", "deg": "degrees", "year": "years", "count": "", "hour": ""}


def in_words(name: str) -> str:
    return capitalized(re.sub(r"[_.]", " ", name))


def value_at(document: Any, name: str) -> Any:
    for key in name.split("."):
        document = document.get(key) if isinstance(document, dict) else None
    return document


def put_at(row: dict[str, Any], name: str, value: Any) -> bool:
    """False if something else is there already."""
    *groups, key = name.split(".")
    for group in groups:
        row = row.setdefault(group, {})
        if not isinstance(row, dict):
            return False
    return row.setdefault(key, value) is value


def unit_sign(field: Field) -> str:
    if field.kind in ("text", "date", "yes/no") or field.unit in COORDINATE_UNITS:
        return ""
    return "dBi" if field.name.endswith("_dbi") else _UNIT_SIGNS.get(field.unit, field.unit)


class Layout:
    """A later pack's labels and sections lie over an earlier one's."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.fields = {name: field for entity in pack.catalog.values() for name, field in entity.fields.items()}
        self.labels: dict[str, str] = {
            name: text for each in pack.forms for name, text in each.get("labels", {}).items()
        }
        self.sections: dict[str, list[str]] = {}
        for title, names in (pair for each in pack.forms for pair in each.get("sections", {}).items()):
            self.sections.setdefault(title, []).extend(names)

    def label(self, name: str) -> str:
        return self.labels.get(name) or in_words(stem_of(name, self.fields[name]) if name in self.fields else name)

    def hint(self, field: Field) -> str:
        """Its description, without what only a file's author needs: a command's option, or the spelling of a choice."""
        text = re.sub(r"\s*`--[^.]*\.", "", field.description)
        if field.kind == "yes/no" or field.codes or field.choices:
            text = re.split(r": |, such as |, or its name|, as a two", text)[0]
        text = self.without_names(text).rstrip(".")
        return "" if name_key(text).removeprefix("the") == name_key(self.label(field.name)) else text

    def without_names(self, text: str) -> str:
        return re.sub(r"`?\b(\w+_\w+)\b`?", lambda name: self.label(name[1]).lower(), text)

    def what_to_add(self, field: Field) -> str:
        """What follows its label when a finding asks for it: the choices that its description lists, or its hint."""
        _, _, listed = field.description.partition(": ")
        text = self.without_names(listed).rstrip(".") if listed and (field.codes or field.choices) else self.hint(field)
        return text if text[1:2].isupper() else text[:1].lower() + text[1:]

    def _code_rows(self, field: Field) -> dict[str, Row]:
        table = self.pack.tables.get(field.codes)
        rows = (row for edition in table.editions for row in edition.rows) if table else ()
        return {str(code): row for row in rows for codes in row.matches[0].values() for code in codes}

    def choices(self, field: Field) -> Choices:
        if field.kind == "yes/no":
            return YES_OR_NO
        names = {code: capitalized(str(row.cells.get("name") or "")) for code, row in self._code_rows(field).items()}
        if names and all(map(str.isupper, names)):
            return [(code, f"{code} – {names[code]}" if names[code] else code) for code in sorted(names)]
        return [(code, names.get(code) or in_words(code)) for code in (*names, *field.choices)]

    def choice_for(self, field: Field, text: str) -> str:
        """The choice that a text stands for, or else the text itself."""
        with suppress(BadValueError):
            if field.kind == "yes/no":
                return "yes" if parse_yes_no(text) else "no"
            return find_code(self.pack, field, text)
        return text

    def _fact(self, filing: dict[str, Any], name: str) -> str:
        """`name` is a field, or a column of a field's code list, as in `service.part`."""
        fields = self.pack.catalog[FILING].fields
        stated, _, column = (name, "", "") if name in fields else name.rpartition(".")
        text = value_at(filing, stated)
        if stated not in fields or not text or not isinstance(text, str):
            return ""
        code = self.choice_for(fields[stated], text)
        row = self._code_rows(fields[stated]).get(code)
        return str(row.cells.get(column) or "") if column and row else code

    def usual(self, filing: dict[str, Any]) -> set[str]:
        def holds(when: dict[str, list[str]]) -> bool:
            return all(name_key(self._fact(filing, name)) in map(name_key, values) for name, values in when.items())

        entries = (entry for each in self.pack.forms for entry in each.get("usual", ()))
        return {name for entry in entries if holds(entry.get("when", {})) for name in entry["show"]}
