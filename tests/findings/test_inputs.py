import json

from typer.testing import CliRunner

import cfrcheck
from cfrcheck.commands import app
from helpers import filing, small_pack, write


def test_the_api_passes_over_its_own_rules_and_terrain_in_a_folder_of_filings(tmp_path):
    write(tmp_path / "a.json", json.dumps(filing()))
    write(tmp_path / "ground" / "index.json", json.dumps(filing(id="no filing")))
    pack = small_pack(tmp_path / "house", "r: {formula: 1, unit: count, cite: (a)}")
    report = cfrcheck.check(tmp_path, rules=pack, terrain=tmp_path / "ground")
    assert ([each.id for each in report.filings], report.errors) == (["A"], [])
    assert "no elevation files were found" in report.warnings[0]


def test_impact_marks_a_csv_file_for_excel_but_not_standard_output_and_spares_its_column_map(tmp_path):
    pack = small_pack(tmp_path / "house", "r: {formula: 1, unit: count, cite: (a)}")
    source, columns = write(tmp_path / "a.json", json.dumps(filing())), write(tmp_path / "map", "columns: {}")

    def impact(output):
        arguments = "rules", "impact", pack, pack, source, "--columns", columns, "--format", "csv", "--output", output
        return CliRunner().invoke(app, [*map(str, arguments)])

    assert impact("-").stdout_bytes.startswith(b"filing,")
    impact(tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_bytes().startswith(b"\xef\xbb\xbffiling,")
    assert "overwrite" in impact(columns).exception.cause
