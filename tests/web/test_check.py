"""POST /api/v1/check, held against the command."""

import io
import json
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir
from threading import Barrier

import openpyxl
import pytest
from typer.testing import CliRunner

from cfrcheck.commands import app
from helpers import PATH_HEADER, PATH_ROW, ROOT, cli, edit, fee_filing, path_filing, write, write_raster
from pack_parts import part
from serving import eventually, refusal, uploads
from uls_records import download, record

JSON = {"Content-Type": "application/json"}
EXAMPLES = sorted(path.name for path in (ROOT / "examples" / "filings").iterdir())


def command(folder, *arguments, form="json"):
    with chdir(folder):
        done = CliRunner().invoke(app, ["check", *arguments, "--format", form, "--output", "out"])
    return done.exit_code, (folder / "out").read_bytes()


def parts(folder, *names, part="file"):
    return [(part, (name, (folder / name).read_bytes())) for name in names]


def outcome(answer):
    assert answer.status_code == 200, answer.text
    return int(answer.headers["X-Exit-Code"]), answer.content


@pytest.fixture
def examples(tmp_path):
    return shutil.copytree(ROOT / "examples" / "filings", tmp_path / "filings")


@pytest.mark.parametrize("form", ["json", "jsonl", "csv", "text", "html", "junit"])
def test_files_get_the_commands_report_byte_for_byte(server, examples, form):
    answer = server.post(files=parts(examples, *EXAMPLES), data={"format": form})
    assert outcome(answer) == command(examples, *EXAMPLES, form=form)
    assert answer.headers.get("Content-Disposition", "").startswith("attachment") == (form != "json")


def test_no_report_names_a_folder_of_the_server(server, examples):
    sarif, xlsx = (server.post(files=parts(examples, *EXAMPLES), params={"format": f}) for f in ("sarif", "xlsx"))
    with zipfile.ZipFile(io.BytesIO(xlsx.content)) as book:
        cells = b"".join(map(book.read, book.namelist())).decode()
    for text in (sarif.text, cells):
        assert "coast-fee-short.yaml" in text
        assert server.temporary.parent.name not in text


@pytest.mark.parametrize(
    "body",
    [
        json.dumps(path_filing(claimed=90)),
        json.dumps([path_filing(), fee_filing(id="B", payment={"amount": 1})]),
        '[{"id": 1.10, "applicant": {"frn": "0001234566"}}, {"id": "B", "service": "IG", "service": "MG"}]',
    ],
)
def test_a_json_body_is_read_as_a_file_is(server, tmp_path, body):
    write(tmp_path / "request.json", body)
    assert outcome(server.post(data=body, headers=JSON)) == command(tmp_path, "request.json")


def test_options_and_their_files_act_as_the_commands_do(server, tmp_path):
    book = openpyxl.Workbook()
    book.active.append([*PATH_HEADER.replace("claimed_distance_km", "Zz").split(","), "Crew"])
    book.active.append([*PATH_ROW.replace("85.25", "90").split(","), "blue"])
    book.save(tmp_path / "é paths.xlsx")
    write(tmp_path / "map.yaml", "format: 1\ncolumns: {Zz: claimed_distance_km}\n")
    write(tmp_path / "ok.yaml", "format: 1\naccepted:\n  - {filing: A, check: distance, by: Legal, reason: Known}\n")
    files = parts(tmp_path, "é paths.xlsx", part="anything")
    files += parts(tmp_path, "map.yaml", part="columns") + parts(tmp_path, "ok.yaml", part="accept")
    query, form = {"as_of": "2020-01-02", "complete": "true"}, {"only": ["distance", "completeness"], "ignore": "Crew"}
    answer = server.post(files=files, params=query, data=form)
    options = "--columns map.yaml --accept ok.yaml --as-of 2020-01-02 --complete --only distance,completeness"
    assert outcome(answer) == command(tmp_path, "é paths.xlsx", *options.split(), "--ignore", "Crew")
    assert answer.json()["accepted"]["findings"] == 1


def station(folder, usi, minutes):
    place = {7: "F", 8: "T", 9: 1, 19: 700, 20: 40, 21: minutes, 22: 0, 23: "N", 24: 100, 25: 0, 26: 0, 27: "W"}
    rows = [
        ("HD", {5: f"WQAA00{usi}", 6: "A", 7: "GB", 44: "01/02/2020"}),
        ("EN", {6: "L", 23: f"000999999{usi}"}),
        ("LO", place),
        ("AN", {7: 1, 8: 1, 11: 30}),
        ("FR", {7: 1, 8: 1, 9: "FB2", 11: 856.0125, 17: 99}),
    ]
    download(folder, [record(kind, fields, usi) for kind, fields in rows])
    return sorted(path.name for path in folder.iterdir())


def test_dat_files_are_one_download_and_those_of_against_another(server, tmp_path):
    names = station(tmp_path, 1, 0)
    station(tmp_path / "against", 2, 27)
    answer = server.post(files=parts(tmp_path, *names) + parts(tmp_path / "against", *names, part="against"))
    assert outcome(answer) == command(tmp_path, *names, "--against", "against")
    (only,) = answer.json()["filings"]
    assert "WQAA002" in json.dumps(only["findings"])


def test_two_files_of_one_name_are_both_checked(server):
    answer = server.post(files=[("file", ("a.json", json.dumps(path_filing(id=name)))) for name in "AB"])
    assert [each["id"] for each in answer.json()["filings"]] == ["A", "B"]


def test_a_file_that_cannot_be_read_is_never_passed_over(server):
    good, bad = ("a.json", json.dumps(path_filing())), ("b.json", "{")
    answer = server.post(files=[("file", good), ("file", bad)], params={"format": "csv"})
    assert outcome(answer)[0] == 2
    assert json.loads(answer.headers["X-Errors"])[0].startswith("b.json:1: this is not valid JSON")
    answer = server.post(files=[("file", bad), ("file", ("c.pdf", "x"))])
    assert "kind is not known" in refusal(answer)
    assert (answer.json()["file"], answer.json()["others"][0]["file"]) == ("c.pdf", "b.json")


FORM = {"Content-Type": "multipart/form-data; boundary=b"}
PART = b'--b\r\nContent-Disposition: form-data; name="f"; filename="a.yaml"\r\n\r\nid: A\r\n'


@pytest.mark.parametrize(
    ("sent", "status", "words"),
    [
        ({"data": "{", "headers": JSON}, 400, "not valid JSON"),
        ({"data": "", "headers": JSON}, 400, "empty"),
        ({"data": "[" * 100_000, "headers": JSON}, 400, "nest"),
        ({"data": '{"id": 1, "id": 2}', "headers": JSON}, 400, "repeated"),
        ({"data": {"id": "A"}}, 415, "application/json"),
        ({}, 415, "no Content-Type"),
        ({"data": PART, "headers": FORM}, 400, "ends before"),
        ({"data": "nonsense", "headers": FORM}, 400, "Send it again as multipart"),  # the cause varies by release
        ({"data": PART, "headers": {"Content-Type": "multipart/form-data"}}, 400, "cannot be read"),
        ({"data": PART * 1_001, "headers": FORM}, 413, "1,000 parts"),
        ({"files": {"only": (None, "x" * 70_000)}}, 413, "64 KiB"),
        ({"files": {"file": ("", "")}}, 400, "nothing to check"),
        ({"files": {"only": ("a.yaml", "id: A")}}, 400, "not a file"),
        ({"files": {"file": ("a.xlsx", b"PK\x03\x04 broken")}}, 400, ""),
        ({"json": {"id": "A"}, "params": {"asof": "2024-01-01"}}, 400, "Did you mean `as_of`?"),
        ({"json": {"id": "A"}, "params": {"as_of": "soon"}}, 400, "soon"),
        ({"json": {"id": "A"}, "params": {"as_of": ["2024-01-01", "2025-01-01"]}}, 400, "2 times"),
        ({"json": {"id": "A"}, "params": {"only": "distanse"}}, 400, "distance"),
        ({"json": {"id": "A"}, "params": {"complete": "maybe"}}, 400, "true or false"),
        ({"json": {"id": "A"}, "params": {"format": "pdf"}}, 400, "no format"),
    ],
)
def test_bad_input_gets_its_cause_and_remedy_and_leaves_nothing(server, sent, status, words):
    assert words in refusal(server.post(**sent), status)
    eventually(lambda: not uploads(server))


def test_twenty_clients_at_once_each_get_their_own_answer(server):
    """The FCC gives 85.25 km for this path, so only client 0 is right."""
    together = Barrier(20)

    def client(number):
        filing = path_filing(claimed=85.25 + number, id=f"client-{number}")
        together.wait(60)
        sent = {"json": filing} if number % 2 else {"files": {"file": ("same.json", json.dumps(filing))}}
        (checked,) = server.post(params={"only": "distance"}, **sent).json()["filings"]
        (found,) = checked["findings"]
        return checked["id"], found["verdict"], f"{85.25 + number}" in found["message"]

    with ThreadPoolExecutor(20) as clients:
        answers = list(clients.map(client, range(20)))
    assert answers == [(f"client-{number}", "fail" if number else "pass", True) for number in range(20)]
    eventually(lambda: not uploads(server))


def test_rules_terrain_and_a_signed_trail_are_set_at_the_start(start_server, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(
        tmp_path / "house" / "a.yaml", "format: 1\namends: distance\nsource: House\nsteps:\n  tolerance: {formula: 9}\n"
    )
    write_raster(tmp_path / "ground" / "flat.tif", lambda y, x: 500, -99, 39, 1 / 120, (120, 120))
    cli("audit", "keygen", "key")
    options = "--rules house --terrain ground --audit trail --sign key"
    server = start_server("--rules", part("distance", "haat"), *options.split())
    site = {"lat": 38.5, "lon": -98.5, "height": 40}
    assert "40" in server.get("/api/v1/haat", params=site).json()["filings"][0]["findings"][-1]["message"]
    refusal(server.post(data="{", headers=JSON))
    with ThreadPoolExecutor(4) as clients:
        answers = list(clients.map(lambda _: server.post(json=path_filing(claimed=90)), range(4)))
    assert {answer.json()["filings"][0]["verdict"] for answer in answers} == {"pass"}
    heads = {answer.headers["X-Audit-Record"]: answer.headers["X-Audit-Head"] for answer in answers}
    assert sorted(heads) == ["1", "2", "3", "4"]
    assert cli("audit", "verify", "trail", "--signer", "key.pub", "--head", heads["4"]).returncode == 0
    assert cli("audit", "replay", "trail").returncode == 0

    edit(tmp_path / "trail", "log.jsonl", heads["4"], "0" * 64)
    answer = server.post(json=path_filing())
    assert "cannot write the audit record" in refusal(answer, 500)
    assert tmp_path.name not in answer.text
    assert tmp_path.name in server.log.read_text()
