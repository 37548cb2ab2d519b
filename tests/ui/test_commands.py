"""`spartite app` and `spartite examples`, without a browser."""

import errno
import os
import re
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from spartite.cli import app, main
from spartite.examples import EXAMPLES, load_example
from spartite.formats import instance_file
from spartite.ui.launch import LAUNCH
from tests.browser.harness import ROOT, free_port
from tests.solver.reference import instance


def test_examples_lists_the_gallery(capsys):
    assert main(["examples"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert [line.split()[0] for line in lines] == [example.name for example in EXAMPLES]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--example", "nothing"], "There is no example “nothing”"),
        (["--port", "70000"], "A port is a number from 1 to 65535"),
        (["missing.json"], "missing.json"),
        (["crowd.json"], "There are 201 classes, and the limit is 200."),
    ],
)
def test_app_refuses_bad_input(words, cause, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "crowd.json").write_text(instance_file.dumps(instance([], [3] * 201)))
    assert main(["app", *words]) == 2
    assert cause in capsys.readouterr().err


def test_app_names_a_port_that_is_taken(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["app", "--port", str(port)]) == 2
    assert f"Port {port} is in use" in capsys.readouterr().err


def test_app_passes_over_ports_that_windows_reserves(monkeypatch, capsys):
    def create_server(address, **_):
        if address[1] < 8750:
            raise PermissionError(errno.EACCES, "forbidden by its access permissions")
        return socket.socket()

    started = []
    monkeypatch.setattr(socket, "create_server", create_server)
    monkeypatch.setattr("streamlit.web.cli.main", lambda words, **_: started.extend(words))
    assert main(["app"]) == 0
    assert "--server.port=8750" in started
    assert main(["app", "--port", "8600"]) == 2
    assert "Port 8600 is reserved" in capsys.readouterr().err


def test_app_prints_the_path_that_streamlit_is_set_to_serve(tmp_path):
    (tmp_path / ".streamlit").mkdir()
    (tmp_path / ".streamlit" / "config.toml").write_text('server.baseUrlPath = "/graphs/"')
    port = free_port()
    command = [sys.executable, "-m", "spartite", "app", "--headless", f"--port={port}"]
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(ROOT)}, "text": True}
    with subprocess.Popen(command, stdout=subprocess.PIPE, **options) as server:
        try:
            address = re.search(r"http\S+", server.stdout.readline())[0]
            assert address == f"http://127.0.0.1:{port}/graphs"
        finally:
            server.kill()


def test_the_manuals_commands_start_streamlit_as_it_says(monkeypatch):
    manual = (Path(__file__).parents[2] / "docs" / "app.md").read_text(encoding="utf-8")
    started = []

    def start(words, **_):
        started.append((words[2], "--server.headless=true" in words, LAUNCH.instance))

    monkeypatch.setattr("streamlit.web.cli.main", start)
    monkeypatch.setattr(app, "_free_port", lambda host, wanted: wanted or 8501)
    monkeypatch.setattr(LAUNCH, "instance", LAUNCH.instance)  # To put it back.
    for command in re.findall(r"^spartite (app[^#\n]*)", manual, re.MULTILINE):
        assert main(command.split()) == 0
    assert started == [
        ("--server.address=127.0.0.1", False, load_example("tour")),
        ("--server.address=127.0.0.1", False, load_example("paper-study-56")),
        ("--server.address=0.0.0.0", True, load_example("tour")),
    ]
