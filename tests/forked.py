"""The command line in a real process that has its imports done already, for tests that start many."""

import multiprocessing
import os
import signal
import sys

from cfrcheck.commands import main


def _die_before_change(left):
    """Sends SIGKILL in place of the call that would change a trail, after so many such calls."""

    def fatal(call):
        def counted(*arguments, **named):
            nonlocal left
            if (left := left - 1) < 0:
                os.kill(os.getpid(), signal.SIGKILL)
            return call(*arguments, **named)

        return counted

    os.fsync, os.rmdir = fatal(os.fsync), fatal(os.rmdir)


def _run(arguments, environment, log, changes_allowed):
    os.environ.clear()
    os.environ.update(environment)
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    os.dup2(os.open(log, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
    if changes_allowed is not None:
        _die_before_change(changes_allowed)
    sys.argv = ["cfrcheck", *arguments]
    main()


def forked(arguments, log, changes_allowed=None):
    """The running process. `log` gets its standard error."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["cfrcheck.commands.check", "cfrcheck.jobs.checking", "cfrcheck.audit.recorder"])
    process = context.Process(target=_run, args=(arguments, dict(os.environ), log, changes_allowed))
    process.start()
    return process
