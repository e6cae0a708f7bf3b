"""Real concurrent runs, real kills and a really full disk."""

import json
import os
import re
import signal
import subprocess

import pytest
from forked import forked

from cfrcheck.audit.trail import BrokenTrailError, Trail
from cfrcheck.audit.verify import verify
from cfrcheck.rulebook.pack_files import read_source
from helpers import cli, path_filing, write
from pack_parts import part

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")


def arguments(folder, trail, name, padding=0):
    filing = write(folder / f"{name}.json", json.dumps(path_filing(id=name, notes="x" * padding)))
    return ["check", str(filing), "--rules", str(part("distance")), "--only", "distance", "--audit", str(trail)]


def acknowledged(stderr):
    return re.findall(r"head (\w{64})", stderr)


def digests(trail):
    return [record["digest"] for record in verify(Trail(trail))]


def test_concurrent_runs(tmp_path):
    trail = tmp_path / "trail"
    cli(*arguments(tmp_path, tmp_path / "other", "warm"))  # or all eight may compile the rule
    logs = [tmp_path / f"F{n}.log" for n in range(8)]
    runs = [forked(arguments(tmp_path, trail, log.stem), log) for log in logs]
    for run in runs:
        run.join()
    heads = [head for log in logs for head in acknowledged(log.read_text())]
    assert len(heads) == 8
    assert sorted(digests(trail)) == sorted(heads)


def test_kill_9_at_each_step_of_a_write(tmp_path):
    trail = tmp_path / "trail"
    heads = acknowledged(cli(*arguments(tmp_path, trail, "first")).stderr)
    for step in range(20):
        run = forked(arguments(tmp_path, trail, f"K{step}"), tmp_path / "log", changes_allowed=step)
        run.join()
        heads += acknowledged((tmp_path / "log").read_text())
        assert set(heads) <= set(digests(trail))
        if run.exitcode != -signal.SIGKILL:
            break
    assert (step > 6, run.exitcode) == (True, 0)
    assert cli("audit", "replay", trail).returncode == 0
    assert not (trail / "staging").exists()


@pytest.mark.parametrize(("cut", "kept"), [(1, 2), (200, 1)])
def test_a_line_left_unfinished_is_mended_by_the_next_run(tmp_path, cut, kept):
    trail = tmp_path / "trail"
    heads = [acknowledged(cli(*arguments(tmp_path, trail, "same")).stderr)[0] for _ in range(2)]
    os.truncate(trail / "log.jsonl", (trail / "log.jsonl").stat().st_size - cut)
    with pytest.raises(BrokenTrailError, match=r"record 2 .* unfinished"):
        digests(trail)
    later = acknowledged(cli(*arguments(tmp_path, trail, "later")).stderr)
    assert digests(trail) == heads[:kept] + later


def test_an_altered_last_record_is_not_built_upon(tmp_path):
    trail = tmp_path / "trail"
    cli(*arguments(tmp_path, trail, "first"))
    altered = (trail / "log.jsonl").read_bytes()[:-1] + b"*"
    (trail / "log.jsonl").write_bytes(altered)
    assert cli(*arguments(tmp_path, trail, "later")).returncode == 2
    assert (trail / "log.jsonl").read_bytes() == altered


def test_a_later_run_does_not_hide_tampering(tmp_path):
    trail = tmp_path / "trail"
    cli(*arguments(tmp_path, trail, "first"))
    write(trail / "objects" / verify(Trail(trail))[0]["inputs"][0]["files"][0]["sha256"], "altered")
    assert (cli(*arguments(tmp_path, trail, "first")).returncode, cli("audit", "verify", trail).returncode) == (2, 1)
    (trail / "log.jsonl").unlink()
    assert cli(*arguments(tmp_path, trail, "later")).returncode == 2


def test_a_write_that_stops_in_the_middle_of_the_line(tmp_path):
    import resource

    trail = tmp_path / "trail"
    heads = [acknowledged(cli(*arguments(tmp_path, trail, "same")).stderr)[0] for _ in range(3)]
    limit = (trail / "log.jsonl").stat().st_size + 100
    done = cli(
        *arguments(tmp_path, trail, "next"),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
    )
    assert (done.returncode, "cannot write the audit record:" in done.stderr, digests(trail)) == (2, True, heads)
    assert len(acknowledged(cli(*arguments(tmp_path, trail, "next")).stderr) + heads) == len(digests(trail)) == 4


@pytest.fixture
def small_disk(tmp_path):
    (disk := tmp_path / "disk").mkdir()
    rules = read_source(part("distance")).files.values()
    room = sum(len(data) + 4096 for data in rules) + 200_000  # the rules, and little more
    if subprocess.run(f"mount -t tmpfs -o size={room} tmpfs '{disk}'", shell=True, capture_output=True).returncode:
        pytest.skip("mounting a small disk needs root")
    yield disk
    subprocess.run(["umount", disk], check=True)


def test_a_full_disk(tmp_path, small_disk):
    trail = small_disk / "trail"
    heads = acknowledged(cli(*arguments(tmp_path, trail, "first")).stderr)
    done = cli(*arguments(tmp_path, trail, "large", padding=2_000_000))
    assert (done.returncode, "No space left" in done.stderr, digests(trail)) == (2, True, heads)
    heads += acknowledged(cli(*arguments(tmp_path, trail, "small")).stderr)
    assert (len(heads), digests(trail)) == (2, heads)
