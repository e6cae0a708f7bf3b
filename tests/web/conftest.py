"""Real servers, each on a free loopback port."""

import os
import re
import subprocess
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple

import pytest
import requests

from helpers import COMMAND

# `.ci/run` also tries a server whose dependencies are at their floors.
LOWEST = os.environ.get("CFRCHECK_LOWEST_BIN")


class Server(NamedTuple):
    url: str  # with no closing slash
    link: str  # as printed, with any token
    process: subprocess.Popen
    temporary: Path  # its TMPDIR
    log: Path  # its standard error

    def request(self, method, path, **options):
        with requests.Session() as session:
            session.trust_env = False  # never through a proxy
            return session.request(method, self.url + path, timeout=100, **options)

    def get(self, path, **options):
        return self.request("GET", path, **options)

    def post(self, path="/api/v1/check", **options):
        return self.request("POST", path, **options)


@pytest.hookimpl(tryfirst=True)  # before xdist reads the marks
def pytest_collection_modifyitems(items):
    """One process takes all the tests of the shared server, so that it starts once."""
    for item in items:
        if "server" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("server"))


@contextmanager
def _serving(folder, *options, env=None):
    temporary, log = folder / "temporary", folder / "log"
    temporary.mkdir()
    command = [Path(LOWEST, "cfrcheck")] if LOWEST else COMMAND
    arguments = [*command, "serve", "--port", "0", "--no-browser", *map(str, options)]
    environment = os.environ | {"TMPDIR": str(temporary), "CFRCHECK_TOKEN": ""} | (env or {})
    with (
        log.open("w") as errors,
        subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=errors, text=True, env=environment) as process,
    ):
        try:
            printed = re.search(r"(http://[^/]+)/\S*", process.stdout.readline())
            assert printed, log.read_text()
            yield Server(printed[1], printed[0], process, temporary, log)
        finally:
            process.terminate()
            try:
                process.wait(30)
            finally:
                process.kill()
    assert "Traceback" not in log.read_text()


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """`cfrcheck serve` with no options, shared by every test."""
    with _serving(tmp_path_factory.mktemp("server")) as running:
        yield running


@pytest.fixture
def start_server(tmp_path_factory):
    """Call it with options, such as `start_server("--audit", folder)`, for a server that lasts for one test."""
    with ExitStack() as stack:
        yield lambda *options, **more: stack.enter_context(
            _serving(tmp_path_factory.mktemp("server"), *options, **more)
        )
