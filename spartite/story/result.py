"""The answer and its reason, in sentences, for the app and the command alike."""

from collections.abc import Callable

from spartite.plurals import counted
from spartite.scene.text import Text, brief_number, joined, name_text, say
from spartite.solver import Pursuit, Run
from spartite.story.wording import chained, listed, listed_numbers

# How a class's name is set. The command writes it as it was typed.
Naming = Callable[[str], Text]

_MOST_LENGTHS = 5
_WORDS = {2: "Two", 3: "Three", 4: "Four", 5: "Five", 6: "Six", 7: "Seven", 8: "Eight"}


def result_sentence(run: Run) -> Text:
    """Such as "42 of 56 vertices, in 2 cycles of 30 and 12"."""
    return result_headline(run) + result_detail(run)


def result_headline(run: Run) -> Text:
    """Such as "42 of 56 vertices"."""
    share = say("{} of {}", run.order, counted(run.instance.vertex_count, "vertex"))
    return share if run.order == run.upper_bound else say("At least {}", share)


def result_detail(run: Run) -> Text:
    """What follows the headline, with its punctuation, such as ", in 2 cycles of 30 and 12"."""
    lengths = [circuit.length for circuit in run.circuits]
    if run.order < run.upper_bound:
        where = " in one cycle" if run.instance.goal == "longest" else ""
        return say("{}, and at most {}", where, run.upper_bound)
    if not lengths:
        return say(": there is no cycle")
    if len(lengths) == 1:
        return say(", in one cycle")
    cycles = say(", in {} cycles", len(lengths))
    if len(lengths) <= _MOST_LENGTHS:
        cycles = say("{} of {}", cycles, listed_numbers(lengths))
    return cycles if run.is_exact else say("{}; fewer may do", cycles)


def closing_sentence(run: Run) -> Text:
    """The result and what it means, for the story's last step."""
    if not run.is_exact:
        verdict = say("Time ran out, so a better answer may exist.")
    elif not run.order:
        verdict = ()
    elif run.order < run.largest.order:
        verdict = say("No single cycle is longer; what is left over is hollow.")
    elif run.order < run.instance.vertex_count:
        verdict = say("No disjoint cycles cover more; what is left over is hollow.")
    elif run.pursuit and is_hamiltonian(run):
        verdict = say("So $K_x$ is Hamiltonian.")
    else:
        verdict = say("Every vertex is covered.")
    return say("{}. {}", result_sentence(run), verdict)


def caption_sentence(run: Run) -> Text:
    """The result in a sentence that stands alone, and so names the goal."""
    vertices = counted(run.instance.vertex_count, "vertex")
    least = "" if run.order == run.upper_bound else "at least "
    share = say("{}{} of {}", least, run.order, vertices)
    if run.instance.goal == "longest" and run.order:
        most = say(", and at most {}", run.upper_bound) if least else ()
        return say("A longest cycle of $K_x$ covers {}{}.", share, most)
    is_fewest = run.instance.goal == "fewest" and run.is_exact and len(run.circuits) > 1
    return say(
        "A largest 2-regular subgraph of $K_x$ covers {}{}{}.",
        share,
        result_detail(run),
        "; none has fewer cycles" if is_fewest else "",
    )


def reason_sentence(run: Run, naming: Naming = name_text) -> Text:
    """Why no answer to the run's goal is better."""
    largest, goal = run.largest, goal_sentence(run, naming)
    if run.order < largest.order:
        return sentences(say("Several cycles can cover {}.", largest.order), goal)
    if is_hamiltonian(run) and run.pursuit:
        return goal
    if largest.order == run.lp_value:
        covered = "Every vertex is covered." if run.order else "There are no vertices."
        return sentences(bottleneck_sentence(run, naming) or say(covered), goal)
    if largest.is_exact:
        small = say(
            "The paper's bound is {}, but it counts “cycles” of 1 or 2 vertices; "
            "real ones cover {}.",
            run.lp_value,
            largest.order,
        )
    else:
        small = say(
            "The search among the small classes ran out of time, so the maximum is not known."
        )
    return sentences(bottleneck_sentence(run, naming), small, goal)


def goal_sentence(run: Run, naming: Naming = name_text) -> Text:
    """Why there are no fewer cycles, or is no longer one. Empty where that goes without saying."""
    pursuit = run.pursuit
    if pursuit is None or not run.largest.is_exact:
        return ()
    if is_hamiltonian(run):
        return say("One cycle covers every vertex: $K_x$ is Hamiltonian.")
    if pursuit.proof == "plain" and run.is_exact:
        return ()
    edges = [chained([naming(run.instance.names[i]) for i in edge]) for edge in pursuit.barred]
    barred = joined(edges, say(" or ")) if len(edges) < 3 else say("any of {}", listed(edges, 4))
    if run.instance.goal == "fewest":
        return _why_no_fewer(run, pursuit, barred)
    return _why_no_longer(run, pursuit, barred)


def _why_no_fewer(run: Run, pursuit: Pursuit, barred: Text) -> Text:
    count = len(run.circuits)
    if not run.is_exact:
        return say("The search ran out of time: {} to {} cycles are needed.", pursuit.bound, count)
    if pursuit.proof == "parts":
        return say("No cycle can pass between {} parts of $S$, so each needs its own.", count)
    if pursuit.proof == "regions":
        return say(
            "No largest subgraph can use {}, which leaves {} parts of $S$ with a cycle each.",
            barred,
            count,
        )
    if pursuit.proof == "branches":
        return say("No largest subgraph has the vertices to spare to link every branch of $S$.")
    return say("That fewer cycles cannot do it rests on a complete search, not on a simple bound.")


def _why_no_longer(run: Run, pursuit: Pursuit, barred: Text) -> Text:
    if not run.is_exact:
        return say("The search for the longest cycle ran out of time.")
    if pursuit.proof == "parts":
        return say("No cycle can pass between the parts of $S$, and no part holds more than this.")
    if pursuit.proof == "search":
        return say("That no cycle is longer rests on a complete search, not on a simple bound.")
    lost = run.largest.order - run.order
    if lost > 2:  # Only then can S have a second part with a cycle.
        return say(
            "No cycle can pass between the parts of $S$, and no largest subgraph can use {}.",
            barred,
        )
    loss = "a vertex" if lost == 1 else "two vertices, since every cycle here is even"
    return say("No largest subgraph can use {}, so one cycle must give up {}.", barred, loss)


def cycles_in_words(count: int) -> Text:
    """Such as "Two cycles", to open a sentence."""
    return say("{} cycles", _WORDS.get(count, count))


def is_hamiltonian(run: Run) -> bool:
    """Whether the run's own cycle shows it."""
    return len(run.circuits) == 1 and run.order == run.instance.vertex_count


def sentences(*parts: Text) -> Text:
    return joined(filter(None, parts), say(" "))


def bottleneck_sentence(run: Run, naming: Naming = name_text) -> Text:
    """Empty when there is no bottleneck."""
    if not run.bottleneck:
        return ()
    instance, is_one = run.instance, len(run.bottleneck) == 1
    inside = sum(instance.sizes[i] for i in run.bottleneck)
    outside = sum(instance.sizes[i] for i in run.bottleneck_neighbours)
    names = listed([naming(instance.names[i]) for i in run.bottleneck])
    if instance.names[run.bottleneck[0]].isdigit():  # Or the name would be read as a count.
        names = say("Class {}" if is_one else "Classes {}", names)
    return say(
        "{} {} {} but {} {}, so {}{} {} out.",
        names,
        "holds" if is_one else "hold",
        counted(inside, "vertex"),
        "has" if is_one else "have",
        say("only {}", counted(outside, "neighbour")) if outside else "no neighbours",
        "at least " if run.order < run.lp_value else "",
        inside - outside,
        "stays" if inside - outside == 1 else "stay",
    )


def bottleneck_captions(run: Run) -> list[Text]:
    """What the two shadings mean."""
    sides = (
        (say("bottleneck $I$"), run.bottleneck),
        (say("its neighbours $N(I)$"), run.bottleneck_neighbours),
    )
    return [
        say("{}: {}", name, brief_number(sum(run.instance.sizes[i] for i in classes)))
        for name, classes in sides
        if classes
    ]
