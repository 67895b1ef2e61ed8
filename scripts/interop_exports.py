"""Loads tablesmith's exports with the tools that consume them. Usage: interop_exports.py BINARY"""

import json
import os
import re
import subprocess
import sys
import tempfile
import unicodedata
import xml.etree.ElementTree as ET
from pathlib import Path
from typing import Any

Page = dict[str, Any]


def check_coco(folder: Path, pages: list[Page]) -> None:
    from pycocotools.coco import COCO
    from pycocotools.cocoeval import COCOeval

    truth = COCO(str(folder / "train.json"))
    assert len(truth.imgs) == len(pages)
    assert truth.getCatIds(supNms=["table"]) == [1, 2]
    for annotation in truth.dataset["annotations"][:50]:
        _, _, width, height = annotation["bbox"]
        assert abs(int(truth.annToMask(annotation).sum()) - width * height) <= 2 * (width + height)
    found = truth.loadRes([{**box, "score": 1.0} for box in truth.dataset["annotations"]])
    evaluation = COCOeval(truth, found, "bbox")
    evaluation.params.maxDets = [5000]  # The default of 100 is fewer than a table's cells.
    evaluation.evaluate()
    evaluation.accumulate()
    precision = evaluation.eval["precision"][:, :, :, 0, 0]
    assert precision.min() > 0.9999, precision.min()


def check_imagefolder(folder: Path, pages: list[Page]) -> None:
    from datasets import load_dataset

    rows = load_dataset("imagefolder", data_dir=str(folder), cache_dir=str(folder.parent / "cache"))
    for row, page in zip(rows["train"], pages, strict=True):
        assert row["image"].size == (page["width"], page["height"])
        assert json.loads(row["tables"]) == page["tables"]


def check_parquet(folder: Path, pages: list[Page]) -> None:
    from datasets import load_dataset
    from PIL import Image

    cache = str(folder.parent / "cache")
    shard = str(folder / "data" / "train-00000.parquet")
    for rows in (load_dataset(str(folder), cache_dir=cache), load_dataset("parquet", data_files=shard, cache_dir=cache)):
        for row, page in zip(rows["train"], pages, strict=True):
            with Image.open(folder.parent / "pages" / page["source"]["file"]) as image:
                assert row["image"].convert("RGB").tobytes() == image.convert("RGB").tobytes()
            assert (row["id"], json.loads(row["page"])["tables"]) == (page["id"], page["tables"])
            assert row["html"].count("<table") == len(page["tables"])
    card = (folder / "README.md").read_text(encoding="utf-8")
    assert f"| train | {len(pages)} |" in card and "tablesmith convert TRUTH --to parquet" in card


def check_latex(folder: Path, pages: list[Page]) -> None:
    """Each tabular compiles on a page of its own, which then shows the words and numbers of every cell."""
    files = [f"train/{page['id']}_table_{index}.tex" for page in pages for index in range(len(page["tables"]))]
    ship = r"\setbox0\hbox{\input{%s}}\pdfpagewidth\dimexpr\wd0+2in\pdfpageheight\dimexpr\ht0+\dp0+2in\shipout\box0"
    preamble = r"\documentclass{article}\usepackage{amsmath,amssymb,multirow}\begin{document}"
    source = "\n".join([preamble, *(ship % name for name in files), r"\end{document}"])
    (folder / "all.tex").write_text(source, encoding="utf-8")
    subprocess.run(["xelatex", "-halt-on-error", "all.tex"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    extracted = subprocess.check_output(["pdftotext", "-raw", "all.pdf", "-"], cwd=folder, text=True)
    shown = unicodedata.normalize("NFKC", extracted).split("\f")[:-1]  # Without ligatures.
    tables = [(page, table) for page in pages for table in page["tables"]]
    for text, (page, table) in zip(shown, tables, strict=True):
        for cell in table["cells"]:
            if not any("latex" in page["words"][word] for word in cell["words"]):
                assert all(run in text for run in re.findall("[0-9]+|[A-Za-z]{3,}", cell["text"])), cell["text"]


def check_structure(folder: Path, pages: list[Page]) -> None:
    """On warped pages, the middle of a cell's text lies in one row and in one column, in their order."""
    from pycocotools.coco import COCO

    truth = COCO(str(folder / "train.json"))
    classes = {category["name"]: number for number, category in truth.cats.items()}
    for image, page in enumerate(pages, 1):
        for name, key in (("table row", "row"), ("table column", "column")):
            parts = truth.loadAnns(truth.getAnnIds(image, classes[name]))
            masks = [truth.annToMask(part) for part in parts]
            for table in page["tables"]:
                places = set()
                for cell in table["cells"]:
                    if cell["text"] and cell[f"{key}_span"] == 1:
                        x, y = (int(sum(corner[axis] for corner in cell["polygon"]) / 4) for axis in (0, 1))
                        (part,) = (number for number, mask in enumerate(masks) if mask[y, x])
                        places.add((cell[key], part))
                found = [part for _, part in sorted(places)]
                assert found == sorted(set(found)) and len(found) == len(dict(places)), (page["id"], name)


def rounded(record: list[Any]) -> Any:
    """`datasets` parses the last binary digit of a fraction loosely, so that 0.3 becomes 0.30000000000000004."""
    return json.loads(json.dumps(record), parse_float=lambda text: float(f"{float(text):.12g}"))


def check_webdataset(folder: Path, pages: list[Page]) -> None:
    import webdataset
    from datasets import load_dataset

    rows = load_dataset(str(folder), cache_dir=str(folder.parent / "cache"))["train"]
    for row, page in zip(rows, pages, strict=True):
        assert row["png"].size == (page["width"], page["height"])
        assert rounded([row["json"]["words"], row["json"]["tables"]]) == rounded([page["words"], page["tables"]])

    samples = webdataset.WebDataset(str(folder / "train-000000.tar"), shardshuffle=False)
    for sample, page in zip(samples.decode("pil"), pages, strict=True):
        assert sample["png"].size == (page["width"], page["height"])
        assert sample["json"]["tables"] == page["tables"]


def check_otsl(folder: Path, pages: list[Page]) -> None:
    from docling_core.types.doc.utils import parse_otsl_table_content

    lines = (folder / "labels.jsonl").read_text(encoding="utf-8").splitlines()
    tables = [table for page in pages for table in page["tables"]]
    for line, table in zip(lines, tables, strict=True):
        parsed = parse_otsl_table_content(json.loads(line)["otsl"])
        assert (parsed.num_rows, parsed.num_cols) == (table["rows"], table["columns"])
        theirs = {
            (cell.start_row_offset_idx, cell.start_col_offset_idx, cell.row_span, cell.col_span)
            for cell in parsed.table_cells
        }
        keys = ("row", "column", "row_span", "column_span")
        ours = {tuple(cell[key] for key in keys) for cell in table["cells"]}
        assert theirs == ours, (theirs - ours, ours - theirs)


def check_icdar2013(folder: Path, pages: list[Page]) -> None:
    """The rules of the competition's two schemas."""
    for page in pages:
        for ending, only in (("-reg.xml", "bounding-box"), ("-str.xml", "cell")):
            document = ET.parse(folder / "train" / (page["id"] + ending)).getroot()
            assert document.tag == "document" and document.get("filename")
            assert len(document) == len(page["tables"])
            for table in document:
                (region,) = table
                assert int(table.attrib["id"]) >= 0 and int(region.attrib["id"]) >= 0
                assert int(region.attrib["page"]) > 0
                assert {child.tag for child in region} == {only}
            for cell in document.iter("cell"):
                assert all(cell.attrib[key].isdigit() for key in ("id", "start-row", "start-col"))
                assert [child.tag for child in cell] in (["bounding-box", "content"], ["content"])
            for box in document.iter("bounding-box"):
                x1, y1, x2, y2 = (int(box.attrib[key]) for key in ("x1", "y1", "x2", "y2"))
                assert x1 <= x2 and y1 <= y2


def main(binary: str) -> None:
    os.environ["HF_HUB_OFFLINE"] = "1"
    checks = [check_coco, check_imagefolder, check_parquet, check_webdataset, check_otsl, check_latex, check_icdar2013]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def run(line: str) -> None:
            subprocess.run([binary, *line.split()], cwd=folder, check=True)

        def generate(output: str, options: str) -> list[Page]:
            run(f"generate -n 12 --dpi 96 -o {output} {options}")
            labels = sorted((folder / output / "labels").rglob("*.json"))
            return [json.loads(label.read_text(encoding="utf-8")) for label in labels]

        pages = generate("pages", "")
        for check in checks:
            target = check.__name__.removeprefix("check_")
            run(f"convert pages --to {target} -o {target}")
            check(folder / target, pages)
            print(f"{target}: loaded and agrees")
        warped = generate("warped", "--degrade photo")
        run("convert warped --classes structure -o structure")
        check_structure(folder / "structure", warped)
        print("structure: follows warped pages")


if __name__ == "__main__":
    main(sys.argv[1])
