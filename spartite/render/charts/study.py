"""A study's two charts: the distribution of n(G), and the hit rate p̂* under its ceiling."""

import functools
from collections.abc import Iterator, Sequence
from dataclasses import replace

from spartite.experiments import RunResult, Setting, StudyResult
from spartite.experiments.statistics import ceiling
from spartite.instance import Instance
from spartite.render.charts.model import (
    MARKERS,
    Annotation,
    Chart,
    Mark,
    Series,
    count_axis,
    marks,
    share_axis,
)
from spartite.render.charts.study_words import (
    HIT_RATE,
    ceiling_name,
    percent,
    probability_text,
    published_rates,
    target_text,
)
from spartite.scene.text import plain, say
from spartite.scene.theme import cycle_ink
from spartite.solver import construct

NEAR = 8  # How far below n* the close view reaches.

_CURVE_POINTS = 80
_PUBLISHED = Series((), "ink", say("published"), marker="circle", size=15, hollow=True)


def distribution_chart(result: StudyResult, scale: int, is_near: bool = False) -> Chart:
    """The runs at one scale. A mark's `pick` is the number of its run, and its n(G)."""
    runs = {k: run for k, run in enumerate(result.runs) if run.setting.scale == scale}
    setting = next(iter(runs.values())).setting
    top = setting.order
    outcomes = {t for run in runs.values() for t in run.counts}
    lowest = max(0, top - NEAR if is_near else min([top - 4, *outcomes]))
    # A bipartite skeleton allows even outcomes only, and the odd ones are not dips.
    stride = 2 if all(t % 2 == 0 for t in outcomes) else 1
    size = 8 if (top - lowest) / stride <= 24 else 6 if (top - lowest) / stride <= 60 else 4
    series = []
    for place, (number, run) in enumerate(runs.items()):
        look = replace(_look(place, run.setting), size=size, width=1.6)
        dots = tuple(_outcome(number, run, t) for t in run.counts if t >= lowest)
        # The line falls to 0 beside each outcome, where there is no marker to pick.
        along = {t + step for t in run.counts for step in (-stride, 0, stride)}
        line = [
            (t, run.counts.get(t, 0) / run.samples) for t in sorted(along) if lowest <= t <= top
        ]
        series += [
            replace(look, line="solid"),
            replace(look, line="solid", marker=None, marks=marks(*line)),
            replace(look, marks=dots),
        ]
    highest = max((mark.at[1] for each in series for mark in each.marks), default=0)
    up = share_axis(say("share of samples"), min(1, 1.1 * highest) or 1)
    up = replace(up, high=up.high * 1.06)
    rule = Series(marks((top, up.low), (top, up.high)), "muted", (), "dashed", 1.2)
    return Chart(
        f"The distribution of n(G) at n = {setting.n:,}, where {plain(target_text(setting))}.",
        (count_axis(say("vertices covered, $n(G)$"), lowest, top), up),
        (rule, *series),
        (Annotation((top, up.high * 0.965), target_text(setting), "left"),),
    )


def hit_rate_chart(result: StudyResult) -> Chart:
    """Against n or, when there is only one scale, against p."""
    settings, published = result.study.settings, published_rates(result.study)
    is_by_n = len({setting.n for setting in settings}) > 1
    xs = [setting.n if is_by_n else setting.p for setting in settings]
    count = len({setting.expression for setting in settings})
    series = []
    for place in range(count):
        numbers = sorted(range(place, len(settings), count), key=xs.__getitem__)
        rates = tuple(_rate(k, result.runs[k], xs[k]) for k in numbers if result.runs[k].samples)
        look = _look(place, settings[place])
        series.append(replace(look, marks=rates, line="solid" if is_by_n else None))
    if is_by_n:
        across = count_axis(say("vertices, $n$"), min(xs), max(xs))
        series += _ceilings_by_n(result, count)
    else:
        across = share_axis(say("edge probability, $p$"), min(1, 1.1 * max(xs)) or 1, False)
        series += _ceiling_by_p(result.study.instance, settings, across.ticks[-1][0])
    if published:
        rings = (
            Mark((xs[k], rate), say("published by Jiang and Chen: {}", percent(rate)))
            for k, rate in published.items()
        )
        series.append(replace(_PUBLISHED, marks=tuple(rings)))
    return Chart(
        f"The hit rate against {'n' if is_by_n else 'p'}, with 95% Wilson intervals.",
        (across, share_axis(say("hit rate, {}", HIT_RATE))),
        tuple(series),
    )


def _look(place: int, setting: Setting) -> Series:
    """Each probability has the same colour and marker in both charts."""
    name = probability_text(setting.expression)
    return Series((), cycle_ink(place), name, marker=MARKERS[place % len(MARKERS)])


def _outcome(number: int, run: RunResult, outcome: int) -> Mark:
    count = run.counts[outcome]
    hover = say("$n(G) = {}$ in {} of {} samples", outcome, count, run.samples)
    return Mark((outcome, count / run.samples), hover, pick=(number, outcome))


def _rate(number: int, run: RunResult, x: float) -> Mark:
    rate, (low, high) = run.hit_rate or 0.0, run.interval or (0.0, 1.0)
    hover = say("{} ({} to {})", percent(rate), percent(low), percent(high))
    return Mark((x, rate), hover, (low, high), pick=(number, max(run.counts)))


def _ceilings_by_n(result: StudyResult, count: int) -> Iterator[Series]:
    settings = result.study.settings
    if name := ceiling_name(result.study.instance, settings):
        yield Series((), "muted", name, "dashed", 1.5)
        for place in range(count):
            points = sorted((s.n, s.ceiling.value) for s in settings[place::count] if s.ceiling)
            yield Series(marks(*points), cycle_ink(place), name, "dashed", 1.5)


def _ceiling_by_p(
    instance: Instance, settings: Sequence[Setting], reach: float
) -> Iterator[Series]:
    if name := ceiling_name(instance, settings):
        curve = _ceiling_curve(replace(instance, sizes=settings[0].sizes, seed=None), reach)
        yield Series(marks(*curve), "muted", name, "dashed", 1.5)


@functools.lru_cache(maxsize=32)
def _ceiling_curve(instance: Instance, reach: float) -> Sequence[tuple[float, float]]:
    """The points lie closer together near 0, where a large graph has its threshold."""
    run = construct(instance)
    grid = (reach * (k / _CURVE_POINTS) ** 2 for k in range(_CURVE_POINTS + 1))
    return [(p, bound.value) for p in grid if (bound := ceiling(run, p))]
