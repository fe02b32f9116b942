"""`anneal` in 2 s against `exact` in a minute, on the sparse instances with capacities or with fixed costs."""

import numpy as np
from measure.published import RESULTS, paths, reference

from uefpp import benchmark, read, solve

names = reference("best_known").instance
markets = {}
for name, path in paths(names[names.str.contains(r"/[cnp]-n=(?:50|100)-")]).items():
    best = solve(market := read(path))
    typical = float(np.median(best.item_profits[best.units > 0]))
    markets[f"{name} capacities"] = market.replace(capacities=np.maximum(1, best.units // 2))
    markets[f"{name} fixed costs"] = market.replace(fixed_costs=round(typical / 2, 2))
benchmark(markets, ["anneal"], time_limit=2, threads=2, output=RESULTS / "supply.csv", progress=True)
benchmark(markets, ["exact"], time_limit=60, output=RESULTS / "supply_exact.csv", progress=True)
