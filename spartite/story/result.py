"""The answer and its reason, in sentences."""

from spartite.scene.text import Text, brief_number, name_text, say
from spartite.solver import Run
from spartite.story.wording import counted, listed, listed_numbers


def result_sentence(run: Run) -> Text:
    """Such as "42 of 56 vertices, in 2 cycles of 30 and 12"."""
    return say("{}{}", result_headline(run), result_detail(run))


def result_headline(run: Run) -> Text:
    """Such as "42 of 56 vertices"."""
    share = say("{} of {}", run.order, counted(run.instance.vertex_count, "vertex"))
    return share if run.order == run.upper_bound else say("At least {}", share)


def result_detail(run: Run) -> Text:
    """What follows the headline, with its punctuation, such as ", in 2 cycles of 30 and 12"."""
    lengths = [circuit.length for circuit in run.circuits]
    if run.order < run.upper_bound:
        return say(", and at most {}", run.upper_bound)
    if not lengths:
        return say(": there is no cycle")
    if len(lengths) == 1:
        return say(", in one cycle")
    if len(lengths) > 5:
        return say(", in {} cycles", len(lengths))
    return say(", in {} cycles of {}", len(lengths), listed_numbers(lengths))


def reason_sentence(run: Run) -> Text:
    """Why no more vertices can be covered."""
    if run.order == run.lp_value:
        return bottleneck_sentence(run) or say(
            "Every vertex is covered." * (run.order > 0) or "There are no vertices."
        )
    if not run.is_exact:
        rest = say(
            "The search among the small classes ran out of time, so the maximum is not known."
        )
    else:
        cost = (
            "The paper's bound is {}, but it counts “cycles” of 1 or 2 "
            "vertices; real ones cover {}."
        )
        rest = say(cost, run.lp_value, run.order)
    return say("{} {}", bottleneck_sentence(run), rest) if run.bottleneck else rest


def bottleneck_sentence(run: Run) -> Text:
    """Empty when there is no bottleneck."""
    if not run.bottleneck:
        return ()
    instance, is_one = run.instance, len(run.bottleneck) == 1
    inside = sum(instance.sizes[i] for i in run.bottleneck)
    outside = sum(instance.sizes[i] for i in run.bottleneck_neighbours)
    return say(
        "{} {} {} but {} {}, so {}{} {} out.",
        listed([name_text(instance.names[i]) for i in run.bottleneck]),
        "holds" if is_one else "hold",
        counted(inside, "vertex"),
        "has" if is_one else "have",
        say("only {}", counted(outside, "neighbour")) if outside else "no neighbours",
        "at least " * (run.order < run.lp_value),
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
