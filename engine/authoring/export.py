"""Copies a rule pack for editing, with the schemas that editors check it against."""

import re
from pathlib import Path

from ..rulebook.pack_files import PackSource, split_layer
from ..support.errors import CfrcheckError, from_os_error
from ..support.files import shipped

_HEADER = re.compile(rb"\A(# yaml-language-server: \$schema=)(?:\.\./)*(schemas/[\w-]+\.json)")


def _with_schemas(files: dict[str, bytes]) -> dict[str, bytes]:
    files = {name: _HEADER.sub(rb"\1" + b"../" * name.count("/") + rb"\2", data) for name, data in files.items()}
    return files | {f"schemas/{path.name}": path.read_bytes() for path in shipped("schemas").glob("*.json")}


def write_pack(files: dict[str, bytes], folder: Path) -> None:
    """Into a folder that is new or empty."""
    try:
        if folder.exists() and any(folder.iterdir()):
            raise CfrcheckError("the folder is not empty", "Name a new one, so that no edit is lost.", file=str(folder))
        for name, data in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(data)
    except OSError as error:
        raise from_os_error(error, "write the rule pack", folder) from None


def export(source: PackSource, folder: Path) -> list[Path]:
    """Gives the folder of each pack. Packs in layers stay apart, in numbered folders."""
    count = len(source.folders)
    subfolders = [f"pack-{number}/" for number in range(1, count + 1)] if count > 1 else [""]
    files: dict[str, bytes] = {}
    for layer, subfolder in enumerate(subfolders):
        own = {split_layer(name)[1]: data for name, data in source.files.items() if split_layer(name)[0] == layer}
        files |= {subfolder + name: data for name, data in _with_schemas(own).items()}
    write_pack(files, folder)
    return [folder / each for each in subfolders]
