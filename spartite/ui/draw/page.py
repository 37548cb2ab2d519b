"""The Draw page's component: what the editor, the size table and the answer are sent."""

import re
import time

import streamlit as st

from spartite.render.wire import scene_data, text_data
from spartite.scene.layout import automatic_layout
from spartite.scene.text import plain
from spartite.solver import Run, gains
from spartite.story.summary import answer_scene, reason_sentence, result_sentence
from spartite.ui.component import mount
from spartite.ui.drawing import drawing_of
from spartite.ui.state import TIME_LIMIT, Visit, current_visit, problem_of

PICTURE_SIZE = 520, 460  # Its room in a 1280×720 window; the browser scales it to any other.
GAINS_TIME_LIMIT = 2.0
GAINS_PAUSE = 0.15  # Lets the answer reach the screen, and a quick next edit come first.

_STYLES = (
    "picture/picture.css",
    "buttons.css",
    "draw/page.css",
    "draw/editor.css",
    "draw/size-table.css",
)


def show_editor_and_answer(run: Run) -> None:
    visit = current_visit()
    data = {
        "stamp": _stamp(visit),
        "editor": _reply(visit),
        "used": run.used,
        "answer": answer_data(run),
    }
    mount("draw/main.js", key="draw", data=data, css=_STYLES)


def fill_in_gains(run: Run) -> None:
    """Send what one more vertex would add. Call it last, since it takes its time."""
    visit, problem = current_visit(), problem_of(run.instance)
    known = st.session_state.get("known_gains")
    if known is None or known[0] != problem:
        time.sleep(GAINS_PAUSE)
        _give_way()
        known = st.session_state["known_gains"] = problem, gains(run, GAINS_TIME_LIMIT)
    data = {"stamp": _stamp(visit), "names": run.instance.names, "gains": known[1]}
    mount("draw/gains.js", key="gains", data=data)


def answer_data(run: Run) -> dict[str, object]:
    _, headline, detail = re.split(r"(^.*?vert(?:ex|ices))", plain(result_sentence(run)))
    if not run.is_exact:
        aside = f"Time limit of {TIME_LIMIT:g} s reached"
    else:
        aside = f"The paper's bound: {run.lp_value:,}" if run.lp_value != run.order else ""
    scene, note = answer_scene(run, *PICTURE_SIZE)
    return {
        "headline": headline,
        "detail": detail,
        "aside": aside,
        "reason": text_data(reason_sentence(run)),
        "scene": scene_data(scene),
        "note": note,
    }


def _reply(visit: Visit) -> dict[str, object]:
    """See frontend/draw/sync.js."""
    replaced = visit.replaced
    return {
        "origin": visit.origin,
        "source": visit.source,
        "revision": visit.revision,
        "drawing": drawing_of(visit.instance),
        "replaced": replaced and drawing_of(replaced),
        "tidied": automatic_layout(visit.instance) if visit.wants_tidy else None,
    }


def _stamp(visit: Visit) -> str:
    return f"{visit.origin} {visit.revision}"


def _give_way() -> None:
    """Streamlit abandons a run that has been overtaken at its next look at the session state."""
    st.session_state.get("visit")
