"""Stage 4: a maximum b-matching of B, one augmenting path at a time, and the minimum cut."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from spartite.plurals import counted
from spartite.scene.bipartite import LEFT, RIGHT
from spartite.scene.shading import shading_key
from spartite.scene.shapes import Shape
from spartite.scene.text import LARGE_SIZE, Text, joined, name_text, say
from spartite.solver import Exchange
from spartite.story.augmenting import AugmentingPath, augmenting_paths
from spartite.story.context import Context
from spartite.story.pictures.flow import FlowNetwork, in_turn
from spartite.story.result import bottleneck_captions, bottleneck_sentence
from spartite.story.stage import Stage
from spartite.story.steps import Notes, Question, Step, notes
from spartite.story.wording import chained, listed

PSEUDOCODE = (
    say("start with $d = 0$"),
    say("while a path from $s$ to $t$ has room:"),
    say("  fill a shortest one"),
    say("optional: shift a unit, same total"),
    say("no path left: read off the cut"),
)

_MOST_PATHS = 40
_MOST_PHASES = 16
_MOST_EXCHANGES = 8


def steps(context: Context) -> Iterator[Step]:
    run, network = context.run, FlowNetwork(context)
    phases = [augmenting_paths(phase) for phase in run.matching.phases]
    is_condensed = sum(map(len, phases)) > _MOST_PATHS
    has_shares = max(context.instance.sizes) >= LARGE_SIZE
    note = notes(
        "Paths of the same length are shown together." if is_condensed else None,
        "Gauges of large classes show the share used." if has_shares else None,
        network.edges.note,
        context.crowding_note,
    )

    def step(
        sentence: Text, line: int, marks: Sequence[Shape] = (), question: Question | None = None
    ) -> Step:
        scene = context.scene([*network.shapes(), *marks])
        return Step(scene, sentence, line, network.invariants(), note, question)

    yield step(
        say(
            "Put $B$ between a source $s$ and a sink $t$. Each gauge "
            "shows how much of its capacity "
            "a copy has used; the edges of $B$ can carry any amount $d$."
        ),
        0,
    )
    if is_condensed:
        for number, paths in enumerate(_merged_tail(phases)):
            marks = _send_all(network, paths, f"phase{number}")
            total = sum(path.amount for path in paths)
            sentence = say(
                "Fill {} at once, shortest first. They carry {}.",
                counted(len(paths), "path"),
                total,
            )
            yield step(sentence, 2, marks)
    else:
        for phase, paths in enumerate(phases):
            for number, path in enumerate(paths):
                key = f"path{phase}.{number}"
                question = _how_much(network, path, key) if number == 0 and phase < 2 else None
                network.change(path.raised, path.lowered, path.amount)
                yield step(_sending(context, path), 2, _marks(network, path, key), question)
    exchanges = run.matching.exchanges
    for number, group in enumerate(
        [exchanges] if len(exchanges) > _MOST_EXCHANGES else [[e] for e in exchanges]
    ):
        marks = _shift(network, group, f"exchange{number}")
        yield step(_shifting(context, group), 3, marks)
    yield _cut_step(context, network, note)


def _merged_tail(phases: list[list[AugmentingPath]]) -> list[list[AugmentingPath]]:
    tail = [path for paths in phases[_MOST_PHASES:] for path in paths]
    return phases[:_MOST_PHASES] + ([tail] if tail else [])


def _marks(network: FlowNetwork, path: AugmentingPath, key: str) -> list[Shape]:
    strokes = [network.feed_stroke(LEFT, path.classes[0])]
    for number, link in enumerate(path.raised):
        strokes.append(network.stroke(link, is_backwards=False))
        strokes += [
            network.stroke(back, is_backwards=True) for back in path.lowered[number : number + 1]
        ]
    return in_turn(key, [*strokes, network.feed_stroke(RIGHT, path.classes[-1])])


def _send_all(network: FlowNetwork, paths: Sequence[AugmentingPath], key: str) -> list[Shape]:
    for path in paths:
        network.change(path.raised, path.lowered, path.amount)
    links = {(link, False) for path in paths for link in path.raised}
    links |= {(link, True) for path in paths for link in path.lowered}
    return in_turn(key, [network.stroke(*link) for link in sorted(links)], at_once=True)


def _shift(network: FlowNetwork, exchanges: Sequence[Exchange], key: str) -> list[Shape]:
    strokes = []
    for exchange in exchanges:
        taken, given = (exchange.taker, exchange.via), (exchange.giver, exchange.via)
        network.change([taken], [given], 1)
        strokes += [
            network.stroke(taken, is_backwards=False),
            network.stroke(given, is_backwards=True),
        ]
    return in_turn(key, strokes)


def _copy(context: Context, side: int, i: int) -> Text:
    return name_text(context.instance.names[i], side + 1)


def _link(context: Context, link: tuple[int, int]) -> Text:
    return chained([_copy(context, LEFT, link[0]), _copy(context, RIGHT, link[1])])


def _route(context: Context, path: AugmentingPath) -> Text:
    stops = [_copy(context, number % 2, i) for number, i in enumerate(path.classes)]
    if len(stops) > 8:
        stops = [*stops[:4], say("$…$"), *stops[-2:]]
    return joined([say("$s$"), *stops, say("$t$")], say("$ → $"))


def _sending(context: Context, path: AugmentingPath) -> Text:
    sentence = say("Send {} along {}.", path.amount, _route(context, path))
    if not path.lowered:
        return sentence
    reversed_links = listed([_link(context, link) for link in path.lowered], 3)
    return say(
        "{} It runs backwards along {}, and so reroutes what was sent there.",
        sentence,
        reversed_links,
    )


def _shifting(context: Context, exchanges: Sequence[Exchange]) -> Text:
    if len(exchanges) > 1:
        return say(
            "The total is already the largest. Shift {} single units, "
            "for another matching as good.",
            len(exchanges),
        )
    links = [(i, exchanges[0].via) for i in (exchanges[0].giver, exchanges[0].taker)]
    sentence = (
        "The total is already the largest. Shift 1 from {} to {}, for another matching as good."
    )
    return say(sentence, *(_link(context, link) for link in links))


def _how_much(network: FlowNetwork, path: AugmentingPath, key: str) -> Question | None:
    """Asked only where the path takes all that it can, and the gauges show enough to tell."""
    context, sizes = network.context, network.context.instance.sizes
    ends = ((LEFT, path.classes[0]), (RIGHT, path.classes[-1]))
    rooms = [sizes[i] - network.used(side)[i] for side, i in ends]
    limits = [
        say("{} has room for {}", _copy(context, *end), room)
        for end, room in zip(ends, rooms, strict=True)
    ]
    limits += [
        say("{} can give back {}", _link(context, link), network.flow[link])
        for link in path.lowered
    ]
    most = min(*rooms, *(network.flow[link] for link in path.lowered))
    if (
        most != path.amount
        or not network.drawing.size
        or max(sizes) >= LARGE_SIZE
        or len(path.classes) > 8
    ):
        return None
    prompt = say("How much can the path {} carry?", _route(context, path))
    scene = context.scene([*network.shapes(), *_marks(network, path, key)])
    return Question(prompt, most, say("The tightest limit decides: {}.", listed(limits)), (), scene)


def _cut_step(context: Context, network: FlowNetwork, note: Notes) -> Step:
    run = context.run.largest
    # The edges of B step back, so that the cut stands out.
    shapes = [replace(s, ink="muted") if s.role == "edge" else s for s in network.shapes()]
    shapes += network.cut()
    if run.bottleneck:
        title = next(shape for shape in shapes if shape.role == "title")
        shapes.remove(title)
        shapes += shading_key(bottleneck_captions(run), title.bounds.centre, context.frame.width)
    sentence = say(
        "No path is left: the thick edges are full and cut $s$ from $t$, so {} is the most{}. {}",
        run.lp_value,
        " that can flow" if run.order < run.lp_value else "",
        bottleneck_sentence(run) or "Every copy is full.",
    )
    return Step(context.scene(shapes), sentence, 4, network.invariants(), note)


STAGE = Stage(
    number=4,
    id="matching",
    title="Matching",
    pseudocode=PSEUDOCODE,
    steps=steps,
    subject=say("A maximum $b$-matching $d$ of $B$"),
    under_way=say("Finding a maximum $b$-matching $d$ of $B$"),
    shows_b=lambda step: True,
)
