"""`spartite slides`, the export in a child process, and the manual."""

import re
import shlex
from pathlib import Path

import psutil
import pytest

from spartite.cli import main
from spartite.render.slides import slides_file
from spartite.render.slides.deck import MOST_SLIDES, Deck, DeckOptions
from spartite.story import Story
from spartite.ui.figures.slides_worker import slides_file_apart
from tests.slides.cases import awkward, example

MANUAL = (Path(__file__).parents[2] / "docs" / "slides.md").read_text(encoding="utf-8")
BEGINNINGS = {
    ".html": b"<!doctype",
    ".pdf": b"%PDF",
    ".tex": b"% Made by",
    ".gif": b"GIF89a",
    ".pptx": b"PK",
}


def workers():
    children = psutil.Process().children()
    return [c for c in children if c.status() != "zombie" and "slides" in c.cmdline()[-1]]


@pytest.mark.parametrize("line", re.findall(r"^spartite (slides .*)", MANUAL, re.MULTILINE))
def test_the_commands_of_the_manual_run(line, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("triangle.txt").write_text("a b\nb c\nc a\n")
    *_, name = words = shlex.split(line)
    assert main(words) == 0
    assert Path(name).read_bytes().startswith(BEGINNINGS[Path(name).suffix])
    printed = capsys.readouterr()
    assert printed.out == "" and f"slides to {name}." in printed.err


def test_the_links_of_the_lecture_name_real_steps():
    links = re.findall(r"/steps\?example=([\w-]+)&stage=(\w+)&step=(\d+)", MANUAL)
    assert len(links) == MANUAL.count("/steps?") >= 8
    for name, stage_id, number in links:
        assert 1 <= int(number) <= len(Story(example(name)).steps(stage_id))


def test_the_manual_states_the_limit():
    assert f"at most {MOST_SLIDES} slides" in MANUAL


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--example tour -o talk.ppt", "must end in one of .html, .pdf, .pptx, .tex, .gif"),
        ("--example tour --motion -o talk.pdf", "Motion is for a .gif"),
        ("--example tour -o missing/talk.pdf", "there is no folder missing"),
        ("--example nothing -o talk.pdf", "There is no example"),
        ("path.txt -o talk.pdf", "There are 201 classes, and the limit is 200"),
    ],
)
def test_bad_input_is_refused_and_the_old_file_stays(words, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("path.txt").write_text("".join(f"v{k} v{k + 1}\n" for k in range(200)))
    Path("talk.pdf").write_text("old")
    assert main(["slides", *words.split()]) == 2
    assert cause in capsys.readouterr().err
    assert Path("talk.pdf").read_text() == "old"


def test_a_slow_export_prints_its_progress(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("spartite.cli.progress.FIRST_LOG_SECONDS", 0)
    main(["slides", "--example", "tour", "--last-steps", "-o", str(tmp_path / "talk.tex")])
    assert "Making slides: 0%" in capsys.readouterr().err


def test_a_child_makes_the_same_file_with_the_dragged_positions():
    run = awkward()
    places = tuple((0.1 + k / 15, 0.2 + k % 3 / 4) for k in range(run.instance.vertex_count))
    options, shares = DeckOptions(last_only=True, dragged={False: places}), []
    file = slides_file_apart(run, ".pdf", options, shares.append)
    assert file == slides_file(run, ".pdf", options)
    assert Deck(run, options).slides[-1] != Deck(run, DeckOptions(last_only=True)).slides[-1]
    assert shares == sorted(shares) and shares[-1] == 1


def test_a_child_is_ended_when_its_caller_leaves():
    seen = []

    def leave(share):
        if share > 0:
            seen.extend(workers())
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        slides_file_apart(example("tour"), ".gif", DeckOptions(motion=True), leave)
    assert len(seen) == 1 and not seen[0].is_running()


def test_a_child_that_dies_gives_an_error_and_no_file():
    def end_child(share):
        for child in workers() if share > 0 else []:
            child.kill()

    with pytest.raises(ChildProcessError, match="ended early"):
        slides_file_apart(example("tour"), ".gif", DeckOptions(motion=True), end_child)
