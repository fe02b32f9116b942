"""The 40 published toll networks, for 30 s on two threads, with the tolls that beat the best known."""

import pandas as pd
from measure.published import PRICES, RESULTS, data, reference

from uefpp import Roads, save, solve
from uefpp.networks.problem import plain_revenue

rows = []
for name, best_known in reference("networks")[["instance", "best_known"]].to_numpy():
    roads = Roads(data("networks") / f"{name}.json")
    tolls = solve(roads, time_limit=30, threads=2)
    rows.append(
        {"instance": name, "routed": plain_revenue(roads, tolls.prices)}
        | {key: getattr(tolls, key) for key in ("revenue", "seconds")}
    )
    print(*rows[-1].values(), flush=True)
    if tolls.revenue > best_known * (1 + 1e-5):
        save(tolls, PRICES / f"{name}.csv")
pd.DataFrame(rows).round(3).to_csv(RESULTS / "networks.csv", index=False)
