"""The program that draws for the Draw page; see worker.py."""

from spartite.render.wire import Data, scene_data
from spartite.scene.layout import automatic_layout
from spartite.solver import Run
from spartite.story.summary import answer_scene
from spartite.ui.worker import serve_calls

PICTURE_SIZE = 520, 460  # Its room in a 1280×720 window; the browser scales it to any other.


def picture_data(run: Run) -> Data:
    scene, note = answer_scene(run, *PICTURE_SIZE)
    return {"scene": scene_data(scene), "note": note}


if __name__ == "__main__":
    serve_calls(picture_data, automatic_layout)
