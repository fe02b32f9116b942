"""Check that the export is current and the notebooks are clean, then run them all and count them."""

import os
import shutil
import subprocess
import sys
import tempfile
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


def main(scratch: Path) -> int:
    if stale := out_of_date(scratch):
        print("Out of date; run `make export` and `nbdev_clean`:", *stale, sep="\n  ")
        return 1
    skips = scratch / "skipped"
    skips.touch()
    environment = os.environ | {"UEFPP_SKIPPED": str(skips), "MPLBACKEND": "agg", "PYTHONUNBUFFERED": "1"}
    run = subprocess.run(
        ["nbdev_test", "--do_print", "--timing"],
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    lines = run.stdout.splitlines()
    print(*(line for line in lines if not line.startswith(("Starting", "- Completed"))), sep="\n")
    expected, ran = sum(path.suffix == ".ipynb" for path in contents(Path())), run.stdout.count("- Completed")
    named = run.stdout.partition("Failed On The Following Notebooks")[2].count(".ipynb")
    failed = max(named + abs(expected - ran), int(run.returncode != 0 or not expected))
    skipped = skips.read_text().splitlines()
    for purpose in skipped:
        print(f"skipped, as UEFPP_DATA is not set: {purpose}")
    print(f"{expected - failed} passed, {failed} failed" + f", {len(skipped)} skipped" * bool(skipped))
    return int(failed > 0)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(Path(folder)))
