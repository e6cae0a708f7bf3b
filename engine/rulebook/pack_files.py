"""The bytes of a rule pack, read once, so that what is hashed, run and stored is the same."""

import hashlib
import os
import re
from pathlib import Path
from typing import NamedTuple

from ..support import limits
from ..support.errors import CfrcheckError, from_os_error
from ..support.files import shipped
from .fields import PROBLEM

_INPUT_RULE = "input.yaml"


class PackSource(NamedTuple):
    folder: Path
    files: dict[str, bytes]  # by path within the folder

    @property
    def manifest(self) -> bytes:
        """Each file's digest and name, as sha256sum lists them."""
        files = sorted(self.files.items())
        return "".join(f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in files).encode(errors="replace")

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.manifest).hexdigest()

    def shown(self, name: str) -> str:
        return str(self.folder / name)


def natural_order(name: str) -> list[tuple[int, str]]:
    return [(int(digits[:18] or -1), text) for digits, text in re.findall(r"([0-9]*)([^0-9]*)", name)]


def read_source(folder: Path | None = None) -> PackSource:
    """The pack in `folder`, or the built-in one."""
    folder = folder or shipped("rules")
    if not folder.is_dir():
        raise CfrcheckError(
            "there is no such folder of rules", "Make one with `cfrcheck rules export DIR`.", file=str(folder)
        )
    files: dict[str, bytes] = {}
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        for path in (Path(parent, name) for name in names if re.fullmatch(r"(?i)[^.].*\.ya?ml", name)):
            if len(files) >= limits.RULE_FILES:
                raise CfrcheckError(
                    f"the folder holds more than the limit of {limits.RULE_FILES:,} YAML files",
                    "Point --rules at the rule pack's own folder.",
                    file=str(folder),
                )
            try:
                limits.check_size(path.stat().st_size, limits.RULE_FILE_BYTES, "the rule file", str(path))
                files[path.relative_to(folder).as_posix()] = path.read_bytes()
            except OSError as error:
                raise from_os_error(error, "read the rule file", path) from None
    if not files:
        raise CfrcheckError(
            "the folder holds no YAML rule files", "Fill it with `cfrcheck rules export DIR`.", file=str(folder)
        )
    # Faults in the input are reported by a rule, and no pack may leave them unreported.
    if not any(re.search(rb"for_each\W+" + PROBLEM.encode(), data) for data in files.values()):
        files[f"built-in/{_INPUT_RULE}"] = (shipped("rules") / _INPUT_RULE).read_bytes()
    return PackSource(folder, files)
