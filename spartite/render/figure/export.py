"""A figure as a file. Each carries its instance and settings, so that it can be opened again."""

from dataclasses import replace
from pathlib import Path

from spartite.errors import InputError
from spartite.formats.embedded import embed
from spartite.instance import quoted
from spartite.render.archive import zip_of
from spartite.render.figure.block import block_of
from spartite.render.figure.caption import figure_environment, file_stem
from spartite.render.figure.compose import Figure, compose
from spartite.render.figure.parts import StepSource
from spartite.render.figure.settings import Panel, Settings
from spartite.render.files import write_atomically
from spartite.render.latex import latex_notices
from spartite.render.looks import LOOKS
from spartite.render.pdf_and_png import font_notices, scene_file
from spartite.render.svg import svg_document
from spartite.render.tikz import tikz_document, tikz_picture
from spartite.scene.text import plain
from spartite.story import STAGES

FORMATS = {"svg": "SVG", "pdf": "PDF", "png": "PNG", "tex": "TikZ"}
ENDINGS = (*(f".{extension}" for extension in FORMATS), ".zip")

_MOST_SHAPES_FOR_TEX = 6000


def save_figure(figure: Figure, path: Path, with_caption: bool) -> list[str]:
    """Returns the notices. `with_caption` prints the LaTeX that includes the file."""
    extension = path.suffix.lower().removeprefix(".")
    write_atomically(path, figure_file(figure, extension))
    notices = format_notices(figure, extension)
    if with_caption:
        print(environment_of(figure, path.stem, extension == "tex"), end="")
        notices += caption_notices(figure)
        if (stem := file_stem(path.stem)) != path.stem:
            notices.append(f"The environment expects the file under the name {stem}.")
    return list(dict.fromkeys(notices))


def save_stages(source: StepSource, settings: Settings, path: Path) -> list[str]:
    """Returns the notices."""
    content, notices = stages_zip(source, settings)
    write_atomically(path, content)
    return notices


def figure_file(figure: Figure, extension: str) -> bytes:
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
    if extension not in FORMATS:
        valid = ", ".join(FORMATS)
        raise InputError(f"There is no format {quoted(extension)}. The formats are {valid}.")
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
    """The LaTeX that includes the figure's file, which has this stem, under its caption."""
    return figure_environment(figure.caption, figure.size[0], stem, is_tikz)


def caption_notices(figure: Figure) -> list[str]:
    """What the `figure` environment cannot print."""
    return latex_notices(span.text for span in figure.caption if span.kind == "prose")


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
