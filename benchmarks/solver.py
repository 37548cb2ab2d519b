"""The whole of `spartite.solve` against general tools, and what scale and small classes cost it."""

import math
import random
import time
from collections.abc import Iterator, Sequence
from functools import partial

import networkx as nx
from scipy.optimize import linprog
from scipy.sparse import coo_array

import spartite
from benchmarks.measure import Job, Row, duration, interleaved, peak_memory, print_rows, table

CLASS_COUNTS = (30, 300, 1000)
SCALE = 10**9
PATIENCE = 10  # Seconds, for `linprog` and for each repair of small classes.
STUDY = nx.Graph([(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0), (0, 2), (2, 4), (1, 1)])


def main() -> None:
    print_rows([*_scale_rows(), *_rival_rows("sparse"), *_rival_rows("dense")])
    print()
    print(table(["Small classes", "Answer", "Time"], _small_class_rows()))


def _random_skeleton(class_count: int, density: str) -> tuple[nx.Graph, list[int]]:
    """Sparse has four edges at a class on average; dense has half of all pairs."""
    edge_count = 2 * class_count if density == "sparse" else math.comb(class_count, 2) // 2
    chance = random.Random(class_count)
    skeleton = nx.gnm_random_graph(class_count, edge_count, seed=class_count)
    skeleton.add_edges_from((i, i) for i in range(class_count) if chance.random() < 0.1)
    return skeleton, [chance.randint(3, 1000) for _ in range(class_count)]


def _scale_rows() -> Iterator[Row]:
    cases = {
        "the paper's study": (STUDY, [24, 7, 4, 11, 6, 4]),
        "q = 300, sparse": _random_skeleton(300, "sparse"),
        "q = 300, dense": _random_skeleton(300, "dense"),
    }
    for name, (skeleton, sizes) in cases.items():
        plain = partial(spartite.solve, skeleton, sizes)
        scaled = partial(spartite.solve, skeleton, [SCALE * size for size in sizes])
        times = interleaved({"plain": plain, "scaled": scaled}, rounds=9, clock=time.process_time)
        detail = f"{duration(times['scaled'])} / {duration(times['plain'])}"
        yield Row(f"Sizes × 10⁹, time: {name}", detail, times["scaled"] / times["plain"], 1.5)
        before, after = peak_memory(plain), peak_memory(scaled)
        detail = f"{after / 1e3:,.0f} kB / {before / 1e3:,.0f} kB"
        yield Row(f"Sizes × 10⁹, memory: {name}", detail, after / before, at_most=1.5)


def _rival_rows(density: str) -> Iterator[Row]:
    ours = []
    for class_count in CLASS_COUNTS:
        skeleton, sizes = _random_skeleton(class_count, density)
        where = f"q = {class_count:,}, {density}"
        solve = partial(spartite.solve, skeleton, sizes)
        order = solve().order
        jobs: dict[str, Job] = {"solve": solve, "flow": _networkx_flow(skeleton, sizes, order)}
        linear_program = _linear_program(skeleton, sizes, order)
        if finishes := linear_program():
            jobs["linprog"] = linear_program
        rounds = 7 if len(skeleton.edges) < 10**4 else 2
        times = interleaved(jobs, rounds, clock=time.process_time)
        own, flow, program = times["solve"], times["flow"], times.get("linprog", PATIENCE)
        ours.append(own)
        detail = f"{duration(own)} / {duration(flow)}"
        yield Row(f"`solve` / `maximum_flow`: {where}", detail, own / flow, at_most=1)
        detail = f"{duration(own)} / {'' if finishes else 'stopped after '}{duration(program)}"
        yield Row(f"`solve` / `linprog`: {where}", detail, own / program)
    exponent = math.log(ours[-1] / ours[-2]) / math.log(CLASS_COUNTS[-1] / CLASS_COUNTS[-2])
    span = f"from q = {CLASS_COUNTS[-2]:,} to {CLASS_COUNTS[-1]:,}"
    yield Row(f"Growth as a power of q, {density}", span, exponent)


def _check(value: int, order: int) -> None:
    if value != order:
        raise RuntimeError(f"`solve` gave {order}, and its rival {value}.")


def _networkx_flow(skeleton: nx.Graph, sizes: Sequence[int], order: int) -> Job:
    """Only the flow is timed: B is built beforehand, on plain integers."""
    shift = len(sizes)
    source, sink = 2 * shift, 2 * shift + 1
    network = nx.DiGraph()
    network.add_edges_from((i, shift + j) for i in skeleton for j in skeleton[i])
    for i, size in enumerate(sizes):
        network.add_edge(source, i, capacity=size)
        network.add_edge(shift + i, sink, capacity=size)
    return lambda: _check(nx.maximum_flow(network, source, sink)[0], order)


def _linear_program(skeleton: nx.Graph, sizes: Sequence[int], order: int) -> Job:
    """Only the solve of max Σc with Zc ≤ x is timed. The job says whether it finished in time."""
    ends = [end for edge in skeleton.edges for end in edge]
    columns = [number // 2 for number in range(len(ends))]
    shape = (len(sizes), len(ends) // 2)
    incidence = coo_array(([0.5] * len(ends), (ends, columns)), shape=shape).tocsc()

    def job() -> bool:
        options = {"time_limit": PATIENCE}
        result = linprog([-1] * shape[1], A_ub=incidence, b_ub=sizes, options=options)
        if result.success:
            _check(round(-result.fun), order)
        return result.success

    return job


def _small_class_rows() -> Iterator[list[str]]:
    spartite.solve(nx.karate_club_graph(), [1] * 34)  # This starts the integer program's process.
    chance = random.Random(0)
    for count in (200, 2000):
        mixed = [chance.choice([1, 1, 2, chance.randrange(10**12)]) for _ in range(count)]
        cases = [("of size 1", 4, [1] * count), ("of size 1", 60, [1] * count)]
        for kind, degree, sizes in [*cases, ("of sizes 1, 2 and up to 10¹²", 4, mixed)]:
            skeleton = nx.gnm_random_graph(count, count * degree // 2, seed=count)
            start = time.perf_counter()
            try:
                solution = spartite.solve(skeleton, sizes, time_limit=PATIENCE)
                outcome = f"{solution.lp_value - solution.order} below the linear program"
            except spartite.SolveTimeout as timeout:
                outcome = f"stopped with bounds {timeout.upper - timeout.lower} apart"
            seconds = time.perf_counter() - start
            yield [f"{count:,} classes {kind}, mean degree {degree}", outcome, duration(seconds)]


if __name__ == "__main__":
    main()
