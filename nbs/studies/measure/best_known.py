"""Bring the table of best known profits and bounds up to date with our own results. It never gets worse."""

import warnings

import pandas as pd
from measure.published import BEST_KNOWN, RESULTS, paths, reference

from uefpp import InputWarning, read
from uefpp.benchmarking.results import fingerprint

SIX_DIGITS = 5e-6  # CPLEX's figures were published so rounded

warnings.simplefilter("ignore", InputWarning)
table = reference("best_known").set_index("instance")
table["market"] = [fingerprint(read(path)) for path in paths(table.index).values()]
studies = "proofs", "certificates", "quality", "large", "grid"
ours = pd.concat(pd.read_csv(RESULTS / f"{name}.csv") for name in studies).groupby("instance")
profit, bound = ours.profit.max().reindex(table.index), ours.bound.min().reindex(table.index)

is_rounded = table.best_known == table.cplex_profit
is_ours = profit >= table.best_known * (1 - SIX_DIGITS * is_rounded)
table.loc[is_ours, "best_known"] = profit
was_found = table.cplex_profit >= table.best_known * (1 - SIX_DIGITS)
table["profit_source"] = was_found.map({True: "CPLEX", False: "uefpp"})

cplex_bound = (table.cplex_bound * (1 + SIX_DIGITS)).round(5)
table["bound"] = pd.concat([table.bound, bound, cplex_bound], axis=1).min(axis=1)
table["bound_source"] = (table.bound == cplex_bound).map({True: "CPLEX", False: "uefpp"})
table["proved"] = (table.bound - table.best_known <= 1e-6 * table.bound).astype(int)
assert (table.best_known <= table.bound).all()
first = ["market", "best_known", "bound", "proved", "profit_source", "bound_source"]
table[[*first, *table.columns.difference(first, sort=False)]].to_csv(BEST_KNOWN)
print(table.groupby(["proved", "profit_source", "bound_source"]).size())
