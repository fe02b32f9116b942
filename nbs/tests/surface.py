"""Describe the public surface of the installed uefpp. As a script, save it and one file of each kind."""

import contextlib
import inspect
import io
import json
import re
import shutil
import sys
from pathlib import Path
from typing import Any

import pandas as pd

import uefpp
from uefpp.commands.cli import main

COMMAND = re.compile(r"^    (\w+)\b", re.M)
FLAG = re.compile(r"(?<![\w-])--?[a-z][a-z-]*")


def arguments(function: Any) -> list[list[str]]:
    "The name, the kind and the default of each argument."
    parameters = inspect.signature(function).parameters.values()
    return [[p.name, p.kind.name, "" if p.default is p.empty else repr(p.default)] for p in parameters]


def members_of(kind: type) -> list[str]:
    ours = [base for base in kind.__mro__ if base.__module__.startswith("uefpp")]
    return [name for base in ours for name in (*vars(base), *inspect.get_annotations(base))]


def described(thing: Any) -> dict[str, Any]:
    if not inspect.isclass(thing):
        return {"arguments": arguments(thing)}
    if issubclass(thing, BaseException):
        return {"bases": [base.__name__ for base in thing.__mro__[1:]]}
    members = {name for name in members_of(thing) if not name.startswith("_")}
    methods = {
        name: arguments(member)
        for name in members
        if inspect.isfunction(member := getattr(thing, name, None))
    }
    return {
        "arguments": arguments(thing),
        "members": sorted(members),
        "methods": dict(sorted(methods.items())),
    }


def help_of(*command: str) -> str:
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.suppress(SystemExit):
        main([*command, "--help"])
    return out.getvalue()


def flags(*command: str) -> list[str]:
    "The flags that start a line of the help of `command`."
    starts = re.findall(r"^  (-.*?)(?:  |$)", help_of(*command), re.M)
    return sorted({flag for start in starts for flag in FLAG.findall(start)})


def surface() -> dict[str, Any]:
    public = {name: getattr(uefpp, name) for name in uefpp.__all__}
    return {
        "names": {name: {"module": thing.__module__} | described(thing) for name, thing in public.items()},
        "flags": {"": flags()} | {command: flags(command) for command in COMMAND.findall(help_of())},
    }


def later_problems() -> dict[str, Any]:
    "The kinds of problem whose results are saved since 0.3.0."
    units = uefpp.Market([[30, 21, 11, 5], [22, 16, 9, 2], [15, 9, 4, 0]], step=1)
    worths = pd.DataFrame({"=tea": [10, 4, 0], "Café": [7, 4.5, 12], "price": [-1, -0.5, -2], "none": 0})
    products = pd.DataFrame({"product": ["=tea", "Café"], "price": [8, 5]})
    study = uefpp.Conjoint(worths, products, quiet=True, step=0.5)
    return {"tariff": uefpp.Quantities(units), "packs": uefpp.Quantities(units, "menu"), "line": study}


def save_latest(folder: Path) -> None:
    "The files that are saved since 0.4.0: cases with their results, and an estimate."
    tutorials = Path(__file__).parent.parent / "tutorials"
    for name in ("bike_utilities", "software"):
        pd.read_csv(tutorials / f"{name}.csv").head(20).to_csv(folder / f"{name}.csv", index=False)
    for name in ("bike_designs", "bike_level_costs", "bike_market", "coffee_products"):
        shutil.copy(tutorials / f"{name}.csv", folder)
    bikes = {"utilities": folder / "bike_utilities.csv", "step": 50}
    opened = {"products": folder / "bike_designs.csv", "level_costs": folder / "bike_level_costs.csv"}
    cases = {
        "designs": uefpp.Case("conjoint", **bikes, **opened, forbid=[["Battery=110 km", "Frame=Carbon"]]),
        "rivals": uefpp.Case("conjoint", **bikes, products=folder / "bike_market.csv", react=True),
        "tiers": uefpp.Case("bundles", file=folder / "software.csv", tiers=2, base=["Editor"]),
    }
    for name, case in cases.items():
        case.save(folder / f"{name}.toml")
        for suffix in ("csv", "json"):
            uefpp.save(case.run(), folder / f"{name}.{suffix}")
    choices = pd.read_csv(tutorials / "coffee_choices.csv")
    few = choices[choices.iloc[:, 0].isin(choices.iloc[:, 0].unique()[:12])]
    uefpp.estimate(few, iterations=20, chains=1).save(folder / "estimate.json")
    study = uefpp.Conjoint(folder / "estimate.json", folder / "coffee_products.csv", step=10)
    uefpp.save(uefpp.solve(study), folder / "estimated.json")


def save_samples(folder: Path) -> None:
    values = [[10, 7, 0], [8, 9, 0], [0, 6.5, 0]]
    market = uefpp.Market(values, items=["=tea", "Café, large", "water"])
    for suffix in ("csv", "json", "xlsx", "html"):
        uefpp.save(uefpp.solve(market), folder / f"prices.{suffix}")
    uefpp.write_instance(market, folder / "market.txt")
    uefpp.benchmark({"drinks": market}, ["maxr", "anneal"], output=folder / "benchmark.csv")
    links = [("A", "B", 2), ("B", "C", 2), ("A", "B", 5.5), ("B", "C", 6), ("C", "A", 1)]
    roads = uefpp.Roads(links, [("A", "B", 10), ("B", "C", 20)], tolled="A-B,B-C,C-A")
    for suffix in ("csv", "json", "xlsx", "html"):
        uefpp.save(uefpp.solve_bundles(market), folder / f"menu.{suffix}")
        uefpp.save(uefpp.solve_tolls(roads), folder / f"tolls.{suffix}")
        for name, problem in later_problems().items():
            uefpp.save(uefpp.solve(problem), folder / f"{name}.{suffix}")
    uefpp.solve(market, "exact", certificate=folder / "certificate.gz")
    save_latest(folder)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    lines = json.dumps(surface(), indent=1)
    (folder / "surface.json").write_text(re.sub(r"\n {4,}|\n {3}(?=\])", "", lines) + "\n")
    save_samples(folder)
