"""`solve` on bundles against SciPy's differential evolution: equal time, one thread each, generated surveys."""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from measure.published import RESULTS
from scipy.optimize import differential_evolution

from uefpp import Bundles, Market, solve
from uefpp.bundles.demand import menu_profit, new_choices
from uefpp.bundles.menu import menu_at
from uefpp.bundles.rules import scheme_rules
from uefpp.support.clock import clock

POPULATION = 100
CASES = [  # scheme, people, goods, seconds
    ("mixed", 200, 5, 2),
    ("mixed", 1000, 10, 2),
    ("size", 1000, 10, 2),
    ("full", 200, 5, 2),
    ("mixed", 10_000, 20, 10),
]


def survey(people: int, goods: int) -> Market:
    random = np.random.default_rng(0)
    levels = random.uniform(20, 80, goods)
    return Market((levels * random.lognormal(0, 0.6, (people, goods))).round(2), costs=(levels / 2).round())


def scipy_de(market: Market, scheme: str, seconds: float) -> float:
    "It gets our compiled evaluation, and each price from 0 to the most that anybody would pay."
    offers, demand, grid, _ = scheme_rules(Bundles(market), scheme)
    values, choices, deadline = market.valuations.toarray(), new_choices(demand), clock() + seconds
    worth = [np.sort(values)[:, -offer:] if isinstance(offer, int) else values[:, offer] for offer in offers]
    tops = grid.ticks([own.sum(axis=1).max() for own in worth])
    found = differential_evolution(
        lambda rows: [-menu_profit(demand, price, choices) for price in np.ascontiguousarray(rows.T.round())],
        [(0, top) for top in tops],
        init=np.random.default_rng(0).random((POPULATION, len(tops))) * tops,
        callback=lambda intermediate_result: clock() > deadline,
        maxiter=10**9,
        tol=0,
        seed=0,
        polish=False,
        vectorized=True,
        updating="deferred",
    )
    return menu_at(market, dict(zip(offers, grid.money(found.x.round())))).profit


output = Path(sys.argv[1]) if sys.argv[1:] else RESULTS / "bundles.csv"
output.parent.mkdir(exist_ok=True)
rows = []
for scheme, people, goods, seconds in CASES:
    market, case = (
        survey(people, goods),
        {"scheme": scheme, "size": f"{people:,} × {goods}", "seconds": seconds},
    )
    ours = solve(Bundles(market, scheme), time_limit=seconds, threads=1).profit
    rows.append(case | {"solve_bundles": ours, "scipy_de": scipy_de(market, scheme, seconds)})
table = pd.DataFrame(rows)
table.to_csv(output, index=False)
print("Profit of a menu, at equal time on one thread:")
print(table.to_string(index=False))
