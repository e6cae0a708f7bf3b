"""Turns the name that a reader gave an input into the URI of a real file."""

import os
import re
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

_ROOT_ID = "%SRCROOT%"


class Place(NamedTuple):
    """`part` is the sheet of a workbook, or the member of a zip."""

    artifact: dict[str, str]
    part: str = ""
    is_file: bool = True

    def location(self, line: int | None) -> dict[str, Any]:
        return {"physicalLocation": {"artifactLocation": self.artifact, "region": {"startLine": max(line or 1, 1)}}}


def _file_and_part(name: str) -> tuple[str, str] | None:
    """Readers write `a.xlsx[Sheet]` and `a.zip/HD.dat`, but a file's own name may hold a bracket too."""
    ends = [len(name), *(match.start() for match in re.finditer(r"[\[/]", name))]
    for file, rest in ((name[:end], name[end:]) for end in ends):
        if os.path.isfile(file):
            return file, f"sheet {rest[1:-1]}" if rest.startswith("[") else rest[1:]
    return None


class Places:
    """GitHub reads a relative URI from the repository's root, and does not follow symbolic links."""

    def __init__(self, uploaded: bool = False) -> None:
        here, self.uploaded = Path.cwd().resolve(), uploaded
        above = () if uploaded else (here, *here.parents)
        self.root = next((folder for folder in above if os.path.exists(folder / ".git")), here)
        self._known: dict[str, Place] = {}

    def bases(self) -> dict[str, Any]:
        if self.uploaded:
            return {_ROOT_ID: {"description": {"text": "The folder that the files were uploaded from"}}}
        return {_ROOT_ID: {"uri": self.root.as_uri().removesuffix("/") + "/"}}

    def _find(self, name: str) -> Place:
        found = _file_and_part(name)
        if found is None:
            return Place({"uri": quote(os.fsencode(name.strip("<>")))}, is_file=False)
        path, part = Path(found[0]).resolve(), found[1]
        if not path.is_relative_to(self.root):
            return Place({"uri": path.as_uri()}, part)
        return Place({"uri": quote(os.fsencode(path.relative_to(self.root).as_posix())), "uriBaseId": _ROOT_ID}, part)

    def of(self, name: str) -> Place:
        if name not in self._known:
            self._known[name] = self._find(name)
        return self._known[name]
