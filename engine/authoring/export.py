"""Copies a rule pack for editing, with the schemas that editors check it against."""

import re
from pathlib import Path

from ..rulebook.pack_files import PackSource
from ..support.errors import CfrcheckError, from_os_error
from ..support.files import shipped

_HEADER = re.compile(rb"\A(# yaml-language-server: \$schema=)(?:\.\./)*(schemas/[\w-]+\.json)")


def export(source: PackSource, folder: Path) -> int:
    """Gives the number of rule files written."""
    try:
        if folder.exists() and any(folder.iterdir()):
            raise CfrcheckError("the folder is not empty", "Name a new one, so that no edit is lost.", file=str(folder))
        files = {
            name: _HEADER.sub(rb"\1" + b"../" * name.count("/") + rb"\2", data) for name, data in source.files.items()
        }
        files |= {f"schemas/{path.name}": path.read_bytes() for path in shipped("schemas").glob("*.json")}
        for name, data in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(data)
    except OSError as error:
        raise from_os_error(error, "write the rule pack", folder) from None
    return len(source.files)
