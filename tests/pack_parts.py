"""Parts of the built-in pack. Checking the whole again takes seconds, and a test of an edit seldom needs it."""

import atexit
import re
import shutil
import tempfile
from functools import cache
from pathlib import Path

from cfrcheck.authoring.export import export
from cfrcheck.rulebook.load import load_pack
from cfrcheck.rulebook.model import names_used
from cfrcheck.rulebook.pack_files import PackSource, is_yaml, read_source

_DECLARED = re.compile(r"^(?:id|edition_of): *(\w+)", re.MULTILINE)
_FIELDS = re.compile(r"^(fields|lists):", re.MULTILINE)
_ROWS_FROM = re.compile(r"rows_from: *([^\s,}]+)")


def _used_by(pack, versions):
    noted = {note.rule for version in versions for note in version.notes if note.rule}
    drawn = {mark.path[-1] for version in versions for mark in version.marks if mark.kind == "map_of"}
    return {*names_used(pack, versions), *noted, *drawn}


@cache
def _part(*names):
    """The files of these rules and of all that they use, with the fields, code lists, headers and input rule."""
    source, pack = read_source(), load_pack()
    texts = {file: data.decode() for file, data in source.files.items() if is_yaml(file)}
    declared = {file: set(_DECLARED.findall(text)) for file, text in texts.items()}
    needed, wanted = set(), {*names, "input", *(name for name, table in pack.tables.items() if table.spellings)}
    while wanted != needed:
        needed = wanted
        files = [file for file, held in declared.items() if held & needed or not held or _FIELDS.search(texts[file])]
        present = {name for file in files for name in declared[file]}
        versions = [version for name in present & pack.rules.keys() for version in pack.rules[name].versions]
        wanted = needed | present | _used_by(pack, versions)
    rows = {name for file in files for name in _ROWS_FROM.findall(texts[file])}
    files += [file for file in source.files if file.rpartition("/")[2] in rows]
    return PackSource(source.folders, {file: source.files[file] for file in files})


def editable_part(folder, *names):
    export(_part(*names), folder)
    return folder


@cache
def part(*names):
    """A folder that every test shares, to lay a pack over or compare one with. No test may change it."""
    folder = Path(tempfile.mkdtemp(prefix="rules-"))
    atexit.register(shutil.rmtree, folder)
    return editable_part(folder, *names)
