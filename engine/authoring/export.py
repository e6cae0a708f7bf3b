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


def export(source: PackSource, folder: Path) -> list[Path]:
    """Gives the folder of each pack. Packs in layers stay apart, in numbered folders."""
    layers = range(len(source.folders))
    targets = [folder / f"pack-{layer + 1}" for layer in layers] if len(layers) > 1 else [folder]
    try:
        if folder.exists() and any(folder.iterdir()):
            raise CfrcheckError("the folder is not empty", "Name a new one, so that no edit is lost.", file=str(folder))
        for layer, target in enumerate(targets):
            own = {split_layer(name)[1]: data for name, data in source.files.items() if split_layer(name)[0] == layer}
            for name, data in _with_schemas(own).items():
                (target / name).parent.mkdir(parents=True, exist_ok=True)
                (target / name).write_bytes(data)
    except OSError as error:
        raise from_os_error(error, "write the rule pack", folder) from None
    return targets
