"""`spartite app`: serve the app."""

import argparse
import errno
import socket

from spartite.cli.source import add_source_arguments, load_instance
from spartite.errors import InputError
from spartite.instance import MAX_APP_CLASSES, check_class_count, quoted
from spartite.ui.launch import APP_FOLDER, LAUNCH

USUAL_PORTS = range(8501, 9501)  # Windows reserves ports in blocks of a hundred.
_REFUSALS: dict[int | None, str] = {
    errno.EADDRINUSE: "is in use",
    errno.EACCES: "is reserved by the system",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_source_arguments(parser)
    parser.add_argument(
        "--host",
        default="127.0.0.1",
        metavar="ADDRESS",
        help="where to listen; 0.0.0.0 lets other machines in (default: 127.0.0.1)",
    )
    parser.add_argument("--port", type=int, metavar="N", help="default: the first free from 8501")
    parser.add_argument("--headless", action="store_true", help="do not open a browser")


def run(arguments: argparse.Namespace) -> None:
    if any(given is not None for given in (arguments.file, arguments.example, arguments.sizes)):
        instance = load_instance(arguments)
        check_class_count(instance.class_count, MAX_APP_CLASSES)
        LAUNCH.instance = instance
    port = _free_port(arguments.host, arguments.port)

    from streamlit.web.cli import main as streamlit

    options = {
        "server.address": arguments.host,
        "server.port": port,
        # To write its welcome, Streamlit may ask the internet for this machine's address.
        "logger.hideWelcomeMessage": "true",
    }
    if arguments.headless:
        options["server.headless"] = "true"
    flags = [f"--{name}={value}" for name, value in options.items()]
    LAUNCH.prints_address = True  # Only the server knows what Streamlit's own settings make of it.
    streamlit(["run", str(APP_FOLDER / "app.py"), *flags], prog_name="streamlit")


def _free_port(host: str, wanted: int | None) -> int:
    if wanted is not None and not 0 < wanted < 2**16:
        raise InputError(f"A port is a number from 1 to 65535, not {wanted}.")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    for port in USUAL_PORTS if wanted is None else [wanted]:
        try:
            socket.create_server((host, port), family=family).close()
        except OSError as error:
            if error.errno not in _REFUSALS:
                raise InputError(f"Cannot listen on {quoted(host)}: {error.strerror}.") from None
            if wanted is not None:
                cause = _REFUSALS[error.errno]
                raise InputError(f"Port {port} {cause}. Choose another with --port.") from None
        else:
            return port
    raise InputError(f"No port from {USUAL_PORTS[0]} to {port} is free. Choose one with --port.")
