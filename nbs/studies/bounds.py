"""The trivial bound and the LP bound on all published instances."""

import time
import warnings
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
from published import RESULTS, paths, reference

from uefpp import InputWarning, read, solve

instances = paths(reference("best_known").instance)


def measure(name: str) -> dict[str, object]:
    market = read(instances[name])
    plain, began = solve(market, "maxr"), time.perf_counter()
    bound = solve(market, "maxr", threads=1, bound=True).bound
    seconds = round(time.perf_counter() - began, 2)
    return {"instance": name, "profit": plain.profit, "trivial": plain.bound, "lp": bound, "seconds": seconds}


warnings.simplefilter("ignore", InputWarning)
with ThreadPoolExecutor(2) as pool:
    pd.DataFrame(pool.map(measure, instances)).to_csv(RESULTS / "bounds.csv", index=False)
