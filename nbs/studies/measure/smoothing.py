"""What plain and smoothed prices earn from new customers: on generated populations, and on real surveys."""

import warnings
from concurrent.futures import ProcessPoolExecutor
from itertools import product

import numpy as np
import pandas as pd
from measure.populations import TUNED, UNSEEN, Kind
from measure.published import RESULTS, data

from uefpp import InputWarning, Market, evaluate, read, solve

POPULATION = 100_000
RESPONDENTS = 50, 200, 1000
SURVEYS = {1: 20, 2: 10, 5: 6, 12: 2}  # for each number of items
SPLITS = 30
TABLES = {
    "health club": ("NYHCSurvey.csv", {}),
    "congestion charge": ("CongestionPricing.csv", {}),
    "catfish": ("CatFish.csv", {}),
    "tickets": ("tickets.csv", {"items": "C:E"}),
}


def earnings(sample: np.ndarray, others: Market) -> dict[str, float]:
    found = solve(Market(sample), smooth=True, threads=1)
    plain, smoothed = (evaluate(others, own.prices).profit for own in (found.unsmoothed, found))
    return {"respondents": len(sample), "plain": plain, "smoothed": smoothed}


def on_population(kind: Kind, items: int) -> pd.DataFrame:
    random = np.random.default_rng([2, items])
    everybody = kind(random, POPULATION, items).round(2)
    population = Market(everybody)
    samples = (random.choice(everybody, people) for people in RESPONDENTS for _ in range(SURVEYS[items]))
    table = pd.DataFrame(earnings(sample, population) for sample in samples)
    best = max(solve(population, time_limit=1 + items / 2, threads=1).profit, *table.max())
    table[["plain", "smoothed"]] = (100 * (1 - table[["plain", "smoothed"]] / best)).round(3)
    return table.assign(kind=kind.__name__.replace("_", " "), tuned=kind in TUNED, items=items)


def on_survey(name: str, market: Market) -> pd.DataFrame:
    random, values = np.random.default_rng(0), market.valuations.toarray()
    sizes = [people for people in (50, 100) if people < len(values)]
    splits = (np.split(random.permutation(values), [people]) for people in sizes for _ in range(SPLITS))
    return pd.DataFrame(earnings(sample, Market(rest)) for sample, rest in splits).assign(table=name)


if __name__ == "__main__":
    warnings.simplefilter("ignore", InputWarning)
    markets = {name: read(data("tables") / file, quiet=True, **how) for name, (file, how) in TABLES.items()}
    markets["museum"] = read("../tutorials/museum.csv", quiet=True)
    with ProcessPoolExecutor(2) as pool:
        surveys = pd.concat(pool.map(on_survey, markets, markets.values()))
        surveys.to_csv(RESULTS / "smoothing_tables.csv", index=False)
        populations = pd.concat(pool.map(on_population, *zip(*product(TUNED + UNSEEN, SURVEYS))))
        populations.to_csv(RESULTS / "smoothing.csv", index=False)
