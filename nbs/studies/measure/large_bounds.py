"""The bound on two generated markets of 100,000 consumers and as many items."""

import resource

import pandas as pd
from measure.published import RESULTS

from uefpp import evaluate, generate, solve
from uefpp.support.clock import clock

rows = []
for family in ("popularity", "characteristics"):
    market, began = generate(family, 100_000, 100_000), clock()
    best = solve(market, time_limit=10, bound=True)
    rows.append(
        {
            "family": family,
            "profit": best.profit,
            "trivial": evaluate(market, best.prices).bound,
            "bound": best.bound,
            "seconds": clock() - began - best.seconds,
            "peak MB": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
        }
    )
pd.DataFrame(rows).round(2).to_csv(RESULTS / "large_bounds.csv", index=False)
