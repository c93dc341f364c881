"""The blocks of the manual that hold results, from `<!-- results: NAME -->` to `<!-- end -->`."""

import re

from recipes import ROOT

PAGES = [ROOT / "docs/validation.md", ROOT / "docs/claims.md"]
_BLOCK = re.compile(r"(?<=<!-- results: )([\w-]+)( -->\n)(.*?)(?=<!-- end -->)", re.DOTALL)


def blocks():
    found = (x for page in PAGES for x in _BLOCK.findall(page.read_text(encoding="utf-8")))
    return {name: text for name, _, text in found}


def fill(name, text):
    if name not in blocks():
        raise LookupError(f"No page has a block for '{name}'.")
    for page in PAGES:
        before = page.read_text(encoding="utf-8")
        after = _BLOCK.sub(lambda x: x[1] + x[2] + (text if x[1] == name else x[3]), before)
        page.write_text(after, encoding="utf-8")
