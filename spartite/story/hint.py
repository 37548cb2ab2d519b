"""The line after the paper's answer that says whether one cycle could do it."""

from dataclasses import dataclass

from spartite.instance import Goal
from spartite.scene.text import Text, say
from spartite.solver import Run, pursue
from spartite.solver.deadline import Deadline
from spartite.story.result import cycles_in_words, goal_sentence, is_hamiltonian, sentences


@dataclass(frozen=True)
class Hint:
    line: Text  # With no full stop, since it may stand on a button.
    reason: Text = ()
    offer: Goal | None = None  # The goal that shows what the line says.


def goal_hint(run: Run, time_limit: float | None = None) -> Hint | None:
    """None where there is nothing to add. It solves anew, so call it after showing the answer."""
    if run.instance.goal != "most" or not run.is_exact:
        return None
    if is_hamiltonian(run):
        return Hint(say("$K_x$ is Hamiltonian"))
    if len(run.circuits) < 2:
        return None
    deadline = Deadline.after(time_limit)
    fewest = pursue(run, "fewest", deadline)
    count = len(fewest.circuits)
    if count == 1:
        reason = say("$K_x$ is Hamiltonian.") if is_hamiltonian(fewest) else ()
        return Hint(say("One cycle can do it"), reason, "fewest")
    cycles, reason = cycles_in_words(count), goal_sentence(fewest)
    is_fewer = count < len(run.circuits)
    if not fewest.is_exact:
        if is_fewer:
            return Hint(say("{} can do it, and perhaps fewer", cycles), reason, "fewest")
        return Hint(say("Fewer cycles may do it"), reason)
    longest = pursue(run, "longest", deadline)
    if not longest.is_exact:
        reason = sentences(reason, goal_sentence(longest))
    elif _rests_on_search(longest):
        both = say("Both rest on a complete search, not on a simple bound.")
        alone = sentences(reason, say("The longest rests on a complete search."))
        reason = both if _rests_on_search(fewest) else alone
    line = say(
        "{} {}; the longest has {}{}",
        cycles,
        "can do it" if is_fewer else "are needed",
        "" if longest.is_exact else "at least ",
        longest.order,
    )
    return Hint(line, reason, "fewest" if is_fewer else "longest")


def _rests_on_search(run: Run) -> bool:
    return run.pursuit is not None and run.pursuit.proof == "search"
