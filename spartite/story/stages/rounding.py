"""Stage 5: fold d into c, round the halves away along even paths, and mend short cycles."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from spartite.instance import Edge, edge_between
from spartite.plurals import counted
from spartite.scene.shapes import Shape
from spartite.scene.text import LARGE_SIZE, Text, half_number, say
from spartite.solver import Counts, apply_rounding, doubled_degrees
from spartite.story import joining
from spartite.story.context import Context
from spartite.story.pictures.flow import FlowEdges
from spartite.story.pictures.weights import WeightedSkeleton
from spartite.story.repair import repair_sentence, short_cycle_sentence, why_three_sentence
from spartite.story.stage import Stage
from spartite.story.steps import Question, Step, notes
from spartite.story.wording import listed, listed_numbers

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


def steps(context: Context) -> Iterator[Step]:
    run = context.run.largest
    shown = run.rounding_paths[:_MOST_PATHS_SHOWN]
    states = list(accumulate(shown, apply_rounding, initial=run.folded))
    ending = [counts for counts in (run.rounded, run.counts) if counts != states[-1]]
    joined = joining.joining_states(context.run)
    changing = {edge for move in context.run.moves if move.classes for edge in move.change}
    picture = WeightedSkeleton(context.skeleton, states + ending + joined[1:], changing=changing)

    def step(
        sentence: Text,
        line: int,
        counts: Counts,
        shapes: Sequence[Shape] = (),
        question: Question | None = None,
    ) -> Step:
        title = say("$S$, with $c$ on its edges") if line < 5 else say("the support $S_c$")
        scene = context.scene([*(shapes or picture.shapes(counts)), context.title("left", title)])
        return Step(
            scene, sentence, line, picture.invariants(counts), context.crowding_note, question
        )

    yield _folding(context)
    yield step(_halves_sentence(context), 0, run.folded, question=_which_halves(context))
    for number, (path, (before, after)) in enumerate(zip(shown, pairwise(states), strict=True)):
        changes = {edge_between(*pair): (-1) ** k for k, pair in enumerate(pairwise(path))}
        marks = picture.marks(
            f"round{number}", dict(zip(pairwise(path), changes.values(), strict=True))
        )
        found = [*picture.shapes(before, changes=changes, beneath=changes), *marks]
        yield step(_finding(context, path), 2, before, found)
        applied = [*picture.shapes(after, beneath=changes), *marks]
        yield step(_applying(context, path, changes, after), 3, after, applied)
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
        yield step(short_cycle_sentence(context), 4, run.rounded, shapes)
        yield step(why_three_sentence(context), 4, run.rounded, shapes)
        yield step(repair_sentence(context), 4, run.counts)
    shapes = picture.shapes(run.counts, joining.component_inks(joined)[0], is_coloured=False)
    question = replace(_how_many_cycles(context), scene=step((), 4, run.counts).scene)
    yield step(_support_sentence(context), 5, run.counts, shapes, question)
    yield from joining.joining_steps(context, picture, first_line=len(PSEUDOCODE))


def _folding(context: Context) -> Step:
    run, panels = context.run, context.panels(0.52)
    picture = WeightedSkeleton(context.side_skeleton, [run.folded], with_y=False)
    cover, flow = context.bipartite_in(panels[1]), Counter(run.matching.flow)
    edges = FlowEdges(cover, context, flow)
    shapes = [
        *picture.shapes(run.folded),
        *cover.nodes(),
        *cover.names(),
        *edges.shapes(flow),
        context.title("left", say("$S$, with $c$ on its edges"), panels[0]),
        context.title("right", say("$B$, with $d$"), panels[1]),
    ]
    sentence = say("Fold $B$ back onto $S$: an edge's count $c$ is the sum of $d$ on its copies.")
    if joins := [(i, j) for i, j in run.folded if i != j]:
        i, j = max(joins, key=lambda edge: flow[edge] != flow[edge[::-1]])
        sum_text = say("${} + {} = {}$", flow[i, j], flow[j, i], run.folded[i, j])
        sentence = say("{} On {} that is {}.", sentence, context.chain((i, j)), sum_text)
    note = notes(edges.note, context.crowding_note)
    return Step(context.scene(shapes), sentence, 0, picture.invariants(run.folded), note)


def _halves(context: Context) -> list[int]:
    doubled = doubled_degrees(context.instance.class_count, context.run.folded)
    return [i for i, degree in enumerate(doubled) if degree % 2]


def _halves_sentence(context: Context) -> Text:
    halves = listed([context.names[i] for i in _halves(context)])
    return say(
        "Add up $c$ around a class, counting a loop twice, and halve it: that is $y$, the number "
        "of its vertices in use. {}",
        say("But {} each hold a half.", halves)
        if halves
        else say("Every $y$ is whole: nothing needs rounding."),
    )


def _which_halves(context: Context) -> Question | None:
    if context.instance.class_count > _MOST_CHOICES or max(context.instance.sizes) >= LARGE_SIZE:
        return None
    halves = _halves(context)
    names = listed([context.names[i] for i in halves], _MOST_CHOICES)
    return Question(
        say(
            "Add up $c$ around each class, counting a loop twice, and halve it. Which hold a half?"
        ),
        frozenset(halves),
        say("The sum is odd at {}.", names) if halves else say("None: every sum is even."),
        tuple(context.names),
    )


def _finding(context: Context, path: Sequence[int]) -> Text:
    return say(
        "{} and {} both hold a half, and the path {} of {} used edges joins them. "
        "Its length is even; an odd one would let the total grow.",
        context.names[path[0]],
        context.names[path[-1]],
        context.chain(path),
        len(path) - 1,
    )


def _applying(
    context: Context, path: Sequence[int], changes: dict[Edge, int], after: Counts
) -> Text:
    doubled = doubled_degrees(context.instance.class_count, after)
    gaining, losing = (
        listed([context.chain(e) for e in changes if changes[e] == sign], 3) for sign in (1, -1)
    )
    ends = [
        text for i in (path[0], path[-1]) for text in (context.names[i], half_number(doubled[i]))
    ]
    return say(
        "Add 1 on {} and take 1 from {}. Now {} uses {} and {} uses {}; the total has not changed.",
        gaining,
        losing,
        *ends,
    )


def _support_sentence(context: Context) -> Text:
    lengths = [circuit.length for circuit in context.run.largest.circuits]
    if not lengths:
        return say("No edge has a count above 0, so there will be no cycle.")
    sizes = say(", of {} vertices", listed_numbers(lengths)) if len(lengths) <= 5 else ()
    return say(
        "Keep the edges with $c > 0$. They form {}{}. {} will give one cycle.",
        counted(len(lengths), "component"),
        sizes,
        "It" if len(lengths) == 1 else "Each",
    )


def _how_many_cycles(context: Context) -> Question:
    count = len(context.run.largest.circuits)
    explanation = say(
        "The edges with $c > 0$ form {}, and each gives one cycle.", counted(count, "component")
    )
    return Question(say("How many cycles will these counts give?"), count, explanation)


STAGE = Stage(
    number=5,
    id="rounding",
    title="Rounding",
    pseudocode=PSEUDOCODE,
    beyond=joining.pseudocode,
    steps=steps,
    subject=say("The support $S_c$ of the edge counts $c$"),
    under_way=say("Rounding the edge counts $c$"),
    shows_b=lambda step: step == 1,
)
