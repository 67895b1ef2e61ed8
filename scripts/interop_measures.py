#!/usr/bin/env python3
"""Check tablesmith's TEDS and GriTS against table-recognition-metric and grits-metric.

    interop_measures.py TABLESMITH

Scores seeded random tables against spoiled copies of them, page by page and then all together.
"""

import html
import json
import random
import subprocess
import sys
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from grits import GritsEvaluator, TableCell
from table_recognition_metric import TEDS

PAGES = 80
TOLERANCE = 1e-5
TEXTS = [
    "",
    "",
    "0",
    "12.5",
    "1,250",
    "(3.1)",
    "Total",
    "Total cost",
    "net cost",
    "größe",
    "合計",
    "a < b",
]
GRITS_KEYS = {"con": "grits", "top": "grits_top", "loc": "grits_loc"}


@dataclass(frozen=True)
class Cell:
    rows: range
    columns: range
    text: str


@dataclass(frozen=True)
class Table:
    """Its cells tile the grid whose lines are xs and ys."""

    xs: list[int]
    ys: list[int]
    header_rows: int | None
    cells: list[Cell]

    def box(self, cell: Cell) -> list[float]:
        columns, rows = cell.columns, cell.rows
        return [
            self.xs[columns.start],
            self.ys[rows.start],
            self.xs[columns.stop],
            self.ys[rows.stop],
        ]


Page = list[Table]


def table_of(
    texts: list[list[str]], top: int, sections: bool, rng: random.Random
) -> Table:
    """Lays the texts out on an uneven grid, with a few cells spanning."""
    rows, columns = len(texts), len(texts[0])
    free = {(row, column) for row in range(rows) for column in range(columns)}
    cells = []
    for row, column in sorted(free):
        height, width = rng.choice([(1, 1)] * 20 + [(1, 2), (2, 1), (2, 2)])
        for down, across in ((height, width), (1, 1)):
            cell = Cell(
                range(row, row + down),
                range(column, column + across),
                texts[row][column],
            )
            slots = {(r, c) for r in cell.rows for c in cell.columns}
            if slots <= free:
                free -= slots
                cells.append(cell)
                break
    xs = [60 * line + rng.randrange(20) for line in range(columns + 1)]
    ys = [top + 20 * line + rng.randrange(5) for line in range(rows + 1)]
    return Table(xs, ys, rng.randint(0, min(2, rows)) if sections else None, cells)


def spoiled(texts: list[list[str]], rng: random.Random) -> list[list[str]]:
    """Loses or repeats rows and columns, and misreads some text."""

    def kept(count: int) -> list[int]:
        return [
            index for index in range(count) for _ in range(rng.choice([1] * 8 + [0, 2]))
        ] or [0]

    def read(text: str) -> str:
        return text[1:].strip() + rng.choice(["", "l"]) if rng.random() < 0.15 else text

    columns = kept(len(texts[0]))
    return [
        [read(texts[row][column]) for column in columns] for row in kept(len(texts))
    ]


def random_pages(rng: random.Random) -> tuple[Page, Page]:
    truth, found = [], []
    sections = rng.random() < 0.5
    for top in range(0, 400 * rng.choice([1, 1, 1, 2, 3]), 400):
        columns = rng.randint(1, 6)
        texts = [rng.choices(TEXTS, k=columns) for _ in range(rng.randint(1, 8))]
        table = table_of(texts, top, sections, rng)
        truth.append(table)
        if rng.random() < 0.2:
            found.append(
                replace(
                    table,
                    cells=[replace(table.cells[0], text="other"), *table.cells[1:]],
                )
            )
        elif top == 0 or rng.random() < 0.7:
            found.append(table_of(spoiled(texts, rng), top, sections, rng))
    return truth, found


def record(name: str, page: Page) -> str:
    tables = [
        {
            "box": [table.xs[0], table.ys[0], table.xs[-1], table.ys[-1]],
            "rows": len(table.ys) - 1,
            "columns": len(table.xs) - 1,
            "header_rows": table.header_rows,
            "cells": [
                {
                    "row": cell.rows.start,
                    "column": cell.columns.start,
                    "row_span": len(cell.rows),
                    "column_span": len(cell.columns),
                    "text": cell.text,
                    "box": table.box(cell) if cell.text else None,
                    "grid_box": table.box(cell),
                }
                for cell in table.cells
            ],
        }
        for table in page
    ]
    size = {"width": 800, "height": 1200, "dpi": 72}
    return json.dumps(
        {
            "format": 1,
            "id": name,
            "source": {"file": f"{name}.png", "page": 1},
            **size,
            "tables": tables,
        }
    )


def as_html(table: Table) -> str:
    rows = ["" for _ in table.ys[1:]]
    for cell in table.cells:
        spans = f'rowspan="{len(cell.rows)}" colspan="{len(cell.columns)}"'
        rows[cell.rows.start] += f"<td {spans}>{html.escape(cell.text)}</td>"
    rows = [f"<tr>{row}</tr>" for row in rows]
    if table.header_rows is not None:
        sections = {
            "thead": rows[: table.header_rows],
            "tbody": rows[table.header_rows :],
        }
        rows = [
            f"<{tag}>{''.join(part)}</{tag}>" for tag, part in sections.items() if part
        ]
    return f"<html><body><table>{''.join(rows)}</table></body></html>"


def as_cell_lists(page: Page) -> list[list[Any]]:
    return [
        [
            TableCell(list(cell.rows), list(cell.columns), cell.text, table.box(cell))
            for cell in table.cells
        ]
        for table in page
    ]


def reference_scores(pages: list[tuple[Page, Page]]) -> dict[str, float]:
    evaluator = GritsEvaluator(list(GRITS_KEYS))
    for truth, found in pages:
        evaluator.eval_table_cell_lists(as_cell_lists(truth), as_cell_lists(found))
    grits = evaluator.compute_grits()
    scores = {key: float(grits[f"grits_{name}"]) for name, key in GRITS_KEYS.items()}
    pairs = [
        (as_html(result), as_html(table))
        for truth, found in pages
        for table in truth
        for result in found
        if abs(result.ys[0] - table.ys[0]) < 100
    ]
    for key, teds in (("teds", TEDS()), ("teds_structure", TEDS(structure_only=True))):
        scores[key] = sum(teds(*pair) for pair in pairs) / sum(
            len(truth) for truth, _ in pages
        )
    return scores


def differences(
    tablesmith: str, pages: list[tuple[Page, Page]], folder: Path
) -> list[str]:
    truth, found = folder / "truth.jsonl", folder / "found.jsonl"
    for side, path in enumerate((truth, found)):
        path.write_text(
            "".join(
                record(f"page{number}", page[side]) + "\n"
                for number, page in enumerate(pages)
            )
        )
    expected = reference_scores(pages)
    measures = ",".join(expected).replace("_", "-")
    command = [
        tablesmith,
        "eval",
        str(truth),
        "--found",
        str(found),
        "--measure",
        measures,
        "--json",
    ]
    ours = json.loads(
        subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout
    )
    return [
        f"{key} is {ours[key]['score']}, and the package gives {score}"
        for key, score in expected.items()
        if abs(ours[key]["score"] - score) > TOLERANCE
    ]


def main(tablesmith: str) -> None:
    pages = [random_pages(random.Random(seed)) for seed in range(PAGES)]
    runs = {f"page {seed}": [page] for seed, page in enumerate(pages)} | {
        "all pages": pages
    }
    with tempfile.TemporaryDirectory() as folder:
        faults = [
            f"{name}: {fault}"
            for name, run in runs.items()
            for fault in differences(tablesmith, run, Path(folder))
        ]
    if faults:
        sys.exit("\n".join(faults))
    print(f"TEDS and GriTS agree with the packages on {PAGES} pages")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
