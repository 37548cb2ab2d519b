"""What the story says when small classes leave a component too short to be a cycle."""

from spartite.plurals import counted
from spartite.scene.text import Text, say
from spartite.story.context import Context
from spartite.story.wording import listed


def short_cycle_sentence(context: Context) -> Text:
    run = context.run
    component, others = run.short_components[0], len(run.short_components) - 1
    length = sum(count for edge, count in run.rounded.items() if edge[0] in component)
    return say(
        "The component of {} has only {}. Its “cycle” would {}, which is no cycle.{}",
        listed([context.names[i] for i in component]),
        counted(length, "vertex"),
        "join a vertex to itself" if length == 1 else "go there and back along one edge",
        say(" The same goes for {}.", counted(others, "more component")) if others else (),
    )


def why_three_sentence(context: Context) -> Text:
    sizes = context.instance.sizes
    smallest = min(context.run.short_components[0], key=sizes.__getitem__)
    return say(
        "This is why the theorem assumes at least 3 vertices a class: such a component could then "
        "grow, so no optimum would have it. Here {} has only {}.",
        context.names[smallest],
        sizes[smallest],
    )


def repair_sentence(context: Context) -> Text:
    run = context.run.largest
    if not run.is_exact:
        outcome = say(
            "Time ran out: these counts cover {}, and the maximum may be up to {}.",
            run.order,
            run.upper_bound,
        )
    elif run.order == run.lp_value:
        outcome = say("Other counts cover the same {} vertices with real cycles.", run.order)
    else:
        outcome = say(
            "The true maximum is {}, below the paper's bound of {}.", run.order, run.lp_value
        )
    return say("Repair: solve for whole counts on $S$ that allow no such component. {}", outcome)
