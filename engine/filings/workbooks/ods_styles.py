"""The styles of an .ods file, with each number format put as Excel would write it."""

import math
from xml.etree.ElementTree import Element

from ...support import limits
from .number_formats import NumberFormat, meaningful_format

_FIGURES = {
    "number:number": "0",
    "number:scientific-number": "0",
    "number:fraction": "0",
    "number:text-content": "@",
    "number:hours": "[h]",
    "number:minutes": "m",
    "number:seconds": "s",
}


def _section(style: Element) -> str:
    """Only what can change a figure's meaning is kept, so any number of digits is one 0."""
    code = ""
    for part in style:
        if part.tag in _FIGURES:
            code += _FIGURES[part.tag]
            for among_digits in part:
                code += '"' + (among_digits.text or "").replace('"', "″") + '"0'
            code += "," * round(math.log(float(part.get("number:display-factor", "1")), 1000))
        elif part.tag in ("number:text", "number:currency-symbol"):
            scales = style.tag == "number:percentage-style"
            code += "".join("%" if each == "%" and scales else f"\\{each}" for each in part.text or "")
    return code


class Styles:
    def __init__(self) -> None:
        self._by_name: dict[tuple[str, str], Element] = {}
        self._formats: dict[str, NumberFormat | None] = {}

    def add(self, tree: Element) -> None:
        for each in tree.iter():
            if name := each.get("style:name"):
                self._by_name["number" if each.tag.startswith("number:") else each.get("style:family", ""), name] = each

    def hides_sheet(self, name: str) -> bool:
        return any(each.get("table:display") == "false" for each in self._by_name.get(("table", name), ()))

    def _code(self, name: str) -> str:
        style = self._by_name.get(("number", name))
        if style is None or style.tag in ("number:date-style", "number:boolean-style"):
            return ""
        sections = []
        for case in style.iter("style:map"):
            condition = case.get("style:condition", "").replace("value()", "").replace("!=", "<>").strip()
            other = self._by_name.get(("number", case.get("style:apply-style-name", "")), Element(""))
            sections.append(f"[{condition}]{_section(other)}")
        return ";".join([*sections, _section(style)])

    def _inherited_code(self, name: str) -> str:
        for _ in range(limits.NESTING):
            style = self._by_name.get(("table-cell", name))
            if style is None:
                break
            if number_style := style.get("style:data-style-name"):
                return self._code(number_style)
            name = style.get("style:parent-style-name", "")
        return ""

    def number_format(self, name: str) -> NumberFormat | None:
        """The format of a cell style, if it adds meaning."""
        if name not in self._formats:
            self._formats[name] = meaningful_format(self._inherited_code(name))
        return self._formats[name]
