"""Processor time that Augraphy takes to degrade a dataset's first pages. Usage: time_augraphy.py DATASET"""

import os
import random
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import augraphy
import cv2

PAGES = 20


def like_scan() -> Any:
    """The nearest effects to those of `--degrade scan`, at its chances."""
    ink = [augraphy.InkBleed(p=0.7), augraphy.LowInkRandomLines(p=0.3), augraphy.BleedThrough(p=0.2)]
    post = [
        augraphy.Geometric(rotate_range=(-2, 2), randomize=0),
        augraphy.LightingGradient(p=0.2),
        augraphy.SubtleNoise(),
        augraphy.Brightness(brightness_range=(1.04, 1.07)),
        augraphy.Jpeg(quality_range=(45, 85), p=0.08),
    ]
    return augraphy.AugraphyPipeline(ink_phase=ink, paper_phase=[], post_phase=post)


def main() -> None:
    paths = sorted(Path(sys.argv[1]).glob("images/*/*"))[:PAGES]
    images = [cv2.imread(str(path), cv2.IMREAD_UNCHANGED) for path in paths]
    cv2.setNumThreads(1)
    random.seed(0)
    with tempfile.TemporaryDirectory() as folder:
        # It keeps a cache in the working folder.
        os.chdir(folder)
        pipeline = like_scan()
        # The first pass compiles its kernels.
        for _ in range(2):
            start = time.process_time()
            for image in images:
                pipeline(image)
        print(f"Augraphy: {1000 * (time.process_time() - start) / len(images):.0f} ms a page")


if __name__ == "__main__":
    main()
