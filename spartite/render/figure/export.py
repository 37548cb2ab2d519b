"""A figure as a file. Each carries its instance and settings, so that it can be opened again."""

import re
import textwrap
from dataclasses import replace
from pathlib import Path

from spartite.errors import InputError
from spartite.formats.embedded import embed
from spartite.instance import check_choice
from spartite.render.archive import zip_of
from spartite.render.figure.block import block_of
from spartite.render.figure.compose import Figure, compose
from spartite.render.figure.settings import Panel, Settings
from spartite.render.figure.step_source import StepSource
from spartite.render.files import write_atomically
from spartite.render.latex import latex_notices, running_text
from spartite.render.looks import LOOKS
from spartite.render.pdf_and_png import font_notices, scene_file
from spartite.render.strokes import POINTS_PER_CM
from spartite.render.svg import svg_document
from spartite.render.tikz import tikz_document, tikz_picture
from spartite.scene.text import plain, prose_in
from spartite.story import STAGES

# By extension: the name on a button, and the media type.
FORMATS = {
    "svg": ("SVG", "image/svg+xml"),
    "pdf": ("PDF", "application/pdf"),
    "png": ("PNG", "image/png"),
    "tex": ("TikZ", "application/x-tex"),
}
ENDINGS = (*(f".{extension}" for extension in FORMATS), ".zip")

_MOST_SHAPES_FOR_TEX = 6000
_WIDEST_COLUMN_OF_TWO = 9 * POINTS_PER_CM


def save_figure(
    source: StepSource, settings: Settings, path: Path, with_caption: bool
) -> list[str]:
    """Returns the notices. `with_caption` prints the LaTeX that includes the file."""
    extension = path.suffix.lower().removeprefix(".")
    if extension == "zip":
        content, notices = stages_zip(source, settings)
        write_atomically(path, content)
        return notices
    figure = compose(source, settings)
    write_atomically(path, figure_file(figure, extension))
    notices = format_notices(figure, extension)
    if with_caption:
        print(environment_of(figure, path.stem, extension == "tex"), end="")
        notices += caption_notices(figure)
        if (stem := file_stem(path.stem)) != path.stem:
            notices.append(f"The environment expects the file under the name {stem}.")
    return list(dict.fromkeys(notices))


def figure_file(figure: Figure, extension: str) -> bytes:
    check_choice(extension, FORMATS, "format")
    settings, scene, scale = figure.settings, figure.scene, figure.scale
    look, block, title = LOOKS[settings.look], block_of(settings), plain(figure.caption)
    if extension == "tex":
        picture = tikz_picture(scene, look, scale)
        body = picture if settings.fragment else tikz_document(picture, *figure.size)
        head = "% Drawn by spartite, which can open this file again by the comment below.\n"
        return f"{head}{embed(figure.instance, block, 76, '% ')}\n{body}".encode()
    metadata = embed(figure.instance, block)
    if extension == "svg":
        return svg_document(scene, look, scale, title=title, metadata=metadata).encode()
    return scene_file(
        scene,
        "pdf" if extension == "pdf" else "png",
        look,
        scale,
        dpi=settings.dpi,
        transparent=settings.transparent,
        title=figure.instance.title,
        metadata=metadata,
    )


def format_notices(figure: Figure, *extensions: str) -> list[str]:
    """The figure's own notices, and what these formats cannot print."""
    notices = list(figure.notices)
    if "pdf" in extensions or "png" in extensions:
        notices += font_notices(figure.words)
    if "tex" in extensions:
        notices += latex_notices(figure.words)
        if (count := len(figure.scene.shapes)) > _MOST_SHAPES_FOR_TEX:
            notices.append(f"pdfLaTeX may run out of memory on {count:,} shapes. PDF will not.")
    return notices


def environment_of(figure: Figure, stem: str, is_tikz: bool) -> str:
    """The LaTeX that includes the figure's file, which has this stem, under its caption.

    The picture goes in at its own size, so that its type does too. A wide one gets `figure*`, which
    spans two columns and is a plain figure on a page of one.
    """
    stem, name = file_stem(stem), "figure*" if figure.size[0] > _WIDEST_COLUMN_OF_TWO else "figure"
    picture = rf"\input{{{stem}.tex}}" if is_tikz else rf"\includegraphics{{{stem}}}"
    lines = textwrap.wrap(
        rf"\caption{{{running_text(figure.caption)}}}",
        76,
        subsequent_indent="  ",
        break_long_words=False,
        break_on_hyphens=False,
    )
    package = "tikz" if is_tikz else "graphicx"
    body = [r"\centering", f"{picture}% needs the package {package}", *lines]
    body.append(rf"\label{{fig:{stem}}}")
    return "\n".join([rf"\begin{{{name}}}", *(f"  {line}" for line in body), f"\\end{{{name}}}\n"])


def file_stem(words: str) -> str:
    """Safe in LaTeX and on every file system."""
    return re.sub(r"[^A-Za-z0-9_]+", "-", words)[:80].strip("-") or "figure"


def caption_notices(figure: Figure) -> list[str]:
    """What the `figure` environment cannot print."""
    return latex_notices(prose_in(figure.caption))


def stem_of(figure: Figure) -> str:
    """Such as "two-cycles-euler-4"."""
    panels = figure.settings.panels
    subject = " ".join(map(str, panels)) if len(panels) <= 3 else "panels"
    return file_stem(f"{figure.instance.title[:40]} {subject}".lower())


def stages_zip(source: StepSource, settings: Settings) -> tuple[bytes, list[str]]:
    """The last step of every stage in every format, with their `figure` environments."""
    files: dict[str, bytes] = {}
    environments, notices = [], []
    for number, stage in enumerate(STAGES, 1):
        figure = compose(source, replace(settings, panels=(Panel(stage.id),)))
        stem = f"{number}-{stage.id}"
        for extension in FORMATS:
            try:
                files[f"{stem}.{extension}"] = figure_file(figure, extension)
            except InputError as error:
                notices.append(f"{stem}.{extension} is left out. {error}")
        environments.append(environment_of(figure, stem, settings.fragment))
        notices += format_notices(figure, *FORMATS) + caption_notices(figure)
    notices = list(dict.fromkeys(notices))
    files["figures.tex"] = "\n".join(environments).encode()
    if notices:
        files["notices.txt"] = "".join(f"{notice}\n" for notice in notices).encode()
    return zip_of(files.items()), notices
