"""Time and memory on large generated markets, each read and solved by a process of its own."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd
from published import RESULTS

RUN = """
import json, resource, sys, time, uefpp
began = time.perf_counter()
market = uefpp.read(sys.argv[1])
reading = time.perf_counter() - began
best = uefpp.solve(market, time_limit=json.loads(sys.argv[2]))
print(json.dumps({
    "valuations": market.valuations.nnz, "read seconds": reading, "seconds": best.seconds, "profit": best.profit,
    "seconds to 99.5%": next(step.seconds for step in best.history if step.profit >= 0.995 * best.profit),
    "peak MB": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
}))
"""
CASES = [  # a time limit in proportion to the size makes the first two comparable
    ("popularity", 100_000, 10_000, 6),
    ("popularity", 1_000_000, 100_000, 60),
    ("popularity", 100_000, 100_000, None),
    ("complete", 100_000, 20, 5),
]

rows = []
with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "market")
    for family, consumers, items, limit in CASES:
        shape = ["--consumers", str(consumers), "--items", str(items)]
        subprocess.run([sys.executable, "-m", "uefpp", "generate", family, *shape, "-o", path], check=True)
        measured = json.loads(subprocess.check_output([sys.executable, "-c", RUN, path, json.dumps(limit)]))
        rows.append({"family": family, "consumers": consumers, "items": items, "time limit": limit} | measured)
pd.DataFrame(rows).round(2).to_csv(RESULTS / "scale.csv", index=False)
