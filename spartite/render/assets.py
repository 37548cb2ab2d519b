"""Files that the browser needs: ours, and those of dependencies, found without importing them."""

import base64
from functools import cache
from importlib.util import find_spec
from pathlib import Path

FRONTEND = Path(__file__).parents[1] / "ui" / "frontend"
# The families that picture.css asks for, and the Computer Modern faces that Streamlit has for them.
_FONTS = {"spartite-roman": "KaTeX_Main-Regular", "spartite-italic": "KaTeX_Math-Italic"}


def vis_script() -> Path:
    """pyvis's own copy of vis-network."""
    return _folder_of("pyvis") / "lib" / "vis-9.1.2" / "vis-network.min.js"


def plotly_script() -> Path:
    return _folder_of("plotly") / "package_data" / "plotly.min.js"


@cache
def maths_fonts() -> dict[str, Path]:
    """A WOFF2 file for each family. Without one, the browser falls back on its serif face."""
    media = _folder_of("streamlit") / "static" / "static" / "media"
    return {
        family: path for family, face in _FONTS.items() for path in media.glob(f"{face}.*.woff2")
    }


def data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _folder_of(package: str) -> Path:
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"spartite needs the package {package}.")
    return Path(spec.origin).parent
