"""Render the notebooks, with their saved outputs, into _docs and README.md, and check every link."""

import base64
import html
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
from latex2mathml.converter import convert

NBS, STAGE, SITE = Path("nbs"), Path("_proc"), Path("_docs")
NBDEV_DIRECTIVE = re.compile(r"^#\| *(export\w*|slow|eval: .*)\n", re.M)
FORMULA = re.compile(r'<(span|div) class="math [^>]*>\s*\\([(\[])(.*?)\\[)\]]\s*</\1>', re.S)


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
        if cell.cell_type == "code" and imports_only and path.parent.name[:2].isdigit():
            cell.source = f"#| code-fold: true\n#| code-summary: {what}\n{cell.source}"
    return notebook


def listed_pages(contents: list[Any]) -> set[Path]:
    "The pages that the sidebar reaches. Quarto expands a pattern only as the whole `contents` of a section."
    pages = set()
    for entry in contents:
        pages |= {NBS / entry} if isinstance(entry, str) else set(NBS.glob(entry["contents"]))
    return pages


def set_formulas(page: Path) -> None:
    "Turn TeX into MathML, which browsers show by themselves, with no script from the network."

    def formula(match: re.Match[str]) -> str:
        return convert(html.unescape(match[3]), display="block" if match[2] == "[" else "inline")

    text = FORMULA.sub(formula, page.read_text(encoding="utf-8"))
    text = re.sub(r"<(link|script)\b[^>]*katex[^>]*>(</script>)?", "", text)
    if re.search(r'class="math |<m[io]>\\[a-z]', text):
        sys.exit(f"{page} has a formula that is still TeX")
    page.write_text(text, encoding="utf-8")


def render() -> None:
    for folder in (STAGE, SITE):
        shutil.rmtree(folder, ignore_errors=True)
    settings = yaml.safe_load((NBS / "_quarto.yml").read_text())
    del settings["format"]["html"]["html-math-method"]  # for Quarto; `set_formulas` does that here
    in_sidebar = listed_pages(settings["website"]["sidebar"]["contents"])
    for path in NBS.rglob("*.ipynb"):
        if ".ipynb_checkpoints" not in path.parts:
            name = path.relative_to(NBS)
            if path not in in_sidebar:
                sys.exit(f"{path} is in no section of the sidebar")
            (STAGE / name).parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(staged(path), STAGE / name)
    for name in ("styles.css", "app.png"):
        shutil.copy(NBS / name, STAGE)
    (STAGE / "_quarto.yml").write_text(yaml.safe_dump(settings))
    subprocess.run(["smalldocs", "render", STAGE], check=True)
    shutil.move(STAGE / SITE, SITE)
    for page in SITE.rglob("*.html"):
        set_formulas(page)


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
