"""Finds the filings of a run."""

from collections.abc import Iterable
from pathlib import Path

from ..filings.sources import Source, find_sources
from .run import Run


def find_filings(run: Run, paths: Iterable[Path], skipped: Iterable[Path] = ()) -> list[Source]:
    """In a folder, the run's own rules, terrain and option files are passed over, and so is what is `skipped`."""
    own = *run.source.folders, *(run.options.terrain or ()), *run.options.own_files
    return find_sources([*paths], run.warn, (*own, *skipped))
