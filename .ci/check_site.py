"""Check the site in _docs: every notebook is in the sidebar, every formula is set, and every link leads somewhere."""

import html
import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

NBS, SITE = Path("nbs"), Path("_docs").resolve()
LINK = re.compile(r'<(?:a|img|link|script)\b[^>]*? (?:href|src)="([^"]*)"')


@cache
def text_of(page: Path) -> str:
    return page.read_text(encoding="utf-8")


@cache
def target_of(folder: Path, path: str) -> Path:
    return (SITE / path[1:] if path.startswith("/") else folder / path).resolve()


def faults_of(page: Path) -> Iterator[str]:
    if 'class="math ' in text_of(page):
        yield "a formula is still TeX"
    for address in set(LINK.findall(text_of(page))):
        link = urlsplit(html.unescape(address))
        target = target_of(page.parent, unquote(link.path)) if link.path else page
        if link.scheme:
            continue
        if not target.exists() or target.suffix == ".ipynb":
            yield f"{address} leads nowhere"
        elif link.fragment and f'id="{unquote(link.fragment)}"' not in text_of(target):
            yield f"{address} names no heading"


def left_out() -> Iterator[str]:
    sidebar = (
        text_of(SITE / "index.html").partition('id="quarto-sidebar"')[2].partition('id="quarto-margin')[0]
    )
    for path in NBS.rglob("*.ipynb"):
        page = re.sub(r"^\d+_", "", path.stem) + ".html"  # nbdev drops a notebook's number
        name = path.relative_to(NBS).with_name(page).as_posix()
        if ".ipynb_checkpoints" not in path.parts and f'/{name}"' not in sidebar:
            yield f"{path} is not in the sidebar"


if __name__ == "__main__":
    pages = sorted(SITE.rglob("*.html"))
    faults = [f"{page.relative_to(SITE)}: {fault}" for page in pages for fault in faults_of(page)]
    if faults := [*faults, *left_out()]:
        sys.exit("\n".join(faults))
    print(f"{len(pages)} pages in _docs, and no broken link")
