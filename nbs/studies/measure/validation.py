"""The estimate of `validate` against what the prices earn from fresh respondents, on generated surveys."""

from collections.abc import Callable
from typing import Any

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
LIMITED = {"capacities": 10, "fixed_costs": 50}


def truth_of(prices: np.ndarray, fresh: np.ndarray, rules: dict[str, Any]) -> float:
    "Under `rules`, the mean over 50 new groups of the survey's size."
    groups = np.split(fresh[: 50 * PEOPLE], 50) if rules else [fresh]
    return np.mean(
        [evaluate(Market(group, **rules), prices).profit * PEOPLE / len(group) for group in groups]
    )


rows = []
cases = [(kind, draw, {}) for kind, draw in KINDS.items()] + [
    ("correlated, limited", KINDS["correlated"], LIMITED)
]
for kind, draw, rules in cases:
    random = np.random.default_rng(2026)
    fresh = draw(FRESH, random)
    for _ in range(SURVEYS):
        survey = Market(draw(PEOPLE, random), **rules)
        best, checked = solve(survey), validate(survey)
        truth = truth_of(best.prices, fresh, rules)
        estimates = {"estimate": checked.profit, "low": checked.low, "high": checked.high}
        rows.append({"kind": kind, "truth": truth, "on the survey": best.profit} | estimates)
pd.DataFrame(rows).round(1).to_csv(RESULTS / "validation.csv", index=False)
