import json
import os
import shutil
import subprocess

import pytest

from cfrcheck.audit.keys import PASSPHRASE_VARIABLE, read_signers, read_signing_key, write_key_pair
from cfrcheck.audit.trail import Trail
from cfrcheck.audit.writer import Writer
from cfrcheck.support.errors import CfrcheckError
from helpers import cli, filing, write

needs_ssh = pytest.mark.skipif(not shutil.which("ssh-keygen"), reason="needs ssh-keygen")


def ssh_keygen(*arguments):
    return subprocess.run(["ssh-keygen", *map(str, arguments)], capture_output=True, text=True, check=True).stdout


@pytest.fixture
def key(tmp_path):
    write_key_pair(tmp_path / "key")
    return tmp_path / "key"


@needs_ssh
def test_openssh_reads_our_keys(tmp_path):
    done = cli("audit", "keygen", "desk.v2", cwd=tmp_path)
    assert (tmp_path / "desk.v2.pub").read_text().split()[:2] == ssh_keygen("-yf", tmp_path / "desk.v2").split()
    assert ssh_keygen("-lf", tmp_path / "desk.v2.pub").split()[1] in done.stdout


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX modes")
def test_only_its_owner_can_read_the_private_key(tmp_path):
    cli("audit", "keygen", tmp_path / "key", umask=0)
    assert (tmp_path / "key").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("taken", ["key", "key.pub"])
def test_keygen_never_overwrites(tmp_path, taken):
    write(tmp_path / taken, "mine")
    with pytest.raises(CfrcheckError, match="already exists"):
        write_key_pair(tmp_path / "key")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {taken: "mine"}


@needs_ssh
def test_a_key_from_ssh_keygen_with_a_passphrase(tmp_path, record):
    key, trail = tmp_path / "id_ed25519", tmp_path / "trail"
    ssh_keygen("-t", "ed25519", "-a", 1, "-N", "sésame", "-C", "Licensing desk", "-f", key)
    for given, code, says in (
        ("", 2, "needs a passphrase"),
        ("x", 2, "does not open"),
        ("sésame", 0, "Licensing desk"),
    ):
        done = record(trail, "--sign", key, env={PASSPHRASE_VARIABLE: given}, stdin=subprocess.DEVNULL)
        assert (done.returncode, says in done.stderr) == (code, True)
    assert cli("audit", "verify", trail, "--signer", f"{key}.pub").returncode == 0


@needs_ssh
def test_another_kind_of_key(tmp_path):
    ssh_keygen("-t", "ecdsa", "-N", "", "-f", tmp_path / "key")
    with pytest.raises(CfrcheckError, match="not an Ed25519 key"):
        read_signing_key(tmp_path / "key", tmp_path / "trail")
    with pytest.raises(CfrcheckError, match="line 1 is not an Ed25519 public key"):
        read_signers([tmp_path / "key.pub"])


def test_keys_saved_on_windows(key, tmp_path):
    for name in ("key", "key.pub"):
        write(tmp_path / name, (tmp_path / name).read_text().replace("\n", "\r\n"), "utf-16")
    assert read_signing_key(key, tmp_path / "trail").public in read_signers([tmp_path / "key.pub"])


@pytest.mark.parametrize(
    ("name", "cause"), [("absent", "cannot read it"), ("key.pub", "is a public key"), ("cut", "damaged")]
)
def test_a_bad_key_stops_the_run_before_any_work(key, tmp_path, record, name, cause):
    write(tmp_path / "cut", key.read_text()[:200])
    done = record("trail", "--sign", name, "--output", "report.json", cwd=tmp_path)
    assert (done.returncode, cause in done.stderr) == (2, True)
    assert {path.name for path in tmp_path.iterdir()} == {"key", "key.pub", "cut"}


@pytest.mark.parametrize(("name", "cause"), [("key", "is a private key"), ("empty", "holds no key")])
def test_a_bad_signer_file(key, tmp_path, name, cause):
    write(tmp_path / "empty", "\n")
    with pytest.raises(CfrcheckError, match=cause):
        read_signers([tmp_path / name])


def test_a_key_needs_a_trail_and_must_lie_outside_it(key, tmp_path):
    for trail, cause in ((None, "Add --audit"), (tmp_path, "in the trail's folder")):
        with pytest.raises(CfrcheckError, match=cause):
            read_signing_key(key, trail)


def test_a_private_key_is_never_a_filing_nor_stored(key, tmp_path, record):
    secret, trail = key.read_text(), tmp_path / "trail"
    write(tmp_path / "a.json", json.dumps(filing()))
    copy = write(tmp_path / "copy.txt", secret)
    assert record(trail, "--sign", key, source=tmp_path).returncode == 0
    assert "a private key, not a filing" in record(trail, source=copy).stderr
    assert "a private key, not a filing" in record(trail, source="-", input=secret).stderr
    assert record(trail, "--sign", key, "--output", key, "--format", "json").returncode == 2
    with pytest.raises(CfrcheckError, match="is a private key"), Writer(Trail(trail)) as writer:
        writer.store_bytes(secret.encode())
    assert key.read_text() == secret
    assert not any(secret.splitlines()[4] in path.read_text("utf-8") for path in trail.rglob("*") if path.is_file())
