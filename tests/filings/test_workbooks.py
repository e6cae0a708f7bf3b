import datetime
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

import cfrcheck
from helpers import PATH_HEADER, PATH_ROW, finding, write


def essence(source):
    return {one.id: (one.as_of, [each.to_dict() for each in one.findings]) for one in cfrcheck.check(source).filings}


CELLS = [
    ["Path study"],
    [],
    [*PATH_HEADER.split(","), "FRN"],
    ["A", datetime.date(2024, 3, 4), "IG", 47.61, *PATH_ROW.split(",")[4:7], 85.25, 1234566],
]


def xlsx(path, cells=CELLS):
    book = openpyxl.Workbook()
    for row in cells:
        book.active.append(row)
    book.create_sheet("Notes").append(["Nothing of note"])
    book.save(path)
    return path


def xls(path, rows=CELLS):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Paths")
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            sheet.write(
                row,
                column,
                cell,
                xlwt.easyxf(num_format_str="M/D/YY" if isinstance(cell, datetime.date) else "general"),
            )
    book.save(path)


def ods(path):
    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Paths")
    for cells in CELLS:
        sheet.addElement(row := table.TableRow())
        for cell in cells or [""]:
            typed = (
                {"valuetype": "date", "datevalue": cell}
                if isinstance(cell, datetime.date)
                else {"valuetype": "float", "value": cell}
            )
            row.addElement(element := table.TableCell(**({"valuetype": "string"} if isinstance(cell, str) else typed)))
            element.addElement(text.P(text=str(cell)))
    book.spreadsheet.addElement(sheet)
    book.save(str(path))


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_workbooks(tmp_path, save):
    clean = essence(write(tmp_path / "clean.csv", f"{PATH_HEADER}\n{PATH_ROW}\n"))
    save(path := tmp_path / f"a.{save.__name__}")
    day, found = essence(path)["A"]
    assert (day, [each for each in found if each["check"] != "frn"]) == clean["A"]
    assert finding(path, "frn").message == "0001234566 has ten digits"
    assert finding(path, "distance").line == 4


def test_a_sheet_that_is_passed_over_is_named(tmp_path):
    assert "`Notes` was not read" in cfrcheck.check(xlsx(tmp_path / "a.xlsx")).warnings[0]


@pytest.mark.parametrize("cell", ["#DIV/0!", "=1+1"])
def test_a_formula_with_no_result_is_not_a_blank(tmp_path, cell):
    path = xlsx(tmp_path / "a.xlsx", [*CELLS[:3], [*CELLS[3][:7], cell]])
    assert "line 4: `claimed_distance_km` is a formula with no saved result" in finding(path, "input").message
    assert finding(path, "distance").verdict == "undetermined"


def test_an_xls_formula_with_no_result_gets_a_warning(tmp_path):
    xls(tmp_path / "plain.xls")
    xls(tmp_path / "a.xls", [*CELLS[:3], [*CELLS[3][:7], xlwt.Formula("80+5")]])
    assert [len(cfrcheck.check(tmp_path / name).warnings) for name in ("plain.xls", "a.xls")] == [0, 1]


def test_merged_ids_and_a_sheet_of_data_with_no_header(tmp_path):
    book = openpyxl.load_workbook(xlsx(tmp_path / "a.xlsx", [*CELLS, [None, *CELLS[3][1:]]]))
    book.active.merge_cells("A4:A5")
    book.create_sheet("More").append(CELLS[3])
    book.save(tmp_path / "a.xlsx")
    assert [(each.id, each.verdict) for each in cfrcheck.check(tmp_path / "a.xlsx").filings] == [
        ("A", "pass"),
        ("a.xlsx[More]", "review"),
    ]
    assert cfrcheck.check(tmp_path / "a.xlsx", ignore="More").exit_code == 0


def test_workbooks_past_the_limits(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = "id"
    book.save(tmp_path / "sparse.xlsx")
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(80 << 20))
    write(tmp_path / "text.xls", "not a workbook")
    for name, cause in (("sparse.xlsx", "cells"), ("bomb.xlsx", "times its size"), ("text.xls", "cannot read")):
        with pytest.raises(cfrcheck.CfrcheckError, match=cause):
            cfrcheck.check(tmp_path / name)
