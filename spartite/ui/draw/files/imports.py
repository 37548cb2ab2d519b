"""What was last uploaded or typed, and how it takes the drawing's place."""

from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from spartite.errors import InputError
from spartite.formats.reading import MAX_UPLOAD_BYTES, NeedsGrouping, Options, Reading
from spartite.instance import MAX_APP_CLASSES, Instance, make_instance
from spartite.scene.layout import positions_of
from spartite.ui.drawing import Content, content_of, drawing_of, instance_of
from spartite.ui.state import current_instance, set_instance

APP_OPTIONS = Options(max_classes=MAX_APP_CLASSES, max_bytes=MAX_UPLOAD_BYTES)


@dataclass
class Import:
    """A file's bytes or a typed text. It is kept, so that it can be read in another way."""

    source: bytes | str
    file_name: str
    before: Instance
    figure_before: dict[str, Any] | None
    options: Options = APP_OPTIONS
    reading: Reading | None = None  # The last that succeeded.
    groups: tuple[str, ...] = ()
    is_encoding_open: bool = False
    error: str = ""
    network_answer: int | None = None
    is_passed_over: bool = False  # It was refused, and the visitor has drawn on since.

    @property
    def is_refused_text(self) -> bool:
        return self.reading is None and isinstance(self.source, str)

    def is_about(self, instance: Instance) -> bool:
        """Is the drawing still as this import left it?"""
        left = self.before if self.reading is None else self.reading.instance
        return content_of(left) == content_of(instance)


@dataclass
class FilePanel:
    """One tab's panel. A widget gets a new key to be reset: the browser may still echo the old
    value during quick edits, and that would pass for something typed."""

    is_open: bool = False
    latest: Import | None = None
    uploads: int = 0
    text_edition: int = 0
    text: str = ""
    text_is_of: Content | None = None

    def toggle(self) -> None:
        self.is_open = not self.is_open

    def take_upload(self, key: str) -> None:
        if (upload := st.session_state[key]) is not None:
            self.uploads += 1
            self._begin(upload.getvalue(), upload.name)

    def take_text(self, key: str) -> None:
        self.text = st.session_state[key]
        self._begin(self.text, "")
        self.text_is_of = content_of(current_instance())

    def read_as(self, **changes: Any) -> None:
        if (latest := self.latest) is None:
            return
        options = replace(latest.options, **changes)
        try:
            reading = _read(latest.source, options)
        except InputError as error:
            latest.error = str(error)
            if isinstance(error, NeedsGrouping):
                latest.groups = error.groups
            return
        latest.options, latest.reading, latest.groups = options, reading, reading.groups
        latest.error, latest.network_answer = "", None
        latest.is_encoding_open |= reading.guessed_encoding is not None
        if isinstance(latest.source, str) and _is_edit(reading.instance, latest.before):
            set_instance(_in_old_places(reading.instance, latest.before))
        else:
            set_instance(reading.instance)
            st.session_state["figure_block"] = reading.figure_block

    def undo(self) -> None:
        if self.latest is not None:
            set_instance(self.latest.before)
            st.session_state["figure_block"] = self.latest.figure_before
            self.discard_text()

    def discard_text(self) -> None:
        self.latest, self.text_is_of = None, None

    def _begin(self, source: bytes | str, file_name: str) -> None:
        figure = st.session_state.get("figure_block")
        self.latest = Import(source, file_name, current_instance(), figure)
        self.read_as()


def file_panel(instance: Instance) -> FilePanel:
    panel: FilePanel = st.session_state.setdefault("file_panel", FilePanel())
    latest = panel.latest
    if latest and latest.reading is None and not latest.is_about(instance):
        if latest.is_refused_text:  # The box holds its only copy.
            latest.before, latest.is_passed_over = instance, True
            panel.text_is_of = content_of(instance)
        else:
            panel.latest = None
    return panel


def _read(source: bytes | str, options: Options) -> Reading:
    from spartite.formats.reader import read_bytes, read_text

    if isinstance(source, bytes):
        return read_bytes(source, options)
    if not source.strip():
        return Reading(make_instance([], [], []), "an empty drawing")
    return read_text(source, options)


def _is_edit(typed: Instance, drawn: Instance) -> bool:
    """A text that keeps most of the drawing should keep its layout; another graph gets its own."""
    if any(typed.positions) or set(typed.names).isdisjoint(drawn.names):
        return False
    new, old = ({frozenset((g.names[i], g.names[j])) for i, j in g.edges} for g in (typed, drawn))
    return 4 * len(new & old) >= 3 * min(len(new), len(old))


def _in_old_places(typed: Instance, drawn: Instance) -> Instance:
    places = dict(zip(drawn.names, positions_of(drawn), strict=True))
    positions = tuple(places.get(name) for name in typed.names)
    edited = replace(typed, positions=positions, seed=drawn.seed, title=drawn.title)
    return instance_of(drawing_of(edited) | {"goal": drawn.goal})
