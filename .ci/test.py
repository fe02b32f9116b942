"""Check that the export is current and the notebooks are clean, then run them all and count them."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def contents(root: Path) -> dict[Path, bytes]:
    files = [*root.glob("uefpp/*.py"), *root.glob("nbs/**/*.ipynb")]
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


def passes(notebook: Path, environment: dict[str, str]) -> bool:
    "Each notebook gets a process of its own, so that none can lean on what another left behind."
    began = time.perf_counter()
    run = subprocess.run(["nbdev_test", "--path", notebook], env=environment, capture_output=True, text=True)
    passed = run.returncode == 0 and "Success." in run.stdout  # it also exits 0 when it finds nothing
    details = "" if passed else f"\n{run.stdout}{run.stderr}"
    print(
        f"{'ok' if passed else 'FAILED':6} {time.perf_counter() - began:4.0f} s  {notebook}{details}",
        flush=True,
    )
    return passed


def main(scratch: Path) -> int:
    if stale := out_of_date(scratch):
        print("Out of date; run `make export` and `nbdev_clean`:", *stale, sep="\n  ")
        return 1
    skips = scratch / "skipped"
    skips.touch()
    environment = os.environ | {"UEFPP_SKIPPED": str(skips), "MPLBACKEND": "agg"}
    if "UEFPP_DATA" in environment:
        environment["UEFPP_DATA"] = os.path.abspath(environment["UEFPP_DATA"])
    notebooks = sorted((path for path in contents(Path()) if path.suffix == ".ipynb"), reverse=True)
    with ThreadPoolExecutor(min(8, os.cpu_count() or 1)) as pool:
        results = list(pool.map(lambda path: passes(path, environment), notebooks))
    skipped = skips.read_text().splitlines()
    for purpose in skipped:
        print(f"skipped, as UEFPP_DATA is not set: {purpose}")
    print(
        f"{sum(results)} passed, {results.count(False)} failed" + f", {len(skipped)} skipped" * bool(skipped)
    )
    return int(not results or not all(results))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(Path(folder)))
