"""Conjoint studies to measure on, and the methods that ours is compared with."""

from itertools import count

import numpy as np
import pandas as pd
from measure.published import data
from scipy.optimize import differential_evolution, minimize
from scipy.special import softmax

from uefpp import Conjoint


def parking_limits(names: list[str]) -> dict[str, dict[str, float]]:
    low = {name: 0.5 if "street" in name else 0.65 for name in names}
    return {"min_prices": low, "max_prices": {name: round(price + 0.2, 2) for name, price in low.items()}}


def published_parking(size: str) -> Conjoint:
    problem = Conjoint(data("conjoint") / f"parking_{size}.csv", choice="first", quiet=True)
    return problem.replace(**parking_limits(list(problem.items)))


def parking_draws(draws: int, seed: int = 0) -> tuple[Conjoint, np.ndarray]:
    "Three streets and three garages, by the model of Ibeas and others; and the draws."
    people = pd.read_csv(data("conjoint") / "parking_people.csv")
    origin, poor, resident = (people[[name]].to_numpy() for name in ("origin", "low_income", "resident"))
    random, shape = np.random.default_rng(seed), (len(people), draws)
    access, fee = random.normal(-0.788, 1.064, shape), -abs(random.normal(-32.328, 14.168, shape))
    names = [f"{kind} {letter}" for kind in ("street", "garage") for letter in "ABC"]
    values = np.empty((len(people), 9, draws))
    values[:, 0] = 10 * access - 5.762 * origin + random.gumbel(size=shape)
    for k in range(6):
        constant = 32 + 10 * access if k < 3 else 34 + 5 * access
        values[:, 1 + k] = constant - 0.612 * (k % 3) + random.gumbel(size=shape)
    values[:, 7] = fee - 10.995 * poor - 11.44 * resident
    values[:, 8] = fee - 13.729 * poor - 10.668 * resident
    columns = ["none", *names, "price street", "price garage"]
    products = pd.DataFrame({"product": names, "kind": [name.split()[0] for name in names]})
    values = np.concatenate([values, np.zeros_like(values[:, :2])], axis=1)
    problem = Conjoint(
        values,
        products,
        "first",
        coefficients=[*columns, "street", "garage"],
        quiet=True,
        **parking_limits(names),
    )
    return problem, values


def breakpoint_descent(values: np.ndarray) -> float:
    "The published heuristic on `parking_draws`: one price at a time, from the middle, until none moves."
    none, *columns = (values[:, k].ravel() for k in range(9))
    base, slope = np.array(columns[:6]), np.repeat(columns[6:], 3, axis=0)
    low = np.repeat([0.5, 0.65], 3)
    prices, best, idle = low + 0.1, 0.0, 0
    for turn in count():
        k, options = turn % 6, np.vstack([none, base + slope * prices[:, None]])
        options[k + 1] = -np.inf
        paid = np.append(0, prices)[options.argmax(axis=0)]
        limit = np.minimum((options.max(axis=0) - base[k]) / slope[k] - 1e-12, low[k] + 0.2)
        order = np.argsort(-limit)[: np.count_nonzero(limit >= low[k])]
        profits = paid.sum() + (np.arange(len(order)) + 1) * limit[order] - paid[order].cumsum()
        profits[:-1][np.diff(limit[order]) == 0] = 0
        idle += 1
        if profits.max() > best * (1 + 1e-12):
            prices[k], best, idle = limit[order][profits.argmax()], profits.max(), 0
        if idle == 6:
            break
    return best / values.shape[2]


class LogitStudy:
    "A generated study: people differ in their taste for each product, and in their slope."

    def __init__(self, people: int, products: int, seed: int) -> None:
        random, names = np.random.default_rng(seed), [f"P{k}" for k in range(products)]
        features = random.normal(size=(6, products))
        self.utility = (
            3 + random.normal(0.3, 0.7, (people, 6)) @ features + random.normal(size=(people, products))
        )
        self.slope, self.cost = (
            -random.lognormal(-2.5, 0.4 + 0.2 * (seed % 3), (people, 1)),
            random.uniform(5, 30, products).round(),
        )
        worths = pd.DataFrame(self.utility, columns=names).assign(price=self.slope, none=0)
        self.problem = Conjoint(
            worths, pd.DataFrame({"product": names, "cost": self.cost, "max": 300}), quiet=True
        )
        self.bounds = [(0, 300)] * products

    def loss(self, prices: np.ndarray) -> tuple[float, np.ndarray]:
        chances = softmax(np.pad(self.utility + self.slope * prices, ((0, 0), (0, 1))), axis=1)[:, :-1]
        earned = chances @ (prices - self.cost)
        return -earned.sum(), -(chances * (1 + self.slope * (prices - self.cost - earned[:, None]))).sum(
            axis=0
        )

    def by_starts(self, starts: int = 20) -> float:
        points = np.random.default_rng(0).uniform(0, 300, (starts, len(self.cost)))
        return max(
            -minimize(self.loss, point, jac=True, method="L-BFGS-B", bounds=self.bounds).fun
            for point in points
        )

    def by_evolution(self, seconds: float) -> float:
        until = pd.Timestamp.now() + pd.Timedelta(seconds=seconds)
        found = differential_evolution(
            lambda prices: self.loss(prices)[0],
            self.bounds,
            polish=False,
            seed=0,
            callback=lambda *_: pd.Timestamp.now() > until,
        )
        return -found.fun
