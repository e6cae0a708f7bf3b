from pathlib import Path
from typing import Annotated

import typer

from ..support.files import shipped
from . import console
from .options import Output

_FOLDERS = (Path(__file__).parent / "templates", shipped("examples") / "applications")
_TEMPLATES = {path.stem: path for folder in _FOLDERS for path in sorted(folder.iterdir())}


def new(kind: Annotated[str, typer.Argument(help=f"One of: {', '.join(_TEMPLATES)}.")], output: Output = None) -> None:
    """Print a commented filing to fill in."""
    template = _TEMPLATES[console.one_of(kind, tuple(_TEMPLATES), "the kind")]
    console.refuse_existing(output)
    with console.destination(output) as stream:
        stream.write(template.read_bytes())
