"""The picture of the linear program: the edge cone, the box y ≤ x and the optimal face."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from spartite.instance import Edge, Instance
from spartite.render.charts.model import Annotation, Chart, Line, Mark, Series, Side, count_axis
from spartite.scene.text import Text, half_number, joined, name_text, plain, say
from spartite.solver import Counts, Run, doubled_degrees
from spartite.story.wording import chained
from spartite.theory.cone import (
    Polytope,
    Vector,
    box,
    cone_within,
    optimal_face,
    whole_points_between,
)

_BEYOND = Fraction(13, 10)  # How far past the box the cone is drawn.
_MOST_WHOLE_POINTS = 30
_LARGEST_LABELLED = 10**5


def cone_chart(run: Run) -> Chart:
    """For two or three classes."""
    instance = run.instance
    reach = [_BEYOND * max(size, 1) for size in instance.sizes]
    if max(reach) <= 2 * min(reach):
        reach = [max(reach)] * len(reach)
    face = optimal_face(instance)
    rays = {edge: _ray(edge, reach) for edge in instance.edges}
    origin = tuple(Fraction(0) for _ in reach)
    cone, limits = say("edge cone"), say("box $y ≤ x$")
    outline: Line = "dashed" if len(reach) == 2 else "solid"  # WebGL spaces dashes unevenly.
    series = [
        *_faces(cone_within(instance, reach), "class1", 0.13, cone),
        *(_line((origin, tip), "class1", cone, 2.0) for tip in rays.values()),
        *(
            Series(_marks(ends), "muted", limits, outline, 1.3)
            for ends in box(instance.sizes).edges
        ),
        *_feasible(cone_within(instance, instance.sizes)),
        *_optimum(face),
        *_this_run(run),
    ]
    notes = [
        *(_ray_note(instance, edge, tip) for edge, tip in rays.items()),
        *(_point_notes(run, face) if max(instance.sizes) < _LARGEST_LABELLED else ()),
    ]
    axes = tuple(
        count_axis(say("$y$({})", name_text(name)), 0, float(far), margin=0.03)
        for name, far in zip(instance.names, reach, strict=True)
    )
    corners = " and ".join(plain(point_text(corner)) for corner in face)
    description = f"The edge cone and the box y ≤ x. The optimal face has the corners {corners}."
    return Chart(description, axes, tuple(series), tuple(notes))


def point_text(point: Vector) -> Text:
    """Such as (1½, 3, 1½)."""
    separator = say("$; $" if max(point) >= 1000 else "$, $")
    return say("$({})$", joined((half_number(int(2 * y)) for y in point), separator))


def point_of(run: Run, counts: Counts) -> Vector:
    """y = Zc."""
    return tuple(Fraction(d, 2) for d in doubled_degrees(run.instance.class_count, counts))


def _ray(edge: Edge, reach: Sequence[Fraction]) -> Vector:
    length = min(reach[i] for i in edge)
    return tuple(length if i in edge else Fraction(0) for i in range(len(reach)))


def _ray_note(instance: Instance, edge: Edge, tip: Vector) -> Annotation:
    name = say("$z$({})", chained([name_text(instance.names[i]) for i in edge]))
    flat: dict[Edge, Side] = {(0, 0): "above", (0, 1): "left", (1, 1): "right"}
    side: Side = flat[edge] if len(tip) == 2 else "above" if tip[2] else "right"
    return Annotation(_floats(tip), name, side, "muted")


def _faces(polytope: Polytope, ink: str, tint: float, name: Text) -> Iterator[Series]:
    return (Series(_marks(face), ink, name, tint=tint) for face in polytope.faces)


def _feasible(polytope: Polytope) -> Iterator[Series]:
    name = say("feasible")
    yield from _faces(polytope, "accent", 0.3 if len(polytope.faces) == 1 else 0.16, name)
    for ends in polytope.edges:
        yield _line(ends, "accent", name, 1.6 if polytope.faces else 4)


def _optimum(face: Sequence[Vector]) -> Iterator[Series]:
    name = say("optimal face")
    corners = _marks(face, say("corner "))
    yield Series(corners, "against", name, "solid" if face[1:] else None, 4, "square", 12)
    if between := whole_points_between(face[0], face[-1], _MOST_WHOLE_POINTS):
        yield Series(_marks(between, say("whole point ")), "against", name, marker="circle", size=9)


def _this_run(run: Run) -> Iterator[Series]:
    half, whole = point_of(run, run.folded), point_of(run, run.rounded)
    if half != whole:
        name = say("before rounding")
        yield Series(_marks([half], say("{} ", name)), "ink", name, marker="diamond", size=10)
        yield _line((half, whole), "ink", (), 5)
    ring = _marks([whole], say("this run's $y = $"))
    yield Series(ring, "ink", say("this run"), marker="circle", size=22, hollow=True)


def _point_notes(run: Run, face: Sequence[Vector]) -> Iterator[Annotation]:
    half, whole = point_of(run, run.folded), point_of(run, run.rounded)
    for corner in face:
        # On the floor of the box, a ray may run on to the right.
        side: Side = "below" if len(corner) == 3 and not corner[2] else "right"
        gap = 20 if corner == whole else 11
        yield Annotation(_floats(corner), point_text(corner), side, "against", gap)
    if half != whole:
        yield Annotation(_floats(half), point_text(half), "left", gap=11)
    if whole not in face:
        yield Annotation(_floats(whole), point_text(whole), "right", gap=20)


def _line(points: Sequence[Vector], ink: str, name: Text, width: float) -> Series:
    return Series(_marks(points), ink, name, "solid", width)


def _marks(points: Sequence[Vector], hover: Text = ()) -> tuple[Mark, ...]:
    return tuple(Mark(_floats(y), hover and (*hover, *point_text(y))) for y in points)


def _floats(point: Vector) -> tuple[float, ...]:
    return tuple(map(float, point))
