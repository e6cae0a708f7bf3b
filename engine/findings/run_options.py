"""What a run is asked to do."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..support.errors import CfrcheckError, quoted
from ..support.files import HeldFile
from ..values.dates import parse_date, to_days
from ..values.scalar import BadValueError
from .results import Dates


def date_option(text: str, option: str) -> int:
    try:
        return parse_date(text)
    except BadValueError as error:
        raise CfrcheckError(f"{option} {quoted(text)} {error.cause}", error.remedy) from None


def today() -> int:
    return to_days(datetime.date.today())


@dataclass(frozen=True)
class Options:
    dates: Dates
    only: tuple[str, ...] = ()
    active_only: bool = False
    ignore: tuple[str, ...] = ()
    terrain: tuple[Path, ...] | None = None  # None for the usual places
    complete: bool = False
    columns: HeldFile | None = None
    accept: HeldFile | None = None

    @property
    def files(self) -> dict[str, HeldFile]:
        """Those that options name, by option."""
        return {name: value for name, value in vars(self).items() if isinstance(value, HeldFile)}

    @property
    def own_files(self) -> tuple[Path, ...]:
        """These may lie in a folder of filings, and are none."""
        return tuple(Path(file.name) for file in self.files.values())

    @staticmethod
    def parse(
        as_of: str | None = None,
        only: Sequence[str] | None = None,
        status: str | None = None,
        ignore: Sequence[str] | None = None,
        terrain: Sequence[Path] | None = None,
        *,
        complete: bool = False,
        columns: Path | None = None,
        accept: Path | None = None,
    ) -> "Options":
        if status is not None and status.lower() not in ("active", "all"):
            raise CfrcheckError(f"--status cannot be {quoted(status)}", "Use active or all.")
        return Options(
            Dates(None if as_of is None else date_option(as_of, "the date"), today()),
            tuple(name.strip() for names in only or () for name in names.split(",")),
            (status or "").lower() == "active",
            tuple(ignore or ()),
            tuple(terrain) if terrain else None,
            complete,
            None if columns is None else HeldFile.read(columns),
            None if accept is None else HeldFile.read(accept),
        )
