"""Render the notebooks, with their saved outputs, into _docs and README.md, and check every link."""

import base64
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import nbformat
import yaml

NBS, STAGE, SITE = Path("nbs"), Path("_proc"), Path("_docs")
NBDEV_DIRECTIVE = re.compile(r"^#\| *(export\w*|eval: .*)\n", re.M)


def staged(path: Path) -> nbformat.NotebookNode:
    "The notebook as a page. The library's own code stays in, since it is what the page teaches."
    notebook = nbformat.read(path, 4)
    title, description, rest = re.fullmatch(
        r"# (.*?)\n\n> (.*?)(\n.*)?", notebook.cells[0].source, re.S
    ).groups("")
    notebook.cells[
        0
    ].source = f"---\ntitle: {json.dumps(title)}\ndescription: {json.dumps(description)}\n---\n{rest}"
    notebook.cells = [
        cell for cell in notebook.cells if not cell.source.startswith(("#| hide", "#| default_exp"))
    ]
    for cell in notebook.cells:
        imports_only = all(
            re.match(r"$|#\||import |from |    \w+,$|\)$", line) for line in cell.source.split("\n")
        )
        what = "imports" if cell.source.startswith("#| export") else "imports for the examples"
        cell.source = NBDEV_DIRECTIVE.sub("", cell.source)
        if cell.cell_type == "code" and imports_only and path.parent == NBS:
            cell.source = f"#| code-fold: true\n#| code-summary: {what}\n{cell.source}"
    return notebook


def expanded(contents: Any) -> list[Any]:
    "Sidebar entries, with their patterns replaced by files."
    if isinstance(contents, str):
        return sorted(path.relative_to(NBS).as_posix() for path in NBS.glob(contents))
    if isinstance(contents, dict):
        return [contents | {"contents": expanded(contents["contents"])}]
    return [entry for part in contents for entry in expanded(part)]


def render() -> None:
    for folder in (STAGE, SITE):
        shutil.rmtree(folder, ignore_errors=True)
    settings = yaml.safe_load((NBS / "_quarto.yml").read_text())
    sidebar = settings["website"]["sidebar"]
    sidebar["contents"] = expanded(sidebar["contents"])
    for path in NBS.rglob("*.ipynb"):
        if ".ipynb_checkpoints" not in path.parts:
            name = path.relative_to(NBS)
            if name.as_posix() not in str(sidebar):
                sys.exit(f"{path} is in no section of the sidebar")
            (STAGE / name).parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(staged(path), STAGE / name)
    shutil.copy(NBS / "styles.css", STAGE)
    (STAGE / "_quarto.yml").write_text(yaml.safe_dump(settings))
    subprocess.run(["smalldocs", "render", STAGE], check=True)
    shutil.move(STAGE / SITE, SITE)


def broken_links() -> list[str]:
    pages, broken = {path.resolve(): path.read_text(encoding="utf-8") for path in SITE.rglob("*.html")}, []
    for page, text in pages.items():
        for link in map(
            urlsplit, set(re.findall(r'<(?:a|img|link|script)\b[^>]*? (?:href|src)="([^"]*)"', text))
        ):
            target = (page.parent / unquote(link.path)).resolve() if link.path else page
            anchored = not link.fragment or f'id="{link.fragment}"' in pages.get(target, "")
            if not link.scheme and not (target.exists() and anchored and target.suffix != ".ipynb"):
                broken.append(f"{page.name}: {link.geturl()}")
    return broken


def write_readme() -> None:
    parts = ["<!-- Written from nbs/index.ipynb by `make docs`. -->"]
    for cell in nbformat.read(NBS / "index.ipynb", 4).cells:
        if cell.cell_type == "markdown":
            parts.append(re.sub(r"\]\((?!http|#)", "](nbs/", cell.source))
        elif not cell.source.startswith("#| hide"):
            parts.append(f"```python\n{cell.source}\n```")
            for output in cell.outputs:
                if picture := output.get("data", {}).get("image/png"):
                    (NBS / "figure.png").write_bytes(base64.b64decode(picture))
                    parts.append("![The plots of the example](nbs/figure.png)")
                else:
                    parts.append(f"```\n{(output.get('text') or output.data['text/plain']).rstrip()}\n```")
    Path("README.md").write_text("\n\n".join(parts) + "\n", encoding="utf-8")


if __name__ == "__main__":
    write_readme()
    render()
    if broken := broken_links():
        sys.exit("Broken links:\n  " + "\n  ".join(broken))
    print(f"{len(list(SITE.rglob('*.html')))} pages in {SITE}, and no broken link")
