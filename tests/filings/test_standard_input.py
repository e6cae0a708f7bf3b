import gzip
import io
import json
import shutil
import sys

import pytest

import cfrcheck
from cfrcheck.filings import standard_input
from helpers import PATH_HEADER, PATH_ROW, cli, path_filing
from uls_records import download, record

FILING = json.dumps(path_filing())
TABLE = f"{PATH_HEADER}\n{PATH_ROW}\n"


@pytest.fixture
def piped(monkeypatch):
    def check(data):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        return [(each.id, each.file) for each in cfrcheck.check("-").filings]

    return check


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("text", "ids"),
    [
        ("# a note, with commas\nid: A\nservice: IG\n", "A"),
        ("- id: A\n- id: B\n", "AB"),
        ("---\n{id: A, service: IG}\n---\n{id: B}\n", "AB"),
        ("id: A\nnotes: >\n  one, two\n  three\n  four\n", "A"),
        (FILING, "A"),
        (json.dumps([path_filing(), path_filing(id="B")], indent=1), "AB"),
        ('{"id": "A", "sites": [\n{"lat": 40}]}', "A"),
        (f'{FILING}\n\n{{"id": "B"}}\n', "AB"),
        (TABLE, "A"),
        (TABLE.replace(",", "\t"), "A"),
        (f"Project: North\n{TABLE}", "A"),
    ],
)
def test_text_is_told_by_its_content(piped, text, ids, encoding):
    assert piped(text.encode(encoding)) == [(name, "<stdin>") for name in ids]


def test_a_workbook_and_a_download_are_told_apart(piped, tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    for line in TABLE.splitlines():
        book.active.append(line.split(","))
    book.save(tmp_path / "book.xlsx")
    assert piped((tmp_path / "book.xlsx").read_bytes()) == [("A", "<stdin>")]
    shutil.make_archive(tmp_path / "uls", "zip", download(tmp_path / "uls", [record("HD", {7: "IG"})]))
    assert piped((tmp_path / "uls.zip").read_bytes()) == [("KAA1", "<stdin>/hd.dat")]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b" \r\n", "is empty"),
        (gzip.compress(TABLE.encode(), mtime=0), "is not text"),
        (b"PK\x03\x04 and no more", "archive is damaged"),
        (b"id: A\nservice: [IG\n", "not valid YAML"),
        (b"HD|||B1|||IG|\n", "batch filing"),
    ],
)
def test_what_cannot_be_read_is_told_why(piped, data, cause):
    with pytest.raises(cfrcheck.CfrcheckError, match=f"<stdin>.*{cause}"):
        piped(data)


def test_a_terminal_is_not_waited_for(monkeypatch):
    monkeypatch.setattr(sys, "stdin", type("Terminal", (), {"isatty": lambda _: True})())
    with pytest.raises(cfrcheck.CfrcheckError, match="is a terminal"):
        cfrcheck.check("-")


def test_copying_stops_at_the_limit(piped, monkeypatch):
    monkeypatch.setitem(standard_input._LIMITS, ".yaml", 1 << 20)
    with pytest.raises(cfrcheck.CfrcheckError, match="over the limit of 1 MiB"):
        piped(b"id: A\n" * 1_000_000)
    assert sys.stdin.buffer.tell() < 3 << 20


def test_it_replays_from_a_trail_and_leaves_no_copy(tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    done = cli("check", "-", "--audit", "trail", input=TABLE, cwd=tmp_path, env={"TMPDIR": str(scratch)})
    assert (done.returncode, list(scratch.iterdir())) == (0, [])
    assert cli("audit", "replay", "trail", cwd=tmp_path).returncode == 0
