"""A certificate for each published instance that CPLEX left open: its size, and the time to write and to verify it."""

import tempfile
import time
import warnings
from pathlib import Path

import pandas as pd
from measure.published import RESULTS, paths, reference

from uefpp import InputWarning, read, solve, verify

warnings.simplefilter("ignore", InputWarning)
known = reference("best_known")
rows = []
for name, path in paths(known.instance[known.cplex_bound.notna() & (known.cplex_proved == 0)]).items():
    with tempfile.TemporaryDirectory() as folder:
        best = solve(
            read(path), "exact", time_limit=40, threads=1, certificate=(proof := Path(folder, "proof"))
        )
        began, bound = time.perf_counter(), verify(path, proof)
        times = {"seconds": best.seconds, "verified in": time.perf_counter() - began}
        rows.append(
            {"instance": name, "profit": best.profit, "bound": bound, "MB": proof.stat().st_size / 1e6}
            | times
        )
    print(*rows[-1].values(), flush=True)
pd.DataFrame(rows).round({"MB": 3, "seconds": 2, "verified in": 2}).to_csv(
    RESULTS / "certificates.csv", index=False
)
