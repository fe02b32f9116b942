"""The published instances and what is known about them."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

import pandas as pd

HERE = Path(__file__).parents[1]
RESULTS = HERE / "results"
BEST_KNOWN = HERE.parent / "assets" / "best_known.csv"
PRICES = RESULTS / "prices"


def reference(name: str) -> pd.DataFrame:
    return pd.read_csv(BEST_KNOWN if name == "best_known" else HERE / "reference" / f"{name}.csv")


def data(subfolder: str) -> Path:
    if "UEFPP_DATA" not in os.environ:
        sys.exit(f"set UEFPP_DATA to a folder that has the published data in a subfolder called {subfolder}")
    return Path(os.environ["UEFPP_DATA"], subfolder)


def paths(names: Iterable[str]) -> dict[str, Path]:
    "The file of each named instance."
    return {name: data("instances") / name for name in names}


def described(table: pd.DataFrame) -> pd.DataFrame:
    "`table` with each instance's family, size and best known profit, and each profit's gap to that in percent."
    table = table.merge(reference("best_known")[["instance", "best_known", "cplex_proved"]])
    return table.assign(
        family=table.instance.str.split("/").str[1].replace("rc", "complete"),
        n=table.instance.str.extract(r"-[nb]=(\d+)")[0].astype(int),
        gap=100 * (1 - table.profit / table.best_known),
    )


def results(name: str) -> pd.DataFrame:
    return described(pd.read_csv(RESULTS / f"{name}.csv"))
