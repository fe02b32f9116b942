"""How long estimates from raw choices take, each in a process of its own, and how much memory."""

import resource
import warnings
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pandas as pd
from measure.published import RESULTS, data

from uefpp import InputWarning, estimate
from uefpp.estimation.model import simulated


def simulated_table(people: int, count: int, tasks: int) -> pd.DataFrame:
    "Choices among three options, by `count` part-worths of which the last is the price's."
    random, is_price = np.random.default_rng(0), np.arange(count) == count - 1
    parameters = random.normal(random.normal(0, 0.5, count), 0.5, (people, count))
    choices = simulated(parameters, is_price, tasks, 3)
    table = pd.DataFrame(choices.x, columns=[*(f"feature {k}" for k in range(count - 1)), "price"])
    table = table.assign(id=choices.person[choices.task], task=choices.task, choice=0)
    table.loc[choices.chosen, "choice"] = 1
    return table


def measured(people: int | None, threads: int) -> dict[str, object]:
    "The cameras, or else a simulated study of so many `people`."
    warnings.simplefilter("ignore", InputWarning)
    if people is None:
        name, choices = "cameras", data("conjoint") / "camera_choices.csv"
        options = {"free_price": True, "holdout": 2, "iterations": 20_000}
    else:
        name, choices = f"{people:,} people, 20 tasks, 30 part-worths", simulated_table(people, 30, 20)
        options = {"none": "no", "iterations": 2000}
    estimate(simulated_table(20, 2, 10), none="no", iterations=20)  # so that loading the kernels is not timed
    fit = estimate(choices, threads=threads, **options)
    peak = round(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024)
    row = {"study": name, "threads": threads, "seconds": round(fit.seconds, 1), "peak MB": peak}
    return row | {key: round(fit.holdout[key], 3) for key in ("hit_rate", "log_likelihood") if fit.holdout}


if __name__ == "__main__":
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        table = pd.DataFrame(pool.map(measured, [None, None, 500, 5000], [1, 2, 2, 2]))
    table.to_csv(RESULTS / "estimation.csv", index=False)
    print(table)
