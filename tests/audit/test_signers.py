"""Whoever can rewrite the folder but lacks the key is caught."""

import json
import shutil

import pytest
from cryptography.hazmat.primitives.serialization import load_ssh_public_key

from cfrcheck.audit.keys import read_signers, read_signing_key, write_key_pair
from cfrcheck.audit.signers import signer_lines
from cfrcheck.audit.trail import BrokenTrailError, Trail, sealed, signed_text
from cfrcheck.audit.verify import verify
from helpers import ROOT, cli, write


@pytest.fixture(scope="module")
def made(tmp_path_factory, record):
    """Keys, a trail of three records that `a` signed, and another of two."""
    folder = tmp_path_factory.mktemp("signed")
    for name in ("a", "b"):
        write_key_pair(folder / name)
    for trail, day in (("trail", 1), ("trail", 2), ("trail", 3), ("other", 4), ("other", 5)):
        assert record(folder / trail, "--sign", folder / "a", "--as-of", f"2024-01-0{day}").returncode == 0
    return folder


@pytest.fixture
def trail(made, tmp_path):
    return Trail(shutil.copytree(made / "trail", tmp_path / "trail"))


def rechain(trail, records, key=None):
    """Writes a log whose chain holds. `key` signs whatever has no signature."""
    previous, lines = None, []
    for number, record in enumerate(records, 1):
        record = record | {"number": number, "previous": previous}
        if key and "signature" not in record:
            record["signer"] = {"key": key.public, "name": "a"}
            record["signature"] = key.sign(signed_text(record))
        previous, line = sealed(record)
        lines.append(line)
    trail.log.write_bytes(b"".join(lines))
    return previous


def bare(record):
    return {name: value for name, value in record.items() if name not in ("signer", "signature")}


def said(done):
    return " ".join(done.stdout.split())


def test_the_signature_is_as_the_manual_describes(made, trail):
    key = load_ssh_public_key((made / "a.pub").read_bytes())
    for line in trail.log.read_text().splitlines():
        record = json.loads(line)
        del record["digest"]
        signature = bytes.fromhex(record.pop("signature"))
        text = json.dumps(record, sort_keys=True, separators=(",", ":"))
        key.verify(signature, f"cfrcheck audit record\n{text}".encode())


@pytest.mark.parametrize("command", [("verify",), ("show",), ("show", 2)])
def test_it_says_who_signed_and_whether_that_was_checked(made, trail, command):
    arguments = ["audit", command[0], trail.folder, *command[1:]]
    unchecked, checked = cli(*arguments), cli(*arguments, "--signer", "a.pub", cwd=made)
    assert (unchecked.returncode, checked.returncode) == (0, 0)
    assert "signed as `a`, not checked against a known key, with the key SHA256:" in said(unchecked)
    assert ", checked against a.pub" in said(checked)


@pytest.mark.parametrize("command", ["verify", "show", "replay"])
def test_each_command_refuses_another_signer(made, trail, command):
    done = cli("audit", command, trail.folder, "--signer", made / "b.pub")
    assert (done.returncode, "record 1 is signed with a key that --signer does not give" in said(done)) == (1, True)


@pytest.mark.parametrize(
    ("change", "key", "cause"),
    [
        (lambda r, _: [*r[:2], r[2] | {"exit_code": 1}], None, "record 3 .* does not match its signature"),
        (lambda r, _: [r[0], r[2]], None, "record 2 .* does not match its signature"),
        (lambda r, _: r[1:], None, "record 1 .* does not match its signature"),
        (lambda r, _: [*r[:2], r[2] | {"signer": r[2]["signer"] | {"name": "b"}}], None, "does not match"),
        (lambda r, other: [r[0], other[1]], None, "record 2 .* does not match its signature"),
        (lambda r, _: [bare(r[0]), *r[1:]], None, "record 2 .* does not match its signature"),
        (lambda r, _: [*r[:2], bare(r[2])], None, "record 3 is not signed"),
        (lambda r, _: [*r[:2], bare(r[2]) | {"signer": r[2]["signer"]}], None, "not an audit record"),
        (lambda r, _: [*r, bare(r[2])], None, "record 4 is not signed"),
        (lambda r, _: map(bare, r), None, "no record is signed"),
        (lambda r, _: map(bare, r), "b", "record 1 is signed with a key that"),
        (lambda r, _: [*r, bare(r[2])], "b", "record 4 is signed with a key that"),
    ],
)
def test_a_rewritten_log(made, trail, change, key, cause):
    shutil.copytree(made / "other/objects", trail.objects, dirs_exist_ok=True)
    records = change(list(trail.records()), list(Trail(made / "other").records()))
    rechain(trail, records, key and read_signing_key(made / key, trail.folder))
    with pytest.raises(BrokenTrailError, match=cause):
        verify(trail, trusted=read_signers([made / "a.pub"]))


@pytest.mark.parametrize("left", ["log.jsonl", "staging/journal", "lock"])
def test_an_emptied_trail(made, tmp_path, left):
    write(tmp_path / left, "0" * 64 if "journal" in left else "")
    with pytest.raises(BrokenTrailError, match=r"no records|missing"):
        verify(Trail(tmp_path), trusted=read_signers([made / "a.pub"]))


def test_only_the_head_catches_another_whole_trail(made, trail):
    trusted = read_signers([made / "a.pub"])
    assert len(verify(Trail(made / "other"), trusted=trusted)) == 2
    with pytest.raises(BrokenTrailError, match="cut short or rewritten"):
        verify(Trail(made / "other"), verify(trail)[-1]["digest"], trusted)


def test_a_team(made, trail, record, tmp_path):
    for name in "ba":
        record(trail.folder, "--sign", made / name)
    done = cli("audit", "verify", trail.folder, "--signer", "a.pub", "--signer", "b.pub", cwd=made)
    assert done.returncode == 0
    assert "Records 1-3, 5: signed as `a`" in said(done)
    assert "Record 4: signed as `b`" in said(done)
    team = write(tmp_path / "team", f"# Us\n{(made / 'a.pub').read_text()}\n{(made / 'b.pub').read_text()}")
    assert len(verify(trail, trusted=read_signers([team]))) == 5


def test_a_released_trail_that_is_signed_later(made, record, tmp_path):
    trail = Trail(shutil.copytree(ROOT / "tests/compatibility/format-1", tmp_path / "trail"))
    head = verify(trail)[0]["digest"]
    assert f"--unsigned-head {head}" in record(trail.folder, "--sign", made / "a").stderr
    command = ["audit", "verify", trail.folder, "--signer", made / "a.pub"]
    refused, allowed = cli(*command), cli(*command, "--unsigned-head", head)
    assert (refused.returncode, "record 1 is not signed" in refused.stdout) == (1, True)
    assert (allowed.returncode, "Record 1: not signed." in allowed.stdout) == (0, True)
    assert "record 2 is signed and this one is not" in record(trail.folder).stderr
    assert "record 3 is not signed" in cli(*command, "--unsigned-head", head).stdout


def test_signing_on_top_of_a_stripped_trail_does_not_clear_it(made, trail, record):
    true_head = verify(trail)[-1]["digest"]
    rechain(trail, map(bare, list(trail.records())))
    assert "record 3 is not signed" in record(trail.folder, "--sign", made / "a").stderr
    for unsigned_head in (None, true_head):
        with pytest.raises(BrokenTrailError):
            verify(trail, verify(trail)[-1]["digest"], read_signers([made / "a.pub"]), unsigned_head)


def test_a_run_does_not_build_on_a_false_signature(made, trail, record):
    *before, last = trail.records()
    rechain(trail, [*before, last | {"exit_code": 1}])
    done = record(trail.folder, "--sign", made / "a")
    assert (done.returncode, "does not match its signature" in done.stderr) == (2, True)


def test_a_name_stays_text(trail):
    (first, *_) = trail.records()
    first["signer"]["name"] = "a\x1b[2K\rchecked"
    assert all(line.isprintable() for line in signer_lines([first], {}))
