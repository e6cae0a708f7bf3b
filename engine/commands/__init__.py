"""The command line. Each command reads its options and calls the layers below."""

import atexit
import gc
import os
import sys
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from ..support.errors import CfrcheckError
from ..version import VERSION
from .console import COULD_NOT_RUN, print_error, silence_output

_OBJECTS_BETWEEN_COLLECTIONS = 200_000
# Each command and its module, which has either a function of that name or an `app` of further commands.
_MODULES = {
    "check": "check",
    "explain": "explain",
    "accept": "accept",
    "distance": "distance",
    "haat": "haat",
    "fee": "fee",
    "serve": "serve",
    "new": "new",
    "columns": "draft_columns",
    "airports": "airports",
    "terrain": "terrain",
    "rules": "rules",
    "audit": "audit",
}
_TAKE_COORDINATES = ("distance", "haat")  # a negative one would pass for an option


def _command(name: str) -> Any:
    module = import_module(f".{_MODULES[name]}", __name__)
    holder = typer.Typer(rich_markup_mode=None)
    if hasattr(module, "app"):
        holder.add_typer(module.app, name=name)
    else:
        holder.command(context_settings={"ignore_unknown_options": name in _TAKE_COORDINATES})(getattr(module, name))
    return typer.main.get_group(holder).commands[name]


class _Commands(TyperGroup):
    """Builds a command only when it is named. Building them all would add a tenth to a short run."""

    def list_commands(self, ctx: Any) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: Any, cmd_name: str) -> Any:
        for name in [cmd_name] if cmd_name in _MODULES else _MODULES:  # a mistyped name is compared with them all
            self.commands[name] = _command(name)
        return self.commands.get(cmd_name)


app = typer.Typer(
    cls=_Commands, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"cfrcheck {VERSION}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    """Check FCC wireless filings against 47 CFR before the FCC does.

    To start: cfrcheck new fee > filing.yaml, then cfrcheck check filing.yaml
    """


def main() -> None:
    # Start-up makes many objects and no garbage, and nothing here multiplies matrices.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # polars' allocator would hand each block's memory back to the system, only to ask for it again.
    os.environ.setdefault("_RJEM_MALLOC_CONF", "dirty_decay_ms:3000,muzzy_decay_ms:3000")
    try:
        try:
            app(prog_name="cfrcheck")
        finally:
            gc.freeze()  # spares a last collection at exit
            sys.stdout.flush()
    except CfrcheckError as error:
        print_error(error)
    except OSError as error:
        silence_output()
        print_error(CfrcheckError(str(error.strerror or error), "Check the disk.", file=error.filename))
    except MemoryError:
        print_error(CfrcheckError("the machine ran out of memory", "Split the input, or use --only."))
    except Exception as error:
        # Python's own exit code would be 1, which means that a filing failed.
        if os.environ.get("CFRCHECK_DEBUG"):
            raise
        remedy = "This is a bug. Set CFRCHECK_DEBUG=1 to see where, and please report it."
        print_error(CfrcheckError(f"cfrcheck went wrong: {error!r}", remedy))
    sys.exit(COULD_NOT_RUN)


def program() -> None:
    """`main` in a process of its own. Taking its objects apart at exit would add a tenth to a short run."""
    code: object = None

    def leave_at_once() -> None:
        if isinstance(code, int):
            os._exit(code)

    atexit.register(leave_at_once)  # first, so that it runs after all the others
    try:
        main()
    except SystemExit as stop:
        code = stop.code
        raise
