"""The manual promises that a stage is one file."""

import subprocess
import sys

STAGE = """
from spartite.scene.text import say
from spartite.story.stage import Stage
from spartite.story.steps import Step

def steps(context):
    yield Step(context.scene(context.skeleton.nodes()), say("That was all."), 0, ())

STAGE = Stage(
    number=9, id="encore", title="Encore", pseudocode=(say("bow"),), steps=steps,
    subject=say("The classes, once more"),
)
"""
# The stages' package finds the file before `spartite.story` looks for them.
PROGRAM = """
import sys, types, pathlib, spartite
stages = sys.modules["spartite.story.stages"] = types.ModuleType("spartite.story.stages")
stages.__path__ = [str(pathlib.Path(spartite.__file__).parent / "story" / "stages"), sys.argv[1]]
from spartite.cli import main
from spartite.examples import load_example
from spartite.render.script import script_data
from spartite.solver import construct
print(script_data(construct(load_example("splice")))["stages"][-1]["title"])
for command, more in (("figure", ["--stage", "encore", "--caption"]), ("slides", [])):
    assert not main([command, "--example", "splice", "-o", f"{sys.argv[1]}/{command}.tex", *more])
"""


def test_a_new_stage_reaches_the_player_figures_and_slides(tmp_path):
    (tmp_path / "encore.py").write_text(STAGE)
    done = subprocess.run([sys.executable, "-c", PROGRAM, tmp_path], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith("Encore\n")
    assert "The classes, once more" in done.stdout
    assert "That was all." in (tmp_path / "slides.tex").read_text(encoding="utf-8")
