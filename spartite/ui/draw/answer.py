"""The answer on Draw, in the parts that the browser asks for one after another."""

from spartite.render.wire import Data, scene_data, text_data
from spartite.scene.text import plain
from spartite.solver import Run, gains
from spartite.story.result import reason_sentence, result_detail, result_headline
from spartite.story.summary import answer_scene
from spartite.ui.visit import TIME_LIMIT

PICTURE_SIZE = 520, 460  # Its room in a 1280×720 window; the browser scales it to any other.
EXTRAS_TIME_LIMIT = 2.0


def count_data(run: Run) -> Data:
    aside = ""
    if not run.is_exact:
        aside = f"Time limit of {TIME_LIMIT:g} s reached"
    elif run.lp_value != run.order:
        aside = f"The paper's bound: {run.lp_value:,}"
    return {
        "headline": plain(result_headline(run)),
        "detail": plain(result_detail(run)),
        "aside": aside,
        "reason": text_data(reason_sentence(run)),
        "names": run.instance.names,
        "used": run.used,
    }


def picture_data(run: Run) -> Data:
    scene, note = answer_scene(run, *PICTURE_SIZE)
    return {"scene": scene_data(scene), "note": note}


def gains_data(run: Run) -> Data:
    """What one more vertex in each class would add."""
    return {"names": run.instance.names, "gains": gains(run, EXTRAS_TIME_LIMIT)}
