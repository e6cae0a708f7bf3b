"""Runs a record again from its stored inputs and rules. They are read as data, like any user's files."""

import json
import shutil
import tempfile
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from ..filings.sources import Source
from ..findings.finding import AMENDED_LEAD
from ..findings.results import Dates
from ..findings.run import Run
from ..findings.run_options import Options, date_option
from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError, quoted
from ..support.files import HeldFile
from .recorded_terrain import as_recorded, recorded_tile
from .trail import RECORD_BYTES, BrokenTrailError, Record, Trail

_WORDING = ("subject", "citation", "version", "message", "remedy", "notes", "detail")


class Difference(NamedTuple):
    text: str
    in_wording: bool = False  # a later release may say the same thing better


def stored_filings(trail: Trail, record: Record) -> Iterator[dict[str, Any]]:
    with trail.object(record["findings"]).open("rb") as stream:
        for line in iter(lambda: stream.readline(RECORD_BYTES), b""):
            try:
                filing = json.loads(line)
            except (ValueError, RecursionError):
                filing = None
            if not isinstance(filing, dict):
                raise BrokenTrailError(f"record {record['number']}: its findings are not JSON lines")
            yield filing


def _placed(original: Path, folder: Path, name: str) -> Path:
    """`original` under the name that the run knew it by, which must not lead out of `folder`."""
    if name in ("", ".", "..") or any(character in name for character in "/\\\0"):
        raise BrokenTrailError(f"a record gives {quoted(name)} as a file's name")
    folder.mkdir(exist_ok=True)
    (folder / name).unlink(missing_ok=True)
    try:
        (folder / name).symlink_to(original.absolute())
    except OSError:
        shutil.copyfile(original, folder / name)
    return folder / name


def _sources(trail: Trail, stored: list[Record], stem: Path) -> list[Source]:
    """Each in a folder of its own, whose name starts with `stem`."""

    def placed(file: dict[str, str], number: int) -> Path:
        return _placed(trail.object(file["sha256"]), Path(f"{stem}-{number}"), file["name"])

    return [
        Source(each["name"], tuple(placed(file, number) for file in each["files"]))
        for number, each in enumerate(stored)
    ]


def _is_replayable(entry: Any) -> bool:
    """A note of a later amendment comes from the cache of the day, and not from the stored rules."""
    return not (isinstance(entry, str) and entry.startswith(AMENDED_LEAD))


def _differences(recorded: Any, replayed: Any, place: str, in_wording: bool = False) -> Iterator[Difference]:
    """Fields that a later release adds to findings are no difference."""
    if isinstance(recorded, dict) and isinstance(replayed, dict):
        place += f", {recorded['check']} of {recorded.get('subject')}" if "check" in recorded else ""
        names_are_steps = place.endswith(", values")
        for name in recorded | replayed if names_are_steps else recorded:
            inner = place if name == "findings" else f"{place}, {name}"
            is_wording = name in _WORDING and not names_are_steps
            yield from _differences(recorded.get(name), replayed.get(name), inner, is_wording)
    elif isinstance(recorded, list) and isinstance(replayed, list):
        for pair in zip_longest(filter(_is_replayable, recorded), filter(_is_replayable, replayed)):
            yield from _differences(pair[0], pair[1], place, in_wording)
    elif recorded != replayed:
        was, now = ("nothing" if each is None else quoted(str(each), 100) for each in (recorded, replayed))
        yield Difference(f"{place}: recorded {was}, now {now}", in_wording)


def _options(stored: Record, terrain: tuple[Path, ...], files: dict[str, HeldFile]) -> Options:
    as_of = stored["as_of"] and date_option(stored["as_of"], "as_of")
    dates = Dates(as_of, date_option(stored["today"], "today"))
    only, ignore = tuple(stored["only"]), tuple(stored["ignore"])
    return Options(dates, only, stored["active_only"], ignore, terrain, stored.get("complete", False), **files)


def replay(trail: Trail, record: Record, terrain: list[Path]) -> Iterator[Difference]:
    """Each difference between the record and the same run made now."""
    with tempfile.TemporaryDirectory(prefix="cfrcheck-") as scratch:
        tiles = {}
        for number, entry in enumerate(record["terrain"]):
            found = recorded_tile(entry, terrain)
            path = _placed(found.path, Path(scratch, f"terrain-{number}"), entry["name"])
            tiles[path] = found._replace(path=path)
        sources = _sources(trail, record["inputs"], Path(scratch, "input"))
        searched = _sources(trail, record.get("against", []), Path(scratch, "against"))
        files = {name: trail.small_object(digest) for name, digest in trail.rule_files(record).items()}
        held = {
            option: HeldFile(file["name"], trail.small_object(file["sha256"]))
            for option, file in record.get("option_files", {}).items()
        }
        try:
            run = Run(PackSource((Path("stored rules"),), files), _options(record["options"], tuple(tiles), held))
            run.terrain.tiles = tiles
            run.search(searched)
            replayed = (filing.to_dict() for result in run.results(sources) for filing in result.filings())
            for recorded, now in zip_longest(stored_filings(trail, record), replayed):
                yield from _differences(recorded, as_recorded(now, record), f"filing {(recorded or now).get('id')}")
        except CfrcheckError as error:
            yield Difference(f"it can no longer be run: {error.place + ': ' if error.place else ''}{error.cause}")
            return
        yield from _differences(record["summary"], run.summary, "summary")
        if not record["errors"]:
            yield from _differences(record["exit_code"], run.exit_code, "exit code")
