"""Runs the tutorial's commands as written. CFRCHECK_BIN names another installation's folder of commands."""

import os
import re
import subprocess
import sys
from pathlib import Path

from helpers import ROOT


def test_each_block_runs_and_prints_what_follows_it(tmp_path):
    blocks = re.findall(
        r"```sh\n(.*?)```\n\n```text\n(.*?)```", (ROOT / "docs/tutorial.md").read_text("utf-8"), re.DOTALL
    )
    assert len(blocks) == 6
    path = os.pathsep.join([os.environ.get("CFRCHECK_BIN", str(Path(sys.executable).parent)), os.environ["PATH"]])
    for commands, expected in blocks:
        done = subprocess.run(
            ["sh", "-ec", commands],
            cwd=tmp_path,
            env=os.environ | {"PATH": path},
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == int([*re.findall(r"# exits (\d)", commands), 0][0]), done.stdout + done.stderr
        assert [line for line in expected.splitlines() if line not in done.stdout] == []
