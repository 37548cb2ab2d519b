"""Stage 5: fold d into c, round the halves away along even paths, and mend short cycles."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from spartite.instance import Edge, edge_between
from spartite.scene.geometry import backwards
from spartite.scene.shapes import Shape
from spartite.scene.text import LARGE_SIZE, Text, half_number, say
from spartite.solver import Counts, apply_rounding, doubled_degrees
from spartite.story.flow import flow_shapes, flow_spots, in_turn
from spartite.story.host import class_cycle_inks
from spartite.story.repair import repair_sentence, short_cycle_sentence, why_three_sentence
from spartite.story.setting import Setting
from spartite.story.steps import Question, Step
from spartite.story.weights import WeightedSkeleton
from spartite.story.wording import counted, listed, listed_numbers

PSEUDOCODE = (
    say("$c = φ(d)$ and $y = Zc$"),
    say("while some $y_i$ holds a half:"),
    say("  find a path to another half"),
    say("  apply $+1, −1, …$ along it"),
    say("repair any component under 3"),
    say("split the support into components"),
)

_MOST_PATHS_SHOWN = 8
_MOST_CHOICES = 12


def steps(setting: Setting) -> Iterator[Step]:
    run = setting.run
    shown = run.rounding_paths[:_MOST_PATHS_SHOWN]
    states = list(accumulate(shown, apply_rounding, initial=run.folded))
    ending = [counts for counts in (run.rounded, run.counts) if counts != states[-1]]
    picture = WeightedSkeleton(setting.skeleton, states + ending)

    def step(
        sentence: Text,
        line: int,
        counts: Counts,
        shapes: Sequence[Shape] = (),
        question: Question | None = None,
    ) -> Step:
        title = say("$S$, with $c$ on its edges") if line < 5 else say("the support $S_c$")
        scene = setting.scene([*(shapes or picture.shapes(counts)), setting.title("left", title)])
        return Step(
            scene, sentence, line, picture.invariants(counts), setting.crowding_note, question
        )

    yield _folding(setting)
    yield step(_halves_sentence(setting), 0, run.folded, question=_which_halves(setting))
    for number, (path, (before, after)) in enumerate(zip(shown, pairwise(states), strict=True)):
        changes = {edge_between(*pair): (-1) ** k for k, pair in enumerate(pairwise(path))}
        marks = _path_marks(setting, path, f"round{number}")
        found = [*picture.shapes(before, changes=changes, beneath=changes), *marks]
        yield step(_finding(setting, path), 2, before, found)
        applied = [*picture.shapes(after, beneath=changes), *marks]
        yield step(_applying(setting, path, changes, after), 3, after, applied)
    if rest := len(run.rounding_paths) - len(shown):
        yield step(
            say(
                "The other {} go the same way, on {}.",
                counted(2 * rest, "half"),
                counted(rest, "more path"),
            ),
            3,
            run.rounded,
        )
    if run.short_components:
        short = {i: "against" for component in run.short_components for i in component}
        shapes = picture.shapes(run.rounded, short, marked=short)
        yield step(short_cycle_sentence(setting), 4, run.rounded, shapes)
        yield step(why_three_sentence(setting), 4, run.rounded, shapes)
        yield step(repair_sentence(setting), 4, run.counts)
    shapes = picture.shapes(run.counts, class_cycle_inks(setting))
    question = replace(_how_many_cycles(setting), scene=step((), 4, run.counts).scene)
    yield step(_support_sentence(setting), 5, run.counts, shapes, question)


def _folding(setting: Setting) -> Step:
    run, panels = setting.run, setting.panels(0.52)
    picture = WeightedSkeleton(setting.side_skeleton, [run.folded], with_y=False)
    cover, flow = setting.bipartite_in(panels[1]), Counter(run.matching.flow)
    shapes = [
        *picture.shapes(run.folded),
        *cover.nodes(),
        *cover.names(),
        *flow_shapes(cover, setting, flow, flow_spots(cover, setting, flow)),
        setting.title("left", say("$S$, with $c$ on its edges"), panels[0]),
        setting.title("right", say("$B$, with $d$"), panels[1]),
    ]
    sentence = say("Fold $B$ back onto $S$: an edge's count $c$ is the sum of $d$ on its copies.")
    if joins := [(i, j) for i, j in run.folded if i != j]:
        i, j = max(joins, key=lambda edge: flow[edge] != flow[edge[::-1]])
        sum_text = say("${} + {} = {}$", flow[i, j], flow[j, i], run.folded[i, j])
        sentence = say("{} On {} that is {}.", sentence, setting.chain((i, j)), sum_text)
    return Step(
        setting.scene(shapes), sentence, 0, picture.invariants(run.folded), setting.crowding_note
    )


def _halves(setting: Setting) -> list[int]:
    doubled = doubled_degrees(setting.instance.class_count, setting.run.folded)
    return [i for i, degree in enumerate(doubled) if degree % 2]


def _halves_sentence(setting: Setting) -> Text:
    halves = listed([setting.names[i] for i in _halves(setting)])
    return say(
        "Add up $c$ around a class, counting a loop twice, and halve it: that is $y$, the number "
        "of its vertices in use. {}",
        say("But {} each hold a half.", halves)
        if halves
        else say("Every $y$ is whole: nothing needs rounding."),
    )


def _which_halves(setting: Setting) -> Question | None:
    if setting.instance.class_count > _MOST_CHOICES or max(setting.instance.sizes) >= LARGE_SIZE:
        return None
    halves = _halves(setting)
    names = listed([setting.names[i] for i in halves], _MOST_CHOICES)
    return Question(
        say(
            "Add up $c$ around each class, counting a loop twice, and halve it. Which hold a half?"
        ),
        frozenset(halves),
        say("The sum is odd at {}.", names) if halves else say("None: every sum is even."),
        tuple(setting.names),
    )


def _path_marks(setting: Setting, path: Sequence[int], key: str) -> list[Shape]:
    strokes = []
    for number, (a, b) in enumerate(pairwise(path)):
        curve = setting.skeleton.edge(edge_between(a, b), ("accent", "against")[number % 2], 2.3)
        points = curve.points if a < b else backwards(curve.points)
        strokes.append(replace(curve, points=points, dashed=number % 2 == 1))
    return in_turn(key, strokes)


def _finding(setting: Setting, path: Sequence[int]) -> Text:
    return say(
        "{} and {} both hold a half, and the path {} of {} used edges joins them. "
        "Its length is even; an odd one would let the total grow.",
        setting.names[path[0]],
        setting.names[path[-1]],
        setting.chain(path),
        len(path) - 1,
    )


def _applying(
    setting: Setting, path: Sequence[int], changes: dict[Edge, int], after: Counts
) -> Text:
    doubled = doubled_degrees(setting.instance.class_count, after)
    gaining, losing = (
        listed([setting.chain(e) for e in changes if changes[e] == sign], 3) for sign in (1, -1)
    )
    ends = [
        text for i in (path[0], path[-1]) for text in (setting.names[i], half_number(doubled[i]))
    ]
    return say(
        "Add 1 on {} and take 1 from {}. Now {} uses {} and {} uses {}; the total has not changed.",
        gaining,
        losing,
        *ends,
    )


def _support_sentence(setting: Setting) -> Text:
    lengths = [circuit.length for circuit in setting.run.circuits]
    if not lengths:
        return say("No edge has a count above 0, so there will be no cycle.")
    return say(
        "Keep the edges with $c > 0$. They form {}{}. {} will give one cycle.",
        counted(len(lengths), "component"),
        say(", of {} vertices", listed_numbers(lengths)) * (len(lengths) <= 5),
        "It" if len(lengths) == 1 else "Each",
    )


def _how_many_cycles(setting: Setting) -> Question:
    count = len(setting.run.circuits)
    explanation = say(
        "The edges with $c > 0$ form {}, and each gives one cycle.", counted(count, "component")
    )
    return Question(say("How many cycles will these counts give?"), count, explanation)
