"""Runs the command line in the tests' own process, and gives what a process of its own would have."""

import gc
import logging
import os
import subprocess
import sys
import tempfile
import warnings
from contextlib import ExitStack, chdir, contextmanager
from pathlib import Path
from unittest import mock

from cfrcheck.commands import main

# Each stream's name, descriptor, mode and way with what it cannot encode, as Python opens them.
_STREAMS = (("stdin", 0, "r", "strict"), ("stdout", 1, "w", "strict"), ("stderr", 2, "w", "backslashreplace"))
_HIDDEN_BY_DEFAULT = (DeprecationWarning, PendingDeprecationWarning, ImportWarning, ResourceWarning)


@contextmanager
def _redirected(folder, name, descriptor, mode, errors):
    """The descriptor moves too, so that what a C library prints is caught."""
    usual = os.dup(descriptor)
    try:
        with open(folder / name, mode) as file:
            os.dup2(file.fileno(), descriptor)
        with (
            open(descriptor, mode, encoding="utf-8", errors=errors, closefd=False) as stream,
            mock.patch.object(sys, name, stream),
        ):
            yield
    finally:
        os.dup2(usual, descriptor)
        os.close(usual)


@contextmanager
def _warning_on_standard_error():
    """pytest would keep warnings and log records for itself."""
    with warnings.catch_warnings(record=True) as caught, mock.patch.object(logging.root, "handlers", []):
        yield
    for each in caught:
        if not issubclass(each.category, _HIDDEN_BY_DEFAULT):
            sys.stderr.write(warnings.formatwarning(each.message, each.category, each.filename, each.lineno))


def _exit_code():
    try:
        main()
    except SystemExit as stop:
        return stop.code or 0
    finally:
        gc.unfreeze()
    return 0


def run_in_process(arguments, cwd=None, input=None):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "stdin").write_text(input or "", "utf-8")
        with ExitStack() as stack:
            for stream in _STREAMS:
                stack.enter_context(_redirected(folder, *stream))
            stack.enter_context(_warning_on_standard_error())
            stack.enter_context(chdir(cwd or "."))
            stack.enter_context(mock.patch.dict(os.environ))
            stack.enter_context(mock.patch.object(sys, "argv", ["cfrcheck", *arguments]))
            code = _exit_code()
        printed = [(folder / each).read_text("utf-8") for each in ("stdout", "stderr")]
    return subprocess.CompletedProcess(arguments, code, *printed)
