"""One panel's step, without the parts that the author hides."""

import re
from dataclasses import replace
from itertools import islice

from spartite.errors import InputError
from spartite.render.figure.settings import Panel
from spartite.scene.blowup import box_id
from spartite.scene.geometry import Rect
from spartite.scene.shapes import Label, Shape
from spartite.scene.text import brief_number
from spartite.solver import Run
from spartite.story import Story
from spartite.story.steps import Shares, Step, View

_MOST_KEPT = 12
_PART_OF_ROLE = {
    "name": "names",
    "number": "numbers",
    "visit": "visits",
    "title": "titles",
    "host": "host",
    "band": "host",
}
_ABOUT_HOST_EDGES = re.compile(r"(?:Each band|The [\d,]+ host edges)[^.]*\. ?")


class StepSource:
    """Tells a run's stages in any view, and keeps the latest, so that a preview is quick."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self._told: dict[tuple[str, View, bool], tuple[Step, ...]] = {}

    def count(self, stage_id: str) -> int:
        """No view changes it, so any that has been told will do."""
        told = (steps for key, steps in self._told.items() if key[0] == stage_id)
        return len(next(told, None) or self._steps(stage_id, View(), False))

    def step(self, panel: Panel, view: View, hidden: frozenset[str]) -> Step:
        is_trimmed = panel.stage == "cycles" and "left-over" in hidden
        steps = self._steps(panel.stage, view, is_trimmed)
        if panel.step is not None and panel.step > len(steps):
            have = "only one step" if len(steps) == 1 else f"steps 1 to {len(steps)}"
            raise InputError(f"There is no step {panel.step}: here {panel.stage} has {have}.")
        step = steps[(panel.step or 0) - 1]
        shapes = _recounted(step.scene.shapes, self.run) if is_trimmed else step.scene.shapes
        if "values" in hidden:
            shapes = _names_closed_up(shapes)
        shapes = tuple(shape for shape in shapes if _part_of(shape) not in hidden)
        note = _ABOUT_HOST_EDGES.sub("", step.note).strip() if "host" in hidden else step.note
        return replace(step, scene=replace(step.scene, shapes=shapes), note=note)

    def _steps(self, stage_id: str, view: View, is_trimmed: bool) -> tuple[Step, ...]:
        key = stage_id, view, is_trimmed
        steps = self._told.pop(key, None)
        if steps is None:
            steps = _on_k_y(self.run, view) if is_trimmed else Story(self.run, view).steps(stage_id)
        self._told = dict([*self._told.items(), (key, steps)][-_MOST_KEPT:])
        return steps


def _part_of(shape: Shape) -> str | None:
    if shape.id.startswith("key"):
        return "titles"
    return "values" if shape.id.endswith(":value") else _PART_OF_ROLE.get(shape.role)


def _names_closed_up(shapes: tuple[Shape, ...]) -> tuple[Shape, ...]:
    """Each name moves as near to its class as it can within the room that it and its value had."""
    by_id = {shape.id: shape for shape in shapes}

    def closed_up(shape: Shape) -> Shape:
        key = shape.id.removesuffix(":name")
        owner, value = by_id.get(key), by_id.get(f"{key}:value")
        if not (isinstance(shape, Label) and shape.role == "name" and owner and value):
            return shape
        own = shape.bounds
        room = Rect.holding([*own.corners, *value.bounds.corners])
        wanted = owner.bounds.centre - own.centre
        across = min(max(wanted.real, room.left - own.left), room.right - own.right)
        down = min(max(wanted.imag, room.top - own.top), room.bottom - own.bottom)
        return replace(shape, centre=shape.centre + complex(across, down))

    return tuple(map(closed_up, shapes))


def _on_k_y(run: Run, view: View) -> tuple[Step, ...]:
    """The cycles on K_y alone, so that the boxes close up round the vertices that stay."""
    smaller = replace(run, instance=replace(run.instance, sizes=run.used))
    story = Story(smaller, replace(view, dragged=_of_used_vertices(run, view.dragged)))
    return story.steps("cycles")


def _recounted(shapes: tuple[Shape, ...], run: Run) -> tuple[Shape, ...]:
    """A class of K_y would say that all of it is used, even where K_x has more."""
    counts = {f"{box_id(i)}:value": brief_number(used) for i, used in enumerate(run.used)}
    return tuple(
        replace(shape, text=counts[shape.id])
        if shape.id in counts and isinstance(shape, Label)
        else shape
        for shape in shapes
    )


def _of_used_vertices(run: Run, dragged: Shares) -> Shares:
    if len(dragged) != run.instance.vertex_count:
        return dragged
    shares = iter(dragged)
    classes = [list(islice(shares, size)) for size in run.instance.sizes]
    return tuple(share for own, used in zip(classes, run.used, strict=True) for share in own[:used])
