"""Filings in each format, and the column maps and accept files that go with them."""

import datetime
import io
import zipfile
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

import openpyxl
import xlwt
from mutation import SEEDS, Files, Target, chance, mutated_bytes, mutated_file, one_of, seeds, with_one_mutated

from cfrcheck.filings.drafting import draft_lines, draft_of
from cfrcheck.filings.sources import Source, find_sources
from cfrcheck.findings.accept_file import problems_to_accept, with_entries
from cfrcheck.findings.finding import Acceptance
from cfrcheck.findings.run import Run
from cfrcheck.findings.run_options import Options, today
from cfrcheck.reports.renderer import FORMATS, Style, renderer_for
from cfrcheck.rulebook.pack_files import read_source
from cfrcheck.support.files import shipped

FEW_CHECKS = ["input", "max_eirp", "distance"]  # for a target that is about reading, so that each try is quick
_BUILT_IN = read_source()
_ULS = {
    "HD": (50, {5: "KAA1", 6: "A", 7: "MG", 44: "03/04/2024"}),
    "AD": (30, {5: "NE", 6: "2", 11: "03/04/2024"}),
    "EN": (27, {6: "L", 23: "0001234566", 24: "C"}),
    "LO": (51, {7: "F", 9: "#", 20: "40", 21: "0", 22: ".5", 23: "N", 24: "99", 25: "#", 26: "0", 27: "W", 40: "70"}),
    "AN": (36, {7: "1", 8: "#", 12: "20"}),
    "FR": (29, {7: "#", 8: "1", 11: "6004.5", 21: "70"}),
    "PA": (22, {7: "#", 8: "1", 9: "1", 10: "2"}),
    "SG": (15, {7: "1", 8: "#", 10: "2", 12: "#", 13: "1.4"}),
}
_TEMPLATES = {
    path.name: path.read_bytes() for path in sorted((shipped("rules").parent / "engine/commands/templates").iterdir())
}
_TABLES = seeds("tables")
_LINKS_AND_MAP = {"links.csv": _TABLES["links.csv"], "columns.yaml": _TABLES["columns.yaml"] + b"named_by: [Hop]\n"}
_CELLS = [
    ["id", "filed_on", "service", "lat1", "lon1", "lat2", "lon2", "claimed_distance_km"],
    ["A", datetime.date(2024, 3, 4), "IG", 47.61, "122-19-48 W", 47.3127, -123.3721, 85.25],
    [None, None, "IG", 47.61, -122.33, 47.5, -123.0, True],
]


def report(run: Run, sources: list[Source], mappings: Sequence[Any] = ()) -> None:
    """In any format. A file that the run passed over counts as a refusal."""
    renderer = renderer_for(chance.choice(list(FORMATS)), io.BytesIO(), run, Style())
    for result in run.results(sources, mappings):
        renderer.add(result)
    renderer.finish()
    if run.errors:
        raise run.errors[0]


def _run_on(folder: Path, only: list[str] | None) -> tuple[Run, list[Source]]:
    held = {option: path for option in ("columns", "accept") if (path := folder / f"{option}.yaml").exists()}
    run = Run(_BUILT_IN, Options.parse(only=only, **held))
    return run, find_sources([folder], run.warn, run.options.own_files)


def check(_: Files, folder: Path, only: list[str] | None = None) -> None:
    report(*_run_on(folder, only))


def columns(_: Files, folder: Path) -> None:
    run, sources = _run_on(folder, FEW_CHECKS)
    list(draft_lines(draft_of(folder / "links.csv", run.reading)))
    report(run, sources)


def accept(_: Files, folder: Path) -> None:
    report(*_run_on(folder, FEW_CHECKS))
    run, sources = _run_on(folder, FEW_CHECKS)
    problems = problems_to_accept(run.results(sources), "H", "max_eirp", None)
    with_entries(run.options.accept, "H", problems, Acceptance("A", "R", None), today())


def _uls_file(kind: str) -> bytes:
    width, fields = _ULS[kind]
    line = "|".join(({1: kind, 2: "7"} | fields).get(position, "") for position in range(1, width + 1)) + "\r\n"
    return "".join(line.replace("#", number) for number in ("12" if "#" in line else "1")).encode()


@cache
def _xlsx_parts() -> Files:
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in _CELLS:
        book.active.append(row)
    book.active.merge_cells("A2:A3")
    book.active["H2"].number_format = '0.00 "km"'
    book.active.row_dimensions[3].hidden = book.active.column_dimensions["C"].hidden = True
    book.save(stream)
    with zipfile.ZipFile(stream) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@cache
def _xls() -> bytes:
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Paths", cell_overwrite_ok=True)
    sheet.merge(1, 2, 0, 0)
    for row, cells in enumerate(_CELLS):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell, xlwt.easyxf(num_format_str="M/D/YY" if column == 1 else "general"))
    book.save(stream)
    return stream.getvalue()


def _zipped(parts: Files, name: str) -> bytes:
    """With that part mutated."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for each, data in (parts | {name: mutated_file(name, parts[name])}).items():
            archive.writestr(each, data)
    return mutated_bytes(stream.getvalue()) if chance.random() < 0.1 else stream.getvalue()


def mutated_workbook() -> Files:
    kind = chance.choice(["xlsx", "xls", "ods"])
    if kind == "xlsx":
        read = [name for name in _xlsx_parts() if name.startswith("xl/") and "theme" not in name]
        return {"a.xlsx": _zipped(_xlsx_parts(), chance.choice([*read, *["xl/worksheets/sheet1.xml"] * 4]))}
    if kind == "ods":
        return {"a.ods": _zipped({"content.xml": (SEEDS / "content.xml").read_bytes()}, "content.xml")}
    return {"a.xls": mutated_bytes(_xls())}


TARGETS = {
    "filings": Target(one_of(_TEMPLATES), check),
    "tables": Target(with_one_mutated(_TABLES, "links.csv", "sites.csv"), check),
    "uls": Target(with_one_mutated({f"{kind}.dat": _uls_file(kind) for kind in _ULS}), check),
    "columns": Target(with_one_mutated(_LINKS_AND_MAP, "columns.yaml"), columns),
    "accept": Target(with_one_mutated(_TABLES, "accept.yaml"), accept),
    "workbooks": Target(mutated_workbook, partial(check, only=FEW_CHECKS)),
}
