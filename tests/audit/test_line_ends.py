"""Trails that go through real git."""

import json
import os
import shutil
import subprocess

import pytest

from cfrcheck.audit.keys import read_signers, write_key_pair
from cfrcheck.audit.trail import BrokenTrailError, Trail
from cfrcheck.audit.verify import verify
from helpers import ROOT, filing, write

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs git")
WINDOWS_TEXT = json.dumps(filing(), indent=1).replace("\n", "\r\n")


def git(folder, autocrlf, *arguments):
    settings = ["-c", f"core.autocrlf={autocrlf}", "-c", "user.name=test", "-c", "user.email=test@example.com"]
    own = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    own |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
    subprocess.run(["git", *settings, *arguments], cwd=folder, env=own, check=True, capture_output=True)


def cloned(repository, autocrlf, name="clone"):
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Add the trail"], ["clone", ".", f"../{name}"]):
        git(repository, autocrlf, *arguments)
    return Trail(repository.parent / name / "trail")


@pytest.mark.parametrize("autocrlf", ["true", "input"])
def test_a_new_trail_survives(tmp_path, record, autocrlf):
    write_key_pair(tmp_path / "key")
    write(tmp_path / "repository/.gitattributes", "* text=auto\n")
    record(tmp_path / "repository/trail", "--sign", tmp_path / "key", source=write(tmp_path / "a.json", WINDOWS_TEXT))
    trail = cloned(tmp_path / "repository", autocrlf)
    assert len(verify(trail, trusted=read_signers([tmp_path / "key.pub"]))) == 1


def test_a_released_trail_names_the_cause(tmp_path, record):
    shutil.copytree(ROOT / "tests/compatibility/format-1", tmp_path / "repository/trail")
    trail = cloned(tmp_path / "repository", "true")
    with pytest.raises(BrokenTrailError, match=r"the log has had its line ends changed.*core\.autocrlf"):
        verify(trail)
    assert "line ends changed" in record(trail.folder).stderr


def test_a_released_trail_survives_once_it_is_extended(tmp_path, record):
    record(shutil.copytree(ROOT / "tests/compatibility/format-1", tmp_path / "repository/trail"))
    assert len(verify(cloned(tmp_path / "repository", "true"))) == 2


@pytest.mark.parametrize("autocrlf", ["true", "input"])
def test_the_remedy_works(tmp_path, record, autocrlf):
    original = tmp_path / "repository/trail"
    record(original, source=write(tmp_path / "a.json", WINDOWS_TEXT))
    (original / ".gitattributes").unlink()
    with pytest.raises(BrokenTrailError, match=r"(?s)line ends changed.*--renormalize"):
        verify(cloned(original.parent, autocrlf))
    write(original / ".gitattributes", "* -text\n")
    git(original, autocrlf, "add", "--renormalize", ".")
    assert len(verify(cloned(original.parent, autocrlf, "again"))) == 1


def test_git_is_not_blamed_for_an_edit(tmp_path):
    trail = Trail(shutil.copytree(ROOT / "tests/compatibility/format-1", tmp_path / "trail"))
    for path in (trail.objects / verify(trail)[0]["findings"], trail.log):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n").replace(b"1", b"2", 1))
        with pytest.raises(BrokenTrailError, match="has been altered"):
            verify(trail)
