"""Stage 3: S beside B. Each edge of S becomes two edges of B, and a loop one."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from spartite.instance import Edge
from spartite.plurals import counted
from spartite.scene.bipartite import arcs_of
from spartite.scene.geometry import Rect
from spartite.scene.matrix import matrix_extent
from spartite.scene.metrics import MEDIUM, SMALL
from spartite.scene.placement import place_nodes
from spartite.scene.shapes import MatrixShape, Shape
from spartite.scene.skeleton import node_id
from spartite.scene.text import Text, name_text, say
from spartite.story.context import Context
from spartite.story.result import reason_sentence
from spartite.story.stage import Stage
from spartite.story.steps import Invariant, Note, Question, Step, notes
from spartite.story.wording import chained

PSEUDOCODE = (
    say("copy each class to $u'_i$ and $u''_i$"),
    say("edge $u_iu_j$: add $u'_iu''_j$ and $u'_ju''_i$"),
    say("loop at $u_i$: add $u'_iu''_i$"),
    say("give both copies capacity $x_i$"),
)

_MOST_STEPS = 16
_LEADS = (say("$Z = ½$"), say("$Ẑ = $"))


def steps(context: Context) -> Iterator[Step]:
    instance, panels = context.instance, context.panels(0.52)
    matrices = _matrices(context, panels) if context.view.matrices else []
    frames, skeleton = list(panels), context.side_skeleton
    if matrices:
        frames = [
            replace(p, bottom=m.bounds.top - 4) for p, m in zip(panels, matrices, strict=True)
        ]
        skeleton = context.skeleton_in(place_nodes(instance, frames[0]))
    cover = context.bipartite_in(frames[1])
    fixed: list[Shape] = [*skeleton.nodes(), *cover.nodes(), *cover.names()]
    fixed += [
        context.title("left", say("$S$"), panels[0]),
        context.title("right", say("$B$"), panels[1]),
    ]
    for i, tag in enumerate(skeleton.tags(skeleton.placer())):
        fixed += tag.labels(node_id(i))
    too_large = context.view.matrices and not matrices
    unmet = Note("Z and Ẑ do not fit in this picture.", "unmet")
    note = notes(unmet if too_large else None, context.crowding_note)

    def step(
        sentence: Text, line: int, done: int, fresh: int, question: Question | None = None
    ) -> Step:
        shapes = list(fixed)
        for number, edge in enumerate(instance.edges):
            if edge in skeleton.curves:
                look = ("accent", 1.7) if done <= number < done + fresh else ("muted", 1.0)
                shapes.append(skeleton.edge(edge, *look))
                if number < done + fresh:
                    shapes += [cover.edge(link, *look) for link in arcs_of([edge])]
        old, both = (len(arcs_of(instance.edges[:count])) for count in (done, done + fresh))
        for matrix, marked in zip(
            matrices, (range(done, done + fresh), range(old, both)), strict=False
        ):
            shapes.append(replace(matrix, marked_columns=tuple(marked)))
        facts = (
            Invariant(say("{} of {} edges of $S$ copied", done + fresh, len(instance.edges)), None),
            Invariant(say("$B$ has {}", counted(both, "edge")), None),
        )
        return Step(context.scene(shapes), sentence, line, facts, note, question)

    first = [name_text(instance.names[0], primes) for primes in (0, 1, 2)]
    sentence = say("Make a left and a right copy of each class: {} becomes {} and {}.", *first)
    yield step(sentence, 0, 0, 0, _how_many_covered(context))
    done = 0
    for group in _groups(instance.edges):
        is_loop = len(group) == 1 and group[0][0] == group[0][1]
        yield step(_copying(context, group), 2 if is_loop else 1, done, len(group))
        done += len(group)
    sentence = say(
        "This is $B$. Give each cycle in $K_x$ a direction: its vertices are left once "
        "and entered once. So $u'_i$ may send up to $x_i$, and $u''_i$ receive up to $x_i$."
    )
    yield step(sentence, 3, done, 0)


def _groups(edges: Sequence[Edge]) -> list[Sequence[Edge]]:
    """An edge a step; if those are too many, a class a step; failing that, all at once."""
    if len(edges) <= _MOST_STEPS:
        return [[edge] for edge in edges]
    by_class: list[Sequence[Edge]] = [list(own) for _, own in groupby(edges, lambda edge: edge[0])]
    return by_class if len(by_class) <= _MOST_STEPS else [edges[:1], edges[1:]]


def _copying(context: Context, group: Sequence[Edge]) -> Text:
    if len(group) > 1:
        copies = counted(len(arcs_of(group)), "edge")
        return say("In the same way, {} more edges of $S$ become {} of $B$.", len(group), copies)
    names = context.instance.names
    links = [chained([name_text(names[i], 1), name_text(names[j], 2)]) for i, j in arcs_of(group)]
    if len(links) == 1:
        return say(
            "The loop at {} becomes one edge of $B$: {}.", context.names[group[0][0]], *links
        )
    return say("The edge {} becomes two edges of $B$: {} and {}.", context.chain(group[0]), *links)


def _how_many_covered(context: Context) -> Question | None:
    run, total = context.run.largest, context.instance.vertex_count
    prompt = say("How many of the {} can disjoint cycles cover?", counted(total, "vertex"))
    return Question(prompt, run.order, reason_sentence(run)) if run.is_exact else None


def _matrices(context: Context, panels: Sequence[Rect]) -> list[MatrixShape]:
    """Z and Ẑ at the foot of their panels, or nothing if they leave the graphs too little room."""
    classes, edges = range(context.instance.class_count), context.instance.edges
    if not 0 < len(edges) <= 60:
        return []
    links = arcs_of(edges)
    tables = (
        tuple(tuple(edge.count(i) for edge in edges) for i in classes),
        tuple(tuple(int(link[side] == i) for link in links) for side in (0, 1) for i in classes),
    )
    for size in (MEDIUM, SMALL):
        matrices = []
        for k, (lead, rows, panel) in enumerate(zip(_LEADS, tables, panels, strict=True)):
            width, height = matrix_extent(lead, len(rows), len(rows[0]), size)
            centre = complex(panel.centre.real, panel.bottom - height / 2 - 4)
            box = Rect.around(centre, width, height)
            if width <= panel.width and height <= 0.5 * panel.height:
                matrices.append(
                    MatrixShape(
                        id=f"matrix{k}", role="matrix", bounds=box, lead=lead, rows=rows, size=size
                    )
                )
        if len(matrices) == len(tables):
            return matrices
    return []


STAGE = Stage(
    number=3,
    id="bipartite",
    title="Bipartite",
    pseudocode=PSEUDOCODE,
    steps=steps,
    subject=say("The skeleton $S$ and its bipartite graph $B$"),
    switch="matrices",
    shows_b=lambda step: True,
)
