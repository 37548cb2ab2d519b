"""The table below the charts: our hit rates beside the published ones and the ceiling."""

from spartite.experiments import RunResult, StudyResult
from spartite.instance import Instance
from spartite.render.charts.study_words import HIT_RATE, percent, probability_text, published_rates
from spartite.scene.text import Text, name_text, say
from spartite.ui.katex import markdown, table

_MOST_ROWS = 40


def numbers_table(result: StudyResult, scale: int) -> str:
    """In Markdown. Of very many runs, only those at `scale` are listed."""
    published = published_rates(result.study)
    rows = []
    for number, run in enumerate(result.runs):
        if len(result.runs) <= _MOST_ROWS or run.setting.scale == scale:
            theirs = f"{100 * published[number]:g}%" if number in published else "–"
            beside = {"Published by Jiang and Chen": say("{}", theirs)} if published else {}
            rows.append(_ours(run) | beside | _ceiling(result.study.instance, run))
    cells = [[markdown(cell) for cell in row.values()] for row in rows]
    return table(list(rows[0]), cells, "<".ljust(len(rows[0]), ">"))


def _ours(run: RunResult) -> dict[str, Text]:
    setting = run.setting
    return {
        "Probability": probability_text(setting.expression),
        "$n$": say("{}", setting.n),
        "$p$": say("{}", f"{setting.p:.3g}"),
        "Most covered in $K_x$": say("{}", setting.order),
        "Samples": say("{}", run.samples),
        markdown(say("Hit rate {}", HIT_RATE)): say(
            "{}", "–" if run.hit_rate is None else percent(run.hit_rate)
        ),
        "95% interval": say("{} to {}", *map(percent, run.interval)) if run.interval else say("–"),
    }


def _ceiling(instance: Instance, run: RunResult) -> dict[str, Text]:
    ceiling = run.setting.ceiling
    if ceiling is None:
        return {"Ceiling": say("does not apply"), "Limited by": say("–")}
    limiting = ceiling.limiting_class
    return {
        "Ceiling": say("{}", percent(ceiling.value)),
        "Limited by": say("no class") if limiting is None else name_text(instance.names[limiting]),
    }
