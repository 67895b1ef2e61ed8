import json
import multiprocessing
import os
import signal
import warnings

import numpy as np
import pytest
import tablesmith
from conftest import command
from PIL import Image

TEXT = """Harvest by crop

Crop        Area     Yield
Wheat        410       3.2
Barley       125       2.9
Oats          88       2.4
Rye           31       2.1
"""


@pytest.fixture(scope="module")
def pdf(tmp_path_factory):
    path = tmp_path_factory.mktemp("pdf") / "document.pdf"
    path.write_bytes(tablesmith.Generator("invoice", keep="pdf")[0].kept["pdf"])
    return path


def test_paths_and_bytes_give_the_records_of_the_command(pdf, dataset):
    for path in [pdf, dataset / "images/0000/000000.png"]:
        expected = [json.loads(line) for line in command("detect", path).splitlines()]
        assert tablesmith.detect(path) == expected
        [found] = tablesmith.detect(path.read_bytes(), pages=[1], join_pages=True)
        assert found["tables"] == expected[0]["tables"] and found["source"]["file"] is None
    assert tablesmith.detect(str(pdf))[0]["tables"]


def test_arrays_and_pil_images_give_the_tables_of_their_file(tmp_path):
    grey = Image.fromarray(tablesmith.Generator("invoice", dpi=100)[0].image).convert("L")
    grey.save(tmp_path / "page.png")
    expected = tablesmith.detect(tmp_path / "page.png")[0]["tables"]
    array = np.asarray(grey)
    on_nothing = np.dstack([np.zeros_like(array), 255 - array])
    for image in [grey, grey.convert("P"), array, array / 255, array.astype(np.uint16) * 257, on_nothing]:
        assert tablesmith.detect(image)[0]["tables"] == expected != []
    with pytest.raises(ValueError, match="channels last"):
        tablesmith.detect(np.zeros((3, 40, 50), np.uint8))
    with pytest.raises(ValueError, match="from 0 to 1"):
        tablesmith.detect(array - 128.0)
    with pytest.raises(ValueError, match="no pixel model"):
        tablesmith.detect(array, pixel_model=tmp_path / "page.png")


def test_an_area_is_taken_for_a_table(pdf):
    found = tablesmith.detect(pdf)[0]["tables"][0]
    [page] = tablesmith.detect(pdf, area=found["box"])
    assert [page] == tablesmith.detect(pdf, area=[found["box"]])
    assert page == json.loads(command("detect", pdf, "--area", ",".join(map(str, found["box"]))))
    words = [sorted(word for cell in table["cells"] for word in cell["words"]) for table in [found, *page["tables"]]]
    assert len(words) == 2 and words[0] == words[1]
    with pytest.warns(tablesmith.DocumentWarning, match="holds no text"):
        assert tablesmith.detect(pdf, area=(0, 0, 1, 1))[0]["tables"] == []
    for wrong in [[1, 2, 3], "1234", [], [9, 9, 1, 1]]:
        with pytest.raises(ValueError, match="area"):
            tablesmith.detect(pdf, area=wrong)


def test_a_forked_process_detects_after_its_parent_has(pdf):
    expected = tablesmith.detect(pdf)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(tablesmith.detect, (pdf,)).get(timeout=120) == expected


def test_errors_are_of_the_usual_kinds(pdf):
    with pytest.raises(FileNotFoundError):
        tablesmith.detect(pdf.with_name("missing.pdf"))
    with pytest.raises(TypeError, match="a path, the bytes of a file or an image"):
        tablesmith.detect(3)
    with pytest.raises(ValueError, match="ocr=True"):
        tablesmith.detect(pdf, ocr_language="de")
    with pytest.raises(ValueError, match="statistical"):
        tablesmith.detect(pdf, method="magic")
    with pytest.raises(ValueError, match="pages from 1"):
        tablesmith.detect(pdf, pages=0)
    with pytest.raises(tablesmith.Error, match="^document: "):
        tablesmith.detect(b"%PDF-1.7 and nothing more")
    with pytest.warns(UserWarning, match="has no text"):
        tablesmith.detect(b" \n")


def test_a_path_may_give_bytes(pdf):
    [entry] = os.scandir(os.fsencode(pdf.parent))
    assert tablesmith.detect(entry) == tablesmith.detect(pdf)


def test_a_page_that_is_not_read_whole_is_an_error_or_a_warning_each_time(pdf):
    cut = pdf.read_bytes().rpartition(b"startxref")[0]
    with pytest.raises(tablesmith.Error, match="page 1: the file is cut short.*keep_going=True"):
        tablesmith.detect(cut)
    with warnings.catch_warnings(record=True) as shown:
        warnings.simplefilter("default")
        for _ in range(3):
            [page] = tablesmith.detect(cut, keep_going=True)
    assert [it.category for it in shown] == [tablesmith.DocumentWarning] * 3
    assert page["unread"][0]["kind"] == "part" and page["tables"]


def test_page_records_do_not_pass_for_plain_text(dataset):
    with pytest.raises(tablesmith.Error, match="page records"):
        tablesmith.detect(dataset / "labels/0000/000000.json")


def test_a_signal_interrupts_it_while_it_works(pdf, tmp_path, monkeypatch):
    # A Tesseract that signals us, and then does not answer until it is let.
    tesseract, gate, done = tmp_path / "tesseract", tmp_path / "gate", tmp_path / "done"
    wait = f"for _ in $(seq 300); do [ -e {gate} ] || sleep 0.1; done"
    tesseract.write_text(f"#!/bin/sh\nkill -INT $PPID\n{wait}\ntouch {done}\n")
    tesseract.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        tablesmith.detect(pdf, ocr=True)
    signal.signal(signal.SIGINT, before)
    assert not done.exists()
    gate.touch()


def test_a_table_without_text_says_so(dataset):
    table = next(table for path in sorted(dataset.glob("images/*/*")) for table in tablesmith.detect(path)[0]["tables"])
    with pytest.warns(UserWarning, match="ocr=True"):
        assert tablesmith.to_dataframe(table).shape == (table["rows"], table["columns"])
    with pytest.raises(ValueError, match="ocr=True"):
        tablesmith.to_html(table)


def test_a_found_table_becomes_a_dataframe_and_html():
    [table] = tablesmith.detect(TEXT.encode())[0]["tables"]
    assert tablesmith.to_dataframe(table)["Area"].tolist() == ["410", "125", "88", "31"]
    assert "<td>410</td><td>3.2</td>" in tablesmith.to_html(table)


def cell(row, column, text, rows=1, columns=1):
    return {"row": row, "column": column, "row_span": rows, "column_span": columns, "text": text}


def test_a_stub_repeats_and_a_value_counts_once():
    cells = [cell(0, 0, "2023", rows=2), cell(0, 1, "Seed"), cell(0, 2, "40", rows=2), cell(1, 1, "Twine")]
    cells += [cell(2, 0, "9.50", rows=2), cell(2, 1, "7", columns=2), cell(3, 1, ""), cell(3, 2, "")]
    table = {"box": [0, 0, 9, 9], "rows": 4, "columns": 3, "header_rows": 0, "stub_columns": 1, "cells": cells}
    expected = [["2023", "Seed", "40"], ["2023", "Twine", ""], ["9.50", "7", ""], ["", "", ""]]
    assert tablesmith.to_dataframe(table).to_numpy().tolist() == expected


def test_what_the_record_knows_beside_the_texts_is_passed_on():
    cells = [cell(0, 0, "Crop"), cell(0, 1, "Area"), {**cell(1, 0, "Oats"), "level": 1}]
    cells += [{**cell(1, 1, "(1,200)"), "value": -1200.0}]
    table = {"box": [0, 0, 9, 9], "rows": 2, "columns": 2, "header_rows": 1, "cells": cells}
    table |= {"genre": "census", "caption": "Land", "row_roles": ["header", "item"]}
    of_rows = {"row_roles": ["item"], "levels": [1], "values": [[None, -1200.0]]}
    assert tablesmith.to_dataframe(table).attrs == {"genre": "census", "caption": "Land", **of_rows}
    html = tablesmith.to_html(table)
    assert "<caption>Land</caption>" in html and "padding-left:1em" in html


def test_spans_and_headers_carry_over():
    cells = [cell(0, 0, "Crop", rows=2), cell(0, 1, "<Area>", columns=2), cell(1, 1, "2023"), cell(1, 2, "2024")]
    cells += [cell(2, 0, "Oats"), cell(2, 1, "007"), cell(2, 2, "")]
    table = {"box": [0, 0, 9, 9], "rows": 3, "columns": 3, "header_rows": 2, "cells": cells}
    frame = tablesmith.to_dataframe(table)
    assert list(frame.columns) == [("Crop", "Crop"), ("<Area>", "2023"), ("<Area>", "2024")]
    assert frame.to_numpy().tolist() == [["Oats", "007", ""]]
    assert tablesmith.to_dataframe({**table, "right_to_left": True}).iloc[0].tolist() == ["", "007", "Oats"]
    assert '<th colspan="2">&lt;Area&gt;</th>' in tablesmith.to_html(table)
    for convert in [tablesmith.to_html, tablesmith.to_dataframe]:
        with pytest.raises(ValueError, match="not a table"):
            convert({**table, "rows": 1})
        with pytest.raises(TypeError, match="one table"):
            convert([table])
