"""The background compile. The kernel's own cache is left alone, so this only loads it."""

import subprocess
import sys

from tests.browser.harness import ROOT

SERVER = """
import sys
from spartite.ui import precompile

precompile._compile_apart()
assert precompile._mark().exists() and "numba" not in sys.modules
precompile.Child = None
precompile._compile_apart()
"""


def test_another_process_compiles_and_only_once(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    subprocess.run([sys.executable, "-c", SERVER], cwd=ROOT, check=True)
    assert len(list((tmp_path / "spartite").iterdir())) == 1
