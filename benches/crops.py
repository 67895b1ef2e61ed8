"""Reads pictures of single tables with tablesmith and with rapid-table's SLANet+, and times both.

Usage: crops.py BINARY OUTPUT IMAGE... It needs Tesseract, rapid-table 0.3.0 and rapidocr_onnxruntime. Each tool's
tables go to OUTPUT as JSON lines, to be scored. Times are processor time, on one thread.
"""

import json
import os
import resource
import subprocess
import sys
import time
from pathlib import Path

from rapid_table import RapidTable
from rapidocr_onnxruntime import RapidOCR


def time_of_tablesmith(command: list[str], output: Path) -> float:
    def spent() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = spent()
    with output.open("w") as file:
        subprocess.run(command, stdout=file, env={**os.environ, "RAYON_NUM_THREADS": "1"}, check=False)
    return spent() - before


def times_of_slanet(images: list[str], output: Path) -> tuple[float, float]:
    """Without OCR and with it. Loading the models is not counted."""
    structure, ocr = RapidTable(), RapidOCR(intra_op_num_threads=1, inter_op_num_threads=1)
    for_structure = for_ocr = 0.0
    with output.open("w") as file:
        for image in images:
            start = time.process_time()
            words, _ = ocr(image)
            read = time.process_time()
            html = structure(image, words)[0]
            for_ocr += read - start
            for_structure += time.process_time() - read
            print(json.dumps({"file": image, "page": 1, "tables": [{"box": None, "html": html}]}), file=file)
    return for_structure, for_structure + for_ocr


def main(binary: str, folder: str, *images: str) -> None:
    output = Path(folder)
    output.mkdir(exist_ok=True)
    own = [
        time_of_tablesmith([binary, "detect", *images, *options], output / "tablesmith.jsonl")
        for options in ([], ["--ocr"])
    ]
    peer = times_of_slanet(list(images), output / "slanet.jsonl")
    for name, (bare, with_ocr) in [("tablesmith", own), ("SLANet+", list(peer))]:
        print(f"{name}: {bare / len(images):.2f} s a picture, and {with_ocr / len(images):.2f} s with OCR")


if __name__ == "__main__":
    main(*sys.argv[1:])
