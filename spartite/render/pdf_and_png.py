"""PDF and PNG through the typst wheel, which needs no browser, system library or system font."""

import json
import re
import struct
import unicodedata
import zlib
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Literal

import typst

from spartite.errors import InputError
from spartite.render.looks import COLOUR, Look
from spartite.render.notices import unsettable_notices
from spartite.render.strokes import PRINT_SCALE, baseline
from spartite.render.svg import svg_document
from spartite.render.wire import primitives, text_data
from spartite.scene.shapes import Label, Scene
from spartite.scene.text import Text

Target = Literal["pdf", "png", "svg"]  # In typst's own SVG, text is outlines.

DEFAULT_DPI = 300
MOST_PIXELS = 25_000_000

_FOLDER = Path(__file__).parent
_LIBRARY = (_FOLDER / "scene.typ").read_text(encoding="utf-8")
_SINGLE_PAGE = (_FOLDER / "page.typ").read_text(encoding="utf-8")
_PNG_HEADER_LENGTH = 33  # The signature and the IHDR chunk.
_HAT = "\u0302"


def scene_file(
    scene: Scene,
    target: Target,
    look: Look = COLOUR,
    scale: float = PRINT_SCALE,
    *,
    dpi: float = DEFAULT_DPI,
    transparent: bool = False,
    title: str = "",
    metadata: str = "",
) -> bytes:
    """One page of the scene's own size. `metadata` is ASCII, and stays plain text in the file."""
    content = scene_content(scene, look, scale)
    if target == "png":
        check_resolution(content["width"], content["height"], dpi)
    paper = look.palette["paper"] if target == "png" and not transparent else None
    data = {"scene": content, "paper": paper, "title": title, "metadata": metadata}
    [file] = compiled(_SINGLE_PAGE, data, target, dpi)
    return _tagged(file, dpi, metadata) if target == "png" else file


def compiled(source: str, data: object, target: Target, dpi: float = DEFAULT_DPI) -> list[bytes]:
    """A typst document, which finds `data` and the functions of scene.typ already defined.

    A PDF is one item, and a PNG one item a page. Other threads run on meanwhile.
    """
    prelude = f"{_LIBRARY}\n#let data = json(bytes(sys.inputs.data))\n"
    output = typst.compile(
        (prelude + source).encode(),
        format=target,
        ppi=dpi,
        font_paths=_fonts(),
        ignore_system_fonts=True,
        sys_inputs={"data": json.dumps(data)},
        pdf_standards=["1.5"],  # pdflatex warns when it includes a later version.
        pdf_tags=False,
    )
    return output if isinstance(output, list) else [output]


def scene_content(scene: Scene, look: Look = COLOUR, scale: float = PRINT_SCALE) -> dict[str, Any]:
    """The argument of `scene` in scene.typ."""
    labels = [
        {
            "x": baseline(shape).real * scale,
            "y": baseline(shape).imag * scale,
            "size": shape.size * scale,
            "colour": look.palette[shape.ink] + f"{round(255 * shape.opacity):02x}",
            "spans": text_content(shape.text, look),
        }
        for shape in primitives(scene.shapes)
        if isinstance(shape, Label) and shape.text
    ]
    svg = svg_document(scene, look, scale, with_text=False)
    size = {"width": scene.width * scale, "height": scene.height * scale}
    return {"svg": svg, "labels": labels} | size


def text_content(text: Text, look: Look = COLOUR) -> list[dict[str, Any]]:
    """The argument of `rich` in scene.typ. A character that no font has becomes "?"."""
    spans = text_data(text)
    for span in spans:
        if span.get("kind") == "variable":
            letters = unicodedata.normalize("NFD", span["text"])
            span |= {"text": _italic(letters.replace(_HAT, "")), "hat": _HAT in letters}
        elif "kind" not in span:
            span["text"] = settable(span["text"])
        span |= {script: _italic(span[script]) for script in ("sub", "sup") if script in span}
        if "ink" in span:
            span["colour"] = look.palette[span["ink"]]
    return spans


def check_resolution(width: float, height: float, dpi: float) -> None:
    """For a PNG of this size in points."""
    most = int(72 * (MOST_PIXELS / (width * height)) ** 0.5)
    if dpi > most:
        raise InputError(
            f"At {dpi:g} dpi this PNG would pass the limit of {MOST_PIXELS // 10**6} million "
            f"pixels. Choose at most {most} dpi, or a vector format."
        )


def settable(text: str) -> str:
    missing = _missing(text)
    return "".join("?" if character in missing else character for character in text)


def font_notices(names: Iterable[str]) -> list[str]:
    return unsettable_notices(names, _missing, "The fonts of PDF and PNG", "SVG keeps them")


@lru_cache(maxsize=4096)
def _missing(text: str) -> frozenset[str]:
    """Found by asking for PDF/A, which refuses a glyph that no font has."""
    if text.isascii():
        return frozenset()
    try:
        typst.compile(
            b'#set text(font: "New Computer Modern")\n#sys.inputs.text',
            font_paths=_fonts(),
            ignore_system_fonts=True,
            sys_inputs={"text": text},
            pdf_standards="a-2b",
            timestamp=0,
        )
    except typst.TypstError:
        if len(text) == 1:
            return frozenset(text)
        return frozenset().union(*map(_missing, text))
    return frozenset()


def _tagged(png: bytes, dpi: float, comment: str) -> bytes:
    per_metre = round(dpi / 0.0254)
    chunks = [b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1)]
    if comment:
        chunks.append(b"tEXtComment\0" + comment.encode("ascii"))
    framed = [struct.pack(">I", len(c) - 4) + c + struct.pack(">I", zlib.crc32(c)) for c in chunks]
    return b"".join([png[:_PNG_HEADER_LENGTH], *framed, png[_PNG_HEADER_LENGTH:]])


def _italic(text: str) -> str:
    """With the letters of Unicode's mathematical italic, which is where the font keeps them."""

    def letter(match: re.Match[str]) -> str:
        if match[0] == "h":
            return "ℎ"
        name = re.sub("LATIN |GREEK |LETTER ", "", unicodedata.name(match[0]))
        return unicodedata.lookup(f"MATHEMATICAL ITALIC {name}")

    return re.sub("[A-Za-zα-ω]", letter, text)


@cache
def _fonts() -> typst.Fonts:
    """Only the wheel's own, so that a figure is the same on every machine."""
    return typst.Fonts(include_system_fonts=False)
