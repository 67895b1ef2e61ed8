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
    ocr_language: str | None = None,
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
        ocr_language: The languages of the scans, such as "de" or "eng+deu". By default, English.
        join_pages: Give a table that runs over pages as one, on its first page.

    Raises:
        OSError: The document or the model cannot be opened.
        ValueError: An option is not valid, or `ocr` finds no Tesseract.
        Error: The document or the model cannot be read.
    """
    if not isinstance(document, str | os.PathLike | bytes | bytearray | memoryview):
        hint = "call its read()" if hasattr(document, "read") else "save an image first"
        raise TypeError(f"give a path or the bytes of a file, not a {type(document).__name__}; {hint}")
    if not isinstance(password, str | None):
        raise TypeError(f"password must be a str, not {type(password).__name__}")
    if ocr_language and not ocr:
        raise ValueError("ocr_language has no effect without ocr=True")
    options = {
        "model": None if model is None else _readable(model),
        "method": method,
        "pages": None if pages is None else _ranges(pages),
        "password": password,
        "ocr": (ocr_language or "eng") if ocr else None,
        "join_pages": bool(join_pages),
    }
    if isinstance(document, bytes | bytearray | memoryview):
        records, problems = _detect_in_bytes(document, options)
    else:
        records, problems = _detect(_readable(document), os.fspath(document), options)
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
        records, problems = _detect(str(path), NAMELESS, options)
    for record in records:
        record["source"]["file"] = None
    return records, problems


def _detect(path: str, name: str, options: dict[str, Any]) -> tuple[list[dict[str, Any]], list[str]]:
    def reworded(message: str) -> str:
        return message.replace(path, name).replace(" --password", " password=").replace(" --pages", " pages=")

    try:
        text, problems = _native.detect(path, options)
    except (_native.Error, ValueError) as error:
        raise type(error)(reworded(str(error))) from None
    return json.loads(text), [reworded(problem) for problem in problems]
