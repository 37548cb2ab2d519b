"""The paper's three plots, and the values of p̂* that Jiang and Chen published for them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from spartite.experiments.plan import Setting, Study, plan_study
from spartite.experiments.probability import parse_probability
from spartite.instance import Instance, make_instance

# A 6-cycle with the chords u₁u₃ and u₃u₅ and a loop at u₂.
_EDGES = ((0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0), (0, 2), (2, 4), (1, 1))
_NAMES = ("u1", "u2", "u3", "u4", "u5", "u6")
_SMALL = make_instance(_NAMES, (24, 7, 4, 11, 6, 4), _EDGES)
_MIDDLE = make_instance(_NAMES, (120, 35, 22, 55, 30, 18), _EDGES)


@dataclass(frozen=True)
class Preset:
    """`published` gives, for each probability, the per cent printed for scales 1, 2, ….

    `example` is the name of `instance` in the gallery, and `samples` the paper's count for a run.
    """

    key: str
    title: str
    example: str
    instance: Instance
    samples: int
    published: Mapping[str, tuple[float, ...]]

    @property
    def probabilities(self) -> tuple[str, ...]:
        return tuple(self.published)

    @property
    def scales(self) -> tuple[int, ...]:
        return tuple(range(1, len(self.published[self.probabilities[0]]) + 1))

    def plan(self, samples: int | None = None, seed: int = 0) -> Study:
        count = self.samples if samples is None else samples
        return plan_study(self.instance, self.probabilities, count, self.scales, seed)

    def published_rate(self, instance: Instance, setting: Setting) -> float | None:
        """This plot's p̂* as a share, if it has the same graph and p, however that is written."""
        if instance.edges != self.instance.edges:
            return None
        for text, percents in self.published.items():
            for scale, percent in zip(self.scales, percents, strict=True):
                if setting.sizes == tuple(scale * x for x in self.instance.sizes) and math.isclose(
                    setting.p, parse_probability(text).at(setting.n)
                ):
                    return percent / 100
        return None


PRESETS = (
    Preset(
        key="small",
        title="Distribution at n = 56",
        example="paper-study-56",
        instance=_SMALL,
        samples=100_000,
        published={
            "log n / n": (0.0,),
            "n^-0.5": (0.01,),
            "n^-0.4": (2.9,),
            "4 log n / n": (35.6,),
            "6 log n / n": (88.8,),
            "0.6": (99.6,),
        },
    ),
    Preset(
        key="middle",
        title="Distribution at n = 280",
        example="paper-study-280",
        instance=_MIDDLE,
        samples=100_000,
        published={
            "n^-0.4": (59.5,),
            "4 log n / n": (14.9,),
            "6 log n / n": (80.3,),
            "0.6": (100.0,),
        },
    ),
    Preset(
        key="growth",
        title="Growth from n = 280 to 1,400",
        example="paper-study-280",
        instance=_MIDDLE,
        samples=10_000,
        published={
            "4 log n / n": (14.84, 8.94, 5.81, 3.99, 3.47),
            "6 log n / n": (80.39, 78.45, 78.14, 76.40, 77.63),
            "n^-0.4": (59.16, 92.83, 98.92, 99.81, 99.92),
        },
    ),
)
