"""The first release, unpacked from git, as the yardstick for what has been redesigned since."""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

FIRST_RELEASE = "bf65b55"
CHECKOUT = Path(__file__).parents[1]


@contextmanager
def first_release() -> Iterator[Path]:
    command = ["git", "archive", FIRST_RELEASE, "spartite"]
    archive = subprocess.run(command, cwd=CHECKOUT, check=True, capture_output=True).stdout
    with tempfile.TemporaryDirectory() as folder, tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        tar.extractall(folder, filter="data")
        yield Path(folder)


def printed_number(root: Path, program: str, *arguments: str) -> float:
    """What a program prints, when it imports the spartite that lies in `root`."""
    command, env = [sys.executable, "-c", program, *arguments], {"PYTHONPATH": str(root)}
    done = subprocess.run(command, cwd=root, env=os.environ | env, check=True, capture_output=True)
    return float(done.stdout)
