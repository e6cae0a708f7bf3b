"""What a renderer is, and which one a format or file name asks for."""

from importlib import import_module
from pathlib import Path
from typing import BinaryIO, NamedTuple

from ..findings.results import BatchResult
from ..findings.run import Run
from ..support.errors import CfrcheckError, quoted, suggest

FORMATS = {
    "text": (".txt", ".text", ".log"),
    "json": (".json",),
    "jsonl": (".jsonl", ".ndjson"),
    "csv": (".csv",),
    "html": (".html", ".htm"),
    "xlsx": (".xlsx",),
    "sarif": (".sarif", ".sarif.json"),
    "junit": (".xml",),
}


class Style(NamedTuple):
    everything: bool = False  # leave no finding out of a large report
    color: bool = False
    to_file: bool = False
    encoding: str = "utf-8"  # of a terminal
    uploaded: bool = False  # the working folder is a server's, and means nothing to the reader


class Renderer:
    """Takes results a batch at a time, so that a report need not fit in memory."""

    def __init__(self, stream: BinaryIO, run: Run, style: Style) -> None:
        self.stream = stream
        self.run = run
        self.style = style

    def write(self, text: str) -> None:
        self.stream.write(text.encode(errors="replace"))

    def add(self, result: BatchResult) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        """Write whatever follows the last batch."""


def format_for(chosen: str | None, output: Path | None) -> str:
    if chosen is not None:
        if chosen.lower() not in FORMATS:
            raise CfrcheckError(f"there is no format {quoted(chosen)}", suggest(chosen, FORMATS))
        return chosen.lower()
    if output is None or not output.suffix:
        return "text"
    endings = {ending: name for name in FORMATS for ending in FORMATS[name] if output.name.lower().endswith(ending)}
    if not endings:
        raise CfrcheckError(
            f"no report format goes with {quoted(output.suffix)}", f"Add --format, one of: {', '.join(FORMATS)}."
        )
    return endings[max(endings, key=len)]


def renderer_for(name: str, stream: BinaryIO, run: Run, style: Style) -> Renderer:
    module = import_module(f".{name}_report", __package__)
    return module.Report(stream, run, style)  # type: ignore[no-any-return]
