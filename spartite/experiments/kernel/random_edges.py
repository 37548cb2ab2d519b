"""Random subgraphs of K_x, in time proportional to the edges kept.

The generator is SplitMix64 (Steele, Lea and Flood), written out here so that no library upgrade
changes a sample. Published figures depend on this file: recorded tests hold its output.
"""

import numpy as np

from spartite.experiments.kernel.jit import Ints, Words, compiled, internal

GOLDEN = np.uint64(0x9E3779B97F4A7C15)
GUIDE_BITS = 14


@internal
def scramble(word: np.uint64) -> np.uint64:
    word = (word ^ (word >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return word ^ (word >> np.uint64(31))


@compiled
def sample_edges(
    blocks: Ints, survival: Words, guide: Ints, seed: int, index: int, room: Ints
) -> int:
    """Write the edges of sample `index` into the two rows of `room`; return how many there are.

    A count above the length of a row means that the rest did not fit. Each row of `blocks` is an
    edge of S: first vertex and size of one class, then of the other. The pairs of all blocks form
    one sequence, and we jump from each kept pair to the next by a geometric gap. A loop's block is
    the whole square, of which only the pairs above the diagonal count.
    """
    state = scramble(scramble(np.uint64(seed) + GOLDEN) + np.uint64(index) * GOLDEN)
    longest = len(survival) - 1
    count = 0
    block = position = -1
    pairs = top = left = width = 0
    row_length = 0.0
    while True:
        state += GOLDEN
        draw = scramble(state) >> np.uint64(1)
        gap = guide[draw >> np.uint64(63 - GUIDE_BITS)]
        while draw < survival[gap]:
            gap += 1
        # A gap too long for the table is skipped in part and drawn again: it has no memory.
        kept = gap < longest
        position += gap + kept
        while position >= pairs:
            position -= pairs
            block += 1
            if block == len(blocks):
                return count
            top, left, width = blocks[block, 0], blocks[block, 2], blocks[block, 3]
            pairs, row_length = blocks[block, 1] * width, float(width)
        row = int(position / row_length)  # Exact below 2⁵³, and quicker than whole division.
        tail, head = top + row, left + position - row * width
        if kept and tail < head:
            if count < room.shape[1]:
                room[0, count], room[1, count] = tail, head
            count += 1


def gap_tables(p: float) -> tuple[Words, Ints]:
    """Tables that turn a 63-bit draw into a geometric gap, with no logarithm to round differently.

    The gap exceeds k when the draw is below `survival[k]` = 2⁶³(1 − p)ᵏ⁺¹; a final 0 ends the
    search. `guide` holds the least gap for each value of the draw's leading bits.
    """
    length = int(min(2**16, 8 / max(p, 2**-16)))
    survival = np.zeros(length + 1, np.uint64)
    survival[:-1] = np.cumprod(np.full(length, 1 - p)) * 2.0**63
    ends = np.arange(1, 2**GUIDE_BITS + 1, dtype=np.uint64) << np.uint64(63 - GUIDE_BITS)
    guide = len(survival) - np.searchsorted(survival[::-1], ends)
    return survival, guide.astype(np.int32)
