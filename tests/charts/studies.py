"""Results with given counts, so that the charts can be tested with nothing sampled."""

from spartite.experiments import RunResult, StudyResult


def result_with(study, counts):
    """`counts` maps how far below the most that can be covered an outcome is to its samples."""
    runs = []
    for setting in study.settings:
        found = dict(sorted((setting.order - short, count) for short, count in counts.items()))
        runs.append(RunResult(setting, sum(found.values()), found, dict.fromkeys(found, 0), 1.0))
    return StudyResult(study, tuple(runs))
