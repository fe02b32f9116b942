"""The cost of one Improvement under each graph representation and each Dijkstra variant."""

import time
import warnings
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
from measure.published import RESULTS, paths, reference

from uefpp import InputWarning, Market, generate, read
from uefpp.brkga.evolution import Evolution, Parameters
from uefpp.brkga.heap import Heap, new_heap, pop, sift_up
from uefpp.brkga.market_decoder import TickDecoder
from uefpp.model.arrays import WITHDRAWN, Allocation, Arrays, allocate, new_allocation
from uefpp.model.market import core_of
from uefpp.support.compiled import kernel


@kernel
def raise_on_matrix(
    arrays: Arrays, chosen: Allocation, price: np.ndarray, heap: Heap, slack: np.ndarray
) -> None:
    "Improvement as the report first built it: a heap, on a complete items × items matrix of arcs."
    rows, rise, items, count = arrays.rows, heap.rise, len(price), 0
    for i in range(items):
        rise[i] = WITHDRAWN - price[i]
        for j in range(items):
            slack[i, j] = WITHDRAWN
    for b in range(len(chosen.bought)):
        j = chosen.bought[b]
        if j < items:
            rise[j] = min(rise[j], chosen.utility[b])
            for entry in range(rows.start[b], rows.start[b + 1]):
                i = rows.other[entry]
                slack[i, j] = min(slack[i, j], chosen.utility[b] - rows.value[entry] + price[i])
    for i in range(items):
        if price[i] + rise[i] < WITHDRAWN:
            sift_up(heap, count, i, rise[i])
            count += 1
    for left in range(count, 0, -1):
        i = pop(heap, left)
        for j in range(items):
            if rise[i] + slack[i, j] < rise[j]:
                rise[j] = rise[i] + slack[i, j]
                sift_up(heap, np.int64(heap.slot[j]), j, rise[j])
    for i in range(items):
        price[i] += rise[i]


@kernel
def decode_on_matrix(
    arrays: Arrays, prices: np.ndarray, fitness: np.ndarray, chosen: Allocation, heap: Heap, slack: np.ndarray
) -> None:
    for row in range(len(prices)):
        allocate(arrays.rows, arrays.size, prices[row], chosen)
        raise_on_matrix(arrays, chosen, prices[row], heap, slack)
        fitness[row] = allocate(arrays.rows, arrays.size, prices[row], chosen)


def best_time(work: Callable[[], object]) -> float:
    times = []
    for _ in range(4):
        began = time.perf_counter()
        work()
        times.append(time.perf_counter() - began)
    return min(times)


def microseconds(market: Market) -> dict[str, float]:
    "Per decode, on the chromosomes of generation 30. All variants must agree on their fitness."
    arrays, (consumers, items) = core_of(market).arrays, market.shape
    evolution = Evolution(TickDecoder(market), items, Parameters(100))
    for _ in range(30):
        evolution.advance()
    keys, fitness, times = evolution.keys.reshape(-1, items), np.empty(300), {}
    for name, rounds in (("1", 1), ("2", 2), ("max", 10**9)):
        for variant in ("dense", "heap", "batched"):
            times[f"{variant} {name}"] = best_time(
                partial(TickDecoder(market, rounds, variant), keys, fitness)
            )
            assert rounds > 1 or np.array_equal(fitness, evolution.fitness.ravel())
    prices = (keys * TickDecoder(market).scale + 0.5).astype(np.int64)
    space = new_allocation(consumers), new_heap(items), np.empty((items, items), np.int64)
    times["matrix 1"] = best_time(lambda: decode_on_matrix(arrays, prices.copy(), fitness, *space))
    assert np.array_equal(fitness, evolution.fitness.ravel())
    return {name: round(1e6 * seconds / len(keys), 2) for name, seconds in times.items()}


def thinned(size: int, density: float) -> Market:
    values = generate("complete", size, size).valuations.toarray()
    return Market(values * (np.random.default_rng(0).random(values.shape) < density))


if __name__ == "__main__":
    warnings.simplefilter("ignore", InputWarning)
    instances = paths(reference("report").instance.unique())
    rows = [{"instance": name} | microseconds(read(path)) for name, path in instances.items()]
    pd.DataFrame(rows).to_csv(RESULTS / "graphs.csv", index=False)
    cases = [(size, density) for size in (100, 300) for density in (0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 1)]
    rows = [{"n": size, "density": density} | microseconds(thinned(size, density)) for size, density in cases]
    pd.DataFrame(rows).to_csv(RESULTS / "crossover.csv", index=False)
