"""Loads whole pages as Markdown, DocTags and conversations, and their layout. Usage: interop_transcripts.py BINARY"""

import html
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

Page = dict[str, Any]
DOCLAYNET = "Caption Footnote Formula List-item Page-footer Page-header Picture Section-header Table Text Title"


def letters(text: str) -> str:
    """Without formulas, and without the digits and signs that a list's markers are made of."""
    return "".join(filter(str.isalpha, re.sub(r"\$\S*[\\^_=][^$]*\$", "", text)))


def texts(page: Page) -> list[str]:
    """The letters of each block and cell that is text without a formula."""
    blocks = [block for block in page["blocks"] if block["role"] not in ("picture", "formula")]
    cells = [cell for table in page["tables"] for cell in table["cells"]]
    owners = ([page["words"][word] for word in owner["words"]] for owner in blocks + cells)
    plain = (words for words in owners if not any("latex" in word or word.get("opens_item") for word in words))
    return [letters("".join(word["text"] for word in words)) for words in plain]


def count(page: Page, role: str) -> int:
    """Of elements: a block may hold several items or notes."""
    blocks = (block for block in page["blocks"] if block["role"] == role)
    return sum(max(1, sum("opens_item" in page["words"][it] for it in block["words"])) for block in blocks)


def check_doctags(folder: Path, pages: list[Page]) -> None:
    from docling_core.types.doc import ContentLayer, DoclingDocument
    from docling_core.types.doc.document import DocTagsDocument

    for page in pages:
        stem = folder / "train" / page["id"]
        pair = [stem.with_suffix(".doctags")], [stem.with_suffix(".jpg")]
        document = DoclingDocument.load_from_doctags(DocTagsDocument.from_doctags_and_image_pairs(*pair))
        for theirs, ours in zip(document.tables, page["tables"], strict=True):
            cells = [
                (it.start_row_offset_idx, it.start_col_offset_idx, it.row_span, it.col_span)
                for it in theirs.data.table_cells
            ]
            assert cells == [(it["row"], it["column"], it["row_span"], it["column_span"]) for it in ours["cells"]]
            for cell, own in zip(theirs.data.table_cells, ours["cells"], strict=True):
                has_formula = any("latex" in page["words"][word] for word in own["words"])
                assert "$" in cell.text if has_formula else cell.text.replace("&lt;", "<") == own["text"]
            captions = [it for it in page["blocks"] if it.get("caption_of") == ours["order"]]
            printed = "".join(page["words"][word]["text"] for it in captions for word in it["words"])
            assert letters(theirs.caption_text(document)) == letters(printed), page["id"]
            steps = [page["width"] / 500, page["height"] / 500] * 2
            assert all(abs(a - b) <= step for a, b, step in zip(theirs.prov[0].bbox.as_tuple(), ours["box"], steps))
        labels = [it.label.value for it in document.texts + document.pictures]
        for role in ("title", "section_header", "caption", "footnote", "formula", "picture", "list_item"):
            assert labels.count(role) == count(page, role), (page["id"], role)
        items = document.iterate_items(included_content_layers=set(ContentLayer))
        headings = [letters(item.text) for item, _ in items if item.label.value in ("title", "section_header")]
        blocks = (block for block in page["blocks"] if block["kind"] == "heading")
        assert headings == [letters("".join(page["words"][it]["text"] for it in block["words"])) for block in blocks]


def check_markdown(folder: Path, pages: list[Page]) -> None:
    from markdown_it import MarkdownIt

    for page in pages:
        source = (folder / "train" / f"{page['id']}.md").read_text(encoding="utf-8")
        shown = MarkdownIt("commonmark").enable("table").render(source)
        assert shown.count("<table") == len(page["tables"])
        assert len(re.findall("<t[dh][ >]", shown)) == sum(len(table["cells"]) for table in page["tables"])
        assert shown.count("<li>") == count(page, "list_item")
        assert len(re.findall("<h[12]>", shown)) == sum(block["kind"] == "heading" for block in page["blocks"])
        text = "".join(filter(str.isalpha, html.unescape(re.sub("<[^>]*>", "", shown))))
        heads = sum(block["kind"] in ("header", "footer") for block in page["blocks"])
        # A running head of two lines is read place by place, and not line by line.
        assert sum(piece not in text for piece in texts(page)) <= heads, page["id"]


def check_chat(folder: Path, pages: list[Page], extension: str) -> None:
    from datasets import load_dataset

    name = json.loads((folder / "dataset_info.json").read_text(encoding="utf-8"))["train"]["file_name"]
    rows = load_dataset("json", data_files=str(folder / name), cache_dir=str(folder.parent / "cache"))["train"]
    for row, page in zip(rows, pages, strict=True):
        (question, answer), (image,) = row["messages"], row["images"]
        assert (question["role"], answer["role"]) == ("user", "assistant")
        assert (question["content"] + answer["content"]).count("<image>") == 1
        assert (folder / image).read_bytes() == (folder.parent / "pages" / page["source"]["file"]).read_bytes()
        assert answer["content"] == (folder / image).with_suffix(extension).read_text(encoding="utf-8").rstrip()


def check_layout(folder: Path, pages: list[Page]) -> None:
    """On warped pages, the middle of each word lies in the polygon of an element of its block's class."""
    from pycocotools.coco import COCO

    truth = COCO(str(folder / "train.json"))
    assert [truth.cats[number]["name"] for number in range(1, 12)] == DOCLAYNET.split()
    for image, page in enumerate(pages, 1):
        assert [it["bbox"][:2] for it in truth.loadAnns(truth.getAnnIds(image, 9))] == [
            it["box"][:2] for it in page["tables"]
        ]
        for block in page["blocks"]:
            number = DOCLAYNET.split().index(block["role"].capitalize().replace("_", "-")) + 1
            masks = [truth.annToMask(it) for it in truth.loadAnns(truth.getAnnIds(image, number))]
            for word in (page["words"][it] for it in block["words"] if len(page["words"][it]["text"]) > 2):
                x, y = (int(sum(corner[axis] for corner in word["polygon"]) / 4) for axis in (0, 1))
                assert any(mask[y, x] for mask in masks), (page["id"], word["text"])


def main(binary: str) -> None:
    os.environ["HF_HUB_OFFLINE"] = "1"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def run(line: str) -> None:
            subprocess.run([binary, *line.split()], cwd=folder, check=True)

        run(f"generate -n {os.environ.get('PAGES', '30')} --dpi 96 --degrade photo --images jpeg -o pages")
        labels = sorted((folder / "pages" / "labels").rglob("*.json"))
        pages = [json.loads(label.read_text(encoding="utf-8")) for label in labels]
        for target, check, extension in (("doctags", check_doctags, ".doctags"), ("markdown", check_markdown, ".md")):
            run(f"convert pages --to {target} -o {target}")
            check(folder / target, pages)
            check_chat(folder / target, pages, extension)
            print(f"{target}: loaded and agrees")
        run("convert pages --classes layout -o layout")
        check_layout(folder / "layout", pages)
        print("layout: follows warped pages")


if __name__ == "__main__":
    main(sys.argv[1])
