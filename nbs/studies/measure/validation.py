"""The estimate of `validate` against what the prices earn from fresh respondents, on generated surveys."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from measure.published import RESULTS

from uefpp import Market, evaluate, solve, validate

Random = np.random.Generator
LEVELS = np.array([30, 40, 50, 60, 70])
KINDS: dict[str, Callable[[int, Random], np.ndarray]] = {
    "uniform": lambda people, random: random.integers(1, 101, (people, 5)),
    "independent": lambda people, random: (LEVELS * random.lognormal(0, 0.5, (people, 5))).round(2),
    "correlated": lambda people, random: (
        LEVELS * random.lognormal(0, 0.4, (people, 1)) * random.lognormal(0, 0.25, (people, 5))
    ).round(),
}
SURVEYS, PEOPLE, FRESH = 100, 100, 100_000

rows = []
for kind, draw in KINDS.items():
    random = np.random.default_rng(2026)
    fresh = Market(draw(FRESH, random))
    for _ in range(SURVEYS):
        survey = Market(draw(PEOPLE, random))
        best, checked = solve(survey), validate(survey)
        truth = evaluate(fresh, best).profit * PEOPLE / FRESH
        estimates = {"estimate": checked.profit, "low": checked.low, "high": checked.high}
        rows.append({"kind": kind, "truth": truth, "on the survey": best.profit} | estimates)
pd.DataFrame(rows).round(1).to_csv(RESULTS / "validation.csv", index=False)
