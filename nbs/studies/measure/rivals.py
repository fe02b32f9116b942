"""The default solver against our BRKGA, SciPy and pymoo: equal time, one thread each, generated markets."""

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from measure.published import RESULTS
from pymoo.algorithms.soo.nonconvex.brkga import BRKGA
from pymoo.core.problem import Problem
from pymoo.optimize import minimize
from scipy.optimize import differential_evolution

from uefpp import Market, benchmark, generate
from uefpp.brkga.market_decoder import TickDecoder
from uefpp.model.market import core_of
from uefpp.support.clock import clock

POPULATION = 100


def objective(
    market: Market,
) -> tuple[Callable[[np.ndarray], np.ndarray], Callable[[np.ndarray], np.ndarray]]:
    "The loss of rows of keys, and the prices of one row. The rivals get our compiled evaluation."
    decoder = TickDecoder(market, rounds=0, scale="item")

    def loss(keys: np.ndarray) -> np.ndarray:
        fitness = np.empty(len(keys))
        decoder(np.ascontiguousarray(keys), fitness)
        return -fitness

    return loss, lambda keys: core_of(market).code.prices(decoder.prices(keys))


def scipy_de(market: Market, seed: int, time_limit: float) -> np.ndarray:
    (loss, prices), deadline, items = objective(market), clock() + time_limit, market.shape[1]
    found = differential_evolution(
        lambda keys: loss(keys.T),
        [(0, 1)] * items,
        init=np.random.default_rng(seed).random((POPULATION, items)),
        callback=lambda intermediate_result: clock() > deadline,
        maxiter=10**9,
        tol=0,
        seed=seed,
        polish=False,
        vectorized=True,
        updating="deferred",
    )
    return prices(found.x)


def pymoo_brkga(market: Market, seed: int, time_limit: float) -> np.ndarray:
    loss, prices = objective(market)
    loss(np.zeros((1, market.shape[1])))  # compile before pymoo's own clock starts

    class Pricing(Problem):
        def _evaluate(self, keys: np.ndarray, out: dict[str, np.ndarray], *_: object, **__: object) -> None:
            out["F"] = loss(keys)

    shares = {"n_elites": 0.2, "n_offsprings": 0.7, "n_mutants": 0.1}
    algorithm = BRKGA(**{name: int(share * POPULATION) for name, share in shares.items()}, bias=0.7)
    problem = Pricing(n_var=market.shape[1], n_obj=1, xl=0, xu=1)
    return prices(minimize(problem, algorithm, ("time", time_limit), seed=seed).X)


if __name__ == "__main__":
    output = Path(sys.argv[1]) if sys.argv[1:] else RESULTS / "rivals.csv"
    output.parent.mkdir(exist_ok=True)
    output.unlink(missing_ok=True)
    markets = {
        name: generate(name, 200, 200)
        for name in ("characteristics", "neighborhood", "popularity", "complete")
    }
    markets["survey, 5,000 × 20"] = generate("complete", 5000, 20, low=1, high=100)
    table = benchmark(markets, ["anneal", "brkga", scipy_de, pymoo_brkga], 3, 2, output, progress=True)
    table["gap"] = 100 * (1 - table.profit / table.groupby("instance").profit.transform("max"))
    print("Mean gap to the best run, in percent, at 2 s on one thread:")
    print(table.pivot_table("gap", "instance", "method", sort=False).round(3))
    sys.exit(int(table.error.notna().any()))
