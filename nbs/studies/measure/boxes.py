"""Seconds until `exact` has proved generated surveys, on two threads."""

import numpy as np
import pandas as pd
from measure.published import RESULTS

from uefpp import Market, solve


def surveys(people: int, items: int, random: np.random.Generator) -> dict[str, np.ndarray]:
    levels, shape = random.uniform(20, 80, items), (people, items)
    correlated = levels * random.lognormal(0, 0.3, (people, 1)) * random.lognormal(0, 0.25, shape)
    return {
        "uniform, whole": random.integers(1, 101, shape),
        "independent, cents": (levels * random.lognormal(0, 0.3, shape)).round(2),
        "correlated, whole": correlated.round(),
        "correlated, cents": correlated.round(2),
    }


rows = []
for people, items in [(10_000, 4), (1000, 6), (1000, 8)]:
    for seed in range(3):
        for kind, values in surveys(people, items, np.random.default_rng(seed)).items():
            found = solve(Market(values), "exact", time_limit=60, threads=2)
            measured = {"seconds": round(found.seconds, 2), "optimal": found.optimal}
            rows.append({"size": f"{people:,} × {items}", "kind": kind, "seed": seed} | measured)
pd.DataFrame(rows).to_csv(RESULTS / "boxes.csv", index=False)
