"""A study's results as JSON or CSV. Both carry all that is needed to run it again.

Version 1 of each has a fixture in the tests, and docs/experiments.md describes the fields.
"""

import json
import re
from dataclasses import replace
from typing import Any

from spartite.experiments.results import RunResult, StudyResult
from spartite.formats.instance_file import to_document
from spartite.formats.spreadsheet import csv_text, guarded
from spartite.instance import Instance

VERSION = 1

# Probabilities that a spreadsheet leaves as they are: a decimal, or such as "4 log n / n".
_HARMLESS = re.compile(r"\d*\.?\d+|\d,\d\d?|\d[^;\t\r\n]*n[^;\t\r\n]*")


def to_json(result: StudyResult) -> str:
    """One run a line, to be easy to read and compare, and in ASCII, to survive any encoding."""
    instance = result.study.instance
    entries = {**_header(result), "instance": _instance_document(instance)}
    lines = [f"  {json.dumps(key)}: {json.dumps(value)}," for key, value in entries.items()]
    runs = ",\n".join(f"    {json.dumps(_run_document(run, instance))}" for run in result.runs)
    return "\n".join(["{", *lines, '  "runs": [', runs, "  ]", "}\n"])


def to_csv(result: StudyResult) -> str:
    """One row for each run and outcome. Only the first row holds the instance, as JSON."""
    instance = result.study.instance
    header = _header(result) | {"partial": json.dumps(result.is_partial)}
    rows = []
    for run in result.runs:
        fields = _run_document(run, instance)
        del fields["counts"], fields["examples"]
        low, high = fields.pop("interval") or (None, None)
        fields |= {"interval_low": low, "interval_high": high}
        if not _HARMLESS.fullmatch(fields["expression"]):
            fields["expression"] = guarded(fields["expression"])
        if fields["limiting_class"]:
            fields["limiting_class"] = guarded(fields["limiting_class"])
        outcomes: list[Any] = [(t, count, run.examples[t]) for t, count in run.counts.items()]
        for outcome, count, example in outcomes or [(None, None, None)]:
            found = {"outcome": outcome, "count": count, "example": example}
            place = {key: fields[key] for key in ("n", "expression", "p")}
            rows.append(place | found | fields | header | {"instance": None})
    # Where ";" separates cells, one in a name could start a formula. JSON can spell it otherwise.
    document = json.dumps(_instance_document(instance), ensure_ascii=False)
    rows[0]["instance"] = document.replace(";", r"\u003b")
    return csv_text([rows[0].keys(), *(row.values() for row in rows)])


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
