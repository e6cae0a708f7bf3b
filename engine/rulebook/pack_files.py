"""The bytes of rule packs, read once, so that what is hashed, run and stored is the same."""

import hashlib
import os
import re
import stat
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path, PurePosixPath

from ..support import limits
from ..support.errors import CfrcheckError, from_os_error
from ..support.files import decode, shipped
from .fields import PROBLEM
from .model import Notice

BUILT_IN = "built-in"
_INPUT_RULE = "input.yaml"
# Hidden folders are never read, so a later pack's files can be kept under one without meeting the first pack's.
_LAYER = re.compile(r"\.layer-(\d{1,4})/(.*)", re.DOTALL)
_YAML = re.compile(r"(?i).*\.ya?ml")
_ROWS = re.compile(r"(?i).*\.(csv|tsv|txt)")
_MEANT_TO_BE_READ = re.compile(r"(?i).*\.(ya?ml\.\w+|y[aml]{2,3}|json|csv|tsv|xlsx?|ods)")
_SPARE_COPY = re.compile(r"(?i).*(\.(bak|old|orig|swp)|~)")
_NO_PART_OF_A_PACK = re.compile(r"(?i)schemas/[\w-]+\.json|.*(\.md|\.pyc|__init__\.py)|(readme|licen[cs]e)[\w.]*")

Packs = str | os.PathLike[str] | Sequence[str | os.PathLike[str]] | None


def split_layer(name: str) -> tuple[int, str]:
    """Which pack a file is in, from 0, and its path there."""
    match = _LAYER.fullmatch(name)
    return (int(match[1]), match[2]) if match else (0, name)


def is_yaml(name: str) -> bool:
    return bool(_YAML.fullmatch(name))


def _sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class PackSource:
    """One pack, or several that lie each over those before it. Its files never change, so they are hashed once."""

    def __init__(self, folders: tuple[Path, ...], files: dict[str, bytes], unread: tuple[Notice, ...] = ()) -> None:
        self.folders = folders
        self.files = files
        self.unread = unread

    @property
    def manifest(self) -> bytes:
        """Each file's digest and name, as sha256sum lists them."""
        lines = (f"{_sha256(data)}  {name}\n" for name, data in sorted(self.files.items()))
        return "".join(lines).encode(errors="replace")

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self.manifest).hexdigest()

    def shown(self, name: str) -> str:
        layer, inside = split_layer(name)
        return str(self.folders[layer] / inside if layer < len(self.folders) else self.folders[0] / name)

    def up_to(self, layer: int) -> "PackSource":
        files = {name: data for name, data in self.files.items() if split_layer(name)[0] <= layer}
        return PackSource(self.folders[: layer + 1], files)


def natural_order(name: str) -> list[tuple[int, str]]:
    return [(int(digits[:18] or -1), text) for digits, text in re.findall(r"([0-9]*)([^0-9]*)", name)]


def _names_in(pack: Path) -> Iterator[str]:
    """Every file, through links too. Of a hidden folder, only its own name is given."""

    def unlistable(error: OSError) -> None:
        raise from_os_error(error, "list the folder of rules", error.filename)

    seen, entries = set[str](), 0
    for parent, folders, names in os.walk(pack, onerror=unlistable, followlinks=True):
        if (real := os.path.realpath(parent)) in seen:
            folders.clear()
            continue
        seen.add(real)
        entries += len(folders) + len(names)
        if entries > limits.RULE_FOLDER_ENTRIES:
            raise _too_many(pack, f"{limits.RULE_FOLDER_ENTRIES:,} files")
        hidden = [name for name in folders if name.startswith(".")]
        folders[:] = sorted(set(folders) - set(hidden))
        inside = "" if parent == str(pack) else f"{Path(parent).relative_to(pack).as_posix()}/"
        yield from (inside + name for name in (*names, *hidden))


def _too_many(pack: Path, what: str) -> CfrcheckError:
    return CfrcheckError(
        f"the folder holds more than the limit of {what}",
        "Point --rules at the rule pack's own folder.",
        file=str(pack),
    )


def _read(pack: Path, name: str) -> bytes:
    path = os.path.join(pack, name)  # pathlib would double the time that reading a pack takes
    try:
        status = os.stat(path)
        limits.check_size(status.st_size, limits.RULE_FILE_BYTES, "the rule file", path)
        if not stat.S_ISREG(status.st_mode):
            raise CfrcheckError("this is not a regular file", "Remove it from the pack.", file=path)
        with open(path, "rb", buffering=0) as stream:
            return stream.readall()
    except OSError as error:
        raise from_os_error(error, "read the rule file", path) from None


def unused_rows(name: str) -> Notice:
    return Notice("no table takes its rows from this file", "Name it in `rows_from`, or move it.", name)


def _unread(pack: Path, name: str, prefix: str) -> Notice | None:
    path = pack / name
    if not path.exists() and not path.name.startswith("."):
        raise CfrcheckError("this link leads nowhere", "Mend it, or remove it from the pack.", file=str(path))
    if path.name.startswith("."):
        holds_rules = any(is_yaml(each) for each in os.listdir(path)) if path.is_dir() else is_yaml(name)
        hidden = Notice("this is hidden, so it is not read", "Remove the dot to use it.", prefix + name, None, True)
        return hidden if holds_rules else None
    if _NO_PART_OF_A_PACK.fullmatch(name):
        return None
    if re.search(r"(?i)\.[ct]sv$", name):
        return unused_rows(prefix + name)
    harmless = bool(_SPARE_COPY.fullmatch(name)) or not _MEANT_TO_BE_READ.fullmatch(name)
    cause = f"this file is not read, since its name ends in {path.suffix or 'no extension'}"
    return Notice(cause, "Rules end in .yaml, and rows in .csv. Rename it, or move it.", prefix + name, None, harmless)


def _read_pack(pack: Path, prefix: str) -> tuple[dict[str, bytes], list[Notice]]:
    if not pack.is_dir():
        raise CfrcheckError(
            "there is no such folder of rules",
            f"Name a folder, or {BUILT_IN}. `cfrcheck rules export DIR` makes one.",
            file=str(pack),
        )
    names = list(_names_in(pack))
    visible = [name for name in names if not name.rpartition("/")[2].startswith(".")]
    wanted = [name for name in visible if is_yaml(name)]
    if len(wanted) > limits.RULE_FILES:
        raise _too_many(pack, f"{limits.RULE_FILES:,} YAML files")
    if not wanted:
        raise CfrcheckError(
            "the folder holds no YAML rule files", "Fill it with `cfrcheck rules export DIR`.", file=str(pack)
        )
    files = {name: _read(pack, name) for name in wanted}
    # Only a file of rows that some YAML names is part of the pack. Another may be a large table of filings.
    if rows := [name for name in visible if _ROWS.fullmatch(name)]:
        naming = "\n".join(text for text in map(decode, files.values()) if "rows_from" in text)
        files |= {name: _read(pack, name) for name in rows if PurePosixPath(name).name in naming}
    unread = [_unread(pack, name, prefix) for name in sorted(names) if name not in files]
    return {prefix + name: data for name, data in files.items()}, list(filter(None, unread))


def _folder_named(name: str | os.PathLike[str]) -> Path:
    return shipped("rules") if str(name) in ("", BUILT_IN) and not os.path.isdir(name) else Path(name)


def read_source(packs: Packs = None) -> PackSource:
    """Each pack is a folder, or `built-in`. With none, it is the built-in pack."""
    named = [packs] if isinstance(packs, str | os.PathLike) else list(packs or ())
    folders = tuple(map(_folder_named, named or [""]))
    files, unread = dict[str, bytes](), list[Notice]()
    for layer, folder in enumerate(folders):
        more_files, more_unread = _read_pack(folder, f".layer-{layer}/" if layer else "")
        files, unread = files | more_files, unread + more_unread
    if len(files) > limits.RULE_FILES:
        raise _too_many(folders[-1], f"{limits.RULE_FILES:,} rule files, with the packs under it")
    # Faults in the input are reported by a rule, and no pack may leave them unreported.
    if not any(re.search(rb"for_each\W+" + PROBLEM.encode(), data) for data in files.values()):
        files[f"{BUILT_IN}/{_INPUT_RULE}"] = (shipped("rules") / _INPUT_RULE).read_bytes()
    return PackSource(folders, files, tuple(unread))
