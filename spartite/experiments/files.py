"""A study's results as JSON or CSV. Both carry all that is needed to run it again.

Version 1 of each has a fixture in the tests, and docs/experiments.md describes the fields.
"""

import csv
import io
import json
from dataclasses import replace
from typing import Any

from spartite.experiments.results import RunResult, StudyResult
from spartite.formats.instance_file import to_document
from spartite.instance import Instance

VERSION = 1


def to_json(result: StudyResult) -> str:
    """One run a line, so that the file is easy to read and to compare."""
    instance = result.study.instance
    entries = {**_header(result), "instance": _instance_document(instance)}
    lines = [f"  {_json(key)}: {_json(value)}," for key, value in entries.items()]
    runs = ",\n".join(f"    {_json(_run_document(run, instance))}" for run in result.runs)
    return "\n".join(["{", *lines, '  "runs": [', runs, "  ]", "}\n"])


def to_csv(result: StudyResult) -> str:
    """One row for each run and outcome. Only the first row holds the instance, as JSON."""
    instance = result.study.instance
    rows = []
    for run in result.runs:
        fields = _run_document(run, instance)
        del fields["counts"], fields["examples"]
        low, high = fields.pop("interval") or (None, None)
        fields |= {"interval_low": low, "interval_high": high}
        outcomes: list[Any] = [(t, count, run.examples[t]) for t, count in run.counts.items()]
        for outcome, count, example in outcomes or [(None, None, None)]:
            found = {"outcome": outcome, "count": count, "example": example}
            place = {key: fields[key] for key in ("n", "expression", "p")}
            rows.append(place | found | fields | _header(result) | {"instance": None})
    rows[0]["instance"] = _json(_instance_document(instance))

    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(rows[0])
    writer.writerows(map(_cell, row.values()) for row in rows)
    return text.getvalue()


def _header(result: StudyResult) -> dict[str, Any]:
    return {
        "spartite_study": VERSION,
        "partial": result.is_partial,
        "seed": result.study.seed,
        "method": result.study.method,
    }


def _run_document(run: RunResult, instance: Instance) -> dict[str, Any]:
    setting, ceiling = run.setting, run.setting.ceiling
    limiting = None if ceiling is None else ceiling.limiting_class
    return {
        "n": setting.n,
        "expression": setting.expression,
        "p": setting.p,
        "scale": setting.scale,
        "samples": run.samples,
        "samples_planned": setting.samples,
        "order": setting.order,
        "lp_value": setting.lp_value,
        "counts": list(run.counts.items()),
        "examples": list(run.examples.items()),
        "hit_rate": run.hit_rate,
        "interval": run.interval,
        "ceiling": None if ceiling is None else ceiling.value,
        "limiting_class": None if limiting is None else instance.names[limiting],
        "seconds": round(run.seconds, 6),
    }


def _instance_document(instance: Instance) -> dict[str, Any]:
    """An instance file of version 1, without the seed and positions, which no study uses."""
    return to_document(replace(instance, seed=None, positions=(None,) * instance.class_count))


def _cell(value: object) -> object:
    if isinstance(value, bool):
        return _json(value)
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{value}"  # A spreadsheet would run it as a formula.
    return value


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
