"""What `Solution.figure` and `Solution.slides` give, and how a `Solution` shows itself."""

import os
import warnings
from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path

from spartite.errors import InputError
from spartite.instance import MAX_APP_CLASSES, check_class_count, quoted
from spartite.render.figure.compose import compose
from spartite.render.figure.export import ENDINGS, figure_file, save_figure
from spartite.render.figure.options import OPTIONS, checked_switch, with_options
from spartite.render.figure.panel_sizes import rows_of
from spartite.render.figure.settings import Settings
from spartite.render.figure.step_source import StepSource
from spartite.render.files import checked_ending, write_atomically
from spartite.render.notebook import figure_html, player_html, remarks_html, sentence_html
from spartite.render.slides import slides_ending, slides_file
from spartite.render.slides.deck import DeckOptions
from spartite.scene.text import say
from spartite.solver import Run
from spartite.story.result import reason_sentence, result_sentence

_ARGUMENTS_OF_SOLVE = ("sizes", "seed", "time_limit", "goal")


class Figure:
    """Steps of the construction as a figure. A notebook shows it, and `save` writes it."""

    def __init__(self, run: Run, options: Mapping[str, object], notices: Sequence[str]) -> None:
        _check_names(options, [*OPTIONS, "caption"])
        settings = with_options(Settings(), {name: options.get(name) for name in OPTIONS})
        self._with_caption = _is_on(options, "caption")
        self._source, self._notices = StepSource(run), notices
        self._figure = compose(self._source, settings)

    def save(self, path: str | os.PathLike[str]) -> None:
        """The ending chooses the format: .svg, .pdf, .png, .tex, or .zip for every stage."""
        path, settings = _checked_path(path), self._figure.settings
        is_zip = checked_ending(path, ENDINGS) == ".zip"
        if is_zip and (settings.panels != Settings().panels or self._with_caption):
            raise InputError("A zip holds every stage and its caption: drop `stage` and `caption`.")
        _warn([*self._notices, *save_figure(self._source, settings, path, self._with_caption)])

    def _repr_html_(self) -> str:
        return figure_html(self._figure) + remarks_html([*self._notices, *self._figure.notices])

    def _repr_svg_(self) -> str:
        return figure_file(self._figure, "svg").decode()

    def __repr__(self) -> str:
        return f"<Figure: {','.join(map(str, self._figure.settings.panels))}>"


class Slides:
    """The steps of the construction as slides. A notebook plays them, and `save` writes them."""

    def __init__(self, run: Run, options: Mapping[str, object], notices: Sequence[str]) -> None:
        _check_names(options, ["last_steps", "motion"])
        check_class_count(run.instance.class_count, MAX_APP_CLASSES)
        self._run, self._notices = run, notices
        self._options = DeckOptions(_is_on(options, "last_steps"), _is_on(options, "motion"))

    def save(self, path: str | os.PathLike[str]) -> None:
        """The ending chooses the format: .html, .pdf, .pptx, .tex or .gif."""
        path = _checked_path(path)
        file = slides_file(self._run, slides_ending(path, self._options), self._options)
        write_atomically(path, file.content)
        _warn([*self._notices, *file.notices])

    def _repr_html_(self) -> str:
        page = slides_file(self._run, ".html", self._options).content.decode()
        return player_html(page, self._run.instance.title or "Slides") + remarks_html(self._notices)

    def __repr__(self) -> str:
        return (
            f"<Slides: {'the last step of each stage' if self._options.last_only else 'all steps'}>"
        )


def answer_html(run: Run, notices: Sequence[str]) -> str:
    """The result and its reason, above the cycles if they can be drawn."""
    words = sentence_html(say("{}.", result_sentence(run)), reason_sentence(run))
    if run.instance.class_count > MAX_APP_CLASSES:
        return words + remarks_html([f"There is no picture past {MAX_APP_CLASSES} classes."])
    if not run.instance.class_count:
        return words
    source, settings = StepSource(run), Settings(companion=False, hidden=frozenset({"visits"}))
    [[(panel, view)]] = rows_of(run.instance, settings)
    note = source.step(panel, view, settings.hidden).note
    return words + figure_html(compose(source, settings)) + remarks_html([note, *notices])


def _check_names(options: Iterable[str], valid: Collection[str]) -> None:
    for name in options:
        if name not in valid:
            hint = f" Give `{name}` to `solve`." if name in _ARGUMENTS_OF_SOLVE else ""
            raise InputError(
                f"There is no option {quoted(name)}. The options are {', '.join(valid)}.{hint}"
            )


def _is_on(options: Mapping[str, object], name: str) -> bool:
    return options.get(name) is not None and checked_switch(options[name], name)


def _checked_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"The path must be text or a Path, not {type(path).__name__}.")
    return Path(path)


def _warn(notices: Iterable[str]) -> None:
    for notice in notices:
        warnings.warn(notice, stacklevel=3)
