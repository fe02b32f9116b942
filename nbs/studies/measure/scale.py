"""Time and memory on large generated markets, each read and solved by a process of its own."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd
from measure.published import RESULTS

RUN = """
import json, resource, sys, time, uefpp
began = time.perf_counter()
market = uefpp.read(sys.argv[1])
reading = time.perf_counter() - began
for limit in json.loads(sys.argv[2]):
    best = uefpp.solve(market, time_limit=limit)
    print(json.dumps({
        "time limit": limit, "read seconds": reading, "seconds": best.seconds, "profit": best.profit,
        "peak MB": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
    }))
"""
CASES = [
    ("popularity", 100_000, 10_000, [6, 2, 1, 0.5, 0.25]),
    ("popularity", 1_000_000, 100_000, [60, 20, 10, 5]),
    ("popularity", 100_000, 100_000, [None]),
    ("characteristics", 100_000, 100_000, [None]),
    ("complete", 100_000, 20, [5, 1]),
]

rows = []
with tempfile.TemporaryDirectory() as folder:
    path = Path(folder, "market")
    for family, consumers, items, limits in CASES:
        shape = ["--consumers", str(consumers), "--items", str(items)]
        subprocess.run([sys.executable, "-m", "uefpp", "generate", family, *shape, "-o", path], check=True)
        for line in subprocess.check_output(
            [sys.executable, "-c", RUN, path, json.dumps(limits)]
        ).splitlines():
            rows.append({"family": family, "consumers": consumers, "items": items} | json.loads(line))
pd.DataFrame(rows).round(2).to_csv(RESULTS / "scale.csv", index=False)
