"""The trivial bound and the LP bound on all published instances."""

import warnings
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
from measure.published import RESULTS, paths, reference

from uefpp import InputWarning, read, solve

instances = paths(reference("best_known").instance)


def measure(name: str) -> dict[str, object]:
    market = read(instances[name])
    plain, tight = (solve(market, "maxr", threads=1, bound=bound) for bound in (False, True))
    return {"instance": name, "profit": plain.profit, "trivial": plain.bound, "lp": tight.bound}


warnings.simplefilter("ignore", InputWarning)
with ThreadPoolExecutor(2) as pool:
    pd.DataFrame(pool.map(measure, instances)).to_csv(RESULTS / "bounds.csv", index=False)
