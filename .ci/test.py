"""Check the types, that the export is current and that the notebooks are clean, then run `nbdev_test` and count them."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# Each takes long, and runs only with UEFPP_SWEEPS, as the cells that are marked slow do.
LONG = (
    "clusters published proofs large neighbours resaved buried certificates simulator meanings conjoint segments "
    "terminal 03_bundles 05_conjoint 06_benchmarking 10_experiments 03_experiments 07_worth "
    "conjoint_arithmetic survey_files estimation options 04_stretching 07_choices 08_designs designs competition"
)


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


def main(scratch: Path, arguments: list[str]) -> int:
    "`arguments` go to `nbdev_test`."
    with subprocess.Popen(["mypy"]) as types:  # on the other core
        stale = out_of_date(scratch)
    if types.returncode:
        return types.returncode
    if stale:
        print("Out of date; run `make export` and `nbdev_clean`:", *stale, sep="\n  ")
        return 1
    skips = scratch / "skipped"
    skips.touch()
    os.environ.update(UEFPP_SKIPPED=str(skips), MPLBACKEND="agg", PYTHONUNBUFFERED="1")
    if "UEFPP_DATA" in os.environ:
        os.environ["UEFPP_DATA"] = os.path.abspath(os.environ["UEFPP_DATA"])
    left_out = [] if os.environ.get("UEFPP_SWEEPS") else LONG.split()
    choice = ["--skip_file_re", rf"^(?:[_.]|(?:{'|'.join(left_out)})\.)"] if left_out else ["--flags", "slow"]
    command = ["nbdev_test", "--do_print", *choice, *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as tests:
        lines, began = [], {}
        for line in tests.stdout or ():
            lines.append(line)
            if notebook := re.fullmatch(r"(Starting|- Completed) (.*)\n", line):
                seconds = time.monotonic() - began.setdefault(notebook[2], time.monotonic())
                line = (
                    "" if notebook[1] == "Starting" else f"{seconds:4.0f} s  {os.path.relpath(notebook[2])}\n"
                )
            print(line, end="", flush=True)
    completed = "".join(lines).count("- Completed ")  # two workers may write into one line
    failed = len(re.findall(r"^\t\S+\.ipynb$", "".join(lines), re.M))
    skipped = skips.read_text().splitlines()
    for line in skipped:
        print(line)
    if left_out:
        print(f"left for UEFPP_SWEEPS=1: {', '.join(left_out)}")
    print(f"{completed - failed} passed, {failed} failed" + f", {len(skipped)} skipped" * bool(skipped))
    return tests.returncode or int(not completed)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(Path(folder), sys.argv[1:]))
