"""Loads tablesmith's exports with the tools that consume them. Usage: interop_exports.py BINARY"""

import json
import os
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path
from typing import Any

Page = dict[str, Any]


def check_coco(folder: Path, pages: list[Page]) -> None:
    from pycocotools.coco import COCO
    from pycocotools.cocoeval import COCOeval

    truth = COCO(str(folder / "train.json"))
    assert len(truth.imgs) == len(pages)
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


def check_webdataset(folder: Path, pages: list[Page]) -> None:
    import webdataset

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
    checks = [check_coco, check_imagefolder, check_webdataset, check_otsl, check_icdar2013]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subprocess.run([binary, "generate", "-n", "12", "--dpi", "96", "-o", "pages"], cwd=folder, check=True)
        labels = sorted((folder / "pages" / "labels").rglob("*.json"))
        pages = [json.loads(label.read_text(encoding="utf-8")) for label in labels]
        for check in checks:
            target = check.__name__.removeprefix("check_")
            subprocess.run([binary, "convert", "pages", "--to", target, "-o", target], cwd=folder, check=True)
            check(folder / target, pages)
            print(f"{target}: loaded and agrees")


if __name__ == "__main__":
    main(sys.argv[1])
