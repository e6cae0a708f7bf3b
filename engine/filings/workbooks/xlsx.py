"""Reads .xlsx and .xlsm. Calamine gives the values, and what it leaves out is found in each sheet's XML.

That is done by pattern, since parsing every cell in Python would take several times as long.
"""

import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path

from python_calamine import CalamineWorkbook

from .number_formats import NumberFormat, meaningful_format
from .sheet import Area, Cell, Room, Sheet, cell_name, cell_text, column_number, unreadable
from .xml_parts import named, read_tree

_TRUE = ("1", "true")
_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}  # the only built-in ones that change a figure
_ATTRIBUTE = re.compile(r"""(?<=\s)([\w:]++)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_TAG = re.compile(r"<(/?)(?:\w+:)?(c|f|v|row|col)(\s[^<>]*?)?(/?)>")
_UNUSUAL_TAG = re.compile(r'<c(?=[\s>/])(?! r="[A-Z]{1,3}\d{1,9}"(?: \w+="[^"<>]*")* ?/?>)|<row(?=[\s>])(?! r=")')

_PLACE = r'<c r="([A-Z]+)(\d+)"'
_FILLED = re.compile(rf"{_PLACE}[^<>]*+(?<!/)>(?!\s*</c>)")
_FAILED = re.compile(rf'{_PLACE}(?=[^<>]* t="e")[^<>]*+(?<!/)>(?!\s*</c>)')
_FORMULA = re.compile(rf"{_PLACE}([^<>]*+)>\s*<f\b([^<>]*+)>[^<]*+(?:</f>\s*)?(<v\b[^<>]*>|<is>)?([^<]*)")
_ZERO = re.compile(r"-?0(\.0*)?")


def _attributes(text: str) -> dict[str, str]:
    return {name: double or single for name, double, single in _ATTRIBUTE.findall(text)}


def _cell(reference: str) -> Cell:
    match = re.fullmatch(r"\$?([A-Z]{1,3})\$?([1-9]\d{0,8})", reference.upper())
    if not match:
        raise unreadable("a cell's address is damaged")
    return int(match[2]) - 1, column_number(match[1])


def _in_usual_form(xml: str) -> str:
    """The XML as Excel writes it: no prefixes, double quotes, and each row and cell led by its address."""
    if "<sheetData" in xml and not _UNUSUAL_TAG.search(xml):
        return xml
    row = column = -1

    def rewrite(match: re.Match[str]) -> str:
        nonlocal row, column
        closing, tag, text, empty = match.groups("")
        attributes = _attributes(text)
        address = attributes.pop("r", "")
        if tag == "row" and not closing:
            row, column = int(address) - 1 if address else row + 1, -1
            attributes = {"r": str(row + 1)} | attributes
        elif tag == "c" and not closing:
            own_row, column = _cell(address) if address else (row, column + 1)
            attributes = {"r": cell_name(own_row, column)} | attributes
        written = "".join(f' {name}="{value}"' for name, value in attributes.items())
        return f"<{closing}{tag}{written}{empty}>"

    return _TAG.sub(rewrite, xml)


def _claim_room(xml: str, name: str, room: Room) -> Cell:
    """The last row and column that hold anything."""
    cells = _FILLED.findall(xml)
    if not cells:
        return -1, -1
    row_of, column_of = dict(cells), {row: letters for letters, row in cells}
    last_row, last_letters = max(column_of, key=int), max(row_of, key=column_number)
    lowest, rightmost = _cell(column_of[last_row] + last_row), _cell(last_letters + row_of[last_letters])
    room.claim(name, len(cells), lowest, rightmost)
    return lowest[0], rightmost[1]


def _without_result(xml: str, zeros_are_placeholders: bool) -> Iterator[Area]:
    """Calamine gives a blank for a failed formula, and for one that was saved without its result."""
    for letters, row in _FAILED.findall(xml) if ' t="e"' in xml else ():
        yield Area(*_cell(letters + row), *_cell(letters + row))
    for letters, row, of_cell, of_formula, value_tag, value in _FORMULA.findall(xml) if "<f" in xml else ():
        if value.strip():
            lacking = zeros_are_placeholders and _ZERO.fullmatch(value.strip()) and 't="b"' not in of_cell
        else:  # empty text is a result, as of =IF(A1, A1, "")
            lacking = value_tag != "<is>" and (zeros_are_placeholders or not value_tag or 't="str"' not in of_cell)
        if lacking:
            formula = _attributes(of_formula)
            last = formula.get("ref", "").partition(":")[2] if formula.get("t") in ("array", "dataTable") else ""
            yield Area(*_cell(letters + row), *_cell(last or letters + row))


def _hidden(xml: str, tag: str, first: str, last: str) -> list[range]:
    tags = re.findall(rf"<{tag}(?= [^<>]*hidden=)([^<>]*+)>", xml) if "hidden=" in xml else []
    hidden = (each for each in map(_attributes, tags) if each.get("hidden") in _TRUE)
    return [range(int(each[first]) - 1, int(each[last])) for each in hidden]


def _formats_by_style(archive: zipfile.ZipFile, part: str) -> dict[str, NumberFormat]:
    styles = read_tree(archive, part)
    declared = (each for formats in named(styles, "numFmts") for each in formats)
    codes = _PERCENT_FORMATS | {each.get("numFmtId", ""): each.get("formatCode", "") for each in declared}
    used = (codes.get(each.get("numFmtId", ""), "") for cell_styles in named(styles, "cellXfs") for each in cell_styles)
    return {str(at): found for at, code in enumerate(used) if (found := meaningful_format(code))}


def _formatted_cells(xml: str, formats: dict[str, NumberFormat]) -> Iterator[tuple[Cell, NumberFormat]]:
    # A cell that names no style has the first.
    style = r'(?:[^<>]*? s="(\d+)")?' if "0" in formats else r'[^<>]*? s="(\d+)"'
    for letters, row, number in re.findall(_PLACE + style, xml) if formats else ():
        if found := formats.get(number or "0"):
            yield (int(row) - 1, column_number(letters)), found


def _targets(archive: zipfile.ZipFile, part: str) -> dict[str, str]:
    """The parts that this one refers to, by id and by kind."""
    folder, name = posixpath.split(part)
    spelled = {each.lower(): each for each in archive.namelist()}
    found = {}
    for each in named(read_tree(archive, posixpath.join(folder, "_rels", f"{name}.rels")), "Relationship"):
        target = posixpath.normpath(posixpath.join("/", folder, each.get("Target", ""))).lstrip("/")
        kind = posixpath.basename(each.get("Type", ""))
        found[each.get("Id", "")] = found[kind] = spelled.get(target.lower(), target)
    return found


def read_xlsx(path: Path, archive: zipfile.ZipFile, wanted: Callable[[str], bool]) -> Iterator[Sheet]:
    main = _targets(archive, "").get("officeDocument", "xl/workbook.xml")
    book, targets, room = read_tree(archive, main), _targets(archive, main), Room()
    formats = _formats_by_style(archive, targets.get("styles", "xl/styles.xml"))
    # A writer that cannot calculate stores 0 and leaves the work to whoever opens the file. A spreadsheet program
    # clears the request when it saves. Any other stored result was put there on purpose.
    zeros_are_placeholders = any(
        each.get("fullCalcOnLoad") in _TRUE or (each.get("calcMode"), each.get("calcOnSave")) == ("manual", "0")
        for each in named(book, "calcPr")
    )
    with path.open("rb") as stream:
        workbook = CalamineWorkbook.from_filelike(stream)
    if not (entries := list(named(book, "sheet"))):
        raise unreadable("it lists no sheets")
    for entry in (each for each in entries if wanted(each.get("name", ""))):
        sheet = Sheet(entry.get("name", ""), hidden=entry.get("state", "visible") != "visible")
        part = next((targets.get(value, "") for name, value in entry.items() if name.endswith(":id")), "")
        xml = _in_usual_form(archive.read(part).decode("latin-1"))  # only its ASCII matters here
        bottom, right = _claim_room(xml, sheet.name, room)
        if bottom < 0:
            continue
        source = workbook.get_sheet_by_name(sheet.name)
        values = source.to_python(skip_empty_area=False)
        for (row, column), number_format in _formatted_cells(xml, formats):
            if 0 <= row < len(values) and column < len(values[row]):
                sheet.note_format((row, column), number_format, values[row][column])
        padding = [""] * (right + 1 - len(values[0])) if values else []  # calamine leaves out trailing blanks
        sheet.rows = [[each if type(each) is str else cell_text(each) for each in row] + padding for row in values]
        sheet.rows += [[""] * (right + 1) for _ in range(bottom + 1 - len(values))]
        sheet.mark_uncalculated(list(_without_result(xml, zeros_are_placeholders)))
        sheet.merged = [Area(*start, *end) for start, end in source.merged_cell_ranges or ()]
        sheet.hidden_rows, sheet.hidden_columns = _hidden(xml, "row", "r", "r"), _hidden(xml, "col", "min", "max")
        yield sheet
