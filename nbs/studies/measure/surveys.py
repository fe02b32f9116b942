"""The bound of `exact` after 20 s on two threads: on surveys of many items, and on a real table of bundles."""

import numpy as np
import pandas as pd
from measure.populations import lognormal
from measure.published import RESULTS, data

from uefpp import Bundles, Market, read, solve

problems = {
    f"{people} × {items}": Market(lognormal(np.random.default_rng(0), people, items).round(2))
    for people, items in [(100, 12), (300, 12), (300, 24), (500, 50)]
}
problems["mixed bundles of five appliances"] = Bundles(read(data("tables") / "appliances.csv"), "mixed")
rows = []
for name, problem in problems.items():
    best = solve(problem, "exact", time_limit=20, threads=2)
    rows.append(
        {"problem": name, "bound above": 100 * (best.bound / best.profit - 1), "seconds": best.seconds}
    )
    print(*rows[-1].values(), flush=True)
pd.DataFrame(rows).round(2).to_csv(RESULTS / "surveys.csv", index=False)
