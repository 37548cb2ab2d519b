"""The examples in docs/files.md do what the page says."""

import doctest
import re
from pathlib import Path

import pytest

from spartite.cli import main
from tests.formats.graphs import read

PAGE = (Path(__file__).parents[2] / "docs" / "files.md").read_text(encoding="utf-8")


def blocks(language):
    found = re.findall(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)
    assert found
    return found


def test_each_graph_reads_as_its_comment_says():
    for block in blocks("text"):
        reading = read(block)
        assert reading.summary.startswith(block.splitlines()[0][2:])
        assert reading.instance.sizes == (3, 4, 5)
    assert (
        read(blocks("json")[0]).summary
        == "2 classes, 2 edges including 1 loop, as an instance file"
    )


def test_each_form_of_the_grammar_is_read():
    table = PAGE[PAGE.index("| To give") :].partition("\n\n")[0]
    forms = re.findall("`(.*?)`", table.replace("\\|", "|"))
    assert len(forms) > 20
    for form in forms:
        needs_edges = re.match(r"sizes|x =|a \(", form)
        reading = read(f"{form}\na - b - c" if needs_edges else form)
        assert all(name.isalnum() for name in reading.instance.names), form


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_commands_and_the_session_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in blocks("sh")[0].splitlines():
        assert main(line.split()[1:]) == 0
    session = doctest.DocTestParser().get_doctest(blocks("python")[0], {}, "files.md", None, 0)
    assert doctest.DocTestRunner().run(session) == (0, 5)
