"""Times work in alternating turns, so that a busy moment costs both sides alike."""

import json
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

# A child inherits its parent's peak memory, so a small process stands between this one and the work.
_LAUNCHER = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
done = subprocess.run(sys.argv[1:], capture_output=True, text=True, errors="replace")
seconds = time.perf_counter() - start
print(json.dumps([seconds, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, done.stdout + done.stderr]))
"""
_BYTES_IN_MAXRSS = 1 if sys.platform == "darwin" else 1024


class Timed(NamedTuple):
    seconds: float
    peak_mb: float
    answer: Any


def process(*command: object, cwd: Path | None = None) -> Callable[[], Timed]:
    def run() -> Timed:
        report = subprocess.run(
            [sys.executable, "-Sc", _LAUNCHER, *map(str, command)], capture_output=True, check=True, cwd=cwd
        )
        seconds, peak, output = json.loads(report.stdout)
        return Timed(seconds, peak * _BYTES_IN_MAXRSS / 1e6, output)

    return run


def call(function: Callable[[], Any]) -> Callable[[], Timed]:
    def run() -> Timed:
        start = time.perf_counter()
        answer = function()
        return Timed(time.perf_counter() - start, 0, answer)

    return run


def alternate(turns: int, *sides: Callable[[], Timed], warm_up: bool = True) -> list[Timed]:
    """Each side's median time, highest peak and last answer."""
    rounds = [[side() for side in sides] for _ in range(turns + warm_up)][warm_up:]
    return [
        Timed(statistics.median(each.seconds for each in runs), max(each.peak_mb for each in runs), runs[-1].answer)
        for runs in zip(*rounds, strict=True)
    ]
