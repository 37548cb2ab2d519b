"""One setting of a study as the kernel takes it: plain arrays, which can travel to a cluster."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from spartite.experiments.plan import Setting, Study


@dataclass(frozen=True, eq=False)
class Model:
    """Vertices are numbered class by class.

    `kernel/random_edges.py` explains the first three fields.
    `hint` is 1 on the bottleneck of K_x and −1 on its neighbours; see `kernel/bound.py`.
    """

    blocks: NDArray[np.int32]
    survival: NDArray[np.uint64]
    guide: NDArray[np.int32]
    hint: NDArray[np.int8]
    seed: int

    def edges(self, index: int) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
        """The two ends of each edge of sample `index`, which counts from 0."""
        from spartite.experiments.kernel.random_edges import sample_edges

        arguments = (self.blocks, self.survival, self.guide, self.seed, index)
        count = sample_edges(*arguments, np.zeros((2, 0), np.int32))
        room = np.zeros((2, count), np.int32)
        sample_edges(*arguments, room)
        return room[0], room[1]


def make_model(study: Study, setting: Setting) -> Model:
    from spartite.experiments.kernel.random_edges import gap_tables

    sizes = np.array(setting.sizes, np.int32)
    spans = np.column_stack([np.cumsum(sizes) - sizes, sizes]).astype(np.int32)
    blocks = spans[np.array(study.instance.edges, np.intp).reshape(-1, 2)].reshape(-1, 4)
    weights = np.zeros(len(sizes), np.int8)
    weights[list(setting.bottleneck)] = 1
    weights[list(setting.bottleneck_neighbours)] = -1
    return Model(blocks, *gap_tables(setting.p), np.repeat(weights, sizes), study.seed)
