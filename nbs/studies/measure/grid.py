"""Every method of the report, and every choice of injection, on the report's 55 instances."""

from measure.published import RESULTS, paths, reference

from uefpp import benchmark

METHODS = {
    "guru": "equal-price",
    "guru_bar": "guru-bar",
    "maxr": "maxr",
    "price_change": "price-change",
    "global_dk": "global-dk",
    "grh_subtree": "grh-subtree",
    "cell_pierce": "cell-pierce",
    "no_improve": "brkga:improvements=0",
    "one_improve": "brkga:improvements=1",
    "two_improve": "brkga:improvements=2",
    "max_improve": "brkga:improvements=max",
    "anneal": "anneal",
    "inject none": "brkga:improvements=0:inject=none",
    "inject equal-price": "brkga:improvements=0:inject=equal-price",
    "inject max-reservation": "brkga:improvements=0:inject=max-reservation",
}

if __name__ == "__main__":
    instances = paths(reference("report").instance.unique())
    benchmark(instances, METHODS, output=RESULTS / "grid.csv", progress=True)
