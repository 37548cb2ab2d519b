"""The end of stage 5 under a goal beyond the paper's: the moves that join its cycles."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, count

from spartite.instance import Goal
from spartite.plurals import counted
from spartite.scene.shapes import Shape
from spartite.scene.text import Text, say
from spartite.scene.theme import cycle_ink
from spartite.solver import Counts, Move, Run, after_moves, doubled_degrees, support_components
from spartite.story.context import Context
from spartite.story.pictures.weights import WeightedSkeleton
from spartite.story.result import cycles_in_words, goal_sentence, sentences
from spartite.story.steps import Invariant, Question, Step
from spartite.story.wording import listed

_MOST_MOVES_SHOWN = 8
_LINES = {"drop": 0, "2-opt": 1, "substitution": 1, "forest": 2, "program": 2}
_JOINING = say("Joining the components of $S_c$")
_SUBJECTS = {
    "fewest": say("The support $S_c$ of the counts $c$ with the fewest components"),
    "longest": say("The support $S_c$ of the counts $c$ of a longest cycle"),
}


def pseudocode(goal: Goal) -> tuple[Text, ...]:
    """More lines would push the invariants out of the player's side panel."""
    if goal == "most":
        return ()
    return (
        say("beyond the paper: {}", "fewest cycles" if goal == "fewest" else "keep one cycle"),
        say("  join cycles by exchanges"),
        say("  else by a forest or a search"),
    )


def joining_states(run: Run) -> list[Counts]:
    """c before the moves, after each that is shown, and after any others."""
    moves = run.moves
    batches = [[move] for move in moves[:_MOST_MOVES_SHOWN]]
    if rest := list(moves[_MOST_MOVES_SHOWN:]):
        batches.append(rest)
    return list(accumulate(batches, after_moves, initial=run.largest.counts))


def component_inks(states: Sequence[Counts]) -> list[dict[int, str]]:
    """For each state, the ink of each class in use.

    The last state has the inks of the cycles. A component keeps its ink until it is swallowed.
    """
    numbered: list[dict[int, int]] = []
    fresh = count()
    for counts in reversed(states):
        later, now = numbered[-1] if numbered else {}, dict[int, int]()
        for component in support_components(counts):
            free = [later[i] for i in component if i in later and later[i] not in now.values()]
            now |= dict.fromkeys(component, free[0] if free else next(fresh))
        numbered.append(now)
    return [{i: cycle_ink(number) for i, number in now.items()} for now in reversed(numbered)]


def joining_steps(context: Context, picture: WeightedSkeleton, first_line: int) -> Iterator[Step]:
    """Nothing under the paper's own goal. `picture` has room for all of `joining_states`."""
    run = context.run
    if run.pursuit is None:
        return
    moves, states = run.moves, joining_states(run)
    inks, drawn = component_inks(states), partial(picture.shapes, is_coloured=False)

    def step(sentence: Text, line: int, state: int, shapes: Sequence[Shape] = ()) -> Step:
        counts = states[state]
        components = counted(len(support_components(counts)), "component")
        title = context.title("left", say("beyond the paper: $S_c$ has {}", components))
        scene = context.scene([*(shapes or drawn(counts, inks[state])), title])
        invariants = (*picture.invariants(counts)[:2], Invariant(say("{}", components), None))
        return Step(
            scene,
            sentence,
            first_line + line,
            invariants,
            context.crowding_note,
            under_way=_JOINING,
        )

    steps = []
    for number, move in enumerate(moves[:_MOST_MOVES_SHOWN]):
        before, after, line = states[number], states[number + 1], _LINES[move.kind]
        if move.kind == "forest":
            marks = picture.marks(f"join{number}", dict.fromkeys(move.reserved, 1))
            lacking = Counter(move.reserved) - Counter(before)
            shapes = drawn(before, changes=lacking, beneath=move.reserved)
            steps.append(step(_reserving(context, move), line, number, [*shapes, *marks]))
        elif move.classes:
            change = {edge: amount for edge, amount in move.change.items() if amount}
            cut_first = dict(sorted(change.items(), key=lambda item: item[1] > 0))
            marks = picture.marks(f"join{number}", cut_first)
            shapes = drawn(before, changes=change, beneath=change)
            steps.append(step(_finding(context, move, before), line, number, [*shapes, *marks]))
        steps.append(step(_outcome(context, move, before, after), line, number + 1))
    if rest := moves[_MOST_MOVES_SHOWN:]:
        sentence = say("{} {}", _the_rest(rest), _tally(*states[-2:]))
        steps.append(step(sentence, _LINES[rest[-1].kind], -1))
    subject = _SUBJECTS[run.instance.goal] if run.is_exact and run.circuits else ()
    shapes = drawn(states[-1], inks[-1])
    if run.instance.goal == "fewest":
        shapes += picture.barred_labels(run.pursuit.barred)
    steps.append(replace(step(_verdict(run), 0, -1, shapes), subject=subject))
    if len(run.largest.circuits) > 1:
        yield step(_asking(run), 0, 0)
        steps[0] = replace(steps[0], question=_question(run))
    yield from steps


def _asking(run: Run) -> Text:
    wish = (
        say("can fewer cycles cover the same {} vertices?", run.largest.order)
        if run.instance.goal == "fewest"
        else say("how long can a single cycle be?")
    )
    cycles = counted(len(run.largest.circuits), "cycle")
    return say("The paper stops here, with {}. We go beyond it: {}", cycles, wish)


def _question(run: Run) -> Question | None:
    if not run.is_exact:
        return None
    if run.instance.goal == "fewest":
        prompt = say("Other counts may cover the same {}. How few cycles can do it?", run.order)
        return Question(prompt, len(run.circuits), _verdict(run))
    prompt = say("These cycles cover {}. How many can one cycle have?", run.largest.order)
    return Question(prompt, run.order, _verdict(run))


def _finding(context: Context, move: Move, before: Counts) -> Text:
    chain, names = context.chain, context.names

    def edge(i: int, j: int) -> Text:
        return say("within {}", names[i]) if i == j else chain(sorted((i, j)))

    if move.kind == "2-opt":
        a, b, c, d = move.classes
        across = say("{} and {}", edge(a, c), edge(b, d))
        return say(
            "One cycle has an edge {}, and another an edge {}. Cut both, and join the loose ends "
            "across, as {}. This exchange is called a 2-opt.",
            edge(a, b),
            edge(c, d),
            say("two edges {}", edge(a, c)) if (a, c) == (b, d) else across,
        )
    a, v, b, k = move.classes
    return say(
        "One cycle runs {}. On another, {} uses only {} of its {} vertices. Substitute a spare "
        "one for the vertex of {}, so that the first cycle runs {}.",
        chain((a, v, b)),
        names[k],
        doubled_degrees(len(names), before)[k] // 2,
        context.instance.sizes[k],
        names[v],
        chain((a, k, b)),
    )


def _reserving(context: Context, move: Move) -> Text:
    edges = listed([context.chain(edge) for edge in move.reserved], 4)
    is_single = len(move.reserved) == 1
    return say(
        "No exchange joins these cycles. Reserve $c = {}$ on {}, so that {} ends must share a "
        "cycle, and run the flow again in the room that remains.",
        max(move.reserved.values()),
        edges if is_single else say("the forest {}", edges),
        "its" if is_single else "each edge's",
    )


def _outcome(context: Context, move: Move, before: Counts, after: Counts) -> Text:
    if move.kind == "2-opt":
        what = say("The two cycles are now one, and every $y$ is as it was.")
    elif move.kind == "substitution":
        what = say(
            "Both cycles now pass through {}, so they merge.", context.names[move.classes[3]]
        )
    elif move.kind == "forest":
        what = say("The flow gives these new counts.")
    elif move.kind == "program":
        what = say("Exchanges and forests fall short here, so an integer program finds new counts.")
    else:
        what = say("Only one cycle is wanted, so keep the longest.")
    return say("{} {}", what, _tally(before, after))


def _the_rest(moves: Sequence[Move]) -> Text:
    kinds = {move.kind for move in moves}
    dearer = [
        say(words)
        for kind, words in (("forest", "a reserved forest"), ("program", "an integer program"))
        if kind in kinds
    ]
    means = say(", with the help of {}", listed(dearer)) if dearer else ()
    return say("These counts are {} further on{}.", counted(len(moves), "move"), means)


def _tally(before: Counts, after: Counts) -> Text:
    was, now = (len(support_components(counts)) for counts in (before, after))
    had, has = sum(before.values()), sum(after.values())
    components = (
        say("The components go from {} to {}", was, now)
        if was != now
        else say("$S_c$ still has {}", counted(now, "component"))
    )
    if had == has:
        return say("{}, and the total stays {}.", components, has)
    return say("{}, and the total goes from {} to {}.", components, had, has)


def _verdict(run: Run) -> Text:
    cycles = len(run.circuits)
    if not run.is_exact:
        claim = say("These are the best counts found in the time.")
    elif len(run.largest.circuits) <= 1:
        claim = say(
            "Beyond the paper we would now join the cycles, but there is {}.",
            "only one" if cycles else "none",
        )
    elif cycles > 1:
        claim = say("{} are needed.", cycles_in_words(cycles))
    elif run.order == run.largest.order:
        claim = say("So one cycle can do it.")
    else:
        claim = say("The longest cycle has {} vertices.", run.order)
    return sentences(claim, goal_sentence(run))
