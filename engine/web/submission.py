"""A submitted check: its files and options, and the function that runs it in a worker."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from ..findings.run import Run
from ..findings.run_options import Options
from ..jobs.checking import Audit, as_typed, write_report
from ..reports.renderer import Renderer, Style, format_for, renderer_for
from ..support.errors import CfrcheckError
from .parameters import SET_AT_START, at_most_one, refuse_unknown, truth
from .refusals import RefusalError, as_refusal
from .worker import Job

FILE_OPTIONS = ("columns", "accept", "against")
TEXT_OPTIONS = ("as_of", "only", "status", "ignore", "complete", "all", "format")


class Upload(NamedTuple):
    """What `uploads.receive` saved."""

    folder: Path
    report: Path  # where a worker may write its answer, which is deleted with the rest
    files: list[tuple[str, Path]]  # each part's name, and its file's path within `folder`
    fields: list[tuple[str, str]]  # from the query and the form

    def paths(self, *parts: str) -> list[Path]:
        return [path for part, path in self.files if part in parts]


class Submission(NamedTuple):
    """The options of `check`. Paths are those of uploaded files, and never come from a request's text."""

    paths: list[Path]
    report: Path
    against: list[Path]
    columns: Path | None
    accept: Path | None
    as_of: str | None
    only: list[str]
    status: str | None
    ignore: list[str]
    complete: bool
    everything: bool
    format: str

    @staticmethod
    def of(upload: Upload) -> "Submission":
        """Refuses any option that it does not know. A file under any other name is one to check."""

        def texts(name: str) -> list[str]:
            return [value for given, value in upload.fields if given == name]

        def text(name: str) -> str | None:
            return at_most_one(name, texts(name))

        def flag(name: str) -> bool:
            return (given := text(name)) is not None and truth(name, given)

        for name in filter(texts, FILE_OPTIONS):
            raise RefusalError(f"`{name}` must be an uploaded file", f"Send it as `curl -F {name}=@FILE` does.")
        for name in filter(upload.paths, TEXT_OPTIONS):
            raise RefusalError(
                f"`{name}` is an option, not a file", "Send the file under another name, such as `file`."
            )
        refuse_unknown(
            [*(name for name, _ in upload.fields), *filter(upload.paths, (*SET_AT_START, "output"))], TEXT_OPTIONS
        )
        paths = [path for part, path in upload.files if part not in FILE_OPTIONS]
        if not paths:
            raise RefusalError("there is nothing to check", "Send a file, as `curl -F file=@filing.yaml` does.")
        return Submission(
            paths=paths,
            report=upload.report,
            against=upload.paths("against"),
            columns=at_most_one("columns", upload.paths("columns")),
            accept=at_most_one("accept", upload.paths("accept")),
            as_of=text("as_of"),
            only=texts("only"),
            status=text("status"),
            ignore=texts("ignore"),
            complete=flag("complete"),
            everything=flag("all"),
            format=format_for(text("format") or "json", None),
        )


class Checked(NamedTuple):
    exit_code: int
    warnings: list[str]
    errors: list[CfrcheckError]  # of files that could not be read when others could
    record: tuple[int, str] | None  # its number and head, if the check was recorded


def _start_run(job: Job, asked: Submission) -> Run:
    """A run with the submission's options and the server's rules and terrain."""
    options = Options.parse(
        asked.as_of,
        asked.only,
        asked.status,
        asked.ignore,
        job.settings.terrain,
        complete=asked.complete,
        columns=asked.columns,
        accept=asked.accept,
    )
    run = Run(job.settings.source, options, progress=job.progress)
    run.typed_inputs = as_typed(
        asked.paths, status=[asked.status], columns=[asked.columns], rules=job.settings.rules, ignore=asked.ignore
    )
    return run


def check(
    job: Job,
    asked: Submission,
    *,
    recorded: bool = True,
    renderer: Callable[[BinaryIO, Run, Style], Renderer] | None = None,
) -> Checked:
    """Does what `cfrcheck check` does, and writes the report to `asked.report`. Pass it to `work.run`.

    A second format of one check is not `recorded`, even when the server has a trail. `renderer`, such as the class
    `html_report.Fragment`, stands in for the format asked for.
    """
    run = _start_run(job, asked)
    style = Style(asked.everything, to_file=True, uploaded=True)
    records: list[dict[str, Any]] = []
    trail = job.settings.audit if recorded else None
    try:
        write_report(
            run,
            asked.paths,
            lambda _: asked.report.open("wb"),
            lambda stream: renderer(stream, run, style) if renderer else renderer_for(asked.format, stream, run, style),
            against=asked.against,
            audit=Audit(trail, job.settings.key, records.append) if trail else None,
        )
    except CfrcheckError as error:
        refusal = as_refusal(error)
        refusal.others = [as_refusal(each) for each in run.errors]
        raise refusal from None
    record = (records[0]["number"], records[0]["digest"]) if records else None
    return Checked(run.exit_code, run.warnings, run.errors, record)
