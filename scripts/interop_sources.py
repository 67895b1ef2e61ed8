"""Holds kept sources against xelatex and pdftotext. Usage: interop_sources.py BINARY"""

import html
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

PAGES = 12
# xelatex takes about a second a page.
COMPILED = 4
WORD = re.compile(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<')


def share_found(pdf: Path, label: Path) -> float:
    """The share of a page's plain words whose middles, as pdftotext has them, lie in their boxes."""
    page = json.loads(label.read_text())
    scale = page["dpi"] / 72
    listing = subprocess.run(["pdftotext", "-bbox", pdf, "-"], capture_output=True, text=True, check=True)
    middles: dict[str, list[tuple[float, float]]] = {}
    for *edges, text in WORD.findall(listing.stdout):
        x0, y0, x1, y1 = (scale * float(edge) for edge in edges)
        middles.setdefault(html.unescape(text), []).append(((x0 + x1) / 2, (y0 + y1) / 2))
    in_formulas = {word for block in page["blocks"] if "latex" in block for word in block["words"]}
    found = []
    for index, word in enumerate(page["words"]):
        if word["text"].isascii() and word["text"].isalnum() and "latex" not in word and index not in in_formulas:
            x0, y0, x1, y1 = word["box"]
            found.append(any(x0 <= x <= x1 and y0 <= y <= y1 for x, y in middles.get(word["text"], [])))
    return sum(found) / len(found)


def main(tablesmith: str) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pages = folder / "pages"
        options = ["-n", str(PAGES), "--profile", "scientific", "--keep", "tex,pdf", "-o", str(pages)]
        subprocess.run([tablesmith, "generate", *options], check=True)
        labels = sorted(pages.glob("labels/*/*.json"))
        shares = [share_found(pages / "pdf/0000" / f"{label.stem}.pdf", label) for label in labels]
        assert sum(shares) / PAGES >= 0.98, shares
        with_tables = [label for label in labels if json.loads(label.read_text())["tables"]]
        assert len(with_tables) >= COMPILED
        for label in with_tables[:COMPILED]:
            source = pages / "tex/0000" / f"{label.stem}.tex"
            command = ["xelatex", "-interaction=batchmode", "-halt-on-error", str(source)]
            subprocess.run(command, cwd=folder, capture_output=True, check=True)
            assert share_found(folder / f"{label.stem}.pdf", label) >= 0.95, label.name
    print(f"kept sources: {sum(shares) / PAGES:.1%} of words are in their boxes, and xelatex sets the same pages")


if __name__ == "__main__":
    main(sys.argv[1])
