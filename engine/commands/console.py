"""Results go to standard output; progress, warnings and errors to standard error."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO

from ..reports.terminal import WIDTH, painted, printable, wrapped
from ..support.errors import CfrcheckError, from_os_error, quoted, suggest
from ..support.files import open_text, replacing

if TYPE_CHECKING:
    from rich.progress import Progress

COULD_NOT_RUN = 2


def wants_color() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


@contextmanager
def _standard_output() -> Iterator[BinaryIO]:
    """Typer would answer a closed pipe with exit code 1, which means that a filing failed."""
    try:
        yield sys.stdout.buffer
        sys.stdout.flush()
    except BrokenPipeError:
        silence_output()
        sys.exit(COULD_NOT_RUN)


def silence_output() -> None:
    """Output that is still buffered would fail again as Python exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def say(lines: Iterable[str], encoding: str | None = None) -> None:
    with _standard_output() as stream:
        for line in painted(lines) if wants_color() else lines:
            stream.write(f"{line}\n".encode(encoding or sys.stdout.encoding, "replace"))


def say_json(value: Any) -> None:
    from ..reports.json_report import to_json

    say([to_json(value)], "utf-8")


def tell(message: str) -> None:
    print(printable(message), file=sys.stderr)


def warn(message: str) -> None:
    tell(f"warning: {message}")


def one_of(value: str, choices: tuple[str, ...], option: str) -> str:
    if value in choices:
        return value
    if value.lower() not in choices:
        raise CfrcheckError(f"{option} cannot be {quoted(value)}", suggest(value, choices))
    return value.lower()


def wants_json(chosen_format: str) -> bool:
    return one_of(chosen_format, ("text", "json"), "--format") == "json"


def _source_line(error: CfrcheckError) -> str:
    if error.file and error.line and os.path.isfile(error.file):
        with suppress(OSError), open_text(Path(error.file)) as stream:
            return next(islice(iter(lambda: stream.readline(10_000), ""), error.line - 1, None), "").strip()
    return ""


def error_lines(error: CfrcheckError, level: str = "error") -> Iterator[str]:
    yield printable(f"{level}: {error.place + ': ' if error.place else ''}{error.cause}")
    if source := _source_line(error):
        line = printable(f"  {error.line} | {source}")
        yield line if len(line) <= WIDTH else line[: WIDTH - 1] + "…"
    yield from wrapped(error.remedy, "  ")


def print_error(error: CfrcheckError) -> None:
    for line in error_lines(error):
        tell(line)


def print_errors(errors: Iterable[CfrcheckError]) -> None:
    for error in errors:
        print_error(error)


def refuse_existing(output: Path | None) -> None:
    """For a file that the user goes on to edit."""
    if output and output.is_file():
        raise CfrcheckError("the file is already there", "Choose another name.", file=str(output))


@contextmanager
def destination(output: Path | None, inputs: Iterable[Path] = ()) -> Iterator[BinaryIO]:
    if output is None or str(output) == "-":
        with _standard_output() as standard:
            yield standard
        return
    if os.path.realpath(output) in map(os.path.realpath, inputs):
        raise CfrcheckError("the report would overwrite one of the inputs", "Choose another name.", file=str(output))
    try:
        # A device or pipe must be written to, not replaced.
        is_special = output.exists() and not output.is_file()
        with output.open("wb") if is_special else replacing(Path(os.path.realpath(output))) as stream:
            yield stream
    except OSError as error:
        raise from_os_error(error, "write the report", output) from None


def _started_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    bar.start()
    bar.add_task("", total=1)
    return bar


@contextmanager
def progress_bar() -> Iterator[Callable[[str, float], None]]:
    """Call it with a task's name and the share done. It draws only on a terminal, and only once called."""
    bar: Progress | None = None

    def advance(name: str, share: float) -> None:
        nonlocal bar
        if not sys.stderr.isatty():
            return
        bar = bar or _started_bar()
        bar.update(bar.task_ids[0], description=printable(name[-40:]), completed=share)
        if share >= 1:
            bar.stop()
            bar = None

    try:
        yield advance
    finally:
        if bar:
            bar.stop()
