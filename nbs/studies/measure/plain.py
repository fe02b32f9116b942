"""The published model, started cold, on the sparse instances with 50 and 100 items."""

from measure.published import RESULTS, paths, reference

from uefpp import benchmark

names = reference("best_known").instance
instances = paths(names[names.str.contains(r"/[cnp]-n=(?:50|100)-")])
benchmark(
    instances, ["exact:tighten=false"], time_limit=30, output=RESULTS / "proofs_plain.csv", progress=True
)
