use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::samples::{Read, folder_of, read, read_at};
use crate::export::OutputFormat::{self, Coco, Ctdar, Icdar2013, Pubtabnet, Records, Voc, Yolo};
use crate::export::{Classes, Conversion, ExportOptions};
use crate::files::OutputFolder;
use crate::ingest::SourceFile;
use crate::page::{Cell, Page, Rect, Table};
use crate::truth::Truth;

fn export(to: OutputFormat) -> ExportOptions {
    let (classes, padding, boxes, spans, images, split) = Default::default();
    ExportOptions { to, classes, crop: false, padding, boxes, spans, images, split, seed: 0 }
}

/// A grid whose first row and column are whole, with one span elsewhere and awkward text.
fn page_of(texts: &[String], columns: usize, span: (usize, usize)) -> Page {
    let rows = texts.len() / columns;
    let mut page = Page::new("../odd name.v1", 40.0 * columns as f32, 20.0 * rows as f32, Some(72));
    let mut cells: Vec<Cell> = Vec::new();
    for (row, column) in (0..rows * columns).map(|slot| (slot / columns, slot % columns)) {
        if cells.iter().any(|cell| cell.rows().contains(&row) && cell.columns().contains(&column)) {
            continue;
        }
        let (down, across) = if (row, column) == (1, 1) { span } else { (1, 1) };
        let cell = Cell::over(row..rows.min(row + down), column..columns.min(column + across));
        let corner = [5.0 + 40.0 * column as f32, 5.0 + 20.0 * row as f32];
        let word = page.write(&texts[row * columns + column], corner, [30.0, 10.0]);
        cells.push(cell.with_words(vec![word], &page));
    }
    page.tables.push(Table::from_cells(page.bounds(), cells).unwrap());
    page
}

fn round_trip(page: &Page, options: ExportOptions) -> Page {
    let folder = tempfile::tempdir().unwrap();
    let (image, output) = (folder.path().join("page.png"), folder.path().join("out"));
    image::GrayImage::from_pixel(page.width as u32, page.height as u32, image::Luma([255]))
        .save(&image)
        .unwrap();
    let claim = OutputFolder::claim(&output, false).unwrap();
    let truth = Truth {
        page: page.clone(),
        document: "a".into(),
        file: Some(SourceFile::new(image, &Default::default())),
        guessed_grid: false,
    };
    let fail = |error| panic!("{error}");
    let conversion = Conversion::read([truth].into_iter(), &options, &claim, &fail).unwrap();
    conversion.write(&|| {}, &fail).unwrap();
    let entries = std::fs::read_dir(folder.path()).unwrap();
    assert_eq!(entries.count(), 2, "an id led outside the output");
    let Read { mut pages, errors, .. } = read_at(output);
    assert_eq!((pages.len(), errors.as_str()), (1, ""));
    pages.remove(0).page
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 24,
        rng_seed: RngSeed::Fixed(4),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn writing_then_reading_keeps_grids_spans_text_and_boxes(
        texts in prop::collection::vec("[a-c<>&\"'=é表-]{1,5}", 12..24),
        columns in 2..5usize,
        span in (1..3usize, 1..3usize),
    ) {
        let page = page_of(&texts, columns, span);
        let of_cell = |cell: &Cell| (cell.rows(), cell.columns(), cell.text.clone(), cell.bounds);
        let essence = |page: &Page| page.tables[0].cells.iter().map(of_cell).collect::<Vec<_>>();
        for format in [Records, Coco, Voc, Pubtabnet, Icdar2013, Ctdar] {
            let options = ExportOptions { crop: format == Voc, ..export(format) };
            prop_assert_eq!(essence(&round_trip(&page, options)), essence(&page), "{}", format);
        }
        let spans = |page: &Page| page.tables[0].cells.iter().map(|it| (it.rows(), it.columns())).collect::<Vec<_>>();
        for format in [Coco, Yolo, Voc] {
            let with = |classes| ExportOptions { classes: Some(classes), ..export(format) };
            prop_assert_eq!(spans(&round_trip(&page, with(Classes::Structure))), spans(&page), "{}", format);
            let boxes = round_trip(&page, with(Classes::Tables));
            prop_assert!(boxes.tables[0].cells.is_empty());
        }
        prop_assert!(round_trip(&page, export(Yolo)).tables[0].bounds.iou(&page.tables[0].bounds) > 0.999);
    }
}

#[test]
fn a_csv_reads_the_same_however_it_was_saved() {
    let saved = |text: &str| read(&[("é a.png", ""), ("boxes.CSV", text)]);
    for text in [
        "é a.png,1,2.5,30,40,table\n",
        "\u{feff}Labels;;;;\r\n\r\nYMin;File Name;XMin;XMax;YMax\r\n2,5;é a.png;1;30;40\r\n",
        "image\tx\ty\twidth\theight\né a.png\t1\t2.5\t29\t37.5",
    ] {
        let Read { pages, errors, .. } = saved(text);
        assert_eq!((pages.len(), errors.as_str()), (1, ""), "{text}");
        assert_eq!(pages[0].page.tables[0].bounds, Rect::new(1.0, 2.5, 30.0, 40.0), "{text}");
    }
    let mixed = saved("é a.png;1;2;30;40\né a.png;1;2;1,234;40\n");
    assert!(mixed.errors.contains("boxes.CSV: line 2") && mixed.pages.len() == 1);
}

#[test]
fn a_huge_span_is_refused_and_the_next_line_is_still_read() {
    let line = |span: &str| {
        format!(
            r#"{{"filename": "a.png", "html": {{"structure": {{"tokens": ["<tr>", "<td", " colspan=\"{span}\"", ">", "</td>", "</tr>"]}}, "cells": [{{"tokens": ["<b>", "x", "</b>", "<sup>", "−", "1", "</sup>", "<sub>", "2", "</sub>"], "bbox": [1, 1, 9, 9]}}]}}}}"#
        )
    };
    let folder = folder_of(&[("t.jsonl", &[line("999999999"), line("2")].join("\n"))]);
    let read = read_at(folder.path().join("t.jsonl"));
    assert!(read.errors.contains("line 1: colspan") && read.pages.len() == 1);
    let table = &read.pages[0].page.tables[0];
    assert_eq!((table.columns, table.cells[0].text.as_deref()), (2, Some("x⁻¹₂")));
}

#[test]
fn a_pages_words_are_not_taken_for_another_formats_keys() {
    let page = page_of(&["structure", "tokens", "images", "file"].map(String::from), 2, (1, 1));
    assert_eq!(round_trip(&page, export(Records)).words, page.words);
}
