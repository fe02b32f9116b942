"""`exact` on the 40 published toll networks, for 30 s on one thread; and for 60 s on two, where that came close."""

import pandas as pd
from measure.published import RESULTS, data, reference

from uefpp import Roads, solve

CLOSE = 0.015  # the gap after 30 s

rows = []
for name in reference("networks").instance:
    roads = Roads(data("networks") / f"{name}.json")
    tolls = longer = solve(roads, "exact", time_limit=30, threads=1)
    if not tolls.optimal and tolls.gap < CLOSE:
        longer = solve(roads, "exact", time_limit=60, threads=2)
    figures = {key: getattr(tolls, key) for key in ("bound", "trivial_bound", "optimal", "seconds")}
    rows.append({"instance": name} | figures | {"optimal in 60 s": longer.optimal})
    print(*rows[-1].values(), longer.gap, flush=True)
pd.DataFrame(rows).round(3).to_csv(RESULTS / "toll_bounds.csv", index=False)
