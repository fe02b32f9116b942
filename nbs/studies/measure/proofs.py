"""`exact` on all published instances, for 30 s on two threads, with the prices for those that CPLEX left open."""

import warnings

import pandas as pd
from measure.published import PRICES, RESULTS, paths, reference

from uefpp import InputWarning, read, save, solve

warnings.simplefilter("ignore", InputWarning)
known = reference("best_known")
left_open = set(known.instance[known.cplex_bound.notna() & (known.cplex_proved == 0)])
PRICES.mkdir(exist_ok=True)
rows = []
for name, path in paths(known.instance).items():
    best = solve(read(path), "exact", time_limit=30, threads=2)
    rows.append(
        {"instance": name} | {key: getattr(best, key) for key in ("profit", "bound", "optimal", "seconds")}
    )
    print(*rows[-1].values(), flush=True)
    if name in left_open:
        save(best, kept := PRICES / f"{path.name}.csv")
        pd.read_csv(kept, dtype=str, keep_default_na=False)[["item", "price"]].to_csv(kept, index=False)
pd.DataFrame(rows).round({"seconds": 2}).to_csv(RESULTS / "proofs.csv", index=False)
