"""Finds the tables in a document."""

import json
import os
import tempfile
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from . import _native

# What messages and page ids call a document that came as bytes.
NAMELESS = "document"


def detect(
    document: str | os.PathLike[str] | bytes | bytearray | memoryview,
    *,
    model: str | os.PathLike[str] | None = None,
    method: str | None = None,
    pages: int | Iterable[int] | str | None = None,
    password: str | None = None,
    ocr: bool = False,
    ocr_language: str = "eng",
    join_pages: bool = False,
) -> list[dict[str, Any]]:
    """Gives the page records that `tablesmith detect` prints, each with its `tables`.

    It uses all cores, and other threads run meanwhile. A page that cannot be read is left out, with a
    warning, so go by each record's `["source"]["page"]`.

    Args:
        document: A PDF, an image or plain text: its path, or its bytes.
        model: A file from `adapt`, `train` or `tune`, in place of the built-in model.
        method: Another method than the model's own.
        pages: Page numbers from 1, or ranges such as "1,3-5,9-". By default, all.
        password: That of an encrypted PDF.
        ocr: Read the text of scans with Tesseract, which must be installed.
        ocr_language: The languages of the scans, such as "de" or "eng+deu".
        join_pages: Give a table that runs over pages as one, on its first page.

    Raises:
        OSError: The document or the model cannot be opened.
        ValueError: An option is not valid.
        Error: The document or the model cannot be read.
    """
    options = {
        "model": None if model is None else _readable(model),
        "method": method,
        "pages": None if pages is None else _ranges(pages),
        "password": password,
        "ocr": ocr_language if ocr else None,
        "join_pages": join_pages,
    }
    if isinstance(document, bytes | bytearray | memoryview):
        records, problems = _detect_in_bytes(document, options)
    else:
        text, problems = _native.detect(_readable(document), options)
        records = json.loads(text)
    for problem in problems:
        warnings.warn(problem, stacklevel=2)
    return records


def _ranges(pages: int | Iterable[int] | str) -> str:
    if isinstance(pages, Iterable) and not isinstance(pages, str):
        return ",".join(map(str, pages))
    return str(pages)


def _readable(path: str | os.PathLike[str]) -> str:
    """Raises what Python's own functions do for a file that is not there."""
    with open(os.fspath(path), "rb"):
        return os.fspath(path)


def _detect_in_bytes(
    document: bytes | bytearray | memoryview, options: dict[str, Any]
) -> tuple[list[dict[str, Any]], list[str]]:
    # The readers open a document again for each page that they render.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / NAMELESS
        path.write_bytes(document)
        try:
            text, problems = _native.detect(path, options)
        except (_native.Error, ValueError) as error:
            raise type(error)(str(error).replace(str(path), NAMELESS)) from None
    records = json.loads(text)
    for record in records:
        record["source"]["file"] = None
    return records, [problem.replace(str(path), NAMELESS) for problem in problems]
