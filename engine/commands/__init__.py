"""The command line. Each command reads its options and calls the layers below."""

import gc
import os
import sys
from typing import Annotated

import typer

from ..support.errors import CfrcheckError
from ..version import VERSION
from . import accept, airports, audit, check, distance, draft_columns, explain, fee, haat, new, rules, serve, terrain
from .console import COULD_NOT_RUN, print_error, silence_output

_OBJECTS_BETWEEN_COLLECTIONS = 200_000
# Lets a negative coordinate through as an argument.
_COORDINATES = {"ignore_unknown_options": True}

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)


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


app.command()(check.check)
app.command()(explain.explain)
app.command()(accept.accept)
app.command(context_settings=_COORDINATES)(distance.distance)
app.command(context_settings=_COORDINATES)(haat.haat)
app.command()(fee.fee)
app.command()(serve.serve)
app.command()(new.new)
app.command()(draft_columns.columns)
app.command()(airports.airports)
app.add_typer(terrain.app, name="terrain")
app.add_typer(rules.app, name="rules")
app.add_typer(audit.app, name="audit")


def main() -> None:
    # Start-up makes many objects and no garbage, and nothing here multiplies matrices.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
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
