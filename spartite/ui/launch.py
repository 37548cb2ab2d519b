"""Where the app's scripts are, and what a visitor sees first. Importing this loads no Streamlit."""

from dataclasses import dataclass
from pathlib import Path

from spartite.examples import load_example
from spartite.instance import Instance

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries app.py and pages/ inside the package; a checkout has them beside it.
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent


@dataclass
class Launch:
    """What `spartite app` can tell the server that it starts."""

    instance: Instance  # For visitors whose address names none.
    prints_address: bool = False


LAUNCH = Launch(load_example("tour"))
