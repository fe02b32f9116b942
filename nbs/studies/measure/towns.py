"""Time and memory on Sioux Falls with 20 tolled links, and on a generated town of 1,000 nodes."""

import resource

import pandas as pd
from measure.published import RESULTS, data

from uefpp import Roads, generate_network, solve
from uefpp.support.clock import clock

SIOUX_FALLS = "3-4,5-9,6-8,9-10,10-15,10-16,11-14,15-22,17-19,21-24"  # each in both directions

files = [data("roads") / f"SiouxFalls_{part}.tntp" for part in ("net", "trips")]
networks = {
    "Sioux Falls": Roads(*files, tolled=SIOUX_FALLS, two_way=True),
    "town": generate_network(nodes=1000, tolled=200, trips=1000),
}
rows = []
for name, roads in networks.items():
    for method, limit in [("anneal", 1), ("anneal", 30), ("exact", 30)]:
        began, tolls = clock(), solve(roads, method=method, time_limit=limit, threads=2)
        rows.append(
            {
                "network": name,
                "method": method,
                "time limit": limit,
                "seconds": clock() - began,
                "revenue": tolls.revenue,
                "bound": tolls.bound,
                "peak MB": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
            }
        )
pd.DataFrame(rows).round(2).to_csv(RESULTS / "towns.csv", index=False)
