"""What the server sets up as it starts."""

import socket

from spartite.ui.server import send_without_delay
from tests.browser.harness import HOST


def test_only_connections_to_the_apps_port_send_without_delay():
    def is_prompt(server):
        with socket.create_connection(server.getsockname()), server.accept()[0] as connection:
            return bool(connection.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY))

    with socket.create_server((HOST, 0)) as ours, socket.create_server((HOST, 0)) as other:
        send_without_delay(ours.getsockname()[1])
        assert (is_prompt(ours), is_prompt(other)) == (True, False)
