"""`cfrcheck.check`: the `check` command from Python."""

import datetime
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .filings.sources import find_sources
from .findings.finding import Filing
from .findings.inputs import find_filings
from .findings.run import Run
from .findings.run_options import Options
from .reports.json_report import closing, opening
from .rulebook.pack_files import read_source

PathLike = str | os.PathLike[str]
Input = PathLike | Mapping[str, Any]


@dataclass(frozen=True)
class Report:
    """`summary` counts findings by verdict. `errors` lists files that could not be read when others could."""

    filings: list[Filing]
    summary: dict[str, int]
    exit_code: int
    warnings: list[str]
    errors: list[str]
    _envelope: tuple[dict[str, Any], dict[str, Any]]

    def to_dict(self) -> dict[str, Any]:
        """The JSON report."""
        before, after = self._envelope
        return before | {"filings": [filing.to_dict() for filing in self.filings]} | after


def _listed(value: Any) -> list[Any]:
    if value is None:
        return []
    return [value] if isinstance(value, str | os.PathLike | Mapping) else list(value)


def check(
    *inputs: Input | Iterable[Input],
    as_of: str | datetime.date | None = None,
    rules: PathLike | Iterable[PathLike] | None = None,
    terrain: PathLike | Iterable[PathLike] | None = None,
    only: str | Iterable[str] | None = None,
    status: str | None = None,
    ignore: str | Iterable[str] | None = None,
    complete: bool = False,
    against: PathLike | Iterable[PathLike] | None = None,
    columns: PathLike | None = None,
    accept: PathLike | None = None,
) -> Report:
    """Check files, folders, or filings given as mappings. Raises CfrcheckError when it cannot run.

    `rules` is a pack's folder, or several with the later lying over the earlier, where "built-in" is the usual one.
    """
    items = [item for each in inputs for item in _listed(each)]
    options = Options.parse(
        None if as_of is None else str(as_of),
        _listed(only),
        status,
        _listed(ignore),
        [*map(Path, _listed(terrain))],
        complete=complete,
        columns=None if columns is None else Path(columns),
        accept=None if accept is None else Path(accept),
    )
    run = Run(read_source(_listed(rules)), options)
    searched = [*map(Path, _listed(against))]
    run.search(find_sources(searched, run.warn))
    sources = find_filings(run, [Path(item) for item in items if not isinstance(item, Mapping)], searched)
    results = run.results(sources, [item for item in items if isinstance(item, Mapping)])
    filings = [filing for result in results for filing in result.filings()]
    errors = [str(error) for error in run.errors]
    return Report(filings, run.summary, run.exit_code, run.warnings, errors, (opening(run), closing(run)))
