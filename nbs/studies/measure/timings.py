"""The time that smoothing, quantities and conjoint studies take, and how conjoint prices compare with other methods'."""

import resource
import time
from collections.abc import Callable

import numpy as np
import pandas as pd
from measure.choices import LogitStudy, breakpoint_descent, parking_draws, published_parking
from measure.populations import lognormal
from measure.published import RESULTS

from uefpp import Market, Quantities, solve, validate

rows = []


def timed(task: str, run: Callable[[], object], warm: bool = True) -> object:
    if warm:
        run()
    began, found = time.perf_counter(), run()
    rows.append({"task": task, "seconds": round(time.perf_counter() - began, 2)})
    if getattr(found, "proof", "the trivial bound") != "the trivial bound" and not found.unsmoothed:
        rows[-1]["bound above"] = round(100 * (found.bound / found.profit - 1), 2)
    return found


def ahead(profit: float, other: float, name: str) -> None:
    rows[-1][f"ahead of {name}"] = round(100 * (profit / other - 1), 5) + 0.0


random = np.random.default_rng(0)
survey = Market(lognormal(random, 400, 5).round(2))
timed("smoothing, 400 × 5", lambda: solve(survey, smooth=True))
timed("its validation", lambda: validate(survey, smooth=True), warm=False)
units = random.lognormal(2.5, 0.5, (1000, 1)) * random.uniform(0.6, 0.97, (1000, 1)) ** np.arange(20)
units = Quantities(Market((units * random.lognormal(0, 0.1, units.shape)).round(2), costs=2))
timed("quantities, 1,000 × 20", lambda: solve(units))
for size in ("10x10", "20x20", "40x40"):
    timed(f"parking, {size}", lambda problem=published_parking(size): solve(problem))  # noqa: B008
problem, values = parking_draws(5000)
found = timed("parking, 197 × 5,000 draws", lambda: solve(problem), warm=False)
rows[-1]["peak MB"] = round(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000)
ahead(found.profit, breakpoint_descent(values), "descent")
solve(LogitStudy(20, 2, 0).problem)
timed("logit, 1,000 × 4", lambda: solve(LogitStudy(1000, 4, 0).problem), warm=False)
for seed in range(3):
    study = LogitStudy(1000, 25, seed)
    found = timed(f"logit, 1,000 × 25, study {seed + 1}", lambda own=study: solve(own.problem), warm=False)
    ahead(found.profit, study.by_starts(), "L-BFGS-B")
    ahead(found.profit, study.by_evolution(rows[-1]["seconds"]), "evolution")
pd.DataFrame(rows).to_csv(RESULTS / "timings.csv", index=False)
