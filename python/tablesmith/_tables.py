"""One table of a page record, in other forms."""

from __future__ import annotations

import json
import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from . import _native

if TYPE_CHECKING:
    import pandas as pd


def to_html(table: Mapping[str, Any]) -> str:
    """A `<table>` element with its spans and headers, for one of a page record's `tables`."""
    if not isinstance(table, Mapping) or "cells" not in table:
        raise TypeError('give one table of a page record, such as detect("report.pdf")[0]["tables"][0]')
    return _native.to_html(json.dumps(dict(table)))


def to_dataframe(table: Mapping[str, Any]) -> pd.DataFrame:
    """A DataFrame of texts, for one of a page record's `tables`.

    The header rows name the columns, as a MultiIndex if there are several. The text of a spanning
    cell is in each of its slots, and text that is unknown, as on a scan without OCR, is missing.
    A table that is read from the right starts with its rightmost column.
    """
    try:
        import pandas as pd
    except ImportError as cause:
        raise ImportError("to_dataframe needs pandas; run `pip install pandas`") from cause

    # This also checks that every cell lies in the grid.
    to_html(table)
    rows: list[list[str | None]] = [[""] * table["columns"] for _ in range(table["rows"])]
    for cell in table["cells"]:
        for row in rows[cell["row"] : cell["row"] + cell["row_span"]]:
            row[cell["column"] : cell["column"] + cell["column_span"]] = [cell["text"]] * cell["column_span"]
    if table.get("right_to_left"):
        rows = [row[::-1] for row in rows]
    count = table.get("header_rows") or 0
    if not any(cell["text"] for cell in table["cells"]):
        warnings.warn("this table has no text; for a scan, give detect ocr=True", stacklevel=2)
        count = 0
    columns = pd.MultiIndex.from_arrays(rows[:count]) if count > 1 else rows[0] if count else None
    return pd.DataFrame(rows[count:], columns=columns, dtype="string")
