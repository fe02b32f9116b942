"""Run the given notebooks, or all of them, and save them clean with their new outputs."""

import os
import re
import subprocess
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

os.environ.pop("MPLBACKEND", None)  # any other than Jupyter's own would leave the plots out
everything = [path for path in sorted(Path("nbs").rglob("*.ipynb")) if ".ipynb_checkpoints" not in path.parts]
for path in [*map(Path, sys.argv[1:])] or everything:
    print(path, flush=True)
    notebook = nbformat.read(path, 4)
    for cell in notebook.cells:
        cell.metadata["tags"] = ["skip-execution"] * ("#| eval: false" in cell.source)
        if "#| code-summary: Solution" in cell.source:  # Jupyter folds it too
            cell.metadata["jupyter"] = {"source_hidden": True}
    NotebookClient(notebook, coalesce_streams=True, resources={"metadata": {"path": path.parent}}).execute()
    for cell in notebook.cells:
        for output in list(cell.get("outputs", [])):
            if output.output_type == "stream":  # whether kernels were cached is no part of a page
                output.text = re.sub("uefpp: compiling.*\n", "", output.text)
                output.text = re.sub(
                    r"(?m)^\S+:\d+: (\w*Warning: .*\n)(?:  .*\n)?", r"\1", output.text
                )  # no paths
                if not output.text:
                    cell.outputs.remove(output)
    notebook.metadata.pop("widgets", None)
    nbformat.write(notebook, path)
    subprocess.run(["nbdev_clean", "--fname", path], check=True)
