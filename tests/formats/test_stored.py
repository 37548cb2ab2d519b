"""Files and links that users have stored must open for good. Never rewrite those in stored/."""

from dataclasses import replace
from pathlib import Path

import pytest

from spartite.errors import InputError
from spartite.formats import link
from spartite.formats.writer import FORMATS
from spartite.instance import Instance
from tests.formats.graphs import read

STORED = Path(__file__).parent / "stored"
INSTANCE = Instance(
    names=("u1", "Dörfer", "NA"),
    sizes=(3, 10**12, 0),
    edges=((0, 0), (0, 1), (1, 2)),
    positions=((0, 1), (2.5, -1), None),
    seed=7,
    title="Three classes",
)
# Each file, and the words that end in its version.
VERSION_MARKS = {
    "v1.json": '"spartite": 1',
    "v1.link": "g=1",
    "v1.svg": "spartite-figure:1",
    "v1.tex": "spartite-figure:1",
    "v1.txt": "spartite text 1",
    "v1.csv": "spartite matrix 1",
    "v1.graphml": '<data key="spartite">1',
    "v1.gml": "spartite 1",
    "v1.dot": 'spartite="1',
}


@pytest.mark.parametrize("name", VERSION_MARKS)
def test_version_1_opens(name):
    reading = read((STORED / name).read_bytes())
    bare = replace(INSTANCE, positions=(None,) * 3, seed=None, title="")
    assert reading.instance == (bare if name.endswith((".txt", ".csv")) else INSTANCE)
    assert reading.figure_block == ({"version": 1} if name.endswith((".svg", ".tex")) else None)


@pytest.mark.parametrize("suffix", [".json", ".link", ".svg", ".graphml", ".gml", ".dot"])
def test_version_2_opens_with_its_goal(suffix):
    assert read((STORED / f"v2{suffix}").read_bytes()).instance == replace(INSTANCE, goal="fewest")


@pytest.mark.parametrize("suffix", [".json", ".graphml", ".gml", ".dot"])
@pytest.mark.parametrize(("goal", "version"), [("most", "1"), ("longest", "2")])
def test_only_another_goal_raises_the_version(suffix, goal, version):
    instance = replace(INSTANCE, goal=goal)
    assert VERSION_MARKS[f"v1{suffix}"][:-1] + version in FORMATS[suffix].write(instance)
    assert link.encode(instance).startswith(f"{version}-")


@pytest.mark.parametrize(("name", "mark"), VERSION_MARKS.items())
def test_a_newer_version_is_refused(name, mark):
    with pytest.raises(InputError, match="newer version"):
        read((STORED / name).read_text(encoding="utf-8").replace(mark, mark[:-1] + "3"))
