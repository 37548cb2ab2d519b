"""What the server does besides running the pages: direct requests, starting up, and failures."""

import asyncio
import contextlib
import gc
import importlib
import inspect
import socket
import sys
import threading
import webbrowser
from collections.abc import AsyncIterator

import streamlit as st
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from spartite.ui import precompile
from spartite.ui.component import frontend_sources
from spartite.ui.launch import LAUNCH
from spartite.ui.memory import permanently, share_one_heap
from spartite.ui.worker import PICTURES, STORIES

_QUIET_START = 8.0  # Seconds in which the first page has the machine to itself.
# How long a busy thread may keep the others waiting; 5 ms is usual. A reply needs several turns.
_SWITCH_SECONDS = 0.001


def start_early() -> None:
    """Streamlit now takes half a second to set itself up, on one core."""
    PICTURES.start()


def routes() -> list[Route]:
    async def respond(request: Request) -> Response:
        from spartite.ui import direct

        return await direct.respond(request)

    async def send_frontend(_: Request) -> Response:
        headers = {"Content-Encoding": "gzip", "Cache-Control": "no-cache"}
        return Response(frontend_sources(), 200, headers, "application/json")

    return [
        Route(f"{_base_path()}/direct/{{name}}", respond, methods=["POST"]),
        Route(f"{_base_path()}/frontend.json", send_frontend),
    ]


@contextlib.asynccontextmanager
async def lifespan(_: object) -> AsyncIterator[None]:
    share_one_heap()
    send_without_delay(st.get_option("server.port"))
    sys.setswitchinterval(_SWITCH_SECONDS)
    # The server has little to do while the browser loads Streamlit's scripts.
    threading.Thread(target=_import_ahead, daemon=True).start()
    _welcome(st.get_option("server.address"))
    loop = asyncio.get_running_loop()
    for work in (STORIES, precompile):
        loop.call_later(_QUIET_START, work.start)
    try:
        yield
    finally:
        for work in (PICTURES, STORIES, precompile):
            work.stop()


def send_without_delay(port: int) -> None:
    """A reply's body otherwise waits 40 ms or more for its headers to be acknowledged.

    Connections inherit TCP_NODELAY from the listening socket, which Streamlit keeps to itself.
    """
    for each in gc.get_objects():
        if type(each) is socket.socket:
            with contextlib.suppress(OSError):  # It is closed, or of another kind.
                if each.getsockname()[1:2] == (port,):
                    each.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)


def show_failure(_: Exception) -> bool:
    """Takes the place of the traceback on the page. Streamlit has logged that already."""
    if visit := st.session_state.get("visit"):
        visit.page_states.pop(visit.page, None)
    with st.container(key="failure"):
        st.warning(
            "Something went wrong on this page. Your drawing is safe, and the address bar holds "
            "a link to it. The server's log has the details."
        )
        st.button("Try again")
    return True


def _import_ahead() -> None:
    with permanently():
        for module in ("shell", "direct", "draw.page", "draw.files"):
            importlib.import_module(f"spartite.ui.{module}")
        # Streamlit's first run would do both, with the visitor waiting: for the icon, and to find
        # the file of every module.
        importlib.import_module("PIL.Image")
        inspect.stack()
        frontend_sources()


def _base_path() -> str:
    base = st.get_option("server.baseUrlPath").strip("/")
    return f"/{base}" if base else ""


def _welcome(host: str | None) -> None:
    is_open_to_all = host in (None, "0.0.0.0", "::")
    own = _address("localhost" if is_open_to_all else str(host))
    if LAUNCH.prints_address and is_open_to_all:
        others = _address(socket.gethostname())
        print(f"spartite is at {own}, and for others at {others}. Ctrl+C stops.", flush=True)
    elif LAUNCH.prints_address:
        print(f"spartite is at {own} (Ctrl+C stops it)", flush=True)
    if not st.get_option("server.headless"):
        threading.Thread(target=webbrowser.open, args=(own,), daemon=True).start()


def _address(host: str) -> str:
    scheme = "https" if st.get_option("server.sslCertFile") else "http"
    host = f"[{host}]" if ":" in host else host
    return f"{scheme}://{host}:{st.get_option('server.port')}{_base_path()}"
