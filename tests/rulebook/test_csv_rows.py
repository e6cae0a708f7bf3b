import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from helpers import changes, cli, explained, filing, findings, linted, small_pack, values, write

TABLE = """
id: channels
title: Channels
citation: House rules § 9
keys: {frequency: {unit: MHz}, kind: {unit: text}}
columns: {most: {unit: W}, shared: {unit: yes/no, default: "no"}}
rows_from: channels.csv
"""
ROWS = "frequency,kind,most,shared,cite\n151.825,MO; FB,2.5,TRUE,(b)\n154 to under 155,,1500,,(c)\n"
STEP = 'r: {cite: (a), unit: W, formula: "channels(frequency=frequency_mhz, kind=station_class).most"}'


def pack_with(folder, rows, encoding="utf-8"):
    write(folder / "channels.csv", rows, encoding)
    return small_pack(folder, STEP, for_each="transmitter", more=TABLE)


def limits(pack, *channels):
    radios = [{"frequency_mhz": frequency, "station_class": kind, "erp_w": 1} for frequency, kind in channels]
    return [values(each).get("r") for each in findings(filing(transmitters=radios), "t", rules=pack)]


@pytest.mark.parametrize(
    ("rows", "encoding"),
    [
        (ROWS, "utf-8"),
        (ROWS.replace("MO; FB", '"[MO, FB]"'), "utf-8"),
        (ROWS.replace("MO; FB", '"MO, FB"'), "utf-8"),
        (ROWS.replace("\n", "\r\n") + ",,,,\r\n", "utf-8-sig"),
        (ROWS.replace("\n", "\r"), "cp1252"),
        (ROWS.replace(",", "\t"), "utf-16"),
        (ROWS.replace("1500", '"1,500"').replace("\n", ",\n"), "utf-8"),
        ('sep=;\nFrequency (MHz);Kind;Most W;Cite\n151,825;"MO; FB";2,5;§ 1\n154 to under 155;any;1500;\n', "cp1252"),
    ],
)
def test_each_form_that_a_spreadsheet_saves(tmp_path, rows, encoding):
    pack = pack_with(tmp_path, rows, encoding)
    assert limits(pack, (151.825, "FB"), (151.825, "FX"), (154, "FX"), (155, "FX")) == [2.5, None, 1500, None]
    assert linted(pack) == []


@pytest.mark.parametrize(
    ("rows", "lines", "says"),
    [
        (ROWS.replace("2.5", "two").replace("1500", "lots"), [2, 3], "in `most`"),
        (ROWS.replace("most", "mots"), [1], "Did you mean `most`"),
        (ROWS.replace("most", "most (kW)"), [1], "no column"),
        ("frequency,most\n1,2\n", [1], "no column for `kind`"),
        (ROWS.replace("cite", "most"), [1], "two columns"),
        (ROWS.replace("1500", "1,500"), [3], "does not fit"),
        (ROWS + "160,FB\n", [4], "does not fit"),
        (ROWS.replace("(b)", '"(b)'), [2], "Close each quote"),
        (ROWS.replace("(b)", '"two\nlines"').replace("1500", "x"), [4], "not a number"),
        (ROWS + "154.5,FB,1,,\n", [4], "overlaps the one on line 3"),
        ("frequency;kind;most\n151,825;FB;2\n", [2], "ambiguous"),
        ("frequency;kind;most\n151;FB;1.000\n", [2], "ambiguous"),
        ("frequency,kind,most\n", [1], "no rows"),
        ("PK\0\3", [1], "not text"),
    ],
)
def test_a_fault_is_placed_by_its_line(tmp_path, rows, lines, says):
    found = linted(pack_with(tmp_path, rows))
    assert [(level, file, line) for level, file, line, _ in found] == [("error", "channels.csv", n) for n in lines]
    assert says in found[0][3]


@pytest.mark.parametrize("name", ["chanels.csv", "../channels.csv", "rule.yaml"])
def test_the_file_must_be_rows_inside_the_pack(tmp_path, name):
    write(tmp_path / "channels.csv", ROWS)
    pack = small_pack(tmp_path / "pack", STEP, for_each="transmitter", more=TABLE.replace("channels.csv", name))
    assert "has no CSV file" in linted(pack)[0][3]


def test_an_edit_shows_in_the_next_run_and_in_diff(tmp_path):
    old, new = pack_with(tmp_path / "old", ROWS), pack_with(tmp_path / "new", ROWS)
    assert limits(new, (154, "FB")) == [1500]
    pack_with(new, ROWS.replace("1500", "1200"))
    assert limits(new, (154, "FB")) == [1200]
    assert changes(old, new) == [("row (c), frequency 154 to under 155: most", "changed", "1500", "1200")]


def test_explain_names_the_row_or_says_that_none_matched(tmp_path):
    pack = pack_with(tmp_path / "pack", ROWS)
    text = explained(filing(transmitters=[{"frequency_mhz": 154.5}]), tmp_path, "--rules", pack)
    assert "the row for frequency 154.5 MHz (154 to under 155), on line 3 of channels.csv: most 1500 W" in text
    text = explained(filing(transmitters=[{"frequency_mhz": 9, "station_class": "FB"}]), tmp_path, "--rules", pack)
    assert ("No row of “Channels” matches frequency 9 MHz, kind FB" in text, "the row for" in text) == (True, False)


def test_it_is_exported_and_stored_in_a_trail(tmp_path):
    pack = pack_with(tmp_path / "pack", ROWS)
    cli("rules", "export", tmp_path / "copy", "--rules", pack)
    assert limits(tmp_path / "copy", (154, "FB")) == [1500]
    source = write(tmp_path / "a.csv", "id,frequency_mhz\nA,154\n")
    cli("check", source, "--rules", pack, "--audit", tmp_path / "trail")
    (pack / "channels.csv").unlink()
    assert cli("audit", "replay", tmp_path / "trail").stdout == "Record 1: the same findings\n"


SPANS = st.tuples(
    st.integers(1, 9), st.integers(0, 3), st.booleans(), st.sampled_from(["A", "B", ""]), st.integers(1, 2)
)


@settings(max_examples=25)
@given(st.lists(SPANS, min_size=1, max_size=6))
def test_the_index_agrees_with_reading_every_row(tmp_path_factory, rows):
    def fits(row, frequency, kind):
        low, width, over, own_kind, _ = row
        return (low < frequency if over else low <= frequency) and frequency <= low + width and own_kind in ("", kind)

    def expected(frequency, kind):
        frequencies = [frequency] if frequency else [half / 2 for half in range(1, 30)]
        cases = [(each, other) for each in frequencies for other in ([kind] if kind else "ABC")]
        answers = [{row[4] for row in rows if fits(row, *case)} or {None} for case in cases]
        return answer.pop() if len(answer := set().union(*answers)) == 1 else None

    lines = [f"{'over ' * over}{low} to {low + width},{kind},{most}" for low, width, over, kind, most in rows]
    pack = pack_with(tmp_path_factory.mktemp("rows"), "\n".join(["frequency,kind,most", *lines]))
    asked = [
        (frequency, kind) for frequency in [None, *(half / 2 for half in range(1, 26))] for kind in (None, "A", "C")
    ]
    assert limits(pack, *asked) == [expected(*each) for each in asked]


def test_five_thousand_rows(tmp_path):
    rows = [f"{100 + at * 0.0125:.4f}{f' to {100.01 + at * 0.0125:.4f}' * (at % 2)},,{at + 1}" for at in range(5000)]
    pack = pack_with(tmp_path, "\n".join(["frequency,kind,most", *rows]))
    asked = [(100 + at * 0.0125 + 0.005, "FB") for at in range(4990, 5000)]
    assert limits(pack, (100 + 4998 * 0.0125, "FB"), *asked) == [
        4999,
        *(at + 1 if at % 2 else None for at in range(4990, 5000)),
    ]
