"""`spartite figure`, its saved figures, and the commands in its manual."""

from pathlib import Path

import pytest

from scripts.draw_figures import MANUAL, documented_commands
from spartite.cli import main
from spartite.errors import InputError
from spartite.examples import load_example
from spartite.formats.embedded import extract
from spartite.render.figure.block import block_of, settings_from
from spartite.render.figure.settings import Panel, Settings
from tests.figures.support import STAGE_IDS, svg_texts

SAVED = Path(__file__).parent / "saved"
CHOICES = "--stage euler:3,cycles --look mono --width 120mm --hide host,titles --dpi 72 --by-cycle"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def figure(words):
    return main(["figure", *words.split()])


def embedded_in(path):
    instance, block = extract(Path(path).read_bytes().decode("latin-1"))
    return instance, settings_from(block)


@pytest.mark.parametrize("extension", ["svg", "pdf", "png", "tex"])
def test_every_file_carries_its_instance_and_settings(extension):
    assert figure(f"--example tour {CHOICES} -o one.{extension}") == 0
    instance, settings = embedded_in(f"one.{extension}")
    assert instance == load_example("tour")
    assert settings == Settings(
        panels=(Panel("euler", 3), Panel("cycles")),
        look="mono",
        width=12,
        hidden=frozenset({"host", "titles"}),
        dpi=72,
        by_cycle=True,
    )


@pytest.mark.parametrize("extension", ["svg", "pdf", "png", "tex"])
def test_a_figure_reopens_as_it_was_and_options_override_it(extension):
    figure(f"--example tour {CHOICES} -o one.{extension}")
    assert figure(f"one.{extension} -o two.{extension}") == 0
    assert Path(f"two.{extension}").read_bytes() == Path(f"one.{extension}").read_bytes()
    assert figure(f"one.{extension} --hide none --no-by-cycle -o three.svg") == 0
    settings = embedded_in("three.svg")[1]
    assert (settings.hidden, settings.by_cycle, settings.look) == (frozenset(), False, "mono")


def test_a_figure_saved_in_version_1_still_opens():
    assert main(["figure", str(SAVED / "version-1.tex"), "-o", "again.svg"]) == 0
    instance, settings = embedded_in("again.svg")
    assert instance.sizes == (3, 3, 2)
    assert settings.panels == (Panel("euler", 3), Panel("cycles"))
    assert (settings.look, settings.width, settings.hidden) == ("paper", 12, {"values"})
    assert settings.dragged[:2] == ((0.4, 0.1), (0.5, 0.1))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "newer version"),
        ({"version": None}, "damaged"),
        ({"width": "wide"}, "“width” cannot be read"),
        ({"width": float("nan")}, "width must be"),
        ({"dpi": 10**400}, "resolution must be"),
        ({"hidden": [[]]}, "“hidden” cannot be read"),
        ({"dragged": [[0, float("inf")]]}, "“dragged” cannot be read"),
        ({"panels": "cycles," * 13}, "number of panels"),
    ],
)
def test_damaged_settings_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        settings_from(block_of(Settings()) | change)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--stage oiler -o old.svg", ", ".join(STAGE_IDS)),
        ("-o old.jpg", ".svg, .pdf, .png, .tex"),
        ("--stage euler:0 -o old.svg", "whole number from 1"),
        ("--stage euler:999 -o old.svg", "euler has steps 1 to"),
        ("--look sepia -o old.svg", "colour, paper, mono"),
        ("--hide edges -o old.svg", "names, values, numbers"),
        ("--width 2cm -o old.svg", "from 5 to 60 cm"),
        ("--width 6cm --columns 2 --stage euler,cycles -o old.svg", "cm wide"),
        ("--dpi 2400 -o old.png", "million pixels"),
        ("--stage euler -o old.zip", "every stage"),
    ],
)
def test_bad_input_is_explained_and_the_old_file_stays(words, message, capsys):
    old = Path(words.split()[-1])
    old.write_text("last week's figure")
    assert figure(f"--example tour {words}") == 2
    assert message in capsys.readouterr().err
    assert old.read_text() == "last week's figure"
    assert [*Path().iterdir()] == [old]


def test_a_write_that_fails_midway_leaves_the_old_file(monkeypatch, capsys):
    def fail(*_):
        raise OSError(28, "No space left on device")

    Path("old.svg").write_text("last week's figure")
    monkeypatch.setattr(Path, "replace", fail)
    assert figure("--example tour -o old.svg") == 2
    assert "No space left" in capsys.readouterr().err
    assert [path.read_text() for path in Path().iterdir()] == ["last week's figure"]


def test_a_missing_folder_is_named(capsys):
    assert figure("--example tour -o nowhere/one.svg") == 2
    assert "nowhere" in capsys.readouterr().err


def test_sizes_override_and_the_caption_goes_to_standard_output(capsys):
    assert figure("--example paper-euler --sizes 20,4,5 --stage skeleton --caption -o S.SVG") == 0
    assert any("20" in text for text in svg_texts(Path("S.SVG").read_bytes()))
    printed = capsys.readouterr()
    assert "18 of 29 vertices" in " ".join(printed.out.split())
    assert printed.out.startswith("\\begin{figure*}")
    assert not printed.err


def test_the_manuals_commands_run_and_make_its_pictures():
    Path("figures").mkdir()
    for command in documented_commands():
        assert main(command) == 0, command
    made = {path.name for path in Path("figures").iterdir()}
    assert len(made) >= 4
    assert made == {path.name for path in (MANUAL.parent / "figures").iterdir()}
    assert all(f"(figures/{name})" in MANUAL.read_text(encoding="utf-8") for name in made)
