"""Cell-Pierce beside its original program, and a large toll corridor."""

import warnings

import pandas as pd
from measure.published import RESULTS, paths, reference

from uefpp import InputWarning, generate_corridor, read, solve
from uefpp.support.clock import clock

warnings.simplefilter("ignore", InputWarning)
original = reference("literature").query("method == 'cell_pierce' and instance.str.contains('n=1000')")
rows = []
for path, seconds in zip(paths(original.instance).values(), original.seconds):
    ours = solve(read(path), "cell-pierce").seconds
    rows.append({"task": f"cell-pierce, {path.parent.name}", "seconds": ours, "the original": seconds})
corridor, began = generate_corridor(30, 10_000), clock()
solve(corridor)
rows.append({"task": "tolls, 30 interchanges and 10,000 trips, two threads", "seconds": clock() - began})
pd.DataFrame(rows).round(2).to_csv(RESULTS / "speed.csv", index=False)
