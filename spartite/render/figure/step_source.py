"""One panel's step, without the parts that the author hides."""

from dataclasses import replace
from itertools import islice

from spartite.errors import InputError
from spartite.render.figure.settings import Panel
from spartite.scene.geometry import Rect
from spartite.scene.shapes import Label, Shape
from spartite.scene.text import brief_number
from spartite.scene.vertices import box_id
from spartite.solver import Run
from spartite.story import Story
from spartite.story.result import closing_sentence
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
_PART_OF_KIND = {"key": "titles", "value": "values"}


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
        notes = tuple(note for note in step.notes if note.kind not in hidden)
        return replace(step, scene=replace(step.scene, shapes=shapes), notes=notes)

    def _steps(self, stage_id: str, view: View, is_trimmed: bool) -> tuple[Step, ...]:
        key = stage_id, view, is_trimmed
        steps = self._told.pop(key, None)
        if steps is None:
            steps = _on_k_y(self.run, view) if is_trimmed else Story(self.run, view).steps(stage_id)
        self._told = dict([*self._told.items(), (key, steps)][-_MOST_KEPT:])
        return steps


def _part_of(shape: Shape) -> str | None:
    return _PART_OF_KIND.get(shape.kind or "") or _PART_OF_ROLE.get(shape.role)


def _names_closed_up(shapes: tuple[Shape, ...]) -> tuple[Shape, ...]:
    """Each name moves as near to its class as it can within the room that it and its value had."""
    by_id = {shape.id: shape for shape in shapes}
    values = {s.owner: s for s in shapes if isinstance(s, Label) and s.kind == "value"}

    def closed_up(shape: Shape) -> Shape:
        if not (isinstance(shape, Label) and shape.role == "name" and shape.owner in values):
            return shape
        owner, value = by_id[shape.owner or ""], values[shape.owner]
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
    *earlier, last = story.steps("cycles")
    return *earlier, replace(last, sentence=closing_sentence(run))  # It speaks of K_x, not K_y.


def _recounted(shapes: tuple[Shape, ...], run: Run) -> tuple[Shape, ...]:
    """A class of K_y would say that all of it is used, even where K_x has more."""
    counts = {box_id(i): brief_number(used) for i, used in enumerate(run.used)}
    return tuple(
        replace(shape, text=counts[shape.owner])
        if isinstance(shape, Label) and shape.kind == "value" and shape.owner in counts
        else shape
        for shape in shapes
    )


def _of_used_vertices(run: Run, dragged: Shares) -> Shares:
    if len(dragged) != run.instance.vertex_count:
        return dragged
    shares = iter(dragged)
    classes = [list(islice(shares, size)) for size in run.instance.sizes]
    return tuple(share for own, used in zip(classes, run.used, strict=True) for share in own[:used])
