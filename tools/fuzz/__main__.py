"""Feeds mutated input to one parser under a memory cap: python tools/fuzz TARGET CPU_SECONDS [SEED].

A refusal that gives its cause is fine. Anything else that is raised, a hang or runaway memory is a find, and makes the
exit code 1. Each is printed once, and its input is kept in build/fuzz.
"""

import faulthandler
import os
import re
import resource
import shutil
import signal
import sys
import tempfile
import time
import traceback
from collections import Counter
from importlib import import_module
from pathlib import Path

from mutation import Files, Target, chance

from cfrcheck import CfrcheckError
from cfrcheck.values.scalar import BadValueError

MEMORY_BYTES, GROWTH_KIB = 3 << 30, 500 << 10
CPU_SECONDS_EACH, SECONDS_EACH = 10, 120
KEPT = Path(__file__).resolve().parents[2] / "build" / "fuzz"
MODULES = ("value_targets", "filing_targets", "pack_targets", "server_targets")
ACCEPTED = "accepted"


class Hang(BaseException):
    """No `except Exception` in the product can hide it."""


def raise_hang(*_: object) -> None:
    raise Hang


def peak_kib() -> int:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (1024 if sys.platform == "darwin" else 1)


def outcome(target: Target, files: Files, folder: Path) -> str:
    """Gives ACCEPTED or the cause of a refusal, and raises a find."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    peak, result = peak_kib(), ACCEPTED
    signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS_EACH)
    signal.alarm(SECONDS_EACH)
    try:
        target.attempt(files, folder)
    except (CfrcheckError, BadValueError) as error:
        assert any(map(str.isalpha, error.cause)), "a refusal with no cause"
        result = re.sub(r"`[^`]*`|[0-9]+", "…", error.cause)
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.alarm(0)
    assert peak_kib() - peak < GROWTH_KIB, "runaway memory"
    return result


def fuzz(name: str, target: Target, seconds: float, folder: Path) -> int:
    counts, places, end = Counter[str](), set(), time.process_time() + seconds
    while time.process_time() < end:
        files = target.make()
        try:
            counts[outcome(target, files, folder)] += 1
        except KeyboardInterrupt:
            break
        except BaseException as error:  # a panic in a Rust library is no Exception
            counts["a find"] += 1
            if (place := traceback.extract_tb(error.__traceback__)[-1][:2]) not in places:
                places.add(place)
                kept = KEPT / f"{name}-{len(places)}"
                shutil.rmtree(kept, ignore_errors=True)
                shutil.copytree(folder, kept)
                print(f"{kept}\n{traceback.format_exc(-5)[-2000:]}", flush=True)
    print(f"{name}: {counts.total():,} tries, {len(counts)} outcomes, {len(places)} finds. The commonest:")
    for cause, count in counts.most_common(4):
        print(f"{count:>8,}  {cause[:100]}")
    return int(bool(places) or not counts[ACCEPTED])  # seeds that are never accepted try only the refusals


def main(name: str = "", seconds: str = "60", seed: str = "1") -> int | str:
    targets = {each: target for module in MODULES for each, target in import_module(module).TARGETS.items()}
    if name not in targets:
        return f"{__doc__}\nThe targets are {', '.join(targets)}."
    chance.seed(seed)
    faulthandler.enable()
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
    # A signal's handler waits for a C library to return, so the system ends a hang in one.
    most_seconds = int(time.process_time() + float(seconds)) + 3 * CPU_SECONDS_EACH
    resource.setrlimit(resource.RLIMIT_CPU, (most_seconds, most_seconds))
    for each in (signal.SIGPROF, signal.SIGALRM):
        signal.signal(each, raise_hang)
    # A crash leaves this folder behind, with the input that caused it.
    with tempfile.TemporaryDirectory(prefix="cfrcheck-fuzz-") as scratch:
        os.environ["CFRCHECK_CACHE"] = str(Path(scratch, "cache"))
        return fuzz(name, targets[name], float(seconds), Path(scratch, "input"))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
