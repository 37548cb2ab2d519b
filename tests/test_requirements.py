"""What pip is asked for on machines other than this one."""

from importlib.metadata import version
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.version import Version

LINES = (Path(__file__).parents[1] / "requirements.txt").read_text("utf-8").splitlines()
REQUIREMENTS = [Requirement(line) for line in LINES if line and not line.startswith("#")]


def allows(name, candidate, **machine):
    return all(
        candidate in each.specifier
        for each in REQUIREMENTS
        if each.name == name and (each.marker is None or each.marker.evaluate(machine))
    )


@pytest.mark.parametrize(
    ("system", "processor", "has_new_wheels"),
    [("darwin", "x86_64", False), ("darwin", "arm64", True), ("linux", "x86_64", True)],
)
def test_numba_is_one_that_has_a_wheel(system, processor, has_new_wheels):
    machine = {"sys_platform": system, "platform_machine": processor}
    assert allows("numba", "0.62.1", **machine)
    assert allows("numba", "0.63.0", **machine) == has_new_wheels


def test_streamlit_is_capped_at_the_version_that_the_tests_run_on():
    tested = Version(version("streamlit"))
    assert allows("streamlit", str(tested))
    assert not allows("streamlit", f"{tested.major}.{tested.minor + 1}")
