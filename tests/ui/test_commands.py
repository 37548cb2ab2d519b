"""`spartite app` and `spartite examples`, up to the point where a server would start."""

import socket

import pytest

from spartite.cli import main
from spartite.examples import EXAMPLES
from spartite.formats import instance_file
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
