"""One check, from the paths named to a written report and an audit record."""

import shlex
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, NamedTuple

from ..filings.sources import find_sources
from ..findings.inputs import find_filings
from ..findings.run import Run
from ..reports.renderer import Renderer

if TYPE_CHECKING:
    from ..audit.keys import SigningKey


class Audit(NamedTuple):
    """`acknowledge` is given the record once it is safely in the trail."""

    folder: Path
    key: "SigningKey | None"
    acknowledge: Callable[[dict[str, Any]], None]


def as_typed(paths: Sequence[Path], **options: Sequence[object]) -> str:
    """Inputs and options as a shell would take them, for a remedy to repeat."""
    given = (word for name, values in options.items() for value in values if value for word in (f"--{name}", value))
    return shlex.join(map(str, [*paths, *given]))


def write_report(
    run: Run,
    paths: Sequence[Path],
    destination: Callable[[list[Path]], AbstractContextManager[BinaryIO]],
    renderer_on: Callable[[BinaryIO], Renderer],
    *,
    against: Sequence[Path] = (),
    skipped: Sequence[Path] = (),
    audit: Audit | None = None,
) -> None:
    """`destination` is told which files the run reads. `skipped` may lie in a folder of filings, and are none."""
    sources = find_filings(run, paths, (*skipped, *against))
    searched = find_sources([*against], run.warn)
    read = [path for each in (*sources, *searched) for path in each.files]
    with ExitStack() as stack:
        stream = stack.enter_context(destination([*read, *run.options.own_files]))
        renderers = []
        if audit:
            from ..audit.recorder import recording

            record = recording(audit.folder, run, sources, searched, audit.acknowledge, audit.key)
            renderers.append(stack.enter_context(record))
        run.search(searched)  # after the trail has its digests, so that it notices a file that changes
        renderers.insert(0, renderer_on(stream))
        for result in run.results(sources):
            for renderer in renderers:
                renderer.add(result)
        for renderer in renderers:
            renderer.finish()
            stream.flush()
