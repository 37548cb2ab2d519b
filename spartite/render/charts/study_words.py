"""What a study's charts and its table both say."""

import re
from collections.abc import Sequence

from spartite.experiments import PRESETS, Setting, Study
from spartite.instance import Instance
from spartite.scene.text import Span, Text, name_text, say, shortened
from spartite.story.wording import listed

HIT_RATE: Text = (Span("p̂", "variable", sup="*"),)

_EXPONENT = r"-?[\d.]+"
_N = re.compile(
    rf"(?<![^\W\d])n(?![^\W\d])(?:\^({_EXPONENT}|[({{]{_EXPONENT}(?:/\d+)?[)}}])(?![\d.,e^%]))?"
)
_LONGEST_EXPRESSION = 40


def probability_text(expression: str) -> Text:
    """As it was typed, but with n in italics and its plain exponents raised."""
    prose, *rest = _N.split(shortened(expression, _LONGEST_EXPRESSION))
    spans = [Span(prose)]
    for exponent, prose in zip(rest[::2], rest[1::2], strict=True):
        raised = (exponent or "").strip("(){}").replace("-", "−")
        spans += [Span("n", "variable", sup=raised), Span(prose)]
    return tuple(span for span in spans if span.text)


def target_text(setting: Setting) -> Text:
    """What a sample must reach to be a hit: n*, unless small classes keep K_x itself below it."""
    return say(
        "$n^* = {}$" if setting.order == setting.lp_value else "$n(K_x) = {}$", setting.order
    )


def percent(share: float) -> str:
    """Only none is 0% and only all is 100%."""
    if share in (0, 1):
        return f"{share:.0%}"
    return "<0.01%" if share < 5e-5 else ">99.99%" if share >= 1 - 5e-5 else f"{share:.2%}"


def ceiling_name(instance: Instance, settings: Sequence[Setting]) -> Text:
    """Empty where the ceiling says nothing."""
    limiting = {s.ceiling.limiting_class for s in settings if s.ceiling}
    names = [name_text(instance.names[i]) for i in sorted(i for i in limiting if i is not None)]
    return say("ceiling, limited by {}", listed(names, most=2)) if names else ()


def published_rates(study: Study) -> dict[int, float]:
    """By the number of the run. Two of the paper's plots overlap, and the closer one prevails."""
    plots = [
        {
            number: rate
            for number, setting in enumerate(study.settings)
            if (rate := preset.published_rate(study.instance, setting)) is not None
        }
        for preset in reversed(PRESETS)
    ]
    return {number: rate for plot in sorted(plots, key=len) for number, rate in plot.items()}
