"""Finds a code in its list, whether it is written as the code, its name, or both."""

import re

from ..rulebook.fields import Field
from ..rulebook.model import Pack
from ..support.errors import nearest, suggest
from ..values.scalar import BadValueError, name_key

_CODE_AND_NAME = re.compile(r"(?P<code>\w{1,8})(?: ?[-:] ?| (?=\())(?P<name>.*(?:[a-z]{3}|[A-Z]{5}).*)")
_NAME_AND_CODE = re.compile(r"(?P<name>.*[A-Za-z]{3}.*) \((?P<code>\w{1,8})\)")


def without_name(text: str) -> str:
    match = _CODE_AND_NAME.fullmatch(text)
    return match["code"] if match else text


def code_name(pack: Pack, field: Field, code: str) -> str:
    """The full name of a code, or the code itself."""
    table = pack.tables.get(field.codes)
    rows = [row for edition in table.editions for row in edition.rows] if table else []
    named = (row for row in rows if any(code in options for options in row.matches[0].values()))
    return next((str(row.cells.get("name") or code) for row in named), code)


def _code_beside_its_name(text: str, spellings: dict[str, str]) -> str | None:
    """As in `CF-Common Carrier Fixed`. Each program has its own short names, so any will do but another code's."""
    for match in filter(None, (pattern.fullmatch(text) for pattern in (_CODE_AND_NAME, _NAME_AND_CODE))):
        if code := spellings.get(name_key(match["code"])):
            if (named := spellings.get(name_key(match["name"]), code)) != code:
                raise BadValueError(f"has the code of {code} and the name of {named}", "Give one of the two.")
            return code
    return None


def find_code(pack: Pack, field: Field, text: str) -> str:
    table = pack.tables.get(field.codes)
    spellings = table.spellings if table else {name_key(choice): choice for choice in field.choices}
    if not spellings:
        return text
    if code := spellings.get(name_key(text)) or _code_beside_its_name(text, spellings):
        return code
    key = name_key(text)
    containing = [spelling for spelling in spellings if len(key) > 3 and key in spelling]
    codes = list(dict.fromkeys(spellings[hit] for hit in containing + nearest(key, spellings, 6, 0.5)))[:4]
    if not codes:
        raise BadValueError("is not known", suggest(text, spellings.values()))
    names = {code: code_name(pack, field, code) for code in codes}
    listed = (code if name_key(name) == name_key(code) else f"{code} ({name})" for code, name in names.items())
    raise BadValueError("is not known", f"The nearest are: {'; '.join(listed)}.")
