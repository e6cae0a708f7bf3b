"""Records one run of `check` in a trail."""

import datetime
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib import metadata
from pathlib import Path
from typing import TYPE_CHECKING

from ..filings.sources import Source
from ..findings.results import BatchResult
from ..findings.run import Run
from ..formula.functions import holiday_lookups
from ..reports.json_report import to_json
from ..reports.renderer import Renderer, Style
from ..support.errors import CfrcheckError, from_os_error
from ..support.files import sha256_of
from ..values.dates import iso
from ..version import VERSION
from .libraries import library_versions
from .recorded_terrain import terrain_entry
from .signers import unsigned_warning
from .trail import FORMAT, Record, Trail
from .writer import Writer

if TYPE_CHECKING:
    from .keys import SigningKey


class _FindingsObject(Renderer):
    """A line for each filing, as the JSON report has it."""

    def add(self, result: BatchResult) -> None:
        try:
            for filing in result.filings():
                self.write(to_json(filing.to_dict()) + "\n")
            self.stream.flush()
        except OSError as error:
            raise from_os_error(error, "write the audit record's findings", tempfile.gettempdir()) from None


def _digests(sources: Sequence[Source]) -> dict[Source, list[str]]:
    """An input that cannot be opened is left to the reader to report."""
    found = {}
    for source in sources:
        with suppress(OSError):
            if all(path.is_file() for path in source.files):
                found[source] = [sha256_of(path) for path in source.files]
    return found


def _stored_input(writer: Writer, path: Path, digest: str) -> dict[str, str]:
    with path.open("rb") as stream:
        if sha256_of(path) != digest or writer.store(stream, digest) != digest:
            raise CfrcheckError(
                "the file changed while it was being checked, so no record was made", "Run again.", file=str(path)
            )
    return {"name": path.name, "sha256": digest}


def _stored_sources(writer: Writer, digests: dict[Source, list[str]]) -> list[Record]:
    return [
        {"name": source.name, "files": [_stored_input(writer, *each) for each in zip(source.files, known, strict=True)]}
        for source, known in digests.items()
    ]


def _content(run: Run) -> Record:
    options = run.options
    return {
        "format": FORMAT,
        "time": datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds"),
        "engine": VERSION,
        "libraries": library_versions(),
        "options": {
            "as_of": None if options.dates.as_of is None else iso(options.dates.as_of),
            "today": iso(options.dates.today),
            "only": list(options.only),
            "active_only": options.active_only,
            "ignore": list(options.ignore),
            **({"complete": True} if options.complete else {}),
        },
        "dates": [iso(day) for day in run.date_range],
        "terrain": [terrain_entry(used) for used in run.terrain.files_used()],
        "summary": run.summary,
        "errors": [str(error) for error in run.errors],
        "exit_code": run.exit_code,
    }


@contextmanager
def recording(
    folder: Path,
    run: Run,
    sources: list[Source],
    against: list[Source],
    acknowledge: Callable[[Record], None],
    key: "SigningKey | None",
) -> Iterator[Renderer]:
    """Give the renderer every result. The record is written, and acknowledged, on leaving."""
    digests, searched = _digests(sources), _digests(against)
    lookups_before = holiday_lookups()
    findings = tempfile.TemporaryFile()  # noqa: SIM115 (on a full disk, closing it fails too)
    try:
        yield _FindingsObject(findings, run, Style())
        findings.seek(0)
        with Writer(Trail(folder)) as writer:
            for data in run.source.files.values():
                writer.store_bytes(data)
            stored = {
                "inputs": _stored_sources(writer, digests),
                "rules": writer.store_bytes(run.source.manifest),
                "findings": writer.store(findings),
            }
            content = _content(run) | stored
            if files := run.options.files:
                content["option_files"] = {
                    option: {"name": file.name, "sha256": writer.store_bytes(file.data)}
                    for option, file in files.items()
                }
            if searched:
                content["against"] = _stored_sources(writer, searched)
            if holiday_lookups() > lookups_before:
                content["packages"] = {"holidays": metadata.version("holidays")}
            last = writer.last
            record = writer.append(content, key)
    finally:
        with suppress(OSError):
            findings.close()
    if warning := unsigned_warning(last, record):
        run.warn(warning)
    acknowledge(record)
