"""The default solver on all published instances, on two threads."""

from functools import partial

from measure.published import RESULTS, paths, reference

from uefpp import benchmark

known = reference("best_known")
large = known.instance.str.startswith("large")
run = partial(benchmark, methods=["anneal"], threads=2, workers=1, progress=True)
run(paths(known.instance[known.cplex_proved == 1]), seeds=3, time_limit=0.25, output=RESULTS / "quick.csv")
run(paths(known.instance[known.cplex_proved == 1]), seeds=3, time_limit=2, output=RESULTS / "quality.csv")
run(paths(known.instance[~large]), time_limit=2, output=RESULTS / "quality.csv")
run(paths(known.instance[large]), seeds=2, time_limit=5, output=RESULTS / "large.csv")
