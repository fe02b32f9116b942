"""Build a wheel, install it with no development tools, and run it away from the checkout. On any system."""

import json
import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

BENCHMARK = """
import uefpp
table = uefpp.benchmark(uefpp.generate("popularity", 30, 30), ["anneal", "exact"], time_limit=20)
assert table.error.isna().all() and table.optimal[1], table
"""
EXAMPLE = """
from uefpp.simulator.actions import Simulator
reply = Simulator().reply_to({"action": "example", "value": "Museum tickets"})
assert "Evening" in reply["page"], reply
from uefpp.simulator.client import script_for
assert "function mount" in script_for("browser.js")
"""


def main(away: Path) -> None:
    venv.create(away / "venv", with_pip=True)
    programs = away / "venv" / ("Scripts" if os.name == "nt" else "bin")

    def run(program: str, *words: object, folder: Path = away) -> str:
        command = [programs / program, *map(str, words)]
        return subprocess.run(
            command, cwd=folder, check=True, stdout=subprocess.PIPE, encoding="utf-8"
        ).stdout

    run("python", "-m", "pip", "install", "--quiet", ".", folder=Path.cwd())  # pip builds the wheel
    (away / "survey.csv").write_text("id,tea,coffee\n1,10,7\n2,8,9\n3,,6\n")
    for name in ("prices.xlsx", "prices.html"):
        run("uefpp", "solve", "survey.csv", "--method", "exact", "-o", name)
        found = json.loads(run("python", "-m", "uefpp", "evaluate", "survey.csv", name, "--json"))
        if found["profit"] != 21:
            sys.exit(f"{name} earns {found['profit']}, not 21")
    run("python", "-c", BENCHMARK)
    run("python", "-c", EXAMPLE)
    print("The installed wheel runs")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        main(Path(folder))
