"""Write README.md from nbs/index.ipynb, with links that lead to the notebooks in the repository."""

import base64
import re
from collections.abc import Iterator
from pathlib import Path

import nbformat


def paragraphs(cell: nbformat.NotebookNode) -> Iterator[str]:
    if cell.cell_type == "markdown":
        yield re.sub(r"\]\((?!http|#)", "](nbs/", cell.source)
    elif not cell.source.startswith("#| hide"):
        yield f"```python\n{cell.source}\n```"
        for output in cell.outputs:
            if picture := output.get("data", {}).get("image/png"):
                Path("nbs/figure.png").write_bytes(base64.b64decode(picture))
                yield "![The plots of the example](nbs/figure.png)"
            else:
                yield f"```\n{(output.get('text') or output.data['text/plain']).rstrip()}\n```"


if __name__ == "__main__":
    parts = ["<!-- Written from nbs/index.ipynb by `make docs`. -->"]
    parts += [part for cell in nbformat.read("nbs/index.ipynb", 4).cells for part in paragraphs(cell)]
    Path("README.md").write_text("\n\n".join(parts) + "\n", encoding="utf-8")
