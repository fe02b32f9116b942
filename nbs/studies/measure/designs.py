"""Annealing a line of products, beside a plain swap search, a plain genetic algorithm and our BRKGA."""

import itertools
import resource
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pandas as pd
from measure.published import RESULTS

from uefpp import Conjoint, solve
from uefpp.brkga.evolution import Evolution, Parameters
from uefpp.conjoint.line import line_at
from uefpp.conjoint.problem import setting_of
from uefpp.designs.problem import with_designs
from uefpp.designs.scoring import Line, Memory, Space, judge_line, new_memory, space_of
from uefpp.support.compiled import kernel
from uefpp.testing.tiny_designs import simulated_designs

PRODUCTS, SEEDS = 5, 5
SHAPES = {
    "9 yes-or-no features, 330 people": (330, 9, 2),
    "10 attributes of 5 levels, 1,000 people": (1000, 10, 5),
}


class Plain:
    "A simulated study as arrays. A candidate is a level of each attribute, and then the number of a price."

    def __init__(self, study: Conjoint) -> None:
        self.study, setting = study, setting_of(study)
        model, genes, ranges = setting.study.model, setting.study.genes[0][1:], setting.ranges
        self.worth = np.array([[model.total(one.formula.features) for one in gene] for gene in genes])
        self.cost = np.array([[setting.level_costs[one.cells[0][:2]] for one in gene] for gene in genes])
        self.prices = np.arange(ranges.low[0], ranges.high[0] + 1, ranges.step)
        self.at_price = setting.choosers.curves.at(self.prices, np.zeros(len(self.prices), int))
        self.sizes = np.array([*map(len, genes), len(self.prices)])
        self.outside, self.logit = setting.choosers.outside, setting.choosers.logit

    def offers(self, candidates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        "The utilities and the margins."
        utility, margin = self.at_price[candidates[..., -1]], self.prices[candidates[..., -1]]
        for k in range(len(self.worth)):
            utility, margin = (
                utility + self.worth[k][candidates[..., k]],
                margin - self.cost[k][candidates[..., k]],
            )
        return utility - self.outside, margin

    def profits(self, lines: np.ndarray) -> np.ndarray:
        utility, margin = self.offers(lines)
        if self.logit:
            powers = np.exp(utility)
            return ((powers * margin[..., None]).sum(axis=1) / (1 + powers.sum(axis=1))).sum(axis=1)
        return (np.take_along_axis(margin, utility.argmax(axis=1), 1) * (utility.max(axis=1) >= 0)).sum(
            axis=1
        )

    def exact(self, line: np.ndarray) -> float:
        designs = tuple((0, *row[:-1]) for row in line.tolist())
        return line_at(with_designs(self.study, designs), self.prices[line[:, -1]]).profit


def swap_search(plain: Plain, starts: int = 200) -> float:
    random, candidates = np.random.default_rng(0), np.array([*itertools.product(*map(range, plain.sizes))])
    (utility, margin), ends = plain.offers(candidates), []
    powers = np.exp(utility)
    earned = powers * margin[:, None]

    def with_each(rest: np.ndarray) -> np.ndarray:
        if plain.logit:
            return ((earned + earned[rest].sum(axis=0)) / (powers + 1 + powers[rest].sum(axis=0))).sum(axis=1)
        top = utility[rest].max(axis=0)
        before = np.where(top >= 0, margin[rest][utility[rest].argmax(axis=0)], 0)
        wins = utility > np.maximum(top, 0)
        return wins.sum(axis=1) * margin + ~wins @ before

    for _ in range(starts):
        line, profit, idle = random.integers(len(candidates), size=PRODUCTS), -np.inf, 0
        while idle < PRODUCTS:
            profits = with_each(line[1:])
            line, idle = (
                np.append(line[1:], profits.argmax()),
                0 if profits.max() > profit + 1e-6 else idle + 1,
            )
            profit = profits.max()
        ends.append((profit, line.tolist()))
    return plain.exact(candidates[max(ends)[1]])


def genetic_search(plain: Plain, seconds: float, size: int = 200) -> float:
    "The better half survives, and breeds the other half by uniform crossover and mutation."
    random, end = np.random.default_rng(0), time.perf_counter() + seconds
    lines = random.integers(plain.sizes, size=(size, PRODUCTS, len(plain.sizes)))
    fitness = plain.profits(lines)
    while time.perf_counter() < end:
        kept = np.argsort(-fitness)[: size // 2]
        mothers, fathers = lines[random.choice(kept, (2, size // 2))]
        children = np.where(random.random(mothers.shape) < 0.5, mothers, fathers)
        children = np.where(
            random.random(mothers.shape) < 0.03, random.integers(plain.sizes, size=mothers.shape), children
        )
        lines, fitness = (
            np.concatenate([lines[kept], children]),
            np.append(fitness[kept], plain.profits(children)),
        )
    return plain.exact(lines[fitness.argmax()])


@kernel
def decode(space: Space, memory: Memory, line: Line, keys: np.ndarray, fitness: np.ndarray) -> None:
    "The first key of a product is its price, and each other one a level."
    first, count, limits = space.variants.first, space.variants.choices, space.limits
    for row in range(len(keys)):
        for k in range(len(first)):
            start = k * first.shape[1]
            line.ticks[k] = limits.low[k] + int(keys[row, start] * (limits.high[k] - limits.low[k] + 1))
            for gene in range(first.shape[1]):
                line.chosen[k, gene] = first[k, gene] + int(keys[row, start + gene] * count[k, gene])
        fitness[row] = judge_line(space, memory, line)[0]


def brkga_search(plain: Plain, seconds: float) -> float:
    "With the annealer's own kernel as the decoder."
    space = space_of(plain.study, np.random.default_rng(0))
    memory, line = new_memory(space), Line(space.variants.first.copy(), np.zeros(PRODUCTS))
    evolution = Evolution(
        lambda *rows: decode(space, memory, line, *rows), line.chosen.size, Parameters(500), block=500
    )
    end = time.perf_counter() + seconds
    while time.perf_counter() < end:
        evolution.advance()
    keys = np.roll(evolution.best()[0].reshape(PRODUCTS, -1), -1, axis=1)
    return plain.exact((keys * plain.sizes).astype(int))


def measured(shape: str, choice: str, seed: int) -> dict[str, object]:
    "The other searches run on one core, so they get twice the time of ours."
    solve(
        simulated_designs(*SHAPES[shape], PRODUCTS, choice), time_limit=1
    )  # so that loading the kernels is not timed
    plain, began = Plain(simulated_designs(*SHAPES[shape], PRODUCTS, choice, seed)), time.perf_counter()
    profit, seconds = solve(plain.study, threads=2).profit, time.perf_counter() - began
    peak = round(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
    row = {"study": shape, "choice": choice, "seed": seed, "seconds": round(seconds, 2), "peak MB": peak}
    profits = {
        "anneal": profit,
        "genetic": genetic_search(plain, 2 * seconds),
        "brkga": brkga_search(plain, 2 * seconds),
    }
    profits |= {"200 swap searches": swap_search(plain)} if plain.sizes.prod() < 10_000 else {}
    return row | {name: round(found, 2) for name, found in profits.items()}


if __name__ == "__main__":
    cases = [*itertools.product(SHAPES, ["first", "logit"], range(SEEDS))]
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        table = pd.DataFrame(pool.map(measured, *zip(*cases)))
    table.to_csv(RESULTS / "designs.csv", index=False)
    print(table)
