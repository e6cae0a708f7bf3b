from typing import Annotated

from typer import Option

from . import console
from .options import Rules, Sign, Terrain, Trail

_USUAL_PORT = 8047


def serve(
    port: Annotated[int, Option(metavar="N", min=0, max=65_535, help="0 picks a free one.")] = _USUAL_PORT,
    host: Annotated[
        str, Option(metavar="ADDRESS", help="Any other address needs a token: $CFRCHECK_TOKEN, or one made for you.")
    ] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None, Option(metavar="NAME", help="Another name that clients reach it by. May be repeated.")
    ] = None,
    no_browser: Annotated[bool, Option("--no-browser", help="Do not open the page.")] = False,
    rules: Rules = None,
    terrain: Terrain = None,
    audit: Trail = None,
    sign: Sign = None,
) -> None:
    """Open a local web page, and answer the HTTP API, until Ctrl-C."""
    from ..web.guard import Access
    from ..web.server import serve as run_server
    from ..web.settings import Settings

    access = Access.to(host, allow_host or ())
    settings = Settings.read(rules, terrain, audit, sign, console.warn)
    run_server(settings, access, host, port, console.say, open_browser=not no_browser)
