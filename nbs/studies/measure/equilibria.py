"""How long it takes to match shares and to find a checked equilibrium, and to choose tiers."""

import time

import numpy as np
import pandas as pd
from measure.published import RESULTS

from uefpp import Bundles, Conjoint, Market, solve


def contested(seed: int, choice: str, **rules: object) -> Conjoint:
    "1,000 people, and five sellers of five products each. The rivals' costs are given."
    random, names = np.random.default_rng(seed), [f"P{k + 1}" for k in range(25)]
    quality = random.uniform(0, 2, 25)
    worths = pd.DataFrame(random.normal(1 + quality, 1, (1000, 25)), columns=names)
    worths = worths.assign(price=-random.lognormal(-2.3, 0.3, 1000), none=0)
    costs = (10 + 8 * quality).round(2)
    products = pd.DataFrame(
        {"product": names, "cost": costs, "price": (costs + 15).round(), "owner": np.arange(25) // 5}
    )
    products = products.assign(rival=products.owner > 0)
    if rules.pop("shares", False):
        products["share"] = random.dirichlet(np.full(26, 20))[:25]
    return Conjoint(worths, products, choice, quiet=True, price_centre=0, shares_of="everybody", **rules)


def tiered(seed: int, people: int, goods: int) -> Bundles:
    random = np.random.default_rng(seed)
    keenness = random.lognormal(0, 0.6, (people, 1)) ** np.linspace(0.2, 2, goods)
    return Bundles(Market((keenness * random.gamma(2, 2, (people, goods))).round(2), costs=1), tiers=3)


TASKS = {
    "rivals answer, logit": lambda seed: contested(seed, "logit", react=True),
    "rivals answer, logit, whole prices": lambda seed: contested(seed, "logit", react=True, step=1),
    "shares matched, logit": lambda seed: contested(seed, "logit", shares=True),
    "3 tiers of 10 goods, 300 people": lambda seed: tiered(seed, 300, 10),
    "3 tiers of 30 goods, 1,000 people": lambda seed: tiered(seed, 1000, 30),
}

if __name__ == "__main__":
    rows = []
    for task, problem_for in TASKS.items():
        solve(problem_for(9), time_limit=0.5)  # so that loading the kernels is not timed
        for seed in range(3):
            began, found = time.perf_counter(), solve(problem_for(seed))
            status = getattr(getattr(found, "equilibrium", None), "status", "")
            rows.append(
                {
                    "task": task,
                    "seed": seed,
                    "seconds": round(time.perf_counter() - began, 2),
                    "equilibria": status,
                }
            )
    pd.DataFrame(rows).to_csv(RESULTS / "equilibria.csv", index=False)
    print(pd.DataFrame(rows))
