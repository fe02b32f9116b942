"""Check that the export is current and the notebooks are clean, then run them all and count them."""

import importlib
import multiprocessing
import multiprocessing.connection
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

LIBRARIES = [
    "nbdev.test",
    "numba",
    "pandas",
    "matplotlib.pyplot",
    "scipy.sparse",
    "scipy.optimize",
    "openpyxl",
]


def contents(root: Path) -> dict[Path, bytes]:
    files = [*root.glob("uefpp/**/*.py"), *root.glob("nbs/**/*.ipynb")]
    return {
        path.relative_to(root): path.read_bytes() for path in files if ".ipynb_checkpoints" not in path.parts
    }


def out_of_date(scratch: Path) -> list[str]:
    "The files that exporting and cleaning would change."
    shutil.copytree("nbs", scratch / "nbs")
    shutil.copy("settings.ini", scratch)
    for command in ("nbdev_export", "nbdev_clean"):
        subprocess.run([command], cwd=scratch, check=True)
    ours, fresh = contents(Path()), contents(scratch)
    return sorted(str(path) for path in ours.keys() | fresh.keys() if ours.get(path) != fresh.get(path))


def run_notebook(notebook: Path) -> None:
    from nbdev.test import test_nb

    sys.path.insert(0, str(notebook.parent.absolute()))
    passed, _ = test_nb(notebook.absolute(), skip_flags=["notest"])
    sys.exit(not passed)


def run_all(notebooks: list[Path]) -> list[bool]:
    "Each notebook gets a process of its own, so that none can lean on what another left behind."
    for library in LIBRARIES:  # other people's, which every process would spend seconds on importing
        importlib.import_module(library)
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    waiting, results = list(notebooks), []
    running: dict[Any, tuple[Any, Path, float]] = {}
    while waiting or running:
        while waiting and len(running) < min(8, os.cpu_count() or 1):
            process = context.Process(target=run_notebook, args=(notebook := waiting.pop(),))
            process.start()
            running[process.sentinel] = process, notebook, time.perf_counter()
        multiprocessing.connection.wait(list(running), timeout=0.5)
        for sentinel in [key for key, (process, *_) in running.items() if not process.is_alive()]:
            process, notebook, began = running.pop(sentinel)
            results.append(process.exitcode == 0)
            print(
                f"{'ok' if results[-1] else 'FAILED':6} {time.perf_counter() - began:4.0f} s  {notebook}",
                flush=True,
            )
    return results


def main(scratch: Path, chosen: list[Path]) -> int:
    if not chosen and (stale := out_of_date(scratch)):
        print("Out of date; run `make export` and `nbdev_clean`:", *stale, sep="\n  ")
        return 1
    skips = scratch / "skipped"
    skips.touch()
    os.environ.update(UEFPP_SKIPPED=str(skips), MPLBACKEND="agg")
    if "UEFPP_DATA" in os.environ:
        os.environ["UEFPP_DATA"] = os.path.abspath(os.environ["UEFPP_DATA"])
    results = run_all(chosen or sorted(path for path in contents(Path()) if path.suffix == ".ipynb"))
    skipped = skips.read_text().splitlines()
    for purpose in skipped:
        print(f"skipped, as UEFPP_DATA is not set: {purpose}")
    print(
        f"{sum(results)} passed, {results.count(False)} failed" + f", {len(skipped)} skipped" * bool(skipped)
    )
    return int(not results or not all(results))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(Path(folder), [*map(Path, sys.argv[1:])]))
