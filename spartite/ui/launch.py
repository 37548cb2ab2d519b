"""Where the app's scripts are, and what a visitor sees first. Importing this loads no Streamlit."""

from dataclasses import dataclass
from pathlib import Path

from spartite.examples import load_example
from spartite.instance import Instance

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries app.py and pages/ inside the package; a checkout has them beside it.
APP_FOLDER = _PACKAGE / "_app" if (_PACKAGE / "_app").is_dir() else _PACKAGE.parent


@dataclass
class Opening:
    """The instance for visitors whose address names none."""

    chosen: Instance | None = None

    @property
    def instance(self) -> Instance:
        return self.chosen or load_example("tour")


OPENING = Opening()
