"""The paper's numerical study: sample random subgraphs G of K_x and find each n(G) exactly.

`plan_study` checks the input, `run_study` does the work, and `to_csv` and `to_json` write it down.
Importing this package loads neither numba, scipy nor networkx.
"""

from spartite.experiments.batches import is_compiled, warm_up
from spartite.experiments.estimate import duration_text, estimated_seconds
from spartite.experiments.files import to_csv, to_json
from spartite.experiments.plan import METHODS, Setting, Study, plan_study
from spartite.experiments.presets import PRESETS, Preset
from spartite.experiments.probability import parse_probability
from spartite.experiments.results import RunResult, StudyResult
from spartite.experiments.runner import run_study
from spartite.experiments.solved_sample import Sample, draw_sample
from spartite.experiments.statistics import wilson_interval
from spartite.experiments.subgraph import largest_2_regular_subgraph

__all__ = [
    "METHODS",
    "PRESETS",
    "Preset",
    "RunResult",
    "Sample",
    "Setting",
    "Study",
    "StudyResult",
    "draw_sample",
    "duration_text",
    "estimated_seconds",
    "is_compiled",
    "largest_2_regular_subgraph",
    "parse_probability",
    "plan_study",
    "run_study",
    "to_csv",
    "to_json",
    "warm_up",
    "wilson_interval",
]
