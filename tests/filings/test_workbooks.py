import datetime
import re
import struct
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text
from openpyxl.worksheet.cell_range import CellRange

import cfrcheck
from helpers import PATH_HEADER, PATH_ROW, finding, findings, values, write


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
    for name, cause in (("sparse.xlsx", "cells"), ("bomb.xlsx", "times its size"), ("text.xls", "not a workbook")):
        with pytest.raises(cfrcheck.CfrcheckError, match=cause):
            cfrcheck.check(tmp_path / name)


FEE = ["id", "filed_on", "service", "purpose", "applicant_type", "payment_code", "payment_amount", "notes"]
NEW = ["2024-03-04", "MC", "new", "business"]  # $505 is due, as PBMM $105 and PBMR $400
SAME = [None] * 4
FORMATS = pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])


def verdicts(path, check):
    return [each.verdict for each in findings(path, check)]


def ods_of(path, body, styles=""):
    """LibreOffice's own markup, which odfpy cannot write."""
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content><office:automatic-styles>{styles}</office:automatic-styles>"
            f'<table:table table:name="Sheet">{body}</table:table></office:document-content>',
        )
    return path


def ods_cell(cell, more=""):
    if cell is None or str(cell).startswith("<"):
        return cell or "<table:table-cell/>"
    typed = 'office:value-type="string"' if isinstance(cell, str) else f'office:value="{cell}"'
    return f"<table:table-cell {typed} {more}><text:p>{cell}</text:p></table:table-cell>"


def ods_row(cells, more=""):
    return f"<table:table-row {more}>{''.join(map(ods_cell, cells))}</table:table-row>"


def book(folder, kind, rows, merged=(), formats=None, hidden_row=None, hidden_column=None):
    """Rows and columns count from 0. `formats` gives number formats by address, and is not for .ods."""
    path, areas = folder / f"a.{kind}", [CellRange(each) for each in merged]
    if kind == "ods":
        cells = [list(row) for row in rows]
        for area in areas:
            spans = 'table:number-rows-spanned="{rows}" table:number-columns-spanned="{columns}"'.format(**area.size)
            cells[area.min_row - 1][area.min_col - 1] = ods_cell(rows[area.min_row - 1][area.min_col - 1], spans)
        shown = 'table:visibility="collapse"'
        body = "".join(f"<table:table-column {shown * (at == hidden_column)}/>" for at in range(len(rows[0])))
        return ods_of(path, body + "".join(ods_row(row, shown * (at == hidden_row)) for at, row in enumerate(cells)))
    workbook = openpyxl.Workbook() if kind == "xlsx" else xlwt.Workbook()
    sheet = workbook.active if kind == "xlsx" else workbook.add_sheet("Sheet", cell_overwrite_ok=True)
    for area in areas if kind == "xls" else ():
        sheet.merge(area.min_row - 1, area.max_row - 1, area.min_col - 1, area.max_col - 1)
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            code = (formats or {}).get(f"{chr(65 + column)}{row + 1}", "General")
            if kind == "xlsx":
                sheet.cell(row + 1, column + 1, cell).number_format = code
            elif cell is not None:
                sheet.write(row, column, cell, xlwt.easyxf(num_format_str=code))
    for each in merged if kind == "xlsx" else ():
        sheet.merge_cells(each)
    if hidden_row is not None:
        (sheet.row_dimensions[hidden_row + 1] if kind == "xlsx" else sheet.row(hidden_row)).hidden = True
    if hidden_column is not None:
        (sheet.column_dimensions[chr(65 + hidden_column)] if kind == "xlsx" else sheet.col(hidden_column)).hidden = True
    workbook.save(path)
    return path


def rewritten(path, part, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert change(parts[part]) != parts[part]
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, change(content) if name == part else content)
    return path


def with_amounts(folder, cells, recalculate=True):
    """Two filings, whose amounts in G2 and G3 are given as XML. openpyxl asks for recalculation, as XlsxWriter does."""
    path = book(folder, "xlsx", [FEE, ["A", *NEW, None, 1], ["B", *NEW, None, 1]])
    rewritten(path, SHEET, lambda xml: re.sub(r'(?<=<c r="G([23])").*?(?=</c>)', lambda at: cells[int(at[1]) - 2], xml))
    return path if recalculate else rewritten(path, "xl/workbook.xml", lambda xml: xml.replace("fullCalcOn", "x"))


SHEET = "xl/worksheets/sheet1.xml"
PAID = "><v>505</v>"


@pytest.mark.parametrize(
    ("cells", "recalculate", "expected"),
    [
        (["><f>500+5</f><v>0</v>", PAID], True, ["undetermined", "pass"]),
        (["><f>500+5</f><v>0</v>", "><f>500+5</f><v>505</v>"], True, ["undetermined", "pass"]),
        (["><f>5-5</f><v>0</v>", "><v>0</v>"], False, ["fail", "fail"]),
        ([PAID, "><v>0</v>"], True, ["pass", "fail"]),
        (['><f t="array" ref="G2:G3">X1:X2</f><v>0</v>', "><v>0</v>"], True, ["undetermined"] * 2),
        (
            ['><f t="shared" ref="G2:G3" si="0">X1</f><v>0</v>', '><f t="shared" si="0"/><v>0</v>'],
            True,
            ["undetermined"] * 2,
        ),
        ([' t="str"><f>X1</f>', ">\n <f>X1</f>\n <v/>\n"], False, ["undetermined"] * 2),
    ],
)
def test_a_formula_that_was_never_calculated_is_not_zero(tmp_path, cells, recalculate, expected):
    path = with_amounts(tmp_path, cells, recalculate)
    assert verdicts(path, "fee_amount") == expected
    assert verdicts(path, "input") == [each for each in expected if each == "undetermined"]


def test_a_calculated_formula_may_give_empty_text(tmp_path):
    assert not findings(with_amounts(tmp_path, [' t="str"><f>""</f><v></v>', PAID], recalculate=False), "input")


@pytest.mark.parametrize(
    "change",
    [
        lambda xml: re.sub(r' r="\w+"', "", xml.replace('<c r="G2"', '<c/><c r="G2"')),
        lambda xml: xml.replace('"', "'"),
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
    ],
)
def test_a_formula_is_found_however_its_xml_is_written(tmp_path, change):
    path = rewritten(with_amounts(tmp_path, ["><f>500+5</f><v>0</v>", PAID]), SHEET, change)
    assert "line 2: `payment.amount` is a formula" in findings(path, "input")[0].message


def test_rows_whose_ids_have_no_result_are_not_one_filing(tmp_path):
    path = book(tmp_path, "xlsx", [FEE, ["=X1", *NEW, None, 105], ["=X2", *NEW, None, 400]])
    assert verdicts(path, "fee_amount") == ["fail", "fail"]


@pytest.mark.parametrize(
    ("attributes", "shown", "verdict"),
    [
        ("", "", "undetermined"),
        ('office:value-type="float" office:value="0"', "", "undetermined"),
        ('office:string-value="" calcext:value-type="error"', "<text:p>#DIV/0!</text:p>", "undetermined"),
        ('office:value-type="float" office:value="0"', "<text:p>Err:502</text:p>", "undetermined"),
        ('office:value-type="float" office:value="0"', "<text:p>0</text:p>", "fail"),
        ('office:value-type="float" office:value="505"', "", "pass"),
    ],
)
def test_ods_formulas(tmp_path, attributes, shown, verdict):
    cell = f'<table:table-cell table:formula="of:=[.X1]" {attributes}>{shown}</table:table-cell>'
    path = book(tmp_path, "ods", [FEE, ["A", *NEW, None, cell], ["B", *NEW, None, 505]])
    assert verdicts(path, "fee_amount") == [verdict, "pass"]


def test_ods_durations_comments_and_repeats(tmp_path):
    lat = '<table:table-cell office:time-value="PT47H36M36S"><text:p>47:36:36</text:p></table:table-cell>'
    note = "<office:annotation><text:p>ask Ops</text:p></office:annotation>"
    lon = f"<table:table-cell>{note}<text:p>122<text:s/>19 <text:span>48</text:span> W</text:p></table:table-cell>"
    cells = PATH_ROW.split(",")
    row = ods_row([*cells[:3], lat, lon, *cells[5:]], 'table:number-rows-repeated="2"')
    filler = ods_row(
        ['<table:table-cell table:number-columns-repeated="16384"/>'], 'table:number-rows-repeated="999999"'
    )
    path = ods_of(tmp_path / "a.ods", ods_row(PATH_HEADER.split(",")) + row + filler)
    assert [(each.line, each.verdict) for each in findings(path, "distance")] == [(2, "pass"), (3, "pass")]


@FORMATS
@pytest.mark.parametrize(
    ("rows", "merged", "paid"),
    [
        ([["A", *NEW, "PBMM", 252.5], [None, *SAME, "PBMR"]], ["A2:A3", "G2:G3"], 252.5),
        ([["A", *NEW, "PBMM", 505], [None, *SAME, "PBMR"]], ["A2:A3", "B2:B3", "G2:H3"], 505),
        ([["A", *NEW, "PBMM", 105], ["A", *SAME, "PBMR", 400], ["A", *SAME, "PBMR"]], ["G3:G4"], 505),
        ([["A", *NEW, None, 505, "one"], [None, *SAME, None, None, "two"]], ["A2:A3", "G2:G3"], 505),
    ],
)
def test_a_merged_amount_counts_once(tmp_path, kind, rows, merged, paid):
    path = book(tmp_path, kind, [FEE, *rows], merged)
    assert str(values(finding(path, "fee_amount"))["paid"]) == f"{paid:.2f}"
    assert (cfrcheck.check(path).exit_code == 0) == (paid == 505)


@FORMATS
def test_an_amount_merged_across_filings_is_credited_to_none(tmp_path, kind):
    path = book(tmp_path, kind, [FEE, ["A", *NEW, None, 505], ["B", None, *NEW[1:]]], ["B2:B3", "G2:G3"])
    assert verdicts(path, "fee_amount") == ["undetermined"] * 2
    assert all("G2:G3, which is merged across several filings" in each.message for each in findings(path, "input"))


def test_a_line_with_no_amount_leaves_a_merged_total_open(tmp_path):
    rows = [FEE, ["A", *NEW, "PBMM", 505], ["A", *SAME, "PBMR"], ["A", *SAME, "PBMR"]]
    assert verdicts(book(tmp_path, "xlsx", rows, ["G2:G3"]), "fee_amount") == ["undetermined"]


@FORMATS
def test_merged_values_speak_for_each_row_under_a_group_header(tmp_path, kind):
    titles, cells = PATH_HEADER.split(","), PATH_ROW.split(",")
    rows = [["id", "Filing", None, "Sites"], [None, *titles[1:]], cells, [*[None] * 7, 70], []]
    path = book(tmp_path, kind, rows, ["A1:A2", "B1:C1", "D1:G1", *(f"{each}3:{each}5" for each in "ABCDEFG")])
    assert (verdicts(path, "distance"), verdicts(path, "input")) == (["pass", "fail"], [])


def test_a_cell_merged_across_two_fields_fills_neither_in_silence(tmp_path):
    path = book(tmp_path, "xlsx", [FEE, ["A", *NEW, "PBMM"]], ["F2:G2"])
    assert "`payment.amount` is covered by the cell F2:G2" in finding(path, "input").message


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
@pytest.mark.parametrize(
    ("title", "stored", "code", "typed"),
    [
        ("structure_height_m", 100.04, '0.0" ft"', "100.04 ft"),
        ("structure_height", 100, '[Red]"ft "0', "100 ft"),
        ("structure_height_m", "100", '@" ft"', "100 ft"),
        ("structure_height_m", 100, '0 "dBW"', "100 dBW"),
        ("structure_height_m", 100, "0%", "10000 %"),
        ("structure_height_m", 100, '[>999]0.0," km";0" m"', "100"),
        ("structure_height_m", 1200, '[>999]0.0," km";0" m"', "1200"),
        ("structure_height_m", 100, "#,##0.00_);[Red](#,##0.00)", "100"),
        ("frequency_mhz", 6.1, r"0\ \G\H\z", "6100"),
        ("frequency_mhz", 156_800_000, '0.0,," MHz"', "156.8"),
        ("lon", 98.5, '0.0°" W"', "-98.5"),
        ("lon", -98.5, '0.0"°E";0.0"°W"', "-98.5"),
        ("lon", -98.5, '0.0"°";(0.0"°")', "-98.5"),
        ("lon", 98.5, "-0.0", "-98.5"),
        ("lon", 983000, r'000"°"00\'00\"\W', "-98.5"),
        ("lon", 98.5 / 24, r'[h]"°"mm\'ss\"" W"', "-98.5"),
        ("lat", 14.5 / 24, 'h:mm:ss" S"', "-14.5"),
        ("payment_amount", 505, '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)', "505"),
        ("payment_amount", 505, "[$$-409]#,##0.00", "505"),
        ("payment_amount", 505, '$0.0,"K"', "505"),
        ("payment_amount", 505, "#,##0.00 [$€-407]", "505 €"),
        ("payment_amount", 505, '"C$"0', "505 C$"),
    ],
)
def test_a_number_format_reads_as_if_it_were_typed(tmp_path, kind, title, stored, code, typed):
    others = dict(zip(FEE, ["A", *NEW], strict=False)) | {"lat": 38.5, "lon": -99}
    others.pop(title, None)
    path = book(tmp_path, kind, [[title, *others], [stored, *others.values()]], formats={"A2": code})
    plain = write(tmp_path / "a.csv", f"{title},{','.join(others)}\n{typed},{','.join(map(str, others.values()))}")
    assert repr(essence(path)).replace(path.name, plain.name) == repr(essence(plain))


@pytest.mark.parametrize("code", ["#,##0,", '0"\'"00'])
def test_a_format_that_shows_another_figure_is_refused(tmp_path, code):
    path = book(tmp_path, "xlsx", [["id", "structure_height_ft"], ["A", 1006]], formats={"B2": code})
    assert "has a number format that" in finding(path, "input").message


def test_ods_number_formats(tmp_path):
    number = (
        '<number:number-style style:name="{}"><number:number/><number:text>{}</number:text>{}</number:number-style>'
    )
    style = '<style:style style:family="table-cell" style:name="{}" style:{}-style-name="{}"/>'
    styles = number.format("N1", " ft", "") + number.format("N2", "°E", "")
    styles += number.format("N3", "°W", '<style:map style:condition="value()&gt;=0" style:apply-style-name="N2"/>')
    styles += (
        style.format("feet", "data", "N1") + style.format("tall", "parent", "feet") + style.format("lon", "data", "N3")
    )
    columns = '<table:table-column table:number-columns-repeated="3"/>'
    columns += '<table:table-column table:default-cell-style-name="tall"/>'
    titles = ["id", "lat", "lon", "structure_height_m", "payment_amount"]
    cells = ["A", 38.5, ods_cell(-98.5, 'table:style-name="lon"'), 100, ods_cell(505, 'office:currency="CAD"')]
    path = ods_of(tmp_path / "a.ods", columns + ods_row(titles) + ods_row(cells), styles)
    plain = write(tmp_path / "a.csv", f"{','.join(titles)}\nA,38.5,-98.5,100 ft,505 CAD")
    assert repr(essence(path)).replace(path.name, plain.name) == repr(essence(plain))


@FORMATS
def test_hidden_cells_are_checked_with_one_warning(tmp_path, kind):
    rows = [FEE, ["A", *NEW, None, 505], ["B", *NEW, None, 5]]
    path = book(tmp_path, kind, rows, hidden_row=2, hidden_column=6)
    (warning,) = cfrcheck.check(path).warnings
    assert warning.endswith("hidden cells were checked with the rest: row 3 of `Sheet`; column G of `Sheet`")
    assert verdicts(path, "fee_amount") == ["pass", "fail"]
    assert not cfrcheck.check(book(tmp_path, kind, rows, hidden_row=5, hidden_column=5)).warnings


def test_a_hidden_sheet_is_named(tmp_path):
    workbook = openpyxl.load_workbook(xlsx(tmp_path / "a.xlsx"))
    workbook.active, workbook["Sheet"].sheet_state = 1, "hidden"
    workbook.save(tmp_path / "a.xlsx")
    assert "checked with the rest: the sheet `Sheet`" in cfrcheck.check(tmp_path / "a.xlsx").warnings[0]


@FORMATS
def test_a_far_stray_cell_is_named(tmp_path, kind):
    path = book(tmp_path, kind, [FEE, *[[]] * 19_998, [*[None] * 199, "x"]])
    with pytest.raises(cfrcheck.CfrcheckError, match="reaches to GR20000, across 4,000,000 cells"):
        cfrcheck.check(path)


def test_ods_repeats_and_entities_are_not_expanded(tmp_path):
    row = ods_row([ods_cell("x", 'table:number-columns-repeated="900"')], 'table:number-rows-repeated="50000"')
    with pytest.raises(cfrcheck.CfrcheckError, match="reaches to AHP50000"):
        cfrcheck.check(ods_of(tmp_path / "a.ods", row))
    rewritten(tmp_path / "a.ods", "content.xml", lambda xml: f'<!DOCTYPE a [<!ENTITY b "c">]>{xml}')
    with pytest.raises(cfrcheck.CfrcheckError, match="DOCTYPE"):
        cfrcheck.check(tmp_path / "a.ods")


def test_an_xls_file_whose_sectors_run_in_a_circle(tmp_path):
    content = bytearray(book(tmp_path, "xls", [FEE]).read_bytes())
    # Make every stream a short one, and take a sector of zeros for their table, so that sector 0 leads to itself.
    struct.pack_into("<3i", content, 56, 1 << 20, 7, 1)
    struct.pack_into("<i", content, content.index("Root Entry".encode("utf-16-le")) + 120, 64)
    (tmp_path / "a.xls").write_bytes(content)
    with pytest.raises(cfrcheck.CfrcheckError, match="run in a circle"):
        cfrcheck.check(tmp_path / "a.xls")


def test_a_row_of_totals_may_have_a_merged_label(tmp_path):
    path = book(tmp_path, "xlsx", [FEE, ["A", *NEW, None, 505], [None, "Total", *SAME, 505]], ["B3:F3"])
    assert [(each.id, each.verdict) for each in cfrcheck.check(path).filings] == [("A", "pass")]
