"""The tests run on the installed wheel."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

PAGES = 24


def command(*arguments, **options):
    program = Path(sys.executable).with_name("tablesmith")
    return subprocess.run([program, *map(str, arguments)], check=True, capture_output=True, text=True, **options).stdout


def assert_is_written(sample, folder, index):
    record = json.loads((folder / f"labels/0000/{index:06}.json").read_text())
    assert sample.page == record
    assert np.array_equal(sample.image, np.asarray(Image.open(folder / record["source"]["file"])))


@pytest.fixture(scope="session")
def dataset(tmp_path_factory):
    """What `Generator(seed=3, dpi=96, degrade="scan")` must give."""
    folder = tmp_path_factory.mktemp("dataset")
    command("generate", "-n", PAGES, "--seed=3", "--dpi=96", "--degrade=scan", "-o", folder)
    return folder
