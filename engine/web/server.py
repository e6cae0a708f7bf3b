"""Listens, says where, and leaves nothing behind when it is stopped."""

import asyncio
import errno
import logging
import os
import signal
import socket
import tempfile
import threading
import webbrowser
from collections.abc import AsyncIterator, Callable, Iterable
from contextlib import asynccontextmanager
from pathlib import Path
from urllib.parse import quote

import uvicorn

from ..support.errors import CfrcheckError
from . import bounds
from .app import make_app
from .guard import TOKEN_VARIABLE, Access
from .pool import Pool
from .settings import Settings
from .work import Service

_SECONDS_TO_FINISH = 2
_EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]


def listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        code = getattr(error, "errno", None)
        if code == errno.EADDRINUSE:
            remedy = "Stop the program that uses it, or choose another with --port. --port 0 picks a free one."
            raise CfrcheckError(f"port {port} is already in use", remedy) from None
        if code == errno.EACCES:
            raise CfrcheckError(f"this user may not listen on port {port}", "Choose a --port above 1023.") from None
        raise CfrcheckError(f"cannot listen on {host}", "Give --host one of this machine's addresses.") from None
    # Connections inherit this. Without it, each answer on a connection that is kept open waits 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


@asynccontextmanager
async def started(settings: Settings, access: Access) -> AsyncIterator[uvicorn.Server]:
    """A server whose workers are ready. Leaving ends them, and deletes whatever was uploaded."""
    with tempfile.TemporaryDirectory(prefix="cfrcheck-", ignore_cleanup_errors=True) as folder:
        scratch = Path(folder).absolute()
        pool = Pool(settings, bounds.WORKERS, scratch)
        try:
            await pool.start()
            config = uvicorn.Config(
                make_app(Service(settings, pool, scratch), access),
                http="h11",
                ws="none",
                lifespan="off",
                log_config=None,
                log_level=logging.ERROR if os.environ.get("CFRCHECK_DEBUG") else logging.CRITICAL,
                access_log=False,
                proxy_headers=False,
                server_header=False,
                timeout_graceful_shutdown=_SECONDS_TO_FINISH,
            )
            yield uvicorn.Server(config)
        finally:
            await pool.close()


def _address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = _EVERY_ADDRESS.get(host, host)
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/"


def serve(
    settings: Settings,
    access: Access,
    host: str,
    port: int,
    say: Callable[[Iterable[str]], None],
    *,
    open_browser: bool,
) -> None:
    stopping = threading.Event()
    servers: list[uvicorn.Server] = []

    def stop(*_: object) -> None:
        stopping.set()
        for server in servers:
            server.should_exit = True

    async def run(listener: socket.socket) -> None:
        async with started(settings, access) as server:
            servers.append(server)
            if stopping.is_set():
                return
            address = _address(listener)
            link = f"{address}?token={quote(access.token)}" if access.token else address
            # A token that the user chose may be used again, so it stays out of logs.
            shown = f"{address}?token=${TOKEN_VARIABLE}" if os.environ.get(TOKEN_VARIABLE) else link
            lines = [f"cfrcheck is at {shown}", f"Its API is described at {address}openapi.json"]
            if access.token:
                lines.append("Programs send the token as `Authorization: Bearer TOKEN`. Traffic is not encrypted.")
            say([*lines, "Press Ctrl-C to stop."])
            if open_browser:
                threading.Thread(target=webbrowser.open, args=[link], daemon=True).start()
            await server.serve([listener])

    # uvicorn raises a signal again once it has stopped, which by default would end the process before its cleanup.
    for each in _STOP_SIGNALS:
        if signal.getsignal(each) is not signal.SIG_IGN:
            signal.signal(each, stop)
    logging.getLogger("python_multipart").setLevel(logging.CRITICAL)  # the client is told of a faulty form
    with listen(host, port) as listener:
        asyncio.run(run(listener))
