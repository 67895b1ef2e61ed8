"""Finds the tables in a document."""

import json
import os
import sys
import tempfile
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from . import _native
from ._pixels import Pixels, encode, is_pixels

# What messages and page ids call a document that came as bytes.
NAMELESS = "document"
# The command's options, as `detect` spells them.
OPTIONS = {
    "run `detect` with --ocr": "pass ocr=True",
    " --ocr-language": " ocr_language=",
    " --password": " password=",
    " --pixel-model": " pixel_model=",
    " --model": " model=",
    " --pages": " pages=",
}

AnyPath = str | os.PathLike[str] | os.PathLike[bytes]


class DocumentWarning(UserWarning):
    """Something in a document was not read, or may be wrong."""


def detect(
    document: AnyPath | bytes | bytearray | memoryview | Pixels,
    *,
    model: AnyPath | None = None,
    pixel_model: AnyPath | None = None,
    method: str | None = None,
    pages: int | Iterable[int] | str | None = None,
    area: Iterable[float] | Iterable[Iterable[float]] | None = None,
    password: str | None = None,
    ocr: bool = False,
    ocr_language: str | None = None,
    join_pages: bool = False,
    keep_going: bool = False,
) -> list[dict[str, Any]]:
    """Gives the page records that `tablesmith detect` prints, each with its `tables`.

    It uses all cores, and other threads run meanwhile.

    Args:
        document: A PDF, an image or plain text: its path, or its bytes. An image may also be a PIL
            image, or a NumPy array of height × width with one to four channels.
        model: A file from `adapt`, `train` or `tune`, in place of the built-in model.
        pixel_model: A file from `train --pixels`, which reads images in place of the built-in one.
        method: Another method than the model's own.
        pages: Page numbers from 1, or ranges such as "1,3-5,9-". By default, all.
        area: The box `[x0, y0, x1, y1]` of a table on each of those pages, or a list of such boxes, in
            the units of the records. No other table is looked for.
        password: That of an encrypted PDF.
        ocr: Read scans, and text that a PDF lacks, with Tesseract, which must be installed.
        ocr_language: The languages of the scans, such as "de" or "eng+deu". By default, English.
        join_pages: Give a table that runs over pages as one, on its first page.
        keep_going: Go on past a page that cannot be read, or only in part. Its record then says why
            under `unread`, and so does a `DocumentWarning`.

    Raises:
        OSError: The document or the model cannot be opened.
        ValueError: An option is not valid, or `ocr` finds no Tesseract.
        Error: The document, one of its pages or the model cannot be read.
    """
    if is_pixels(document):
        document = encode(document)
    if not isinstance(document, str | os.PathLike | bytes | bytearray | memoryview):
        hint = "; call its read()" if hasattr(document, "read") else ""
        raise TypeError(f"give a path, the bytes of a file or an image, not a {type(document).__name__}{hint}")
    if not isinstance(password, str | None):
        raise TypeError(f"password must be a str, not {type(password).__name__}")
    if ocr_language and not ocr:
        raise ValueError("ocr_language has no effect without ocr=True")
    options = {
        "model": None if model is None else _readable(model),
        "pixel_model": None if pixel_model is None else _readable(pixel_model),
        "method": method,
        "pages": None if pages is None else _ranges(pages),
        "areas": [] if area is None else _boxes(area),
        "password": password,
        "ocr_language": (ocr_language or "eng") if ocr else None,
        "join_pages": bool(join_pages),
        "keep_going": bool(keep_going),
    }
    if isinstance(document, bytes | bytearray | memoryview):
        records, problems = _detect_in_bytes(document, options)
    else:
        records, problems = _detect(_readable(document), os.fsdecode(document), options)
    # `warnings.warn` shows a text once for each line of code, and the next document may give the same.
    caller = sys._getframe(1)
    for problem in problems:
        module = caller.f_globals.get("__name__")
        warnings.warn_explicit(problem, DocumentWarning, caller.f_code.co_filename, caller.f_lineno, module)
    return records


def _ranges(pages: int | Iterable[int] | str) -> str:
    if isinstance(pages, Iterable) and not isinstance(pages, str):
        return ",".join(map(str, pages))
    return str(pages)


def _boxes(area: Iterable[Any]) -> list[list[float]]:
    items = list(area)
    boxes = items if all(isinstance(item, Iterable) for item in items) else [items]
    if isinstance(area, str) or not boxes or any(len(box) != 4 for box in boxes):
        raise ValueError("area must be four numbers, [x0, y0, x1, y1], or a list of such boxes")
    return [[float(edge) for edge in box] for box in boxes]


def _readable(path: AnyPath) -> str:
    """Raises what Python's own functions do for a file that is not there."""
    with open(os.fspath(path), "rb"):
        return os.fsdecode(path)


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
        for option, argument in OPTIONS.items():
            message = message.replace(option, argument)
        return message.replace(path, name)

    try:
        text, problems = _native.detect(path, options)
    except (_native.Error, ValueError) as error:
        raise type(error)(reworded(str(error))) from None
    return json.loads(text), [reworded(problem) for problem in problems]
