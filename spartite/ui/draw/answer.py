"""The answer on Draw, but for its picture, in the parts that the browser asks for in turn."""

from spartite.instance import resized
from spartite.render.wire import Data, text_data
from spartite.scene.text import plain
from spartite.solver import Run, construct, gains
from spartite.solver.deadline import Deadline
from spartite.story.hint import goal_hint
from spartite.story.result import reason_sentence, result_detail, result_headline
from spartite.ui.visit import TIME_LIMIT

EXTRAS_TIME_LIMIT = 2.0


def count_data(run: Run) -> Data:
    aside = ""
    if not run.is_exact:
        aside = f"Time limit of {TIME_LIMIT:g} s reached"
    elif run.lp_value != run.largest.order:
        aside = f"The paper's bound: {run.lp_value:,}"
    return {
        "headline": plain(result_headline(run)),
        "detail": plain(result_detail(run)),
        "aside": aside,
        "reason": text_data(reason_sentence(run)),
        "names": run.instance.names,
        "used": run.used,
    }


def hint_data(run: Run) -> Data | None:
    """Whether fewer cycles could do it, and the goal that shows them."""
    hint = goal_hint(run, EXTRAS_TIME_LIMIT)
    if hint is None:
        return None
    return {"line": text_data(hint.line), "reason": text_data(hint.reason), "offer": hint.offer}


def gains_data(run: Run) -> Data:
    """What one more vertex in each class would add."""
    is_longest = run.instance.goal == "longest"
    added = _gains_in_length(run) if is_longest else gains(run, EXTRAS_TIME_LIMIT)
    return {"names": run.instance.names, "gains": added}


def _gains_in_length(run: Run) -> tuple[int | None, ...]:
    """No flow tells these, so each is solved for. None where time ran out."""
    instance, deadline = run.instance, Deadline.after(EXTRAS_TIME_LIMIT)

    def gain(i: int) -> int | None:
        if not run.is_exact or deadline.has_passed:
            return None
        grown = construct(resized(instance, i, instance.sizes[i] + 1), deadline.seconds_left)
        return grown.order - run.order if grown.is_exact else None

    return tuple(map(gain, range(instance.class_count)))
