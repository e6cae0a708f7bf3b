"""Who is answered, what a request can reach, and what the server leaves behind."""

import asyncio
import json
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack, closing
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from cfrcheck.support.errors import CfrcheckError
from cfrcheck.web import bounds
from cfrcheck.web.guard import Access, Guard
from cfrcheck.web.uploads import safe_name
from helpers import cli, cli_process, path_filing, write
from pack_parts import part
from serving import begun, eventually, refusal, uploads, workers

# Far more work than any test waits for.
SLOW = f"[{','.join([json.dumps(path_filing())] * 60_000)}]".encode()


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "evil.example"},
        {"Host": "127.0.0.1.evil.example"},
        {"Host": "127.0.0.1:80@evil.example"},
        {"Origin": "http://evil.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, headers):
    refusal(server.post(json=path_filing(), headers=headers), 403)
    refusal(server.get("/openapi.json", headers=headers), 403)


def test_its_own_page_is_answered_and_every_answer_has_the_policy(server):
    local = urlsplit(server.url).netloc.replace("127.0.0.1", "localhost")
    assert server.url.startswith("http://127.0.0.1:")
    answers = [
        server.post(json=path_filing(), headers={"Host": local, "Origin": f"http://{local}"}),
        server.post(json=path_filing(), headers={"Origin": server.url}, params={"format": "html"}),
        server.get("/nothing"),
        server.get("/", headers={"Host": "evil.example"}),
    ]
    assert [answer.status_code for answer in answers] == [200, 200, 404, 403]
    for answer in answers:
        assert answer.headers["Content-Security-Policy"].startswith("default-src 'none'")
        assert "unsafe" not in answer.headers["Content-Security-Policy"]
        assert (answer.headers["X-Content-Type-Options"], answer.headers["Cache-Control"]) == ("nosniff", "no-store")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has 127.0.0.2 without setting it up")
def test_another_address_needs_its_token(start_server):
    server = start_server("--rules", part("distance"), "--host", "127.0.0.2", "--allow-host", "Filings.Example")
    token = server.link.partition("?token=")[2]
    assert len(token) >= 32
    for wrong in ({}, {"Authorization": "Bearer "}, {"Authorization": f"Bearer {token[:-1]}é"}):
        refusal(server.post(json=path_filing(), headers=wrong), 401)
    refusal(server.get("/?token=wrong"), 401)
    refusal(server.get(f"/openapi.json?token={token}"), 401)
    bearer = {"Authorization": f"Bearer {token}"}
    assert server.post(json=path_filing(), headers=bearer | {"Host": "filings.example"}).status_code == 200
    refusal(server.post(json=path_filing(), headers=bearer | {"Host": "evil.example"}), 403)

    signed_in = server.get(f"/?token={token}", allow_redirects=False)
    assert (signed_in.status_code, signed_in.headers["Location"]) == (303, "/")
    assert "HttpOnly" in signed_in.headers["Set-Cookie"]
    assert server.post(json=path_filing(), cookies=signed_in.cookies).status_code == 200
    refusal(server.post(json=path_filing(), cookies=signed_in.cookies, headers={"Origin": "http://evil.example"}), 403)


def test_which_servers_have_a_token(monkeypatch):
    monkeypatch.delenv("CFRCHECK_TOKEN", raising=False)
    assert not any(Access.to(address).token for address in ("127.0.0.1", "localhost", "::1"))
    tokens = {Access.to(*each).token for each in (["0.0.0.0"], ["::"], [""], ["127.0.0.1", ["proxy.example"]])}
    assert len(tokens - {""}) == 4
    monkeypatch.setenv("CFRCHECK_TOKEN", "a-token-of-my-own-choosing")
    assert Access.to("127.0.0.1").token == Access.to("0.0.0.0").token == "a-token-of-my-own-choosing"
    monkeypatch.setenv("CFRCHECK_TOKEN", "short")
    with pytest.raises(CfrcheckError, match="too short"):
        Access.to("0.0.0.0")


def test_a_request_cannot_name_a_file_of_the_server(server, tmp_path):
    own = write(tmp_path / "own.json", json.dumps(path_filing(id="SECRET")))
    for option in ("rules", "terrain", "audit", "sign", "output", "columns", "accept", "against"):
        assert f"`{option}`" in refusal(server.post(json=path_filing(), params={option: own}))
        assert f"`{option}`" in refusal(server.post(files={"file": ("a.json", "{}")}, data={option: own}))
    assert "cannot set" in refusal(server.post(files={"file": ("a.json", "{}"), "rules": ("r.yaml", "id: t")}))
    for body in (str(own), [str(own)], [path_filing(), str(own), "-"], {"paths": [str(own)]}):
        assert "SECRET" not in server.post(json=body).text
    for name in (str(own), "../" * 12 + str(own), f"..\\..\\{own.name}"):
        answer = server.post(files={"file": (name, json.dumps(path_filing(id="SENT")))})
        assert [(each["id"], each["source"]["file"]) for each in answer.json()["filings"]] == [("SENT", "own.json")]
    assert "SECRET" in own.read_text()
    for name in ("-", "..", "x" * 1_000):
        assert "kind is not known" in refusal(server.post(files={"file": (name, "id: A")}))


def test_an_uploaded_module_is_never_imported(server, tmp_path):
    code = f"open({str(tmp_path / 'ran')!r}, 'w')"
    files = [("file", (f"{name}.py", code)) for name in ("xlrd", "xlsxwriter", "python_calamine", "polars")]
    server.post(files=[*files, ("file", ("a.xls", b"\xd0\xcf\x11\xe0")), ("file", ("a.csv", "id\nA\n"))])
    assert not (tmp_path / "ran").exists()


@given(st.text() | st.text("./\\-\0a"))
@example("é" * 300 + ".csv")
def test_a_saved_name_is_one_plain_file(name):
    saved = safe_name(name)
    assert Path(saved).parts == (saved,)
    assert saved not in ("..", "-")
    assert "\0" not in saved
    assert len(saved.encode()) <= 255


def test_an_upload_that_declares_too_much_is_refused_before_it_is_sent(server):
    with closing(begun(server, bounds.UPLOAD_BYTES + 1)) as connection:
        answer = connection.getresponse()
        assert (answer.status, json.load(answer)["cause"]) == (413, "the upload is over the limit of 256 MiB")


@pytest.mark.parametrize(("pause", "status"), [(0, 413), (60, 408)])
def test_an_upload_of_no_stated_length_is_cut_off(monkeypatch, pause, status):
    monkeypatch.setattr(bounds, "UPLOAD_BYTES", 10_000)
    monkeypatch.setattr(bounds, "SILENT_SECONDS", 0.01)
    sent = []

    async def endless():
        if pause:
            await asyncio.sleep(pause)
        return {"type": "http.request", "body": b"x" * 1_000, "more_body": True}

    async def reader(scope, receive, send):
        for _ in range(11):
            await receive()

    async def send(message):
        sent.append(message)

    scope = {"type": "http", "method": "POST", "path": "/", "headers": [(b"host", b"localhost")]}
    asyncio.run(Guard(reader, Access())(scope, endless, send))
    assert sent[0]["status"] == status


@pytest.mark.parametrize("large", [False, True])
def test_too_many_at_once_get_a_503_until_they_leave(server, large):
    most, length = (bounds.LARGE_REQUESTS, bounds.LARGE_BYTES + 1) if large else (bounds.REQUESTS, 100)
    eventually(lambda: not uploads(server))
    with ExitStack() as stack:
        for _ in range(most):
            stack.enter_context(closing(begun(server, length, b"{")))
        eventually(lambda: len(uploads(server)) == most)
        answer = stack.enter_context(closing(begun(server, length))).getresponse()
        assert (answer.status, answer.headers["Retry-After"]) == (503, "5")
        assert server.post(json=path_filing()).status_code == (200 if large else 503)
    eventually(lambda: not uploads(server))
    assert server.post(json=path_filing()).status_code == 200


def busy_workers(server):
    """A worker is in the folder of the upload that it is checking."""
    return [each for each in workers(server) if Path(each.cwd()).is_relative_to(server.temporary)]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_work_ends_when_its_client_leaves_or_the_server_stops(start_server, tmp_path, stop):
    server = start_server("--rules", part("distance"), "--audit", tmp_path / "trail")
    with closing(begun(server, len(SLOW), SLOW)):
        (abandoned,) = eventually(lambda: busy_workers(server))
        assert server.post(json=path_filing()).headers["X-Audit-Record"] == "1"
    eventually(lambda: not abandoned.is_running() and not uploads(server) and len(workers(server)) == bounds.WORKERS)

    with closing(begun(server, len(SLOW), SLOW)), closing(begun(server, 100, b"{")):
        eventually(lambda: busy_workers(server))
        started = workers(server)
        server.process.send_signal(stop)
        assert server.process.wait(60) == 0
    assert not any(map(psutil.Process.is_running, started))
    assert (list(server.temporary.iterdir()), server.log.read_text()) == ([], "")
    assert "1 record" in cli("audit", "verify", tmp_path / "trail").stdout


def test_what_stops_it_from_starting_is_said_plainly(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        for run, options, words in [
            (cli_process, [], f"port {port} is already in use"),  # by then it has taken over the signals
            (cli, ["--terrain", tmp_path / "none"], "no such terrain"),
            (cli, ["--audit", write(tmp_path / "file", "")], "cannot write the audit record"),
        ]:
            done = run("serve", "--rules", part("distance"), "--no-browser", "--port", port, *options)
            assert (done.returncode, words in done.stderr) == (2, True), done.stderr


def test_other_commands_do_not_import_the_server():
    code = "import sys, cfrcheck.commands, cfrcheck.api, cfrcheck.jobs.checking; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"fastapi", "starlette", "uvicorn", "pydantic"} & set(loaded)
