"""Pages a second of a shuffling PyTorch DataLoader against the command, and its memory as it goes.

Both get every core. The loop unpacks each image and each record. It runs on Linux, with the wheel installed.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time

import psutil
import tablesmith
from torch.utils.data import DataLoader

# The command's pages are written, so it gets no more than these. It is as fast on any number.
COMMAND_PAGES = 4000
PARTS = 4


def command_rate(pages: int, degrade: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        options = [f"--pages={pages}", f"--degrade={degrade}", f"--output={folder}"]
        subprocess.run([sys.executable, "-m", "tablesmith", "generate", *options], check=True, capture_output=True)
        return pages / (time.perf_counter() - start)


def megabytes() -> float:
    """Resident in this process and all below it."""
    total, this = 0, psutil.Process()
    for process in [this, *this.children(recursive=True)]:
        try:
            total += process.memory_info().rss
        except psutil.NoSuchProcess:
            continue
    return total / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pages", type=int, default=20_000)
    parser.add_argument("--degrade", default="none")
    parser.add_argument("--batch-size", type=int, default=8)
    parser.add_argument("--start", choices=["fork", "spawn"], default="fork")
    arguments = parser.parse_args()

    pages = tablesmith.Generator(pages=arguments.pages, degrade=arguments.degrade)
    before = command_rate(min(len(pages), COMMAND_PAGES), arguments.degrade)
    workers = len(os.sched_getaffinity(0))
    loader = DataLoader(
        pages, arguments.batch_size, shuffle=True, num_workers=workers, multiprocessing_context=arguments.start
    )
    peaks, seen, start = [0.0] * PARTS, set(), time.perf_counter()
    for step, batch in enumerate(loader):
        for sample in batch:
            assert sample.image.shape[:2] == (sample.page["height"], sample.page["width"])
            seen.add(sample.page["id"])
        if step % 20 == 0:
            part = PARTS * step // len(loader)
            peaks[part] = max(peaks[part], megabytes())
    rate = len(seen) / (time.perf_counter() - start)
    assert len(seen) == len(pages)
    # A machine's speed drifts, so the command runs on both sides of the loader.
    command = (before + command_rate(min(len(pages), COMMAND_PAGES), arguments.degrade)) / 2
    print(f"command: {command:.0f} pages a second; DataLoader: {rate:.0f}, or {rate / command:.0%}")
    print("peak MB in each quarter:", *(f"{peak:.0f}" for peak in peaks))


if __name__ == "__main__":
    main()
